package org.kiquant.internal.math.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Small operations on dense vectors and matrices. Unlike EJML's, they take empty matrices, and products skip zeros:
 * EJML's product takes 1.2 times as long on small matrices, and 28 times as long on a band of size 300.
 */
public final class Dense {
    private Dense() {}

    public static double dot(double[] a, double[] b) {
        return dot(a, 0, b, 0, a.length);
    }

    /** The dot product of two stretches. Four sums run side by side, since the JVM may not reorder one. */
    public static double dot(double[] a, int fromA, double[] b, int fromB, int length) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < length; i += 4) {
            first += a[fromA + i] * b[fromB + i];
            second += a[fromA + i + 1] * b[fromB + i + 1];
            third += a[fromA + i + 2] * b[fromB + i + 2];
            fourth += a[fromA + i + 3] * b[fromB + i + 3];
        }
        for (; i < length; i++) {
            first += a[fromA + i] * b[fromB + i];
        }
        return first + second + third + fourth;
    }

    /** Turns two rows in their plane, from an index on. */
    static void rotate(double[] upper, double[] lower, int from, double cos, double sin) {
        for (int j = from; j < upper.length; j++) {
            double above = upper[j];
            double below = lower[j];
            upper[j] = cos * above + sin * below;
            lower[j] = cos * below - sin * above;
        }
    }

    /** Adds a multiple of the source to the target. */
    public static void addMultiple(double[] target, double factor, double[] source) {
        addMultiple(target, factor, source, 0);
    }

    static void addMultiple(double[] target, double factor, double[] source, int from) {
        if (factor != 0) {
            for (int i = from; i < target.length; i++) {
                target[i] += factor * source[i];
            }
        }
    }

    /** Adds the sum of some sources, each times its factor and a sign. Four at a time store the target less often. */
    static void addMultiples(double[] target, double sign, double[] factors, double[][] sources) {
        int[] kept = new int[4];
        int count = 0;
        for (int k = 0; k < factors.length; k++) {
            if (factors[k] != 0) {
                kept[count++] = k;
            }
            if (count == kept.length) {
                addFour(
                        target,
                        sign * factors[kept[0]],
                        sources[kept[0]],
                        sign * factors[kept[1]],
                        sources[kept[1]],
                        sign * factors[kept[2]],
                        sources[kept[2]],
                        sign * factors[kept[3]],
                        sources[kept[3]]);
                count = 0;
            }
        }
        for (int k = 0; k < count; k++) {
            addMultiple(target, sign * factors[kept[k]], sources[kept[k]]);
        }
    }

    private static void addFour(
            double[] target,
            double a,
            double[] first,
            double b,
            double[] second,
            double c,
            double[] third,
            double d,
            double[] fourth) {
        for (int i = 0; i < target.length; i++) {
            target[i] += a * first[i] + b * second[i] + (c * third[i] + d * fourth[i]);
        }
    }

    public static double[] scaled(double factor, double[] vector) {
        double[] result = new double[vector.length];
        addMultiple(result, factor, vector);
        return result;
    }

    public static double[] row(DMatrixRMaj matrix, int index) {
        return Arrays.copyOfRange(matrix.data, index * matrix.numCols, (index + 1) * matrix.numCols);
    }

    public static double[][] rows(DMatrixRMaj matrix) {
        double[][] rows = new double[matrix.numRows][];
        Arrays.setAll(rows, i -> row(matrix, i));
        return rows;
    }

    public static double[][] columns(DMatrixRMaj matrix) {
        return rows(transposed(matrix));
    }

    public static DMatrixRMaj matrix(List<double[]> rows, int width) {
        DMatrixRMaj matrix = new DMatrixRMaj(rows.size(), width);
        for (int i = 0; i < rows.size(); i++) {
            System.arraycopy(rows.get(i), 0, matrix.data, i * width, width);
        }
        return matrix;
    }

    /** The product, at a cost that follows the left factor's non-zero entries. Either factor may be empty. */
    public static DMatrixRMaj product(DMatrixRMaj left, DMatrixRMaj right) {
        double[][] rightRows = rows(right);
        DMatrixRMaj product = new DMatrixRMaj(left.numRows, right.numCols);
        for (int i = 0; i < left.numRows; i++) {
            double[] row = new double[right.numCols];
            for (int k = 0; k < left.numCols; k++) {
                addMultiple(row, left.unsafe_get(i, k), rightRows[k]);
            }
            System.arraycopy(row, 0, product.data, i * row.length, row.length);
        }
        return product;
    }

    /** A row vector times a matrix. */
    public static double[] product(double[] row, DMatrixRMaj matrix) {
        return product(DMatrixRMaj.wrap(1, row.length, row), matrix).data;
    }

    public static DMatrixRMaj transposed(DMatrixRMaj matrix) {
        return CommonOps_DDRM.transpose(matrix, null);
    }

    /** The inverse of a square matrix that the caller knows to have one. */
    public static DMatrixRMaj inverse(DMatrixRMaj matrix) {
        DMatrixRMaj inverse = matrix.copy();
        CommonOps_DDRM.invert(inverse);
        return inverse;
    }

    /** MᵀM. */
    public static DMatrixRMaj gram(DMatrixRMaj matrix) {
        return product(transposed(matrix), matrix);
    }

    /** Adds factor·vvᵀ to a square matrix. */
    public static void addOuter(DMatrixRMaj target, double factor, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            if (vector[i] != 0) {
                for (int j = 0; j < vector.length; j++) {
                    target.data[i * vector.length + j] += factor * vector[i] * vector[j];
                }
            }
        }
    }

    public static ComplexVector product(DMatrixRMaj matrix, ComplexVector column) {
        ComplexVector image = ComplexVector.zero(matrix.numRows, true);
        for (int i = 0; i < matrix.numRows; i++) {
            double re = dot(matrix.data, i * matrix.numCols, column.re(), 0, column.re().length);
            double im = dot(matrix.data, i * matrix.numCols, column.im(), 0, column.im().length);
            image.set(i, re, im);
        }
        return image;
    }

    /** The rows and columns from the first of each pair up to the second. Unlike EJML's, it may be empty. */
    public static DMatrixRMaj block(DMatrixRMaj matrix, int top, int bottom, int left, int right) {
        List<double[]> rows = IntStream.range(top, bottom)
                .mapToObj(i -> Arrays.copyOfRange(row(matrix, i), left, right))
                .toList();
        return matrix(rows, right - left);
    }
}
