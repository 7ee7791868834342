package org.kiquant.internal.solve.arrays;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kiquant.internal.math.exact.ExactMatrix;
import org.kiquant.internal.math.exact.ExactVector;
import org.kiquant.internal.math.numeric.Cholesky;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.CircuitBuilder;
import org.kiquant.internal.model.circuit.Element;
import org.kiquant.internal.model.circuit.Multiport;
import org.kiquant.internal.model.circuit.PortLaw;
import org.kiquant.internal.model.circuit.Storage;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.solve.operators.CircuitParameter;

/**
 * One array, and the branches that stand for it. Between its ends lie an inductor, and a transformer with a junction
 * of three harmonics behind it, which together have the energy of its {@link CurrentPhase}. Each kept mode is a node
 * with an inductor. All capacitors on its islands become one matrix, since each island's phase is a fixed sum of those
 * of the ends and the kept modes.
 */
public final class LumpedArray {
    /** What follows the array's name in that of a kept mode, before its number. */
    private static final String MODE = ".mode";

    private static final Pattern MODE_NAME = Pattern.compile(".*\\.mode\\d+");

    /**
     * One of the junctions that were drawn.
     *
     * @param link the place of its link, which a SQUID's two share
     * @param share the part of the array's phase that lies across it
     * @param weight its energy as a fraction of its link's
     * @param restingPhase its phase while the array carries no current, from the array's tail to its head
     * @param variance the zero-point variance of that phase in the array's own modes
     */
    public record Member(
            Branch junction, int link, double share, double weight, double restingPhase, double variance) {}

    final ArrayModel model;
    private final String name;
    private final List<String> parts;
    private final double bias;
    private final int secondary;
    private final int root;
    private final List<Integer> modeNodes = new ArrayList<>();
    private final Set<Storage> absorbed = new LinkedHashSet<>();
    private final Set<String> endParts = new HashSet<>();
    private final Network.Spring spring;
    private final Storage capacitors;

    /** It changes the network to have the array lumped. */
    LumpedArray(Chain chain, Network network, boolean keepModes) {
        model = new ArrayModel(chain, network, keepModes);
        name = chain.name();
        parts = chain.parts();
        chain.islands().forEach(island -> absorbed.addAll(network.storagesAt(island)));
        network.remove(chain, absorbed);
        Stream.of(chain.tail(), chain.head())
                .filter(end -> end != network.ground())
                .forEach(end -> network.springsAt(end).forEach(other -> endParts.add(other.part())));
        // A slip anywhere in the array changes its flux by a quantum, and the least is the ground state's.
        double drawn = chain.links().stream().mapToDouble(Link::bias).sum();
        bias = drawn
                - Math.rint(drawn
                        + network.fluxBetween(chain.tail(), chain.head(), Network.Spring::linear)
                                .orElse(0));
        spring = new Network.Spring(part(), chain.tail(), chain.head(), model.law.stiffnessHz(), bias, true);
        network.add(spring);
        secondary = network.newNode(name + ":cosine");

        Set<Integer> nodes = new LinkedHashSet<>(List.of(chain.tail(), chain.head()));
        absorbed.forEach(storage ->
                storage.branches().forEach(branch -> nodes.addAll(List.of(branch.tail(), branch.head()))));
        chain.islands().forEach(nodes::remove);
        root = nodes.contains(network.ground()) ? network.ground() : chain.head();
        nodes.remove(root);
        for (OwnModes.Mode mode : model.kept) {
            int node = network.newNode(name + ":mode" + (modeNodes.size() + 1));
            modeNodes.add(node);
            network.add(new Network.Spring(name + MODE + modeNodes.size(), node, root, stiffnessOf(mode), 0, true));
        }
        nodes.addAll(modeNodes);
        capacitors = folded(List.copyOf(nodes));
        network.add(capacitors);
    }

    /** Whether a resonator's name is that of a kept mode. */
    public static boolean isMode(String resonator) {
        return resonator.contains(MODE) && MODE_NAME.matcher(resonator).matches();
    }

    /** The reference of a JJArray, or those of the junctions at its ends, as in JJ2..JJ44. It labels the inductor. */
    public String name() {
        return name;
    }

    /** The references of its junctions. */
    public List<String> parts() {
        return parts;
    }

    /** Whether this is its name, or the reference of one of its junctions. */
    public boolean isNamed(String text) {
        return name.equals(text) || parts.contains(text);
    }

    /** The part that its branches are put down to. */
    public String part() {
        return parts.get(0);
    }

    /** The number of its links. */
    public int count() {
        return model.chain.size();
    }

    /** E_L/h, with the softening by the zero-point motion. */
    public double inductiveHz() {
        return model.law.stiffnessHz();
    }

    public double henries() {
        return Network.reciprocal(inductiveHz());
    }

    /** E_S/h of each link, in the order of {@link #parts}. */
    public double[] slipsHz() {
        return members().stream()
                .mapToInt(Member::link)
                .distinct()
                .mapToDouble(model::slipHz)
                .toArray();
    }

    public List<Member> members() {
        List<Member> members = new ArrayList<>();
        for (int j = 0; j < count(); j++) {
            Link link = model.chain.links().get(j);
            for (Branch junction : link.junctions()) {
                members.add(new Member(
                        junction,
                        j,
                        model.shares[j],
                        junction.energyHz() / link.energyHz(),
                        link.restingPhase(junction),
                        model.own.variance(j)));
            }
        }
        Map<Branch, Member> byJunction = members.stream().collect(Collectors.toMap(Member::junction, member -> member));
        return model.chain.junctions().stream().map(byJunction::get).toList();
    }

    /** For each part on its islands, its share of their capacitors' energy while the collective phase swings. */
    public Map<String, Double> capacitiveShares() {
        IntToDoubleFunction phase = model.surroundings.phases(model.collective);
        Map<String, Double> energies = new LinkedHashMap<>();
        ToDoubleFunction<Branch> across =
                branch -> phase.applyAsDouble(branch.tail()) - phase.applyAsDouble(branch.head());
        absorbed.forEach(storage -> storage.forEachEntry((row, column, farads) -> energies.merge(
                row.part(), farads * across.applyAsDouble(row) * across.applyAsDouble(column), Double::sum)));
        double total = energies.values().stream().mapToDouble(energy -> energy).sum();
        energies.replaceAll((part, energy) -> energy / total);
        return energies;
    }

    /** Whether a branch of the lumped circuit is one of those that stand for it, a kept mode's inductor aside. */
    boolean owns(Branch branch) {
        return branch.part().equals(part())
                && (branch.label().equals(name) || branch.label().startsWith(name + ":"));
    }

    /** The flux through it, in a lumped circuit. */
    public CircuitParameter.Bias flux(Circuit lumped) {
        Map<Branch, Double> weights = new LinkedHashMap<>();
        weights.put(inductor(lumped), 1.0);
        weights.put(cosines(lumped), 1.0 / model.turns);
        return new CircuitParameter.Bias(weights);
    }

    Branch inductor(Circuit lumped) {
        return lumped.branches().stream()
                .filter(branch -> owns(branch) && branch.isLinear(Variable.FLUX))
                .findFirst()
                .orElseThrow();
    }

    Branch cosines(Circuit lumped) {
        return lumped.tunnels().stream().filter(this::owns).findFirst().orElseThrow();
    }

    /** The parts with a junction or an inductor on one of its ends. */
    Set<String> endParts() {
        return endParts;
    }

    Set<Storage> absorbed() {
        return absorbed;
    }

    Storage capacitors() {
        return capacitors;
    }

    /** The nodes whose flux jumps with a slip in the array; none if inductors alone close its loop. */
    Set<Integer> slipping(Network network) {
        Predicate<Network.Spring> others = other -> other.linear() && !other.isSame(spring);
        if (network.fluxBetween(spring.tail(), spring.head(), others).isPresent()) {
            return Set.of();
        }
        Set<Integer> side =
                network.reach(spring.tail(), others, Integer.MAX_VALUE).keySet();
        return side.contains(network.ground())
                ? network.reach(spring.head(), others, Integer.MAX_VALUE).keySet()
                : side;
    }

    /** Adds its branches but the matrix; either as they are best known, or each moved by its doubt. */
    void addTo(CircuitBuilder circuit, boolean doubted) {
        int tail = spring.tail();
        int head = spring.head();
        CurrentPhase.Fit fit = (doubted ? model.doubtedLaw : model.law).fit(model.turns);
        circuit.branch(part(), name, tail, head, Element.Linear.inductor(Network.reciprocal(fit.stiffnessHz()), bias));
        List<Branch> ports = List.of(
                circuit.branch(part(), name + ":1", tail, head, new Element.Port(true)),
                circuit.branch(part(), name + ":2", secondary, head, new Element.Port(false)));
        ExactVector ratio = ExactVector.of(List.of(BigFraction.of(model.turns)));
        circuit.add(Multiport.of(ports, PortLaw.transformer(new ExactMatrix(List.of(ratio), 1))));
        circuit.branch(
                part(),
                name + Branch.FITTED,
                secondary,
                head,
                Element.Tunnel.junction(fit.harmonicsHz(), bias / model.turns));
        for (int m = 0; m < modeNodes.size(); m++) {
            double henries =
                    Network.reciprocal(stiffnessOf(model.kept.get(m))) * (doubted ? 1 + 2 * model.doubtOfModes() : 1);
            String label = name + MODE + (m + 1);
            circuit.branch(label, label, modeNodes.get(m), root, Element.Linear.inductor(henries, 0));
        }
        if (doubted) {
            circuit.branch(
                    part(), name + ":C", tail, head, Element.Linear.capacitor(model.doubtedMass() / Network.mass(1)));
        }
    }

    /** A mode's node has the root of the sum of the links' squared phases, and so the stiffness of one link. */
    private static double stiffnessOf(OwnModes.Mode mode) {
        return 1 / Dense.dot(mode.phases(), mode.phases());
    }

    /** The absorbed capacitors, as a matrix of branches from some nodes to the root. */
    private Storage folded(List<Integer> nodes) {
        Map<Integer, double[]> phases = new HashMap<>(Map.of(root, new double[nodes.size()]));
        for (int k = 0; k < nodes.size(); k++) {
            phases.computeIfAbsent(nodes.get(k), node -> new double[nodes.size()])[k] = 1;
        }
        Function<Integer, double[]> phaseOf = node -> Objects.requireNonNull(phases.get(node));
        List<Integer> islands = model.chain.islands();
        for (int k = 0; k < islands.size(); k++) {
            double[] phase = Dense.scaled(model.collective[k], phaseOf.apply(model.chain.tail()));
            Dense.addMultiple(phase, 1 - model.collective[k], phaseOf.apply(model.chain.head()));
            for (int m = 0; m < modeNodes.size(); m++) {
                OwnModes.Mode mode = model.kept.get(m);
                Dense.addMultiple(
                        phase, mode.motion()[k] * Math.sqrt(stiffnessOf(mode)), phaseOf.apply(modeNodes.get(m)));
            }
            phases.put(islands.get(k), phase);
        }
        Function<Branch, double[]> across = branch -> {
            double[] difference = phaseOf.apply(branch.tail()).clone();
            Dense.addMultiple(difference, -1, phaseOf.apply(branch.head()));
            return difference;
        };
        DMatrixRMaj farads = new DMatrixRMaj(nodes.size(), nodes.size());
        for (Storage storage : absorbed) {
            DMatrixRMaj forms =
                    Dense.matrix(storage.branches().stream().map(across).toList(), nodes.size());
            CommonOps_DDRM.addEquals(
                    farads, Dense.product(Dense.transposed(forms), Dense.product(storage.matrix(), forms)));
        }
        if (Cholesky.of(farads).isEmpty()) {
            throw Code.NO_SPECTRUM.refusal(
                    "The capacitances on the islands of " + name
                            + " belong to a matrix with parts that nothing joins. Give"
                            + " each part as a matrix of its own.",
                    parts);
        }
        List<Branch> branches = IntStream.range(0, nodes.size())
                .mapToObj(k -> new Branch(
                        -1,
                        part(),
                        name + ":C" + (k + 1),
                        nodes.get(k),
                        root,
                        Element.Linear.capacitor(farads.get(k, k))))
                .toList();
        return new Storage(branches, farads);
    }
}
