package org.kiquant.internal.math.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kiquant.internal.math.numeric.ComplexVector;

/**
 * Finds the lowest eigenstates in a basis that grows by importance, as in CIPSI (Huron, Malrieu and Rancurel, J. Chem.
 * Phys. 58, 5745) with heat-bath screening. Each round solves H within the basis ({@link Davidson}), sums what all
 * states outside it would add in second order ({@link EpsteinNesbet}), and takes in the most important of them. The
 * energy is E_Ritz + E₂, and its error a multiple of |E₂|. Since that sum covers every state that H reaches, a pause in
 * convergence cannot pass for its end. A round costs about the basis times the states that H reaches from each.
 */
public final class SelectedBasis {
    /** The second-order sum times this bounds its own error, unless the last round has shown otherwise. */
    static final double SAFETY_FACTOR = 3;

    /** A last round that missed by more was too far from convergence to tell of this one. */
    private static final double MOST_SAFETY_FACTOR = 30;

    /** The share of a level's allowed error that the second order may take; the rest is the iteration's. */
    private static final double SUM_SHARE = 0.85;

    /** A round aims to leave out only this much of that share, so that the next one is mostly the last. */
    private static final double LEFT_OUT = 0.3;

    /** An outside term is passed over if, across the levels' spread, it would add less than this of that share. */
    private static final double RESOLUTION = 1e-7;

    /** Matrix elements below this share of the tolerance are left out, and five times it is added to the error. */
    private static final double NEGLIGIBLE = 2e-3;

    /**
     * Where H steps to near levels only, a round adds one thin shell. If it gains less than this factor, while the sum
     * is still so many times its share, and the basis already holds this fraction of all states, the next takes them
     * all.
     */
    private static final double LEAST_PROGRESS = 3;

    private static final double FAR_MISS = 10;
    private static final double CROWDED = 0.1;

    /** An iteration that needs more steps has stalled. */
    private static final int MOST_STEPS = 2000;

    /** A level of one round: its energy within the basis, its second-order shift, and what that sum passed over. */
    private record Level(Davidson.Pair pair, ComplexVector vector, double shift, double unseen) {
        double corrected() {
            return pair.energy() - shift;
        }
    }

    private final ProductHamiltonian hamiltonian;
    private final WantedLevels wanted;
    private final Budget budget;
    private final ProductStates basis;
    private final Projection projection;
    private List<Level> last = List.of();
    private List<Level> beforeLast = List.of();

    private boolean randomStart;
    private double lastMiss = Double.POSITIVE_INFINITY;

    private SelectedBasis(ProductHamiltonian hamiltonian, WantedLevels wanted, Budget budget) {
        this.hamiltonian = hamiltonian;
        this.wanted = wanted;
        this.budget = budget;
        basis = new ProductStates(hamiltonian.sites(), 0);
        projection = new Projection(
                hamiltonian.products(),
                hamiltonian::siteEnergy,
                basis,
                hamiltonian.isComplex(),
                NEGLIGIBLE * wanted.tolerance(),
                budget);
    }

    /**
     * Solves from some seed states, which must hold a fair share of every wanted level.
     *
     * @param stronglyCoupled whether the lowest levels may be made of seeds of high energy. The first round then starts
     *     from random vectors, which have a share of every level.
     * @throws Budget.Exhausted if not even the first round fits the budget
     */
    public static Eigenstates solve(
            ProductHamiltonian hamiltonian,
            List<short[]> seeds,
            boolean stronglyCoupled,
            WantedLevels wanted,
            Budget budget) {
        SelectedBasis search = new SelectedBasis(hamiltonian, wanted, budget);
        search.randomStart = stronglyCoupled;

        List<short[]> added = seeds;
        try {
            while (!added.isEmpty()) {
                added.forEach(state -> search.basis.add(ProductStates.keyOf(state), state));
                added = search.round();
                search.randomStart = false;
            }
            return search.result(Optional.empty());
        } catch (Budget.Exhausted exhausted) {
            if (search.last.isEmpty()) {
                throw exhausted;
            }
            return search.result(Optional.ofNullable(exhausted.getMessage()));
        }
    }

    /** Returns the states to take in; none if the tolerance is met. */
    private List<short[]> round() {
        List<Davidson> sectors = projection.sectors().stream()
                .map(sector ->
                        new Davidson(sector.members(), sector.operator(), randomStart, wanted.tolerance(), budget))
                .toList();
        double heldBytes = projection.bytes() + basis.bytes() + 200.0 * (wanted.levels() + 4) * basis.size();
        budget.hold(heldBytes);
        diagonalise(sectors);

        double[] values = valuesOf(sectors);
        double spread = Math.max(values[values.length - 1] - values[0], wanted.tolerance());
        double safetyFactor = safetyFactor();
        List<Level> levels = new ArrayList<>();
        List<short[]> added = new ArrayList<>();
        double miss = 0;
        for (Davidson sector : sectors) {
            List<Davidson.Pair> pairs = sector.pairs();
            double[] allowed = pairs.stream()
                    .mapToDouble(pair -> SUM_SHARE * pair.allowed() / safetyFactor)
                    .toArray();
            double resolution = RESOLUTION * spread;
            EpsteinNesbet outside = projection
                    .amongAllStates(sector.members())
                    .map(reach ->
                            new EpsteinNesbet(hamiltonian, basis, reach, pairs, allowed, resolution, budget, heldBytes))
                    .orElseGet(() -> new EpsteinNesbet(
                            hamiltonian, basis, sector.members(), pairs, allowed, resolution, budget, heldBytes));
            for (int level = 0; level < pairs.size(); level++) {
                ComplexVector vector = pairs.get(level).vector().scattered(sector.members(), basis.size());
                levels.add(
                        new Level(pairs.get(level), vector, outside.shift(level), outside.passedOver(level) / spread));
                miss = Math.max(miss, outside.shift(level) / allowed[level]);
            }
            // The ranking is only as good as the present vectors, so a round grows a large basis at most fourfold.
            int mostAdded = 3 * sector.members().length + 200;
            added.addAll(outside.mostImportant(LEFT_OUT, mostAdded));
        }
        levels.sort(Comparator.comparingDouble(Level::corrected));
        beforeLast = last;
        last = levels;

        boolean settled = miss * safetyFactor() / safetyFactor <= 1
                && wantedIndices().allMatch(k -> error(k) <= wanted.tolerance());
        boolean creeping = miss > Math.max(FAR_MISS, lastMiss / LEAST_PROGRESS);
        lastMiss = miss;
        double states = hamiltonian.states();
        if (!settled && creeping && basis.size() > CROWDED * states && basis.size() < states) {
            return hamiltonian.lowestStates((int) states, 0, 0);
        }
        return settled ? List.of() : added;
    }

    private void diagonalise(List<Davidson> sectors) {
        List<ComplexVector> earlier = last.stream().map(Level::vector).toList();
        int units = wanted.levels() / sectors.size() + 4;
        sectors.forEach(sector -> sector.start(earlier, units));

        boolean converged = false;
        for (int step = 0; !converged; step++) {
            if (step == MOST_STEPS) {
                throw new Budget.Exhausted("iterations");
            }

            double[] values = valuesOf(sectors);
            double ceiling = values.length < Math.min(wanted.levels(), basis.size())
                    ? values[0] + wanted.span()
                    : wanted.ceiling(values);
            // Levels just above the ceiling are as hard to tell from wanted ones as to converge.
            double margin = 10 * wanted.tolerance() + 2e-3 * (ceiling - values[0]);
            converged = true;
            for (Davidson sector : sectors) {
                converged &= sector.step(ceiling + margin);
            }
        }
    }

    private static double[] valuesOf(List<Davidson> sectors) {
        return sectors.stream()
                .flatMapToDouble(sector -> Arrays.stream(sector.values()))
                .sorted()
                .toArray();
    }

    private IntStream wantedIndices() {
        double ceiling =
                wanted.ceiling(last.stream().mapToDouble(Level::corrected).toArray());
        return IntStream.range(0, Math.min(wanted.levels(), last.size()))
                .filter(k -> last.get(k).corrected() <= ceiling);
    }

    /** Strong couplings among the states outside make the sum too small; the last round shows by how much. */
    private double safetyFactor() {
        double predicted = 0;
        double missed = 0;
        for (int k = 0; k < Math.min(wanted.levels(), Math.min(last.size(), beforeLast.size())); k++) {
            if (last.get(k).pair.allowed() <= wanted.tolerance()) {
                predicted += beforeLast.get(k).shift;
                missed += Math.abs(last.get(k).corrected() - beforeLast.get(k).corrected());
            }
        }
        return Math.max(
                SAFETY_FACTOR, Math.min(MOST_SAFETY_FACTOR, SAFETY_FACTOR * missed / (predicted + wanted.tolerance())));
    }

    private double error(int level) {
        Level own = last.get(level);
        // Levels that lie closer than their shifts mix through the states outside, so each may take all of those.
        double shifts = 0;
        for (Level other : last) {
            if (Math.abs(other.corrected() - own.corrected()) <= 2 * Math.min(own.shift, other.shift)) {
                shifts += other.shift;
            }
        }
        return safetyFactor() * shifts + own.unseen + own.pair.slack() + 5 * NEGLIGIBLE * wanted.tolerance();
    }

    private Eigenstates result(Optional<String> shortage) {
        List<Eigenstates.Level> levels = new ArrayList<>();
        wantedIndices().forEach(k -> {
            double error = shortage.isEmpty() ? error(k) : earlyError(k);
            levels.add(new Eigenstates.Level(last.get(k).corrected(), error, last.get(k).vector));
        });
        return new Eigenstates(basis, levels, shortage);
    }

    /** Far from convergence, the second order is a poorer guide than the last change, or than a multiple of itself. */
    private double earlyError(int level) {
        double change = level < beforeLast.size()
                ? beforeLast.get(level).corrected() - last.get(level).corrected()
                : 5 * error(level);
        return 2 * error(level) + Math.abs(change);
    }
}
