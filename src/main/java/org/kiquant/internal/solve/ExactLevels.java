package org.kiquant.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.kiquant.Diagnostic;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.solve.figures.Entries;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.figures.Kind;
import org.kiquant.internal.solve.loss.LossyLevels;
import org.kiquant.internal.solve.operators.BranchElements;
import org.kiquant.internal.solve.operators.MatrixElements;
import org.kiquant.internal.solve.spectrum.Accuracy;
import org.kiquant.internal.solve.spectrum.ChargeDispersion;
import org.kiquant.internal.solve.spectrum.LabelCheck;
import org.kiquant.internal.solve.spectrum.Labels;
import org.kiquant.internal.solve.spectrum.LevelFigures;
import org.kiquant.internal.solve.spectrum.Spectrum;
import org.kiquant.internal.solve.spectrum.UnsolvableException;

/**
 * The exact spectrum, with all that is read from it.
 *
 * @param errorsHz the spectrum's errors, and what the resistors would move each level
 */
public record ExactLevels(
        Spectrum spectrum,
        double[] errorsHz,
        Labels labels,
        Figures figures,
        List<ChargeDispersion> dispersions,
        List<BranchElements> elements) {
    static Optional<ExactLevels> of(Model model) {
        List<Branch> branches = branchesOf(
                model.circuit(),
                ArraySolver.outsideArrays(
                        model, model.settings().get(Setting.ELEMENTS).orElse(List.of())),
                model.findings());
        model.findings().refuseOnErrors();
        try {
            return model.spectrum().isEmpty()
                    ? Optional.empty()
                    : Optional.of(of(model, model.spectrum().get(), branches));
        } catch (UnsolvableException unsolvable) {
            throw Code.NO_SPECTRUM.refusal(String.valueOf(unsolvable.getMessage()), unsolvable.references());
        } catch (Budget.Exhausted exhausted) {
            throw Code.NO_SPECTRUM.refusal("The matrix elements or the charge dispersion exceed the limit on "
                    + exhausted.getMessage() + ". Ask for fewer --levels, or raise the limit.");
        }
    }

    private static ExactLevels of(Model model, Spectrum spectrum, List<Branch> branches) throws UnsolvableException {
        Findings findings = model.findings();
        Budget budget = model.settings().budget();
        Labels labels = Labels.of(spectrum, model.circuit().rangeHz());
        Optional<Diagnostic> doubt = model.settings().figures().contains(Kind.F01)
                ? LabelCheck.of(spectrum, labels, model.lossless())
                : Optional.empty();
        doubt.ifPresent(findings::add);
        double toleranceHz = model.settings().get(Setting.TOLERANCE).orElse(Double.POSITIVE_INFINITY);
        Optional<LossyLevels> lossy = model.damping()
                .map(poles -> new LossyLevels(
                        spectrum, labels, model.lossless(), poles, model.quietKerr(), toleranceHz, findings));
        double[] errorsHz = lossy.map(LossyLevels::errorsHz).orElseGet(spectrum::errorsHz);
        Figures figures = lossy.map(LossyLevels::figures)
                .orElseGet(() -> LevelFigures.of(spectrum, labels))
                .listed(LevelFigures.levelsOf(
                        spectrum, errorsHz, level -> labels.labels().get(level).mixed()));
        if (doubt.isPresent()) {
            figures = figures.map(owner -> mixedIf(
                    owner, !Collections.disjoint(owner.references(), doubt.get().references())));
        }
        Accuracy accuracy = new Accuracy(spectrum.count(), model.settings().toleranceHz());
        List<ChargeDispersion> dispersions = model.settings().has(Setting.CHARGE_DISPERSION)
                ? checked(ChargeDispersion.of(spectrum, model.lossless(), accuracy, budget), accuracy, findings)
                : List.of();
        List<BranchElements> elements = branches.isEmpty()
                ? List.of()
                : BranchElements.of(
                        new MatrixElements(spectrum, model.hamiltonian(), budget),
                        model.derivation().lagrangian(),
                        branches);
        ExactLevels exact = new ExactLevels(spectrum, errorsHz, labels, figures, dispersions, elements);
        return model.arrays().isEmpty()
                ? exact
                : ArraySolver.widened(model, model.arrays().get(), exact);
    }

    private static Entries mixedIf(Figures.Owner owner, boolean doubted) {
        return owner.entries()
                .map((kind, entry) ->
                        new Entry(entry.estimate().map(figure -> figure.mixedIf(doubted)), entry.reason()));
    }

    private static List<ChargeDispersion> checked(
            List<ChargeDispersion> dispersions, Accuracy accuracy, Findings findings) {
        if (dispersions.isEmpty()) {
            findings.note(
                    Code.NO_DISPERSION,
                    "No offset charge moves these levels beyond their errors: each island is shunted, gyrated,"
                            + " or behind junctions that are too deep to slip.");
        }
        if (dispersions.stream()
                .flatMapToDouble(each -> Arrays.stream(each.errorsHz()))
                .anyMatch(error -> error > 2 * accuracy.toleranceHz())) {
            findings.warning(
                    Code.UNCONVERGED, "The charge dispersion misses the tolerance, and is only as good as its errors.");
        }
        return dispersions;
    }

    private static List<Branch> branchesOf(Circuit circuit, List<String> parts, Findings findings) {
        List<Branch> branches = new ArrayList<>();
        for (String part : new LinkedHashSet<>(parts)) {
            List<Branch> own = circuit.branches().stream()
                    .filter(branch ->
                            branch.part().equals(part) || branch.label().equals(part))
                    .toList();
            if (own.isEmpty()) {
                findings.error(
                        Code.UNKNOWN_REFERENCE,
                        "--elements names " + part + ", which has no branch in the circuit.",
                        part);
            }
            branches.addAll(own);
        }
        return branches;
    }
}
