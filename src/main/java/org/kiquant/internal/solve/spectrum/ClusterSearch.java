package org.kiquant.internal.solve.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.eigen.ContractedGroup;
import org.kiquant.internal.math.eigen.Contraction;
import org.kiquant.internal.math.eigen.Eigenstates;
import org.kiquant.internal.math.eigen.SelectedBasis;
import org.kiquant.internal.math.eigen.WantedLevels;
import org.kiquant.internal.solve.frame.Frame;

/**
 * One search for a cluster's levels, in bases that are given. A qubit of several sites that is weakly coupled to other
 * things is solved alone first, and then stands as one site in a {@link Contraction}.
 *
 * @param edgeCosts for each site and each level, what the edge of the site's basis may cost it
 * @param seeded whether the search started from all states that could matter
 */
record ClusterSearch(Eigenstates states, double[][] edgeCosts, boolean seeded) {
    /** An earlier solution seeds the states whose weight exceeds this for each hertz of the tolerance. */
    private static final double SEED_WEIGHT = 1e-14;

    /**
     * A group's basis is chosen for its own levels. It holds their response too, as long as the coupling coefficients
     * of each of its coordinates add up, in squares, to less than this.
     */
    private static final double WEAK = 0.3;

    /** The reach is the energy up to which states may be wanted, and the start is a similar cluster's levels. */
    static ClusterSearch of(
            Frame frame,
            Cluster cluster,
            WantedLevels wanted,
            double reach,
            Optional<Eigenstates> start,
            Budget budget) {
        List<short[]> earlier = start.map(states -> states.support(SEED_WEIGHT * wanted.tolerance()))
                .orElse(List.of());
        List<int[]> groups = groupsOf(frame, cluster.sites());
        return groups.isEmpty()
                ? whole(cluster, wanted, reach, earlier, budget)
                : contracted(cluster, groups, wanted, reach, earlier, budget);
    }

    private static ClusterSearch whole(
            Cluster cluster, WantedLevels wanted, double reach, List<short[]> earlier, Budget budget) {
        SeedStates origin = cluster.seeds();
        SeedStates.Start first = origin.states(wanted.levels(), reach);
        List<short[]> seeds = new ArrayList<>(first.states());
        earlier.stream()
                .filter(state -> IntStream.range(0, state.length)
                        .allMatch(k -> state[k] < cluster.levels(k).basis().size()))
                .forEach(seeds::add);
        Eigenstates states =
                SelectedBasis.solve(origin.hamiltonian(), seeds, origin.isStronglyCoupled(), wanted, budget);
        double[][] edgeCosts = new double[cluster.sites().length][];
        Arrays.setAll(edgeCosts, k -> cluster.levels(k).edgeCosts(states, k));
        return new ClusterSearch(states, edgeCosts, first.whole());
    }

    private static ClusterSearch contracted(
            Cluster cluster,
            List<int[]> groups,
            WantedLevels wanted,
            double reach,
            List<short[]> earlier,
            Budget budget) {
        double share = Contraction.GROUP_SHARE;
        WantedLevels own = new WantedLevels(wanted.levels() + 2, reach, share * wanted.tolerance() / groups.size());
        List<ContractedGroup> contracted = new ArrayList<>();
        Map<Integer, Double> groupEdges = new HashMap<>();
        boolean[] seeded = {true};
        for (int[] sites : groups) {
            Cluster part = cluster.part(sites);
            int[] places = cluster.placesOf(sites);
            ClusterSearch alone = whole(part, own, reach, Eigenstates.restricted(earlier, places), budget);
            contracted.add(new ContractedGroup(places, part.hamiltonian(), alone.states, own, budget));
            for (int k = 0; k < places.length; k++) {
                groupEdges.put(
                        places[k], Arrays.stream(alone.edgeCosts[k]).max().orElseThrow());
            }
            seeded[0] &= alone.seeded;
        }
        WantedLevels outer = new WantedLevels(wanted.levels(), wanted.span(), (1 - 2 * share) * wanted.tolerance());
        Contraction.Solution solution = new Contraction(cluster.hamiltonian(), contracted, reach)
                .solve(
                        hamiltonian -> {
                            SeedStates origin = cluster.seeds(hamiltonian, groups);
                            SeedStates.Start first = origin.states(wanted.levels(), reach);
                            seeded[0] &= first.whole();
                            return SelectedBasis.solve(
                                    hamiltonian, first.states(), origin.isStronglyCoupled(), outer, budget);
                        },
                        wanted.tolerance());
        double[][] edgeCosts =
                new double[cluster.sites().length][solution.contracted().count()];
        for (int k = 0; k < edgeCosts.length; k++) {
            if (groupEdges.containsKey(k)) {
                Arrays.fill(edgeCosts[k], groupEdges.get(k));
            } else {
                edgeCosts[k] = cluster.levels(k).edgeCosts(solution.contracted(), k);
            }
        }
        return new ClusterSearch(solution.expanded(), edgeCosts, seeded[0]);
    }

    /** The webs of shared cosines that hold a qubit of several sites, and are weakly coupled to the other sites. */
    private static List<int[]> groupsOf(Frame frame, int[] sites) {
        List<int[]> groups = new ArrayList<>();
        for (int[] web : frame.webs()) {
            if (web.length > 1
                    && web.length < sites.length
                    && Arrays.binarySearch(sites, web[0]) >= 0
                    && Subsystems.of(frame).stream()
                            .anyMatch(part -> part.sites().length > 1 && Arrays.binarySearch(web, part.sites()[0]) >= 0)
                    && isWeaklyCoupled(frame, web)) {
                groups.add(web);
            }
        }
        return groups;
    }

    private static boolean isWeaklyCoupled(Frame frame, int[] web) {
        int size = frame.size();
        IntPredicate inside = axis -> Arrays.binarySearch(web, axis % size) >= 0;
        return IntStream.range(0, 2 * size)
                .filter(inside)
                .allMatch(axis -> IntStream.range(0, 2 * size)
                                .filter(inside.negate())
                                .mapToDouble(other -> Math.pow(frame.quadratic().get(axis, other), 2)
                                        / (frame.stiffness(axis) * frame.stiffness(other)))
                                .sum()
                        < WEAK * WEAK);
    }
}
