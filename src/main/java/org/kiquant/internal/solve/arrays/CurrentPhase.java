package org.kiquant.internal.solve.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kiquant.internal.math.numeric.Dense;

/**
 * The current through a link or an array against its mean phase, in the ground state of the array's own modes: the
 * slope of its energy, I = c₁θ + c₃θ³ + c₅θ⁵ + c₇θ⁷ in hertz.
 *
 * <p>A link has c_n = ±Ẽ·V_n/n!, with the signs of a sine. Each V_n is a series in g = σ²/(1 − p), where p is the
 * link's share of the collective phase, and Ẽ and σ² are those of {@link OwnModes}. Up to g² the series is exact for
 * equal junctions, from the energy −cos θ + s(1 − p)√cos θ − s²(1 − p)(1 − 2p)·tan²θ/36 in units of E_J, with s² =
 * 2E_C/E_J. The further terms are those of one junction under a steady current, which is the limit p = 0, by
 * Rayleigh–Schrödinger perturbation theory. They are taken to fall with p as the second term does.
 */
record CurrentPhase(double[] coefficients) {
    /** A spring and the harmonics of one cosine: ½Kφ² − Σ E_m·cos(mφ/turns). */
    record Fit(double stiffnessHz, List<Double> harmonicsHz) {}

    /** For V₁ to V₇, the coefficients of g to g⁵ in an endless array. The last only tells the error. */
    private static final double[][] ENDLESS = {
        {0, -1.0 / 18, -43.0 / 1152, -13799.0 / 518400, -1514471.0 / 66355200},
        {3.0 / 4, 91.0 / 144, 1553.0 / 2304, 1735429.0 / 2073600, 50769641.0 / 44236800},
        {-15.0 / 8, -2311.0 / 288, -29579.0 / 1536, -56328409.0 / 1382400, -22228312829.0 / 265420800},
        {567.0 / 16, 132079.0 / 576, 8279767.0 / 9216, 7896054307.0 / 2764800, 13116943386631.0 / 1592524800}
    };

    /** Those of g² in an array of two, which is a single cosine again. */
    private static final double[] PAIR = {0, 3.0 / 64, -15.0 / 128, 567.0 / 256};

    private static final double[] SINE = {1, -1.0 / 6, 1.0 / 120, -1.0 / 5040};

    static CurrentPhase ofLink(double softenedHz, double g, double p) {
        double[] coefficients = new double[SINE.length];
        for (int n = 0; n < SINE.length; n++) {
            double sum = ENDLESS[n][0] * g + 4 * p * PAIR[n] * g * g;
            for (int order = 2; order < ENDLESS[n].length; order++) {
                sum += ENDLESS[n][order - 1] * Math.pow(g, order) * Math.pow(1 - 2 * p, order - 1);
            }
            coefficients[n] = softenedHz * SINE[n] * (1 + (1 - p) * sum);
        }
        return new CurrentPhase(coefficients);
    }

    /**
     * How far each of a link's coefficients may be off.
     *
     * @param unevenness how far the array is from one of equal junctions with one frequency, as a fraction
     * @param lag the fraction of their effect that the modes miss, since they do not follow the phase at once
     */
    static CurrentPhase doubtOfLink(double softenedHz, double g, double p, double unevenness, double lag) {
        double[] coefficients = new double[SINE.length];
        for (int n = 0; n < SINE.length; n++) {
            double[] terms = new double[ENDLESS[n].length];
            double[] endless = ENDLESS[n];
            Arrays.setAll(terms, k -> Math.abs(endless[k]) * Math.pow(g, k + 1));
            double tail = terms[4] / (1 - Math.min(0.9, terms[4] / terms[3]));
            double sum =
                    tail + p * (p * terms[2] + terms[3]) + (unevenness + (n > 0 ? lag : 0)) * (terms[0] + terms[1]);
            coefficients[n] = softenedHz * Math.abs(SINE[n]) * sum;
        }
        return new CurrentPhase(coefficients);
    }

    /** Links in series carry one current, and their phases add. */
    static CurrentPhase inSeries(List<CurrentPhase> links) {
        double[] sum = new double[SINE.length];
        links.forEach(link -> Dense.addMultiple(sum, 1, reverted(link.coefficients)));
        return new CurrentPhase(reverted(sum));
    }

    double stiffnessHz() {
        return coefficients[0];
    }

    /** This and a multiple of a link's small change, where the link has a share of the phase. */
    CurrentPhase plus(double factor, CurrentPhase change, double share) {
        double[] sum = coefficients.clone();
        Arrays.setAll(sum, n -> sum[n] + factor * change.coefficients[n] * Math.pow(share, 2 * n + 2));
        return new CurrentPhase(sum);
    }

    /** The spring and the three harmonics that have these four coefficients, by Lagrange's interpolation. */
    Fit fit(int turns) {
        double stiffness = coefficients[0];
        List<Double> harmonics = new ArrayList<>();
        double[] squares = IntStream.rangeClosed(1, 3)
                .mapToDouble(m -> Math.pow((double) m / turns, 2))
                .toArray();
        for (int m = 0; m < squares.length; m++) {
            double own = squares[m];
            double one = squares[(m + 1) % 3];
            double other = squares[(m + 2) % 3];
            double quartic = (coefficients[3] / SINE[3]
                            - (one + other) * coefficients[2] / SINE[2]
                            + one * other * coefficients[1] / SINE[1])
                    / ((own - one) * (own - other));
            harmonics.add(quartic / (own * own));
            stiffness -= quartic / own;
        }
        return new Fit(stiffness, List.copyOf(harmonics));
    }

    /** The size of the fit's c₉, which it does not choose. */
    double ninthOf(int turns) {
        List<Double> harmonics = fit(turns).harmonicsHz;
        double sum = IntStream.range(0, harmonics.size())
                .mapToDouble(m -> harmonics.get(m) * Math.pow((m + 1.0) / turns, 10))
                .sum();
        return Math.abs(sum * SINE[3] / (8 * 9));
    }

    /** The inverse function of an odd series. */
    private static double[] reverted(double[] series) {
        double a = series[0];
        double b = series[1] / a;
        double c = series[2] / a;
        double d = series[3] / a;
        return new double[] {
            1 / a,
            -b / Math.pow(a, 3),
            (3 * b * b - c) / Math.pow(a, 5),
            (8 * b * c - d - 12 * b * b * b) / Math.pow(a, 7)
        };
    }
}
