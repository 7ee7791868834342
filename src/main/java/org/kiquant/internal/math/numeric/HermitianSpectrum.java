package org.kiquant.internal.math.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The eigenvalues of a Hermitian matrix in rising order, with orthonormal eigenvectors, by Householder reduction and
 * the implicit QL iteration (Golub and Van Loan, Matrix Computations, section 8.3). Cost O(n³). A real matrix takes
 * real arithmetic. EJML's solver is real only, and takes 1.5 to 1.8 times as long; its iteration alone, 2 to 3 times.
 */
public record HermitianSpectrum(double[] values, List<ComplexVector> vectors) {
    /** An entry below this fraction of the largest is rounding, and joins no blocks. */
    private static final double ROUNDING = 1e-15;

    /** An entry beside the diagonal is dropped once it is well below the rounding of the largest. */
    private static final double DEFLATION = 1e-17;

    /** The square of a shorter column would come near to underflow. */
    private static final double LEAST_LENGTH = 1e-140;

    /** An eigenvalue takes a few iterations, so this many mean a fault. */
    private static final int MOST_ITERATIONS = 200;

    /** From the matrix's columns, which it overwrites. */
    public static HermitianSpectrum of(List<ComplexVector> columns) {
        int size = columns.size();

        double[] diagonal = new double[size];
        double[] beside = new double[size];
        // The phases that make the tridiagonal matrix real.
        ComplexVector phases = ComplexVector.zero(size, true);
        phases.re()[0] = 1;
        for (int k = 0; k < size; k++) {
            diagonal[k] = columns.get(k).re()[k];
            if (k + 1 < size) {
                beside[k] = reflect(columns, k, phases);
            }
        }
        double[][] rotations = diagonalise(diagonal, beside);
        if (columns.get(0).isComplex()) {
            return sorted(diagonal, k -> restore(rotations[k], phases, columns));
        }
        double[][] entries = restoreReal(rotations, phases.re(), columns);
        return sorted(diagonal, k -> {
            double[] vector = new double[size];
            Arrays.setAll(vector, i -> entries[i][k]);
            return new ComplexVector(vector, new double[0]);
        });
    }

    /** All eigenvectors at once, as columns. It needs no dot products, which the JVM does not vectorise. */
    private static double[][] restoreReal(double[][] rotations, double[] signs, List<ComplexVector> reflectors) {
        int size = signs.length;
        double[][] entries = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < size; k++) {
                entries[i][k] = signs[i] * rotations[k][i];
            }
        }
        double[] overlaps = new double[size];
        for (int k = size - 2; k >= 0; k--) {
            double[] v = reflectors.get(k).re();
            Arrays.fill(overlaps, 0);
            for (int i = k + 1; i < size; i++) {
                Dense.addMultiple(overlaps, v[i], entries[i]);
            }
            for (int i = k + 1; i < size; i++) {
                Dense.addMultiple(entries[i], -v[i], overlaps);
            }
        }
        return entries;
    }

    /** Of a real tridiagonal matrix. It overwrites the diagonal and the entries beside it, whose last is idle. */
    public static HermitianSpectrum ofTridiagonal(double[] diagonal, double[] beside) {
        double[][] rotations = diagonalise(diagonal, beside);
        return sorted(diagonal, k -> new ComplexVector(rotations[k], new double[0]));
    }

    private static HermitianSpectrum sorted(double[] unsorted, IntFunction<ComplexVector> vectorOf) {
        double[] values = new double[unsorted.length];
        List<ComplexVector> vectors = new ArrayList<>(values.length);
        for (int k : Ranking.rising(unsorted)) {
            values[vectors.size()] = unsorted[k];
            vectors.add(vectorOf.apply(k));
        }
        return new HermitianSpectrum(values, vectors);
    }

    /**
     * The same for a matrix that may fall into uncoupled blocks, each of which is solved alone. So an eigenvector keeps
     * the parity of its block even where two eigenvalues meet.
     */
    public static HermitianSpectrum inBlocks(ComplexMatrix matrix) {
        int size = matrix.size();
        double noise = ROUNDING * ComplexMatrix.greatest(matrix.re());
        boolean complex = ComplexMatrix.greatest(matrix.im()) > noise;
        UnionFind blocks = new UnionFind(size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                if (Math.abs(matrix.re()[i][j]) + Math.abs(matrix.im()[i][j]) > noise) {
                    blocks.join(i, j);
                }
            }
        }
        double[] values = new double[size];
        List<ComplexVector> vectors = new ArrayList<>();
        for (int[] block : blocks.members()) {
            List<ComplexVector> columns = new ArrayList<>();
            for (int j : block) {

                ComplexVector column = ComplexVector.zero(block.length, complex);
                for (int i = 0; i < block.length; i++) {
                    column.set(i, matrix.re()[j][block[i]], -matrix.im()[j][block[i]]);
                }
                columns.add(column);
            }
            HermitianSpectrum part = of(columns);
            System.arraycopy(part.values, 0, values, vectors.size(), block.length);
            part.vectors.forEach(vector -> vectors.add(vector.scattered(block, size)));
        }
        return sorted(values, vectors::get);
    }

    /** Clears column k below its first subdiagonal entry by 1 − vv†, leaves v there, and returns that entry's size. */
    private static double reflect(List<ComplexVector> columns, int k, ComplexVector phases) {
        int from = k + 1;
        ComplexVector v = columns.get(k);
        double length = Math.sqrt(v.dotReal(v, from));
        double first = Math.sqrt(v.weight(from));
        double cos = first == 0 ? 1 : v.re()[from] / first;
        double sin = first == 0 ? 0 : v.imaginary(from) / first;
        phases.set(from, sin * phases.im()[k] - cos * phases.re()[k], -sin * phases.re()[k] - cos * phases.im()[k]);
        if (length < LEAST_LENGTH) {
            v.scale(0);
            return 0;
        }
        v.set(from, cos * (first + length), sin * (first + length));
        v.scale(1 / Math.sqrt(length * (length + first)));

        ComplexVector w = ComplexVector.zero(v.size(), v.isComplex());
        for (int j = from; j < v.size(); j++) {
            w.add(v.re()[j], v.imaginary(j), columns.get(j), from);
        }
        w.add(-v.dotReal(w, from) / 2, 0, v, from);
        for (int j = from; j < v.size(); j++) {
            columns.get(j).add(-w.re()[j], w.imaginary(j), v, from);
            columns.get(j).add(-v.re()[j], v.imaginary(j), w, from);
        }
        return length;
    }

    /** Leaves the eigenvalues of a real tridiagonal matrix on its diagonal, and returns the eigenvectors as rows. */
    private static double[][] diagonalise(double[] d, double[] e) {
        int size = d.length;
        double[][] rows = new double[size][size];
        double scale = 0;
        for (int k = 0; k < size; k++) {
            rows[k][k] = 1;
            scale = Math.max(scale, Math.abs(d[k]) + Math.abs(e[k]));
        }
        for (int low = 0; low < size; low++) {
            for (int iteration = 0; ; iteration++) {
                int high = low;
                while (high + 1 < size && Math.abs(e[high]) > DEFLATION * scale) {
                    high++;
                }
                if (high == low) {
                    break;
                }
                if (iteration > MOST_ITERATIONS) {
                    throw new IllegalStateException("The QL iteration did not converge");
                }
                chase(d, e, low, high, rows);
            }
        }
        return rows;
    }

    /** One QL step with Wilkinson's shift. */
    private static void chase(double[] d, double[] e, int low, int high, double[][] rows) {
        double half = (d[low + 1] - d[low]) / (2 * e[low]);
        double g = d[high] - d[low] + e[low] / (half + Math.copySign(Math.sqrt(half * half + 1), half));
        double sin = 1;
        double cos = 1;
        double moved = 0;
        for (int i = high - 1; i >= low; i--) {
            double bulge = sin * e[i];
            double kept = cos * e[i];
            double length = Math.sqrt(bulge * bulge + g * g);
            e[i + 1] = length;
            if (length == 0) {
                d[i + 1] -= moved;
                e[high] = 0;
                return;
            }
            sin = bulge / length;
            cos = g / length;
            g = d[i + 1] - moved;
            double mixed = (d[i] - g) * sin + 2 * cos * kept;
            moved = sin * mixed;
            d[i + 1] = g + moved;
            g = cos * mixed - kept;
            Dense.rotate(rows[i + 1], rows[i], 0, cos, sin);
        }
        d[low] -= moved;
        e[low] = g;
        e[high] = 0;
    }

    private static ComplexVector restore(double[] row, ComplexVector phases, List<ComplexVector> reflectors) {
        ComplexVector vector = ComplexVector.zero(row.length, reflectors.get(0).isComplex());
        for (int i = 0; i < row.length; i++) {
            vector.set(i, row[i] * phases.re()[i], row[i] * phases.im()[i]);
        }
        for (int k = row.length - 2; k >= 0; k--) {
            ComplexVector v = reflectors.get(k);
            vector.add(-v.dotReal(vector, k + 1), -v.dotImaginary(vector, k + 1), v, k + 1);
        }
        return vector;
    }
}
