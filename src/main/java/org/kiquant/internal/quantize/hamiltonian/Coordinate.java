package org.kiquant.internal.quantize.hamiltonian;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kiquant.internal.math.numeric.UnionFind;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Variable;

/**
 * A position x = 2π·Σ weight·state / quantum, where a state is the flux of an inductor or junction, or the charge of a
 * capacitor or phase slip. Constant offsets are left out; they stand in H's linear term and in the cosines' phases.
 *
 * @param quantity whether the sum is a flux, in units of Φ₀, or a charge, in units of 2e
 * @param period the period of x; 0 if it is extended, and infinite if only cosines hold it but they share no period
 * @param magnetic whether a step of one period must be joined by a shift of momenta, as in a magnetic field
 * @param islands for a magnetic phase, its turns for one turn of each island but the ground's, by the island's node
 */
public record Coordinate(
        Variable quantity, List<Term> terms, double period, boolean magnetic, Map<Integer, Double> islands) {

    Coordinate(Variable quantity, List<Term> terms, double period, boolean magnetic) {
        this(quantity, terms, period, magnetic, Map.of());
    }

    /** A branch's share of a coordinate. The weight is in ohms or siemens where the two quantities differ. */
    public record Term(Branch branch, double weight) {}

    /** The parts whose branches it is made of. */
    public List<String> references() {
        return Circuit.partsOf(terms.stream().map(Term::branch).toList());
    }

    /** The same sum over the branches of another circuit with the same structure. */
    Coordinate in(Circuit circuit) {
        List<Term> moved = terms.stream()
                .map(term -> new Term(circuit.branches().get(term.branch.index()), term.weight))
                .toList();
        return new Coordinate(
                quantity,
                moved,
                period,
                magnetic,
                magnetic && quantity == Variable.FLUX ? islandsIn(circuit) : Map.of());
    }

    /** An island is what inductors join. */
    private Map<Integer, Double> islandsIn(Circuit circuit) {
        UnionFind nodes = new UnionFind(circuit.nodes().size());
        circuit.branches().stream()
                .filter(branch -> branch.isLinear(Variable.FLUX))
                .forEach(branch -> nodes.join(branch.tail(), branch.head()));
        Map<Integer, Double> turns = new TreeMap<>();
        for (Term term : terms) {
            turns.merge(nodes.root(term.branch.tail()), term.weight, Double::sum);
            turns.merge(nodes.root(term.branch.head()), -term.weight, Double::sum);
        }
        int ground = circuit.nodes().indexOf(circuit.ground());
        turns.remove(ground < 0 ? ground : nodes.root(ground));
        return turns;
    }

    public boolean periodic() {
        return period > 0 && period < Double.POSITIVE_INFINITY;
    }
}
