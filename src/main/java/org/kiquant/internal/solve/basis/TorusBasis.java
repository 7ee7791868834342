package org.kiquant.internal.solve.basis;

import org.kiquant.internal.math.numeric.ComplexMatrix;

/**
 * The Landau levels of two periodic phases in a magnetic field, each with all states of the {@link GuidingCentre}.
 * Charges and the kinetic energy act on the cyclotron oscillator alone. A cosine of the phases acts on both, and its
 * slopes on the oscillator tell those on the centre, so the two phases take one site. A matrix costs size².
 */
public record TorusBasis(OscillatorBasis cyclotron, GuidingCentre centre) implements Basis {

    /** A smaller entry of a clock or a shift is the rounding of a zero, and would cost products their sparsity. */
    private static final double ROUNDING = 1e-14;

    @Override
    public int size() {
        return cyclotron.size() * centre.p();
    }

    /** Whole Landau levels, and one of each parity or more. */
    @Override
    public int edge() {
        return Math.max(2, cyclotron.size() / 8) * centre.p();
    }

    @Override
    public ComplexMatrix linear(double a, double b) {
        return addProduct(ComplexMatrix.zero(size()), 1, cyclotron.linear(a, b), ComplexMatrix.identity(centre.p()));
    }

    @Override
    public ComplexMatrix quadratic(double xx, double xp, double pp) {
        ComplexMatrix own = cyclotron.quadratic(xx, xp, pp);
        return addProduct(ComplexMatrix.zero(size()), 1, own, ComplexMatrix.identity(centre.p()));
    }

    /** By the addition theorems. The slopes must be those of a whole combination of the phases. */
    @Override
    public ComplexMatrix wave(double a, double b, boolean sine) {
        ComplexMatrix sum = ComplexMatrix.zero(size());
        addProduct(sum, 1, cyclotron.wave(a, b, sine), centre.wave(a, b, false));
        return addProduct(sum, sine ? 1 : -1, cyclotron.wave(a, b, !sine), centre.wave(a, b, true));
    }

    /** Adds a multiple of a Kronecker product to a sum, and returns that. */
    private static ComplexMatrix addProduct(ComplexMatrix sum, int sign, ComplexMatrix outer, ComplexMatrix inner) {
        int block = inner.size();
        for (int i = 0; i < block; i++) {
            for (int j = 0; j < block; j++) {
                double re = Math.abs(inner.re()[i][j]) < ROUNDING ? 0 : sign * inner.re()[i][j];
                double im = Math.abs(inner.im()[i][j]) < ROUNDING ? 0 : sign * inner.im()[i][j];
                for (int m = 0; (re != 0 || im != 0) && m < outer.size(); m++) {
                    for (int n = 0; n < outer.size(); n++) {
                        sum.re()[m * block + i][n * block + j] += outer.re()[m][n] * re - outer.im()[m][n] * im;
                        sum.im()[m * block + i][n * block + j] += outer.re()[m][n] * im + outer.im()[m][n] * re;
                    }
                }
            }
        }
        return sum;
    }
}
