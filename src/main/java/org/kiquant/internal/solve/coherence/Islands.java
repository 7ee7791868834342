package org.kiquant.internal.solve.coherence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.linsol.svd.SolvePseudoInverseSvd_DDRM;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.kiquant.internal.math.exact.ExactVector;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.UnionFind;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Line;
import org.kiquant.internal.model.circuit.Multiport;
import org.kiquant.internal.model.circuit.NoiseField;
import org.kiquant.internal.model.circuit.Resistor;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.quantize.hamiltonian.Cosine;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;
import org.kiquant.internal.solve.operators.CircuitParameter;
import org.kiquant.internal.solve.operators.NearbyLevels;
import org.kiquant.internal.solve.operators.SolvedCircuit;

/**
 * The offset charges that wander: one on each island, which is what inductors, lines and wires join. Junctions join
 * islands into groups. In a group that holds the ground, each charge comes from there. In one that floats the total is
 * fixed, so each comes from the other islands evenly, and all are scaled to give an island's own charge the full
 * amplitude. The rule is our own, and its cost is one pseudo-inverse over the islands.
 */
final class Islands {
    /** An offset below this many Cooper pairs is rounding. */
    private static final double NO_OFFSET = 1e-9;

    /** A gate on a pad sets the island that gets most of its charge, if that is this fraction; less is stray. */
    private static final double LEAST_INDUCED = 0.01;

    private final SolvedCircuit solved;
    private final Hamiltonian hamiltonian;
    private final NoiseModel noise;
    private final List<Integer> axes;
    private final UnionFind nodes;

    /** The islands, each by its least node, with the junctions' cosines between them. */
    private final Graph<Integer, Integer> graph = new Pseudograph<>(null, null, false);

    /** For each island, the step of z for a charge from the ground, or from the first of its group. */
    private final Map<Integer, double[]> steps = new TreeMap<>();

    /** The parts that set an offset charge: the open one-ports that are no resistors. */
    private final List<Multiport> gates;

    /** The pseudo-inverse of the steps. */
    private final DMatrixRMaj toCharges;

    /** The circuit's own offsets, as a point z. */
    private final double[] offsets;

    /** The islands whose offsets a gate sets, from there or from a pad. */
    private final Set<Integer> gated = new HashSet<>();

    private final List<NoiseSource> sources = new ArrayList<>();

    private Islands(SolvedCircuit solved, NoiseModel noise) {
        this.noise = noise;
        this.solved = solved;
        Circuit circuit = solved.circuit();
        hamiltonian = solved.hamiltonian();
        axes = hamiltonian.periodicAxes(Variable.FLUX);
        nodes = new UnionFind(circuit.nodes().size());
        Stream.concat(
                        circuit.branches().stream()
                                .filter(branch -> branch.isLinear(Variable.FLUX) || branch.isFitted()),
                        circuit.resistors().stream().filter(Resistor::shorted).map(Resistor::branch))
                .forEach(branch -> nodes.join(branch.tail(), branch.head()));
        circuit.lines().forEach(this::joinConductors);
        for (int k = 0; k < hamiltonian.cosines().size(); k++) {
            Branch branch = hamiltonian.cosines().get(k).branch();
            if (branch.isTunnel(Variable.FLUX) && !branch.isFitted()) {
                graph.addVertex(nodes.root(branch.tail()));
                graph.addVertex(nodes.root(branch.head()));
                graph.addEdge(nodes.root(branch.tail()), nodes.root(branch.head()), k);
            }
        }
        List<TreeSet<Integer>> groups = new ConnectivityInspector<>(graph)
                .connectedSets().stream().map(TreeSet::new).toList();
        int named = circuit.nodes().indexOf(circuit.ground());
        int ground = named < 0 ? named : nodes.root(named);
        groups.forEach(group -> addSteps(group.contains(ground) ? ground : group.first()));
        offsets = offsetsOf(hamiltonian);
        toCharges = new DMatrixRMaj(offsets.length, steps.size());
        SolvePseudoInverseSvd_DDRM solver = new SolvePseudoInverseSvd_DDRM();
        solver.setA(Dense.matrix(List.copyOf(steps.values()), offsets.length));
        solver.invert(toCharges);
        Set<Branch> gaps = new HashSet<>(circuit.gaps());
        circuit.resistorBranches().forEach(gaps::remove);
        gates = circuit.multiports().stream()
                .filter(each -> gaps.contains(each.ports().get(0)))
                .toList();
        gates.forEach(gate -> gated.add(islandOf(gate)));
        gates.stream().filter(gate -> !graph.containsVertex(islandOf(gate))).forEach(this::addPad);
        groups.forEach(group -> addGroup(group, group.contains(ground)));
    }

    static List<NoiseSource> of(SolvedCircuit solved, NoiseModel noise) {
        boolean none = solved.hamiltonian().periodicAxes(Variable.FLUX).isEmpty();
        return none ? List.of() : new Islands(solved, noise).sources;
    }

    /** A line's ports are isolated, so a conductor joins its ends only where the other one's are joined. */
    private void joinConductors(Line line) {
        List<Integer> ends = line.nodes();
        if (ends.size() == 2 && !line.stubs().get(0).open()) {
            nodes.join(ends.get(0), ends.get(1));
        } else if (ends.size() == 4
                && (nodes.root(ends.get(0)) == nodes.root(ends.get(2))
                        || nodes.root(ends.get(1)) == nodes.root(ends.get(3)))) {
            nodes.join(ends.get(0), ends.get(2));
            nodes.join(ends.get(1), ends.get(3));
        }
    }

    private void addGroup(Set<Integer> group, boolean grounded) {
        int count = group.size();
        double[] total = new double[2 * hamiltonian.size()];
        group.forEach(island -> Dense.addMultiple(total, 1, stepOf(island)));
        // Two floating islands have one charge between them.
        boolean even = !grounded && count > 2;
        double[] zero = new double[total.length];
        if (Collections.disjoint(group, gated)) {
            Map<Integer, Double> charges = chargesOf(offsets);
            group.forEach(island -> Dense.addMultiple(zero, charges.getOrDefault(island, 0.0), stepOf(island)));
        }
        NearbyLevels.Step toZero = new NearbyLevels.Step(new CircuitParameter.Offset(zero), 1);
        for (int island : group) {
            double[] direction = Dense.scaled(even ? count / (count - 1.0) : 1, stepOf(island));
            Dense.addMultiple(direction, even ? -1 / (count - 1.0) : 0, total);
            if (Dense.dot(direction, direction) > NO_OFFSET) {
                Set<Integer> own = grounded || even ? Set.of(island) : group;
                sources.add(new NoiseSource(
                        new CircuitParameter.Offset(direction),
                        Variable.CHARGE,
                        partOf(own),
                        even ? Math.sqrt((count - 1.0) / count) : 1,
                        Collections.disjoint(own, gated) ? Optional.of(toZero) : Optional.empty()));
            }
        }
    }

    /** A gate that is on no island has noise only if it says so. What it sets doesn't depend on its value. */
    private void addPad(Multiport gate) {
        ExactVector charge = gate.frozenCharge().plus(BigFraction.ONE, ExactVector.unit(0));
        Circuit raised = solved.circuit().with(new Multiport(gate.ports(), gate.law(), gate.frozenFlux(), charge));
        double[] direction = offsetsOf(solved.reduction().at(raised).hamiltonian());
        Dense.addMultiple(direction, -1, offsets);
        boolean noisy = noise.isOwn(NoiseField.CHARGE_NOISE, gate.part());
        chargesOf(direction).entrySet().stream()
                .max(Comparator.comparingDouble(induced -> Math.abs(induced.getValue())))
                .filter(induced -> Math.abs(induced.getValue()) > (noisy ? NO_OFFSET : LEAST_INDUCED))
                .ifPresent(induced -> {
                    gated.add(induced.getKey());
                    // Its steps are to be as long as an island's, and its amplitude the smaller for it.
                    double share = Math.abs(induced.getValue());
                    if (noisy) {
                        CircuitParameter offset = new CircuitParameter.Offset(Dense.scaled(1 / share, direction));
                        sources.add(new NoiseSource(offset, Variable.CHARGE, gate.part(), share, Optional.empty()));
                    }
                });
    }

    /** A charge on an island shifts each periodic momentum by as much as that coordinate turns the island's phase. */
    private void addSteps(int reference) {
        BreadthFirstIterator<Integer, Integer> walk = new BreadthFirstIterator<>(graph, reference);
        steps.put(walk.next(), new double[2 * hamiltonian.size()]);
        while (walk.hasNext()) {
            int island = walk.next();
            Cosine cosine = hamiltonian.cosines().get(walk.getSpanningTreeEdge(island));
            double sign = nodes.root(cosine.branch().tail()) == island ? 1 : -1;
            double[] step = stepOf(walk.getParent(island)).clone();
            for (int axis : axes) {
                step[hamiltonian.size() + axis] += sign * cosine.coefficients()[axis] / cosine.harmonic();
            }
            steps.put(island, step);
        }
    }

    private double[] stepOf(int island) {
        return Objects.requireNonNull(steps.get(island));
    }

    /** The z with the periodic momenta at which the energy is least, and with zeros for the rest. */
    private double[] offsetsOf(Hamiltonian biased) {
        int size = biased.size();
        double[] rest = biased.relaxed(new double[2 * size], axis -> axis < size && biased.periods()[axis] > 0);
        double[] point = new double[rest.length];
        axes.forEach(axis -> point[size + axis] = rest[size + axis]);
        return point;
    }

    /** The islands' charges whose steps add up to some offsets. */
    private Map<Integer, Double> chargesOf(double[] point) {
        double[] values = Dense.product(point, toCharges);
        Map<Integer, Double> byIsland = new TreeMap<>();
        steps.keySet().forEach(island -> byIsland.put(island, values[byIsland.size()]));
        return byIsland;
    }

    /** Of the gates and junctions on some islands, the noisiest that has a field of its own; else the first by name. */
    private String partOf(Set<Integer> islands) {
        List<String> junctions = islands.stream()
                .flatMap(island -> graph.edgesOf(island).stream())
                .map(k -> hamiltonian.cosines().get(k).branch().part())
                .sorted()
                .toList();
        Stream<Multiport> own = gates.stream().filter(gate -> islands.contains(islandOf(gate)));
        return Stream.concat(own.map(Multiport::part), junctions.stream())
                .filter(part -> noise.isOwn(NoiseField.CHARGE_NOISE, part))
                .max(Comparator.comparingDouble(part -> noise.value(NoiseField.CHARGE_NOISE, part, 0)))
                .orElse(junctions.get(0));
    }

    private int islandOf(Multiport gate) {
        return nodes.root(gate.ports().get(0).tail());
    }
}
