package org.kiquant.internal.output.reports;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kiquant.internal.output.document.Block;
import org.kiquant.internal.output.document.Inline;
import org.kiquant.internal.output.document.Medium;
import org.kiquant.internal.output.document.Table;
import org.kiquant.internal.output.notation.FigureUnit;
import org.kiquant.internal.output.notation.FigureWords;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.Setting;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.figures.Kind;
import org.kiquant.internal.study.quantities.Quantities;

/** The figures of the qubits, the resonators and their pairs, with a column for each kind that they have. */
final class FiguresSection {
    static final String SHIFT = "E11 - E10 - E01 + E00";

    private FiguresSection() {}

    static Block of(Model result) {
        if (result.settings().has(Setting.DEMAND)) {
            return QuantitiesSection.of(Quantities.read(result));
        }
        Figures figures = result.figures().orElse(Figures.NONE);
        return Block.perMedium(medium -> medium == Medium.PAGE
                ? Headline.of(result, figures)
                : Block.of(table("Qubit", figures.qubits()), table("Resonator", figures.resonators()), pairs(figures)));
    }

    static <T extends Figures.Owner> Block table(String noun, List<T> owners) {
        Table<T> table = Table.of(owners).words(noun, FigureWords::names);
        return withColumns(table, FigureWords.kinds(owners)).titled(noun + "s" + method(owners));
    }

    /** Both kinds of shift share a column. */
    static Block pairs(Figures figures) {
        List<Figures.Pair> pairs = FigureWords.listedPairs(figures);
        Set<Kind> others = FigureWords.kinds(pairs);
        others.removeAll(List.of(Kind.ZZ, Kind.DISPERSIVE_SHIFT));
        Table<Figures.Pair> table = Table.of(pairs)
                .words("Pair", FigureWords::names)
                .words("Kind", FigureWords::shiftOf)
                .numbers("Shift (MHz)", pair -> figure(pair, pair.kind()));
        return withColumns(table, others).titled(Inline.phrase("Pairs" + method(pairs) + ": " + SHIFT));
    }

    /** The figure, or the reason in its place. */
    static Inline.Figure figure(Figures.Owner owner, Kind kind) {
        Optional<Estimate> figure = owner.get(kind);
        if (figure.isEmpty()) {
            String reason = FigureWords.reason(kind, owner);
            return new Inline.Figure(reason, "", "", reason);
        }
        FigureUnit unit = FigureUnit.of(kind);
        String number = unit.number(figure.get());
        double error = figure.get().error();
        String bound = unit.typesetError(unit.withRounding(error));
        String mark = figure.get().mixed() ? "mixed" : "";
        return new Inline.Figure(number + unit.notableError(" +- ", error), number, bound, mark);
    }

    /** A terminal marks a whole row as mixed, and a page each figure. */
    private static <T extends Figures.Owner> Table<T> withColumns(Table<T> table, Set<Kind> kinds) {
        for (Kind kind : kinds) {
            table.numbers(Inline.phrase(FigureWords.heading(kind, FigureUnit.of(kind))), owner -> figure(owner, kind));
        }
        return table.words(
                "", owner -> Inline.inTerminal(FigureWords.given(owner).anyMatch(Estimate::mixed) ? "mixed" : ""));
    }

    private static String method(List<? extends Figures.Owner> owners) {
        String method = FigureWords.method(owners);
        return method.isEmpty() ? "" : " (" + method + ")";
    }
}
