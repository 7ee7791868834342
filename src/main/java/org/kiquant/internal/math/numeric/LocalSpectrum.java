package org.kiquant.internal.math.numeric;

import java.util.function.Supplier;

/**
 * The eigenpairs of a sparse symmetric matrix, as far as they are localised, by Jacobi's rotations with a falling
 * threshold: tan 2θ = 2A_pq/(A_qq − A_pp) clears A_pq. Our own addition is to drop what a rotation would add below the
 * wanted accuracy, which makes the cost linear in the matrix. What is not rotated away stays in the {@link #row}s.
 */
public final class LocalSpectrum {
    /** Chooses the entries that a sweep may rotate away. */
    @FunctionalInterface
    public interface Choice {
        boolean takes(int p, int q, double element);
    }

    /** Of the two rows and the two eigenvectors in one rotation. With more, those are not local, and it is not done. */
    private static final int MOST_ENTRIES = 6000;

    /** The rotations converge quadratically, so more sweeps mean that what is dropped keeps them from settling. */
    private static final int MOST_SWEEPS = 60;

    /** Each sweep lowers the least angle by this factor. Large rotations go first, since they undo small ones. */
    private static final double DESCENT = 0.03;

    /** Many dropped terms add up, so each must be below this fraction of the accuracy. */
    private static final double DROPPED = 0.1;

    private final double[] values;
    private final SparseVector[] rows;
    private final SparseVector[] vectors;
    private final double leastElement;
    private final double leastAngle;
    private final int[] turned = new int[MOST_ENTRIES];
    private final long[] lastTurn;
    private long turns;

    /** The entries that the rotations have changed. */
    private long work;

    /**
     * It takes over the diagonal, and the rows, which hold the other entries.
     *
     * @param leastElement the accuracy of the matrix that is diagonalised
     * @param leastAngle the accuracy of the eigenvectors' entries
     */
    public LocalSpectrum(double[] diagonal, SparseVector[] rows, double leastElement, double leastAngle) {
        this.leastElement = leastElement;
        this.leastAngle = leastAngle;
        values = diagonal;
        this.rows = rows;
        vectors = new SparseVector[rows.length];
        for (int k = 0; k < rows.length; k++) {
            vectors[k] = new SparseVector(32);
            vectors[k].set(k, 1);
        }
        lastTurn = new long[rows.length];
    }

    /** In no order. */
    public double[] values() {
        return values;
    }

    public SparseVector vector(int k) {
        return vectors[k];
    }

    /** What is left of the entries that join one vector to the others. */
    public SparseVector row(int k) {
        return rows[k];
    }

    /**
     * Sweeps until no chosen entry is left, or until the work is spent.
     *
     * @param lastAngle the least that is rotated
     * @param mostWork how many entries the rotations may change, for each row
     * @param choices is asked before each sweep, and may end the work by throwing
     */
    public void diagonalise(double lastAngle, long mostWork, Supplier<Choice> choices) {
        long end = work + mostWork * rows.length;
        double angle = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            angle = Math.max(lastAngle, DESCENT * angle);
            long before = turns;
            Choice choice = choices.get();
            for (int p = 0; p < rows.length && work < end; p++) {
                clear(p, angle, choice);
            }
            if (turns == before && angle == lastAngle) {
                return;
            }
        }
    }

    /** Rotates away those entries of a row that are worth some angle. */
    private void clear(int p, double angle, Choice choice) {
        for (int place = 0; place < rows[p].size(); place++) {
            int q = (int) rows[p].indexAt(place);
            double element = rows[p].valueAt(place);
            if (q > p
                    && Math.abs(element) > leastElement
                    && Math.abs(element) > angle * Math.abs(values[p] - values[q])
                    && choice.takes(p, q, element)
                    && rows[p].size() + rows[q].size() + vectors[p].size() + vectors[q].size() <= MOST_ENTRIES) {
                rotate(p, q, element);
            }
        }
    }

    private void rotate(int p, int q, double element) {
        double cotangent = (values[q] - values[p]) / (2 * element);
        double tangent = Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent));
        double cos = 1 / Math.sqrt(1 + tangent * tangent);
        double sin = tangent * cos;
        values[p] -= tangent * element;
        values[q] += tangent * element;
        rows[p].set(q, 0);
        rows[q].set(p, 0);
        int count = turn(rows[p], rows[q], cos, sin, DROPPED * leastElement);
        for (int k = 0; k < count; k++) {
            rows[turned[k]].set(p, rows[p].get(turned[k]));
            rows[turned[k]].set(q, rows[q].get(turned[k]));
        }
        turn(vectors[p], vectors[q], cos, sin, DROPPED * leastAngle);
    }

    /** Rotates the entries that change by more than some size. It lists their indices, and returns how many. */
    private int turn(SparseVector first, SparseVector second, double cos, double sin, double least) {
        turns++;
        double cut = least / Math.abs(sin);
        int count = gather(second, cut, gather(first, cut, 0));
        work += count;
        for (int k = 0; k < count; k++) {
            int i = first.placeOf(turned[k]);
            int j = second.placeOf(turned[k]);
            double a = first.valueAt(i);
            double b = second.valueAt(j);
            first.setAt(i, cos * a - sin * b);
            second.setAt(j, sin * a + cos * b);
        }
        return count;
    }

    private int gather(SparseVector vector, double cut, int before) {
        int count = before;
        for (int place = 0; place < vector.size(); place++) {
            if (Math.abs(vector.valueAt(place)) > cut && lastTurn[(int) vector.indexAt(place)] != turns) {
                turned[count] = (int) vector.indexAt(place);
                lastTurn[turned[count++]] = turns;
            }
        }
        return count;
    }
}
