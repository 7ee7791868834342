package org.kiquant.internal.solve.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.eigen.Eigenstates;
import org.kiquant.internal.math.eigen.WantedLevels;
import org.kiquant.internal.solve.basis.Basis;
import org.kiquant.internal.solve.frame.Frame;
import org.kiquant.internal.solve.frame.Site;
import org.kiquant.internal.solve.spectrum.Monomials.Monomial;

/**
 * A cluster's lowest levels, with its sites' bases grown until their edges are empty.
 *
 * @param errors each level's error, that of the bases included
 * @param worstEdges for each site, the most that its basis's edge adds to an error
 * @param growths how much each site's basis had to grow
 * @param seeded whether the search started from all states that could matter
 * @param shortage what ran out before the tolerance was met, if anything did
 */
record ClusterLevels(
        Cluster cluster,
        Eigenstates states,
        double[] errors,
        double[] worstEdges,
        double[] growths,
        boolean seeded,
        Optional<String> shortage) {

    /** The share of the tolerance that all the bases' edges may take: small, since they converge exponentially. */
    private static final double EDGE_SHARE = 0.15;

    /** Each growth about doubles the cost of a site's own levels. */
    private static final double GROWTH = 1.3;

    /** At the walls of a cell a wide band converges only as a power, and its width is the larger error anyway. */
    private static final double MOST_CELL_GROWTH = 1.8;

    /** The cluster of some sites of a frame, and what is wanted of it. The terms are those of the whole frame. */
    record Problem(
            Frame frame, List<Monomial> terms, BasisCutoffs cutoffs, int[] sites, WantedLevels wanted, Budget budget) {
        /** The bases and the seeds serve for the window and half a quantum more. */
        double reach(double window) {
            return window
                    + Arrays.stream(sites).mapToDouble(frame::quantum).min().orElse(0) / 2;
        }
    }

    /**
     * @param guess about how far the highest wanted level lies above the lowest
     * @param neighbour the same sites' levels in a similar circuit, to start from
     */
    static ClusterLevels of(Problem problem, double guess, Optional<ClusterLevels> neighbour) {
        int[] sites = problem.sites;
        WantedLevels wanted = problem.wanted;
        double[] growths = new double[sites.length];
        Arrays.setAll(growths, k -> neighbour.map(near -> near.growths[k]).orElse(1.0));
        double window = Math.min(guess, wanted.span());
        Optional<ClusterLevels> before = Optional.empty();
        while (true) {
            ClusterLevels tried;
            try {
                tried = attempt(problem, window, growths.clone(), before.or(() -> neighbour));
            } catch (Budget.Exhausted exhausted) {
                return before.orElseThrow(() -> exhausted).shortOf(exhausted.getMessage());
            }
            if (tried.shortage.isPresent()) {
                return before.filter(earlier -> earlier.worstError() < tried.worstError())
                        .orElse(tried)
                        .shortOf(tried.shortage.get());
            }
            boolean grown = false;
            for (int k = 0; k < sites.length; k++) {
                Site.Domain domain = problem.frame.sites().get(sites[k]).domain();
                boolean capped = (domain == Site.Domain.CELL || domain == Site.Domain.WELL)
                        && growths[k] > MOST_CELL_GROWTH / GROWTH;
                if (!capped && tried.worstEdges[k] > EDGE_SHARE * wanted.tolerance() / sites.length) {
                    growths[k] *= GROWTH;
                    grown = true;
                }
            }

            double highest = tried.energy(tried.count() - 1) - tried.energy(0);
            if (!grown && highest <= problem.reach(window)) {
                return tried.seeded ? tried : tried.shortOf("the number of starting states");
            }
            // A basis that is far too small puts its levels far too high, so the window follows them only part way.
            window = Math.max(window, Math.min(1.1 * highest, 4 * window + wanted.tolerance() + highest / 16));
            before = Optional.of(tried);
        }
    }

    private static ClusterLevels attempt(
            Problem problem, double window, double[] growths, Optional<ClusterLevels> start) {
        int[] sites = problem.sites;
        WantedLevels wanted = problem.wanted;
        List<Basis> bases = IntStream.range(0, sites.length)
                .mapToObj(k -> problem.cutoffs.basis(sites[k], window, growths[k]))
                .toList();
        Cluster cluster = new Cluster(problem, bases, start.map(ClusterLevels::cluster));

        WantedLevels inner = new WantedLevels(wanted.levels(), wanted.span(), (1 - EDGE_SHARE) * wanted.tolerance());
        ClusterSearch search = ClusterSearch.of(
                problem.frame, cluster, inner, problem.reach(window), start.map(ClusterLevels::states), problem.budget);
        Eigenstates states = search.states();

        double[] errors = new double[states.count()];
        Arrays.setAll(errors, states::error);
        double[] worstEdges = new double[sites.length];
        for (int k = 0; k < sites.length; k++) {
            SiteLevels site = cluster.levels(k);
            double rounding = 1e-15 * (site.energies()[site.energies().length - 1] + Math.abs(site.floor()));
            double[] costs = search.edgeCosts()[k];
            for (int level = 0; level < errors.length; level++) {
                errors[level] += costs[level] + rounding;
                worstEdges[k] = Math.max(worstEdges[k], costs[level]);
            }
        }
        return new ClusterLevels(cluster, states, errors, worstEdges, growths, search.seeded(), states.shortage());
    }

    int count() {
        return states.count();
    }

    double energy(int level) {
        return cluster.floor() + states.energy(level);
    }

    private double worstError() {
        return Arrays.stream(errors).max().orElse(0);
    }

    private ClusterLevels shortOf(@Nullable String what) {
        return new ClusterLevels(cluster, states, errors, worstEdges, growths, seeded, Optional.ofNullable(what));
    }
}
