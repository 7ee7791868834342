package org.kiquant.internal.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.internal.basis.Basis;
import org.kiquant.internal.eigen.Budget;
import org.kiquant.internal.eigen.Product;
import org.kiquant.internal.eigen.ProductHamiltonian;
import org.kiquant.internal.eigen.SiteOperator;
import org.kiquant.internal.frame.Frame;
import org.kiquant.internal.frame.Site;
import org.kiquant.internal.numeric.ComplexMatrix;

/**
 * Sites that are coupled to each other and to no others, written in their own levels. A site's own Hamiltonian includes
 * the mean field of each cosine that it shares, taken with the other sites in their own ground levels. That field is
 * blind to which well is deepest, so the low product states cover all wells.
 */
final class Cluster {
    /** A weaker mean field would only spoil the sparsity of the cosines. */
    private static final double LEAST_MEAN = 0.1;

    private static final int SEEDS_A_SHARING_SITE = 300;

    private final int[] sites;
    private final List<Monomials.Monomial> shared = new ArrayList<>();
    private final SiteLevels[] levels;
    private final List<Product> products = new ArrayList<>();
    private double fluctuation;

    Cluster(Frame frame, int[] sites, List<Monomials.Monomial> terms, List<Basis> bases, Budget budget) {
        this.sites = sites;
        levels = new SiteLevels[sites.length];
        ComplexMatrix[] own = new ComplexMatrix[sites.length];
        for (int k = 0; k < sites.length; k++) {
            int x = sites[k];
            int p = frame.size() + x;
            DMatrixRMaj form = frame.quadratic();
            budget.hold(160 * Math.pow(bases.get(k).size(), 2));
            own[k] = bases.get(k).quadratic(form.get(x, x), form.get(x, p), form.get(p, p));
        }
        for (Monomials.Monomial term : terms) {
            Monomials.Factor first = term.factors().get(0);
            int place = placeOf(first);
            if (place >= 0 && term.factors().size() == 1) {
                own[place].add(term.coefficient(), first.in(bases.get(place)));
            } else if (place >= 0) {
                shared.add(term);
            }
        }
        for (int k = 0; k < sites.length; k++) {
            if (frame.has(Site.Domain.WELL)) {
                double quantum = frame.stiffness(sites[k]);
                levels[k] = SiteLevels.ofOscillator(bases.get(k), quantum, budget);
                for (int n = 0; n < own[k].size(); n++) {
                    own[k].re()[n][n] -= quantum * n;
                }
                addOneSite(1, k, own[k]);
            } else {
                levels[k] = SiteLevels.of(bases.get(k), own[k], budget);
            }
        }
        if (!frame.has(Site.Domain.WELL)) {
            addMeanFields(own, budget);
        }
        products.addAll(products(shared));
    }

    private void addMeanFields(ComplexMatrix[] own, Budget budget) {
        Map<Integer, ComplexMatrix> fields = new TreeMap<>();
        for (Monomials.Monomial term : shared) {
            if (!term.isWave()) {
                continue;
            }
            double[] means = term.factors().stream()
                    .mapToDouble(factor -> levels[placeOf(factor)].mean(factor))
                    .toArray();
            for (int k = 0; k < means.length; k++) {
                double field = 1;
                for (int other = 0; other < means.length; other++) {
                    field *= other == k ? 1 : means[other];
                }
                Monomials.Factor factor = term.factors().get(k);
                Basis basis = levels[placeOf(factor)].basis();
                if (Math.abs(field) > LEAST_MEAN) {
                    fields.computeIfAbsent(placeOf(factor), place -> ComplexMatrix.zero(basis.size()))
                            .add(term.coefficient() * field, factor.in(basis));
                }
            }
            // What the mean fields miss takes two sites' fluctuations.
            double[] spreads = term.factors().stream()
                    .mapToDouble(factor -> levels[placeOf(factor)].spread(factor))
                    .sorted()
                    .toArray();
            fluctuation += Math.abs(term.coefficient())
                    * Math.min(1, 4 * spreads[means.length - 1] * spreads[means.length - 2]);
        }
        fields.forEach((place, field) -> {
            levels[place] = SiteLevels.of(levels[place].basis(), own[place].add(1, field), budget);
            addOneSite(-1, place, field);
        });
    }

    private void addOneSite(double coefficient, int place, ComplexMatrix matrix) {
        products.add(new Product(coefficient, new int[] {place}, new SiteOperator[] {levels[place].operator(matrix)}));
    }

    /** The sites' numbers in the frame. */
    int[] sites() {
        return sites;
    }

    SiteLevels levels(int place) {
        return levels[place];
    }

    /** What must be added to the energies of {@link #hamiltonian}. */
    double floor() {
        return Arrays.stream(levels).mapToDouble(SiteLevels::floor).sum();
    }

    ProductHamiltonian hamiltonian() {
        return new ProductHamiltonian(
                Arrays.stream(levels).map(SiteLevels::energies).toArray(double[][]::new), products);
    }

    /** The product states to start from: more than the levels wanted, and all that a shared cosine could bring down. */
    List<short[]> seeds(int wanted, double window) {
        long sharing = shared.stream()
                .filter(Monomials.Monomial::isWave)
                .flatMap(term -> term.factors().stream())
                .mapToInt(Monomials.Factor::site)
                .distinct()
                .count();
        int fewest = sites.length == 1 ? wanted + 2 : 3 * wanted + 8;
        return hamiltonian()
                .lowestStates(fewest, window + fluctuation, SEEDS_A_SHARING_SITE * (int) Math.min(sharing, 4));
    }

    /** Those of some terms that act on this cluster, between its sites' levels. */
    List<Product> products(List<Monomials.Monomial> terms) {
        return terms.stream()
                .filter(term -> placeOf(term.factors().get(0)) >= 0)
                .map(term -> new Product(
                        term.coefficient(),
                        term.factors().stream().mapToInt(this::placeOf).toArray(),
                        term.factors().stream()
                                .map(factor -> levels[placeOf(factor)].operator(factor))
                                .toArray(SiteOperator[]::new)))
                .toList();
    }

    private int placeOf(Monomials.Factor factor) {
        return Arrays.binarySearch(sites, factor.site());
    }
}
