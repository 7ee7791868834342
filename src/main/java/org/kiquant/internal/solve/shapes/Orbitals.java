package org.kiquant.internal.solve.shapes;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.solve.basis.Basis;
import org.kiquant.internal.solve.basis.ChargeBasis;
import org.kiquant.internal.solve.basis.OscillatorBasis;

/**
 * The few states of one site that a level is made of: its natural orbitals. The site's quadrature at an angle θ is
 * X·cos θ + P·sin θ, with X = x/{@link #length} and P = p·length. A circle has only that at a right angle.
 */
final class Orbitals {
    static final double MOMENTUM = Math.PI / 2;

    /** The weight left outside each end of a range. An amplitude there is below the error of a converged level. */
    private static final double TAIL = 1e-9;

    /** The highest state of an oscillator basis has fallen to nothing this far beyond its turning point. */
    private static final double BEYOND = 4;

    /** Slopes that agree to this are the same but for rounding. */
    private static final double SAME_SLOPE = 1e-11;

    /** The recurrence of the Hermite functions is scaled down by 2 to this power, long before it would overflow. */
    private static final int RESCALE = 500;

    private final Basis basis;
    private final Budget budget;
    private final List<ComplexVector> orbitals;
    private final List<ComplexVector> weighted;
    private final Map<Double, Interval> ranges = new HashMap<>();
    private final Map<List<Long>, List<ComplexVector>> displacements = new HashMap<>();

    /** A grid on which the product of two states and a wave between them sums to its integral, and its states. */
    private final double[] nodes;

    private final double step;
    private final List<ComplexVector> nodeStates;

    /** The orbitals at the nodes of the last quadrature that was displaced. The next is mostly the same. */
    private List<ComplexVector> lastFunctions = List.of();

    private double lastAngle = Double.NaN;

    /** @param natural in terms of the site's own levels, which are the rows of a matrix in its basis */
    Orbitals(Basis basis, ComplexMatrix ownLevels, PrincipalVectors natural, Budget budget) {
        this.basis = basis;
        this.budget = budget;
        double reach = isCircle() ? basis.size() / 2.0 + 1 : Math.sqrt(2.0 * basis.size()) + BEYOND;
        step = isCircle() ? 1 : Math.PI / (2 * reach);
        nodes = places(new Interval(-reach, reach), step);
        nodeStates = states(nodes);
        List<ComplexVector> levels = IntStream.range(0, ownLevels.size())
                .mapToObj(k -> new ComplexVector(ownLevels.re()[k], ownLevels.im()[k]))
                .toList();
        orbitals = natural.vectors().stream()
                .map(each -> ComplexVector.combination(levels, each))
                .toList();
        weighted = natural.roots().stream()
                .map(each -> ComplexVector.combination(levels, each))
                .toList();
    }

    int count() {
        return orbitals.size();
    }

    boolean isCircle() {
        return basis instanceof ChargeBasis;
    }

    double length() {
        return basis instanceof OscillatorBasis oscillator ? oscillator.length() : 1;
    }

    /** Where the level has all but a negligible part of its weight, along a quadrature. */
    Interval range(double angle) {
        return ranges.computeIfAbsent(angle, key -> {
            double[] weights = new double[nodes.length];
            for (ComplexVector function : functions(weighted, angle, nodeStates)) {
                Arrays.setAll(weights, k -> weights[k] + step * function.weight(k));
            }
            return Interval.holding(nodes, weights, TAIL).widened(step / 2);
        });
    }

    /** Evenly spaced values of a quadrature within a range. Those of a circle are its own, and one apart. */
    double[] places(Interval range, double spacing) {
        double offset = basis instanceof ChargeBasis circle ? circle.offset() : 0;
        return IntStream.rangeClosed((int) Math.ceil(range.low() / spacing + offset), (int)
                        Math.floor(range.high() / spacing + offset))
                .mapToDouble(k -> k * spacing - offset)
                .toArray();
    }

    /** For each of some values of a quadrature, the orbitals' wave functions there. */
    List<ComplexVector> values(double angle, double[] places) {
        List<ComplexVector> functions = functions(orbitals, angle, states(places));
        return IntStream.range(0, places.length)
                .mapToObj(k -> new ComplexVector(
                        functions.stream().mapToDouble(each -> each.re()[k]).toArray(),
                        functions.stream().mapToDouble(each -> each.im()[k]).toArray()))
                .toList();
    }

    /** The columns of exp(i·(a·x + b·p)) between the orbitals. On a circle, a is a whole number. */
    List<ComplexVector> displacement(double a, double b) {
        return displacements.computeIfAbsent(List.of(Math.round(a / SAME_SLOPE), Math.round(b / SAME_SLOPE)), key -> {
            budget.hold(16.0 * displacements.size() * count() * count());
            budget.spend(4.0 * nodes.length * count() * count());
            // On a line it is a wave along one quadrature. On a circle it also moves the momenta on by a.
            double angle = isCircle() || a == 0 ? MOMENTUM : Math.atan(b / (a * length() * length()));
            double slope = isCircle() ? b : a * length() * Math.cos(angle) + b / length() * Math.sin(angle);
            int shift = isCircle() ? (int) Math.round(a) : 0;
            if (!(Math.abs(angle - lastAngle) < SAME_SLOPE)) {
                lastAngle = angle;
                lastFunctions = functions(orbitals, angle, nodeStates);
            }
            ComplexVector wave = FourierSeries.turns(slope, nodes, slope * shift / 2);
            wave.scale(step);
            return lastFunctions.stream()
                    .map(function -> ComplexVector.overlaps(lastFunctions, product(function, wave, shift)))
                    .toList();
        });
    }

    /** The wave functions of some vectors along a quadrature, at the places of some {@link #states}. */
    private List<ComplexVector> functions(List<ComplexVector> vectors, double angle, List<ComplexVector> states) {
        budget.spend(4.0 * vectors.size() * states.size() * basis.size());
        double[] quanta = IntStream.range(0, basis.size()).asDoubleStream().toArray();
        ComplexVector turn = FourierSeries.turns(isCircle() ? 0 : -angle, quanta, 0);
        return vectors.stream()
                .map(vector -> ComplexVector.overlaps(states, product(vector, turn, 0)))
                .toList();
    }

    /** The products of two vectors' entries, moved on by some places. */
    private static ComplexVector product(ComplexVector one, ComplexVector other, int shift) {
        ComplexVector product = ComplexVector.zero(one.size(), true);
        for (int k = Math.max(0, -shift); k < Math.min(one.size(), one.size() - shift); k++) {
            product.set(
                    k + shift,
                    one.re()[k] * other.re()[k] - one.im()[k] * other.im()[k],
                    one.re()[k] * other.im()[k] + one.im()[k] * other.re()[k]);
        }
        return product;
    }

    /** The eigenstates of an oscillator's X, or of a circle's momentum, in the basis. */
    private List<ComplexVector> states(double[] places) {
        budget.hold(16.0 * places.length * basis.size());
        return Arrays.stream(places)
                .mapToObj(place -> basis instanceof ChargeBasis circle ? chargeState(circle, place) : hermite(place))
                .toList();
    }

    /** See {@link ChargeBasis} for the order, and for the cosines and sines that it takes without an offset. */
    private static ComplexVector chargeState(ChargeBasis circle, double momentum) {
        ComplexVector state = ComplexVector.zero(circle.size(), true);
        int n = (int) Math.round(momentum + circle.offset());
        if (Math.abs(n) > circle.cutoff()) {
            return state;
        }
        if (n == 0 || circle.offset() != 0) {
            state.set(n > 0 ? 2 * n - 1 : -2 * n, 1, 0);
        } else {
            state.set(2 * Math.abs(n) - 1, Math.sqrt(0.5), 0);
            state.set(2 * Math.abs(n), 0, Math.copySign(Math.sqrt(0.5), n));
        }
        return state;
    }

    /** The Hermite functions, with the Gaussian kept as a logarithm, since it would underflow alone. */
    private ComplexVector hermite(double place) {
        ComplexVector state = ComplexVector.zero(basis.size(), true);
        double logScale = -place * place / 2 - Math.log(Math.PI) / 4;
        double before = 0;
        double value = 1;
        for (int n = 0; n < state.size(); n++) {
            state.set(n, value * Math.exp(logScale), 0);
            double next = (Math.sqrt(2) * place * value - Math.sqrt(n) * before) / Math.sqrt(n + 1.0);
            int down = Math.getExponent(next) > RESCALE ? RESCALE : 0;
            before = Math.scalb(value, -down);
            value = Math.scalb(next, -down);
            logScale += down * Math.log(2);
        }
        return state;
    }
}
