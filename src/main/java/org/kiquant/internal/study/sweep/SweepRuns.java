package org.kiquant.internal.study.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.kiquant.RefusedException;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.solve.ExactSolver;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.Setting;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.figures.Kind;
import org.kiquant.internal.study.Request;
import org.kiquant.internal.study.quantities.Quantities;
import org.kiquant.internal.study.sweep.LevelSweep.Outcome;
import org.kiquant.internal.study.sweep.LevelSweep.Point;

/** The work of a sweep, in runs of points that depend on no other run, so that cores and machines can share it. */
public final class SweepRuns {
    /** A run of points in which each starts from the last. Its length is fixed, so no figure depends on the cores. */
    private static final int RUN = 13;

    /** The levels that a sweep has unless it is told otherwise. */
    private static final int USUAL_LEVELS = 6;

    private final Grid grid;
    private final Model first;

    private SweepRuns(Grid grid, Model first) {
        this.grid = grid;
        this.first = first;
    }

    /** Reads the design once, and refuses what can be seen to be wrong before any long work. */
    public static SweepRuns of(Request given, List<SweepAxis> axes, Findings findings) {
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

        return new SweepRuns(grid, first);
    }

    public double toleranceHz() {
        return first.settings().toleranceHz();
    }

    /** Each run, as the numbers of its points. */
    public List<List<Integer>> all() {
        List<Integer> numbers = IntStream.range(0, grid.size()).boxed().toList();
        return IntStream.iterate(0, from -> from < numbers.size(), from -> from + RUN)
                .mapToObj(from -> numbers.subList(from, Math.min(numbers.size(), from + RUN)))
                .toList();
    }

    /**
     * Solves some of them on all cores.
     *
     * @param progress is told how many of their points are done
     * @param finished is given each run as it ends, from any thread
     */
    public List<Outcome> solve(
            List<List<Integer>> runs, BiConsumer<Integer, Integer> progress, Consumer<List<Outcome>> finished) {
        int total = runs.stream().mapToInt(List::size).sum();
        AtomicInteger done = new AtomicInteger();
        return runs.parallelStream()
                .map(run -> {
                    List<Outcome> own = new ArrayList<>();
                    Model model = first;
                    for (int number : run) {
                        model = model.at(grid.parametersAt(number));
                        own.add(solve(model, number, grid.valuesAt(number)));
                        progress.accept(done.incrementAndGet(), total);
                    }
                    finished.accept(own);
                    return own;
                })
                .flatMap(List::stream)
                .toList();
    }

    private static Model checked(Model model, Findings earlier) {
        model.findings().addAll(earlier.list());
        ExactSolver.refuseTooLarge(model);
        return model;
    }

    private static Outcome solve(Model model, int number, double[] values) {
        try {
            if (!model.circuit().cutSeries().isEmpty()) {
                model.truncation();
            }
            List<Estimate> levels = model.figures().orElse(Figures.NONE).levels();
            double[] levelsHz = levels.stream().mapToDouble(Estimate::value).toArray();
            double[] errorsHz = levels.stream().mapToDouble(Estimate::error).toArray();
            Point point = new Point(values, levelsHz, errorsHz, model.coherence(), Quantities.solve(model));
            return new Outcome(number, point, model.diagnostics());
        } catch (RefusedException refusal) {
            return new Outcome(
                    number,
                    new Point(values, new double[0], new double[0], Optional.empty(), List.of()),
                    refusal.diagnostics());
        }
    }
}
