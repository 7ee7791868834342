package org.kiquant.internal.study.quantities;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.figures.AccuracyBudget;
import org.kiquant.internal.solve.modes.LineRange;

/**
 * Tells which mode of the linearised circuit a part belongs to, by its share of each mode's energy. A branch such as
 * TL1.L2, after which a solver may name a line's mode, counts as a part too.
 */
final class PartModes {
    /** A line holds nearly all of the energy of many modes. It stands for the lowest of which it has this much. */
    private static final double MOST_OF_A_MODE = 0.5;

    /** Shares within this fraction of a part's largest count as equal to it, as those of a line's end capacitor do. */
    private static final double AS_LARGE = 0.9;

    /** A smaller share is rounding. */
    private static final double LEAST_SHARE = 1e-12;

    /** Two modes that differ by less than this fraction may be mixtures of the same two resonators. */
    private static final double NEAR = 0.2;

    private final Model model;
    private final double[] hertz;
    private final Map<String, double[]> shares = new HashMap<>();
    private final List<String> junctions;

    PartModes(Model model) {
        this.model = model;
        hertz = Arrays.copyOf(model.modes().frequenciesHz(), trueModes(model));
        model.participation().shares().forEach((branch, own) -> {
            for (String name : new HashSet<>(List.of(branch.part(), branch.label()))) {
                double[] sum = shares.computeIfAbsent(name, key -> new double[hertz.length]);
                Dense.addMultiple(sum, 1, Arrays.copyOf(own, hertz.length));
            }
        });
        junctions = Circuit.partsOf(model.circuit().tunnels());
    }

    /** How many modes there are, without those that only stand in for a line's high ones. */
    static int trueModes(Model model) {
        return LineRange.countUpTo(
                model.modes().frequenciesHz(), model.circuit().rangeHz());
    }

    double hertz(int mode) {
        return hertz[mode];
    }

    /** None if the part holds no energy, as a port does not. */
    OptionalInt modeOf(String part) {
        double most = IntStream.range(0, hertz.length)
                .mapToDouble(mode -> share(part, mode))
                .max()
                .orElse(0);
        double enough = Math.max(LEAST_SHARE, Math.min(MOST_OF_A_MODE, AS_LARGE * most));
        return IntStream.range(0, hertz.length)
                .filter(mode -> share(part, mode) >= enough)
                .findFirst();
    }

    /** Whether a part has as much of a mode as makes it one of the mode's own, mixed or not. */
    boolean holds(String part, int mode) {
        OptionalInt own = modeOf(part);
        return own.isPresent() && share(part, mode) > (1 - AccuracyBudget.PURE) * share(part, own.getAsInt());
    }

    /** Whether it is linear, and its mode is none that a junction belongs to. */
    boolean isOfResonator(String part) {
        OptionalInt mode = modeOf(part);
        return mode.isPresent()
                && !junctions.contains(part)
                && junctions.stream()
                        .noneMatch(junction -> share(junction, mode.getAsInt()) > 0
                                && modeOf(junction).equals(mode));
    }

    /** Whether a part has nearly as much of a nearby mode as of its own, as with a resonator tuned to its filter. */
    boolean isShared(String part) {
        int own = modeOf(part).orElseThrow();
        double near = IntStream.range(0, hertz.length)
                .filter(mode -> isNear(hertz[mode], own))
                .mapToDouble(mode -> share(part, mode))
                .sum();
        return share(part, own) < AccuracyBudget.PURE * near;
    }

    boolean isNear(double frequencyHz, int mode) {
        return Math.abs(frequencyHz - hertz[mode]) < NEAR * hertz[mode];
    }

    double share(List<String> parts, int mode) {
        return parts.stream().mapToDouble(part -> share(part, mode)).sum();
    }

    /** How many levels the linearised circuit has up to an energy, or {@code most} if it has more. */
    int levelsUpTo(double energyHz, int most) {
        double[] sums = {0};
        for (double quantum : model.lossless().frequenciesHz()) {
            sums = Arrays.stream(sums)
                    .flatMap(sum -> DoubleStream.iterate(sum, level -> level <= energyHz, level -> level + quantum))
                    .limit(most)
                    .toArray();
        }
        return sums.length;
    }

    private double share(String part, int mode) {
        double[] own = shares.get(part);
        return own == null ? 0 : Math.abs(own[mode]);
    }
}
