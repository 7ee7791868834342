package org.kiquant.internal.quantize.hamiltonian;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.kiquant.internal.math.exact.ExactMatrix;
import org.kiquant.internal.math.exact.ExactVector;
import org.kiquant.internal.math.exact.Span;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Variable;

/**
 * Chooses the position coordinates: as many commuting, independent observables as there are degrees of freedom, and as
 * far as possible ones that a person recognises.
 *
 * <p>The candidates are, in this order, the cosines' arguments that are periodic, the other cosines' arguments less
 * their periodic parts, the inductors' fluxes and the capacitors' charges (the reverse in the dual). A symplectic
 * Gram-Schmidt process takes each in turn, and gives up the last candidate that doesn't commute with it. That is
 * textbook linear algebra, and takes a Poisson bracket for each pair of candidates.
 */
final class Positions {
    /**
     * A linear form of z that vanishes on the idle and the cyclic directions.
     *
     * @param weights its weights on the states of {@link #branches}
     * @param quantity its dimension
     * @param flow see {@link PhaseSpace#flowOf}
     */
    record Observable(ExactVector weights, Variable quantity, boolean periodic, ExactVector form, ExactVector flow) {
        Observable plus(BigFraction factor, Observable other) {
            return new Observable(
                    weights.plus(factor, other.weights),
                    quantity,
                    periodic,
                    form.plus(factor, other.form),
                    flow.plus(factor, other.flow));
        }
    }

    private final PhaseSpace space;
    private final List<Branch> branches = new ArrayList<>();
    private final ExactMatrix states;
    private final List<Observable> strains = new ArrayList<>();
    private final List<Observable> chosen = new ArrayList<>();

    Positions(PhaseSpace space, Directions directions) {
        this.space = space;
        branches.addAll(directions.tunnels());
        branches.addAll(directions.linear());
        states = space.states(branches);

        List<Observable> candidates = new ArrayList<>();
        Span periodicParts = new Span(space.states(directions.tunnels()).timesTransposed(directions.costless()));
        periodicParts.independent().forEach(k -> candidates.add(observable(ExactVector.unit(k), true)));
        periodicParts.relations().rows().forEach(weights -> candidates.add(observable(weights, false)));
        for (ExactVector weights : directions.strains().rows()) {
            strains.add(observable(weights.shifted(directions.tunnels().size()), false));
        }
        candidates.addAll(strains);
        choose(candidates);
    }

    /** The positions, the periodic ones first. */
    List<Observable> chosen() {
        return chosen;
    }

    /** Forms that all vanish on a direction just where the relaxed quadratic form doesn't depend on it. */
    ExactMatrix strains() {
        return new ExactMatrix(strains.stream().map(Observable::form).toList(), states.width());
    }

    /** An observable as a sum of branch states. */
    List<Coordinate.Term> termsOf(Observable observable) {
        ExactVector weights = observable.weights();
        List<Coordinate.Term> terms = new ArrayList<>();
        for (int term = weights.terms() - 1; term >= 0; term--) {
            terms.add(new Coordinate.Term(
                    branches.get(weights.index(term)), weights.value(term).doubleValue()));
        }
        terms.sort(Comparator.comparing(term -> term.weight() != 1));
        return terms;
    }

    private Observable observable(ExactVector weights, boolean periodic) {
        Branch leading = branches.get(weights.index(weights.terms() - 1));
        ExactVector form = states.combine(weights);
        return new Observable(weights, leading.energetic().state(), periodic, form, space.flowOf(form));
    }

    private void choose(List<Observable> candidates) {
        BitSet moved = movedBy(candidates);
        while (!candidates.isEmpty()) {
            Observable position = candidates.remove(0);
            // Of thousands of branches in parallel or in series, most are seen at once to commute with all that are
            // left.
            if (!meets(position.form(), moved)) {
                continue;
            }
            Observable partner = null;
            BigFraction partnerBracket = BigFraction.ONE;
            for (int k = candidates.size() - 1; k >= 0; k--) {
                BigFraction bracket = position.form().dot(candidates.get(k).flow());
                if (bracket.signum() == 0) {
                    continue;
                }
                if (partner == null) {
                    partner = candidates.remove(k);
                    partnerBracket = bracket;
                } else {
                    BigFraction factor = bracket.divide(partnerBracket).negate();
                    candidates.set(k, candidates.get(k).plus(factor, partner));
                }
            }
            // One that commutes with all that are left is conserved, or a sum of positions already chosen.
            if (partner != null) {
                chosen.add(position);
            }
            moved = movedBy(candidates);
        }
    }

    /** The entries of z that the flow of some candidate moves. */
    private static BitSet movedBy(List<Observable> candidates) {
        BitSet moved = new BitSet();
        for (Observable candidate : candidates) {
            for (int term = 0; term < candidate.flow.terms(); term++) {
                moved.set(candidate.flow.index(term));
            }
        }
        return moved;
    }

    private static boolean meets(ExactVector form, BitSet entries) {
        for (int term = 0; term < form.terms(); term++) {
            if (entries.get(form.index(term))) {
                return true;
            }
        }
        return false;
    }
}
