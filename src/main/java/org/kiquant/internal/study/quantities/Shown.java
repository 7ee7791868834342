package org.kiquant.internal.study.quantities;

import java.util.Optional;
import org.kiquant.Diagnostic;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.solve.figures.Estimate;

/** A quantity, with its figure or the reason in its place. */
public record Shown(Quantity quantity, Entry entry) {
    /** What the user must know before trusting it. */
    Optional<Diagnostic> warning() {
        String name = quantity.name().strip();
        if (entry.estimate().isEmpty()) {
            return Optional.of(Code.MISSING_FIGURES.warning(name + " is not given. " + cause(), quantity.parts()));
        }
        Estimate figure = entry.estimate().get();
        if (!figure.settled()) {
            return Optional.of(Code.UNCONVERGED.warning(
                    name + " has not converged, and is only as good as its error. Raise --time-limit, or look for a"
                            + " resonance or a very strong coupling near it.",
                    quantity.parts()));
        }
        return Optional.of(Code.MIXED_LEVELS.warning(
                        name + " is of a level that is strongly mixed with another, so its name means little."
                                + " Move the frequencies apart, or ask for level(N).",
                        quantity.parts()))
                .filter(warning -> figure.mixed());
    }

    private String cause() {
        return switch (entry.reason()) {
            case TOO_FEW_LEVELS ->
                "It needs more levels than could be found. Raise --time-limit, or --up-to if there are lines.";
            case TOO_MIXED ->
                "No level is like the state that it needs. Move the frequencies apart, or ask for level(N).";
            case TOO_UNCERTAIN -> "Its error would be larger than the figure. See the other warnings.";
            case NOT_SOLVED ->
                "The exact levels are out of reach, and the chip's solver did not find it. That gives"
                        + " only the figures of neighbours, within --time-limit. Analyze"
                        + " a part of the circuit, or insist"
                        + " on the exact levels with --tolerance.";
        };
    }
}
