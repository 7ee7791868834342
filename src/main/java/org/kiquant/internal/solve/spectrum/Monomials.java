package org.kiquant.internal.solve.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kiquant.internal.math.eigen.Displacement;
import org.kiquant.internal.math.eigen.Product;
import org.kiquant.internal.math.eigen.SiteOperator;
import org.kiquant.internal.math.eigen.Term;
import org.kiquant.internal.math.eigen.WideCosine;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.quantize.hamiltonian.Cosine;
import org.kiquant.internal.solve.basis.Basis;
import org.kiquant.internal.solve.frame.Frame;

/**
 * An operator in a frame, as a sum of products of Hermitian one-site factors, which is the form that the eigensolvers
 * take. Like products are added up. A cosine over a few sites is split by the addition theorems, into 2ⁿ products for n
 * sites, and a wider one is kept whole.
 */
final class Monomials {
    /** A function of a·x + b·p. */
    enum Shape {
        LINEAR,
        COSINE,
        SINE
    }

    /** One site's factor. */
    record Factor(int site, Shape shape, double a, double b) {
        boolean matches(Factor other) {
            return site == other.site
                    && shape == other.shape
                    && Math.abs(a - other.a) + Math.abs(b - other.b) <= ROUNDING * (Math.abs(a) + Math.abs(b));
        }

        Factor as(Shape other) {
            return new Factor(site, other, a, b);
        }

        ComplexMatrix in(Basis basis) {
            return shape == Shape.LINEAR ? basis.linear(a, b) : basis.wave(a, b, shape == Shape.SINE);
        }
    }

    /**
     * A product of factors on rising sites.
     *
     * @param phase if there is one, this is a wide cosine: that of the phase plus the sum of its factors' arguments
     */
    record Monomial(double coefficient, List<Factor> factors, OptionalDouble phase) {
        Monomial(double coefficient, List<Factor> factors) {
            this(coefficient, factors, OptionalDouble.empty());
        }

        boolean isWave() {
            return factors.get(0).shape != Shape.LINEAR;
        }

        /** Between the sites' levels, given the place of each factor's site and each Hermitian factor there. */
        Term between(ToIntFunction<Factor> placeOf, Function<Factor, SiteOperator> operator) {
            int[] places = factors.stream().mapToInt(placeOf).toArray();
            if (phase.isEmpty()) {
                return new Product(
                        coefficient, places, factors.stream().map(operator).toArray(SiteOperator[]::new));
            }
            Displacement[] displacements = factors.stream()
                    .map(factor -> new Displacement(operator.apply(factor), operator.apply(factor.as(Shape.SINE))))
                    .toArray(Displacement[]::new);
            return new WideCosine(coefficient, phase.getAsDouble(), places, displacements);
        }

        /**
         * What is left on one factor's site when each other Hermitian factor is replaced by its mean. It is nothing
         * unless those means multiply to more than a least size.
         */
        List<Monomial> meanField(int kept, ToDoubleFunction<Factor> mean, double least) {
            double re = Math.cos(phase.orElse(0));
            double im = Math.sin(phase.orElse(0));
            for (int k = 0; k < factors.size(); k++) {
                if (k != kept) {
                    double cos = mean.applyAsDouble(factors.get(k));
                    double sin = phase.isEmpty()
                            ? 0
                            : mean.applyAsDouble(factors.get(k).as(Shape.SINE));
                    double next = re * cos - im * sin;
                    im = re * sin + im * cos;
                    re = next;
                }
            }
            List<Monomial> field = new ArrayList<>();
            double size = Math.hypot(re, im);
            if (size > least && Math.abs(re) > ROUNDING * size) {
                field.add(new Monomial(coefficient * re, List.of(factors.get(kept))));
            }
            if (size > least && Math.abs(im) > ROUNDING * size) {
                field.add(new Monomial(
                        -coefficient * im, List.of(factors.get(kept).as(Shape.SINE))));
            }
            return field;
        }
    }

    /** Up to here a cosine is split, since its products may cancel those of another and so leave H real. */
    private static final int MOST_SPLIT_SITES = 3;

    /** A slope or a sum below this fraction of its terms is rounding. */
    private static final double ROUNDING = 1e-13;

    private final int sites;
    private final List<Monomial> waves = new ArrayList<>();
    private final List<Monomial> others = new ArrayList<>();

    Monomials(int sites) {
        this.sites = sites;
    }

    /** All of a frame's H but each site's own quadratic form. */
    static Monomials of(Frame frame) {
        int size = frame.size();
        Monomials sum = new Monomials(size);
        for (Cosine cosine : frame.cosines()) {
            sum.addCosine(-cosine.energyHz(), cosine.coefficients(), cosine.phase());
        }
        sum.addLinear(frame.linear());
        double[] stiffness =
                IntStream.range(0, 2 * size).mapToDouble(frame::stiffness).toArray();
        for (int i = 0; i < 2 * size; i++) {
            for (int j = 0; j < 2 * size; j++) {
                double coupling = frame.quadratic().get(i, j);
                if (i % size < j % size
                        && Math.abs(coupling) > 10 * ROUNDING * Math.sqrt(stiffness[i] * stiffness[j])) {
                    sum.others.add(new Monomial(coupling, List.of(sum.axis(i), sum.axis(j))));
                }
            }
        }
        return sum;
    }

    List<Monomial> list() {
        return Stream.concat(waves.stream(), others.stream()).toList();
    }

    Monomials addLinear(double[] slopes) {
        for (int axis = 0; axis < slopes.length; axis++) {
            if (slopes[axis] != 0) {
                others.add(new Monomial(slopes[axis], List.of(axis(axis))));
            }
        }
        return this;
    }

    /** cos(θ + Σφ) is the sum, over the sets S of sites, of cos(θ + |S|π/2) times sin φ in S and cos φ outside. */
    Monomials addCosine(double amplitude, double[] slopes, double phase) {
        int[] touched = Frame.sitesOf(slopes);
        List<Factor> whole = new ArrayList<>();
        for (int site : touched) {
            double a = Math.abs(slopes[site]) < ROUNDING * Math.abs(slopes[sites + site]) ? 0 : slopes[site];
            double b = Math.abs(slopes[sites + site]) < ROUNDING * Math.abs(a) ? 0 : slopes[sites + site];
            whole.add(new Factor(site, Shape.COSINE, a, b));
        }
        if (touched.length > MOST_SPLIT_SITES) {
            others.add(new Monomial(amplitude, whole, OptionalDouble.of(phase)));
            return this;
        }
        for (int subset = 0; touched.length > 0 && subset < 1 << touched.length; subset++) {
            double coefficient = amplitude * Math.cos(phase + Integer.bitCount(subset) * Math.PI / 2);
            List<Factor> factors = new ArrayList<>();
            for (int k = 0; k < touched.length; k++) {
                Factor own = whole.get(k);
                double sign = Math.signum(own.a == 0 ? own.b : own.a);
                boolean sine = (subset >> k & 1) == 1;
                coefficient *= sine ? sign : 1;
                factors.add(new Factor(own.site, sine ? Shape.SINE : Shape.COSINE, sign * own.a, sign * own.b));
            }
            merge(coefficient, factors, ROUNDING * Math.abs(amplitude));
        }
        return this;
    }

    private void merge(double coefficient, List<Factor> factors, double noise) {
        double sum = coefficient;
        for (int k = 0; k < waves.size(); k++) {
            List<Factor> known = waves.get(k).factors;
            boolean alike = known.size() == factors.size();
            for (int f = 0; alike && f < known.size(); f++) {
                alike = known.get(f).matches(factors.get(f));
            }
            if (alike) {
                sum += waves.remove(k).coefficient;
                break;
            }
        }
        if (Math.abs(sum) > noise) {
            waves.add(new Monomial(sum, factors));
        }
    }

    private Factor axis(int axis) {
        return new Factor(axis % sites, Shape.LINEAR, axis < sites ? 1 : 0, axis < sites ? 0 : 1);
    }
}
