package org.kiquant.internal.math.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some terms, plus an energy for each state, between the states of a set that may grow. They are stored as a sparse
 * matrix ({@link ProjectedOperator}), until it costs less to apply them factor by factor ({@link FactorwiseSum}).
 */
final class Projection {
    /** The part within one symmetry sector. The members are the numbers of its states in the set. */
    record Sector(int[] members, HermitianOperator operator) {}

    /** A vector over a larger box would take over 30 MB, and one is held for each level. */
    private static final double MOST_BOX_STATES = 4e6;

    /** A set with fewer states, or a smaller share of its box, is stored without asking. */
    private static final int LEAST_STATES = 200;

    private static final double LEAST_FILLING = 2e-3;

    /** Every block is visited for every factor, so small and many blocks are slow. */
    private static final int MOST_BLOCKS = 256;

    /** The states whose rows stand for all. */
    private static final int SAMPLES = 8;

    /**
     * A stored element takes longer to find than so many factorwise multiplications take in all steps of an iteration.
     * */
    private static final double WORK_AN_ELEMENT = 5;

    /** A level takes about so many products in the box around the set, for one in the box of all levels. */
    private static final double PRODUCTS_A_LEVEL = 20;

    private final List<? extends Term> terms;
    private final ToDoubleFunction<short[]> energyOf;
    private final ProductStates states;
    private final boolean complex;
    private final double threshold;
    private final Budget budget;
    private ProjectedOperator stored;
    private @Nullable FactorwiseSum factorwise;
    private double[] energies = new double[0];
    private double[] diagonal = new double[0];

    /** Elements below the threshold may be left out. */
    Projection(
            List<? extends Term> terms,
            ToDoubleFunction<short[]> energyOf,
            ProductStates states,
            boolean complex,
            double threshold,
            Budget budget) {
        this.terms = terms;
        this.energyOf = energyOf;
        this.states = states;
        this.complex = complex;
        this.threshold = threshold;
        this.budget = budget;
        stored = new ProjectedOperator(terms, states, complex, threshold);
    }

    /** Between all states that the set has now. */
    HermitianOperator whole() {
        int[] all = IntStream.range(0, states.size()).toArray();
        return update().<HermitianOperator>map(sum -> in(sum, sum.whole().around(states, all), all))
                .orElseGet(this::matrix);
    }

    /** The same, in the sets of states that it doesn't connect. */
    List<Sector> sectors() {
        List<Sector> sectors = new ArrayList<>();
        Optional<FactorwiseSum> chosen = update();
        if (chosen.isPresent()) {
            FactorwiseSum sum = chosen.get();
            for (int[] members : sum.sectors(states)) {
                sectors.add(new Sector(members, in(sum, sum.whole().around(states, members), members)));
            }
        } else {
            SparseHermitian matrix = matrix();
            int[] places = new int[matrix.size()];
            matrix.sectors().forEach(members -> sectors.add(new Sector(members, matrix.block(members, places))));
        }
        return sectors;
    }

    /** A sector in the box of all levels, through which it reaches every state; nothing if the terms are stored. */
    Optional<FactorwiseOperator> amongAllStates(int[] members) {
        return Optional.ofNullable(factorwise).map(sum -> in(sum, sum.whole(), members));
    }

    double bytes() {
        return stored.bytes();
    }

    private SparseHermitian matrix() {
        return stored.extend(state -> Term.diagonal(energyOf.applyAsDouble(state), terms, state), budget);
    }

    private FactorwiseOperator in(FactorwiseSum sum, StateBox box, int[] members) {
        double[] ownEnergies = new double[members.length];
        double[] ownDiagonal = new double[members.length];
        for (int k = 0; k < members.length; k++) {
            ownEnergies[k] = energies[members[k]];
            ownDiagonal[k] = diagonal[members[k]];
        }
        return new FactorwiseOperator(sum, box, states, members, ownEnergies, ownDiagonal, complex);
    }

    private Optional<FactorwiseSum> update() {
        if (factorwise == null && states.size() >= LEAST_STATES) {
            choose();
        }
        if (factorwise != null) {
            int known = energies.length;
            energies = Arrays.copyOf(energies, states.size());
            diagonal = Arrays.copyOf(diagonal, states.size());
            for (int k = known; k < energies.length; k++) {
                short[] state = states.get(k);
                energies[k] = energyOf.applyAsDouble(state);
                diagonal[k] = Term.diagonal(energies[k], terms, state);
            }
        }
        return Optional.ofNullable(factorwise);
    }

    private void choose() {
        int[] highest = states.highest();
        int[] sizes = Arrays.stream(highest).map(level -> level + 1).toArray();
        for (Term term : terms) {
            IntStream.range(0, term.sites().length).forEach(k -> sizes[term.sites()[k]] = term.levels(k));
        }
        double volume = Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * b);
        if (volume > MOST_BOX_STATES || states.size() < LEAST_FILLING * volume) {
            return;
        }
        FactorwiseSum sum = new FactorwiseSum(terms, sizes);
        if (sum.whole().blocks() > MOST_BLOCKS) {
            return;
        }
        long[] elements = {0};
        HeatBathWalk walk = new HeatBathWalk(terms, highest, (key, state, re, im) -> elements[0]++, budget);
        for (int sample = 0; sample < SAMPLES; sample++) {
            walk.startFrom(states.get((int) ((sample + 0.5) * states.size() / SAMPLES)), threshold);
        }
        double[][] pattern = new double[2 * sum.whole().blocks()][];
        Arrays.setAll(pattern, part -> complex || part % 2 == 0 ? energies : null);
        StateBox around =
                sum.whole().around(states, IntStream.range(0, states.size()).toArray());
        double work = sum.work(around, pattern) + sum.work(sum.whole(), pattern) / PRODUCTS_A_LEVEL;
        if (work < WORK_AN_ELEMENT * (double) elements[0] * states.size() / SAMPLES) {
            factorwise = sum;
            stored = new ProjectedOperator(terms, states, complex, threshold);
        }
    }
}
