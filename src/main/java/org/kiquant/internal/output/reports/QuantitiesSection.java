package org.kiquant.internal.output.reports;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.output.document.Block;
import org.kiquant.internal.output.document.Table;
import org.kiquant.internal.output.notation.FigureUnit;
import org.kiquant.internal.output.notation.FigureWords;
import org.kiquant.internal.output.notation.Words;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.study.quantities.Quantity;
import org.kiquant.internal.study.quantities.Shown;
import org.kiquant.internal.study.sweep.LevelSweep;

/** The quantities that were asked for by name, each with its error and what is wrong with it. */
final class QuantitiesSection {
    private QuantitiesSection() {}

    static Block of(List<Shown> quantities) {
        return Table.of(quantities)
                .words("Quantity", shown -> nameOf(shown.quantity()))
                .numbers(
                        "Value",
                        shown -> spelt(shown, figure -> unitOf(shown.quantity()).number(figure)))
                .words("", shown -> spelt(shown, figure -> unitOf(shown.quantity()).symbol))
                .numbers(
                        "Error",
                        shown -> spelt(
                                shown,
                                figure -> Wording.hertzRoundedUp(
                                        unitOf(shown.quantity()).withRounding(figure.error()))))
                .words("Method", shown -> spelt(shown, figure -> Words.lowerCase(figure.method())))
                .words("", shown -> caveat(shown.entry()))
                .titled("Quantities");
    }

    /** A column for each, beside those that tell the points apart. */
    static Block over(LevelSweep sweep, Table<LevelSweep.Point> points) {
        List<Quantity> quantities = sweep.quantities();
        IntStream.range(0, quantities.size()).forEach(k -> {
            FigureUnit unit = unitOf(quantities.get(k));
            points.numbers(
                            nameOf(quantities.get(k)) + " (" + unit.symbol + ")",
                            point -> point.quantity(k)
                                    .estimate()
                                    .map(figure -> unit.number(figure) + unit.notableError(" +- ", figure.error()))
                                    .orElse(""))
                    .words(
                            "",
                            point -> point.quantity(k)
                                            .estimate()
                                            .filter(figure -> !figure.settled())
                                            .isPresent()
                                    ? "unconverged"
                                    : caveat(point.quantity(k)));
        });
        return Block.perMedium(medium -> medium.either(points.titled("Quantities"), points));
    }

    private static String nameOf(Quantity quantity) {
        return Wording.oneLine(quantity.name());
    }

    /** A shift of some kilohertz needs every digit that its error allows. */
    private static FigureUnit unitOf(Quantity quantity) {
        FigureUnit usual = FigureUnit.of(quantity.measure().kind);
        return usual == FigureUnit.MEGAHERTZ ? FigureUnit.FINE_MEGAHERTZ : usual;
    }

    /** That it is mixed, or why it is absent. */
    private static String caveat(Entry entry) {
        return entry.estimate()
                .map(figure -> figure.mixed() ? "mixed" : "")
                .orElseGet(() -> FigureWords.reason(entry.reason()));
    }

    private static String spelt(Shown shown, Function<Estimate, String> words) {
        return shown.entry().estimate().map(words).orElse("");
    }
}
