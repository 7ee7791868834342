package org.kiquant.internal.output.reports;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kiquant.internal.input.Provenance;
import org.kiquant.internal.output.document.Block;
import org.kiquant.internal.output.document.Table;
import org.kiquant.internal.output.document.TextRenderer;
import org.kiquant.internal.output.markup.Svg;
import org.kiquant.internal.output.notation.AxisUnit;
import org.kiquant.internal.output.notation.FigureWords;
import org.kiquant.internal.output.notation.Numbers;
import org.kiquant.internal.output.notation.SweptQubit;
import org.kiquant.internal.output.pictures.CoherencePlot;
import org.kiquant.internal.output.pictures.SweepPlot;
import org.kiquant.internal.solve.coherence.Lifetimes;
import org.kiquant.internal.study.sweep.LevelSweep;

/** The report of a sweep: tables in a terminal, and plots on a page. */
public final class SweepReport {
    private SweepReport() {}

    public static String text(LevelSweep sweep) {
        return TextRenderer.render(content(sweep));
    }

    public static String html(LevelSweep sweep, Provenance provenance) {
        return ReportFrame.page("Sweep", provenance, sweep.diagnostics(), content(sweep));
    }

    private static Block content(LevelSweep sweep) {
        String title = FigureWords.levelsTitle(sweep);
        Block levels = Block.section(
                "answer",
                title,
                Block.inTerminal(() -> levels(sweep).titled(title + " above the ground level")),
                Block.picture(() -> Svg.image("The levels over the sweep", SweepPlot.of(sweep))),
                Block.explanation("The numbers and their errors are in sweep.csv."),
                ReportFrame.warnings(sweep.diagnostics()));
        List<SweptQubit> qubits = SweptQubit.of(sweep);
        Block table = Block.inTerminal(() -> lifetimes(sweep, qubits).titled("Coherence"));
        Block plot = Block.picture(() -> Svg.image(
                "T1 and dephasing over the sweep", CoherencePlot.of(sweep).orElseThrow()));
        Block coherence = Block.section("coherence", "Coherence", table, plot);
        Block quantities = Block.section(
                "quantities",
                "Quantities",
                QuantitiesSection.over(sweep, points(sweep)),
                ReportFrame.warnings(sweep.diagnostics()).when(sweep.levels() == 0));
        return Block.of(
                quantities.when(!sweep.quantities().isEmpty()),
                levels.when(sweep.levels() > 0),
                coherence.when(!qubits.isEmpty()),
                ReportFrame.notes(sweep.diagnostics()));
    }

    /** The row of a point that has no levels is empty. */
    private static Table<LevelSweep.Point> levels(LevelSweep sweep) {
        Table<LevelSweep.Point> table = points(sweep);
        IntStream.range(1, sweep.levels()).forEach(k -> table.numbers("E" + k + " (GHz)", point -> level(point, k)));
        return table.numbers("Worst error (Hz)", point -> {
            OptionalDouble worst = Arrays.stream(point.errorsHz()).max();
            return worst.isPresent() ? Numbers.wholeHertz(worst.getAsDouble()) : "";
        });
    }

    private static String level(LevelSweep.Point point, int k) {
        return k < point.levelsHz().length ? Numbers.level(point.levelsHz()[k], point.errorsHz()[k], 6) : "";
    }

    private static Table<LevelSweep.Point> lifetimes(LevelSweep sweep, List<SweptQubit> qubits) {
        Table<LevelSweep.Point> table = points(sweep);
        for (SweptQubit qubit : qubits) {
            table.numbers("T1 of " + qubit.name(), times(qubit, Lifetimes::t1Seconds))
                    .numbers("Tphi of " + qubit.name(), times(qubit, Lifetimes::dephasingSeconds))
                    .numbers("T2 of " + qubit.name(), times(qubit, Lifetimes::t2Seconds));
        }
        return table;
    }

    private static Function<LevelSweep.Point, String> times(SweptQubit qubit, Function<Lifetimes, Double> seconds) {
        return point -> qubit.at(point).map(seconds).map(Numbers::lifetime).orElse("-");
    }

    private static Table<LevelSweep.Point> points(LevelSweep sweep) {
        Table<LevelSweep.Point> table = Table.of(sweep.points());
        AxisUnit.of(sweep).forEach(unit -> table.numbers(unit.title(), point -> Numbers.brief(unit.valueAt(point))));
        return table;
    }
}
