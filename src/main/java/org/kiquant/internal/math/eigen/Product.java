package org.kiquant.internal.math.eigen;

/** A real multiple of a product of Hermitian operators, each on a site of its own. */
public record Product(double coefficient, int[] sites, SiteOperator[] factors) implements Term {
    /** Each factor is real or imaginary, and an even number imaginary. */
    @Override
    public boolean isReal() {
        int imaginary = 0;
        for (SiteOperator factor : factors) {
            if (factor.hasImaginary() && factor.hasReal()) {
                return false;
            }
            imaginary += factor.hasImaginary() ? 1 : 0;
        }
        return imaginary % 2 == 0;
    }

    @Override
    public double diagonal(short[] levels) {
        double product = coefficient;
        for (int k = 0; k < sites.length && product != 0; k++) {
            product *= factors[k].diagonal(levels[sites[k]]);
        }
        return product;
    }

    @Override
    public int levels(int k) {
        return factors[k].size();
    }
}
