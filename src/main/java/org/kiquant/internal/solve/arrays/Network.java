package org.kiquant.internal.solve.arrays;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Ranking;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Element;
import org.kiquant.internal.model.circuit.Storage;
import org.kiquant.internal.model.circuit.Variable;

/**
 * A circuit's capacitors and springs by node, while its arrays are lumped one after another. In the units of this
 * package a phase x has the energy ½·stiffness·x² in hertz, and the frequency √(stiffness/mass).
 */
final class Network {
    /**
     * An inductor, or a junction at its full curvature.
     *
     * @param linear whether it holds its flux whatever the junctions do, as an inductor or a wire does
     */
    record Spring(String part, int tail, int head, double stiffnessHz, double bias, boolean linear) {
        boolean isSame(Spring other) {
            return part.equals(other.part) && tail == other.tail && head == other.head;
        }
    }

    /** A multiport's port holds its nodes like a wire. This is the stiffness of a sixth of a picohenry. */
    private static final double PORT_HZ = 1e15;

    /** The net that is named as the ground counts as one with this many times its pins. It wins unless it is a stub. */
    private static final double NAMED_GROUND = 2.5;

    private final List<String> nodes;
    private final int ground;
    private final Map<Integer, Set<Storage>> storagesAt = new HashMap<>();
    private final Map<Integer, List<Spring>> springsAt = new HashMap<>();

    Network(Circuit circuit) {
        nodes = new ArrayList<>(circuit.nodes());
        int[] pins = circuit.pins();
        int named = nodes.indexOf(circuit.ground());
        int busiest = Ranking.greatest(pins.length, node -> pins[node]);
        ground = named >= 0 && NAMED_GROUND * pins[named] >= pins[busiest] ? named : busiest;
        circuit.storages().stream()
                .filter(storage -> storage.state() == Variable.CHARGE)
                .forEach(this::add);
        Set<Branch> gaps = circuit.gaps();
        for (Branch branch : circuit.branches()) {
            if (branch.isLinear(Variable.FLUX)) {
                add(new Spring(
                        branch.part(),
                        branch.tail(),
                        branch.head(),
                        reciprocal(branch.size()),
                        branch.energetic().bias(),
                        true));
            } else if (branch.isTunnel(Variable.FLUX)) {
                add(new Spring(branch.part(), branch.tail(), branch.head(), branch.energyHz(), 0, false));
            } else if (branch.element() instanceof Element.Port && !gaps.contains(branch)) {
                add(new Spring(branch.part(), branch.tail(), branch.head(), PORT_HZ, 0, true));
            }
        }
    }

    static double mass(double farads) {
        return farads * Constants.FLUX_QUANTUM * Constants.FLUX_QUANTUM / Constants.PLANCK;
    }

    /** The stiffness of an inductance in henries, or the inductance of a stiffness. */
    static double reciprocal(double value) {
        return Math.pow(Constants.FLUX_QUANTUM / Constants.TWO_PI, 2) / Constants.PLANCK / value;
    }

    /** The node that phases are measured from. Any would do, but only the common one keeps the work local. */
    int ground() {
        return ground;
    }

    List<String> nodes() {
        return nodes;
    }

    int newNode(String name) {
        nodes.add(name);
        return nodes.size() - 1;
    }

    Set<Storage> storagesAt(int node) {
        return storagesAt.computeIfAbsent(node, key -> new LinkedHashSet<>());
    }

    List<Spring> springsAt(int node) {
        return springsAt.computeIfAbsent(node, key -> new ArrayList<>());
    }

    /** An entry of the nodal capacitance matrix. */
    double farads(int node, int other) {
        double[] sum = {0};
        for (Storage storage : storagesAt(node)) {
            storage.forEachEntry(
                    (row, column, farads) -> sum[0] += incidence(row, node) * incidence(column, other) * farads);
        }
        return sum[0];
    }

    void add(Storage storage) {
        storage.branches()
                .forEach(
                        branch -> branch.ends().forEach(node -> storagesAt(node).add(storage)));
    }

    void add(Spring spring) {
        springsAt(spring.tail).add(spring);
        springsAt(spring.head).add(spring);
    }

    /** Takes away an array's junctions, and some capacitors. */
    void remove(Chain chain, Collection<Storage> storages) {
        Set<Integer> islands = Set.copyOf(chain.islands());
        for (int end : List.of(chain.tail(), chain.head())) {
            springsAt(end).removeIf(spring -> islands.contains(spring.tail) || islands.contains(spring.head));
        }
        for (Storage storage : storages) {
            storage.branches()
                    .forEach(branch ->
                            branch.ends().forEach(node -> storagesAt(node).remove(storage)));
        }
    }

    /**
     * The nodes that some springs join to a first one, nearest first, each with its flux in Φ₀ where those springs are
     * slack. The walk does not go on from the ground, or past a number of nodes.
     */
    Map<Integer, Double> reach(int start, Predicate<Spring> counted, int most) {
        Map<Integer, Double> fluxes = new LinkedHashMap<>(Map.of(start, 0.0));
        Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty() && fluxes.size() < most) {
            int node = waiting.pop();
            for (Spring spring : node == ground ? List.<Spring>of() : springsAt(node)) {
                int other = spring.tail + spring.head - node;
                if (counted.test(spring) && !fluxes.containsKey(other)) {
                    fluxes.put(
                            other, fluxes.getOrDefault(node, 0.0) + (node == spring.tail ? spring.bias : -spring.bias));
                    waiting.add(other);
                }
            }
        }
        return fluxes;
    }

    /** The flux of one node above another where some springs are slack, if those join the two. */
    OptionalDouble fluxBetween(int tail, int head, Predicate<Spring> counted) {
        Map<Integer, Double> fromTail = reach(tail, counted, Integer.MAX_VALUE);
        Map<Integer, Double> fromHead = reach(head, counted, Integer.MAX_VALUE);
        return IntStream.of(head, ground)
                .filter(node -> fromTail.containsKey(node) && fromHead.containsKey(node))
                .mapToDouble(node -> fromHead.getOrDefault(node, 0.0) - fromTail.getOrDefault(node, 0.0))
                .findFirst();
    }

    private static int incidence(Branch branch, int node) {
        return (branch.tail() == node ? 1 : 0) - (branch.head() == node ? 1 : 0);
    }
}
