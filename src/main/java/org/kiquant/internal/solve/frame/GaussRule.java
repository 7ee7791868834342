package org.kiquant.internal.solve.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.SymmetricSpectrum;
import org.kiquant.internal.quantize.hamiltonian.Cosine;
import org.kiquant.internal.solve.modes.NormalModes;

/**
 * Replaces many high modes, such as a line's, by a few. The rest of the circuit sees them only through some sums
 * u = Σ w·x, and so only through correlations G(τ) = Σ (w²/2)·e^(−ωτ). The Gauss rule of n nodes in 1/ω keeps the 2n
 * moments Σ w²/ωᵏ, of which the first two are u's variance and its compliance. The nodes are the Ritz values in the
 * Krylov space of 1/ω from each w (Golub and Welsch, Math. Comp. 23, 221). The other combinations of the modes stay in
 * the frame, coupled to nothing.
 */
final class GaussRule {
    /** A mode is high if it lies this many times above the levels. */
    private static final double HIGH = 2.5;

    /** Fewer high modes cost too little to be worth any error. */
    private static final int FEWEST = 4;

    /**
     * The levels may do with one node, but a matrix element of one mode's own parts needs that mode's response. Its two
     * quadratures follow w/ω and w/ω², which a Krylov chain of this length holds.
     */
    private static final int SHORTEST_CHAIN = 3;

    /** A coupling or a new direction below this fraction of its scale is rounding. */
    private static final double ROUNDING = 1e-9;

    /** The error is estimated to third order in G, and taken so many times. */
    private static final double CAUTION = 2;

    /**
     * One sum u, by its slopes along each mode's coupled quadrature.
     *
     * @param forceHz about the greatest force on it
     * @param cosineHz the energy of the cosine whose argument it is in, if there is one
     */
    private record Sum(double[] slopes, double forceHz, double cosineHz) {}

    /** Some modes, as their frequencies and their shares of one sum's variance. */
    private record Bath(double[] hertz, double[] variances) {
        /** ∫G(τ)·e^(−offset·τ)·dτ, with τ in units of 1/2π. */
        double response(double offset) {
            double sum = 0;
            for (int m = 0; m < hertz.length; m++) {
                sum += variances[m] / (hertz[m] + offset);
            }
            return sum;
        }

        /** ∫(G²/2 + G³/6)·dτ, which times E² is a cosine's second order in two and three quanta. */
        double nonlinear() {
            double sum = 0;
            for (int m = 0; m < hertz.length; m++) {
                sum += variances[m] * response(hertz[m]) / 2;
                for (int n = 0; n < hertz.length; n++) {
                    sum += variances[m] * variances[n] * response(hertz[m] + hertz[n]) / 6;
                }
            }
            return sum;
        }
    }

    private final Frame whole;
    private final int[] high;
    private final double[] hertz;

    /** The direction, in each mode's phase plane, of the quadrature that is coupled. */
    private final double[] angles;

    private final List<Sum> sums = new ArrayList<>();
    private final List<double[]> krylov = new ArrayList<>();

    /** The nodes, as combinations of the modes, and their frequencies, which rise. */
    private final List<double[]> nodes = new ArrayList<>();

    private double[] nodesHz = new double[0];

    private GaussRule(Frame whole, int[] high) {
        this.whole = whole;
        this.high = high;
        hertz = Arrays.stream(high)
                .mapToDouble(site -> whole.quadratic().get(site, site))
                .toArray();
        angles = new double[high.length];
    }

    /** The rule with the fewest nodes that costs the levels in a window no more than is allowed, if it saves any. */
    static Optional<GaussRule> of(Frame frame, double windowHz, double allowedHz) {
        int[] high = IntStream.range(0, frame.size())
                .filter(site -> frame.sites().get(site).domain() == Site.Domain.LINE
                        && !frame.sites().get(site).nonlinear())
                .filter(site -> frame.quadratic().get(site, site) > HIGH * windowHz)
                .toArray();
        GaussRule rule = new GaussRule(frame, high);
        return high.length >= FEWEST && rule.findSums() && rule.findNodes(windowHz, allowedHz)
                ? Optional.of(rule)
                : Optional.empty();
    }

    /** How far the rule may move a level. It holds only below the high modes. */
    double errorHz(double levelHz) {
        return Math.pow(
                sums.stream()
                        .mapToDouble(sum -> Math.sqrt(errorHz(sum, levelHz)))
                        .sum(),
                2);
    }

    /** The first of the high modes' sites become the nodes, and the others the rest. */
    Frame frame(NormalModes modes) {
        List<double[]> rows = new ArrayList<>(nodes);
        for (int m = 0; rows.size() < high.length; m++) {
            double[] unit = new double[high.length];
            unit[m] = 1;
            orthonormalised(unit, rows, 0.5 / high.length).ifPresent(rows::add);
        }
        int size = whole.size();
        DMatrixRMaj map = CommonOps_DDRM.identity(2 * size);
        for (int m = 0; m < high.length; m++) {
            for (int k = 0; k < high.length; k++) {
                double cos = rows.get(k)[m] * Math.cos(angles[m]);
                double sin = rows.get(k)[m] * Math.sin(angles[m]);
                map.set(high[m], high[k], cos);
                map.set(size + high[m], high[k], sin);
                map.set(high[m], size + high[k], -sin);
                map.set(size + high[m], size + high[k], cos);
            }
        }
        Frame folded = Frame.of(modes, whole.sites(), whole.centre(), Dense.product(whole.transform(), map));
        int[] axes = whole.axesOf(high);
        for (int k = 0; k < axes.length; k++) {
            boolean node = k % high.length < nodes.size();
            double own = node ? nodesHz[k % high.length] : folded.quadratic().get(axes[k], axes[k]);
            for (int other : node ? axes : IntStream.range(0, 2 * size).toArray()) {
                folded.quadratic().set(axes[k], other, other == axes[k] ? own : 0);
                folded.quadratic().set(other, axes[k], other == axes[k] ? own : 0);
            }
            for (Cosine cosine : node ? List.<Cosine>of() : folded.cosines()) {
                cosine.coefficients()[axes[k]] = 0;
            }
        }
        return folded;
    }

    /** Tells whether the high modes are normal modes, each of which is coupled through one quadrature. */
    private boolean findSums() {
        List<Sum> couplings = new ArrayList<>();
        int[] axes = whole.axesOf(high);
        for (Cosine cosine : whole.cosines()) {
            couplings.add(new Sum(
                    Arrays.stream(axes)
                            .mapToDouble(axis -> cosine.coefficients()[axis])
                            .toArray(),
                    cosine.energyHz(),
                    cosine.energyHz()));
        }
        for (int axis = 0; axis < 2 * whole.size(); axis++) {
            int own = axis;
            double scale =
                    Math.sqrt(whole.stiffness(own) * Arrays.stream(hertz).max().orElseThrow());
            double[] row = Arrays.stream(axes)
                    .mapToDouble(other -> other == own ? 0 : whole.quadratic().get(own, other) / scale)
                    .toArray();
            if (Arrays.binarySearch(high, own % whole.size()) < 0) {
                // A phase, or a charge, swings by some units.
                couplings.add(new Sum(row, Math.PI * scale, 0));
            } else if (length(row) > ROUNDING) {
                return false;
            }
        }
        couplings.removeIf(coupling -> length(coupling.slopes) < ROUNDING);
        for (int m = 0; m < high.length; m++) {
            int x = m;
            int p = high.length + m;
            angles[m] = couplings.stream()
                    .map(Sum::slopes)
                    .max(Comparator.comparingDouble(slopes -> Math.hypot(slopes[x], slopes[p])))
                    .map(slopes -> Math.atan2(slopes[p], slopes[x]))
                    .orElse(0.0);
        }
        for (Sum coupling : couplings) {
            double[] along = new double[high.length];
            double[] across = new double[high.length];
            for (int m = 0; m < high.length; m++) {
                double x = coupling.slopes[m];
                double p = coupling.slopes[high.length + m];
                along[m] = x * Math.cos(angles[m]) + p * Math.sin(angles[m]);
                across[m] = p * Math.cos(angles[m]) - x * Math.sin(angles[m]);
            }
            if (length(across) > ROUNDING) {
                return false;
            }
            sums.add(new Sum(along, coupling.forceHz, coupling.cosineHz));
        }
        return !sums.isEmpty();
    }

    /** Lengthens each sum's Krylov chain in turn, and tells whether the error was met with fewer nodes than modes. */
    private boolean findNodes(double windowHz, double allowedHz) {
        List<double[]> ends = new ArrayList<>();
        for (Sum sum : sums) {
            Optional<double[]> first = orthonormalised(sum.slopes.clone(), krylov, ROUNDING);
            first.ifPresent(krylov::add);
            ends.add(first.orElse(sum.slopes));
        }
        long coupled = IntStream.range(0, high.length)
                .filter(m -> sums.stream().anyMatch(sum -> Math.abs(sum.slopes[m]) > ROUNDING))
                .count();
        for (int length = 1; krylov.size() < coupled; length++) {
            diagonalise();
            boolean enough = errorHz(windowHz) < allowedHz;
            if (enough && length >= SHORTEST_CHAIN) {
                return true;
            }
            int before = krylov.size();
            for (int k = 0; k < ends.size(); k++) {
                int chain = k;
                orthonormalised(overHertz(ends.get(k)), krylov, ROUNDING).ifPresent(next -> {
                    krylov.add(next);
                    ends.set(chain, next);
                });
            }
            if (krylov.size() == before) {
                return enough;
            }
        }
        return false;
    }

    private void diagonalise() {
        DMatrixRMaj basis = Dense.matrix(krylov, high.length);
        DMatrixRMaj images = Dense.matrix(krylov.stream().map(this::overHertz).toList(), high.length);
        SymmetricSpectrum ritz = SymmetricSpectrum.of(Dense.product(basis, Dense.transposed(images)));
        nodes.clear();
        nodesHz = new double[krylov.size()];
        for (int k = nodesHz.length - 1; k >= 0; k--) {
            nodesHz[nodes.size()] = 1 / ritz.values()[k];
            nodes.add(Dense.product(ritz.vectors()[k], basis));
        }
    }

    /** The circuit may give a level's energy to the modes, or take some quanta of its own along with theirs. */
    private double errorHz(Sum sum, double levelHz) {
        if (levelHz >= Arrays.stream(hertz).min().orElseThrow()) {
            return Double.POSITIVE_INFINITY;
        }
        Bath all = new Bath(
                hertz, Arrays.stream(sum.slopes).map(slope -> slope * slope / 2).toArray());
        Bath kept = new Bath(
                nodesHz,
                nodes.stream()
                        .mapToDouble(node -> Math.pow(Dense.dot(node, sum.slopes), 2) / 2)
                        .toArray());
        double quantum = IntStream.range(0, whole.size())
                .filter(site -> whole.sites().get(site).nonlinear())
                .mapToDouble(whole::quantum)
                .max()
                .orElse(0);
        double linear = Math.max(
                Math.abs(all.response(-levelHz) - kept.response(-levelHz)),
                Math.abs(all.response(2 * quantum) - kept.response(2 * quantum)));
        double nonlinear = sum.cosineHz == 0 ? 0 : Math.abs(all.nonlinear() - kept.nonlinear());
        return CAUTION * (sum.forceHz * sum.forceHz * linear + sum.cosineHz * sum.cosineHz * nonlinear);
    }

    private double[] overHertz(double[] vector) {
        return IntStream.range(0, vector.length)
                .mapToDouble(m -> vector[m] / hertz[m])
                .toArray();
    }

    /** What is new in a vector beside some orthonormal ones, if that is more than a least fraction of it. */
    private static Optional<double[]> orthonormalised(double[] vector, List<double[]> known, double least) {
        double before = length(vector);
        for (int pass = 0; pass < 2; pass++) {
            known.forEach(each -> Dense.addMultiple(vector, -Dense.dot(each, vector), each));
        }
        return length(vector) > least * before
                ? Optional.of(Dense.scaled(1 / length(vector), vector))
                : Optional.empty();
    }

    private static double length(double[] vector) {
        return Math.sqrt(Dense.dot(vector, vector));
    }
}
