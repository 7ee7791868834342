package org.kiquant.internal.solve.figures;

import java.util.Optional;

/** A figure, or the reason in its place. The reason counts only where there is no figure. */
public record Entry(Optional<Estimate> estimate, Reason reason) {
    /** Why a figure is not given. */
    public enum Reason {
        TOO_FEW_LEVELS,
        TOO_MIXED,
        TOO_UNCERTAIN,
        NOT_SOLVED
    }

    public static Entry of(Optional<Estimate> estimate) {
        return new Entry(estimate, Reason.NOT_SOLVED);
    }

    public static Entry lacking(Reason reason) {
        return new Entry(Optional.empty(), reason);
    }

    /** A frequency, unless its error is so large that it says nothing. */
    public static Entry ifKnown(Estimate hertz) {
        return hertz.error() < Math.max(Math.abs(hertz.value()), AccuracyBudget.USELESS_HZ)
                ? of(Optional.of(hertz))
                : lacking(Reason.TOO_UNCERTAIN);
    }

    public boolean needsMoreLevels() {
        return estimate.isEmpty() && reason == Reason.TOO_FEW_LEVELS;
    }
}
