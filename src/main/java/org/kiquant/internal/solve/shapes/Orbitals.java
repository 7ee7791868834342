package org.kiquant.internal.solve.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.Dense;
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

    /** @param natural in terms of the site's own levels, which are the rows of a matrix in its basis */
    Orbitals(Basis basis, ComplexMatrix ownLevels, PrincipalVectors natural, Budget budget) {
        this.basis = basis;
        this.budget = budget;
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
            double reach = isCircle() ? basis.size() / 2.0 + 1 : Math.sqrt(2.0 * basis.size()) + BEYOND;
            double step = isCircle() ? 1 : Math.PI / (2 * reach);
            double[] places = places(new Interval(-reach, reach), step);
            double[] weights = Arrays.stream(places)
                    .map(place -> step
                            * Math.pow(
                                    PrincipalVectors.overlaps(weighted, state(angle, place))
                                            .norm(),
                                    2))
                    .toArray();
            return Interval.holding(places, weights, TAIL).widened(step / 2);
        });
    }

    /** Evenly spaced values of a quadrature within a range. Those of a circle are its own, and one apart. */
    double[] places(Interval range, double step) {
        double offset = basis instanceof ChargeBasis circle ? circle.offset() : 0;
        return IntStream.rangeClosed(
                        (int) Math.ceil(range.low() / step + offset), (int) Math.floor(range.high() / step + offset))
                .mapToDouble(k -> k * step - offset)
                .toArray();
    }

    /** Each orbital's wave function at one value of a quadrature. */
    ComplexVector values(double angle, double place) {
        ComplexVector values = PrincipalVectors.overlaps(orbitals, state(angle, place));
        Arrays.setAll(values.im(), k -> -values.im()[k]);
        return values;
    }

    /** The columns of exp(i·(a·x + b·p)) between the orbitals. On a circle, a is a whole number. */
    List<ComplexVector> displacement(double a, double b) {
        return displacements.computeIfAbsent(List.of(Math.round(a / SAME_SLOPE), Math.round(b / SAME_SLOPE)), key -> {
            budget.spend(4.0 * basis.size() * basis.size() * (count() + 4));
            budget.hold(16.0 * displacements.size() * count() * count());
            ComplexMatrix cos = basis.wave(a, b, false);
            ComplexMatrix sin = basis.wave(a, b, true);
            List<ComplexVector> conjugateRows = new ArrayList<>();
            for (int i = 0; i < basis.size(); i++) {
                ComplexVector row = new ComplexVector(cos.re()[i], Dense.scaled(-1, cos.im()[i]));
                Dense.addMultiple(row.re(), -1, sin.im()[i]);
                Dense.addMultiple(row.im(), -1, sin.re()[i]);
                conjugateRows.add(row);
            }
            return orbitals.stream()
                    .map(orbital ->
                            PrincipalVectors.overlaps(orbitals, PrincipalVectors.overlaps(conjugateRows, orbital)))
                    .toList();
        });
    }

    /** The eigenstate of a quadrature, in the basis. */
    private ComplexVector state(double angle, double place) {
        return basis instanceof ChargeBasis circle ? chargeState(circle, place) : hermite(angle, place);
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

    /** ⟨n|u⟩ = e^(inθ)·hₙ(u), with the Gaussian kept as a logarithm, since it would underflow alone. */
    private ComplexVector hermite(double angle, double place) {
        ComplexVector state = ComplexVector.zero(basis.size(), true);
        double logScale = -place * place / 2 - Math.log(Math.PI) / 4;
        double before = 0;
        double value = 1;
        for (int n = 0; n < state.size(); n++) {
            double size = value * Math.exp(logScale);
            state.set(n, size * Math.cos(n * angle), size * Math.sin(n * angle));
            double next = (Math.sqrt(2) * place * value - Math.sqrt(n) * before) / Math.sqrt(n + 1.0);
            int down = Math.getExponent(next) > RESCALE ? RESCALE : 0;
            before = Math.scalb(value, -down);
            value = Math.scalb(next, -down);
            logScale += down * Math.log(2);
        }
        return state;
    }
}
