package org.kiquant.internal.solve.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.Dense;

/** Σ c·exp(ik·q) of one or two coordinates q within some strips, and 0 outside them, where it would repeat itself. */
final class FourierSeries {
    /** Where form·q lies in a range. */
    record Strip(double[] form, Interval range) {}

    private record Wave(double[] vector, double re, double im) {}

    /** A million smaller terms add up to no visible digit. */
    private static final double NEGLIGIBLE = 1e-11;

    private final List<Strip> strips;
    private final List<Wave> waves = new ArrayList<>();

    FourierSeries(List<Strip> strips) {
        this.strips = strips;
    }

    /** Adds size·c·exp(i·(k·q + phase)), where c is a vector of one entry. */
    void add(double[] vector, double size, ComplexVector coefficient, double phase) {
        if (size * coefficient.norm() > NEGLIGIBLE) {
            ComplexVector term = ComplexVector.zero(1, true);
            term.add(size * Math.cos(phase), size * Math.sin(phase), coefficient, 0);
            waves.add(new Wave(vector, term.re()[0], term.im()[0]));
        }
    }

    /** Its values over a grid, with the last axis running fastest, at a cost of the terms times the points. */
    ComplexVector on(PointGrid grid, Budget budget) {
        double[] first =
                grid.axes().size() == 1 ? new double[] {0} : grid.axes().get(0);
        double[] last = grid.axes().get(grid.axes().size() - 1);
        List<ComplexVector> rows = Arrays.stream(first)
                .mapToObj(each -> ComplexVector.zero(last.length, true))
                .toList();
        for (Wave wave : waves) {
            budget.spend(4.0 * grid.size());
            ComplexVector down = turns(wave.vector[0], first, wave.re, wave.im);
            ComplexVector along = turns(wave.vector[wave.vector.length - 1], last, 1, 0);
            for (int i = 0; i < first.length; i++) {
                rows.get(i).add(down.re()[i], down.im()[i], along, 0);
            }
        }
        ComplexVector values = ComplexVector.zero(grid.size(), true);
        for (int k = 0; k < grid.size(); k++) {
            double[] point = grid.point(k);
            if (strips.stream().allMatch(strip -> strip.range.contains(Dense.dot(strip.form, point)))) {
                ComplexVector row = rows.get(k / last.length);
                values.set(k, row.re()[k % last.length], row.im()[k % last.length]);
            }
        }
        return values;
    }

    /** (re + i·im)·exp(i·slope·q) at evenly spaced places, each from the last by one turn. */
    private static ComplexVector turns(double slope, double[] places, double re, double im) {
        ComplexVector turns = ComplexVector.zero(places.length, true);
        double start = slope * places[0];
        double step = slope * (places[places.length - 1] - places[0]) / Math.max(1, places.length - 1);
        double cos = Math.cos(step);
        double sin = Math.sin(step);
        turns.set(0, re * Math.cos(start) - im * Math.sin(start), re * Math.sin(start) + im * Math.cos(start));
        for (int k = 1; k < places.length; k++) {
            turns.set(
                    k,
                    turns.re()[k - 1] * cos - turns.im()[k - 1] * sin,
                    turns.re()[k - 1] * sin + turns.im()[k - 1] * cos);
        }
        return turns;
    }
}
