package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.kiquant.internal.math.eigen.SiteOperator;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.solve.basis.OscillatorBasis;

/**
 * A ladder of levels in a cell: one linear mode, or all of a nonlinear cell. Each terminal's state, less its mean, is a
 * sum of a few operators on the cell's sites.
 *
 * @param weights for each terminal, its multiple of each operator
 * @param inexact whether the levels or the operators fall short, so that a figure which leans on them is not sure
 */
record CellSite(double[] energies, List<SiteOperator> operators, double[][] weights, boolean inexact) {
    /** The figures need two quanta in a mode; the rest are for the virtual states that dress them. */
    static final int OSCILLATOR_LEVELS = 12;

    private static final List<SiteOperator> QUADRATURES = List.of(quadrature(1, 0), quadrature(0, 1));

    /** An operator, or a part of one, below this many quanta is rounding. */
    private static final double ROUNDING = 1e-10;

    /** An oscillator, in which each terminal is a·X + b·P. Its phase is turned so that the largest needs X alone. */
    static CellSite oscillator(double hertz, List<double[]> quadratures, boolean inexact) {
        double turn = quadratures.stream()
                .max(Comparator.comparingDouble(pair -> Math.hypot(pair[0], pair[1])))
                .map(pair -> Math.atan2(pair[1], pair[0]))
                .orElse(0.0);
        double[][] weights = new double[quadratures.size()][];
        for (int t = 0; t < weights.length; t++) {
            double[] pair = quadratures.get(t);
            double across = pair[1] * Math.cos(turn) - pair[0] * Math.sin(turn);
            weights[t] = new double[] {
                pair[0] * Math.cos(turn) + pair[1] * Math.sin(turn), Math.abs(across) < ROUNDING ? 0 : across
            };
        }
        return new CellSite(rungs(hertz), QUADRATURES, weights, inexact);
    }

    boolean isOscillator() {
        return operators.equals(QUADRATURES);
    }

    /** The oscillator at another frequency. */
    CellSite oscillatingAt(double hertz) {
        return new CellSite(rungs(hertz), operators, weights, inexact);
    }

    private static double[] rungs(double hertz) {
        double[] energies = new double[OSCILLATOR_LEVELS];
        Arrays.setAll(energies, n -> n * hertz);
        return energies;
    }

    /** From each terminal's matrix, which it overwrites. The operators are a basis for those, by Gram and Schmidt. */
    static CellSite of(double[] energies, List<ComplexMatrix> terminals, boolean inexact) {
        List<ComplexMatrix> basis = new ArrayList<>();
        double[][] weights = new double[terminals.size()][terminals.size()];
        for (int t = 0; t < weights.length; t++) {
            ComplexMatrix rest = terminals.get(t);
            for (int k = rest.size() - 1; k >= 0; k--) {
                rest.re()[k][k] -= rest.re()[0][0];
            }
            for (int b = 0; b < basis.size(); b++) {
                weights[t][b] = dot(basis.get(b), rest) / dot(basis.get(b), basis.get(b));
                rest.add(-weights[t][b], basis.get(b));
            }
            if (dot(rest, rest) > ROUNDING * ROUNDING) {
                weights[t][basis.size()] = 1;
                basis.add(rest);
            }
        }
        return new CellSite(energies, basis.stream().map(SiteOperator::new).toList(), weights, inexact);
    }

    private static double dot(ComplexMatrix first, ComplexMatrix second) {
        double sum = 0;
        for (int i = 0; i < first.size(); i++) {
            sum += Dense.dot(first.re()[i], second.re()[i]) + Dense.dot(first.im()[i], second.im()[i]);
        }
        return sum;
    }

    private static SiteOperator quadrature(double x, double p) {
        return new SiteOperator(new OscillatorBasis(OSCILLATOR_LEVELS, 1).linear(x, p));
    }
}
