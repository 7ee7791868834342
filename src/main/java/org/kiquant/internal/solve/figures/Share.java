package org.kiquant.internal.solve.figures;

import java.util.List;

/**
 * One of so many stretches of a list, counted from 1. Those of one count are equally long, to within one item, and
 * follow each other in the list's order.
 */
public record Share(int index, int count) {
    public static final Share WHOLE = new Share(1, 1);

    /** Whether it has this place of a list of that size. */
    public boolean has(int place, int size) {
        return start(index, size) <= place && place < start(index + 1, size);
    }

    public <T> List<T> of(List<T> all) {
        return all.subList(start(index, all.size()), start(index + 1, all.size()));
    }

    private int start(int stretch, int size) {
        return (int) ((long) size * (stretch - 1) / count);
    }
}
