package org.kiquant.internal.math.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * H = Σ (each site's level energy) + Σ products, in hertz.
 *
 * @param energies for each site the energies of its levels, rising from 0
 */
public record ProductHamiltonian(double[][] energies, List<? extends Term> products) {

    int sites() {
        return energies.length;
    }

    /** The number of all product states. */
    double states() {
        return Arrays.stream(energies).mapToDouble(site -> site.length).reduce(1, (a, b) -> a * b);
    }

    boolean isComplex() {
        return !products.stream().allMatch(Term::isReal);
    }

    double diagonal(short[] levels) {
        return Term.diagonal(siteEnergy(levels), products, levels);
    }

    /** The product states of least site energy: at least the first count, and at most the second below the cut. */
    public List<short[]> lowestStates(int fewest, double cut, int most) {
        List<short[]> found = new ArrayList<>();
        PriorityQueue<Map.Entry<Double, short[]>> open = new PriorityQueue<>(Map.Entry.comparingByKey());
        open.add(Map.entry(0.0, new short[sites()]));
        while (!open.isEmpty()
                && (found.size() < fewest
                        || (found.size() < most && open.element().getKey() < cut))) {
            short[] levels = open.remove().getValue();
            found.add(levels);
            // Raising no site before the last raised one reaches each state by one path.
            for (int site = sites() - 1; site >= 0; site--) {
                if (levels[site] + 1 < energies[site].length) {
                    short[] next = levels.clone();
                    next[site]++;
                    open.add(Map.entry(siteEnergy(next), next));
                }
                if (levels[site] > 0) {
                    break;
                }
            }
        }
        return found;
    }

    double siteEnergy(short[] levels) {
        double sum = 0;
        for (int site = 0; site < levels.length; site++) {
            sum += energies[site][levels[site]];
        }
        return sum;
    }
}
