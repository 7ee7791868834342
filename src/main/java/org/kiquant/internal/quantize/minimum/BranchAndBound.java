package org.kiquant.internal.quantize.minimum;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.internal.math.numeric.Cholesky;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.Ranking;
import org.kiquant.internal.quantize.hamiltonian.Cosine;

/**
 * Finds the deepest well with proof, by textbook branch and bound. It splits the region that can hold it into boxes,
 * and drops a box when a lower bound on U in it is too high, or when U is convex from the box to a known well. The cost
 * is exponential in the number of variables, so it has a budget.
 */
final class BranchAndBound {

    /** With more, the budget would not halve each side of the region even three times. */
    static final int MOST_VARIABLES = 6;

    /** The boxes that are looked at before the proof is given up. */
    private static final int BUDGET = 200_000;

    /** In radians. A box this small is far narrower than a well, so one descent from it settles it. */
    private static final double FINEST_TURN = 1e-3;

    /** What a descent counts for in the budget, in boxes. */
    private static final int DESCENT_COST = 20;

    private record Box(double[] middle, double[] radii) {}

    private final Landscape landscape;
    private final Wells wells;

    /** For each variable, the most that any cosine turns in a unit step. */
    private final double[] steepness;

    BranchAndBound(Landscape landscape, Wells wells) {
        this.landscape = landscape;
        this.wells = wells;
        steepness = new double[landscape.size()];
        for (Cosine wave : landscape.waves()) {
            Arrays.setAll(steepness, i -> Math.max(steepness[i], Math.abs(wave.coefficients()[i])));
        }
    }

    /** Adds to the wells, and tells whether the deepest of them is now known to be the deepest of all. */
    boolean prove() {
        Optional<Box> region = landscape.size() <= MOST_VARIABLES ? region() : Optional.empty();
        Deque<Box> open = new ArrayDeque<>(region.stream().toList());
        for (int work = 0; work < BUDGET && !open.isEmpty(); work++) {
            Box box = open.pop();
            if (lowerBound(box) > wells.deepest().energy() + wells.tolerance()
                    || convexTo(box, wells.deepest().point())) {
                continue;
            }
            int widest = Ranking.greatest(steepness.length, i -> box.radii[i] * steepness[i]);
            boolean finest = box.radii[widest] * steepness[widest] < FINEST_TURN;
            if (finest || landscape.energy(box.middle) < wells.deepest().energy() || convex(box)) {
                work += DESCENT_COST;
                if (convexTo(box, wells.descendFrom(box.middle).point()) || finest) {
                    continue;
                }
            }
            for (int side = -1; side <= 1; side += 2) {
                Box half = new Box(box.middle.clone(), box.radii.clone());
                half.radii[widest] /= 2;
                half.middle[widest] += side * half.radii[widest];
                open.push(half);
            }
        }
        return region.isPresent()
                && open.isEmpty()
                && Arrays.stream(landscape.periods()).allMatch(Double::isFinite);
    }

    /** One period of each periodic variable, and the others as far as the springs' energy allows. */
    private Optional<Box> region() {
        DMatrixRMaj springs = landscape.stiffness().copy();
        double[] periods = landscape.periods();
        for (int i = 0; i < periods.length; i++) {
            springs.add(i, i, periods[i] > 0 ? 1 : 0);
        }
        double allowance = wells.deepest().energy() + wells.tolerance() + landscape.depth();
        return Cholesky.of(springs).map(factor -> {
            DMatrixRMaj compliance = Dense.gram(factor.inverseRoot());
            double[] radii = new double[periods.length];
            Arrays.setAll(
                    radii,
                    i -> periods[i] > 0 ? landscape.span(i) / 2 : Math.sqrt(2 * allowance * compliance.get(i, i)));
            return new Box(landscape.centre(), radii);
        });
    }

    /** The better of two bounds: each term at its own least, and a Taylor expansion with the worst curvature. */
    private double lowerBound(Box box) {
        double termwise = Math.max(0, landscape.springEnergy(box.middle) - reach(landscape.pull(box.middle), box));
        double taylor = landscape.energy(box.middle) - reach(landscape.gradient(box.middle), box);
        for (Cosine wave : landscape.waves()) {
            double turn = reach(wave.coefficients(), box);
            termwise -= wave.energyHz() * Math.cos(Math.max(0, fromTrough(wave, box) - turn));
            taylor += wave.energyHz() * Math.min(0, leastCosine(wave, box)) * turn * turn / 2;
        }
        return Math.max(termwise, taylor);
    }

    private boolean convex(Box box) {
        return Cholesky.of(landscape.hessian(wave -> leastCosine(wave, box))).isPresent();
    }

    /** Whether U is convex on the least box that holds this one and a well, or the well's nearest copy. */
    private boolean convexTo(Box box, double[] well) {
        Box hull = new Box(new double[well.length], new double[well.length]);
        for (int i = 0; i < well.length; i++) {
            double away = well[i] - box.middle[i];
            if (landscape.periods()[i] > 0) {
                away = Math.IEEEremainder(away, landscape.periods()[i]);
            }
            double low = Math.min(away, -box.radii[i]);
            double high = Math.max(away, box.radii[i]);
            hull.middle[i] = box.middle[i] + (low + high) / 2;
            hull.radii[i] = (high - low) / 2;
        }
        return convex(hull);
    }

    private static double leastCosine(Cosine wave, Box box) {
        return Math.cos(Math.min(Math.PI, fromTrough(wave, box) + reach(wave.coefficients(), box)));
    }

    private static double fromTrough(Cosine wave, Box box) {
        return Math.abs(Math.IEEEremainder(wave.argument(box.middle), 2 * Math.PI));
    }

    /** How far a linear form strays, within a box, from its value at the middle. */
    private static double reach(double[] slopes, Box box) {
        double reach = 0;
        for (int i = 0; i < slopes.length; i++) {
            reach += Math.abs(slopes[i]) * box.radii[i];
        }
        return reach;
    }
}
