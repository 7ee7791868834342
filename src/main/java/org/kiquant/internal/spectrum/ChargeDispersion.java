package org.kiquant.internal.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kiquant.internal.eigen.Budget;
import org.kiquant.internal.frame.Frame;
import org.kiquant.internal.frame.Site;

/**
 * How each level moves when one island's offset charge goes from 0 to half a Cooper pair, or in the dual, when a slip's
 * loop flux goes from 0 to half a quantum. The circuit is solved again at both.
 *
 * @param shiftsHz for each level, its energy above the ground level at ½ less that at 0
 */
public record ChargeDispersion(Site site, double[] shiftsHz, double[] errorsHz) {

    /** One for each periodic site. Where a gyrator makes bands of the levels there is none: the errors cover it. */
    public static List<ChargeDispersion> of(Spectrum spectrum, Accuracy accuracy, Budget budget) {
        FrameLevels solution = spectrum.solution();
        Frame frame = solution.frame();
        double window = solution.above(solution.count() - 1);
        List<ChargeDispersion> dispersions = new ArrayList<>();
        for (int j = 0; j < frame.size(); j++) {
            Site site = frame.sites().get(j);
            if (site.domain() == Site.Domain.CIRCLE) {
                FrameLevels whole = site.offset() == 0
                        ? solution
                        : FrameLevels.of(frame.withOffset(j, 0), true, accuracy, window, budget, Optional.of(solution));
                FrameLevels half =
                        FrameLevels.of(frame.withOffset(j, 0.5), true, accuracy, window, budget, Optional.of(solution));
                dispersions.add(new ChargeDispersion(
                        site,
                        IntStream.range(0, solution.count())
                                .mapToDouble(k -> half.above(k) - whole.above(k))
                                .toArray(),
                        IntStream.range(0, solution.count())
                                .mapToDouble(k -> half.error(k) + whole.error(k))
                                .toArray()));
            }
        }
        return dispersions;
    }
}
