package org.kiquant.internal.solve;

import java.util.stream.Stream;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;

/** Figures that a study insists on. The solvers do as much as these need, and no more. */
public interface Demand {
    /** A first guess at the number of exact levels that the figures need; 0 if they need none. */
    int levels(Model model);

    /** Whether some of them are exact levels by number, which no other solver can give. */
    boolean namesLevels();

    /** What some figures give of each that is wanted of the solvers. */
    Stream<Entry> entries(Model model, Figures figures);

    /** Whether more levels would give more of them. */
    default boolean needsMoreLevels(Model model, Figures figures) {
        return entries(model, figures).anyMatch(Entry::needsMoreLevels);
    }

    /** Whether each is there, and has converged. */
    default boolean isMet(Model model, Figures figures) {
        return entries(model, figures)
                .allMatch(entry -> entry.estimate().filter(Estimate::settled).isPresent());
    }
}
