package org.kiquant.internal.study.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.kiquant.Diagnostic;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.solve.coherence.Coherence;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.study.Request;
import org.kiquant.internal.study.quantities.Quantity;
import org.kiquant.internal.study.quantities.Shown;

/**
 * The exact levels over a line or a grid of values.
 *
 * @param points with the last axis running fastest
 */
public record LevelSweep(List<SweepAxis> axes, List<Point> points, double toleranceHz, List<Diagnostic> diagnostics) {
    /** One point: the value on each axis, and its levels, which are empty if none could be found. */
    public record Point(
            double[] values,
            double[] levelsHz,
            double[] errorsHz,
            Optional<Coherence> coherence,
            List<Shown> quantities) {
        /** The figure of one of the sweep's {@link LevelSweep#quantities}, by its place there. */
        public Entry quantity(int place) {
            return quantities.isEmpty()
                    ? Entry.lacking(Entry.Reason.NOT_SOLVED)
                    : quantities.get(place).entry();
        }

        boolean isEmpty() {
            return levelsHz.length == 0 && quantities.isEmpty();
        }
    }

    /** A point, with its place in the sweep and what was found there. */
    public record Outcome(int number, Point point, List<Diagnostic> diagnostics) {}

    /** Reads the design once, and solves its points on all cores. The progress is told how many of all are done. */
    public static LevelSweep of(
            Request given, List<SweepAxis> axes, BiConsumer<Integer, Integer> progress, Findings findings) {
        SweepRuns runs = SweepRuns.of(given, axes, findings);
        List<Outcome> outcomes = runs.solve(runs.all(), progress, run -> {});
        return of(axes, outcomes, runs.toleranceHz(), findings);
    }

    /** From all of its points in their order, wherever they were solved. It refuses if none has a result. */
    public static LevelSweep of(List<SweepAxis> axes, List<Outcome> outcomes, double toleranceHz, Findings findings) {
        gather(outcomes, new Grid(axes, List.of()), findings);
        return new LevelSweep(axes, outcomes.stream().map(Outcome::point).toList(), toleranceHz, findings.list());
    }

    /** The number of levels that the points have. */
    public int levels() {
        return points.stream().mapToInt(point -> point.levelsHz.length).max().orElse(0);
    }

    /** The quantities that the points have, in their order there. A point that was refused has none. */
    public List<Quantity> quantities() {
        return points.stream()
                .filter(point -> !point.quantities.isEmpty())
                .limit(1)
                .flatMap(point -> point.quantities.stream().map(Shown::quantity))
                .toList();
    }

    /** Reports each kind of finding once, with where it first came and how often. */
    private static void gather(List<Outcome> outcomes, Grid grid, Findings findings) {
        Map<String, List<Map.Entry<Integer, Diagnostic>>> byKind = new LinkedHashMap<>();
        for (int index = 0; index < outcomes.size(); index++) {
            for (Diagnostic diagnostic : outcomes.get(index).diagnostics()) {
                // The warnings of two quantities of the same parts differ only in the name that they start with.
                String name = outcomes.get(index).point().quantities().stream()
                        .map(shown -> shown.quantity().name().strip())
                        .filter(diagnostic.message()::startsWith)
                        .findFirst()
                        .orElse("");
                byKind.computeIfAbsent(diagnostic.code() + diagnostic.references() + name, kind -> new ArrayList<>())
                        .add(Map.entry(index, diagnostic));
            }
        }
        boolean none = outcomes.stream().allMatch(outcome -> outcome.point().isEmpty());
        for (List<Map.Entry<Integer, Diagnostic>> cases : byKind.values()) {
            Diagnostic first = cases.get(0).getValue();
            String where = cases.size() >= outcomes.size()
                    ? ""
                    : "At " + grid.place(cases.get(0).getKey())
                            + (cases.size() > 1 ? " and " + (cases.size() - 1) + " more points: " : ": ");
            boolean lost = first.severity() == Diagnostic.Severity.ERROR && !none;
            findings.add(new Diagnostic(
                    lost ? Diagnostic.Severity.WARNING : first.severity(),
                    first.code(),
                    where + first.message() + (lost ? " Such a point has no levels." : ""),
                    first.references()));
        }
        findings.refuseOnErrors();
    }
}
