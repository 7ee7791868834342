package org.kiquant.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;
import org.kiquant.internal.solve.arrays.ArrayEffects;
import org.kiquant.internal.solve.arrays.ArrayFigures;
import org.kiquant.internal.solve.arrays.ArrayOperators;
import org.kiquant.internal.solve.arrays.LumpedArray;
import org.kiquant.internal.solve.arrays.LumpedCircuit;
import org.kiquant.internal.solve.chip.ChipFigures;
import org.kiquant.internal.solve.chip.ChipLoss;
import org.kiquant.internal.solve.chip.ChipOptions;
import org.kiquant.internal.solve.coherence.NoiseModel;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.modes.NormalModes;
import org.kiquant.internal.solve.operators.BranchElements;
import org.kiquant.internal.solve.operators.MatrixElements;
import org.kiquant.internal.solve.spectrum.Accuracy;
import org.kiquant.internal.solve.spectrum.Labels;
import org.kiquant.internal.solve.spectrum.Spectrum;
import org.kiquant.internal.solve.spectrum.UnsolvableException;

/** Takes what either solver finds of a {@link LumpedCircuit} back to the circuit that was drawn. */
final class ArraySolver {
    private ArraySolver() {}

    /** The levels of a lumped model, with the errors that a second solution, of the doubted circuit, shows. */
    static ExactLevels widened(Model model, LumpedCircuit lumped, ExactLevels exact) throws UnsolvableException {
        Spectrum spectrum = exact.spectrum();
        Hamiltonian doubted =
                model.derivation().reduction().at(lumped.doubted()).hamiltonian();
        Spectrum moved = Spectrum.of(
                NormalModes.of(doubted),
                new Accuracy(spectrum.count(), spectrum.toleranceHz()),
                model.settings().budget(),
                Optional.of(spectrum));
        List<Figures> changes = Stream.of(spectrum, moved)
                .map(each -> ExactSolver.unflaggedFigures(model, each))
                .toList();
        Figures figures = new ArrayFigures(lumped).widened(exact.figures(), changes, model.findings());
        double[] errorsHz =
                figures.levels().stream().mapToDouble(Estimate::error).toArray();
        List<BranchElements> elements = new ArrayList<>(exact.elements());
        List<String> asked = model.settings().get(Setting.ELEMENTS).orElse(List.of());
        for (LumpedArray array : lumped.arrays()) {
            if (asked.stream().anyMatch(array::isNamed)) {
                elements.add(new ArrayOperators(
                                lumped,
                                array,
                                new MatrixElements(
                                        spectrum,
                                        model.hamiltonian(),
                                        model.settings().budget()))
                        .sizes());
            }
        }
        return new ExactLevels(
                spectrum, errorsHz, withoutIdleModes(exact.labels()), figures, exact.dispersions(), elements);
    }

    /** The names to look for among the lumped circuit's branches: not those of arrays, nor of their capacitors. */
    static List<String> outsideArrays(Model model, List<String> names) {
        if (model.arrays().isEmpty()) {
            return names;
        }
        LumpedCircuit lumped = model.arrays().get();
        List<String> outside = new ArrayList<>();
        for (String name : names) {
            if (lumped.arrays().stream().anyMatch(array -> array.isNamed(name))) {
                continue;
            }
            Predicate<Branch> named =
                    branch -> branch.part().equals(name) || branch.label().equals(name);
            if (lumped.drawn().branches().stream().anyMatch(named)
                    && lumped.circuit().branches().stream().noneMatch(named)) {
                model.findings()
                        .error(
                                Code.UNKNOWN_REFERENCE,
                                "--elements names " + name
                                        + ", which lies inside a junction array. Name the array, or one of its"
                                        + " junctions, for the elements of the whole.",
                                name);
            } else {
                outside.add(name);
            }
        }
        return outside;
    }

    /** The labels without the kept modes that no level excites. */
    private static Labels withoutIdleModes(Labels labels) {
        int[] shown = IntStream.range(0, labels.subsystems().size())
                .filter(k -> !LumpedArray.isMode(labels.subsystems().get(k).name())
                        || labels.labels().stream().anyMatch(label -> label.quanta()[k] > 0))
                .toArray();
        IntPredicate hidden = k -> Arrays.binarySearch(shown, k) < 0;
        UnaryOperator<List<Labels.Label>> shortened = some -> some.stream()
                .filter(label ->
                        IntStream.range(0, label.quanta().length).filter(hidden).allMatch(k -> label.quanta()[k] == 0))
                .map(label -> new Labels.Label(
                        Arrays.stream(shown).map(k -> label.quanta()[k]).toArray(), label.weight()))
                .toList();
        return new Labels(
                Arrays.stream(shown).mapToObj(labels.subsystems()::get).toList(),
                Arrays.stream(shown).mapToObj(labels.sites()::get).toList(),
                shortened.apply(labels.labels()),
                labels.shares().stream().map(shortened).toList());
    }

    static List<ArrayEffects> effects(Model model) {
        try {
            return ArrayEffects.of(
                    model.arrays().orElseThrow(),
                    model.spectrum().orElseThrow().count(),
                    model.settings().budget());
        } catch (Budget.Exhausted | UnsolvableException pastALimit) {
            throw Code.NO_SPECTRUM.refusal("The shifts of the arrays' modes exceed a limit. Ask for fewer --levels,"
                    + " or raise --time-limit or --memory-limit.");
        }
    }

    /** The figures of a chip, with its lifetimes if there is a noise. Its arrays are lumped, and it is solved twice. */
    static Figures ofChip(Circuit drawn, ChipOptions options, Optional<NoiseModel> noise, Findings findings) {
        Optional<LumpedCircuit> lumped = LumpedCircuit.of(drawn, findings);
        Circuit circuit = lumped.map(LumpedCircuit::circuit).orElse(drawn);
        Figures lossless = ChipFigures.of(circuit, options, findings);
        Figures figures = noise.map(
                        strengths -> ChipLoss.of(circuit, lossless, strengths.with(lumped), options, findings))
                .orElse(lossless);
        if (lumped.isEmpty()) {
            return figures;
        }
        if (options.sensitivities()) {
            findings.note(
                    Code.ARRAY_MODEL,
                    "The junctions of arrays are not scattered. Their scatter averages out along each array.");
        }
        ChipOptions plain = new ChipOptions(
                false,
                false,
                options.shifts(),
                options.patchesOnly(),
                (done, total) -> {},
                options.timeIsUp(),
                options.share());
        Figures moved = ChipFigures.of(lumped.get().doubted(), plain, new Findings());
        return new ArrayFigures(lumped.get()).widened(figures, List.of(lossless, moved), findings);
    }
}
