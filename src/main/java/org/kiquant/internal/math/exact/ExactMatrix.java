package org.kiquant.internal.math.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.ejml.data.DMatrixRMaj;

/** An immutable sparse matrix of fractions, held by rows. A basis of a subspace is a matrix of its vectors as rows. */
public record ExactMatrix(List<ExactVector> rows, int width) {

    /** The sums of an ordinary circuit are shorter, and so are not copied. */
    private static final int MOST_ADDED_IN_TURN = 64;

    public ExactMatrix {
        rows = List.copyOf(rows);
    }

    public static ExactMatrix zero(int height, int width) {
        return new ExactMatrix(Collections.nCopies(height, ExactVector.ZERO), width);
    }

    public static ExactMatrix identity(int size) {
        return byRows(size, size, ExactVector::unit);
    }

    public static ExactMatrix byRows(int height, int width, IntFunction<ExactVector> row) {
        List<ExactVector> rows = new ArrayList<>(height);
        for (int i = 0; i < height; i++) {
            rows.add(row.apply(i));
        }
        return new ExactMatrix(rows, width);
    }

    public int height() {
        return rows.size();
    }

    public ExactVector row(int index) {
        return rows.get(index);
    }

    public boolean isZero() {
        return rows.stream().allMatch(ExactVector::isZero);
    }

    public ExactMatrix select(List<Integer> indices) {
        return byRows(indices.size(), width, i -> row(indices.get(i)));
    }

    /** This matrix on top of another. */
    public ExactMatrix above(ExactMatrix other) {
        List<ExactVector> both = new ArrayList<>(rows);
        both.addAll(other.rows);
        return new ExactMatrix(both, width);
    }

    /** This matrix to the left of another. */
    public ExactMatrix beside(ExactMatrix other) {
        IntFunction<ExactVector> joined =
                i -> row(i).plus(BigFraction.ONE, other.row(i).shifted(width));
        return byRows(height(), width + other.width, joined);
    }

    public ExactMatrix transpose() {
        List<ExactVector.Sum> columns = new ArrayList<>(width);
        for (int j = 0; j < width; j++) {
            columns.add(new ExactVector.Sum());
        }
        for (int i = 0; i < height(); i++) {
            ExactVector row = row(i);
            for (int term = 0; term < row.terms(); term++) {
                columns.get(row.index(term)).add(i, row.value(term));
            }
        }
        return byRows(width, height(), j -> columns.get(j).build());
    }

    /** The sum of the rows, each times its weight. */
    public ExactVector combine(ExactVector weights) {
        return combine(weights, 0, weights.terms());
    }

    /** A long sum is taken by halves, so that a common denominator of many digits is reduced only a few times. */
    private ExactVector combine(ExactVector weights, int from, int to) {
        if (to - from > MOST_ADDED_IN_TURN) {
            int middle = (from + to) / 2;
            return combine(weights, from, middle).plus(BigFraction.ONE, combine(weights, middle, to));
        }
        ExactVector.Sum sum = new ExactVector.Sum();
        for (int term = from; term < to; term++) {
            sum.add(weights.value(term), row(weights.index(term)));
        }
        return sum.build();
    }

    /** This matrix times a column vector. */
    public ExactVector apply(ExactVector vector) {
        ExactVector.Sum sum = new ExactVector.Sum();
        for (int i = 0; i < height(); i++) {
            sum.add(i, row(i).dot(vector));
        }
        return sum.build();
    }

    public ExactMatrix times(ExactMatrix other) {
        return byRows(height(), other.width, i -> other.combine(row(i)));
    }

    /** The dot product of each of this matrix's rows with each of the other's. */
    public ExactMatrix timesTransposed(ExactMatrix other) {
        return times(other.transpose());
    }

    public ExactMatrix times(BigFraction factor) {
        return byRows(height(), width, i -> row(i).times(factor));
    }

    public ExactMatrix plus(ExactMatrix other) {
        return byRows(height(), width, i -> row(i).plus(BigFraction.ONE, other.row(i)));
    }

    public ExactMatrix minus(ExactMatrix other) {
        return byRows(height(), width, i -> row(i).plus(Fractions.MINUS_ONE, other.row(i)));
    }

    /** A basis of the vectors that this matrix sends to zero; the later columns are the free ones. */
    public ExactMatrix kernel() {
        return new Span(transpose()).relations();
    }

    /** A vector that this matrix sends to the target, using the earliest columns that serve. */
    public Optional<ExactVector> solve(ExactVector target) {
        return target.isZero() ? Optional.of(target) : new Span(transpose()).weightsOf(target);
    }

    /** The inverse of a square matrix of full rank. */
    public ExactMatrix inverse() {
        Span span = new Span(this);
        return byRows(height(), width, i -> span.weightsOf(ExactVector.unit(i)).orElseThrow());
    }

    /** The orthogonal projector onto the span of the rows, which must be independent. */
    public ExactMatrix projector() {
        return transpose().times(timesTransposed(this).inverse()).times(this);
    }

    /** The Moore-Penrose inverse of a normal matrix: (M + P)⁻¹ − P, where P projects onto the kernel. */
    public ExactMatrix pseudoInverse() {
        ExactMatrix projector = kernel().projector();
        return plus(projector).inverse().minus(projector);
    }

    /** This matrix, rounded, times one of doubles. The cost follows this one's entries that are not zero. */
    public DMatrixRMaj times(DMatrixRMaj other) {
        DMatrixRMaj product = new DMatrixRMaj(height(), other.numCols);
        for (int i = 0; i < height(); i++) {
            for (int term = 0; term < row(i).terms(); term++) {
                double entry = row(i).value(term).doubleValue();
                int from = row(i).index(term) * other.numCols;
                for (int j = 0; j < other.numCols; j++) {
                    product.data[i * other.numCols + j] += entry * other.data[from + j];
                }
            }
        }
        return product;
    }

    public DMatrixRMaj toDoubles() {
        DMatrixRMaj dense = new DMatrixRMaj(height(), width);
        for (int i = 0; i < height(); i++) {
            System.arraycopy(row(i).toDoubles(width), 0, dense.data, i * width, width);
        }
        return dense;
    }
}
