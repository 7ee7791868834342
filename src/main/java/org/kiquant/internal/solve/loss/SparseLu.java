package org.kiquant.internal.solve.loss;

import java.util.Arrays;
import java.util.BitSet;
import org.kiquant.internal.math.numeric.ComplexVector;

/**
 * Solves Ax = b for a sparse complex matrix, by elimination column after column with threshold pivoting (Gilbert and
 * Peierls, SIAM J. Sci. Stat. Comput. 9, 862). It costs about as many steps as the factors have entries. A piece of a
 * chip is nearly a tree and no band, so that is far less than a {@link ComplexLu} takes.
 */
final class SparseLu {
    /** The diagonal fills in least, so it is the pivot unless its square is below this fraction of another entry's. */
    private static final double THRESHOLD = 1e-4;

    private final int size;
    private final double zeroPivot;

    /** The row of each step's pivot, and the step of each row, which is −1 until then. */
    private final int[] pivotRows;

    private final int[] steps;

    /** Column k has its entries of U from starts[k], the inverse of its pivot at pivots[k], and then those of L. */
    private final int[] starts;

    private final int[] pivots;
    private int[] rows;
    private double[] re;
    private double[] im;
    private int columns;

    /** The column that is being added: its entries, the steps that touch it, and its rows that have had no pivot. */
    private final ComplexVector work;

    private final BitSet pending = new BitSet();
    private final BitSet free = new BitSet();

    /**
     * @param zeroPivot what stands in for a pivot of zero. A tiny one makes the solution huge, along the null vector
     */
    SparseLu(int size, double zeroPivot) {
        this.size = size;
        this.zeroPivot = zeroPivot;
        pivotRows = new int[size];
        steps = new int[size];
        Arrays.fill(steps, -1);
        starts = new int[size + 1];
        pivots = new int[size];
        rows = new int[8 * size];
        re = new double[rows.length];
        im = new double[rows.length];
        work = ComplexVector.zero(size, true);
    }

    /** Adds to an entry of the next column. */
    void add(int row, double real, double imaginary) {
        work.re()[row] += real;
        work.im()[row] += imaginary;
        if (steps[row] < 0) {
            free.set(row);
        } else {
            pending.set(steps[row]);
        }
    }

    /** Factors the column that has been added. */
    void endColumn() {
        int end = starts[columns];
        if (end + size > rows.length) {
            rows = Arrays.copyOf(rows, 2 * rows.length);
            re = Arrays.copyOf(re, rows.length);
            im = Arrays.copyOf(im, rows.length);
        }
        for (int step = pending.nextSetBit(0); step >= 0; step = pending.nextSetBit(step + 1)) {
            take(pivotRows[step], end, 1, 0);
            for (int at = pivots[step] + 1; at < starts[step + 1]; at++) {
                add(rows[at], im[at] * im[end] - re[at] * re[end], -re[at] * im[end] - im[at] * re[end]);
            }
            end++;
        }
        int pivot = pivotRow();
        double square = work.weight(pivot);
        double inverseRe = square > 0 ? work.re()[pivot] / square : 1 / zeroPivot;
        double inverseIm = square > 0 ? -work.im()[pivot] / square : 0;
        work.set(pivot, inverseRe, inverseIm);
        pivots[columns] = end;
        take(pivot, end++, 1, 0);
        free.clear(pivot);
        for (int row = free.nextSetBit(0); row >= 0; row = free.nextSetBit(row + 1)) {
            take(row, end++, inverseRe, inverseIm);
        }
        pending.clear();
        free.clear();
        pivotRows[columns] = pivot;
        steps[pivot] = columns;
        starts[++columns] = end;
    }

    private int pivotRow() {
        int best = 0;
        double most = -1;
        for (int row = free.nextSetBit(0); row >= 0; row = free.nextSetBit(row + 1)) {
            double square = work.weight(row) / (row == columns ? THRESHOLD : 1);
            if (square > most) {
                most = square;
                best = row;
            }
        }
        while (steps[best] >= 0) {
            best++;
        }
        return best;
    }

    /** Moves an entry of the column to a place in the factors, times a number. */
    private void take(int row, int place, double real, double imaginary) {
        rows[place] = row;
        re[place] = work.re()[row] * real - work.im()[row] * imaginary;
        im[place] = work.re()[row] * imaginary + work.im()[row] * real;
        work.set(row, 0, 0);
    }

    /** The x for a right side b, once all columns are added. */
    ComplexVector solve(ComplexVector side) {
        ComplexVector rest = side.padded(size, true);
        for (int k = 0; k < size; k++) {
            subtract(rest, pivots[k] + 1, starts[k + 1], rest.re()[pivotRows[k]], rest.im()[pivotRows[k]]);
        }
        ComplexVector x = ComplexVector.zero(size, true);
        for (int k = size - 1; k >= 0; k--) {
            double a = rest.re()[pivotRows[k]];
            double b = rest.im()[pivotRows[k]];
            x.set(k, a * re[pivots[k]] - b * im[pivots[k]], a * im[pivots[k]] + b * re[pivots[k]]);
            subtract(rest, starts[k], pivots[k], x.re()[k], x.im()[k]);
        }
        return x;
    }

    private void subtract(ComplexVector target, int from, int to, double real, double imaginary) {
        double[] targetRe = target.re();
        double[] targetIm = target.im();
        for (int at = from; at < to; at++) {
            targetRe[rows[at]] -= re[at] * real - im[at] * imaginary;
            targetIm[rows[at]] -= re[at] * imaginary + im[at] * real;
        }
    }
}
