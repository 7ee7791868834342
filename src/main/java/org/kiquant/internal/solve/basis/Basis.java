package org.kiquant.internal.solve.basis;

import org.kiquant.internal.math.numeric.ComplexMatrix;

/** A finite basis for one canonical pair, in which the last states are the least important. */
public sealed interface Basis permits OscillatorBasis, ChargeBasis, CellBasis, TorusBasis {

    int size();

    /** The number of last states whose weight tells whether the basis is large enough: two of each parity or more. */
    default int edge() {
        return Math.max(4, size() / 6);
    }

    /** a·x + b·p. */
    ComplexMatrix linear(double a, double b);

    /** ½(xx·x² + xp·(xp + px) + pp·p²). */
    ComplexMatrix quadratic(double xx, double xp, double pp);

    /** cos(a·x + b·p), or its sine. */
    ComplexMatrix wave(double a, double b, boolean sine);
}
