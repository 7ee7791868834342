package org.kiquant.internal.solve.coherence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kiquant.internal.math.exact.ExactMatrix;
import org.kiquant.internal.math.exact.ExactVector;
import org.kiquant.internal.math.exact.Span;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.NoiseField;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.quantize.hamiltonian.Cosine;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;
import org.kiquant.internal.quantize.lagrangian.Lagrangian;
import org.kiquant.internal.solve.operators.CircuitParameter;
import org.kiquant.internal.solve.operators.SolvedCircuit;

/**
 * Finds the biases that can wander: one for each loop, and one for each island. The loops are those of a spanning tree,
 * which exact elimination finds, so that transformers count too.
 */
final class NoiseSources {
    private final SolvedCircuit solved;

    private final NoiseModel noise;
    private final List<NoiseSource> found = new ArrayList<>();

    /** The parts that carry a noise which another choice of loops would put elsewhere, with another result. */
    private final Set<String> guessed = new LinkedHashSet<>();

    private NoiseSources(SolvedCircuit solved, NoiseModel noise) {
        this.solved = solved;
        this.noise = noise;
    }

    /** It warns where the netlist leaves open which loops there are. */
    static List<NoiseSource> of(SolvedCircuit solved, NoiseModel noise, Findings findings) {
        NoiseSources sources = new NoiseSources(solved, noise);
        sources.addChords(Variable.FLUX);
        if (!solved.circuit().tunnels(Variable.CHARGE).isEmpty()) {
            sources.addChords(Variable.CHARGE);
        }
        sources.addSlipLoops();
        sources.found.addAll(Islands.of(solved, noise));
        if (!sources.guessed.isEmpty()) {
            findings.add(Code.LOOPS_ASSUMED.warning(
                    "Some loops share parts, and a netlist does not tell which of them are the holes in the film."
                            + " The dephasing takes one noise in each of " + Wording.names(sources.guessed)
                            + ". To choose, give FluxNoise to one part on the outside of each hole,"
                            + " or ChargeNoise to a phase slip.",
                    sources.guessed));
        }
        return sources.found;
    }

    static NoiseField fieldOf(Variable quantity) {
        return quantity == Variable.FLUX ? NoiseField.FLUX_NOISE : NoiseField.CHARGE_NOISE;
    }

    /** A branch closes a loop if its flux follows from those before it; in the dual, a slip closes an island. */
    private void addChords(Variable state) {
        Map<String, List<Branch>> byName = new LinkedHashMap<>();
        for (Branch branch : solved.circuit().branches()) {
            if ((branch.isTunnel(state) && !branch.isFitted()) || branch.isLinear(state)) {
                // A SQUID's two junctions are one edge, but an array's are not.
                String name = branch.isTunnel(state) ? branch.part() + new TreeSet<>(branch.ends()) : branch.label();
                byName.computeIfAbsent(name, key -> new ArrayList<>()).add(branch);
            }
        }
        List<List<Branch>> edges = new ArrayList<>(byName.values());
        edges.sort(Comparator.comparingInt(this::rank));
        List<Integer> rows = edges.stream().map(edge -> edge.get(0).index()).toList();
        Span span = new Span(Lagrangian.of(solved.circuit(), state).branchMap().select(rows));
        Set<Integer> tree = new HashSet<>(span.independent());
        Set<Integer> overlapping = overlapping(span.relations());
        Set<String> noisy = new HashSet<>();
        IntStream.range(0, edges.size())
                .filter(k -> !tree.contains(k))
                .forEach(k -> noisy.add(edges.get(k).get(0).part()));
        for (int k = 0; k < edges.size(); k++) {
            List<Branch> edge = edges.get(k);
            Branch first = edge.get(0);
            String part = partOf(first);
            if (edge.size() == 2) {
                found.add(new NoiseSource(CircuitParameter.Bias.between(first, edge.get(1)), state, part));
            }
            boolean closes = !tree.contains(k) && (state == Variable.FLUX || first.isTunnel(state));
            if (closes && overlapping.contains(k)) {
                noteGuess(state, part);
            }
            boolean own = edge.size() == 1 && noise.isOwn(fieldOf(state), part) && !first.isLinear(Variable.CHARGE);
            if (closes || (own && (first.isLinear(state) || noisy.add(part)))) {
                Map<Branch, Double> common = new LinkedHashMap<>();
                edge.forEach(branch -> common.put(branch, 1.0));
                CircuitParameter.Bias bias = noise.arrayOf(first)
                        .map(array -> array.flux(solved.circuit()))
                        .orElse(new CircuitParameter.Bias(common));
                found.add(new NoiseSource(bias, state, part));
            }
        }
    }

    /** A lumped array's flux noise may be set on any of its junctions. */
    private String partOf(Branch branch) {
        return noise.arrayOf(branch)
                .flatMap(array -> new ArrayNoise(array, noise).noisyPart())
                .orElse(branch.part());
    }

    /** The highest of a loop carries its noise: a part that says so, a biased one, or else an inductor. */
    private int rank(List<Branch> edge) {
        Branch branch = edge.get(0);
        if (edge.size() > 1 || branch.isLinear(Variable.CHARGE)) {
            return -1;
        }
        return (noise.isOwn(fieldOf(branch.energetic().state()), partOf(branch)) ? 4 : 0)
                + (branch.energetic().bias() != 0 ? 2 : 0)
                + (branch.isLinear(Variable.FLUX) ? 1 : 0);
    }

    /** The chords whose loops share an edge with another's. Each loop is a relation, which ends in its chord. */
    private static Set<Integer> overlapping(ExactMatrix loops) {
        Set<Integer> chords = new HashSet<>();
        for (ExactVector users : loops.transpose().rows()) {
            for (int term = 0; users.terms() > 1 && term < users.terms(); term++) {
                ExactVector loop = loops.row(users.index(term));
                chords.add(loop.index(loop.terms() - 1));
            }
        }
        return chords;
    }

    private void noteGuess(Variable quantity, String part) {
        if (!noise.isOwn(fieldOf(quantity), part) && noise.value(fieldOf(quantity), part, 0) > 0) {
            guessed.add(part);
        }
    }

    /** The flux of a loop with a slip in it is the offset of a periodic charge's momentum. */
    private void addSlipLoops() {
        Hamiltonian hamiltonian = solved.hamiltonian();
        List<Integer> axes = hamiltonian.periodicAxes(Variable.CHARGE);
        for (int axis : axes) {
            List<Cosine> slips = hamiltonian.cosines().stream()
                    .filter(cosine -> cosine.coefficients()[axis] != 0)
                    .toList();
            List<String> parts = Stream.concat(
                            hamiltonian.coordinates().get(axis).references().stream(),
                            slips.stream().map(slip -> slip.branch().part()))
                    .toList();
            String part = parts.stream()
                    .filter(each -> noise.isOwn(NoiseField.FLUX_NOISE, each))
                    .findFirst()
                    .orElse(parts.get(0));
            Stream<Integer> others = axes.stream().filter(other -> other != axis);
            if (others.anyMatch(other -> slips.stream().anyMatch(slip -> slip.coefficients()[other] != 0))) {
                noteGuess(Variable.FLUX, part);
            }
            double[] direction = new double[2 * hamiltonian.size()];
            direction[hamiltonian.size() + axis] =
                    Constants.TWO_PI / hamiltonian.periods()[axis];
            found.add(new NoiseSource(new CircuitParameter.Offset(direction), Variable.FLUX, part));
        }
    }
}
