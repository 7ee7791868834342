package org.kiquant.internal.solve.arrays;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The amplitude E_S with which one junction of an array slips by a whole turn: its ground band is −E_S·cos 2πn_g. Alone
 * it has half of a transmon's charge dispersion (Koch et al., Phys. Rev. A 76, 042319), here with the next term of
 * the asymptotic series of Mathieu's equation. In a short array the other junctions take up the turn, which lowers the
 * barrier. They count as one softened spring, with the array's phase held at π, and the action and the well's frequency
 * are scaled to that.
 */
final class PhaseSlips {
    /** The integrand is smooth and vanishes at both ends, so that the midpoint rule gives three digits. */
    private static final int POINTS = 24;

    private PhaseSlips() {}

    /** The share is that of the array's phase which lies across this junction, and at most a half. */
    static double amplitudeHz(double josephsonHz, double chargingHz, double share) {
        double s = Math.sqrt(2 * chargingHz / josephsonHz);
        double spring = share / (1 - share) * Math.exp(-s / 2);
        double well = well(spring);
        double action = action(spring) / action(0) / Math.sqrt(1 - share);
        double attempts = Math.sqrt(action * (spring - Math.cos(well)) * (1 - share));
        return 16
                * chargingHz
                * Math.sqrt(2 / Math.PI)
                * Math.pow(s, -1.5)
                * (1 - 7 * s / 32)
                * attempts
                * Math.exp(-4 / s * action);
    }

    /** The least point of cos x + spring·x²/2, by Newton's method. The barrier is at x = 0. */
    private static double well(double spring) {
        double well = Math.PI / (1 + spring);
        for (int round = 0; round < 4; round++) {
            well -= (spring * well - Math.sin(well)) / (spring - Math.cos(well));
        }
        return well;
    }

    /** Up to a factor, ∫√V dx under that barrier. */
    private static double action(double spring) {
        DoubleUnaryOperator energy = x -> Math.cos(x) + spring * x * x / 2;
        double well = well(spring);
        return well
                * IntStream.range(0, POINTS)
                        .mapToDouble(k ->
                                Math.sqrt(energy.applyAsDouble(well * (k + 0.5) / POINTS) - energy.applyAsDouble(well)))
                        .sum();
    }
}
