package org.kiquant.internal.solve.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;

/** Σ c·exp(ik·q) of one or two coordinates q within some strips, and 0 outside them, where it would repeat itself. */
final class FourierSeries {
    /** Where form·q lies in a range. */
    record Strip(double[] form, Interval range) {}

    private record Wave(double[] vector, double size, double phase) {}

    /** A million smaller terms add up to no visible digit. */
    private static final double NEGLIGIBLE = 1e-11;

    /** A term is spread over so many angles on each side. Each gives nearly one digit of its value. */
    private static final int SPREAD = 8;

    private final List<Strip> strips;
    private final List<Wave> waves = new ArrayList<>();

    FourierSeries(List<Strip> strips) {
        this.strips = strips;
    }

    /** Adds size·c·exp(i·(k·q + phase)), where c is a vector of one entry. */
    void add(double[] vector, double size, ComplexVector coefficient, double phase) {
        if (size * coefficient.norm() > NEGLIGIBLE) {
            waves.add(new Wave(
                    vector,
                    size * coefficient.norm(),
                    phase + Math.atan2(coefficient.im()[0], coefficient.re()[0])));
        }
    }

    /**
     * Its values over an even grid, with the last axis running fastest. Along that axis a term turns by some angle from
     * point to point. It is spread by a Gaussian over the nearest of a few fixed angles, and the sum of those is
     * divided by the Gaussian's transform (Greengard and Lee, SIAM Review 46, 443). A term so costs a few columns, not
     * all.
     */
    ComplexVector on(PointGrid grid, Budget budget) {
        double[] first =
                grid.axes().size() == 1 ? new double[] {0} : grid.axes().get(0);
        double[] last = grid.axes().get(grid.axes().size() - 1);
        int middle = last.length / 2;
        double step = (last[last.length - 1] - last[0]) / (last.length - 1);
        int angles = 2 * last.length;
        double spacing = Constants.TWO_PI / angles;
        double tau = Math.PI * SPREAD / (3.0 * last.length * last.length);
        Map<Integer, ComplexVector> byAngle = new TreeMap<>();
        for (Wave wave : waves) {
            budget.spend(4.0 * SPREAD * first.length);
            double slope = wave.vector[wave.vector.length - 1];
            ComplexVector down = turns(wave.vector[0], first, slope * last[middle] + wave.phase);
            double place = slope * step / spacing;
            for (long near = (long) Math.floor(place) - SPREAD + 1; near <= place + SPREAD; near++) {
                double weight = wave.size * Math.exp(-Math.pow((near - place) * spacing, 2) / (4 * tau));
                ComplexVector sum = byAngle.computeIfAbsent(
                        Math.floorMod(near, angles), key -> ComplexVector.zero(first.length, true));
                Dense.addMultiple(sum.re(), weight, down.re());
                Dense.addMultiple(sum.im(), weight, down.im());
            }
        }
        List<ComplexVector> rows = Arrays.stream(first)
                .mapToObj(each -> ComplexVector.zero(last.length, true))
                .toList();
        double[] counts =
                IntStream.range(-middle, last.length - middle).asDoubleStream().toArray();
        byAngle.forEach((angle, sum) -> {
            budget.spend(4.0 * grid.size());
            ComplexVector along = turns(angle * spacing, counts, 0);
            for (int i = 0; i < first.length; i++) {
                rows.get(i).add(sum.re()[i], sum.im()[i], along, 0);
            }
        });
        ComplexVector values = ComplexVector.zero(grid.size(), true);
        for (int k = 0; k < grid.size(); k++) {
            double[] point = grid.point(k);
            if (strips.stream().allMatch(strip -> strip.range.contains(Dense.dot(strip.form, point)))) {
                ComplexVector row = rows.get(k / last.length);
                int j = k % last.length;
                double scale = spacing * Math.exp(tau * counts[j] * counts[j]) / Math.sqrt(4 * Math.PI * tau);
                values.set(k, scale * row.re()[j], scale * row.im()[j]);
            }
        }
        return values;
    }

    /** exp(i·(slope·q + phase)) at evenly spaced places, each from the last by one turn. */
    static ComplexVector turns(double slope, double[] places, double phase) {
        ComplexVector turns = ComplexVector.zero(places.length, true);
        double start = slope * places[0] + phase;
        double step = slope * (places[places.length - 1] - places[0]) / Math.max(1, places.length - 1);
        double cos = Math.cos(step);
        double sin = Math.sin(step);
        turns.set(0, Math.cos(start), Math.sin(start));
        for (int k = 1; k < places.length; k++) {
            turns.set(
                    k,
                    turns.re()[k - 1] * cos - turns.im()[k - 1] * sin,
                    turns.re()[k - 1] * sin + turns.im()[k - 1] * cos);
        }
        return turns;
    }
}
