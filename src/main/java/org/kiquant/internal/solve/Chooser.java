package org.kiquant.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kiquant.internal.solve.figures.Entries;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;

/**
 * The one place that chooses among the solvers. It runs each that suits a model, and keeps the better of each figure.
 *
 * @param asked whether the user asked for the rival's figures
 */
record Chooser(Figures own, Figures rival, boolean asked) {
    /** The most trustworthy first. The qubits and resonators are those of the first that gives any figures. */
    private static final List<Solver> SOLVERS = List.of(ExactSolver.INSTANCE, ChipSolver.INSTANCE);

    /** The figures, and the solvers that gave some. */
    record Choice(Optional<Figures> figures, List<Solver> solvers) {}

    static Choice of(Model model) {
        Optional<Figures> best = Optional.empty();
        List<Solver> used = new ArrayList<>();
        for (Solver solver : SOLVERS) {
            Optional<Figures> found = solver.suits(model, best) ? solver.solve(model) : Optional.empty();
            if (found.isPresent()) {
                used.add(solver);
                best = best.map(soFar ->
                                better(soFar, found.get(), model.settings().has(Setting.DRESSED)))
                        .or(() -> found);
            }
        }
        return new Choice(best, used);
    }

    /**
     * If the two cut the circuit into different qubits, the rival stands alone where it was asked for, and else not at
     * all.
     */
    static Figures better(Figures own, Figures rival, boolean asked) {
        int[] qubits = Counterparts.ofQubits(own, rival);
        if (Arrays.stream(qubits).anyMatch(place -> place < 0)) {
            return asked ? new Figures(own.levels(), rival.qubits(), rival.resonators(), rival.pairs()) : own;
        }
        return new Chooser(own, rival, asked).joined(qubits, Counterparts.ofResonators(own, rival));
    }

    /** The arrays have the rival's place for each of our own qubits and resonators, or −1. */
    private Figures joined(int[] qubitPlaces, int[] resonatorPlaces) {
        List<Figures.Qubit> qubits = new ArrayList<>();
        for (Figures.Qubit qubit : own.qubits()) {
            qubits.add(qubit.with(better(qubit, rival.qubits().get(qubitPlaces[qubits.size()]))));
        }
        List<Figures.Resonator> resonators = new ArrayList<>();
        for (Figures.Resonator resonator : own.resonators()) {
            int place = resonatorPlaces[resonators.size()];
            resonators.add(
                    place < 0
                            ? resonator
                            : resonator.with(
                                    better(resonator, rival.resonators().get(place))));
        }
        List<Figures.Pair> pairs = new ArrayList<>();
        for (Figures.Pair pair : own.pairs()) {
            int second = (pair.ofQubits() ? qubitPlaces : resonatorPlaces)[pair.second()];
            Optional<Figures.Pair> same = rival.pair(pair.ofQubits(), qubitPlaces[pair.first()], second);
            // Two that the rival knows but does not pair are not drawn coupled, so that no figure of theirs is missing.
            if (same.isPresent() || second < 0 || pair.shift().isPresent()) {
                pairs.add(same.map(other -> pair.with(better(pair, other))).orElse(pair));
            }
        }
        return new Figures(own.levels(), qubits, resonators, pairs);
    }

    private Entries better(Figures.Owner ours, Figures.Owner theirs) {
        return ours.entries()
                .map((kind, entry) -> theirs.get(kind)
                        .filter(other -> beats(other, entry))
                        .map(Entry::ifKnown)
                        .orElse(entry));
    }

    /**
     * A converged figure gives way only to one that is converged too, unmixed, more precise and in agreement with it.
     */
    private boolean beats(Estimate other, Entry entry) {
        if (entry.estimate().isEmpty()) {
            return asked || entry.reason() != Entry.Reason.TOO_UNCERTAIN;
        }
        Estimate ours = entry.estimate().get();
        return other.error() < ours.error()
                && (!ours.settled() || (other.settled() && !other.mixed() && other.agreesWith(ours)));
    }
}
