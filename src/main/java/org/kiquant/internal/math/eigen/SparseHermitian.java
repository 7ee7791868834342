package org.kiquant.internal.math.eigen;

import java.util.ArrayList;
import java.util.List;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.UnionFind;

/** A Hermitian matrix, as its diagonal and, for each column, the entries above the diagonal. */
record SparseHermitian(double[] diagonal, List<Column> columns, boolean complex) implements HermitianOperator {

    /** The entries of one column. In a real matrix the imaginary parts are empty. */
    record Column(int[] rows, double[] re, double[] im) {}

    @Override
    public double cost() {
        return entries() * (complex ? 12.0 : 4.0);
    }

    long entries() {
        return size() + columns.stream().mapToLong(column -> column.rows.length).sum();
    }

    @Override
    public ComplexVector times(ComplexVector vector) {
        ComplexVector product = ComplexVector.zero(size(), complex);
        for (int j = 0; j < size(); j++) {
            if (complex) {
                addComplex(j, vector, product);
            } else {
                addReal(j, vector.re(), product.re());
            }
        }
        return product;
    }

    private void addReal(int j, double[] x, double[] y) {
        Column column = columns.get(j);
        int[] rows = column.rows;
        double[] values = column.re;
        double own = x[j];
        double sum = diagonal[j] * own;
        for (int k = 0; k < rows.length; k++) {
            sum += values[k] * x[rows[k]];
            y[rows[k]] += values[k] * own;
        }
        y[j] += sum;
    }

    private void addComplex(int j, ComplexVector x, ComplexVector y) {
        Column column = columns.get(j);
        double ownRe = x.re()[j];
        double ownIm = x.im()[j];
        double sumRe = diagonal[j] * ownRe;
        double sumIm = diagonal[j] * ownIm;
        for (int k = 0; k < column.rows.length; k++) {
            int i = column.rows[k];
            double re = column.re[k];
            double im = column.im[k];
            sumRe += re * x.re()[i] + im * x.im()[i];
            sumIm += re * x.im()[i] - im * x.re()[i];
            y.re()[i] += re * ownRe - im * ownIm;
            y.im()[i] += re * ownIm + im * ownRe;
        }
        y.re()[j] += sumRe;
        y.im()[j] += sumIm;
    }

    /** The sets of indices that the matrix doesn't connect. Parities and other symmetries show up here unasked. */
    List<int[]> sectors() {
        UnionFind groups = new UnionFind(size());
        for (int j = 0; j < size(); j++) {
            for (int i : columns.get(j).rows) {
                groups.join(i, j);
            }
        }
        return groups.members();
    }

    /** The block of one sector. The array is scratch space of the matrix's size. */
    SparseHermitian block(int[] sector, int[] places) {
        if (sector.length == size()) {
            return this;
        }
        double[] blockDiagonal = new double[sector.length];
        List<Column> blockColumns = new ArrayList<>(sector.length);
        for (int k = 0; k < sector.length; k++) {
            places[sector[k]] = k;
            blockDiagonal[k] = diagonal[sector[k]];
            Column column = columns.get(sector[k]);
            int[] rows = new int[column.rows.length];
            for (int entry = 0; entry < rows.length; entry++) {
                rows[entry] = places[column.rows[entry]];
            }
            blockColumns.add(new Column(rows, column.re, column.im));
        }
        return new SparseHermitian(blockDiagonal, blockColumns, complex);
    }
}
