package org.kiquant.internal.study.check;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kiquant.Diagnostic;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.solve.figures.Entries;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.figures.Kind;
import org.kiquant.internal.study.rules.Judge;
import org.kiquant.internal.study.rules.Rules;
import org.kiquant.internal.study.rules.Shift;

/** Holds one solved design to the rules, and to its schematic. */
public final class DesignCheck {
    /** The order of a solver's findings must not depend on how its work was shared. JJ9 comes before JJ10. */
    private static final Comparator<Diagnostic> ORDER = Comparator.comparing(Diagnostic::code)
            .thenComparing(
                    each -> each.references().isEmpty() ? "" : each.references().get(0),
                    Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
            .thenComparing(Diagnostic::message)
            .thenComparing(each -> each.references().toString());

    private DesignCheck() {}

    /** With all the time that the yield needs. */
    public static DesignResult of(String name, SolvedDesign design, Rules rules) {
        return of(name, design, false, rules, new TimeLimit(Double.POSITIVE_INFINITY));
    }

    static DesignResult of(String name, SolvedDesign design, boolean cutShort, Rules rules, TimeLimit deadline) {
        Judge judge = new Judge(rules, name, deadline::hasPassed);
        boolean solved = design.figures().isPresent();
        judge.structure(
                solved ? design.diagnostics().stream().sorted(ORDER).toList() : design.diagnostics(),
                design.parts().size());
        List<Shift> shifts =
                design.schematic().map(drawn -> compare(design, drawn, judge)).orElse(List.of());
        Runnable cut = () -> judge.cutShort(deadline.explain("it had settled all figures of this design"));
        if (cutShort) {
            cut.run();
        }
        design.figures().ifPresent(found -> judge.figures(found, shifts));
        if (judge.ranOutOfTime()) {
            cut.run();
        }
        Judge.Verdict verdict = judge.verdict(solved ? design.parts() : List.of());
        Figures figures = design.figures().orElse(Figures.NONE).map(DesignCheck::published);
        return new DesignResult(name, figures, verdict, design.schematic().map(SolvedDesign.Schematic::name), shifts);
    }

    private static List<Shift> compare(SolvedDesign layout, SolvedDesign.Schematic schematic, Judge judge) {
        schematic.differences().ifPresent(differences -> judge.layout(differences, schematic.parts()));
        if (schematic.figures().isEmpty()) {
            String cause = "the schematic " + schematic.name() + " is refused: "
                    + schematic.refusal().orElseThrow();
            if (schematic.named()) {
                judge.structure(
                        List.of(Code.REFUSED_SCHEMATIC.error("The design cannot be compared, because " + cause)), 0);
            } else {
                judge.uncompared(cause);
            }
            return List.of();
        }
        if (layout.figures().isEmpty()) {
            return List.of();
        }
        FigureComparison figures =
                new FigureComparison(schematic.figures().get(), layout.figures().get());
        judge.layout(figures.lostPairs, 0);
        return figures.shifts;
    }

    /** The JSON has a figure of loss only where it was found. */
    private static Entries published(Figures.Owner owner) {
        Map<Kind, Entry> entries = new TreeMap<>(owner.entries().byKind());
        entries.keySet().removeIf(kind -> kind.isOfLoss() && owner.get(kind).isEmpty());
        return new Entries(entries);
    }
}
