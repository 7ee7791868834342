package org.kiquant.internal.eigen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kiquant.internal.numeric.ComplexVector;
import org.kiquant.internal.numeric.HermitianSpectrum;

/**
 * The block Davidson iteration for the lowest eigenpairs of one matrix (J. Comput. Phys. 17, 87). Corrections come from
 * the diagonal or, once one is given, from a factor of the shifted matrix.
 */
final class Davidson {
    private final SparseHermitian matrix;
    private final boolean blind;
    private final Budget budget;
    private final double productCost;
    private final Random random = new Random(1);
    private List<ComplexVector> basis = new ArrayList<>();
    private List<ComplexVector> images = new ArrayList<>();

    /** Column j of the projected matrix, down to its diagonal. */
    private List<ComplexVector> projected = new ArrayList<>();

    private @Nullable HermitianSpectrum ritz;
    private @Nullable EnvelopeFactor factor;
    private int @Nullable [] byDiagonal;
    private int unitsTried;

    Davidson(SparseHermitian matrix, boolean blind, Budget budget) {
        this.blind = blind;
        this.matrix = matrix;
        this.budget = budget;
        productCost = matrix.entries() * (matrix.complex() ? 12.0 : 4.0);
    }

    void precondition(EnvelopeFactor shiftedInverse) {
        factor = shiftedInverse;
    }

    boolean isPreconditioned() {
        return factor != null;
    }

    /** The Ritz values, each of which lies above its eigenvalue. */
    double[] values() {
        return ritz().values();
    }

    ComplexVector vector(int k) {
        return ComplexVector.combination(basis, ritz().vectors().get(k));
    }

    ComplexVector residual(int k) {
        ComplexVector residual =
                ComplexVector.combination(images, ritz().vectors().get(k));
        residual.add(-values()[k], 0, vector(k), 0);
        return residual;
    }

    /**
     * Brings the subspace up to a size with the unit vectors of least diagonal. A little noise on each lets it reach
     * states of every symmetry that the sectors don't show. In a blind search, the noise is half of each vector.
     */
    void fill(int wanted) {
        int size = matrix.size();
        while (basis.size() < Math.min(wanted, size) && unitsTried < 2 * size) {
            if (byDiagonal == null) {
                byDiagonal = IntStream.range(0, size)
                        .boxed()
                        .sorted(Comparator.comparingDouble(k -> matrix.diagonal()[k]))
                        .mapToInt(Integer::intValue)
                        .toArray();
            }
            ComplexVector unit = ComplexVector.zero(size, matrix.complex());
            double noise = blind ? 3 / Math.sqrt(size) : 1e-3;
            for (int k = 0; k < (blind ? size : Math.min(size, 4 * wanted + 30)); k++) {
                unit.re()[byDiagonal[k]] = noise * (random.nextDouble() - 0.5);
            }
            unit.re()[byDiagonal[unitsTried++ % size]] = 1;
            add(unit);
        }
    }

    /** Adds the corrections for some residuals and their Ritz values. Tells whether any of them was new. */
    boolean correct(List<ComplexVector> residuals, double[] values, int tracked) {
        if (basis.size() + residuals.size() > 4 * tracked + 4 && basis.size() < matrix.size()) {
            restart(Math.min(basis.size(), 2 * tracked));
        }
        boolean grown = false;
        for (int k = 0; k < residuals.size(); k++) {
            ComplexVector residual = residuals.get(k);
            grown |= add(correction(residual, values[k])) || add(residual);
        }
        return grown;
    }

    private ComplexVector correction(ComplexVector residual, double value) {
        ComplexVector correction = residual.copy();
        if (factor != null) {
            budget.spend(2 * factor.entries());
            factor.solve(correction.re());
            return correction;
        }
        double floor = residual.norm();
        for (int i = 0; i < correction.size(); i++) {
            double gap = matrix.diagonal()[i] - value;
            // A positive definite correction always leads downhill, which a random start needs.
            gap = blind ? Math.max(gap, floor) : Math.abs(gap) < floor ? Math.copySign(floor, gap) : gap;
            correction.set(i, residual.re()[i] / gap, residual.imaginary(i) / gap);
        }
        return correction;
    }

    /** Adds what is new in a vector, which is taken over. Tells whether there was any. */
    boolean add(ComplexVector vector) {
        double length = vector.norm();
        if (basis.size() == matrix.size() || !(length > 0)) {
            return false;
        }
        budget.spend(productCost + 8.0 * basis.size() * matrix.size());
        vector.scale(1 / length);
        for (int pass = 0; pass < 2; pass++) {
            for (ComplexVector known : basis) {
                vector.add(-known.dotReal(vector, 0), -known.dotImaginary(vector, 0), known, 0);
            }
            length = vector.norm();
            if (length < 1e-7) {
                return false;
            }
            vector.scale(1 / length);
            if (length > 0.5) {
                break;
            }
        }
        ComplexVector image = matrix.times(vector);
        basis.add(vector);
        images.add(image);
        ComplexVector column = ComplexVector.zero(basis.size(), matrix.complex());
        for (int i = 0; i < basis.size(); i++) {
            column.set(i, basis.get(i).dotReal(image, 0), basis.get(i).dotImaginary(image, 0));
        }
        projected.add(column);
        ritz = null;
        return true;
    }

    private void restart(int kept) {
        HermitianSpectrum pairs = ritz();
        List<ComplexVector> keptBasis = new ArrayList<>();
        List<ComplexVector> keptImages = new ArrayList<>();
        projected = new ArrayList<>();
        for (int k = 0; k < kept; k++) {
            keptBasis.add(ComplexVector.combination(basis, pairs.vectors().get(k)));
            keptImages.add(ComplexVector.combination(images, pairs.vectors().get(k)));
            projected.add(ComplexVector.zero(k + 1, matrix.complex()));
            projected.get(k).set(k, pairs.values()[k], 0);
        }
        basis = keptBasis;
        images = keptImages;
        ritz = null;
    }

    private HermitianSpectrum ritz() {
        if (ritz == null) {
            int size = basis.size();
            budget.spend(6 * Math.pow(size, 3));
            List<ComplexVector> columns = new ArrayList<>();
            for (int j = 0; j < size; j++) {
                columns.add(ComplexVector.zero(size, matrix.complex()));
                ComplexVector upper = projected.get(j);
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
