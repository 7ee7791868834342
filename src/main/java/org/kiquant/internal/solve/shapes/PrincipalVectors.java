package org.kiquant.internal.solve.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.HermitianSpectrum;
import org.kiquant.internal.math.numeric.Ranking;

/**
 * The eigenvectors of CC† that hold all but a negligible weight, for the columns C of part of a unit vector. They are
 * its Schmidt vectors. Gram-Schmidt with pivoting finds their span at rank × the size of C, and only that is
 * diagonalised.
 *
 * @param roots each vector times the root of its weight
 */
record PrincipalVectors(List<ComplexVector> vectors, List<ComplexVector> roots) {
    /** Dropping this weight moves an amplitude by 10⁻⁴, which is about the error of a level converged to 100 Hz. */
    private static final double NEGLIGIBLE = 1e-8;

    static PrincipalVectors of(Collection<ComplexVector> columns, Budget budget) {
        List<ComplexVector> residuals =
                columns.stream().map(ComplexVector::copy).toList();
        List<ComplexVector> span = new ArrayList<>();
        while (true) {
            double[] weights = residuals.stream()
                    .mapToDouble(rest -> rest.dotReal(rest, 0))
                    .toArray();
            if (Arrays.stream(weights).sum() < NEGLIGIBLE / 2) {
                break;
            }
            ComplexVector pivot = residuals
                    .get(Ranking.greatest(weights.length, k -> weights[k]))
                    .copy();
            budget.spend(10.0 * weights.length * pivot.size());
            pivot.scale(1 / pivot.norm());
            residuals.forEach(rest -> rest.add(-pivot.dotReal(rest, 0), -pivot.dotImaginary(rest, 0), pivot, 0));
            span.add(pivot);
        }
        List<ComplexVector> density =
                span.stream().map(each -> ComplexVector.zero(span.size(), true)).toList();
        for (ComplexVector column : columns) {
            ComplexVector within = ComplexVector.overlaps(span, column);
            for (int k = 0; k < span.size(); k++) {
                density.get(k).add(within.re()[k], -within.im()[k], within, 0);
            }
        }
        HermitianSpectrum spectrum = HermitianSpectrum.of(density);
        PrincipalVectors kept = new PrincipalVectors(new ArrayList<>(), new ArrayList<>());
        double dropped = 0;
        for (int k = 0; k < span.size(); k++) {
            dropped += spectrum.values()[k];
            if (dropped > NEGLIGIBLE / 2) {
                ComplexVector vector =
                        ComplexVector.combination(span, spectrum.vectors().get(k));
                kept.vectors.add(vector.copy());
                vector.scale(Math.sqrt(spectrum.values()[k]));
                kept.roots.add(vector);
            }
        }
        return kept;
    }
}
