package org.kiquant.internal.solve.spectrum;

import java.util.Arrays;
import java.util.List;
import org.kiquant.internal.math.eigen.BasisChange;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.eigen.Eigenstates;
import org.kiquant.internal.math.eigen.ProductHamiltonian;
import org.kiquant.internal.math.eigen.SelectedBasis;
import org.kiquant.internal.math.eigen.WantedLevels;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.quantize.hamiltonian.Cosine;
import org.kiquant.internal.solve.figures.AccuracyBudget;
import org.kiquant.internal.solve.frame.Frame;

/**
 * A cluster's levels as products of its subsystems' own eigenstates, which is what labels are read from. A subsystem's
 * Hamiltonian is the whole one with the rest replaced by its means in the true ground level. So it knows of a coupler's
 * static pull, and of the zero-point motion that softens its cosines.
 */
final class OwnStates {
    /**
     * Where the ground level has this much of one product of the sites' levels, their mean fields are right already.
     */
    private static final double PRODUCT_LIKE = 0.99;

    /** Smaller weights change no mean by much, and no label. */
    private static final double LEAST_WEIGHT = 1e-9;

    /** A label needs only rough states, but the two of a tunnelling doublet must be told apart. */
    private static final double LEAST_TOLERANCE_HZ = 10 * AccuracyBudget.LEVEL_HZ;

    private final Frame frame;
    private final ClusterLevels solved;
    private final Cluster cluster;
    private final Eigenstates ground;

    /** A subsystem is less work than the cluster that has been solved, so it needs no limit of its own. */
    private final Budget budget =
            new Budget(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    private final double[] means;

    private OwnStates(Frame frame, ClusterLevels solved) {
        this.frame = frame;
        this.solved = solved;
        cluster = solved.cluster().part(solved.cluster().sites(), budget);
        ground = solved.states().ground(LEAST_WEIGHT);
        means = new double[2 * frame.size()];
        for (int site : cluster.sites()) {
            for (int axis : new int[] {site, frame.size() + site}) {
                double[] unit = new double[means.length];
                unit[axis] = 1;
                means[axis] = mean(new Monomials(frame.size()).addLinear(unit));
            }
        }
    }

    /** Each subsystem, given by its sites in the frame, counts its own levels at its first site. */
    static Eigenstates of(Frame frame, ClusterLevels solved, List<int[]> subsystems) {
        Eigenstates states = solved.states();
        if (subsystems.stream().allMatch(sites -> sites.length == 1)
                && states.leadingState(0).weight() > PRODUCT_LIKE) {
            return states;
        }
        OwnStates own = new OwnStates(frame, solved);
        for (int[] sites : subsystems) {
            int[] places = own.cluster.placesOf(sites);
            states = BasisChange.toOwnStates(places, own.solve(sites, places)).apply(states, LEAST_WEIGHT);
        }
        return states;
    }

    private Eigenstates solve(int[] sites, int[] places) {
        List<short[]> seeds = Eigenstates.restricted(solved.states().support(LEAST_WEIGHT), places);
        double toleranceHz = Math.max(LEAST_TOLERANCE_HZ, solved.worstError());
        WantedLevels wanted = new WantedLevels(solved.count() + 1, Double.POSITIVE_INFINITY, toleranceHz);
        ProductHamiltonian hamiltonian =
                cluster.part(sites, budget).hamiltonian(fields(sites).list());
        return SelectedBasis.solve(hamiltonian, seeds, sites.length > 1, wanted, budget);
    }

    /**
     * What the rest does to some sites on average: a force through the quadratic form, and its share of each cosine.
     */
    private Monomials fields(int[] sites) {
        Monomials fields = new Monomials(frame.size());
        double[] force = Dense.product(slopes(means, sites, false), frame.quadratic());
        fields.addLinear(slopes(force, sites, true));
        for (Cosine cosine : frame.cosines()) {
            double[] inside = slopes(cosine.coefficients(), sites, true);
            double[] outside = slopes(cosine.coefficients(), sites, false);
            if (Monomials.sitesOf(inside).length > 0 && Monomials.sitesOf(outside).length > 0) {
                double cos = mean(new Monomials(frame.size()).addCosine(1, outside, 0));
                double sin = mean(new Monomials(frame.size()).addCosine(1, outside, -Math.PI / 2));
                fields.addCosine(
                        -cosine.energyHz() * Math.hypot(cos, sin), inside, cosine.phase() + Math.atan2(sin, cos));
            }
        }
        return fields;
    }

    /** The entries of some sites, or of all others, with zeros for the rest. */
    private double[] slopes(double[] all, int[] sites, boolean inside) {
        double[] kept = new double[all.length];
        Arrays.setAll(kept, axis -> Arrays.binarySearch(sites, axis % frame.size()) >= 0 == inside ? all[axis] : 0);
        return kept;
    }

    private double mean(Monomials operator) {
        return ground.elements(cluster.products(operator.list()), budget).re()[0][0];
    }
}
