package org.kiquant.internal.solve.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kiquant.Diagnostic;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Element;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;

/** Finds the coordinates that a user names in the drawing's terms, as linear forms of the Hamiltonian's z. */
public final class NamedCoordinates {
    /** A commutator, or an area between two forms, below this fraction of their sizes is rounding. */
    private static final double ROUNDING = 1e-9;

    private static final Pattern TERM =
            Pattern.compile("\\s*([+-]?)\\s*(?:(\\d{1,9}(?:\\.\\d+)?)\\s*\\*)?\\s*([^*]+?)\\s*");

    final List<ShapeAxis> axes;
    final LinearForms forms;

    /** The parts that they are made of. */
    final List<String> parts = new ArrayList<>();

    private final Circuit circuit;
    private final Hamiltonian hamiltonian;

    /** How many of the Hamiltonian's coordinates go by their numbers. */
    private final int numbered;

    /**
     * It is quick, and refuses names that are unknown or that cannot go together.
     *
     * @param published whether the Hamiltonian is the one that the user sees, and not that of lumped arrays
     */
    public NamedCoordinates(
            List<ShapeAxis> axes, Circuit circuit, Hamiltonian hamiltonian, boolean published, Findings findings) {
        numbered = published ? hamiltonian.size() : 0;
        this.axes = axes;
        this.circuit = circuit;
        this.hamiltonian = hamiltonian;
        int width = 2 * hamiltonian.size();
        List<double[]> rows =
                axes.stream().map(axis -> sumOf(axis.name(), findings)).toList();
        double points = axes.stream()
                .mapToDouble(axis -> axis.values().length == 0 ? ShapeFinder.USUAL_SIDE : axis.values().length)
                .reduce(1, (one, other) -> one * other);
        if (axes.size() > 2 || points > ShapeAxis.MOST_POINTS) {
            findings.error(
                    Code.BAD_OPTION,
                    "--wavefunctions takes one or two coordinates, and up to " + ShapeAxis.MOST_POINTS
                            + " points in all.");
        }
        findings.refuseOnErrors();
        forms = LinearForms.of(
                Dense.block(Dense.matrix(rows, width + 1), 0, rows.size(), 0, width),
                rows.stream().mapToDouble(row -> row[width]).toArray());
        fault().ifPresent(why -> findings.add(error(why)));
        findings.refuseOnErrors();
    }

    Diagnostic error(String why) {
        return Code.NO_WAVEFUNCTIONS.error(
                "There are no wave functions over " + names() + ". " + why,
                parts.stream().distinct().toList());
    }

    String names() {
        return axes.stream().map(ShapeAxis::name).collect(Collectors.joining(" and "));
    }

    private Optional<String> fault() {
        double[][] rows = Dense.rows(forms.slopes());
        double[] one = rows[0];
        double[] other = rows[rows.length - 1];
        double squares = Dense.dot(one, one) * Dense.dot(other, other);
        int size = forms.pairs();
        double commutator = Dense.dot(one, 0, other, size, size) - Dense.dot(one, size, other, 0, size);
        if (Math.min(Dense.dot(one, one), Dense.dot(other, other)) < ROUNDING * ROUNDING) {
            return Optional.of("The wiring holds it constant. Name another part.");
        }
        if (rows.length == 2 && Math.pow(Dense.dot(one, other), 2) > (1 - ROUNDING) * squares) {
            return Optional.of("One of them fixes the other. Name only one, or two that move apart.");
        }
        return Optional.of("They do not commute, so they have no joint distribution. Take them one at a time.")
                .filter(why -> Math.abs(commutator) > ROUNDING * Math.sqrt(squares));
    }

    /** The {@link #formOf form} of a sum, such as {@code 0.5*JJ1-0.5*JJ2}, unless the whole text is a name. */
    private double[] sumOf(String text, Findings findings) {
        double[] sum = new double[2 * hamiltonian.size() + 1];
        for (String piece : branchesOf(text).isEmpty() ? text.split("(?=[+-])", -1) : new String[] {text}) {
            Matcher term = TERM.matcher(piece);
            boolean formed = term.matches();
            double weight =
                    formed ? Double.parseDouble(term.group(1) + Objects.requireNonNullElse(term.group(2), "1")) : 1;
            Dense.addMultiple(sum, weight, formOf(formed ? term.group(3) : piece, findings));
        }
        return sum;
    }

    /** Its slopes, and then its constant. A SQUID's phase is the mean of its junctions'. */
    private double[] formOf(String name, Findings findings) {
        int size = hamiltonian.size();
        double[] form = new double[2 * size + 1];
        List<Branch> branches = branchesOf(name);
        int number = name.matches("x[0-9]{1,9}") ? Integer.parseInt(name.substring(1)) : 0;
        if (!branches.isEmpty()) {
            for (Branch branch : branches) {
                double unit = Constants.TWO_PI / branches.size();
                double[] slopes = hamiltonian.states(List.of(branch), CommonOps_DDRM.identity(2 * size)).data;
                Dense.addMultiple(
                        form, unit / branch.energetic().state().quantum(), Arrays.copyOf(slopes, form.length));
                form[2 * size] += unit * hamiltonian.stateAt(branch, new double[2 * size]);
            }
            parts.add(branches.get(0).part());
        } else if (number >= 1 && number <= numbered) {
            form[number - 1] = 1;
            parts.addAll(hamiltonian.coordinates().get(number - 1).references());
        } else {
            List<String> known = Stream.of(circuit.tunnels(), circuit.linearBySize(Variable.FLUX))
                    .flatMap(List::stream)
                    .filter(branch -> !branch.isFitted())
                    .map(branch -> branchesOf(branch.part()).contains(branch) ? branch.part() : branch.label())
                    .distinct()
                    .toList();
            findings.error(
                    Code.UNKNOWN_REFERENCE,
                    "--wavefunctions " + Wording.quote(name) + " names no coordinate. Give one of "
                            + Wording.names(known)
                            + (numbered == 0 ? "" : ", one of the Hamiltonian's, from x1 to x" + size)
                            + ", or a sum of those.");
        }
        return form;
    }

    /** The branch of that label, or a part's junctions if they are in parallel. */
    private List<Branch> branchesOf(String name) {
        List<Branch> labelled = circuit.branches().stream()
                .filter(branch -> branch.label().equals(name)
                        && branch.element() instanceof Element.Energetic
                        && !branch.isFitted())
                .toList();
        List<Branch> own = circuit.tunnels().stream()
                .filter(branch -> branch.part().equals(name) && !branch.isFitted())
                .toList();
        return labelled.isEmpty() && own.stream().map(Branch::ends).distinct().count() == 1 ? own : labelled;
    }
}
