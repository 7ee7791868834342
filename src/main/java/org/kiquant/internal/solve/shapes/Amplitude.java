package org.kiquant.internal.solve.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.Ranking;
import org.kiquant.internal.solve.frame.Frame;

/**
 * A level's wave function ψ(x) over all positions of the Hamiltonian, of which there are one or two, with p = −i∂/∂x.
 * Each site is written in the eigenstates of one quadrature u, whose partner is v. With x − x₀ = Av + Bu and p − p₀ =
 * Cv + Du, the kernel of that canonical map (Moshinsky and Quesne, J. Math. Phys. 12, 1772) gives, for t = A⁻¹(x − x₀),
 *
 * <pre>ψ(x) = exp(i·p₀·x + ½i·(x − x₀)·Ct) ∫ exp(i·u·t − ½i·u·A⁻¹Bu) ψ(u) du / √det(2πA).</pre>
 *
 * <p>A sum over a grid of u is that integral but for copies of ψ(x), which are kept outside its range. The copies along
 * a circle are the true ones. The quadratures are those that need the fewest terms.
 */
final class Amplitude {
    /** A is singular at no more than two angles of a site, so one of these is well clear of that. */
    private static final double[] ANGLES = {0, Math.PI / 4, Math.PI / 2, 3 * Math.PI / 4};

    private final StateChain state;
    private final Frame frame;

    /** For each link, the angle of v. That of u is a right angle more. */
    private final double[] angles;

    private final DMatrixRMaj inverseA;
    private final DMatrixRMaj chirp;
    private final DMatrixRMaj slopesC;
    private final List<Interval> rangesOfT = new ArrayList<>();

    private Amplitude(StateChain state, Frame frame, double[] angles) {
        this.state = state;
        this.frame = frame;
        this.angles = angles;
        int size = angles.length;
        DMatrixRMaj turn = new DMatrixRMaj(2 * size, 2 * size);
        for (int j = 0; j < size; j++) {
            int site = state.links.get(j).site();
            double length = orbitals(j).length();
            turn.set(site, j, length * Math.cos(angles[j]));
            turn.set(site, size + j, -length * Math.sin(angles[j]));
            turn.set(size + site, j, Math.sin(angles[j]) / length);
            turn.set(size + site, size + j, Math.cos(angles[j]) / length);
        }
        DMatrixRMaj map = Dense.product(frame.transform(), turn);
        inverseA = LinearForms.inverseOf(List.of(Dense.columns(Dense.block(map, 0, size, 0, size))));
        chirp = Dense.product(inverseA, Dense.block(map, 0, size, size, 2 * size));
        slopesC = Dense.block(map, size, 2 * size, 0, size);
        for (int j = 0; j < size; j++) {
            Interval range = new Interval(-Math.PI, Math.PI);
            if (!orbitals(j).isCircle()) {
                range = orbitals(j).range(angles[j]);
                for (int other = 0; other < size; other++) {
                    range = range.plus(chirp.get(j, other), rangeOfU(other));
                }
            }
            rangesOfT.add(range);
        }
    }

    /** Whether some coordinates are all the positions, or sums of them that can take their place. */
    static boolean existsOver(LinearForms drawn) {
        return drawn.count() == drawn.pairs()
                && IntStream.range(drawn.pairs(), 2 * drawn.pairs()).noneMatch(drawn::dependOn);
    }

    static Amplitude of(StateChain state, Frame frame) {
        PointGrid choices = new PointGrid(state.links.stream()
                .map(link -> link.orbitals().isCircle() ? new double[] {0} : ANGLES)
                .toList());
        // A singular A gives infinitely many terms, or NaN, which ranks higher still.
        return IntStream.range(0, choices.size())
                .mapToObj(k -> new Amplitude(state, frame, choices.point(k)))
                .min(Comparator.comparingDouble(Amplitude::terms))
                .orElseThrow();
    }

    /** Its values over a grid of such coordinates, in which it has the norm 1. The largest is real and positive. */
    ComplexVector on(PointGrid grid, LinearForms drawn, Budget budget) {
        int size = angles.length;
        DMatrixRMaj toX = LinearForms.inverseOf(
                IntStream.range(0, size).mapToObj(drawn::column).toList());
        double[] origin = drawn.at(frame.centre());
        ComplexVector values =
                series(Dense.product(inverseA, toX), origin, budget).on(grid, budget);
        double[] phases = new double[grid.size()];
        Arrays.setAll(phases, k -> {
            double[] from = grid.point(k);
            Dense.addMultiple(from, -1, origin);
            return gauge(Dense.product(from, Dense.transposed(toX)));
        });
        int peak = Ranking.greatest(values.size(), values::weight);
        double common = phases[peak] + Math.atan2(values.im()[peak], values.re()[peak]);
        for (int k = 0; k < phases.length; k++) {
            double cos = Math.cos(phases[k] - common);
            double sin = Math.sin(phases[k] - common);
            values.set(k, values.re()[k] * cos - values.im()[k] * sin, values.re()[k] * sin + values.im()[k] * cos);
        }
        return values;
    }

    /** The integral, as a function of coordinates q with t = toT·(q − origin). */
    private FourierSeries series(DMatrixRMaj toT, double[] origin, Budget budget) {
        double scale = Math.sqrt(Math.abs(LinearForms.volume(List.of(Dense.rows(toT)))));
        List<FourierSeries.Strip> strips = new ArrayList<>();
        List<double[]> places = new ArrayList<>();
        List<List<ComplexVector>> values = new ArrayList<>();
        for (int j = 0; j < angles.length; j++) {
            Orbitals own = orbitals(j);
            double angle = angles[j] + Orbitals.MOMENTUM;
            double step = Constants.TWO_PI / rangesOfT.get(j).width();
            scale *= step / Math.sqrt(Constants.TWO_PI);
            places.add(own.places(rangeOfU(j), step));
            values.add(own.values(angle, places.get(j)));
            if (!own.isCircle()) {
                double[] form = Dense.row(toT, j);
                strips.add(new FourierSeries.Strip(
                        form, Interval.at(Dense.dot(form, origin)).plus(1, rangesOfT.get(j))));
            }
        }
        FourierSeries series = new FourierSeries(strips);
        PointGrid grid = new PointGrid(places);
        for (int k = 0; k < grid.size(); k++) {
            budget.spend(4 * Math.pow(orbitals(0).count(), 2));
            int[] at = grid.places(k);
            double[] u = grid.point(k);
            double[] wave = Dense.product(u, toT);
            ComplexVector value = state.value(IntStream.range(0, at.length)
                    .mapToObj(j -> values.get(j).get(at[j]))
                    .toList());
            series.add(wave, scale, value, -Dense.dot(u, Dense.product(u, chirp)) / 2 - Dense.dot(wave, origin));
        }
        return series;
    }

    /** The phase before the integral, for x − x₀. */
    private double gauge(double[] step) {
        double[] momenta = Arrays.copyOfRange(frame.centre(), step.length, 2 * step.length);
        Dense.addMultiple(momenta, 0.5, Dense.product(Dense.product(step, slopesC), inverseA));
        return Dense.dot(momenta, step);
    }

    private double terms() {
        return IntStream.range(0, angles.length)
                .mapToDouble(j -> rangeOfU(j).width() * rangesOfT.get(j).width() / Constants.TWO_PI)
                .reduce(1, (one, other) -> one * other);
    }

    private Interval rangeOfU(int link) {
        return orbitals(link).range(angles[link] + Orbitals.MOMENTUM);
    }

    private Orbitals orbitals(int link) {
        return state.links.get(link).orbitals();
    }
}
