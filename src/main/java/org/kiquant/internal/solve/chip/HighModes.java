package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kiquant.Diagnostic;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.SparseVector;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Element;
import org.kiquant.internal.model.circuit.Line;
import org.kiquant.internal.model.circuit.Resistor;
import org.kiquant.internal.model.circuit.Storage;
import org.kiquant.internal.model.circuit.Stub;
import org.kiquant.internal.model.circuit.Variable;

/**
 * Makes up for the high modes that lean models of lines lack, and that would swell every patch. They follow a junction
 * at once, so all that they do is to blur its phase by a variance v, which scales its cosine by e^(−v/2). The variance
 * is (2/R_Q)∫Z(s)ds/s along real s, with Z the impedance across the junction and R_Q = h/4e². So v is that integral
 * with the exact lines, less that with their models. That is the fluctuation-dissipation theorem (Callen and Welton,
 * Phys. Rev. 83, 34) at zero temperature.
 *
 * <p>It amounts to about 100 kHz in f01, and is needed to a tenth. So mutual inductances and ideal multiports are
 * left out of Z, which makes the nodal matrix positive definite, and its inverse local. Each step in s costs two {@link
 * SparseInverse} columns for each end of a junction.
 */
final class HighModes {
    /** The step in ln s. The trapezoidal rule converges exponentially here. */
    private static final double STEP = 0.7;

    /** A conductance to the ground, as a fraction of each node's own, which holds floating pieces. */
    private static final double LEAK = 1e-9;

    /** Of a {@link SparseInverse}. Z is off by about its square, as a fraction, which moves f01 by a few hertz. */
    private static final double RESIDUAL = 1e-4;

    /** The fraction of the variance that may be wrong, for what is left out of Z. */
    private static final double RELATIVE_ERROR = 0.1;

    /** The variance v moves f01 by v/4 of itself. An error of this fraction is half of the aim at 5 GHz. */
    private static final double MOST_ERROR = 1e-5;

    private final Circuit circuit;
    private final int ground;
    private final Set<String> lineParts;
    private final Deadline deadline;

    /** The junctions whose impedance reaches further than the sparse inverse may go. */
    private final Set<Branch> unreached = ConcurrentHashMap.newKeySet();

    private HighModes(Circuit circuit, Deadline deadline) {
        this.deadline = deadline;
        this.circuit = circuit;
        ground = Partition.groundOf(circuit);
        lineParts = circuit.lines().stream().map(Line::part).collect(Collectors.toSet());
    }

    /** The circuit with its junctions scaled. */
    static Circuit foldedInto(Circuit circuit, Deadline deadline, List<Diagnostic> diagnostics) {
        List<Branch> junctions = circuit.tunnels(Variable.FLUX);
        List<Line> lean = circuit.lines().stream().filter(Line::lean).toList();
        if (lean.isEmpty() || junctions.isEmpty()) {
            return circuit;
        }
        double lowestHz = lean.stream().mapToDouble(Line::rangeHz).min().orElseThrow();
        HighModes modes = new HighModes(circuit, deadline);
        double[] variances = new double[circuit.branches().size()];
        IntStream.rangeClosed(0, (int) (Math.log(Line.FARTHEST_HZ / 4 / lowestHz) / STEP))
                .parallel()
                .mapToObj(k -> modes.excess(Constants.TWO_PI * lowestHz * Math.exp(k * STEP), junctions))
                .toList()
                .forEach(ohms -> Dense.addMultiple(variances, 2 * STEP / Constants.QUANTUM_OHMS, ohms));
        List<String> uncertain = Circuit.partsOf(
                junctions,
                junction -> modes.unreached.contains(junction)
                        || RELATIVE_ERROR * Math.abs(variances[junction.index()]) / 4 > MOST_ERROR);
        if (!uncertain.isEmpty()) {
            diagnostics.add(Code.HIGH_MODES.warning(
                    "The figures of " + Wording.names(uncertain) + " lean so much on the high modes of a line that they"
                            + " may be off by more than their errors. 'kiquant analyze' of that piece is more exact.",
                    uncertain));
        }
        return circuit.withElements(branch -> blurred(branch.element(), variances[branch.index()]));
    }

    private static Element blurred(Element element, double variance) {
        if (!(element instanceof Element.Tunnel tunnel)) {
            return element;
        }
        List<Double> energies = new ArrayList<>();
        for (double hertz : tunnel.harmonicsHz()) {
            energies.add(hertz * Math.exp(-Math.pow(energies.size() + 1, 2) * variance / 2));
        }
        return new Element.Tunnel(tunnel.state(), List.copyOf(energies), tunnel.bias());
    }

    /** What the exact lines add to the impedance across each junction, by its index. */
    private double[] excess(double rate, List<Branch> junctions) {
        SparseInverse exact = impedances(rate, true);
        SparseInverse modelled = impedances(rate, false);
        double[] ohms = new double[circuit.branches().size()];
        for (Branch junction : junctions) {
            ohms[junction.index()] = across(junction, exact) - across(junction, modelled);
        }
        return ohms;
    }

    private double across(Branch junction, SparseInverse impedances) {
        Map<Integer, Double> ends = voltage(junction);
        List<Integer> nodes = List.copyOf(ends.keySet());
        double[] signs = nodes.stream().mapToDouble(ends::get).toArray();
        SparseInverse.Columns found = impedances.columns(nodes);
        if (!found.converged()) {
            unreached.add(junction);
        }
        double[][] columns = found.entries();
        return IntStream.range(0, signs.length)
                .mapToDouble(c -> signs[c] * Dense.dot(signs, 0, columns[c], 0, signs.length))
                .sum();
    }

    /** The inverse of the nodal matrix at a real s. */
    private SparseInverse impedances(double rate, boolean exact) {
        SparseVector[] rows = SparseInverse.zeros(circuit.nodes().size());
        for (Storage storage : circuit.storages()) {
            if (!lineParts.contains(storage.branches().get(0).part())) {
                storage.forEachEntry((row, column, size) -> {
                    boolean capacitive = storage.state() == Variable.CHARGE;
                    if (capacitive || row.equals(column)) {
                        double siemens = capacitive ? rate * size : 1 / (rate * size);
                        SparseInverse.addOuter(rows, voltage(row), voltage(column), siemens);
                    }
                });
            }
        }
        for (Resistor resistor : circuit.resistors()) {
            // A short stands here as an ohm, which is little beside any line.
            Map<Integer, Double> own = voltage(resistor.branch());
            SparseInverse.addOuter(rows, own, own, resistor.shorted() ? 1 : 0);
        }
        circuit.lines().forEach(line -> stampLine(rows, line, rate, exact || !line.lean()));
        for (int node = 0; node < rows.length; node++) {
            // A node with nothing on it is measured against the ground alone.
            double own = rows[node].get(node);
            rows[node].set(node, own > 0 ? own * (1 + LEAK) : 1);
        }
        return new SparseInverse(rows, RESIDUAL, deadline);
    }

    private void stampLine(SparseVector[] rows, Line line, double rate, boolean exact) {
        double x = rate * line.stubSeconds();
        for (Stub stub : line.stubs()) {
            Map<Integer, Double> drive =
                    voltage(line.nodes().get(0), line.nodes().get(1));
            if (line.nodes().size() == 4) {
                voltage(line.nodes().get(2), line.nodes().get(3))
                        .forEach((node, sign) -> drive.merge(node, stub.open() ? sign : -sign, Double::sum));
            }
            double impedance = exact ? Math.pow(Math.tanh(x), stub.open() ? -1 : 1) : stub.impedance(x);
            SparseInverse.addOuter(rows, drive, drive, 1 / (line.stubs().size() * line.ohms() * impedance));
        }
    }

    private Map<Integer, Double> voltage(Branch branch) {
        return voltage(branch.tail(), branch.head());
    }

    private Map<Integer, Double> voltage(int plus, int minus) {
        Map<Integer, Double> signs = new HashMap<>(Map.of(plus, 1.0));
        signs.merge(minus, -1.0, Double::sum);
        signs.remove(ground);
        return signs;
    }
}
