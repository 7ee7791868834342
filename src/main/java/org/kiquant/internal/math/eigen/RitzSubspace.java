package org.kiquant.internal.math.eigen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.HermitianSpectrum;

/**
 * The Rayleigh-Ritz method: a growing orthonormal basis V, with HV and the eigenpairs of V†HV. A new vector costs one
 * product with H and a pass of Gram-Schmidt, which is repeated if it takes away more than half of the vector.
 */
final class RitzSubspace {

    /** Less than this fraction of a vector is not new: it would have lost half of its digits. */
    private static final double DEPENDENT = 1e-7;

    private final UnaryOperator<ComplexVector> hamiltonian;
    private List<ComplexVector> basis = new ArrayList<>();
    private List<ComplexVector> images = new ArrayList<>();

    /** Column j of the projected matrix, down to its diagonal. */
    private List<ComplexVector> projected = new ArrayList<>();

    private @Nullable HermitianSpectrum ritz;

    RitzSubspace(UnaryOperator<ComplexVector> hamiltonian) {
        this.hamiltonian = hamiltonian;
    }

    int size() {
        return basis.size();
    }

    /** Adds what is new in a vector, which is taken over. Tells whether there was any. */
    boolean add(ComplexVector vector) {
        double length = vector.norm();
        if (size() == vector.size() || !(length > 0)) {
            return false;
        }
        vector.scale(1 / length);
        for (int pass = 0; pass < 2; pass++) {
            vector.addCombination(-1, basis, ComplexVector.overlaps(basis, vector));
            length = vector.norm();
            if (length < DEPENDENT) {
                return false;
            }
            vector.scale(1 / length);
            if (length > 0.5) {
                break;
            }
        }
        ComplexVector image = hamiltonian.apply(vector);
        basis.add(vector);
        images.add(image);
        projected.add(ComplexVector.overlaps(basis, image));
        ritz = null;
        return true;
    }

    /** The Ritz values, rising. */
    double[] values() {
        return ritz().values();
    }

    ComplexVector vector(int k) {
        return ComplexVector.combination(basis, ritz().vectors().get(k));
    }

    /** Of the k-th Ritz vector, which the caller has at hand. */
    ComplexVector residual(int k, ComplexVector vector) {
        ComplexVector residual =
                ComplexVector.combination(images, ritz().vectors().get(k));
        residual.add(-values()[k], 0, vector, 0);
        return residual;
    }

    /** The squared size of one entry of the k-th Ritz vector. */
    double weight(int k, int entry) {
        ComplexVector factors = ritz().vectors().get(k);
        double re = 0;
        double im = 0;
        for (int i = 0; i < size(); i++) {
            ComplexVector known = basis.get(i);
            re += factors.re()[i] * known.re()[entry] - factors.imaginary(i) * known.imaginary(entry);
            im += factors.re()[i] * known.imaginary(entry) + factors.imaginary(i) * known.re()[entry];
        }
        return re * re + im * im;
    }

    /** Shrinks to some of the Ritz vectors. */
    void keep(int... chosen) {
        List<ComplexVector> keptBasis = new ArrayList<>();
        List<ComplexVector> keptImages = new ArrayList<>();
        List<ComplexVector> diagonal = new ArrayList<>();
        for (int k = 0; k < chosen.length; k++) {
            keptBasis.add(vector(chosen[k]));
            keptImages.add(ComplexVector.combination(images, ritz().vectors().get(chosen[k])));
            diagonal.add(ComplexVector.zero(k + 1, basis.get(0).isComplex()));
            diagonal.get(k).set(k, values()[chosen[k]], 0);
        }
        basis = keptBasis;
        images = keptImages;
        projected = diagonal;
        ritz = null;
    }

    /** The k-th Ritz vector in terms of the basis, which holds until the subspace shrinks. */
    ComplexVector coefficients(int k) {
        return ritz().vectors().get(k);
    }

    /**
     * Shrinks to the lowest Ritz vectors and the span of some others, which are given by their coefficients: the
     * "+k" restart of Stathopoulos and Saad (Electron. Trans. Numer. Anal. 7, 163). It needs no product with H.
     */
    void restart(int lowest, List<ComplexVector> others) {
        HermitianSpectrum all = ritz();
        RitzSubspace small = new RitzSubspace(coefficients -> {
            ComplexVector image = ComplexVector.zero(coefficients.size(), coefficients.isComplex());
            for (int k = 0; k < image.size(); k++) {
                ComplexVector own = all.vectors().get(k);
                double value = all.values()[k];
                image.add(value * own.dotReal(coefficients, 0), value * own.dotImaginary(coefficients, 0), own, 0);
            }
            return image;
        });
        all.vectors().subList(0, lowest).forEach(vector -> small.add(vector.copy()));
        others.forEach(vector -> small.add(vector.padded(size(), vector.isComplex())));
        List<ComplexVector> keptBasis = new ArrayList<>();
        List<ComplexVector> keptImages = new ArrayList<>();
        for (ComplexVector coefficients : small.basis) {
            keptBasis.add(ComplexVector.combination(basis, coefficients));
            keptImages.add(ComplexVector.combination(images, coefficients));
        }
        basis = keptBasis;
        images = keptImages;
        projected = small.projected;
        ritz = null;
    }

    /** Whether the Ritz pairs are at hand, so that asking for them costs nothing. */
    boolean isSolved() {
        return ritz != null;
    }

    private HermitianSpectrum ritz() {
        if (ritz == null) {
            List<ComplexVector> columns = new ArrayList<>();
            for (int j = 0; j < size(); j++) {
                ComplexVector upper = projected.get(j);
                columns.add(ComplexVector.zero(size(), upper.isComplex()));
                for (int i = 0; i < j; i++) {
                    columns.get(j).set(i, upper.re()[i], upper.imaginary(i));
                    columns.get(i).set(j, upper.re()[i], -upper.imaginary(i));
                }
                columns.get(j).set(j, upper.re()[j], 0);
            }
            ritz = HermitianSpectrum.of(columns);
        }
        return ritz;
    }
}
