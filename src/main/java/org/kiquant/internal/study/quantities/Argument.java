package org.kiquant.internal.study.quantities;

import java.util.List;
import java.util.Optional;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.Setting;
import org.kiquant.internal.solve.Settings;

/** What may stand between a quantity's brackets. */
enum Argument {
    QUBIT("Q"),
    RESONATOR("R"),
    LEVEL("N"),
    MODE("N");

    final String letter;

    Argument(String letter) {
        this.letter = letter;
    }

    /** Why a text is no such argument in a circuit, with what there is in its place. It solves no levels. */
    Optional<String> fault(String text, Model model) {
        return switch (this) {
            case QUBIT -> qubitFault(text, model);
            case RESONATOR -> resonatorFault(text, model);
            case LEVEL -> numberFault(text, 0, Settings.MOST_LEVELS - 1, "levels");
            case MODE -> numberFault(text, 1, PartModes.trueModes(model), "modes of this circuit");
        };
    }

    private static Optional<String> qubitFault(String part, Model model) {
        List<String> junctions = Circuit.partsOf(model.drawn().tunnels());
        return junctions.contains(part)
                ? Optional.empty()
                : Optional.of(Wording.quote(part) + " is no junction or phase slip of the circuit. "
                        + (junctions.isEmpty()
                                ? "It has none, and so no qubit."
                                : "Name one of " + Wording.names(junctions) + "."));
    }

    private static Optional<String> resonatorFault(String part, Model model) {
        if (model.settings().has(Setting.CHIP)) {
            // A chip has no modes as a whole, so its figures must tell.
            return Optional.empty();
        }
        PartModes modes = new PartModes(model);
        if (modes.isOfResonator(part)) {
            return Optional.empty();
        }
        List<String> drawn = Circuit.partsOf(model.drawn().branches());
        List<String> suitable = drawn.stream().filter(modes::isOfResonator).toList();
        String cause = !drawn.contains(part)
                ? " is no part of the circuit. "
                : modes.modeOf(part).isEmpty()
                        ? " holds no energy in any mode. "
                        : " belongs to a qubit, which has an f01. ";
        return Optional.of(Wording.quote(part)
                + cause
                + (suitable.isEmpty()
                        ? "The circuit has no resonator."
                        : "The parts of resonators are " + Wording.names(suitable) + "."));
    }

    private static Optional<String> numberFault(String text, int least, int most, String what) {
        boolean fits = text.matches("[0-9]{1,9}") && Integer.parseInt(text) >= least && Integer.parseInt(text) <= most;
        return fits
                ? Optional.empty()
                : Optional.of(
                        most < least
                                ? "The circuit has no mode."
                                : "The " + what + " are numbered from " + least + " to " + most + ".");
    }
}
