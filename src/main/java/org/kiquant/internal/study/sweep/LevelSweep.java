package org.kiquant.internal.study.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.kiquant.Diagnostic;
import org.kiquant.RefusedException;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.solve.ExactSolver;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.Setting;
import org.kiquant.internal.solve.coherence.Coherence;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.figures.Kind;
import org.kiquant.internal.study.Request;
import org.kiquant.internal.study.quantities.Quantities;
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

    /** A run of points in which each starts from the last. Its length is fixed, so no figure depends on the cores. */
    private static final int RUN = 13;

    /** The levels that a sweep has unless it is told otherwise. */
    private static final int USUAL_LEVELS = 6;

    /** A point, with what was found there. */
    private record Outcome(Point point, List<Diagnostic> diagnostics) {}

    /** Reads the design once, and solves its points on all cores. The progress is told how many of all are done. */
    public static LevelSweep of(
            Request given, List<SweepAxis> axes, BiConsumer<Integer, Integer> progress, Findings findings) {
        Request request = given.withoutUnused(
                        "A sweep",
                        List.of(Setting.ELEMENTS, Setting.CHARGE_DISPERSION, Setting.DRESSED, Setting.WAVEFUNCTIONS),
                        findings)
                .with(Setting.LEVELS, given.settings().get(Setting.LEVELS).orElse(USUAL_LEVELS))
                .with(Setting.THREADS, Runtime.getRuntime().availableProcessors());
        if (!request.settings().has(Setting.DEMAND)) {
            request = request.with(Setting.FIGURES, Set.of(Kind.LEVEL));
            if (request.settings().skipLevels()) {
                findings.error(
                        Code.BAD_OPTION,
                        "A sweep is of exact levels, so --levels must be 1 or more, unless --show is given.");
            }
        }
        Model drawn = request.model(findings);
        Grid grid = Grid.of(axes, drawn.design(), findings);
        int total = grid.size();
        // Before any long work, both ends must be valid circuits.
        Model first = checked(drawn.at(grid.parametersAt(0)), findings);
        Quantities.check(first);
        checked(first.at(grid.parametersAt(total - 1)), findings);
        AtomicInteger done = new AtomicInteger();
        List<Outcome> outcomes = IntStream.range(0, (total + RUN - 1) / RUN)
                .parallel()
                .mapToObj(run -> {
                    List<Outcome> own = new ArrayList<>();
                    Model model = first;
                    for (int index = run * RUN; index < Math.min(total, (run + 1) * RUN); index++) {
                        model = model.at(grid.parametersAt(index));
                        own.add(solve(model, grid.valuesAt(index)));
                        progress.accept(done.incrementAndGet(), total);
                    }
                    return own;
                })
                .flatMap(List::stream)
                .toList();
        gather(outcomes, grid, findings);
        List<Point> points = outcomes.stream().map(Outcome::point).toList();
        return new LevelSweep(axes, points, request.settings().toleranceHz(), findings.list());
    }

    private static Model checked(Model model, Findings earlier) {
        model.findings().addAll(earlier.list());
        ExactSolver.refuseTooLarge(model);
        return model;
    }

    private static Outcome solve(Model model, double[] values) {
        try {
            if (!model.circuit().cutSeries().isEmpty()) {
                model.truncation();
            }
            List<Estimate> levels = model.figures().orElse(Figures.NONE).levels();
            double[] levelsHz = levels.stream().mapToDouble(Estimate::value).toArray();
            double[] errorsHz = levels.stream().mapToDouble(Estimate::error).toArray();
            Point point = new Point(values, levelsHz, errorsHz, model.coherence(), Quantities.solve(model));
            return new Outcome(point, model.diagnostics());
        } catch (RefusedException refusal) {
            return new Outcome(
                    new Point(values, new double[0], new double[0], Optional.empty(), List.of()),
                    refusal.diagnostics());
        }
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
