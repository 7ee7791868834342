package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.kiquant.internal.math.eigen.Influence;
import org.kiquant.internal.math.eigen.VirtualPaths;
import org.kiquant.internal.solve.figures.Kind;

/**
 * Chooses the sets of one expansion in {@link LinkedClusters}, in the order of what their {@link VirtualPaths} are
 * worth, and estimates what the others may add. All sizes are in hertz of the figure that has the least aim.
 */
final class PatchSets {
    /** Each of the three parts of a patch's error should stay below this fraction of the aim. */
    static final double PART = 0.2;

    /** More sets than this take seconds. */
    private static final int MOST_SETS = 600;

    /**
     * Paths cancel, and the level shifts hold much of them, so the sets add less than they are worth. Those left out
     * are taken to add so many times the share that the last few did, and at least the given share.
     */
    private static final double CAUTION = 2;

    private static final double LEAST_SHARE = 0.05;
    private static final int LAST_SETS = 6;

    /** A set of sites outside the core, and about what it adds. */
    private record Candidate(List<Integer> sites, double hertz, double resonantHertz) {
        Candidate plus(Candidate other) {
            return new Candidate(sites, hertz + other.hertz, resonantHertz + other.resonantHertz);
        }

        double leastHertz() {
            return LEAST_SHARE * hertz + resonantHertz;
        }
    }

    final LinkedClusters clusters;
    private final Patch.LevelSum[] figures;

    /** No set is added after this much work. */
    private final long mostWork;

    PatchSets(LinkedClusters clusters, Patch.LevelSum[] figures, long mostWork) {
        this.clusters = clusters;
        this.figures = figures;
        this.mostWork = mostWork;
    }

    /** The least of the figures' aims, as they now stand. */
    double aim() {
        double aim = Double.POSITIVE_INFINITY;
        for (Patch.LevelSum figure : figures) {
            aim = Math.min(aim, figure.kind().aim(figure.of(clusters.sum)));
        }
        return aim;
    }

    /** The most that some energies are in any figure, beside its aim. */
    double size(double[] energies) {
        double size = 0;
        for (Patch.LevelSum figure : figures) {
            size = Math.max(size, Math.abs(figure.of(energies)) / figure.kind().aim(figure.of(clusters.sum)));
        }
        return size * aim();
    }

    boolean isSpent() {
        return clusters.work > mostWork;
    }

    /** Adds sets until the rest are worth little, and returns about what those add. */
    double expand(Collection<Influence> influences) {
        Map<List<Integer>, Candidate> bySites = new LinkedHashMap<>();
        for (Influence each : influences) {
            List<Integer> sites = each.hertz() > 0 ? clusters.outside(each.sites) : List.of();
            if (!sites.isEmpty()) {
                bySites.merge(sites, new Candidate(sites, each.hertz(), each.resonantHertz()), Candidate::plus);
            }
        }
        List<Candidate> candidates = new ArrayList<>(bySites.values());
        candidates.sort(Comparator.comparingDouble(each -> -each.leastHertz()));
        double leftOut = add(candidates);
        double largest = candidates.stream().mapToDouble(Candidate::hertz).max().orElse(0);
        return leftOut > aim() ? leftOut : leftOut + interfere(isShift() ? size(clusters.ofCore.energies) : largest);
    }

    private boolean isShift() {
        return figures[0].kind() == Kind.ZZ;
    }

    private double add(List<Candidate> candidates) {
        double left = 0;
        double resonant = 0;
        double beyondReach = 0;
        for (int k = 0; k < candidates.size(); k++) {
            left += candidates.get(k).hertz;
            resonant += candidates.get(k).resonantHertz;
            beyondReach += k < MOST_SETS && clusters.fits(candidates.get(k).sites)
                    ? 0
                    : candidates.get(k).leastHertz();
        }
        // Where even the most sets could not settle the figure, a few give its size.
        int most = beyondReach > aim() ? LAST_SETS : MOST_SETS;
        // The paths of a shift cancel more than those of a level do, which leaves a margin.
        double part = isShift() ? PART : PART / 2;
        double worth = 0;
        double added = 0;
        double share = 1;
        int count = 0;
        for (Candidate next : candidates) {
            if (share * left + resonant < part * aim() || count == most || isSpent()) {
                break;
            }
            if (clusters.fits(next.sites)) {
                worth = worth * (1 - 1.0 / LAST_SETS) + next.hertz;
                added = added * (1 - 1.0 / LAST_SETS) + size(clusters.term(next.sites));
                share = Math.max(++count < LAST_SETS ? 1 : LEAST_SHARE, CAUTION * Math.min(1, added / worth));
                left -= next.hertz;
                resonant -= next.resonantHertz;
            }
        }
        return Math.max(0, share * left + resonant);
    }

    /**
     * A ZZ or a level's shift F is about the square of a sum of couplings, so two sets that add W and W′ to it add up
     * to WW′/F, or 2√(WW′), together. This adds the unions for which that matters, and returns what the others may add.
     */
    private double interfere(double whole) {
        double least = PART / 2 * aim();
        double left = 0;
        List<List<Integer>> sets = new ArrayList<>(clusters.sets());
        sets.removeIf(set -> size(clusters.term(set)) < least);
        for (int i = 0; i < sets.size(); i++) {
            for (int j = 0; j < i; j++) {
                double product = size(clusters.term(sets.get(i))) * size(clusters.term(sets.get(j)));
                double hertz = Math.min(product / whole, 2 * Math.sqrt(product));
                List<Integer> union = Stream.concat(sets.get(i).stream(), sets.get(j).stream())
                        .distinct()
                        .sorted()
                        .toList();
                if (hertz > least && !clusters.has(union)) {
                    if (!clusters.fits(union) || isSpent()) {
                        left += hertz;
                    } else if (size(clusters.term(union)) > least) {
                        sets.add(union);
                    }
                }
            }
        }
        return left;
    }

    /** Near a resonance of some element V, sets that each move a figure by W add about (ΣW)²/V together. */
    double jointError(double element) {
        double moved = clusters.sets().stream()
                .mapToDouble(set -> size(clusters.term(set)))
                .sum();
        return moved * Math.min(1, moved / element);
    }

    /** The set whose term is the largest by some measure; the empty one if there is no other. */
    List<Integer> largest(ToDoubleFunction<double[]> measure) {
        return clusters.sets().stream()
                .max(Comparator.comparingDouble(set -> measure.applyAsDouble(clusters.term(set))))
                .orElse(List.of());
    }
}
