package org.kiquant.internal.hamiltonian;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.internal.lagrangian.Lagrangian;
import org.kiquant.internal.numeric.Dense;

/**
 * H/h = ½|Bz + β|² − Σ E·cos(w·z + phase) in hertz, with z = (x₁…xₙ, p₁…pₙ) dimensionless and [x_j, p_k] = iδ_jk. The
 * quadratic form is held by its root, which keeps twice the decades that the form itself would.
 *
 * @param root B, square and upper triangular
 * @param shift β
 * @param periods for each entry of z its period, as in {@link Coordinate}
 * @param stored how the energy of the quadratic form is spread over the capacitors and inductors
 */
public record Hamiltonian(
        List<Coordinate> coordinates,
        DMatrixRMaj root,
        double[] shift,
        List<Cosine> cosines,
        double[] periods,
        StoredEnergy stored) {

    /** Reduces a Lagrangian to canonical form, or refuses it as singular. */
    public static Hamiltonian of(Lagrangian lagrangian) {
        return new Reduction(new PhaseSpace(lagrangian)).hamiltonian();
    }

    /** The number n of degrees of freedom. */
    public int size() {
        return coordinates.size();
    }

    /** A = BᵀB. */
    public DMatrixRMaj quadraticHz() {
        return Dense.gram(root);
    }

    /** b = Bᵀβ. */
    public double[] linearHz() {
        double[] linear = new double[shift.length];
        for (int i = 0; i < shift.length; i++) {
            Dense.addMultiple(linear, shift[i], Dense.row(root, i));
        }
        return linear;
    }
}
