package org.kiquant.internal.solve.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.solve.frame.Frame;
import org.kiquant.internal.solve.frame.Site;

/**
 * The shifts of some coordinates that leave every state as it is. They are a lattice, made by whole turns of the
 * frame's circles. The two junctions of a 0-π qubit, for one, have a period only when they turn together.
 *
 * @param sides a basis of that lattice, which may have fewer vectors than there are coordinates
 */
record Periods(List<double[]> sides) {
    /** A smaller rest of Euclid's algorithm, in radians, is rounding. */
    private static final double ROUNDING = 1e-7;

    /** A shorter period, in radians, is the sign of turns that have no common measure. */
    private static final double SHORTEST = 1e-2;

    /** Euclid's algorithm down each coordinate gives a triangular basis. */
    static Periods of(LinearForms forms, Frame frame) throws Shapeless {
        List<double[]> turns = IntStream.range(0, frame.size())
                .filter(site -> frame.sites().get(site).domain() == Site.Domain.CIRCLE)
                .mapToObj(site -> Dense.scaled(Constants.TWO_PI, forms.column(site)))
                .collect(Collectors.toCollection(ArrayList::new));
        List<double[]> sides = new ArrayList<>();
        for (int axis = 0; axis < forms.count(); axis++) {
            double[] pivot = new double[forms.count()];
            for (int k = 0; k < turns.size(); k++) {
                while (Math.abs(turns.get(k)[axis]) > ROUNDING) {
                    Dense.addMultiple(pivot, -Math.rint(pivot[axis] / turns.get(k)[axis]), turns.get(k));
                    pivot = turns.set(k, pivot);
                }
            }
            if (Math.abs(pivot[axis]) > SHORTEST) {
                sides.add(pivot);
            } else if (Math.abs(pivot[axis]) > ROUNDING) {
                throw new Shapeless(
                        "That is a sum of periodic phases in no simple ratio, so it has no definite value.");
            }
        }
        return new Periods(sides);
    }

    /** The shortest shift of the last coordinate alone, if there is one. */
    OptionalDouble ofLast() {
        return sides.stream()
                .filter(side -> side.length == 1 || Math.abs(side[0]) < ROUNDING)
                .mapToDouble(side -> Math.abs(side[side.length - 1]))
                .findFirst();
    }
}
