package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kiquant.internal.math.eigen.SiteOperator;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.HermitianSpectrum;
import org.kiquant.internal.solve.figures.AccuracyBudget;

/**
 * A site with the term that some oscillators leave when they are folded into it. With c the square of an oscillator's
 * coupling to the operator O, and F its frequency, that is W_mn = −½Σ c·O_mk·O_kn·[1/(F + E_k − E_m) + 1/(F + E_k −
 * E_n)]. The site is diagonalised again with W, among the levels that it has.
 *
 * @param lostShare about how much of O's variance, in the levels that figures are made of, leads beyond those. It is
 *     infinite if W changes the order of the figures' levels
 * @param movedMean the most that an operator's mean has changed by. It is taken out again
 */
record ShiftedLevels(CellSite site, double lostShare, double movedMean) {
    /**
     * The least denominator, as a fraction of F. Only levels far above the figures' come so near to an oscillator, and
     * they need not be right to megahertz.
     */
    private static final double LEAST_GAP = 0.1;

    /** @param top the highest level that a figure is made of */
    static ShiftedLevels of(CellSite bare, SiteOperator operator, double[] strengths, double[] modesHz, int top) {
        double[] before = bare.energies();
        ComplexMatrix term = termOf(before, operator, strengths, modesHz);
        for (int n = 0; n < before.length; n++) {
            term.re()[n][n] += before[n];
        }
        HermitianSpectrum spectrum = HermitianSpectrum.inBlocks(term);
        ComplexMatrix states = ComplexMatrix.zero(before.length);
        double[] energies = new double[before.length];
        double lostShare = 0;
        for (int n = 0; n < before.length; n++) {
            ComplexVector state = spectrum.vectors().get(n);
            energies[n] = spectrum.values()[n] - spectrum.values()[0];
            states.re()[n] = state.re();
            Arrays.setAll(states.im()[n], state::imaginary);
            if (n <= top) {
                double last = operator.square(before.length - 1, n) + operator.square(before.length - 2, n);
                double share = Math.min(QubitCell.MOST_LOST, last / Math.pow(operator.spread(n), 2));
                lostShare =
                        state.weight(n) < AccuracyBudget.PURE ? Double.POSITIVE_INFINITY : Math.max(lostShare, share);
            }
        }
        List<SiteOperator> operators = new ArrayList<>();
        double movedMean = 0;
        for (SiteOperator each : bare.operators()) {
            ComplexMatrix matrix = each.matrix().between(states);
            movedMean = Math.max(movedMean, Math.abs(matrix.re()[0][0]));
            operators.add(new SiteOperator(matrix.add(-matrix.re()[0][0], ComplexMatrix.identity(before.length))));
        }
        return new ShiftedLevels(
                new CellSite(energies, operators, bare.weights(), bare.inexact()), lostShare, movedMean);
    }

    private static ComplexMatrix termOf(
            double[] energies, SiteOperator operator, double[] strengths, double[] modesHz) {
        double[][] re = operator.matrix().re();
        double[][] im = operator.matrix().im();
        ComplexMatrix term = ComplexMatrix.zero(energies.length);
        for (int n = 0; n < energies.length; n++) {
            for (int k = 0; k < energies.length; k++) {
                double factor = 0;
                for (int h = 0; h < modesHz.length && operator.square(k, n) > 0; h++) {
                    factor -=
                            strengths[h] / Math.max(modesHz[h] + energies[k] - energies[n], LEAST_GAP * modesHz[h]) / 2;
                }
                for (int m = 0; m < energies.length && factor != 0; m++) {
                    double real = factor * (re[m][k] * re[k][n] - im[m][k] * im[k][n]);
                    double imaginary = factor * (re[m][k] * im[k][n] + im[m][k] * re[k][n]);
                    term.re()[m][n] += real;
                    term.re()[n][m] += real;
                    term.im()[m][n] += imaginary;
                    term.im()[n][m] -= imaginary;
                }
            }
        }
        return term;
    }
}
