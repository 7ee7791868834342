package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.kiquant.Diagnostic;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;
import org.kiquant.internal.quantize.lagrangian.Lagrangian;
import org.kiquant.internal.solve.figures.AccuracyBudget;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.figures.Kind;
import org.kiquant.internal.solve.modes.LineRange;
import org.kiquant.internal.solve.modes.NormalModes;

/** A warning for each figure of a chip that is missing, has not settled, is mixed, or leans on a model that fails. */
final class FigureWarnings {
    final List<Diagnostic> found = new ArrayList<>();
    private final Set<String> unsolved;

    /** @param unsolved the parts whose lack of figures has its reason already */
    FigureWarnings(Set<String> unsolved) {
        this.unsolved = unsolved;
    }

    /** A figure of one or two modes, with a warning for each of its faults. A shift's qubit comes first. */
    Optional<Estimate> judged(Kind kind, Optional<ResistorEffects.Effect> effect, ChipMode... modes) {
        List<String> parts = ChipMode.partsOf(List.of(modes));
        String first = modes[0].bare.name();
        String last = modes[modes.length - 1].bare.name();
        String what = "The " + kind.words + " of "
                + (modes.length == 1 ? first : kind == Kind.ZZ ? first + " and " + last : last + " by " + first);
        if (effect.isEmpty()) {
            if (parts.stream().noneMatch(unsolved::contains)) {
                found.add(Code.MIXED_LEVELS.warning(
                        what + " is not given, because no level is like the state that it needs."
                                + " Look at the levels with 'kiquant analyze --levels'.",
                        parts));
            }
            return Optional.empty();
        }
        Estimate figure = effect.get().figure();
        if (!figure.settled() && figure.mixed()) {
            found.add(Code.MIXED_LEVELS.warning(
                    what + " is of a state that is spread over several levels, so it may be off by "
                            + kilohertz(figure.error()) + " or more. Move the frequencies apart.",
                    parts));
        } else if (!figure.settled()) {
            found.add(Code.UNSETTLED.warning(
                    what + " did not settle to its accuracy, or leans on a part that could not be solved in full."
                            + " It may be off by " + kilohertz(figure.error())
                            + " or more. Look for a resonance or a very strong coupling near it.",
                    parts));
        } else if (figure.mixed() && kind != Kind.FREQUENCY) {
            // Resonators are often meant to mix, as one does with its filter.
            found.add(Code.MIXED_LEVELS.warning(
                    what + " is of a level that is strongly mixed with another, so its name means little."
                            + " Move the frequencies apart.",
                    parts));
        }
        return Optional.of(widened(kind, what, effect.get(), parts));
    }

    /** The figure with what the resistors add to its error, and a warning where that matters. */
    private Estimate widened(Kind kind, String what, ResistorEffects.Effect effect, List<String> parts) {
        Estimate figure = effect.figure();
        if (Double.isNaN(effect.addedErrorHz())) {
            found.add(Code.LOSSLESS_DIFFERS.warning(
                    what + " is that of the lossless circuit. What the resistors do to it is not known,"
                            + " because the piece of the chip around it has more than " + Subcircuits.MOST_BRANCHES
                            + " branches. Check a smaller piece.",
                    parts));
            return new Estimate(figure.value(), figure.error(), figure.mixed(), false);
        }
        double error = figure.error() + effect.addedErrorHz();
        boolean settled = figure.settled() && error < kind.aim(figure.value());
        boolean corrected = kind == Kind.FREQUENCY || kind == Kind.DISPERSIVE_SHIFT;
        boolean moved = (effect.addedErrorHz() > figure.error() && !corrected) || settled != figure.settled();
        if (moved || effect.dampingHz() > AccuracyBudget.FREQUENCY_HZ) {
            String drawn = moved
                    ? "it may differ by " + kilohertz(effect.addedErrorHz()) + ", which its error holds."
                    : "its line is about " + kilohertz(2 * effect.dampingHz()) + " wide.";
            found.add(Code.LOSSLESS_DIFFERS.warning(
                    what + " is found with wires or gaps for " + Wording.names(effect.resistors()) + ". As drawn, "
                            + drawn + " See the poles of 'kiquant analyze', and the resistors' Lossless field.",
                    Stream.concat(parts.stream(), effect.resistors().stream()).toList()));
        }
        return new Estimate(figure.value(), error, figure.mixed(), settled);
    }

    private static String kilohertz(double hertz) {
        return Math.round(Math.ceil(hertz / 1e3)) + " kHz";
    }

    /** For qubits above the range of the lines' models, and for series of resonances that are cut short. */
    static List<Diagnostic> ofCircuit(Circuit circuit, List<Figures.Qubit> qubits) {
        List<Diagnostic> warnings = new ArrayList<>();
        double rangeHz = circuit.rangeHz();
        for (Figures.Qubit qubit : qubits) {
            if (qubit.f01().filter(f01 -> f01.value() > rangeHz).isPresent()) {
                warnings.add(LineRange.exceeded(
                        circuit,
                        "The figures of " + qubit.name() + " may be off",
                        "Look at that piece with 'kiquant analyze --levels --up-to'.",
                        qubit.references()));
            }
        }
        List<String> cut = circuit.cutParts();
        if (!cut.isEmpty()) {
            warnings.add(Code.CUT_SERIES.warning(
                    "The resonances of " + Wording.names(cut)
                            + " are cut short, and the figures' errors leave that out. 'kiquant analyze' estimates it.",
                    cut));
        }
        return warnings;
    }

    /** For qubits that the model of a line in their own cell may move by more than their least error. */
    static List<Diagnostic> ofCells(Chip chip) {
        List<Diagnostic> warnings = new ArrayList<>();
        for (int k = 0; k < chip.cells().size(); k++) {
            Circuit own = chip.cells().get(k).circuit();
            CellLevels levels = chip.levels().get(k);
            double f01 = levels.firstHz();
            if (!own.lines().isEmpty() && levels.isNonlinear() && !Double.isNaN(f01)) {
                double leastErrorHz = AccuracyBudget.LEAST_STATED * Kind.F01.aim(f01);
                NormalModes modes = NormalModes.of(Hamiltonian.of(Lagrangian.of(own, Variable.FLUX)));
                warnings.addAll(LineRange.highModeWarnings(own, modes, f01, leastErrorHz));
            }
        }
        return warnings;
    }
}
