package org.kiquant.internal.math.eigen;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.kiquant.internal.math.numeric.ComplexVector;

/**
 * The eigenstates that some product states of a cluster turn into when its bonds act. They are found in a {@link
 * DressedBlock}, which is widened until it holds them. The states are solved together, so each gets one of its own.
 */
public final class DressedStates {
    /** The iteration's tolerance, as a fraction of the selection's. Its last steps are cheap. */
    private static final double ITERATION = 0.03;

    private final SiteCluster cluster;
    private final DressedBlock block;
    private final RootFollowing found;

    /**
     * @param tolerance the least second-order shift of a state that is selected, in hertz
     * @param watch is run at each step of the work, which it may end by throwing
     */
    public DressedStates(SiteCluster cluster, List<Excitation> wanted, double tolerance, Runnable watch) {
        this.cluster = cluster;
        block = new DressedBlock(cluster, wanted, tolerance, watch);
        List<ComplexVector> vectors = new ArrayList<>();
        for (int t = 0; t < wanted.size(); t++) {
            vectors.add(ComplexVector.zero(wanted.size(), cluster.isComplex()));
            vectors.get(t).set(t, 1, 0);
        }
        RootFollowing roots;
        do {
            vectors.replaceAll(vector -> vector.padded(block.size(), cluster.isComplex()));
            roots = RootFollowing.of(block, vectors, ITERATION * tolerance);
            vectors = roots.vectors();
        } while (block.widen(vectors));
        found = roots;
    }

    /** The level of each site whose excitation alone is wanted, or has more than some weight in an eigenstate. */
    public SortedMap<Integer, Integer> singles(double leastWeight) {
        SortedMap<Integer, Integer> levels = new TreeMap<>();
        for (ComplexVector vector : found.vectors()) {
            for (int k = 0; k < vector.size(); k++) {
                long state = block.state(k);
                int place = Long.numberOfTrailingZeros(state) / Byte.SIZE;
                boolean alone = state != 0 && state >>> (Byte.SIZE * place) == SiteCluster.level(state, place);
                if (alone && (k < found.values().length || vector.weight(k) > leastWeight)) {
                    levels.putIfAbsent(cluster.site(place), SiteCluster.level(state, place));
                }
            }
        }
        return levels;
    }

    /** How many hertz of the eigenstates lie in states that have one of some sites in its highest level. */
    public double topLevelHertz(IntPredicate counted) {
        double hertz = 0;
        for (int place = 0; place < cluster.size(); place++) {
            int count = counted.test(cluster.site(place)) ? block.size() : 0;
            for (int k = 0; k < count; k++) {
                if (SiteCluster.level(block.state(k), place) == cluster.levelCount(place) - 1) {
                    for (ComplexVector vector : found.vectors()) {
                        hertz += vector.weight(k) * block.diagonal()[k];
                    }
                }
            }
        }
        return hertz;
    }

    public double energy(int target) {
        return found.values()[target];
    }

    /** The weight of one wanted product state in the eigenstate of another, or of itself. */
    public double weight(int target, int state) {
        return found.vectors().get(target).weight(state);
    }

    public boolean isConverged() {
        return found.converged() && !block.isFull();
    }
}
