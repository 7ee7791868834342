package org.kiquant.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.kiquant.Variables;
import org.kiquant.internal.circuit.Branch;
import org.kiquant.internal.circuit.Circuit;
import org.kiquant.internal.circuit.Element;
import org.kiquant.internal.circuit.Multiport;
import org.kiquant.internal.circuit.Quantity;
import org.kiquant.internal.exact.ExactMatrix;
import org.kiquant.internal.hamiltonian.Coordinate;
import org.kiquant.internal.hamiltonian.Cosine;
import org.kiquant.internal.hamiltonian.Hamiltonian;
import org.kiquant.internal.lagrangian.Lagrangian;
import org.kiquant.internal.lagrangian.SpanningForest;
import org.kiquant.internal.numeric.Dense;
import org.kiquant.internal.pipeline.Quantization;

/** The way from the drawing to the Hamiltonian, step by step, in the user's own references and net names. */
public final class DerivationReport {
    private final Quantization result;
    private final Lagrangian lagrangian;
    private final Circuit circuit;
    private final boolean flux;

    private DerivationReport(Quantization result) {
        this.result = result;
        lagrangian = result.derivation().lagrangian();
        circuit = lagrangian.circuit();
        flux = lagrangian.position() == Quantity.FLUX;
    }

    public static String of(Quantization result) {
        DerivationReport report = new DerivationReport(result);
        return Stream.of(report.branches(), report.loops(), report.constraints(), report.matrices(), report.canonical())
                .flatMap(List::stream)
                .collect(Collectors.joining("\n"));
    }

    private List<String> branches() {
        Table table = new Table(column -> true).row("Branch", "In", "From", "To", "Element");
        SpanningForest forest = lagrangian.forest();
        forest.tree().forEach(branch -> table.row(describe(branch, "tree")));
        forest.chords().forEach(branch -> table.row(describe(branch, "chord")));
        return List.of("Branches: Phi = Phi(from) - Phi(to), and the current flows that way\n" + table);
    }

    private List<String> describe(Branch branch, String place) {
        String element = "port";
        if (branch.element() instanceof Element.Linear linear) {
            element = linear.state() == Quantity.FLUX
                    ? "inductor " + Words.brief(linear.size() * 1e9) + " nH"
                    : "capacitor " + Words.brief(linear.size() * 1e15) + " fF";
        } else if (branch.element() instanceof Element.Tunnel tunnel) {
            element = (tunnel.state() == Quantity.FLUX ? "junction " : "phase slip ")
                    + Words.brief(tunnel.harmonicsHz().get(0) / 1e9) + " GHz";
        }
        if (branch.element() instanceof Element.Energetic energetic && energetic.bias() != 0) {
            element += ", bias " + Words.brief(energetic.bias()) + " x " + Words.quantum(energetic.state());
        }
        return List.of(
                branch.label(),
                place,
                circuit.nodes().get(branch.tail()),
                circuit.nodes().get(branch.head()),
                element);
    }

    private List<String> loops() {
        SpanningForest forest = lagrangian.forest();
        return List.of("Loop matrix F: V(chords) = F^T V(tree), I(tree) = -F I(chords)\n"
                + Table.of(
                        forest.loopMatrix().toDoubles(), labels(forest.tree()), labels(forest.chords()), Words::brief));
    }

    private List<String> constraints() {
        Table table = new Table(column -> true);
        for (Multiport multiport : circuit.multiports()) {
            for (Quantity quantity : Quantity.values()) {
                List<String> names = variables(quantity, multiport.ports());
                ExactMatrix frozen = multiport.law().frozen(quantity);
                for (int k = 0; k < frozen.height(); k++) {
                    table.row(
                            multiport.part(),
                            Words.sum(frozen.row(k).toDoubles(names.size()), names) + " = "
                                    + Words.brief(multiport
                                            .frozenValues(quantity)
                                            .get(k)
                                            .doubleValue()) + " x "
                                    + Words.quantum(quantity),
                            quantity == lagrangian.position() ? "solved" : "holds by itself");
                }
            }
        }
        if (table.toString().isEmpty()) {
            return List.of("Constraints: none\n");
        }
        List<Branch> others = circuit.branches().stream()
                .filter(branch -> !lagrangian.coordinates().contains(branch))
                .toList();
        DMatrixRMaj effective = lagrangian
                .branchMap()
                .select(others.stream().map(Branch::index).toList())
                .transpose()
                .toDoubles();
        return List.of(
                "Constraints, with the frozen variables' values\n" + table,
                "Effective loop matrix: each other branch's " + (flux ? "flux" : "charge") + " in the coordinates\n"
                        + Table.of(effective, coordinateNames(), labels(others), Words::brief));
    }

    private List<String> matrices() {
        String kinetic = flux ? "C" : "L";
        String potential = flux ? "M0" : "S0";
        String gyration = flux ? "G" : "Z";
        String formula = "Lagrangian = 1/2 x'^T " + kinetic + " x' + 1/2 x'^T " + gyration + " x - 1/2 x^T " + potential
                + " x - U(x), with x' = dx/dt and the biases in U\n";
        if (result.derivation().variables() == Variables.MIXED) {
            formula += "  plus, for each phase slip, Q Phi' + E_S cos(2 pi Q/2e), with its charge Q as a variable\n";
        }
        return List.of(
                formula,
                matrix(kinetic + (flux ? " (fF)" : " (nH)"), lagrangian.kineticMatrix(), flux ? 1e15 : 1e9),
                matrix(potential + (flux ? " (1/nH)" : " (1/pF)"), lagrangian.potentialMatrix(), flux ? 1e-9 : 1e-12),
                matrix(
                        gyration + (flux ? " (mS)" : " (Ohm)"),
                        lagrangian.gyration().toDoubles(),
                        flux ? 1e3 : 1));
    }

    private String matrix(String title, DMatrixRMaj matrix, double scale) {
        List<String> names = coordinateNames();
        return MatrixFeatures_DDRM.isZeros(matrix, 0)
                ? title + " = 0\n"
                : title + "\n" + Table.of(matrix, names, names, value -> Words.brief(value * scale));
    }

    private List<String> canonical() {
        Hamiltonian hamiltonian = result.hamiltonian();
        List<String> names = Stream.of("x", "p")
                .flatMap(letter -> IntStream.rangeClosed(1, hamiltonian.size()).mapToObj(k -> letter + k))
                .toList();
        Table coordinates = new Table(column -> true);
        for (int j = 0; j < hamiltonian.size(); j++) {
            Coordinate coordinate = hamiltonian.coordinates().get(j);
            String range = coordinate.period() > 0 ? "quasiperiodic" : "extended";
            if (coordinate.periodic()) {
                range = "period " + Words.brief(coordinate.period() / Math.PI) + " pi"
                        + (coordinate.magnetic() ? ", with a shift of momenta" : "");
            }
            coordinates.row(names.get(j), Words.describe(coordinate, circuit), range);
        }
        List<String> sections = new ArrayList<>();
        sections.add(
                "Canonical coordinates, without those that have no dynamics or a conserved momentum\n" + coordinates);
        sections.add("H/h = 1/2 z^T A z + b^T z + cosines, with z = (x, p) and [x_j, p_k] = i delta_jk\n");
        sections.add("A (GHz)\n"
                + Table.of(
                        withoutRounding(hamiltonian.quadraticHz()), names, names, value -> Words.brief(value / 1e9)));
        sections.add("b^T z (GHz) = " + Words.sum(Dense.scaled(1e-9, hamiltonian.linearHz()), names) + "\n");
        if (!hamiltonian.cosines().isEmpty()) {
            sections.add("Cosines (GHz)\n" + cosines(names));
        }
        return sections;
    }

    /** Shows as 0 an entry that is only rounding beside its two diagonal entries. */
    private static DMatrixRMaj withoutRounding(DMatrixRMaj form) {
        for (int i = 0; i < form.numRows; i++) {
            for (int j = 0; j < form.numCols; j++) {
                if (Math.abs(form.get(i, j)) < 1e-14 * Math.sqrt(form.get(i, i) * form.get(j, j))) {
                    form.set(i, j, 0);
                }
            }
        }
        return form;
    }

    private Table cosines(List<String> names) {
        List<String> terms = Stream.concat(names.stream(), Stream.of("")).toList();
        Table table = new Table(column -> true).row("Branch", "Term", "Argument at the minimum");
        List<Cosine> cosines = result.hamiltonian().cosines();
        for (int j = 0; j < cosines.size(); j++) {
            Cosine cosine = cosines.get(j);
            double[] weights = Arrays.copyOf(cosine.coefficients(), terms.size());
            weights[names.size()] = cosine.phase();
            table.row(
                    cosine.branch().label(),
                    Words.brief(-cosine.energyHz() / 1e9) + " cos(" + Words.sum(weights, terms) + ")",
                    Words.fixed(result.modes().minimum().arguments()[j], 6));
        }
        return table;
    }

    private List<String> coordinateNames() {
        return variables(lagrangian.position(), lagrangian.coordinates());
    }

    private static List<String> variables(Quantity quantity, List<Branch> branches) {
        return branches.stream().map(branch -> Words.variable(quantity, branch)).toList();
    }

    private static List<String> labels(List<Branch> branches) {
        return branches.stream().map(Branch::label).toList();
    }
}
