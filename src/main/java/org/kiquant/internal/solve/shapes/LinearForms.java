package org.kiquant.internal.solve.shapes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.solve.frame.Frame;

/**
 * One or two coordinates q = slopes·z + constants, of the Hamiltonian's z or of a frame's y.
 *
 * @param slopes a row for each
 */
record LinearForms(DMatrixRMaj slopes, double[] constants) {
    /** A slope below this fraction of its row's largest is rounding. */
    private static final double ROUNDING = 1e-11;

    static LinearForms of(DMatrixRMaj slopes, double[] constants) {
        double[][] rows = Dense.rows(slopes);
        for (double[] row : rows) {
            double least = ROUNDING * ComplexMatrix.greatest(new double[][] {row});
            Arrays.setAll(row, axis -> Math.abs(row[axis]) > least ? row[axis] : 0);
        }
        return new LinearForms(Dense.matrix(List.of(rows), slopes.numCols), constants);
    }

    int count() {
        return constants.length;
    }

    /** The number of canonical pairs. */
    int pairs() {
        return slopes.numCols / 2;
    }

    /** How the coordinates move with one entry of z. */
    double[] column(int axis) {
        return IntStream.range(0, count())
                .mapToDouble(row -> slopes.get(row, axis))
                .toArray();
    }

    boolean dependOn(int axis) {
        return Arrays.stream(column(axis)).anyMatch(slope -> slope != 0);
    }

    double[] at(double[] point) {
        double[] values = Dense.product(point, Dense.transposed(slopes));
        Dense.addMultiple(values, 1, constants);
        return values;
    }

    LinearForms in(Frame frame) {
        return of(Dense.product(slopes, frame.transform()), at(frame.centre()));
    }

    LinearForms only(int row) {
        return new LinearForms(Dense.block(slopes, row, row + 1, 0, slopes.numCols), new double[] {constants[row]});
    }

    /** The same in an order that has the given one last. */
    LinearForms endingIn(int row) {
        return row == count() - 1
                ? this
                : new LinearForms(
                        Dense.matrix(List.of(Dense.row(slopes, 1), Dense.row(slopes, 0)), slopes.numCols),
                        new double[] {constants[1], constants[0]});
    }

    /** The inverse of a small matrix that has the given columns. */
    static DMatrixRMaj inverseOf(List<double[]> columns) {
        return Dense.inverse(Dense.transposed(Dense.matrix(columns, columns.size())));
    }

    /** The signed length of one vector of one entry, or the signed area of two of two. */
    static double volume(List<double[]> sides) {
        return sides.size() == 1
                ? sides.get(0)[0]
                : sides.get(0)[0] * sides.get(1)[1] - sides.get(0)[1] * sides.get(1)[0];
    }
}
