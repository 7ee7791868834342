package org.kiquant.internal.solve.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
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
    private final List<Term> products = new ArrayList<>();
    private final List<Monomial> ownTerms = new ArrayList<>();
    private final Set<Integer> bare;
    private double fluctuation;

    Cluster(ClusterLevels.Problem problem, List<Basis> bases, Optional<Cluster> earlier) {
        frame = problem.frame();
        budget = problem.budget();
        sites = problem.sites();
        levels = new SiteLevels[sites.length];
        ComplexMatrix[] own = new ComplexMatrix[sites.length];
        for (int k = 0; k < sites.length; k++) {
            int x = sites[k];
            int p = frame.size() + x;
            DMatrixRMaj form = frame.quadratic();
            budget.hold(SiteLevels.BYTES_AN_ENTRY * Math.pow(bases.get(k).size(), 2));
            own[k] = bases.get(k).quadratic(form.get(x, x), form.get(x, p), form.get(p, p));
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
                double quantum = frame.stiffness(sites[k]);
                ComplexMatrix matrix = own[k];
                double[] energies = new double[matrix.size()];
                Arrays.setAll(energies, n -> frame.has(Site.Domain.WELL) ? quantum * n : matrix.re()[n][n]);
                levels[k] = SiteLevels.ofBasis(bases.get(k), energies);
                IntStream.range(0, energies.length).forEach(n -> matrix.re()[n][n] -= energies[n]);
                addOneSite(1, k, matrix);
            } else {
                int place = k;
                levels[k] = SiteLevels.of(bases.get(k), own[k], earlier.map(cluster -> cluster.levels[place]), budget);
            }
        }
        if (!frame.has(Site.Domain.WELL)) {
            addMeanFields(own);
        }
        products.addAll(products(shared));
    }

    /**
     * The sites that keep their bases' own states. A well's oscillator states, unlike eigenstates, stay in the well.
     * And a cosine of three or more periodic phases is sparse between charge states, but dense between the sites'
     * levels.
     */
    private Set<Integer> bareSites() {
        if (frame.has(Site.Domain.WELL)) {
            return Set.copyOf(Arrays.stream(sites).boxed().toList());
        }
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
        for (Monomial term : shared) {
            if (!term.isWave()) {
                continue;
            }
            int count = term.factors().size();
            for (int k = 0; k < count; k++) {
                Factor factor = term.factors().get(k);
                if (bare.contains(factor.site())
                        || frame.sites().get(factor.site()).oblique()) {
                    continue;
                }
                Basis basis = levels[placeOf(factor)].basis();
                for (Monomial field : term.meanField(k, other -> operator(other).diagonal(0), LEAST_MEAN)) {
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
            fluctuation += Math.abs(term.coefficient()) * Math.min(1, 4 * spreads[count - 1] * spreads[count - 2]);
        }
        fields.forEach((place, field) -> {
            ComplexMatrix sum =
                    ComplexMatrix.zero(field.size()).add(1, own[place]).add(1, field);
            levels[place] = SiteLevels.of(levels[place].basis(), sum, Optional.empty(), budget);
            addOneSite(-1, place, field);
        });
    }

    private void addOneSite(double coefficient, int place, ComplexMatrix matrix) {
        SiteOperator[] factors = {levels[place].operator(matrix, budget)};
        products.add(new Product(coefficient, new int[] {place}, factors));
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
        double[][] energies = Arrays.stream(levels).map(SiteLevels::energies).toArray(double[][]::new);
        return new SeedStates(frame, sites, new ProductHamiltonian(energies, products), shared, fluctuation);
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
