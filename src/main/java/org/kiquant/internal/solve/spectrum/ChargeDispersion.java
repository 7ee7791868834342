package org.kiquant.internal.solve.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.solve.frame.Frame;
import org.kiquant.internal.solve.frame.LocalFrame;
import org.kiquant.internal.solve.frame.MagneticTorus;
import org.kiquant.internal.solve.frame.Site;
import org.kiquant.internal.solve.modes.NormalModes;

/**
 * How each level moves when one island's offset charge goes from 0 to half a Cooper pair, or in the dual, when a slip's
 * loop flux goes from 0 to half a quantum. The circuit is solved again at both, starting from its own levels. For a
 * transmon this is the ε of Koch et al., Phys. Rev. A 76, 042319, less that of the ground level. On a torus of p/q
 * flux quanta a cell the levels have the period 1/q in the charge, and half of that is taken.
 *
 * @param shiftsHz for each level, its energy above the ground level at ½ less that at 0
 */
public record ChargeDispersion(List<String> references, double[] shiftsHz, double[] errorsHz) {

    /** One for each periodic site. Where a gyrator makes bands of the levels there is none: the errors cover it. */
    public static List<ChargeDispersion> of(Spectrum spectrum, NormalModes modes, Accuracy accuracy, Budget budget) {
        FrameLevels solution = spectrum.solution();
        Frame frame = solution.frame();
        double window = solution.above(solution.count() - 1);
        Optional<FrameLevels> start = Optional.of(solution);
        List<ChargeDispersion> dispersions = new ArrayList<>();
        SortedMap<Integer, Double> periods =
                spectrum.torus().map(MagneticTorus::offsetPeriods).orElseGet(TreeMap::new);
        for (int j = 0; j < modes.hamiltonian().size(); j++) {
            List<String> parts = modes.hamiltonian().coordinates().get(j).references();
            if (spectrum.torus().isPresent()
                    ? periods.containsKey(j)
                    : j < frame.size() && frame.sites().get(j).domain() == Site.Domain.CIRCLE) {
                List<FrameLevels> ends = new ArrayList<>();
                for (double offset : new double[] {0, periods.getOrDefault(j, 1.0) / 2}) {
                    Frame local = new LocalFrame(modes, spectrum.torus()).build(Map.of(j, offset));
                    Frame moved = spectrum.reduced(local, modes);
                    boolean same = moved.sites().equals(frame.sites());
                    ends.add(same ? solution : FrameLevels.of(moved, true, accuracy, window, budget, start));
                }
                double[] shiftsHz = new double[solution.count()];
                double[] errorsHz = new double[solution.count()];
                Arrays.setAll(shiftsHz, k -> ends.get(1).above(k) - ends.get(0).above(k));
                Arrays.setAll(errorsHz, k -> ends.get(1).error(k) + ends.get(0).error(k));
                dispersions.add(new ChargeDispersion(parts, shiftsHz, errorsHz));
            }
        }
        return dispersions;
    }

    /** The coordinate's name, which is its parts'. */
    public String name() {
        return String.join("-", references);
    }
}
