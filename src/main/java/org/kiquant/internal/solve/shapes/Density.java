package org.kiquant.internal.solve.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;

/**
 * The probability density of one or two commuting coordinates q in a level, with all else integrated out. Over a cell
 * that holds the level, it is the Fourier series of the characteristic function ⟨exp(ik·q)⟩. That is a product of
 * displacements of the sites, whatever canonical map the frame is. It vanishes once one of them exceeds the level's
 * extent on its site, so the series has an end, and costs a {@link StateChain#mean} a term.
 */
final class Density {
    /** No spectrum that could be solved has so much detail. It comes of a coordinate that is all but discrete. */
    private static final double MOST_TERMS = 2e6;

    /** An entry of y with the range that the level keeps it in. Only a circle's position has none. */
    private record Extent(int axis, Interval range) {}

    private final LinearForms forms;
    private final StateChain state;
    private final List<Extent> extents = new ArrayList<>();
    private final List<double[]> sides;
    private final List<FourierSeries.Strip> strips = new ArrayList<>();

    /** For each side, where form·q lies within the cell, with the form that is 1 along that side alone. */
    private final List<Interval> spans = new ArrayList<>();

    /** @param middle the point that the cell has in the middle of each period */
    Density(LinearForms forms, Periods periods, double[] middle, StateChain state) {
        this.forms = forms;
        this.state = state;
        for (StateChain.Link link : state.links) {
            Orbitals own = link.orbitals();
            if (!own.isCircle()) {
                extents.add(new Extent(link.site(), Interval.at(0).plus(own.length(), own.range(0))));
            }
            extents.add(new Extent(
                    forms.pairs() + link.site(), Interval.at(0).plus(1 / own.length(), own.range(Orbitals.MOMENTUM))));
        }
        sides = new ArrayList<>(periods.sides());
        // Sides along the frame's own axes make the cell tight, and give many terms the same displacement of a site.
        while (sides.size() < forms.count()) {
            sides.add(extents.stream()
                    .map(extent -> Dense.scaled(extent.range.width(), forms.column(extent.axis)))
                    .max(Comparator.comparingDouble(side -> sides.isEmpty()
                            ? Dense.dot(side, side)
                            : Math.abs(LinearForms.volume(List.of(sides.get(0), side)))))
                    .orElseThrow());
        }
        for (double[] form : Dense.rows(LinearForms.inverseOf(sides))) {
            Interval span = Interval.at(Dense.dot(form, middle)).widened(0.5);
            if (spans.size() >= periods.sides().size()) {
                span = Interval.at(Dense.dot(form, forms.constants()));
                for (Extent extent : extents) {
                    span = span.plus(Dense.dot(form, forms.column(extent.axis)), extent.range);
                }
                strips.add(new FourierSeries.Strip(form, span));
            }
            spans.add(span);
        }
    }

    /** The values that one coordinate takes in the cell. */
    Interval range(int coordinate) {
        Interval range = Interval.at(0);
        for (int k = 0; k < sides.size(); k++) {
            range = range.plus(sides.get(k)[coordinate], spans.get(k));
        }
        return range;
    }

    /** Its values, whose integral over a cell is 1. */
    double[] on(PointGrid grid, Budget budget) throws Shapeless {
        List<double[]> cell = IntStream.range(0, sides.size())
                .mapToObj(k -> Dense.scaled(spans.get(k).width(), sides.get(k)))
                .toList();
        DMatrixRMaj reciprocal = LinearForms.inverseOf(cell);
        CommonOps_DDRM.scale(Constants.TWO_PI, reciprocal);
        DMatrixRMaj slopes = Dense.product(reciprocal, forms.slopes());
        // A slope on one entry of y displaces its partner. These are the displacements as shares of the extents.
        DMatrixRMaj shares = Dense.matrix(
                extents.stream()
                        .map(extent -> Dense.scaled(
                                1 / extent.range.width(),
                                Dense.columns(slopes)[(extent.axis + forms.pairs()) % slopes.numCols]))
                        .toList(),
                forms.count());
        DMatrixRMaj byOrder = Dense.transposed(shares);
        PointGrid orders = orders(shares);
        FourierSeries series = new FourierSeries(strips);
        // The density is real, so the first half of the terms stands for the second too.
        for (int k = 0; k <= orders.size() / 2; k++) {
            double[] order = orders.point(k);
            if (Arrays.stream(Dense.product(order, byOrder)).allMatch(share -> Math.abs(share) <= 1)) {
                double[] wave = Dense.product(order, reciprocal);
                double size = (k == orders.size() / 2 ? 1 : 2) / Math.abs(LinearForms.volume(cell));
                series.add(
                        Dense.scaled(-1, wave),
                        size,
                        state.mean(Dense.product(order, slopes)),
                        Dense.dot(wave, forms.constants()));
            }
        }
        return Arrays.stream(series.on(grid, budget).re())
                .map(value -> Math.max(0, value))
                .toArray();
    }

    /** The whole numbers of the box around an ellipse that holds all orders whose shares are each within 1. */
    private static PointGrid orders(DMatrixRMaj shares) throws Shapeless {
        DMatrixRMaj inverse = LinearForms.inverseOf(List.of(Dense.rows(Dense.gram(shares))));
        double[] most = IntStream.range(0, inverse.numRows)
                .mapToDouble(k -> Math.sqrt(shares.numRows * inverse.get(k, k)))
                .toArray();
        if (!(Arrays.stream(most).reduce(1, (terms, order) -> terms * (2 * order + 1)) < MOST_TERMS)) {
            throw new Shapeless(
                    "That takes only separate values, or nearly so, as an island's charge does. It has no density.");
        }
        return new PointGrid(Arrays.stream(most)
                .mapToObj(order -> IntStream.rangeClosed(-(int) order, (int) order)
                        .asDoubleStream()
                        .toArray())
                .toList());
    }
}
