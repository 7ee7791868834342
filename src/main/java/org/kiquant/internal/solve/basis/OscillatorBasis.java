package org.kiquant.internal.solve.basis;

import org.kiquant.internal.math.numeric.ComplexMatrix;

/**
 * The lowest states of an oscillator with x = length·(a + a†)/√2. They fill an ellipse in phase space, so a length that
 * is fitted to the wanted ranges of x and p does as well as a grid. Every element is exact, and a matrix costs size². A
 * cosine is a sum of two displacement operators (Cahill and Glauber, Phys. Rev. 177, 1857), whose Laguerre polynomials
 * are taken by their recurrence with the factorials folded in, which would overflow alone.
 */
public record OscillatorBasis(int size, double length) implements Basis {
    /** A smaller element is taken as zero, which products then skip. */
    private static final double NEGLIGIBLE = 1e-30;

    /** A form that differs by less than this from the oscillator's own is that one, and so diagonal. */
    private static final double ROUNDING = 1e-12;

    @Override
    public ComplexMatrix linear(double a, double b) {
        ComplexMatrix matrix = ComplexMatrix.zero(size);
        for (int n = 1; n < size; n++) {
            matrix.setHermitian(n, n - 1, a * length * Math.sqrt(n / 2.0), b / length * Math.sqrt(n / 2.0));
        }
        return matrix;
    }

    @Override
    public ComplexMatrix quadratic(double xx, double xp, double pp) {
        double spring = xx * length * length;
        double mass = pp / (length * length);
        ComplexMatrix matrix = ComplexMatrix.zero(size);
        for (int n = 0; n < size; n++) {
            matrix.re()[n][n] = (spring + mass) * (2 * n + 1) / 4;
            if (n >= 2 && Math.hypot(spring - mass, xp) > ROUNDING * mass) {
                double ladder = Math.sqrt(n * (n - 1.0));
                matrix.setHermitian(n, n - 2, (spring - mass) * ladder / 4, xp * ladder / 2);
            }
        }
        return matrix;
    }

    /** With γ = a·length + ib/length and y = |γ|²/2, ⟨n+k|exp|n⟩ = (iγ/√2)ᵏ·√(n!/(n+k)!)·e^(−y/2)·Lₙᵏ(y). */
    @Override
    public ComplexMatrix wave(double a, double b, boolean sine) {
        double gamma = Math.hypot(a * length, b / length);
        double y = gamma * gamma / 2;
        ComplexMatrix matrix = ComplexMatrix.zero(size);
        double phaseRe = 1;
        double phaseIm = 0;
        double logFirst = -y / 2;
        // Without a slope, γ has no phase and only the diagonal is left.
        for (int k = 0; k < (gamma > 0 ? size : 1); k++) {
            if ((k % 2 == 1) == sine) {
                double before = 0;
                double value = Math.exp(logFirst) * (k % 4 < 2 ? 1 : -1);
                for (int n = 0; n + k < size; n++) {
                    double kept = Math.abs(value) < NEGLIGIBLE ? 0 : value;
                    matrix.setHermitian(n + k, n, kept * phaseRe, kept * phaseIm);
                    double next = ((2 * n + 1 + k - y) * value - Math.sqrt((double) n * (n + k)) * before)
                            / Math.sqrt((n + 1.0) * (n + 1 + k));
                    before = value;
                    value = next;
                }
            }
            logFirst += Math.log(y / (k + 1)) / 2;
            double turnedRe = (phaseRe * a * length - phaseIm * b / length) / gamma;
            phaseIm = (phaseRe * b / length + phaseIm * a * length) / gamma;
            phaseRe = turnedRe;
        }
        return matrix;
    }
}
