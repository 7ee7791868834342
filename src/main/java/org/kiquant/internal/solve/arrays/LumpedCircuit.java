package org.kiquant.internal.solve.arrays;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kiquant.Diagnostic;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.CircuitBuilder;
import org.kiquant.internal.model.circuit.CutSeries;
import org.kiquant.internal.model.circuit.Multiport;
import org.kiquant.internal.model.circuit.Storage;

/**
 * A circuit with each long junction array replaced by a {@link LumpedArray}, which any solver can take. A second
 * circuit has every uncertain term of that model moved by its doubt, and the difference between the two solutions is
 * the model's error. An array of N junctions costs N³.
 */
public final class LumpedCircuit {
    /**
     * A mode's frequency falls by some percent when the qubit is excited, so levels must stay below this part of it.
     */
    private static final double RANGE = 0.95;

    private final Circuit drawn;
    private final Network network;
    private final List<LumpedArray> arrays = new ArrayList<>();
    private final Map<String, LumpedArray> byName = new HashMap<>();
    private final Circuit circuit;

    private LumpedCircuit(Circuit drawn, Network network, List<Chain> chains, boolean keepModes) {
        this.drawn = drawn;
        this.network = network;
        chains.forEach(chain -> arrays.add(new LumpedArray(chain, network, keepModes)));
        arrays.forEach(array -> byName.put(array.name(), array));
        circuit = build(false);
    }

    /** Nothing if the circuit has no such array. It warns of arrays whose junctions are too small for the model. */
    public static Optional<LumpedCircuit> of(Circuit drawn, Findings findings) {
        if (!ChainSearch.mayFind(drawn)) {
            return Optional.empty();
        }
        Network network = new Network(drawn);
        List<Chain> chains = ChainSearch.of(drawn, network, findings);
        return chains.isEmpty() ? Optional.empty() : Optional.of(new LumpedCircuit(drawn, network, chains, true));
    }

    /** The same with none of the arrays' own modes, so that it has the qubits' levels at any energy. */
    LumpedCircuit withoutModes() {
        return new LumpedCircuit(
                drawn,
                new Network(drawn),
                arrays.stream().map(array -> array.model.chain).toList(),
                false);
    }

    public Circuit drawn() {
        return drawn;
    }

    public Circuit circuit() {
        return circuit;
    }

    public Circuit doubted() {
        return build(true);
    }

    public List<LumpedArray> arrays() {
        return arrays;
    }

    /** The array that a branch stands for, a kept mode's inductor aside. It may be a copy in a piece of the circuit. */
    public Optional<LumpedArray> arrayOf(Branch branch) {
        int end = branch.label().lastIndexOf(':');
        return Optional.ofNullable(byName.get(branch.label()))
                .or(() -> Optional.ofNullable(byName.get(branch.label().substring(0, Math.max(0, end)))))
                .filter(array -> array.owns(branch));
    }

    /** How many of the arrays' own modes the circuit has. */
    public int keptModes() {
        return arrays.stream().mapToInt(array -> array.model.kept.size()).sum();
    }

    /** The energy from which the circuit lacks levels, since it lacks a mode. */
    public double rangeHz() {
        return RANGE
                * arrays.stream()
                        .flatMap(array -> array.model.dropped.stream().limit(1))
                        .mapToDouble(ArrayModel.Coupled::hertz)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
    }

    /** For levels that reach that range. It is a warning only if the user asked for them. */
    public Diagnostic exceeded(int sound, boolean asked) {
        String message = "The levels from number " + sound + " up are left out. Above " + Wording.hertz(rangeHz(), 3)
                + " they lie among the modes of " + Wording.names(names(arrays)) + ", which are not solved with them.";
        return asked
                ? Code.ARRAY_RANGE.warning(message, references(arrays))
                : Code.ARRAY_RANGE.note(message, references(arrays));
    }

    /** What a user must know of any figure of this circuit. */
    public List<Diagnostic> diagnostics() {
        List<Diagnostic> found = new ArrayList<>();
        found.add(Code.ARRAY_MODEL.note(
                "The junctions of " + Wording.names(names(arrays))
                        + " are taken by their collective phase, softened by their own modes."
                        + " The errors of the levels and the figures include those of that model.",
                references(arrays)));
        List<LumpedArray> closed =
                arrays.stream().filter(array -> slipping(array).isEmpty()).toList();
        if (!closed.isEmpty()) {
            found.add(Code.ONE_FLUXOID.warning(
                    "No small junction lies in the loop of " + Wording.names(names(closed))
                            + ", so it keeps its number of flux quanta."
                            + " The levels are those of the number that is nearest to the bias; each"
                            + " other number has levels of its own.",
                    references(closed)));
        }
        return found;
    }

    Set<Integer> slipping(LumpedArray array) {
        return array.slipping(network);
    }

    private static List<String> names(List<LumpedArray> some) {
        return some.stream().map(LumpedArray::name).toList();
    }

    private static List<String> references(List<LumpedArray> some) {
        return some.stream().map(LumpedArray::part).toList();
    }

    /** The nodes keep their numbers, so the islands stay behind with nothing on them. */
    private Circuit build(boolean doubted) {
        Set<Storage> absorbed = new HashSet<>();
        Set<Branch> gone = new HashSet<>();
        for (LumpedArray array : arrays) {
            absorbed.addAll(array.absorbed());
            gone.addAll(array.model.chain.junctions());
        }
        drawn.storages().stream().filter(absorbed::contains).forEach(storage -> gone.addAll(storage.branches()));
        CircuitBuilder builder = new CircuitBuilder(drawn.ground());
        network.nodes().forEach(builder::innerNode);
        Map<Branch, Branch> copies = new HashMap<>();
        UnaryOperator<Branch> added =
                old -> builder.branch(old.part(), old.label(), old.tail(), old.head(), old.element());
        drawn.branches().stream()
                .filter(branch -> !gone.contains(branch))
                .forEach(old -> copies.put(old, added.apply(old)));
        UnaryOperator<Branch> copy = old -> copies.computeIfAbsent(old, added);

        Stream.concat(drawn.storages().stream(), arrays.stream().map(LumpedArray::capacitors))
                .filter(storage -> !absorbed.contains(storage))
                .forEach(storage -> builder.couple(
                        storage.on(storage.branches().stream().map(copy).toList())));
        Set<Branch> resistors = Set.copyOf(drawn.resistorBranches());
        drawn.resistors().forEach(resistor -> builder.add(resistor.on(copy.apply(resistor.branch()))));
        drawn.multiports().stream()
                .filter(old -> !resistors.contains(old.ports().get(0)))
                .forEach(old -> builder.add(new Multiport(
                        old.ports().stream().map(copy).toList(), old.law(), old.frozenFlux(), old.frozenCharge())));
        drawn.cutSeries()
                .forEach(series -> builder.add(new CutSeries(copy.apply(series.capacitor()), series.reactance())));
        drawn.syntheses().forEach(builder::add);
        arrays.forEach(array -> array.addTo(builder, doubted));
        return builder.build();
    }
}
