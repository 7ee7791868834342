package org.kiquant.internal.math.eigen;

import org.jspecify.annotations.Nullable;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.math.numeric.Ranking;

/** The operator exp(iφ) = cos φ + i·sin φ of one site, as a factor of a cosine over many sites. */
public final class Displacement {
    /**
     * The entries ⟨row|cos φ|level⟩ and ⟨row|sin φ|level⟩ for one level, without the diagonal, largest first.
     *
     * @param parts for each row, the real and imaginary parts of the cosine and then of the sine
     * @param sizes the greater size of the entries of exp(±iφ)
     * @param tails the sum of the squared sizes from each entry on
     */
    record Column(int[] rows, double[] parts, double[] sizes, double[] tails) {}

    private final SiteOperator cosine;
    private final SiteOperator sine;
    private final @Nullable Column[] columns;

    public Displacement(SiteOperator cosine, SiteOperator sine) {
        this.cosine = cosine;
        this.sine = sine;
        columns = new Column[cosine.size()];
    }

    SiteOperator cosine() {
        return cosine;
    }

    SiteOperator sine() {
        return sine;
    }

    Column column(int level) {
        Column column = columns[level];
        if (column == null) {
            column = sorted(level);
            columns[level] = column;
        }
        return column;
    }

    private Column sorted(int level) {
        ComplexMatrix c = cosine.matrix();
        ComplexMatrix s = sine.matrix();
        double[] all = new double[columns.length];
        for (int row = 0; row < all.length; row++) {
            double cross = c.re()[row][level] * s.im()[row][level] - c.im()[row][level] * s.re()[row][level];
            all[row] = Math.sqrt(cosine.square(row, level) + sine.square(row, level) + 2 * Math.abs(cross));
        }
        all[level] = 0;
        int[] rows = Ranking.largestFirst(all, SiteOperator.NOISE);
        double[] parts = new double[4 * rows.length];
        double[] sizes = new double[rows.length];
        double[] tails = new double[rows.length + 1];
        for (int k = rows.length - 1; k >= 0; k--) {
            parts[4 * k] = c.re()[rows[k]][level];
            parts[4 * k + 1] = c.im()[rows[k]][level];
            parts[4 * k + 2] = s.re()[rows[k]][level];
            parts[4 * k + 3] = s.im()[rows[k]][level];
            sizes[k] = all[rows[k]];
            tails[k] = tails[k + 1] + sizes[k] * sizes[k];
        }
        return new Column(rows, parts, sizes, tails);
    }
}
