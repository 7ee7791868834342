package org.kiquant.internal.output.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.output.document.Block;
import org.kiquant.internal.output.document.Inline;
import org.kiquant.internal.output.document.Table;
import org.kiquant.internal.output.notation.FigureUnit;
import org.kiquant.internal.output.notation.Numbers;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.arrays.ArrayEffects;
import org.kiquant.internal.solve.arrays.LumpedCircuit;
import org.kiquant.internal.solve.figures.Estimate;

/** The long junction arrays: their inductance, their lowest modes, their phase slips and their quasiparticles. */
final class ArraysSection {
    /** The further modes crowd below the plasma frequency, and differ little. */
    private static final int MOST_MODES = 4;

    /** A mode is the arrays' own if their junctions hold this much of its inductive energy. */
    private static final double OWN = 0.9;

    private ArraysSection() {}

    static Block of(Model result) {
        List<ArrayEffects> arrays = result.arrayEffects();
        if (arrays.isEmpty()) {
            return Block.NONE;
        }
        Table<ArrayEffects> table = Table.of(arrays)
                .words("Array", each -> each.array().name())
                .words("Qubit", each -> each.qubit().orElse(""))
                .numbers("Junctions", each -> each.array().count())
                .numbers("L (nH)", each -> Numbers.plain(1e9 * each.array().henries(), 4))
                .numbers(
                        "Fastest slip",
                        each -> Wording.hertz(
                                Arrays.stream(each.array().slipsHz()).max().orElseThrow(), 2))
                .numbers("Width by slips", each -> spelt(each.slipWidthHz(), hertz -> Wording.hertz(hertz, 2)))
                .numbers(Inline.phrase("Tphi by slips"), each -> spelt(each.slipDephasingSeconds(), Numbers::lifetime));
        result.coherence()
                .ifPresent(coherence -> table.numbers(
                        "T1 by quasiparticles",
                        each -> spelt(coherence.quasiparticleSeconds(each), Numbers::lifetime)));
        Block explanation = Block.explanation(
                "L includes the softening by the junctions' zero-point motion. Phase slips move f01 with the islands'",
                " offset charges, and the width is the root mean square of that. A mode's shift is how far it moves",
                " when the qubit is excited, and how far one of its photons moves the qubit.");
        return Block.section(
                "arrays",
                "Junction arrays",
                explanation,
                table.titled(Inline.inTerminal("Junction arrays")),
                Block.of(arrays.stream().map(ArraysSection::modes).toList()));
    }

    /** The linearised modes that the tables list: all but the higher ones of the arrays. */
    static List<Integer> shownModes(Model result) {
        Set<String> parts = result.arrays().stream()
                .flatMap(lumped -> lumped.arrays().stream())
                .flatMap(array -> array.parts().stream())
                .collect(Collectors.toSet());
        double lowestHz = result.arrays().map(LumpedCircuit::rangeHz).orElse(0.0);
        List<Integer> shown = new ArrayList<>();
        int ofArrays = 0;
        for (int mode = 0; mode < result.listed(); mode++) {
            boolean own = !parts.isEmpty()
                    && result.modes().frequenciesHz()[mode] > lowestHz
                    && result.participation().byJunction(mode).entrySet().stream()
                                    .filter(share -> parts.contains(share.getKey()))
                                    .mapToDouble(Map.Entry::getValue)
                                    .sum()
                            > OWN;
            if (!own || ofArrays++ < MOST_MODES) {
                shown.add(mode);
            }
        }
        return shown;
    }

    private static Block modes(ArrayEffects array) {
        List<ArrayEffects.Mode> modes = array.modes();
        Table<Integer> table = Table.ofRows(modes.size())
                .numbers("Mode", m -> m + 1)
                .numbers("Frequency (GHz)", m -> spelt(modes.get(m).frequency(), FigureUnit.GIGAHERTZ));
        array.qubit()
                .ifPresent(qubit -> table.numbers(
                        Inline.phrase("Shift with {} (MHz)", qubit),
                        m -> modes.get(m)
                                .shift()
                                .<Object>map(shift -> spelt(shift, FigureUnit.MEGAHERTZ))
                                .orElse("")));
        String highest = FigureUnit.GIGAHERTZ.number(modes.get(modes.size() - 1).frequency());
        return Block.titled(
                Inline.phrase("Own modes of {} (approximate)", array.array().name()),
                table.first(MOST_MODES, "more mode", "they reach " + highest + " GHz, and --json gives all."));
    }

    private static Inline.Figure spelt(Estimate figure, FigureUnit unit) {
        String number = unit.number(figure);
        return new Inline.Figure(
                number + unit.notableError(" +- ", figure.error()),
                number,
                unit.typesetError(unit.withRounding(figure.error())),
                figure.mixed() ? "mixed" : "");
    }

    private static String spelt(OptionalDouble value, DoubleFunction<String> words) {
        return value.isPresent() ? words.apply(value.getAsDouble()) : "";
    }
}
