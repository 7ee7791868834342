package org.kiquant.internal.solve.shapes;

import java.util.List;
import java.util.stream.IntStream;

/** All points that have one of the given values on each of one or two axes. The last axis runs fastest. */
public record PointGrid(List<double[]> axes) {
    public int size() {
        return axes.stream().mapToInt(axis -> axis.length).reduce(1, Math::multiplyExact);
    }

    /** A point's place on each axis. */
    int[] places(int index) {
        int last = axes.get(axes.size() - 1).length;
        return axes.size() == 1 ? new int[] {index} : new int[] {index / last, index % last};
    }

    double[] point(int index) {
        int[] places = places(index);
        return IntStream.range(0, places.length)
                .mapToDouble(k -> axes.get(k)[places[k]])
                .toArray();
    }
}
