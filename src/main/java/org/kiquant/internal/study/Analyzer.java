package org.kiquant.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.solve.ExactSolver;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.Setting;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.scattering.Scattering;
import org.kiquant.internal.study.quantities.Quantities;

/** The studies of a circuit at one point: {@code analyze} and {@code scatter}. */
public final class Analyzer {
    private Analyzer() {}

    /**
     * Asks a model for all that {@code analyze} reports, so that its diagnostics are complete, and returns it. For the
     * quantities of a large chip, it returns a model that has only those.
     */
    public static Model analyze(Model model) {
        Optional<Model> chip = Quantities.asChip(model);
        if (chip.isPresent()) {
            Quantities.check(chip.get());
            Quantities.solve(chip.get());
            model.findings()
                    .note(
                            Code.SHORTENED,
                            "The circuit is so large that only the quantities are found, cell by"
                                    + " cell. Leave out --show for its modes.");
            return chip.get();
        }
        ExactSolver.refuseTooLarge(model);
        model.modes();
        model.kerr();
        Quantities.check(model);
        model.shapes();
        if (model.settings().has(Setting.DEMAND)) {
            Quantities.solve(levels(model));
        } else {
            levels(model).figures().ifPresent(figures -> explainMissing(figures, model));
        }
        return model;
    }

    /** The same without the Kerr terms and the figures: all that bears on the levels and their lifetimes. */
    public static Model levels(Model model) {
        Findings findings = model.findings();
        ExactSolver.refuseTooLarge(model);
        model.modes();
        model.truncation();
        boolean exact = model.exact().isPresent();
        // With the levels, each of their figures has been held against the poles.
        model.damping().stream()
                .flatMap(lossy -> lossy.diagnostics().stream())
                .filter(each -> !exact || !Code.LOSSLESS_DIFFERS.marks(each))
                .forEach(findings::add);
        model.coherence();
        findings.refuseOnErrors();

        model.purcell();
        return model;
    }

    /** S at some rising and evenly spaced frequencies. */
    public static Scattering scatter(Request given, double[] frequenciesHz, Findings findings) {
        Request request = given.withoutUnused(
                "Scattering",
                List.of(
                        Setting.LEVELS,
                        Setting.TOLERANCE,
                        Setting.SECONDS,
                        Setting.MEGABYTES,
                        Setting.UP_TO,
                        Setting.ELEMENTS,
                        Setting.CHARGE_DISPERSION,
                        Setting.DRESSED,
                        Setting.WAVEFUNCTIONS,
                        Setting.DEMAND,
                        Setting.COHERENCE,
                        Setting.KELVIN,
                        Setting.NOISE),
                findings);
        double highest = Arrays.stream(frequenciesHz).max().orElse(0);
        return Scattering.of(
                (highest > 0 ? request.with(Setting.UP_TO, highest) : request).model(findings), frequenciesHz);
    }

    /** A note for each reason that some figures are missing for. */
    private static void explainMissing(Figures figures, Model model) {
        Findings findings = model.findings();
        if (model.exact().isEmpty()) {
            findings.note(
                    Code.MISSING_FIGURES,
                    "Without the exact levels, only the resonators that are drawn coupled to a qubit have figures, and"
                            + " only the qubits that are coupled directly or through one part."
                            + " Ask for the others with --levels.");
        }
        Map<Entry.Reason, List<String>> byReason = new EnumMap<>(Entry.Reason.class);
        figures.missing()
                .forEach(each -> byReason.computeIfAbsent(each.reason(), reason -> new ArrayList<>())
                        .add(each.kind().of(each.names())));
        byReason.forEach((reason, names) -> {
            String cause =
                    switch (reason) {
                        case TOO_FEW_LEVELS ->
                            "The levels that were found are too few. Raise --levels"
                                    + (model.isDressed() ? "." : ", or give --dressed.");
                        case TOO_MIXED -> "No level is like the state that is needed. Move the frequencies apart.";
                        case TOO_UNCERTAIN -> "The error would be larger than the figure. See the warnings.";
                        case NOT_SOLVED ->
                            "The levels of that piece of the circuit could not be found. See the warnings.";
                    };
            findings.note(Code.MISSING_FIGURES, "Not given: " + Wording.names(names) + ". " + cause);
        });
    }
}
