package org.kiquant.internal.solve.chip;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.kiquant.internal.solve.figures.Figures;

/** Which cells count as coupled, by how they are drawn. */
final class CouplingGraph {
    /** Qubits are seldom coupled to each other more strongly than this many hertz, and couplers seldom less. */
    private static final double STRONG_EXCHANGE = 1e7;

    private final Chip chip;
    private final List<List<Integer>> qubitCells = new ArrayList<>();
    private final List<List<Integer>> linearCells = new ArrayList<>();
    private final BitSet withReadout = new BitSet();

    CouplingGraph(Chip chip) {
        this.chip = chip;

        for (int cell = 0; cell < chip.cells().size(); cell++) {
            Map<Boolean, List<Integer>> near = beside(cell).stream().collect(Collectors.partitioningBy(this::isQubit));
            qubitCells.add(near.getOrDefault(true, List.of()));
            linearCells.add(near.getOrDefault(false, List.of()));
        }
        for (int cell = 0; cell < linearCells.size(); cell++) {
            withReadout.set(
                    cell,
                    linearCells.get(cell).stream()
                            .anyMatch(other -> qubitCells.get(other).size() == 1));
        }
    }

    /** The cells with qubits that a cell is drawn coupled to. */
    List<Integer> qubitCellsBeside(int cell) {
        return qubitCells.get(cell);
    }

    /** The later cells whose qubits pair with this one's. */
    Map<Integer, Figures.Via> partnersOf(int cell) {
        SortedMap<Integer, Figures.Via> partners = new TreeMap<>();
        qubitCells.get(cell).forEach(other -> partners.put(other, Figures.Via.DIRECT));
        for (int middle : linearCells.get(cell)) {
            qubitCells.get(middle).forEach(other -> partners.putIfAbsent(other, Figures.Via.RESONATOR));
        }
        for (int middle : qubitCells.get(cell)) {
            for (int other : qubitCells.get(middle)) {
                if (other > cell && mayBeCoupler(middle, cell, other)) {
                    partners.putIfAbsent(other, Figures.Via.COUPLER);
                }
            }
        }
        return partners.tailMap(cell + 1);
    }

    /**
     * Nothing in a netlist tells a coupler from a qubit. One is taken to be a cell that is strongly coupled to both
     * ends, unless it alone has a readout among more than two; or one without a readout that lies between two, or among
     * others that have theirs.
     */
    private boolean mayBeCoupler(int middle, int first, int second) {
        List<Integer> around = qubitCells.get(middle);
        if (isStrong(middle, first) && isStrong(middle, second)) {
            return around.size() == 2 || !withReadout.get(middle) || withReadout.get(first) || withReadout.get(second);
        }
        return !withReadout.get(middle)
                && (around.size() == 2 || around.stream().allMatch(withReadout::get));
    }

    private boolean isStrong(int cell, int other) {
        return !chip.levels().get(cell).sites().isEmpty()
                && chip.sites().firstExchange(chip.firstSites()[cell], chip.firstSites()[other]) > STRONG_EXCHANGE;
    }

    /** The drawn neighbours. A cell without dynamics, such as a gate, is passed over like a pad. */
    private Set<Integer> beside(int cell) {
        Set<Integer> found = new TreeSet<>();
        Set<Integer> seen = new HashSet<>(List.of(cell));
        Deque<Integer> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            for (int other : chip.cells().get(waiting.pop()).drawn()) {
                if (seen.add(other)) {
                    (chip.levels().get(other).bareModes().isEmpty() ? waiting : found).add(other);
                }
            }
        }
        return found;
    }

    private boolean isQubit(int cell) {
        return chip.levels().get(cell).isNonlinear();
    }
}
