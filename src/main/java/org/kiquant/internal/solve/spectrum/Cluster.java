package org.kiquant.internal.solve.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.eigen.Product;
import org.kiquant.internal.math.eigen.ProductHamiltonian;
import org.kiquant.internal.math.eigen.SiteOperator;
import org.kiquant.internal.math.eigen.Term;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.solve.basis.Basis;
import org.kiquant.internal.solve.frame.Frame;
import org.kiquant.internal.solve.frame.Site;
import org.kiquant.internal.solve.spectrum.Monomials.Factor;
import org.kiquant.internal.solve.spectrum.Monomials.Monomial;

/**
 * Sites that are coupled to each other and to no others, written in their own levels. A site's own Hamiltonian includes
 * the mean (Hartree) field of each cosine that it shares, taken with the other sites in their own ground levels. That
 * field is the same in every well of a grid along the sites, so the low product states cover them all. Oblique sites
 * get none, since it would put some of their wells on its barriers.
 */
final class Cluster {
    /** A weaker mean field would only spoil the sparsity of the cosines. */
    private static final double LEAST_MEAN = 0.1;

    private final Frame frame;
    private final Budget budget;
    private final int[] sites;
    private final List<Monomial> shared = new ArrayList<>();
    private final SiteLevels[] levels;
    /** What each site's own Hamiltonian has beyond the energies of its levels, by the site's number in the frame. */
    private final Map<Integer, SiteOperator> remainders = new TreeMap<>();

    private final List<Monomial> ownTerms = new ArrayList<>();
    private final Set<Integer> bare;
    /** About the energy in the shared cosines that the mean fields miss, each under its first site. */
    private final Map<Integer, Double> fluctuations = new TreeMap<>();

    Cluster(ClusterLevels.Problem problem, List<Basis> bases, Optional<Cluster> earlier) {
        frame = problem.frame();
        budget = problem.budget();
        sites = problem.sites();
        levels = new SiteLevels[sites.length];
        ComplexMatrix[] own = new ComplexMatrix[sites.length];
        for (int k = 0; k < sites.length; k++) {

            budget.hold(SiteLevels.BYTES_AN_ENTRY * Math.pow(bases.get(k).size(), 2));
            own[k] = quadratic(bases.get(k), frame.quadratic(), sites[k]);
        }
        for (Monomial term : problem.terms()) {
            Factor first = term.factors().get(0);
            int place = placeOf(first);
            if (place >= 0 && term.factors().size() == 1) {
                own[place].add(term.coefficient(), first.in(bases.get(place)));
                ownTerms.add(term);
            } else if (place >= 0) {
                shared.add(term);
            }
        }
        bare = bareSites();
        for (int k = 0; k < sites.length; k++) {
            if (bare.contains(sites[k])) {

                ComplexMatrix matrix = own[k];
                double[] energies = new double[matrix.size()];
                Arrays.setAll(energies, n -> matrix.re()[n][n]);
                levels[k] = SiteLevels.ofBasis(bases.get(k), energies);
                IntStream.range(0, energies.length).forEach(n -> matrix.re()[n][n] -= energies[n]);
                remainders.put(sites[k], levels[k].operator(matrix, budget));
            } else {
                int place = k;
                ComplexMatrix first = isInWell(sites[k]) ? quadratic(bases.get(k), frame.springs(), sites[k]) : own[k];
                levels[k] = SiteLevels.of(bases.get(k), first, earlier.map(cluster -> cluster.levels[place]), budget);
            }
        }
        addMeanFields(own);
    }

    private Cluster(Cluster whole, int[] sites) {
        this.sites = sites;
        budget = whole.budget;
        frame = whole.frame;
        bare = whole.bare;
        levels = Arrays.stream(whole.placesOf(sites)).mapToObj(whole::levels).toArray(SiteLevels[]::new);
        whole.shared.stream()
                .filter(term -> term.factors().stream().allMatch(factor -> placeOf(factor) >= 0))
                .forEach(shared::add);
        for (int site : sites) {
            remainders.compute(site, (key, none) -> whole.remainders.get(key));
            fluctuations.put(site, whole.fluctuations.getOrDefault(site, 0.0));
        }
    }

    /** Some of the sites, in the same levels, with the terms that touch no others. */
    Cluster part(int[] some) {
        return new Cluster(this, some);
    }

    /**
     * The sites that keep their bases' own states. A cosine of three or more periodic phases is sparse between charge
     * states, but dense between the sites' levels.
     */
    private Set<Integer> bareSites() {

        Set<Integer> kept = new HashSet<>();
        for (Monomial term : shared) {
            List<Integer> circles = term.factors().stream()
                    .map(Factor::site)
                    .filter(site -> frame.sites().get(site).domain() == Site.Domain.CIRCLE)
                    .toList();
            if (circles.size() >= 3) {
                kept.addAll(circles);
            }
        }
        return kept;
    }

    private void addMeanFields(ComplexMatrix[] own) {
        Map<Integer, ComplexMatrix> fields = new TreeMap<>();
        // A site in a well has only its parabola's levels so far, since its cosines are all that holds it.
        IntStream.range(0, sites.length)
                .filter(k -> isInWell(sites[k]))
                .forEach(k -> fields.put(k, ComplexMatrix.zero(own[k].size())));
        for (Monomial term : shared) {
            if (!term.isWave()) {
                continue;
            }
            int count = term.factors().size();
            for (int k = 0; k < count; k++) {
                Factor factor = term.factors().get(k);
                if (bare.contains(factor.site())
                        || (frame.sites().get(factor.site()).oblique() && !isInWell(factor.site()))) {
                    continue;
                }
                Basis basis = levels[placeOf(factor)].basis();
                for (Monomial field : term.meanField(
                        k, other -> operator(other).diagonal(0), isInWell(factor.site()) ? 0 : LEAST_MEAN)) {
                    fields.computeIfAbsent(placeOf(factor), place -> ComplexMatrix.zero(basis.size()))
                            .add(field.coefficient(), field.factors().get(0).in(basis));
                    ownTerms.add(field);
                }
            }
            // What the mean fields miss takes two sites' fluctuations.
            double[] spreads = term.factors().stream()
                    .mapToDouble(factor -> Math.hypot(
                            operator(factor).spread(0),
                            term.phase().isEmpty()
                                    ? 0
                                    : operator(factor.as(Monomials.Shape.SINE)).spread(0)))
                    .sorted()
                    .toArray();
            double missed = Math.abs(term.coefficient()) * Math.min(1, 4 * spreads[count - 1] * spreads[count - 2]);
            fluctuations.merge(term.factors().get(0).site(), missed, Double::sum);
        }
        fields.forEach((place, field) -> {
            ComplexMatrix sum =
                    ComplexMatrix.zero(field.size()).add(1, own[place]).add(1, field);
            levels[place] = SiteLevels.of(levels[place].basis(), sum, Optional.empty(), budget);
            remainders.put(
                    sites[place],
                    levels[place].operator(ComplexMatrix.zero(field.size()).add(-1, field), budget));
        });
    }

    private boolean isInWell(int site) {
        return frame.sites().get(site).domain() == Site.Domain.WELL;
    }

    private ComplexMatrix quadratic(Basis basis, DMatrixRMaj form, int x) {
        int p = frame.size() + x;
        return basis.quadratic(form.get(x, x), form.get(x, p), form.get(p, p));
    }

    /** The sites' numbers in the frame. */
    int[] sites() {
        return sites;
    }

    SiteLevels levels(int place) {
        return levels[place];
    }

    /** What shapes a site's own levels beside its quadratic form: its cosines and its mean fields. */
    List<Monomial> ownTerms(int place) {
        return bare.contains(sites[place])
                ? List.of()
                : ownTerms.stream()
                        .filter(term -> placeOf(term.factors().get(0)) == place)
                        .toList();
    }

    /** What must be added to the energies of the seeds' Hamiltonian. */
    double floor() {
        return Arrays.stream(levels).mapToDouble(SiteLevels::floor).sum();
    }

    /** Where the search for its levels starts. */
    SeedStates seeds() {
        return seeds(hamiltonian(), List.of());
    }

    /** The same where some groups of sites are solved already, and stand in another Hamiltonian by their levels. */
    SeedStates seeds(ProductHamiltonian hamiltonian, List<int[]> groups) {
        Map<Integer, Integer> groupOf = new HashMap<>();
        groups.forEach(group -> Arrays.stream(group).forEach(site -> groupOf.put(site, group[0])));
        List<Monomial> between = shared.stream()
                .filter(term -> term.factors().stream()
                                .mapToInt(factor -> groupOf.getOrDefault(factor.site(), factor.site()))
                                .distinct()
                                .count()
                        > 1)
                .toList();
        int[] open =
                Arrays.stream(sites).filter(site -> !groupOf.containsKey(site)).toArray();
        double fluctuation = Arrays.stream(open)
                .mapToDouble(site -> fluctuations.getOrDefault(site, 0.0))
                .sum();
        int[] oblique = Arrays.stream(open)
                .filter(site -> frame.sites().get(site).oblique())
                .toArray();
        return new SeedStates(frame, sites, hamiltonian, between, fluctuation, oblique);
    }

    /** H between the sites' levels. */
    ProductHamiltonian hamiltonian() {
        List<Term> terms = new ArrayList<>();
        remainders.forEach(
                (site, operator) -> terms.add(new Product(1, placesOf(site), new SiteOperator[] {operator})));
        terms.addAll(products(shared));

        return new ProductHamiltonian(
                Arrays.stream(levels).map(SiteLevels::energies).toArray(double[][]::new), terms);
    }

    int[] placesOf(int... some) {
        return Arrays.stream(some).map(site -> Arrays.binarySearch(sites, site)).toArray();
    }

    /** Those of some terms that act on this cluster, between its sites' levels. */
    List<Term> products(List<Monomial> terms) {
        return products(terms, (site, factor) -> site.operator(factor, budget));
    }

    /** The same with another way to find a factor between its site's levels. */
    List<Term> products(List<Monomial> terms, BiFunction<SiteLevels, Factor, SiteOperator> onSite) {
        return terms.stream()
                .filter(term -> placeOf(term.factors().get(0)) >= 0)
                .map(term -> term.between(this::placeOf, factor -> onSite.apply(levels[placeOf(factor)], factor)))
                .toList();
    }

    private SiteOperator operator(Factor factor) {
        return levels[placeOf(factor)].operator(factor, budget);
    }

    private int placeOf(Factor factor) {
        return Arrays.binarySearch(sites, factor.site());
    }
}
