package org.kiquant.internal.solve.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.kiquant.internal.math.eigen.Eigenstates;
import org.kiquant.internal.math.eigen.Eigenstates.Share;
import org.kiquant.internal.math.eigen.OwnStates;

/**
 * Each level of a spectrum in products of its subsystems' own eigenstates.
 *
 * @param byLevel the products, by falling weight. A subsystem counts its own levels at its first site.
 */
record LevelShares(List<Subsystems.Part> parts, List<List<Share>> byLevel) {
    /** A smaller share names no level, and few such add up to one that does. */
    private static final double LEAST_SHARE = 0.01;

    /** Where the ground level has this much of one product of the sites' levels, those are their own states already. */
    private static final double PRODUCT_LIKE = 0.99;

    static LevelShares of(FrameLevels solution) {
        List<Subsystems.Part> parts = Subsystems.of(solution.frame());
        List<int[]> members = parts.stream().map(Subsystems.Part::sites).toList();
        List<List<List<Share>>> byCluster = solution.clusters().stream()
                .map(cluster -> sharesOf(cluster, members))
                .toList();
        return new LevelShares(
                parts,
                solution.choices().stream()
                        .map(choice -> sharesOf(solution, byCluster, choice))
                        .toList());
    }

    /** The product states of a level. There is at least one. */
    private static List<Share> sharesOf(FrameLevels solution, List<List<List<Share>>> byCluster, int[] choice) {
        List<Share> shares = List.of(new Share(new short[solution.frame().size()], 1));
        for (int c = 0; c < choice.length; c++) {
            int[] sites = solution.clusters().get(c).cluster().sites();
            List<Share> longer = new ArrayList<>();
            for (Share part : byCluster.get(c).get(choice[c])) {
                shares.forEach(share -> longer.add(share.times(part, sites)));
            }
            longer.sort(Comparator.comparingDouble(share -> -share.weight()));
            shares = longer.subList(0, Math.min(longer.size(), (int) (1 / LEAST_SHARE)));
        }
        return shares;
    }

    /** The same for each level of one cluster. */
    private static List<List<Share>> sharesOf(ClusterLevels cluster, List<int[]> subsystems) {
        List<int[]> own = subsystems.stream()
                .filter(sites -> Arrays.binarySearch(cluster.cluster().sites(), sites[0]) >= 0)
                .toList();
        IntStream levels = IntStream.range(0, cluster.count());
        if (own.size() == 1) {
            return levels.mapToObj(level -> List.of(new Share(new short[] {(short) level}, 1)))
                    .toList();
        }
        boolean plain = own.size() == cluster.cluster().sites().length
                && cluster.states().leadingState(0).weight() > PRODUCT_LIKE
                && keepsOrder(cluster.states());
        Eigenstates states = plain
                ? cluster.states()
                : OwnStates.inProductsOf(
                        own.stream().map(cluster.cluster()::placesOf).toList(), cluster.states());
        return levels.mapToObj(level -> {
                    List<Share> shares = states.weights(level, LEAST_SHARE);
                    return shares.isEmpty() ? List.of(states.leadingState(level)) : shares;
                })
                .toList();
    }

    /**
     * Whether the sites' levels come in their own order. A neighbour's static pull may tilt a qubit's wells out of it.
     */
    private static boolean keepsOrder(Eigenstates states) {
        short[] reached = new short[states.leadingState(0).state().length];
        for (int level = 0; level < states.count(); level++) {
            short[] state = states.leadingState(level).state();
            int[] excited = IntStream.range(0, state.length)
                    .filter(site -> state[site] > 0)
                    .toArray();
            if ((level == 0) != (excited.length == 0)) {
                return false;
            }
            if (excited.length == 1) {
                int step = state[excited[0]] - reached[excited[0]];
                if (step < 0 || step > 1) {
                    return false;
                }
                reached[excited[0]] = state[excited[0]];
            }
        }
        return true;
    }
}
