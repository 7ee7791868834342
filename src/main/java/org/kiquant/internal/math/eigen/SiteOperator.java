package org.kiquant.internal.math.eigen;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.Ranking;

/** A Hermitian operator on one site's levels. Its columns are sorted by size, so a walk can stop at a threshold. */
public final class SiteOperator {
    /** An operator's entries ⟨row|O|level⟩ for one level, largest first. */
    record Column(int[] rows, double[] re, double[] im, double[] sizes) {}

    /** Entries below this fraction of the largest are rounding. */
    static final double NOISE = 1e-14;

    private final ComplexMatrix matrix;
    private final @Nullable Column[] columns;
    private final double greatest;
    private final boolean hasReal;
    private final boolean hasImaginary;

    public SiteOperator(ComplexMatrix matrix) {
        this.matrix = matrix;
        columns = new Column[matrix.size()];
        double real = ComplexMatrix.greatest(matrix.re());
        double imaginary = ComplexMatrix.greatest(matrix.im());
        greatest = Math.hypot(real, imaginary);
        hasReal = real > NOISE * greatest;
        hasImaginary = imaginary > NOISE * greatest;
    }

    /** It must not be changed. */
    public ComplexMatrix matrix() {
        return matrix;
    }

    int size() {
        return columns.length;
    }

    /** No entry is larger. */
    double greatest() {
        return greatest;
    }

    boolean hasReal() {
        return hasReal;
    }

    boolean hasImaginary() {
        return hasImaginary;
    }

    /** The root of the variance in a level. */
    public double spread(int level) {
        ComplexVector column = new ComplexVector(matrix.re()[level], matrix.im()[level]);
        return Math.sqrt(Math.max(0, column.dotReal(column, 0) - column.weight(level)));
    }

    public double diagonal(int level) {
        return matrix.re()[level][level];
    }

    /** The squared size of an entry. */
    public double square(int row, int column) {
        return matrix.re()[row][column] * matrix.re()[row][column]
                + matrix.im()[row][column] * matrix.im()[row][column];
    }

    /** The product of the entries round some levels, which is free of their phases, as its two parts. */
    public double[] loop(int... levels) {
        double[] product = {1, 0};
        for (int k = 0; k < levels.length; k++) {
            double re = matrix.re()[levels[k]][levels[(k + 1) % levels.length]];
            double im = matrix.im()[levels[k]][levels[(k + 1) % levels.length]];
            product = new double[] {product[0] * re - product[1] * im, product[0] * im + product[1] * re};
        }
        return product;
    }

    Column column(int level) {
        Column column = columns[level];
        if (column == null) {
            column = sorted(matrix.re()[level], matrix.im()[level]);
            columns[level] = column;
        }
        return column;
    }

    private Column sorted(double[] re, double[] im) {
        double[] sizes = new double[re.length];
        Arrays.setAll(sizes, row -> Math.sqrt(re[row] * re[row] + im[row] * im[row]));
        int[] rows = Ranking.largestFirst(sizes, Math.nextUp(NOISE * greatest));
        double[] sortedRe = new double[rows.length];
        double[] sortedIm = new double[rows.length];
        double[] sortedSizes = new double[rows.length];
        for (int k = 0; k < rows.length; k++) {
            sortedRe[k] = re[rows[k]];
            sortedIm[k] = -im[rows[k]];
            sortedSizes[k] = (float) sizes[rows[k]];
        }
        // Threads share the columns without a lock, which is safe only for what is written before the record is made.
        return new Column(rows, sortedRe, sortedIm, sortedSizes);
    }
}
