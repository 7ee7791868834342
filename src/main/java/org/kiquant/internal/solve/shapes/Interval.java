package org.kiquant.internal.solve.shapes;

import java.util.stream.IntStream;

/** The numbers from a low one to a high one. */
record Interval(double low, double high) {
    static Interval at(double point) {
        return new Interval(point, point);
    }

    /** The stretch of some rising places that leaves no more than a given weight outside at each end. */
    static Interval holding(double[] places, double[] weights, double tail) {
        int first = 0;
        for (double outside = weights[0]; outside <= tail; outside += weights[first]) {
            first++;
        }
        int last = places.length - 1;
        for (double outside = weights[last]; outside <= tail; outside += weights[last]) {
            last--;
        }
        return new Interval(places[first], places[last]);
    }

    double width() {
        return high - low;
    }

    boolean contains(double point) {
        return low <= point && point <= high;
    }

    Interval widened(double margin) {
        return new Interval(low - margin, high + margin);
    }

    /** All sums of one of its numbers and a multiple of one of another's. */
    Interval plus(double factor, Interval other) {
        double one = factor * other.low;
        double two = factor * other.high;
        return new Interval(low + Math.min(one, two), high + Math.max(one, two));
    }

    Interval hull(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** So many evenly spaced numbers, with both ends. */
    double[] grid(int points) {
        return IntStream.range(0, points)
                .mapToDouble(k -> low + width() * k / Math.max(1, points - 1))
                .toArray();
    }
}
