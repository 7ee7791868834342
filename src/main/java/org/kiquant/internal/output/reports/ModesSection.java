package org.kiquant.internal.output.reports;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.output.document.Block;
import org.kiquant.internal.output.document.Inline;
import org.kiquant.internal.output.document.Medium;
import org.kiquant.internal.output.document.Table;
import org.kiquant.internal.output.markup.HeatMap;
import org.kiquant.internal.output.notation.NamedMatrix;
import org.kiquant.internal.output.notation.Numbers;
import org.kiquant.internal.output.notation.Words;
import org.kiquant.internal.solve.Model;

/** The modes of the linearised circuit, and their Kerr terms. */
final class ModesSection {
    /** The Kerr matrix of more modes is too wide to read, and its largest terms stand in for it. */
    private static final int WHOLE_IN_A_TERMINAL = 10;

    private static final int WHOLE_ON_A_PAGE = 12;
    private static final int LARGEST_TERMS = 20;

    private ModesSection() {}

    static Block modes(Model result, Block drawing) {
        double[] hertz = result.modes().frequenciesHz();
        List<Integer> shown = ArraysSection.shownModes(result);
        Table<Integer> table = Table.of(shown)
                .numbers("Mode", mode -> mode + 1)
                .numbers("Frequency (GHz)", mode -> Numbers.gigahertz(hertz[mode]))
                .fixed("Anharmonicity (MHz)", 4, mode -> result.kerr().anharmonicityHz(mode) / 1e6);
        if (!result.circuit().cutSeries().isEmpty()) {
            table.fixed("Cut series (MHz)", 1, mode -> result.truncation().shiftsHz()[mode] / 1e6);
        }
        table.words(
                "Energy in", mode -> new Inline.Energy(result.participation().byPart(mode)));
        String variables = Words.lowerCase(result.derivation().variables());
        Inline title = Inline.inTerminal("Modes of the linearised circuit, in " + variables + " variables");
        Block explanation = Block.explanation(
                "The modes of the circuit linearised at its deepest minimum, with anharmonicities to leading",
                " order. On a screen, choose one to light the parts that hold its energy.");
        return Block.section(
                "circuit",
                "Circuit and modes",
                drawing,
                explanation,
                table.titled(title),
                Block.remark(
                                Wording.count(result.listed() - shown.size(), "more mode"),
                                " of junction arrays; --json gives all.")
                        .when(shown.size() < result.listed()));
    }

    /** A terminal leaves out the matrix of a single mode, which is twice its anharmonicity. */
    static Block kerr(Model result) {
        Block explanation = Block.explanation(
                "The shift χ of each mode by one quantum in another, in MHz and to leading order. A mode's",
                " anharmonicity is half of its diagonal entry.");
        return Block.perMedium(medium -> Block.section("kerr", "Kerr matrix", explanation, kerrTerms(result))
                .when(result.listed() >= medium.either(2, 1)
                        && !result.hamiltonian().cosines().isEmpty()));
    }

    private static Block kerrTerms(Model result) {
        return Block.titled(
                Inline.inTerminal("Cross-Kerr terms (MHz, leading order)"),
                Block.perMedium(medium -> result.listed() <= medium.either(WHOLE_IN_A_TERMINAL, WHOLE_ON_A_PAGE)
                        ? new Block.Matrix(matrix(result), term -> spelt(term, medium), true)
                        : largestTerms(result, medium)),
                Block.picture(() -> new HeatMap(matrix(result)).legend()));
    }

    private static Block largestTerms(Model result, Medium medium) {
        DMatrixRMaj hertz = result.kerr().crossKerrHz();
        Block table = Table.of(result.kerr().largestPairs(ArraysSection.shownModes(result), LARGEST_TERMS))
                .numbers("Mode", pair -> pair[0] + 1)
                .numbers("Mode", pair -> pair[1] + 1)
                .numbers("Term", pair -> spelt(megahertz(hertz.get(pair[0], pair[1])), medium));
        Block map = Block.picture(() -> new HeatMap(matrix(result)).picture());
        return Block.of(Block.beside(map, table), Block.remark("These are the largest; --json gives all."));
    }

    private static NamedMatrix matrix(Model result) {
        DMatrixRMaj terms = CommonOps_DDRM.extract(result.kerr().crossKerrHz(), 0, result.listed(), 0, result.listed());
        Arrays.setAll(terms.data, k -> megahertz(terms.data[k]));
        return NamedMatrix.numbered("Kerr matrix", "MHz", terms, 1);
    }

    /** What lies below a hertz is rounding, or as good as. */
    private static double megahertz(double hertz) {
        return Math.abs(hertz) < 0.5 ? 0 : hertz / 1e6;
    }

    private static String spelt(double megahertz, Medium medium) {
        return medium.either(Numbers.fixed(megahertz, 4), Wording.significant(Math.rint(1e6 * megahertz) / 1e6, 4));
    }
}
