package org.kiquant.internal.quantize.hamiltonian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.internal.math.exact.ExactMatrix;
import org.kiquant.internal.math.exact.ExactVector;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Element;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.quantize.lagrangian.Lagrangian;

/**
 * From the Lagrangian to the paper's H = ½(Q − ½Gx)ᵀC⁻¹(Q − ½Gx) + ½xᵀM₀x + U(x), Eqs. (13) and (A28). C may be
 * singular, so it is never inverted. The {@link PhaseSpace} is of first order, its {@link Directions} without dynamics
 * are dropped or minimised over, and the rest take a {@link CanonicalBasis}. Where C is invertible, that is the same H.
 *
 * <p>Those three steps are exact, and are kept from one point of a sweep to the next. The element values enter last,
 * where fractions become doubles, in the {@link QuadraticForm}.
 */
public final class Reduction {
    /**
     * What all circuits of one structure share.
     *
     * @param axes the directions of z, as columns
     * @param carried how far each moves the state of each linear branch
     * @param units the webers or coulombs in one unit of each
     */
    private record Structure(
            PhaseSpace space,
            Directions directions,
            CanonicalBasis basis,
            ExactMatrix axes,
            ExactMatrix carried,
            double[] units) {}

    private final Lagrangian lagrangian;
    private final Structure structure;
    private final ExactVector origin;
    private final Hamiltonian hamiltonian;

    private Reduction(Lagrangian lagrangian, Structure structure) {
        this.lagrangian = lagrangian;
        this.structure = structure;
        origin = structure.directions.origin(structure.space, lagrangian);
        hamiltonian = evaluate();
    }

    /** Reduces a Lagrangian to canonical form, or refuses it as singular. */
    public static Reduction of(Lagrangian lagrangian) {
        PhaseSpace space = new PhaseSpace(lagrangian);
        Findings findings = new Findings();
        for (Variable state : Variable.values()) {
            findings.addAll(space.singularities(state));
        }
        findings.refuseOnErrors();
        Directions directions = Directions.of(space);
        CanonicalBasis basis = CanonicalBasis.of(space, directions);
        ExactMatrix axes = basis.axes().transpose();
        ExactMatrix carried = space.states(directions.linear()).times(axes);
        double[] units = new double[axes.width()];
        Arrays.setAll(units, basis::unit);
        return new Reduction(lagrangian, new Structure(space, directions, basis, axes, carried, units));
    }

    /** The reduction of another circuit in the same variables. It is derived anew only if its structure differs. */
    public Reduction at(Circuit other) {
        return lagrangian
                .keptAt(other)
                .map(kept -> new Reduction(kept, structure))
                .orElseGet(() -> of(Lagrangian.of(other, lagrangian.position())));
    }

    public Lagrangian lagrangian() {
        return lagrangian;
    }

    public Hamiltonian hamiltonian() {
        return hamiltonian;
    }

    private Hamiltonian evaluate() {
        Circuit circuit = lagrangian.circuit();
        int size = structure.units.length;
        double[] offsets = circuit.inPlaceOf(structure.directions.linear()).stream()
                .mapToDouble(this::offset)
                .toArray();
        QuadraticForm quadratic =
                new QuadraticForm(circuit, structure.directions, structure.carried, structure.units, offsets);
        DMatrixRMaj root = Dense.block(quadratic.root(), 0, size, 0, size);
        clearPeriodicColumns(root);
        List<Coordinate> coordinates = structure.basis.coordinates().stream()
                .map(each -> each.in(circuit))
                .toList();
        double[] shift = Dense.block(quadratic.root(), 0, size, size, size + 1).data;
        return new Hamiltonian(coordinates, root, shift, cosines(), structure.basis.periods(), quadratic.stored());
    }

    /** A periodic momentum's column is zero once the idle directions have relaxed, but for rounding. */
    private void clearPeriodicColumns(DMatrixRMaj root) {
        for (int j = root.numCols / 2; j < root.numCols; j++) {
            for (int i = 0; structure.basis.periods()[j] > 0 && i <= j; i++) {
                root.set(i, j, 0);
            }
        }
    }

    /** The terms of U. */
    private List<Cosine> cosines() {
        List<Cosine> cosines = new ArrayList<>();
        for (Branch branch : lagrangian.circuit().inPlaceOf(structure.directions.tunnels())) {
            Element.Tunnel tunnel = (Element.Tunnel) branch.element();
            double quantum = tunnel.state().quantum();
            ExactVector state = structure
                    .space
                    .states(List.of(branch))
                    .times(structure.axes)
                    .row(0);
            double[] slopes = QuadraticForm.scaled(state, structure.units, structure.units.length);
            Arrays.setAll(slopes, j -> slopes[j] / (quantum / Constants.TWO_PI));
            double turns = tunnel.bias() + heldState(branch) / quantum;
            for (int m = 1; m <= tunnel.harmonicsHz().size(); m++) {
                double energy = tunnel.harmonicsHz().get(m - 1);
                if (energy != 0) {
                    cosines.add(new Cosine(branch, m, energy, Dense.scaled(m, slopes), Constants.TWO_PI * m * turns));
                }
            }
        }
        return List.copyOf(cosines);
    }

    /** A branch's state at z = 0 with its bias, in SI units. */
    private double offset(Branch branch) {
        return heldState(branch)
                + branch.energetic().bias() * branch.energetic().state().quantum();
    }

    private double heldState(Branch branch) {
        ExactVector state = structure.space.states(List.of(branch)).row(0);
        return state.dot(origin)
                .add(structure.space.frozenState(branch, lagrangian))
                .doubleValue();
    }
}
