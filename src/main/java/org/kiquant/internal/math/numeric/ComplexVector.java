package org.kiquant.internal.math.numeric;

import java.util.Arrays;
import java.util.List;

/** A mutable vector. A real one has an empty imaginary part, and costs no more than an array. Don't mix the two. */
public record ComplexVector(double[] re, double[] im) {
    private static final double[] NONE = new double[0];

    public static ComplexVector zero(int size, boolean complex) {
        return new ComplexVector(new double[size], complex ? new double[size] : NONE);
    }

    public boolean isComplex() {
        return im.length > 0;
    }

    public int size() {
        return re.length;
    }

    public ComplexVector copy() {
        return new ComplexVector(re.clone(), im.clone());
    }

    /** A copy that is filled up with zeros to a size. */
    public ComplexVector padded(int size, boolean complex) {
        return new ComplexVector(Arrays.copyOf(re, size), complex ? Arrays.copyOf(im, size) : NONE);
    }

    public double imaginary(int index) {
        return isComplex() ? im[index] : 0;
    }

    /** Sets an entry; a real vector takes the real part alone. */
    public void set(int index, double real, double imaginary) {
        re[index] = real;
        if (isComplex()) {
            im[index] = imaginary;
        }
    }

    /** A longer vector that has this one's entries at the given places. */
    public ComplexVector scattered(int[] places, int size) {
        ComplexVector whole = zero(size, isComplex());
        for (int k = 0; k < places.length; k++) {
            whole.set(places[k], re[k], imaginary(k));
        }
        return whole;
    }

    /** The squared size of an entry. */
    public double weight(int index) {
        return re[index] * re[index] + imaginary(index) * imaginary(index);
    }

    /** Adds (a + ib) times another vector, from an index on. */
    public void add(double a, double b, ComplexVector other, int from) {
        Dense.addMultiple(re, a, other.re, from);
        if (isComplex()) {
            Dense.addMultiple(re, -b, other.im, from);
            Dense.addMultiple(im, a, other.im, from);
            Dense.addMultiple(im, b, other.re, from);
        }
    }

    /** Re ⟨this|other⟩ over the entries from an index on. */
    public double dotReal(ComplexVector other, int from) {
        return dot(re, other.re, from) + dot(im, other.im, from);
    }

    /** Im ⟨this|other⟩ likewise. */
    public double dotImaginary(ComplexVector other, int from) {
        return isComplex() ? dot(re, other.im, from) - dot(im, other.re, from) : 0;
    }

    /** ⟨bra|ket⟩ for each of some bras, which are real or complex as the ket is. */
    public static ComplexVector overlaps(List<ComplexVector> bras, ComplexVector ket) {
        ComplexVector overlaps = zero(bras.size(), ket.isComplex());
        for (int k = 0; k < bras.size(); k++) {
            overlaps.set(k, bras.get(k).dotReal(ket, 0), bras.get(k).dotImaginary(ket, 0));
        }
        return overlaps;
    }

    public double norm() {
        return Math.sqrt(dotReal(this, 0));
    }

    public void scale(double factor) {
        for (int i = 0; i < re.length; i++) {
            re[i] *= factor;
        }
        for (int i = 0; i < im.length; i++) {
            im[i] *= factor;
        }
    }

    /** The sum of some vectors, each times its weight. */
    public static ComplexVector combination(List<ComplexVector> vectors, ComplexVector weights) {
        ComplexVector sum = zero(vectors.get(0).size(), vectors.get(0).isComplex());
        sum.addCombination(1, vectors, weights);
        return sum;
    }

    /** Adds that sum, times a sign. */
    public void addCombination(double sign, List<ComplexVector> vectors, ComplexVector weights) {
        double[][] real = new double[weights.size()][];
        double[][] imaginary = new double[weights.size()][];
        for (int k = 0; k < real.length; k++) {
            real[k] = vectors.get(k).re;
            imaginary[k] = vectors.get(k).im;
        }
        Dense.addMultiples(re, sign, weights.re, real);
        if (isComplex()) {
            Dense.addMultiples(re, -sign, weights.im, imaginary);
            Dense.addMultiples(im, sign, weights.re, imaginary);
            Dense.addMultiples(im, sign, weights.im, real);
        }
    }

    private static double dot(double[] a, double[] b, int from) {
        return Dense.dot(a, from, b, from, a.length - from);
    }
}
