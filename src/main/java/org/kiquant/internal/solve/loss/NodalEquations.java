package org.kiquant.internal.solve.loss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.kiquant.internal.math.exact.ExactVector;
import org.kiquant.internal.math.numeric.ComplexLu;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.Ranking;
import org.kiquant.internal.math.numeric.UnionFind;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Multiport;
import org.kiquant.internal.model.circuit.Resistor;
import org.kiquant.internal.model.circuit.Storage;
import org.kiquant.internal.model.circuit.Variable;

/**
 * The equations Y(s)v = i of a linearised circuit, with Y = sC + G + L⁻¹/s, by modified nodal analysis (Ho, Ruehli and
 * Brennan, IEEE Trans. Circuits Syst. 22, 504). The unknowns are the nodes' voltages, and a current for each voltage
 * that a wire or a multiport's law holds at zero. It needs no reduction, but knows no poles. Each s costs one {@link
 * ComplexLu}. It may be used from several threads.
 */
public final class NodalEquations implements ImpedanceMatrix {
    /** Currents are counted in volts times this, which keeps the entries of one size. A power of 2 rounds nothing. */
    private static final double SIEMENS = 1.0 / 64;

    /** Likewise, s is counted in the inverse of this, which is about 5 GHz. */
    private static final double SECONDS = 3e-11;

    /** In siemens: what ties a piece's nodes to the reference. Beside a qubit's 70 fF, it leaves a T1 of seconds. */
    private static final double LEAK = 1e-14;

    /** A piece's wire has this many ohms, so that two may lie in parallel. */
    private static final double WIRE = 1e-9;

    /** At zero frequency, islands and loops have no steady state of their own. This is as good for S. */
    private static final double LEAST_HZ = 1;

    /** The term value·s^power of the entry of Y between two unknowns. */
    record Term(int row, int column, double value, int power) {}

    private final List<Resistor> resistors;
    private final List<Term> terms = new ArrayList<>();

    private int size;

    /** Each unknown's place in the matrix, or −1 for a node that others are measured from. */
    private int[] places = {};

    /** How far the entries lie from the diagonal. */
    private int bandwidth;

    private NodalEquations(Circuit circuit, List<Resistor> resistors) {
        this.resistors = resistors;

        size = circuit.nodes().size();
    }

    /** The linear parts of some {@link PieceEquations}. */
    static NodalEquations ofPiece(Circuit circuit, boolean lossy) {
        NodalEquations piece = new NodalEquations(circuit, lossy ? circuit.resistors() : List.of());
        int nodes = piece.size;
        for (int node = 0; node < nodes; node++) {
            piece.terms.add(new Term(node, node, LEAK, 0));
        }
        circuit.storages().forEach(piece::stampAdmittances);

        piece.stampPorts(circuit);
        for (int current = nodes; current < piece.size; current++) {
            piece.terms.add(new Term(current, current, -WIRE * SIEMENS * SIEMENS, 0));
        }
        piece.orderByPins(circuit.pins());
        return piece;
    }

    /**
     * For a large circuit at any frequency. Each inductor, junction and slip has its current as an unknown, so that
     * none swamps the capacitors near zero frequency. The stiffnesses are as in {@link StateSpace}.
     */
    public static NodalEquations ofWhole(Circuit circuit, Map<Branch, Double> stiffnesses) {
        NodalEquations whole = new NodalEquations(circuit, circuit.resistors());
        circuit.storages().forEach(whole::stampWithCurrents);
        for (Branch junction : circuit.tunnels(Variable.FLUX)) {
            // V/L − sI = 0 holds for a junction of any stiffness, even none.
            int current = whole.size++;
            whole.stampCurrent(current, junction, SIEMENS, stiffnesses.getOrDefault(junction, 0.0) * SECONDS);
            whole.terms.add(new Term(current, current, -SECONDS * SIEMENS, 1));
        }
        for (Branch slip : circuit.tunnels(Variable.CHARGE)) {
            int current = whole.size++;
            whole.stampCurrent(current, slip, SIEMENS, SIEMENS);
            whole.terms.add(new Term(current, current, -stiffnesses.getOrDefault(slip, 0.0) * SIEMENS * SIEMENS, -1));
        }
        whole.stampPorts(circuit);
        whole.orderAsBand(circuit);
        return whole;
    }

    /** About the multiplications that one frequency takes. */
    public double cost() {
        return 8.0 * size * bandwidth * bandwidth;
    }

    @Override
    public List<ComplexVector> voltages(double hertz, List<Integer> driven) {
        ComplexLu matrix = matrixAt(new Complex_F64(0, Constants.TWO_PI * Math.max(LEAST_HZ, hertz)));
        List<ComplexVector> columns = new ArrayList<>();
        for (int port : driven) {
            ComplexVector solution =
                    matrix.solve(source(Map.of(resistors.get(port).branch(), new Complex_F64(1, 0))));
            ComplexVector column = ComplexVector.zero(resistors.size(), true);
            for (int k = 0; k < resistors.size(); k++) {
                Complex_F64 volts = across(resistors.get(k).branch(), solution);
                column.set(k, volts.real, volts.imaginary);
            }
            columns.add(column);
        }
        return columns;
    }

    int size() {
        return size;
    }

    /** The terms between the unknowns' places, by rising column, with those of some junctions and phase slips. */
    Term[] byColumn(List<Branch> tunnels, ToDoubleFunction<Branch> stiffness) {
        List<Term> all = new ArrayList<>(terms);
        for (Branch tunnel : tunnels) {
            boolean junction = tunnel.isTunnel(Variable.FLUX);
            double value = junction ? stiffness.applyAsDouble(tunnel) : 1 / stiffness.applyAsDouble(tunnel);
            stamp(all, tunnel, tunnel, value, junction ? -1 : 1);
        }
        all.subList(terms.size(), all.size()).removeIf(this::isHeld);
        int[] ends = new int[size + 1];
        all.forEach(term -> ends[places[term.column] + 1]++);
        for (int column = 0; column < size; column++) {
            ends[column + 1] += ends[column];
        }
        Term[] sorted = new Term[all.size()];
        for (Term term : all) {
            sorted[ends[places[term.column]]++] =
                    new Term(places[term.row], places[term.column], term.value, term.power);
        }
        return sorted;
    }

    /** From the power −1 up. */
    static Complex_F64[] powersOf(Complex_F64 s) {
        return new Complex_F64[] {new Complex_F64(1, 0).divide(s), new Complex_F64(1, 0), s};
    }

    private ComplexLu matrixAt(Complex_F64 s) {
        Complex_F64[] powers = powersOf(s);
        ComplexLu matrix = new ComplexLu(size, bandwidth, Double.POSITIVE_INFINITY);
        for (Term term : terms) {
            Complex_F64 power = powers[term.power + 1];
            matrix.add(places[term.row], places[term.column], term.value * power.real, term.value * power.imaginary);
        }
        return matrix;
    }

    ComplexVector source(Map<Branch, Complex_F64> currents) {
        ComplexVector source = ComplexVector.zero(size, true);
        currents.forEach((branch, current) -> forEachEnd(branch, (node, sign) -> {
            if (places[node] >= 0) {
                source.re()[places[node]] += sign * current.real;
                source.im()[places[node]] += sign * current.imaginary;
            }
        }));
        return source;
    }

    Complex_F64 across(Branch branch, ComplexVector solution) {
        return voltage(places[branch.tail()], solution).minus(voltage(places[branch.head()], solution));
    }

    private static Complex_F64 voltage(int place, ComplexVector solution) {
        return place < 0 ? new Complex_F64(0, 0) : new Complex_F64(solution.re()[place], solution.im()[place]);
    }

    private void stampAdmittances(Storage storage) {
        List<Branch> branches = storage.branches();
        if (storage.state() == Variable.CHARGE) {
            storage.forEachEntry((first, second, farads) -> stamp(first, second, farads, 1));
        } else if (branches.size() == 1) {
            stamp(branches.get(0), branches.get(0), 1 / branches.get(0).size(), -1);
        } else {
            stamp(branches, Dense.gram(storage.inverseRoot()), -1);
        }
    }

    /** Inductors as V − sLI = 0. */
    private void stampWithCurrents(Storage storage) {
        if (storage.state() == Variable.CHARGE) {
            stampAdmittances(storage);
            return;
        }
        Map<Branch, Integer> currents = new HashMap<>();
        for (Branch inductor : storage.branches()) {
            currents.put(inductor, size);
            stampCurrent(size++, inductor, SIEMENS, SIEMENS);
        }
        ToIntFunction<Branch> currentOf = inductor -> Objects.requireNonNull(currents.get(inductor));
        storage.forEachEntry((row, column, henries) -> terms.add(
                new Term(currentOf.applyAsInt(row), currentOf.applyAsInt(column), -henries * SIEMENS * SIEMENS, 1)));
    }

    /** The resistors, and the laws of all other multiports. */
    private void stampPorts(Circuit circuit) {
        Set<Branch> resistive = new HashSet<>();
        for (Resistor resistor : resistors) {
            resistive.add(resistor.branch());
            stamp(resistor.branch(), resistor.branch(), 1 / resistor.ohms(), 0);
        }
        for (Multiport multiport : circuit.multiports()) {
            if (!resistive.contains(multiport.ports().get(0))) {
                if (!multiport.law().admittance().isZero()) {
                    stamp(multiport.ports(), multiport.law().admittance().toDoubles(), 0);
                }
                for (ExactVector constraint : multiport.law().shorted().rows()) {
                    int current = size++;
                    for (int k = 0; k < constraint.terms(); k++) {
                        double weight = SIEMENS * constraint.value(k).doubleValue();
                        stampCurrent(current, multiport.ports().get(constraint.index(k)), weight, weight);
                    }
                }
            }
        }
    }

    /** A multiple of an unknown flows through a branch, and a multiple of the branch's voltage is in its equation. */
    private void stampCurrent(int unknown, Branch branch, double flowing, double inEquation) {
        forEachEnd(branch, (node, sign) -> {
            terms.add(new Term(node, unknown, sign * flowing, 0));
            terms.add(new Term(unknown, node, sign * inEquation, 0));
        });
    }

    private void stamp(List<Branch> branches, DMatrixRMaj matrix, int power) {
        for (int k = 0; k < matrix.getNumElements(); k++) {
            if (matrix.get(k) != 0) {
                stamp(branches.get(k / branches.size()), branches.get(k % branches.size()), matrix.get(k), power);
            }
        }
    }

    private void stamp(Branch first, Branch second, double value, int power) {
        stamp(terms, first, second, value, power);
    }

    private static void stamp(List<Term> terms, Branch first, Branch second, double value, int power) {
        terms.add(new Term(first.tail(), second.tail(), value, power));
        terms.add(new Term(first.tail(), second.head(), -value, power));
        terms.add(new Term(first.head(), second.tail(), -value, power));
        terms.add(new Term(first.head(), second.head(), value, power));
    }

    private static void forEachEnd(Branch branch, BiConsumer<Integer, Integer> nodeAndSign) {
        nodeAndSign.accept(branch.tail(), 1);
        nodeAndSign.accept(branch.head(), -1);
    }

    /** The busiest nodes come last, where their elimination fills least, and the very last is the reference. */
    private void orderByPins(int[] pins) {
        long[] keys = new long[pins.length];
        Arrays.setAll(keys, node -> (long) pins[node] << Integer.SIZE | node);
        Arrays.sort(keys);
        List<Integer> order = new ArrayList<>(size);
        for (int k = 0; k < size; k++) {
            order.add(k < keys.length ? (int) keys[k] : k);
        }
        order.remove(pins.length - 1);
        place(order.iterator());
    }

    /**
     * Leaves out the busiest node of each connected piece, and numbers the rest breadth first, as Cuthill and McKee do.
     * A ladder's matrix is then a narrow band, and a frequency costs as much as the ladder is long.
     */
    private void orderAsBand(Circuit circuit) {
        Graph<Integer, DefaultEdge> coupled = new SimpleGraph<>(DefaultEdge.class);
        IntStream.range(0, size).forEach(coupled::addVertex);
        terms.stream().filter(term -> term.row != term.column).forEach(term -> coupled.addEdge(term.row, term.column));
        UnionFind pieces = new UnionFind(circuit.nodes().size());
        circuit.branches().forEach(branch -> pieces.join(branch.tail(), branch.head()));
        List<Integer> references = new ArrayList<>();
        for (int[] nodes : pieces.members()) {
            references.add(nodes[Ranking.greatest(nodes.length, k -> coupled.degreeOf(nodes[k]))]);
        }
        coupled.removeAllVertices(references);
        place(new BreadthFirstIterator<>(coupled));
    }

    /** The unknowns that are not in the order are held at zero. */
    private void place(Iterator<Integer> order) {
        places = new int[size];
        Arrays.fill(places, -1);
        for (size = 0; order.hasNext(); size++) {
            places[order.next()] = size;
        }
        terms.removeIf(this::isHeld);
        for (Term term : terms) {
            bandwidth = Math.max(bandwidth, Math.abs(places[term.row] - places[term.column]));
        }
    }

    private boolean isHeld(Term term) {
        return places[term.row] < 0 || places[term.column] < 0;
    }
}
