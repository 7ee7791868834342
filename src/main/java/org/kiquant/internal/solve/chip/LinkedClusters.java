package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.kiquant.internal.math.eigen.SiteCluster;
import org.kiquant.internal.math.numeric.Dense;

/**
 * A numerical linked-cluster expansion (Rigol, Bryant and Singh, Phys. Rev. Lett. 97, 187202) about a core of sites:
 * F = Σ_S W(S), where W(S) = F(core + S) − Σ W(S′) over the proper subsets S′ of a set S of other sites. W(S) holds
 * only the processes that touch every site of S, so it falls off quickly with their number, and the far sites'
 * zero-point motion never enters. A set costs one exact solution of a few sites.
 */
final class LinkedClusters {
    private final List<Integer> core;
    private final Function<int[], PatchLevels> solver;

    /** W of each set that is solved: for the energies, and then for the weights. */
    private final Map<List<Integer>, double[]> terms = new LinkedHashMap<>();

    final PatchLevels ofCore;

    /** Their sum. */
    final double[] sum;

    boolean converged = true;
    boolean trusted = true;
    long work;
    private double[] correction;

    LinkedClusters(List<Integer> core, Function<int[], PatchLevels> solver) {
        this.core = core;
        this.solver = solver;
        ofCore = solver.apply(sitesOf(List.of()));
        sum = new double[2 * ofCore.energies.length];
        correction = new double[sum.length];
        add(List.of(), ofCore);
    }

    int[] sitesOf(List<Integer> set) {
        int[] sites = new int[core.size() + set.size()];
        for (int k = 0; k < sites.length; k++) {
            sites[k] = k < core.size() ? core.get(k) : set.get(k - core.size());
        }
        return sites;
    }

    List<Integer> outside(List<Integer> sites) {
        List<Integer> outside = new ArrayList<>(sites);
        outside.removeAll(core);
        return outside;
    }

    boolean fits(List<Integer> set) {
        return core.size() + set.size() <= SiteCluster.MOST_SITES;
    }

    boolean has(List<Integer> set) {
        return terms.containsKey(set);
    }

    /** Those that are solved, but for the empty one. Each comes after its subsets. */
    List<List<Integer>> sets() {
        return terms.keySet().stream().skip(1).toList();
    }

    /** W of a set in rising order. It and its subsets are solved and added, if they are new. */
    double[] term(List<Integer> set) {
        double[] known = terms.get(set);
        return known != null ? known : add(set, solver.apply(sitesOf(set)));
    }

    /** Corrects the sum by how far a finer solution of one cluster differs, which it returns. */
    double[] refine(List<Integer> set, PatchLevels finer) {
        double[] change = valuesOf(finer);
        Dense.addMultiple(change, -1, term(set));
        addSubsets(change, -1, set);
        Dense.addMultiple(sum, 1, change);
        Dense.addMultiple(sum, -1, correction);
        correction = change;
        converged &= finer.converged;
        return change;
    }

    private double[] valuesOf(PatchLevels levels) {
        double[] values = Arrays.copyOf(levels.energies, sum.length);
        System.arraycopy(levels.weights, 0, values, levels.energies.length, levels.weights.length);
        return values;
    }

    private double[] add(List<Integer> set, PatchLevels levels) {
        double[] term = valuesOf(levels);
        addSubsets(term, -1, set);
        terms.put(set, term);
        Dense.addMultiple(sum, 1, term);
        converged &= levels.converged;
        trusted &= levels.trusted;
        work += levels.work;
        return term;
    }

    private void addSubsets(double[] total, double factor, List<Integer> set) {
        for (int mask = 0; mask < (1 << set.size()) - 1; mask++) {
            List<Integer> subset = new ArrayList<>();
            for (int k = 0; k < set.size(); k++) {
                if ((mask >> k & 1) > 0) {
                    subset.add(set.get(k));
                }
            }
            Dense.addMultiple(total, factor, term(subset));
        }
    }
}
