package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.KeyIndex;
import org.kiquant.internal.math.numeric.SparseVector;

/**
 * Columns of the inverse of a sparse positive definite matrix, each from the entries near it alone. A Cholesky factor
 * is grown row by row, where the residual is, until no residual matters. With m rows it costs at most m³/6. The inverse
 * falls off exponentially with distance (Demko, Moss and Smith, Math. Comp. 43, 491), so m does not depend on the size
 * of the chip.
 *
 * @param residual what may be left, as a fraction of the geometric mean of the two diagonal entries
 */
record SparseInverse(SparseVector[] rows, double residual, Deadline deadline) {

    /** A factor of this many rows takes 25 MB and seconds. A column that needs more is not local. */
    private static final int MOST_ROWS = 2500;

    /** Some columns, on the rows where they matter; the first rows are the columns' own. */
    record Columns(KeyIndex rows, double[][] entries, boolean converged) {}

    /** The rows of a matrix that is still to be filled. */
    static SparseVector[] zeros(int size) {
        return Stream.generate(() -> new SparseVector(4)).limit(size).toArray(SparseVector[]::new);
    }

    /** Adds factor·a·bᵀ to some rows. */
    static void addOuter(SparseVector[] rows, Map<Integer, Double> a, Map<Integer, Double> b, double factor) {
        a.forEach((row, left) -> b.forEach((column, right) -> rows[row].add(column, left * right * factor)));
    }

    Columns columns(List<Integer> wanted) {
        KeyIndex places = new KeyIndex(64, 2);
        List<double[]> factor = new ArrayList<>();
        Collection<Integer> next = wanted;
        double[][] entries = new double[wanted.size()][];
        while (!next.isEmpty() && places.size() < MOST_ROWS + wanted.size()) {
            for (int row : next) {
                deadline.check();
                places.placeOf(row);
                factor.add(factorRow(rows[row], places, factor));
            }
            next = new TreeSet<>();
            for (int c = 0; c < entries.length; c++) {
                deadline.check();
                entries[c] = solve(factor, c);
                addWanting(places, entries[c], entries[c][c], next);
            }
        }
        return new Columns(places, entries, next.isEmpty());
    }

    private static double[] factorRow(SparseVector row, KeyIndex places, List<double[]> factor) {
        int size = factor.size();
        double[] added = new double[size + 1];
        int first = size;
        for (int k = 0; k < row.size(); k++) {
            int place = places.find(row.indexAt(k));
            if (place >= 0) {
                added[place] = row.valueAt(k);
                first = Math.min(first, place);
            }
        }
        for (int j = first; j < size; j++) {
            added[j] = (added[j] - Dense.dot(added, first, factor.get(j), first, j - first)) / factor.get(j)[j];
        }
        added[size] = Math.sqrt(added[size] - Dense.dot(added, first, added, first, size - first));
        return added;
    }

    private static double[] solve(List<double[]> factor, int column) {
        double[] x = new double[factor.size()];
        x[column] = 1;
        for (int i = column; i < x.length; i++) {
            x[i] = (x[i] - Dense.dot(factor.get(i), 0, x, 0, i)) / factor.get(i)[i];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            double[] row = factor.get(i);
            x[i] /= row[i];
            for (int j = 0; j < i; j++) {
                x[j] -= row[j] * x[i];
            }
        }
        return x;
    }

    private void addWanting(KeyIndex places, double[] column, double own, Collection<Integer> wanting) {
        SparseVector residuals = new SparseVector(places.size());
        for (int place = 0; place < places.size(); place++) {
            SparseVector row = rows[(int) places.indexAt(place)];
            for (int k = 0; k < row.size(); k++) {
                if (places.find(row.indexAt(k)) < 0) {
                    residuals.add(row.indexAt(k), row.valueAt(k) * column[place]);
                }
            }
        }
        for (int k = 0; k < residuals.size(); k++) {
            int row = (int) residuals.indexAt(k);
            if (residuals.valueAt(k) * residuals.valueAt(k) > residual * residual * own * rows[row].get(row)) {
                wanting.add(row);
            }
        }
    }
}
