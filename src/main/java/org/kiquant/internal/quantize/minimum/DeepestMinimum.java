package org.kiquant.internal.quantize.minimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.kiquant.Diagnostic;
import org.kiquant.internal.math.numeric.Cholesky;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;

/**
 * The point about which the circuit is linearised.
 *
 * @param point the entries of z on which some cosine depends, and 0 for the others
 * @param arguments each cosine's argument there, in (−π, π]
 * @param diagnostics warnings where the minimum is not unique, or not proven to be the deepest
 */
public record DeepestMinimum(double[] point, double[] arguments, List<Diagnostic> diagnostics) {

    /** From this many variables on, branch and bound is slow or gives up, and arrays are looked for first. */
    private static final int FEWEST_IN_SERIES = BranchAndBound.MOST_VARIABLES;

    public static DeepestMinimum of(Hamiltonian hamiltonian) {
        double[] point = new double[2 * hamiltonian.size()];
        List<String> tied = new ArrayList<>();
        List<String> unproven = new ArrayList<>();
        List<Potential.Cluster> clusters = isUnbiased(hamiltonian) ? List.of() : new Potential(hamiltonian).clusters();
        for (Potential.Cluster cluster : clusters) {
            Landscape landscape = cluster.landscape();
            double[] found = landscape.centre();
            if (!landscape.waves().isEmpty()) {
                FluxoidSearch search = new FluxoidSearch(landscape);
                Wells wells = new Wells(landscape, search.settle(landscape.centre()));
                if (!isProven(landscape, wells, search) || !wells.isAtRest()) {
                    unproven.addAll(cluster.parts());
                }
                if (wells.tied()) {
                    tied.addAll(cluster.parts());
                }
                found = wells.deepest().point();
            }
            for (int k = 0; k < found.length; k++) {
                point[cluster.axes().get(k)] = found[k];
            }
        }
        double[] arguments = hamiltonian.cosines().stream()
                .mapToDouble(cosine -> Math.IEEEremainder(cosine.argument(point), 2 * Math.PI))
                .toArray();
        return new DeepestMinimum(point, arguments, warnings(tied, unproven));
    }

    /** Whether it is proven that some parts' cosines have no second well within an energy of the deepest. */
    public boolean isAlone(Hamiltonian hamiltonian, Collection<String> parts, double withinHz) {
        for (Potential.Cluster cluster : new Potential(hamiltonian).clusters()) {
            if (!Collections.disjoint(cluster.parts(), parts)) {
                double[] start =
                        cluster.axes().stream().mapToDouble(axis -> point[axis]).toArray();
                Wells wells = new Wells(cluster.landscape(), start, withinHz);
                if (!new BranchAndBound(cluster.landscape(), wells).prove() || wells.tied()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether z = 0 is the least point of every term. */
    private static boolean isUnbiased(Hamiltonian hamiltonian) {
        return Arrays.stream(hamiltonian.shift()).allMatch(shift -> shift == 0)
                && hamiltonian.cosines().stream().allMatch(cosine -> cosine.phase() == 0 && cosine.energyHz() > 0);
    }

    private static boolean isProven(Landscape landscape, Wells wells, FluxoidSearch search) {
        if (wells.unfrustrated() || Cholesky.of(landscape.hessian(wave -> -1)).isPresent()) {
            return true;
        }
        if (landscape.size() >= FEWEST_IN_SERIES) {
            search.slip(wells);
            if (wells.unfrustrated() || isBounded(landscape, wells)) {
                return true;
            }
        }
        if (landscape.size() > 2) {
            search.improve(wells);
        }
        if (wells.unfrustrated() || new BranchAndBound(landscape, wells).prove()) {
            return true;
        }
        if (landscape.size() <= 2) {
            search.improve(wells);
        }
        return false;
    }

    /** Whether a landscape with springs for its arrays, which is nowhere higher, has no deeper well. */
    private static boolean isBounded(Landscape landscape, Wells wells) {
        return SeriesBound.at(landscape, wells.deepest().point())
                .filter(bound -> bound.landscape().size() < FEWEST_IN_SERIES)
                .filter(bound -> {
                    FluxoidSearch search = new FluxoidSearch(bound.landscape());
                    Wells lower = new Wells(
                            bound.landscape(), search.settle(bound.landscape().centre()));
                    return isProven(bound.landscape(), lower, search)
                            && lower.deepest().energy() + bound.offset()
                                    > wells.deepest().energy() - wells.tolerance();
                })
                .isPresent();
    }

    private static List<Diagnostic> warnings(List<String> tied, List<String> unproven) {
        List<Diagnostic> warnings = new ArrayList<>();
        if (!tied.isEmpty()) {
            warnings.add(Code.EQUAL_MINIMA.warning(
                    "The potential of " + Wording.names(tied) + " has several equally deep minima. The modes are"
                            + " those of one of them, and leave out the tunnelling that splits the lowest levels.",
                    tied));
        }
        if (!unproven.isEmpty()) {
            warnings.add(Code.UNPROVEN_MINIMUM.warning(
                    "The potential of " + Wording.names(unproven) + " has too many wells to try them all. The modes"
                            + " are those of the deepest that a search found; check the phases at the minimum.",
                    unproven));
        }
        return List.copyOf(warnings);
    }
}
