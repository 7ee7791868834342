package org.kiquant.internal.quantize.minimum;

import java.util.ArrayList;
import java.util.List;

/** The distinct local minima of a landscape that a search has met. */
final class Wells {

    /** As a fraction of the whole depth: a hertz in 10 GHz, and still far above rounding. */
    private static final double SAME_DEPTH = 1e-10;

    /** Two wells show a tie. More are kept in case a deeper one displaces some. */
    private static final int MOST_TIES = 64;

    private final Landscape landscape;
    private final List<Landscape.Well> found = new ArrayList<>();
    private Landscape.Well deepest;

    private final double tolerance;

    Wells(Landscape landscape, double[] start) {
        this(landscape, start, SAME_DEPTH * landscape.depth());
    }

    Wells(Landscape landscape, double[] start, double tolerance) {
        this.tolerance = tolerance;
        this.landscape = landscape;
        deepest = landscape.descend(start);
        found.add(deepest);
    }

    Landscape.Well deepest() {
        return deepest;
    }

    /** Depths closer than this count as equal. */
    double tolerance() {
        return tolerance;
    }

    Landscape.Well descendFrom(double[] start) {
        Landscape.Well well = landscape.descend(start);
        if (well.energy() <= deepest.energy() + tolerance()
                && found.size() < MOST_TIES
                && found.stream().noneMatch(other -> landscape.equivalent(well.point(), other.point()))) {
            found.add(well);
        }
        if (well.energy() < deepest.energy() - tolerance()) {
            deepest = well;
            found.removeIf(other -> other.energy() > well.energy() + tolerance());
            if (found.isEmpty()) {
                found.add(well);
            }
        }
        return well;
    }

    /** Whether the descent into the deepest well came to its end, rather than to its last step. */
    boolean isAtRest() {
        return landscape.descend(deepest.point()).energy() >= deepest.energy() - tolerance();
    }

    /** Whether every term of U is at its own least value, so that nothing can be deeper. */
    boolean unfrustrated() {
        return deepest.energy() <= tolerance() - landscape.depth();
    }

    /** Whether another well, no copy of the deepest by periodicity, is as deep. */
    boolean tied() {
        return found.size() > 1;
    }
}
