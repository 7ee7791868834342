package org.kiquant.internal.output.reports;

import java.util.List;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.internal.output.document.Block;
import org.kiquant.internal.output.document.Inline;
import org.kiquant.internal.output.document.Medium;
import org.kiquant.internal.output.document.Table;
import org.kiquant.internal.output.notation.FigureWords;
import org.kiquant.internal.output.notation.NamedMatrix;
import org.kiquant.internal.output.notation.Notation;
import org.kiquant.internal.output.notation.Numbers;
import org.kiquant.internal.output.pictures.LevelDiagram;
import org.kiquant.internal.solve.ExactLevels;
import org.kiquant.internal.solve.operators.BranchElements;
import org.kiquant.internal.solve.spectrum.ChargeDispersion;
import org.kiquant.internal.solve.spectrum.Labels;

/** The exact levels, and the matrix elements that were asked for. */
final class LevelsSection {
    private LevelsSection() {}

    static Block of(ExactLevels exact) {
        String title = FigureWords.levelsTitle(exact);
        String names =
                exact.labels().subsystems().stream().map(Labels.Subsystem::name).collect(Collectors.joining(", "));
        boolean mixed = exact.labels().labels().stream().anyMatch(Labels.Label::mixed);
        Block explanation = Block.explanation(
                "The lowest levels of the full nonlinear Hamiltonian, above its ground level. A state counts",
                " the quanta in |" + names + "⟩. The errors are estimates.",
                mixed ? " An orange level is a mixture, which its state fits badly." : "");
        Block diagram = Block.picture(() -> LevelDiagram.of(exact));
        Block table = Block.perMedium(medium -> table(exact, medium));
        Inline heading = Inline.inTerminal(title + ", with states as |" + names + ">");
        Block elements =
                Block.of(exact.elements().stream().map(LevelsSection::elements).toList());
        return Block.section(
                "levels", title, explanation, Block.titled(heading, Block.beside(diagram, table)), elements);
    }

    private static Block table(ExactLevels exact, Medium medium) {
        double[] levels = exact.spectrum().levelsHz();
        double[] errors = exact.errorsHz();
        Table<Integer> table = Table.ofRows(levels.length)
                .numbers("Level", k -> k)
                .numbers("Energy (GHz)", k -> Numbers.level(levels[k], errors[k], medium.either(6, 9)))
                .numbers("Error (Hz)", k -> Numbers.wholeHertz(errors[k]));
        for (ChargeDispersion each : exact.dispersions()) {
            table.numbers(
                    "Dispersion of " + each.name() + " (kHz)",
                    k -> Numbers.within(each.shiftsHz()[k] / 1e3, each.errorsHz()[k] / 1e3, 1));
        }
        List<Labels.Label> labels = exact.labels().labels();
        Notation notation = medium.either(Notation.PLAIN, Notation.TYPESET);
        return table.words("State", k -> notation.ket(labels.get(k))).words("", k -> mixture(labels.get(k)));
    }

    private static String mixture(Labels.Label label) {
        return label.mixed() ? "mixed (" + Numbers.fixed(100 * label.weight(), 0) + "%)" : "";
    }

    private static Block elements(BranchElements elements) {
        String branch = elements.branch().label();
        return Block.beside(
                Block.titled(Inline.phrase("|<i|Phi|j>| across {} (Phi0/2 pi)", branch), matrix(elements.flux())),
                Block.titled(Inline.phrase("|<i|Q|j>| through {} (2e)", branch), matrix(elements.charge())));
    }

    private static Block matrix(double[][] sizes) {
        NamedMatrix matrix = NamedMatrix.numbered("", "", new DMatrixRMaj(sizes), 0);
        return new Block.Matrix(matrix, size -> Double.isNaN(size) ? "-" : Numbers.fixed(size, 4), false);
    }
}
