package org.kiquant.internal.solve.chip;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.UnionFind;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Element;
import org.kiquant.internal.model.circuit.Storage;
import org.kiquant.internal.model.circuit.Variable;

/**
 * One cell as a circuit of its own, with the rest of the chip folded into its capacitance and inductance matrices. The
 * chip's H is the sum of its cells', and of terms that each multiply the states of two cells' terminals.
 *
 * @param terminals its branches that other cells couple to: capacitors from its nodes, and inductors with mutuals
 * @param links those terms, from this cell's side
 * @param drawn the cells that it is drawn coupled to, directly or over pads
 * @param line as in {@link Partition#lineOf}
 * @param coordinates where its capacitors' fluxes serve as such. The capacitors are its first terminals
 */
record Cell(
        Circuit circuit,
        List<Branch> terminals,
        List<Link> links,
        Set<Integer> drawn,
        int line,
        Optional<CellCoordinates> coordinates) {
    /** The name of the capacitors that stand for all capacitance. */
    static final String FOLDED = "";

    /** The term hertz·a·b of H/h, with a and b the two terminals' states in quanta. */
    record Link(int terminal, int otherCell, int otherTerminal, double hertz) {}

    /** The circuit with H/h changed by the sum of each terminal's state, in quanta, times a force. */
    Circuit pushed(double[] forces) {
        if (Dense.dot(forces, forces) == 0) {
            return circuit;
        }
        Map<Branch, Double> forceOn = new HashMap<>();
        IntStream.range(0, forces.length).forEach(t -> forceOn.put(terminals.get(t), forces[t]));
        Map<Branch, Double> shifts = new HashMap<>();
        for (Storage storage : circuit.storages()) {
            double quantum = storage.state().quantum();
            storage.forEachEntry((row, column, size) -> {
                double force = forceOn.getOrDefault(column, 0.0);
                shifts.merge(row, size * force * Constants.PLANCK / (quantum * quantum), Double::sum);
            });
        }
        return circuit.withElements(branch -> branch.element() instanceof Element.Linear linear
                ? linear.withBias(linear.bias() + shifts.getOrDefault(branch, 0.0))
                : branch.element());
    }

    /** Whether a junction lies in a loop of junctions and inductors, which a flux can thread. */
    boolean isInLoop(Branch junction) {
        UnionFind joined = new UnionFind(circuit.nodes().size());
        for (Branch branch : circuit.branches()) {
            if (!branch.equals(junction) && (branch.isTunnel(Variable.FLUX) || branch.isLinear(Variable.FLUX))) {
                joined.join(branch.tail(), branch.head());
            }
        }
        return joined.root(junction.tail()) == joined.root(junction.head());
    }
}
