package org.kiquant.internal.solve.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.eigen.ProductHamiltonian;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.SymmetricSpectrum;
import org.kiquant.internal.solve.frame.Frame;

/**
 * The product states from which the search for a cluster's levels starts.
 *
 * @param sites the cluster's, by their numbers in the frame
 * @param shared the terms that act on more than one of them
 * @param fluctuation about the energy in those terms' cosines that the mean fields miss
 * @param oblique the sites whose levels know no well
 */
record SeedStates(
        Frame frame,
        int[] sites,
        ProductHamiltonian hamiltonian,
        List<Monomials.Monomial> shared,
        double fluctuation,
        int[] oblique) {
    /** A first round with more than this would take most of the time limit. */
    private static final int MOST_SEEDS = 50_000;

    /** Where they are too many for all, a level may be missed anyway, so fewer leave more time to converge. */
    private static final int SOME_SEEDS = 1500;

    /** Oblique sites cannot do with fewer than all, which would lose whole wells; past this they are refused. */
    private static final int MOST_OBLIQUE_SEEDS = 100_000;

    /** The quanta of a well over which its states are taken to spread among oblique sites' levels. */
    private static final double WELL_QUANTA = 3;

    /** Couplings that soften the quadratic form below this may reorder the levels. */
    private static final double SOFT = 0.8;

    /** The softening may be nearly zero. This keeps the cut finite. */
    private static final double SOFTEST = 0.2;

    /** Some starting states, and whether they are all that could matter. */
    record Start(List<short[]> states, boolean whole) {}

    /** More than the levels wanted, and all that the couplings could bring down. */
    Start states(int wanted, double window) {
        if (sites.length == 1) {
            return new Start(hamiltonian.lowestStates(wanted + 2, 0, 0), true);
        }
        double base = (window + frame.frustration()) / softening() - frame.frustration();
        int fewest = 3 * wanted + 8;
        List<short[]> lowest = hamiltonian.lowestStates(fewest, base + fluctuation, MOST_SEEDS + 1);
        boolean whole = lowest.size() <= MOST_SEEDS;
        List<short[]> seeds = new ArrayList<>(whole ? lowest : lowest.subList(0, Math.max(fewest, SOME_SEEDS)));
        seeds.addAll(obliqueSeeds(base));
        return new Start(seeds, whole);
    }

    /** Whether a product state's energy is a poor guide to the levels, because the sites are strongly coupled. */
    boolean isStronglyCoupled() {
        return fluctuation > 0 || softening() < SOFT;
    }

    /**
     * The quadratic form is at least this times the sites' own: 1 plus the least eigenvalue of the relative couplings.
     * Where they are weak, the greatest sum of one axis's serves as well.
     */
    private double softening() {
        DMatrixRMaj form = frame.springs();
        DMatrixRMaj couplings = form.createLike();
        for (Monomials.Monomial term : shared) {
            if (!term.isWave()) {
                int[] axes = term.factors().stream()
                        .mapToInt(factor -> factor.site() + (factor.a() == 0 ? frame.size() : 0))
                        .toArray();
                double share =
                        form.get(axes[0], axes[1]) / Math.sqrt(form.get(axes[0], axes[0]) * form.get(axes[1], axes[1]));
                couplings.set(axes[0], axes[1], share);
                couplings.set(axes[1], axes[0], share);
            }
        }
        double bound = 1 - NormOps_DDRM.inducedP1(couplings);
        return bound > SOFT
                ? bound
                : Math.max(SOFTEST, 1 + SymmetricSpectrum.of(couplings).values()[0]);
    }

    /**
     * Oblique sites' own levels know no well, so a state in any well is spread over them by a few quanta of that well,
     * though by no more than the cosines' whole swing. All of these are seeds, while other sites keep to the base cut.
     */
    private List<short[]> obliqueSeeds(double base) {

        if (oblique.length == 0) {
            return List.of();
        }
        double swing = frame.cosines().stream()
                .filter(cosine -> Arrays.stream(oblique).anyMatch(site -> cosine.coefficients()[site] != 0))
                .mapToDouble(cosine -> 2 * cosine.energyHz())
                .sum();
        double spread =
                WELL_QUANTA * Arrays.stream(oblique).mapToDouble(frame::quantum).sum();
        double cut = base + frame.frustration() + Math.min(swing, spread);
        double[][] costs = new double[sites.length][];
        for (int k = 0; k < sites.length; k++) {
            double weight = Arrays.binarySearch(oblique, sites[k]) >= 0 ? 1 : cut / base;
            costs[k] = Dense.scaled(weight, hamiltonian.energies()[k]);
        }
        List<short[]> seeds = new ProductHamiltonian(costs, List.of()).lowestStates(1, cut, MOST_OBLIQUE_SEEDS + 1);
        if (seeds.size() > MOST_OBLIQUE_SEEDS) {
            throw new Budget.Exhausted("the number of wells");
        }
        return seeds;
    }
}
