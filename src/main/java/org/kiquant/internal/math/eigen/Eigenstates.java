package org.kiquant.internal.math.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.Ranking;
import org.kiquant.internal.math.numeric.SparseVector;

/**
 * The lowest eigenstates of a product Hamiltonian, by rising energy.
 *
 * @param shortage what ran out before the tolerance was met, if anything did
 */
public record Eigenstates(ProductStates basis, List<Level> levels, Optional<String> shortage) {
    /** One of them. Its vector's entries are the amplitudes of the first states of the basis. */
    record Level(double energy, double error, ComplexVector vector) {}

    /** A product state, as each site's level, and its weight in an eigenstate. */
    public record Share(short[] state, double weight) {
        /** Its product with the share of an independent system, whose sites go to the given places. */
        public Share times(Share other, int[] places) {
            short[] joined = state.clone();
            for (int k = 0; k < other.state.length; k++) {
                joined[places[k]] = other.state[k];
            }
            // Rounding may put a weight just above 1.
            return new Share(joined, weight * Math.min(1, other.weight));
        }
    }

    /** Even times a terahertz, and many times over, this is no energy. */
    private static final double NO_WEIGHT = 1e-20;

    public int count() {
        return levels.size();
    }

    public double energy(int level) {
        return levels.get(level).energy;
    }

    /** The estimated error of an energy, apart from that of the sites' own bases. */
    public double error(int level) {
        return levels.get(level).error;
    }

    boolean isComplex() {
        return levels.get(0).vector.isComplex();
    }

    int basisSize() {
        return levels.get(0).vector.size();
    }

    /** A level's amplitudes in the states of the whole {@link #support}, as a new complex vector. */
    public ComplexVector amplitudes(int level) {
        return levels.get(level).vector.padded(basisSize(), true);
    }

    /** The product state with the greatest weight in a level. */
    public Share leadingState(int level) {
        ComplexVector vector = levels.get(level).vector;
        int best = Ranking.greatest(vector.size(), vector::weight);
        return new Share(basis.get(best), vector.weight(best));
    }

    /**
     * Each level's weight in some orthonormal states of one site.
     *
     * @param overlaps for each of the site's levels, its overlaps with those states
     */
    public double[] weightsIn(int site, List<ComplexVector> overlaps) {
        // Amplitudes add up among the product states that agree on all other sites.
        ProductStates rests = new ProductStates(0, 0);
        int[] restOf = new int[basisSize()];
        Arrays.setAll(restOf, k -> rests.placeOf(basis.keyWithout(k, site)));
        double[] sizes = overlaps.stream()
                .mapToDouble(overlap -> overlap.dotReal(overlap, 0))
                .toArray();
        double[] weights = new double[count()];
        for (int level = 0; level < weights.length; level++) {
            ComplexVector vector = levels.get(level).vector;
            ComplexVector[] sums = new ComplexVector[rests.size()];
            for (int k = 0; k < restOf.length; k++) {
                if (vector.weight(k) * sizes[basis.level(k, site)] > NO_WEIGHT) {
                    ComplexVector overlap = overlaps.get(basis.level(k, site));
                    if (sums[restOf[k]] == null) {
                        sums[restOf[k]] = ComplexVector.zero(overlap.size(), true);
                    }
                    sums[restOf[k]].add(vector.re()[k], vector.imaginary(k), overlap, 0);
                }
            }
            for (ComplexVector sum : sums) {
                weights[level] += sum == null ? 0 : sum.dotReal(sum, 0);
            }
        }
        return weights;
    }

    /** The product states that have more than a given weight in some level. */
    public List<short[]> support(double least) {
        List<short[]> states = new ArrayList<>();
        for (int k = 0; k < basisSize(); k++) {
            for (Level level : levels) {
                if (level.vector.weight(k) > least) {
                    states.add(basis.get(k));
                    break;
                }
            }
        }
        return states;
    }

    /** The levels of some sites alone in each of some product states. */
    public static List<short[]> restricted(List<short[]> states, int[] places) {
        List<short[]> parts = new ArrayList<>();
        for (short[] state : states) {
            short[] part = new short[places.length];
            for (int k = 0; k < part.length; k++) {
                part[k] = state[places[k]];
            }
            parts.add(part);
        }
        return parts;
    }

    /** The product states that have more than a given weight in one level. */
    public List<Share> weights(int level, double least) {
        ComplexVector vector = levels.get(level).vector;
        return IntStream.range(0, vector.size())
                .filter(k -> vector.weight(k) > least)
                .mapToObj(k -> new Share(basis.get(k), vector.weight(k)))
                .toList();
    }

    /** ⟨i|O|j⟩ between all levels, for a sum of products O. */
    public ComplexMatrix elements(List<? extends Term> operator, Budget budget) {
        HermitianOperator matrix = new Projection(operator, state -> 0, basis, true, 0, budget).whole();
        List<ComplexVector> vectors = levels.stream()
                .map(level -> level.vector.padded(basis.size(), true))
                .toList();
        ComplexMatrix elements = ComplexMatrix.zero(count());
        for (int j = 0; j < count(); j++) {
            ComplexVector image = matrix.times(vectors.get(j));
            for (int i = 0; i < count(); i++) {
                elements.re()[i][j] = vectors.get(i).dotReal(image, 0);
                elements.im()[i][j] = vectors.get(i).dotImaginary(image, 0);
            }
        }
        return elements;
    }

    /** The variance, in one level, of a sum of one-site operators. It counts the states beyond the basis too. */
    public double variance(List<? extends Term> terms, int level) {
        List<Product> operator = terms.stream().map(Product.class::cast).toList();
        ComplexVector vector = levels.get(level).vector;
        SparseVector re = new SparseVector(vector.size());
        SparseVector im = new SparseVector(vector.size());
        for (int k = 0; k < vector.size(); k++) {
            for (Product term : vector.weight(k) > NO_WEIGHT ? operator : List.<Product>of()) {
                int site = term.sites()[0];
                SiteOperator.Column column = term.factors()[0].column(basis.level(k, site));
                long rest = basis.keyWithout(k, site);
                double a = term.coefficient() * vector.re()[k];
                double b = term.coefficient() * vector.imaginary(k);
                for (int entry = 0; entry < column.rows().length; entry++) {
                    long key = rest + ProductStates.share(site, column.rows()[entry]);
                    re.add(key, a * column.re()[entry] - b * column.im()[entry]);
                    im.add(key, b * column.re()[entry] + a * column.im()[entry]);
                }
            }
        }
        double mean = 0;
        for (int k = 0; k < vector.size(); k++) {
            mean += re.get(basis.indexAt(k)) * vector.re()[k] + im.get(basis.indexAt(k)) * vector.imaginary(k);
        }
        return re.squaredLength() + im.squaredLength() - mean * mean;
    }
}
