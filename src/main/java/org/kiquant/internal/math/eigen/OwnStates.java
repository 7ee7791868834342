package org.kiquant.internal.math.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.HermitianSpectrum;
import org.kiquant.internal.math.numeric.Ranking;

/**
 * Finds the own states of the parts of a system from its levels ψ_k, and writes those levels in their products. The
 * parts' ground states are the product that is most like ψ₀. With all others in theirs, a part has the share
 * v_k = ⟨rest|ψ_k⟩ of each level, and its states are the eigenstates of Σ E_k·|v_k⟩⟨v_k| once the shares are made
 * orthonormal: des Cloizeaux's effective Hamiltonian (Nucl. Phys. 20, 321). Unlike a mean field, that holds all that
 * the rest does to the part, such as a coupler's static pull and its yielding. It costs the basis times the parts².
 */
public final class OwnStates {
    /** A state enters the effective Hamiltonian if the levels hold most of it. */
    private static final double FOUND = 0.5;

    /** A state of which no level holds so much is numbered after the others. */
    private static final double PLACED = 0.1;

    /** A state of which the levels hold less names none of them. */
    private static final double LEAST_FOUND = 1e-3;

    /** Smaller weights change no label. */
    private static final double LEAST_WEIGHT = 1e-9;

    /** Each sweep over the parts gains about a digit, unless the ground level is no product anyway. */
    private static final int SWEEPS = 5;

    private final Eigenstates whole;

    /** For each part, the states of its sites that occur, and which of them each state of the whole has. */
    private final List<ProductStates> bases = new ArrayList<>();

    private final int[][] indices;
    private final ComplexVector[] grounds;

    private OwnStates(Eigenstates whole, List<int[]> parts) {
        this.whole = whole;
        indices = new int[parts.size()][whole.basisSize()];
        grounds = new ComplexVector[parts.size()];
        ComplexVector lowest = whole.levels().get(0).vector();
        int leading = Ranking.greatest(lowest.size(), lowest::weight);
        List<short[]> states =
                IntStream.range(0, lowest.size()).mapToObj(whole.basis()::get).toList();
        for (int part = 0; part < grounds.length; part++) {
            ProductStates basis = new ProductStates(parts.get(part).length, 0);
            indices[part] = Eigenstates.restricted(states, parts.get(part)).stream()
                    .mapToInt(state -> basis.add(ProductStates.keyOf(state), state))
                    .toArray();
            bases.add(basis);
            grounds[part] = ComplexVector.zero(basis.size(), whole.isComplex());
            grounds[part].re()[indices[part][leading]] = 1;
        }
        for (int step = 0; step < SWEEPS * grounds.length; step++) {
            int part = step % grounds.length;
            grounds[part] = shares(part, 1).get(0);
            grounds[part].scale(1 / grounds[part].norm());
        }
    }

    /** Each part, given by the places of its sites, counts its own states at its first site. */
    public static Eigenstates inProductsOf(List<int[]> parts, Eigenstates whole) {
        OwnStates own = new OwnStates(whole, parts);
        Eigenstates states = whole;
        for (int part = 0; part < parts.size(); part++) {
            states = BasisChange.toOwnStates(parts.get(part), own.of(part)).apply(states, LEAST_WEIGHT);
        }
        return states;
    }

    private Eigenstates of(int part) {
        List<ComplexVector> shares = shares(part, whole.count());
        HermitianSpectrum overlaps = HermitianSpectrum.of(products(shares, shares));
        // Each combination of the levels gives one state of the part, of which they hold its eigenvalue.
        List<ComplexVector> found = new ArrayList<>();
        List<ComplexVector> timesEnergy = new ArrayList<>();
        List<ComplexVector> states = new ArrayList<>();
        for (int k = shares.size() - 1; k >= 0 && (states.isEmpty() || overlaps.values()[k] > LEAST_FOUND); k--) {
            ComplexVector mixture = overlaps.vectors().get(k);
            ComplexVector state = ComplexVector.combination(shares, mixture);
            state.scale(1 / state.norm());
            if (states.isEmpty() || overlaps.values()[k] > FOUND) {
                found.add(mixture);
                timesEnergy.add(timesEnergy(mixture));
            }
            states.add(state);
        }
        List<ComplexVector> numbered = new ArrayList<>();
        for (ComplexVector vector :
                HermitianSpectrum.of(products(found, timesEnergy)).vectors()) {
            numbered.add(ComplexVector.combination(states, vector));
        }
        numbered.addAll(states.subList(found.size(), states.size()));
        int[] places =
                numbered.stream().mapToInt(state -> levelOf(state, shares)).toArray();
        return new Eigenstates(
                bases.get(part),
                IntStream.range(0, places.length)
                        .boxed()
                        .sorted(Comparator.comparingInt(k -> places[k]))
                        .map(k -> new Eigenstates.Level(0, 0, numbered.get(k)))
                        .toList(),
                Optional.empty());
    }

    /**
     * The level by which a state is numbered: the lowest that holds half as much of it as any does. A state that drags
     * another part along is spread over that part's quanta, so its mean energy may lie above the next state's.
     */
    private static int levelOf(ComplexVector state, List<ComplexVector> shares) {
        double[] weights = shares.stream()
                .mapToDouble(share -> Math.pow(state.dotReal(share, 0), 2) + Math.pow(state.dotImaginary(share, 0), 2))
                .toArray();
        double least = Math.max(PLACED, Arrays.stream(weights).max().orElseThrow() / 2);
        return IntStream.range(0, weights.length)
                .filter(level -> weights[level] >= least)
                .findFirst()
                .orElse(weights.length);
    }

    /** ⟨the other parts' ground states|ψ_k⟩ for the lowest levels. */
    private List<ComplexVector> shares(int part, int levels) {
        List<ComplexVector> shares = new ArrayList<>();
        for (int level = 0; level < levels; level++) {
            shares.add(ComplexVector.zero(bases.get(part).size(), whole.isComplex()));
        }
        for (int k = 0; k < indices[part].length; k++) {
            double re = 1;
            double im = 0;
            for (int other = 0; other < grounds.length && re * re + im * im > LEAST_WEIGHT * LEAST_WEIGHT; other++) {
                double a = other == part ? 1 : grounds[other].re()[indices[other][k]];
                double b = other == part ? 0 : -grounds[other].imaginary(indices[other][k]);
                double next = re * a - im * b;
                im = re * b + im * a;
                re = next;
            }
            int at = indices[part][k];
            for (int level = 0; level < levels; level++) {
                ComplexVector vector = whole.levels().get(level).vector();
                ComplexVector share = shares.get(level);
                share.set(
                        at,
                        share.re()[at] + re * vector.re()[k] - im * vector.imaginary(k),
                        share.imaginary(at) + re * vector.imaginary(k) + im * vector.re()[k]);
            }
        }
        return shares;
    }

    private ComplexVector timesEnergy(ComplexVector mixture) {
        ComplexVector image = mixture.copy();
        for (int level = 0; level < image.size(); level++) {
            double energy = whole.energy(level) - whole.energy(0);
            image.set(level, energy * image.re()[level], energy * image.imaginary(level));
        }
        return image;
    }

    /** The columns of the matrix ⟨left_i|right_j⟩. */
    private static List<ComplexVector> products(List<ComplexVector> left, List<ComplexVector> right) {
        return right.stream().map(ket -> ComplexVector.overlaps(left, ket)).toList();
    }
}
