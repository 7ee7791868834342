package org.kiquant.internal.math.numeric;

/**
 * A mutable square matrix, as the rows of its real and imaginary parts. Products skip zeros, and parts that are all
 * zero. EJML's complex products do neither, and take 4 times as long on the operators of a site.
 */
public record ComplexMatrix(double[][] re, double[][] im) {

    public static ComplexMatrix zero(int size) {
        return new ComplexMatrix(new double[size][size], new double[size][size]);
    }

    public static ComplexMatrix identity(int size) {
        ComplexMatrix identity = zero(size);
        for (int k = 0; k < size; k++) {
            identity.re[k][k] = 1;
        }
        return identity;
    }

    public int size() {
        return re.length;
    }

    /** Sets an entry and its mirror image, as in a Hermitian matrix. */
    public void setHermitian(int row, int column, double real, double imaginary) {
        re[column][row] = real;
        im[column][row] = -imaginary;
        re[row][column] = real;
        im[row][column] = imaginary;
    }

    /** Adds a multiple of another matrix, and returns this one. */
    public ComplexMatrix add(double factor, ComplexMatrix other) {
        for (int i = 0; i < size(); i++) {
            Dense.addMultiple(re[i], factor, other.re[i]);
            Dense.addMultiple(im[i], factor, other.im[i]);
        }
        return this;
    }

    /** The matrix ⟨u_m|this|u_n⟩ of a Hermitian matrix between the rows u of another. */
    public ComplexMatrix between(ComplexMatrix rows) {
        return rows.conjugateTimes(rows.conjugateTimes(this).adjoint());
    }

    private ComplexMatrix conjugateTimes(ComplexMatrix right) {
        boolean hasReal = greatest(right.re) > 0;
        boolean hasImaginary = greatest(right.im) > 0;
        ComplexMatrix product = zero(size());
        for (int i = 0; i < size(); i++) {
            if (hasReal) {
                Dense.addMultiples(product.re[i], 1, re[i], right.re);
                Dense.addMultiples(product.im[i], -1, im[i], right.re);
            }
            if (hasImaginary) {
                Dense.addMultiples(product.re[i], 1, im[i], right.im);
                Dense.addMultiples(product.im[i], 1, re[i], right.im);
            }
        }
        return product;
    }

    private ComplexMatrix adjoint() {
        ComplexMatrix adjoint = zero(size());
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j < size(); j++) {
                adjoint.re[j][i] = re[i][j];
                adjoint.im[j][i] = -im[i][j];
            }
        }
        return adjoint;
    }

    /** The size of the largest entry of a part. */
    public static double greatest(double[][] part) {
        double greatest = 0;
        for (double[] row : part) {
            for (double entry : row) {
                if (Math.abs(entry) > greatest) {
                    greatest = Math.abs(entry);
                }
            }
        }
        return greatest;
    }
}
