package org.kiquant.internal.solve.chip;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kiquant.internal.solve.figures.Figures;

/**
 * A qubit or a linear mode, as its cell knows it before any dressing.
 *
 * @param site which of the cell's sites holds it
 * @param one that site's level with one quantum in it
 * @param two likewise with two, for a qubit
 * @param joint the levels with one quantum in it and one in a later mode of the same site, by that one's place
 */
record BareMode(
        String name,
        List<String> references,
        boolean nonlinear,
        int site,
        Optional<Level> one,
        Optional<Level> two,
        Map<Integer, Level> joint,
        Figures.Undressed undressed) {

    /** A level of a site, with its error, and whether its label fits it badly. */
    record Level(int number, double errorHz, boolean mixed) {
        static Optional<Level> exact(int number) {
            return Optional.of(new Level(number, 0, false));
        }
    }

    static BareMode oscillator(String name, String part, int site) {
        return new BareMode(
                name, List.of(part), false, site, Level.exact(1), Optional.empty(), Map.of(), Figures.Undressed.NONE);
    }

    /** The highest of its site's levels that one of its figures is made of. */
    int highestLevel() {
        return Stream.of(one.stream(), two.stream(), joint.values().stream())
                .flatMap(levels -> levels)
                .mapToInt(Level::number)
                .max()
                .orElse(0);
    }

    /** With more error in each of its levels. */
    BareMode lessSureBy(double hertz) {
        UnaryOperator<Level> widened = level -> new Level(level.number, level.errorHz + hertz, level.mixed);
        Map<Integer, Level> both = new HashMap<>(joint);
        both.replaceAll((other, level) -> widened.apply(level));
        return new BareMode(name, references, nonlinear, site, one.map(widened), two.map(widened), both, undressed);
    }

    /** A qubit whose cell has no levels. */
    static BareMode unsolved(String part) {
        return new BareMode(
                part, List.of(part), true, 0, Optional.empty(), Optional.empty(), Map.of(), Figures.Undressed.NONE);
    }
}
