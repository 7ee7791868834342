package org.kiquant.internal.solve.chip;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.kiquant.internal.math.exact.ExactVector;
import org.kiquant.internal.math.exact.Span;
import org.kiquant.internal.math.numeric.Cholesky;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.SparseVector;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.CircuitBuilder;
import org.kiquant.internal.model.circuit.Element;
import org.kiquant.internal.model.circuit.Multiport;
import org.kiquant.internal.model.circuit.Storage;
import org.kiquant.internal.model.circuit.Synthesis;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.quantize.lagrangian.Lagrangian;

/**
 * Makes the {@link Cell}s of a partition. The energy of the capacitors is ½qᵀC⁻¹q, with q the nodes' charges, and that
 * of coupled inductors is ½ΦᵀL⁻¹Φ. A cell keeps its own block of each inverse, which is exact, and the rest are its
 * links. The inverse of that block is the Schur complement of all other nodes, or Kron's reduction (Dörfler and Bullo,
 * IEEE Trans. Circuits Syst. I 60, 150). A cell costs one {@link SparseInverse} column for each terminal.
 */
final class KronReduction {
    /** Of a {@link SparseInverse}. It stands for a coupling of some tens of hertz between qubits. */
    private static final double RESIDUAL = 2e-8;

    /** A terminal of a cell. */
    private record Place(int cell, int terminal) {}

    /** C, with a row for each node, or L, with one for each branch. A row of C that is no terminal is a pad. */
    private record Network(Variable state, SparseInverse inverse, Map<Integer, Place> places) {}

    private final Circuit circuit;
    private final Partition partition;
    private final List<Partition.Members> members;

    /** For each cell, the nodes whose fluxes stay free when its multiports' constraints are solved. */
    private final List<List<Integer>> freeNodes = new ArrayList<>();

    /** For each cell, its inductors that have mutual inductances. */
    private final List<List<Integer>> coupledInductors = new ArrayList<>();

    private final Map<Integer, Map<Integer, Double>> boundFluxes = new HashMap<>();
    private final Map<String, Synthesis> syntheses = new HashMap<>();
    private final Network capacitances;
    private final Network inductances;

    KronReduction(Circuit circuit, Partition partition, Deadline deadline) {
        this.circuit = circuit;
        this.partition = partition;
        members = partition.cells();
        circuit.syntheses().forEach(synthesis -> syntheses.put(synthesis.part(), synthesis));
        SparseVector[] henries = inductanceRows();
        Map<Integer, Place> nodes = new HashMap<>();
        Map<Integer, Place> inductors = new HashMap<>();
        for (int cell = 0; cell < members.size(); cell++) {
            freeNodes.add(solveConstraints(members.get(cell), deadline));
            coupledInductors.add(members.get(cell).branches.stream()
                    .map(Branch::index)
                    .filter(index -> henries[index].size() > 0)
                    .toList());
            int terminal = 0;
            for (int node : freeNodes.get(cell)) {
                nodes.put(node, new Place(cell, terminal++));
            }
            for (int inductor : coupledInductors.get(cell)) {
                inductors.put(inductor, new Place(cell, terminal++));
            }
        }
        capacitances = new Network(Variable.CHARGE, new SparseInverse(capacitanceRows(), RESIDUAL, deadline), nodes);
        inductances = new Network(Variable.FLUX, new SparseInverse(henries, RESIDUAL, deadline), inductors);
    }

    /** The branch of the whole circuit that one of a cell's stands for; a capacitor stands for itself. */
    Branch original(int cell, Branch branch) {
        return branch.isLinear(Variable.CHARGE)
                ? branch
                : members.get(cell).branches.get(branch.index());
    }

    /** It may be called from several threads. */
    Cell cell(int number) {
        Copy copy = new Copy(members.get(number));
        List<Cell.Link> links = new ArrayList<>();
        List<Branch> terminals = new ArrayList<>();
        List<Integer> nodes = freeNodes.get(number);
        if (!nodes.isEmpty()) {
            DMatrixRMaj farads = fold(capacitances, nodes, links);
            for (int k = 0; k < nodes.size(); k++) {
                terminals.add(copy.addCapacitor(nodes.get(k), farads.get(k, k)));
            }
            copy.builder.couple(new Storage(List.copyOf(terminals), farads));
        }
        List<Integer> inductors = coupledInductors.get(number);
        if (!inductors.isEmpty()) {
            List<Branch> coupled = inductors.stream()
                    .map(index -> copy.branches.get(circuit.branches().get(index)))
                    .toList();
            copy.builder.couple(new Storage(coupled, fold(inductances, inductors, links)));
            terminals.addAll(coupled);
        }
        Set<Integer> drawn = new TreeSet<>();
        addDrawn(capacitances, nodes, drawn);
        addDrawn(inductances, inductors, drawn);
        drawn.remove(number);
        Circuit.partsOf(members.get(number).branches).stream()
                .filter(syntheses::containsKey)
                .map(syntheses::get)
                .forEach(copy.builder::add);
        Circuit own = copy.builder.build();
        Optional<CellCoordinates> coordinates =
                CellCoordinates.of(own, nodes.size(), branch -> fluxIn(nodes, original(number, branch)));
        return new Cell(own, terminals, links, drawn, partition.lineOf(members.get(number)), coordinates);
    }

    /** A branch's flux as a sum of its cell's free nodes', if one network of capacitors has both of its ends. */
    private Optional<double[]> fluxIn(List<Integer> nodes, Branch branch) {
        if (partition.referenceOf(branch.tail()) != partition.referenceOf(branch.head())) {
            return Optional.empty();
        }
        double[] row = new double[nodes.size()];
        for (Map.Entry<Integer, Double> term : fluxOf(branch).entrySet()) {
            int place = nodes.indexOf(term.getKey());
            if (place < 0) {
                return Optional.empty();
            }
            row[place] = term.getValue();
        }
        return Optional.of(row);
    }

    /** The matrix that a cell's rows have when the rest is folded into them. It adds their links. */
    private DMatrixRMaj fold(Network network, List<Integer> rows, List<Cell.Link> links) {
        Place first = Objects.requireNonNull(network.places.get(rows.get(0)));
        SparseInverse.Columns columns = network.inverse.columns(rows);
        DMatrixRMaj block = new DMatrixRMaj(rows.size(), rows.size());
        double hertz = Math.pow(network.state.quantum(), 2) / Constants.PLANCK;
        for (int c = 0; c < rows.size(); c++) {
            System.arraycopy(columns.entries()[c], 0, block.data, c * rows.size(), rows.size());
            for (int r = rows.size(); r < columns.rows().size(); r++) {
                Place other = network.places.get((int) columns.rows().indexAt(r));
                if (other != null) {
                    double strength = hertz * columns.entries()[c][r];
                    links.add(new Cell.Link(first.terminal + c, other.cell, other.terminal, strength));
                }
            }
        }
        boolean sound = columns.converged() && !MatrixFeatures_DDRM.hasUncountable(block);
        Optional<Cholesky> factor = sound ? Cholesky.of(block) : Optional.empty();
        if (factor.isEmpty()) {
            List<String> parts = Circuit.partsOf(members.get(first.cell).branches);
            throw Code.TOO_LARGE.refusal(
                    "The couplings of " + Wording.names(parts) + " reach too far, or span too many decades."
                            + " Check that the pads have their capacitance to the ground, and name that with --ground.",
                    parts);
        }
        return Dense.gram(factor.get().inverseRoot());
    }

    private static void addDrawn(Network network, List<Integer> rows, Set<Integer> drawn) {
        Deque<Integer> waiting = new ArrayDeque<>(rows);
        Set<Integer> seen = new HashSet<>(rows);
        while (!waiting.isEmpty()) {
            SparseVector neighbours = network.inverse.rows()[waiting.pop()];
            for (int k = 0; k < neighbours.size(); k++) {
                int row = (int) neighbours.indexAt(k);
                Place place = network.places.get(row);
                if (place != null) {
                    drawn.add(place.cell);
                } else if (seen.add(row)) {
                    waiting.push(row);
                }
            }
        }
    }

    /** The free nodes of a cell. Each other node's flux is noted as a sum of theirs. */
    private List<Integer> solveConstraints(Partition.Members own, Deadline deadline) {
        if (own.multiports.stream()
                .allMatch(multiport -> multiport.law().shorted().height() == 0)) {
            return own.charged;
        }
        Copy copy = new Copy(own);
        List<Integer> probes = own.charged.stream()
                .map(node -> copy.addCapacitor(node, 1).index())
                .toList();
        Span fluxes = deadline.await(() -> new Span(
                Lagrangian.of(copy.builder.build(), Variable.FLUX).branchMap().select(probes)));
        for (ExactVector relation : fluxes.relations().rows()) {
            Map<Integer, Double> sum = new HashMap<>();
            for (int term = 0; term < relation.terms() - 1; term++) {
                int free = own.charged.get(relation.index(term));
                sum.put(free, -relation.value(term).doubleValue());
            }
            boundFluxes.put(own.charged.get(relation.index(relation.terms() - 1)), sum);
        }
        return fluxes.independent().stream().map(own.charged::get).toList();
    }

    private SparseVector[] inductanceRows() {
        SparseVector[] rows = SparseInverse.zeros(circuit.branches().size());
        for (Storage storage : circuit.storages()) {
            if (storage.state() == Variable.FLUX && storage.branches().size() > 1) {
                storage.forEachEntry((first, second, henries) -> rows[first.index()].set(second.index(), henries));
            }
        }
        return rows;
    }

    private SparseVector[] capacitanceRows() {
        SparseVector[] rows = SparseInverse.zeros(circuit.nodes().size());
        for (Storage storage : circuit.storages()) {
            if (storage.state() == Variable.CHARGE) {
                storage.forEachEntry(
                        (first, second, farads) -> SparseInverse.addOuter(rows, fluxOf(first), fluxOf(second), farads));
            }
        }
        return rows;
    }

    /** In the fluxes of the free nodes and the pads. */
    private Map<Integer, Double> fluxOf(Branch branch) {
        Map<Integer, Double> sum = new HashMap<>();
        for (int sign : new int[] {1, -1}) {
            int node = sign > 0 ? branch.tail() : branch.head();
            if (partition.referenceOf(node) != node) {
                boundFluxes
                        .getOrDefault(node, Map.of(node, 1.0))
                        .forEach((free, weight) -> sum.merge(free, sign * weight, Double::sum));
            }
        }
        sum.values().removeIf(weight -> weight == 0);
        return sum;
    }

    /** A cell's own branches and multiports, in a circuit of their own. */
    private final class Copy {
        final CircuitBuilder builder = new CircuitBuilder(circuit.ground());
        final Map<Branch, Branch> branches = new HashMap<>();
        private final Map<Integer, Integer> nodes = new HashMap<>();

        Copy(Partition.Members own) {
            for (Branch old : own.branches) {
                Branch copy =
                        builder.branch(old.part(), old.label(), node(old.tail()), node(old.head()), old.element());
                branches.put(old, copy);
            }
            for (Multiport old : own.multiports) {
                List<Branch> ports = old.ports().stream().map(branches::get).toList();
                builder.add(new Multiport(ports, old.law(), old.frozenFlux(), old.frozenCharge()));
            }
        }

        Branch addCapacitor(int node, double farads) {
            String label = "C(" + circuit.nodes().get(node) + ")";
            Element capacitor = Element.Linear.capacitor(farads);
            return builder.branch(Cell.FOLDED, label, node(node), node(partition.referenceOf(node)), capacitor);
        }

        private int node(int node) {
            return nodes.computeIfAbsent(
                    node, key -> builder.innerNode(circuit.nodes().get(node)));
        }
    }
}
