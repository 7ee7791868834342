package org.kiquant.internal.solve.frame;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.kiquant.internal.solve.modes.NormalModes;

/**
 * A frame without what the wanted levels cannot feel: the slips of {@link DeepWells}, and all but a {@link GaussRule}
 * of many high modes.
 *
 * @param unrolled the junctions whose slips are left out
 * @param errorHz how far all that may move a level of a given energy
 */
public record ReducedFrame(Frame frame, List<String> unrolled, DoubleUnaryOperator errorHz) {
    /** For levels up to a window, which may each be moved by so much. */
    public static ReducedFrame of(NormalModes modes, Frame local, double windowHz, double allowedHz) {
        if (local.has(Site.Domain.CELL) || local.has(Site.Domain.TORUS)) {
            return new ReducedFrame(local, List.of(), levelHz -> 0);
        }
        DeepWells wells = new DeepWells(modes, local, windowHz, allowedHz);
        Frame frame = wells.frame();
        Optional<GaussRule> rule =
                frame.has(Site.Domain.WELL) ? Optional.empty() : GaussRule.of(local, windowHz, allowedHz);
        return rule.isPresent()
                ? new ReducedFrame(rule.get().frame(modes), List.of(), rule.get()::errorHz)
                : new ReducedFrame(frame, wells.parts(), wells::width);
    }
}
