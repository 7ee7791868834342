package org.kiquant.internal.solve.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.eigen.SiteOperator;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.solve.basis.Basis;
import org.kiquant.internal.solve.basis.ChargeBasis;
import org.kiquant.internal.solve.frame.Frame;
import org.kiquant.internal.solve.frame.Site;

/**
 * The eigenstates of a spectrum, and the two integrals between them that all matrix elements are made of: a coordinate,
 * and exp(i·slopes·y). A level is a product of its clusters' states, so each integral is a product over the clusters.
 * It costs levels² times a cluster's basis. One thread uses it.
 */
public final class Wavefunctions {
    /** The coefficients of sin¹⁶(x/2) in cos kx, for k from 0, times 2¹⁵: a bump about a radian wide at x = π. */
    private static final double[] BUMP = {6435, -11440, 8008, -4368, 1820, -560, 120, -16, 1};

    /** With less than this of the lowest levels at π, a period ends there: the cut then changes no rate by much. */
    private static final double CLEAR_SEAM = 1e-3;

    /** Else so many places are tried, which puts several within the bump's width. */
    private static final int SEAM_PLACES = 24;

    /**
     * One cluster's factor of a level, as a sum of products of its sites' own levels.
     *
     * @param ownLevels for each of the sites, its levels in its basis, as rows
     */
    public record Expansion(
            int[] sites,
            List<Basis> bases,
            List<ComplexMatrix> ownLevels,
            List<short[]> products,
            ComplexVector amplitudes) {}

    private final FrameLevels solution;
    private final int size;
    private final Budget budget;
    private final Map<Integer, Double> middles = new HashMap<>();

    public Wavefunctions(Spectrum spectrum, Budget budget) {
        this.budget = budget;
        solution = spectrum.solution();
        size = solution.frame().size();
    }

    public Frame frame() {
        return solution.frame();
    }

    /** The ground level's energy in the frame's H. */
    public double groundHz() {
        return solution.energy(0);
    }

    /** The factors of a level. */
    public List<Expansion> expansions(int level) {
        List<Expansion> factors = new ArrayList<>();
        for (ClusterLevels cluster : solution.clusters()) {
            int[] sites = cluster.cluster().sites();
            List<SiteLevels> own = IntStream.range(0, sites.length)
                    .mapToObj(cluster.cluster()::levels)
                    .toList();
            factors.add(new Expansion(
                    sites,
                    own.stream().map(SiteLevels::basis).toList(),
                    own.stream().map(SiteLevels::states).toList(),
                    cluster.states().support(-1),
                    cluster.states().amplitudes(solution.choices().get(level)[factors.size()])));
        }
        return factors;
    }

    /** ⟨m|y|n⟩ of one entry of y. A periodic position is no operator, and gives zero. */
    public ComplexMatrix coordinate(int axis) {
        double[] unit = new double[2 * size];
        unit[axis] = 1;
        return product(unit, (own, cluster) -> integral(new Monomials(size).addLinear(own), cluster));
    }

    /** ⟨m|exp(i·slopes·y)|n⟩. With a half-odd slope, a periodic position is taken within half a period of its well. */
    public ComplexMatrix exponential(double[] slopes) {
        return product(slopes, (own, cluster) -> {
            ComplexMatrix sum = integral(new Monomials(size).addCosine(1, own, 0), cluster);
            ComplexMatrix sine = integral(new Monomials(size).addCosine(1, own, -Math.PI / 2), cluster);
            for (int i = 0; i < sum.size(); i++) {
                Dense.addMultiple(sum.re()[i], -1, sine.im()[i]);
                Dense.addMultiple(sum.im()[i], 1, sine.re()[i]);
            }
            return sum;
        });
    }

    /** The variance of slopes·y in a level. It counts the states above the levels that were found. */
    public double variance(double[] slopes, int level) {
        List<Monomials.Monomial> terms = new Monomials(size).addLinear(slopes).list();
        double variance = 0;
        for (int c = 0; c < solution.clusters().size(); c++) {
            ClusterLevels cluster = solution.clusters().get(c);
            int own = solution.choices().get(level)[c];
            variance += cluster.states().variance(cluster.cluster().products(terms), own);
        }
        return variance;
    }

    /** About how much of a level lies at the seams, where periods end and such an exponential changes its sign. */
    public double weightAtSeam(double[] slopes, int level) {
        double weight = 0;
        for (int site = 0; site < size; site++) {
            if (isHalfWave(site, slopes[site])) {
                weight += weightsOpposite(site, middle(site))[solution.choices().get(level)[solution.clusterOf(site)]];
            }
        }
        return weight;
    }

    /** The product of a function of each cluster's own slopes. A cluster that has none keeps its level. */
    private ComplexMatrix product(double[] slopes, BiFunction<double[], ClusterLevels, ComplexMatrix> function) {
        List<int[]> choices = solution.choices();
        ComplexMatrix product = ComplexMatrix.zero(choices.size());
        Arrays.stream(product.re()).forEach(row -> Arrays.fill(row, 1));
        for (int c = 0; c < solution.clusters().size(); c++) {
            ClusterLevels cluster = solution.clusters().get(c);
            double[] own = new double[slopes.length];
            for (int site : cluster.cluster().sites()) {
                own[site] = slopes[site];
                own[size + site] = slopes[size + site];
            }
            ComplexMatrix factor = Frame.sitesOf(own).length == 0
                    ? ComplexMatrix.identity(cluster.count())
                    : function.apply(own, cluster);
            for (int m = 0; m < product.size(); m++) {
                for (int n = 0; n < product.size(); n++) {
                    double re = factor.re()[choices.get(m)[c]][choices.get(n)[c]];
                    double im = factor.im()[choices.get(m)[c]][choices.get(n)[c]];
                    double before = product.re()[m][n];
                    product.re()[m][n] = before * re - product.im()[m][n] * im;
                    product.im()[m][n] = before * im + product.im()[m][n] * re;
                }
            }
        }
        return product;
    }

    /** An operator on one cluster's sites, between that cluster's levels. */
    private ComplexMatrix integral(Monomials operator, ClusterLevels cluster) {
        return cluster.states().elements(cluster.cluster().products(operator.list(), this::onSite), budget);
    }

    private SiteOperator onSite(SiteLevels levels, Monomials.Factor factor) {
        if (levels.basis() instanceof ChargeBasis circle && isHalfWave(factor.site(), factor.a())) {
            boolean sine = factor.shape() == Monomials.Shape.SINE;
            return levels.operator(circle.halfWave(factor.a(), factor.b(), sine, middle(factor.site())), budget);
        }
        return levels.operator(factor, budget);
    }

    private boolean isHalfWave(int site, double slope) {
        return frame().sites().get(site).domain() == Site.Domain.CIRCLE && Math.round(2 * slope) % 2 != 0;
    }

    /** The middle of the period whose ends a site's two lowest levels keep furthest from. */
    private double middle(int site) {
        return middles.computeIfAbsent(site, key -> {
            double best = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < SEAM_PLACES && least > CLEAR_SEAM; k++) {
                double middle = Math.IEEEremainder(k * Constants.TWO_PI / SEAM_PLACES, Constants.TWO_PI);
                double[] weights = weightsOpposite(site, middle);
                double weight = weights[0] + weights[Math.min(1, weights.length - 1)];
                best = weight < least ? middle : best;
                least = Math.min(least, weight);
            }
            return best;
        });
    }

    /** For each level of a site's cluster, the mean of the bump half a period from a middle. */
    private double[] weightsOpposite(int site, double middle) {
        Monomials bump = new Monomials(size);
        for (int k = 1; k < BUMP.length; k++) {
            double[] slopes = new double[2 * size];
            slopes[site] = k;
            bump.addCosine(BUMP[k], slopes, -k * middle);
        }
        double[][] means = integral(bump, solution.clusters().get(solution.clusterOf(site)))
                .re();
        return IntStream.range(0, means.length)
                .mapToDouble(k -> Math.scalb(BUMP[0] + means[k][k], -15))
                .toArray();
    }
}
