package org.kiquant.internal.solve.basis;

import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.math.numeric.Constants;

/**
 * The centre (X, Y) of a cyclotron orbit on a torus with p/q flux quanta a cell. There [X, Y] = 2πi·q/p, so e^(iX) and
 * e^(iY) are clock and shift matrices of size p. Their p-th powers are numbers, and are the magnetic translations by q
 * cells (Zak, Phys. Rev. 134, A1602). The two phases are X + length·x and Y − length·p, where x and p are the
 * cyclotron oscillator's.
 *
 * @param length the magnetic length, in radians
 * @param firstTwist t for the translation e^(−2πit) of the first phase by q cells, which is q times its offset charge
 * @param secondTwist the same for the second phase
 */
public record GuidingCentre(int p, int q, double length, double firstTwist, double secondTwist) {

    /** A slope this near to a whole number is that number. */
    private static final double ROUNDING = 1e-6;

    /** The cosine, or the sine, of the centre's part in the sum of phases whose cyclotron part is a·x + b·p. */
    ComplexMatrix wave(double a, double b, boolean sine) {
        long first = whole(a / length);
        long second = whole(-b / length);
        ComplexMatrix matrix = ComplexMatrix.zero(p);
        for (int from = 0; from < p; from++) {
            int to = Math.floorMod(from - second, p);
            double turns = first * (secondTwist + q * (from - second / 2.0)) - second * firstTwist;
            double angle = Constants.TWO_PI * Math.IEEEremainder(turns / p, 1) - (sine ? Math.PI / 2 : 0);
            matrix.re()[to][from] += Math.cos(angle) / 2;
            matrix.im()[to][from] += Math.sin(angle) / 2;
            matrix.re()[from][to] += Math.cos(angle) / 2;
            matrix.im()[from][to] -= Math.sin(angle) / 2;
        }
        return matrix;
    }

    private static long whole(double slope) {
        if (Math.abs(slope - Math.rint(slope)) > ROUNDING) {
            throw new IllegalArgumentException("A wave of slope " + slope + " is no operator on a torus");
        }
        return Math.round(slope);
    }
}
