package org.kiquant.internal.solve.shapes;

/**
 * A coordinate that the user has named, such as {@code JJ1} or {@code x2}.
 *
 * @param values evenly spaced, in radians; none if they are left to us
 */
public record ShapeAxis(String name, double[] values) {
    /** The points of a whole grid. With six levels they already make some 50 MB of JSON. */
    public static final int MOST_POINTS = 100_000;

    public static ShapeAxis evenly(String name, double from, double to, int points) {
        return new ShapeAxis(name, new Interval(from, to).grid(points));
    }
}
