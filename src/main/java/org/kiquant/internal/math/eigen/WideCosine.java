package org.kiquant.internal.math.eigen;

/**
 * A multiple of cos(phase + Σφ), with one φ on each site: half of the product e^(i·phase)·Π exp(iφ), plus its adjoint.
 * As {@link Product}s of Hermitian factors it would take 2ⁿ terms for n sites.
 */
public record WideCosine(double coefficient, double phase, int[] sites, Displacement[] factors) implements Term {
    /** A smaller sine of the phase is the rounding of a multiple of π. */
    static final double ROUNDING = 1e-13;

    /** Either each φ is real, as a position is, or each is imaginary, as a momentum is, and the cosine is even. */
    @Override
    public boolean isReal() {
        boolean real = true;
        boolean imaginary = Math.abs(Math.sin(phase)) < ROUNDING;
        for (Displacement factor : factors) {
            if (factor.cosine().hasImaginary()) {
                return false;
            }
            real &= !factor.sine().hasImaginary();
            imaginary &= !factor.sine().hasReal();
        }
        return real || imaginary;
    }

    @Override
    public double diagonal(short[] levels) {
        double re = Math.cos(phase);
        double im = Math.sin(phase);
        for (int k = 0; k < sites.length; k++) {
            double cos = factors[k].cosine().diagonal(levels[sites[k]]);
            double sin = factors[k].sine().diagonal(levels[sites[k]]);
            double next = re * cos - im * sin;
            im = re * sin + im * cos;
            re = next;
        }
        return coefficient * re;
    }

    @Override
    public int levels(int k) {
        return factors[k].cosine().size();
    }
}
