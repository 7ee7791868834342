package org.kiquant.internal.solve.loss;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kiquant.internal.math.exact.ExactMatrix;
import org.kiquant.internal.math.exact.ExactVector;
import org.kiquant.internal.math.exact.Fractions;
import org.kiquant.internal.math.exact.Span;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.ShiftedSolver;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Resistor;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.quantize.hamiltonian.Cosine;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;
import org.kiquant.internal.quantize.hamiltonian.PhaseSpace;
import org.kiquant.internal.quantize.lagrangian.Lagrangian;
import org.kiquant.internal.quantize.minimum.DeepestMinimum;
import org.kiquant.internal.solve.modes.NormalModes;

/**
 * A linear lossy circuit as ȧ = −T·a + B·i and v = C·a + D·i, where ½|a|² is the stored energy, i are currents that are
 * driven into the resistors' pins 1, and v are the resistors' voltages. It comes from the first-order form (W + R)ż =
 * −∇H + rᵀi with R = Σ rᵀr/ohms, which is the lossless one with Rayleigh's dissipation function. Which directions are
 * idle and which charges and fluxes are conserved is decided in exact arithmetic, so T has no false or zero eigenvalue.
 * The cost is cubic in the nodes.
 *
 * @param solver T in Hessenberg form, with which each frequency costs the square of the size
 * @param storing the branches that hold energy
 * @param states for each of those, its flux or charge in terms of a
 * @param forces likewise the energy's derivative by that
 */
public record StateSpace(
        List<Resistor> resistors,
        DMatrixRMaj dynamics,
        ShiftedSolver solver,
        DMatrixRMaj input,
        DMatrixRMaj output,
        DMatrixRMaj direct,
        List<Branch> storing,
        DMatrixRMaj states,
        DMatrixRMaj forces) {

    /** The work is dense, at a cost of the cube of this. */
    static final int MOST_NODES = 1000;

    /** Linearised where the lossless circuit has its deepest minimum. */
    public static StateSpace of(Circuit circuit, NormalModes lossless) {
        return of(circuit, stiffnesses(lossless));
    }

    /** The junctions' inverse inductances and the slips' inverse capacitances there. */
    public static Map<Branch, Double> stiffnesses(NormalModes lossless) {
        return stiffnesses(lossless.hamiltonian(), lossless.minimum());
    }

    static Map<Branch, Double> stiffnesses(Hamiltonian hamiltonian, DeepestMinimum minimum) {
        Map<Branch, Double> stiffnesses = new LinkedHashMap<>();
        for (int j = 0; j < hamiltonian.cosines().size(); j++) {
            Cosine cosine = hamiltonian.cosines().get(j);
            double curvatureHz = cosine.energyHz() * Math.cos(minimum.arguments()[j]);
            stiffnesses.merge(cosine.branch(), stiffness(cosine.branch(), cosine.harmonic(), curvatureHz), Double::sum);
        }
        return stiffnesses;
    }

    /** The inverse inductance, or capacitance, of one cosine that has this curvature. */
    public static double stiffness(Branch tunnel, int harmonic, double curvatureHz) {
        double slope = Constants.TWO_PI * harmonic / tunnel.energetic().state().quantum();
        return Constants.PLANCK * curvatureHz * slope * slope;
    }

    /** The same at the bottom of a branch's first cosine. No energy counts as a hertz, to stay invertible. */
    public static double unbiasedStiffness(Branch tunnel) {
        return stiffness(tunnel, 1, Math.max(1, tunnel.energyHz()));
    }

    /** Refuses a circuit with resistors whose poles would take too long. */
    public static void refuseTooLarge(Circuit circuit) {
        if (!circuit.resistors().isEmpty() && circuit.nodes().size() > MOST_NODES) {
            throw Code.TOO_LARGE.refusal(
                    "The circuit has resistors or ports and " + circuit.nodes().size()
                            + " nodes, and the limit for those is " + MOST_NODES + ". Analyze a part of it, or use"
                            + " 'kiquant check'.");
        }
    }

    /** The stiffnesses are the junctions' inverse inductances and the slips' inverse capacitances; none if absent. */
    public static StateSpace of(Circuit circuit, Map<Branch, Double> stiffnesses) {
        refuseTooLarge(circuit);
        Circuit opened = circuit.withResistors(circuit.resistors().stream()
                .map(resistor -> resistor.withShorted(false))
                .toList());
        PhaseSpace space = new PhaseSpace(Lagrangian.of(opened, Variable.FLUX));
        Stiffness stiffness = new Stiffness(circuit, stiffnesses);
        ExactMatrix states = space.states(stiffness.branches());
        ExactMatrix probes = space.states(circuit.resistorBranches());
        ExactMatrix conductances = ExactMatrix.byRows(probes.height(), probes.width(), k -> {
            BigDecimal ohms = BigDecimal.valueOf(circuit.resistors().get(k).ohms());
            return probes.row(k).times(Fractions.of(ohms).reciprocal());
        });
        Span columns = new Span(
                space.twoForm().plus(probes.transpose().times(conductances)).transpose());
        ExactMatrix idle = columns.relations();

        // Each idle direction's last entry is its own. Clearing those entries of a form makes it vanish on them all.
        ExactMatrix forms = states.above(probes);
        ExactMatrix onIdle = forms.timesTransposed(idle);
        ExactMatrix flows = ExactMatrix.byRows(forms.height(), forms.width(), k -> {
            ExactVector.Sum form = new ExactVector.Sum().add(BigFraction.ONE, forms.row(k));
            for (int term = 0; term < onIdle.row(k).terms(); term++) {
                ExactVector direction = idle.row(onIdle.row(k).index(term));
                form.add(
                        direction.index(direction.terms() - 1),
                        onIdle.row(k).value(term).negate());
            }
            return columns.weightsOf(form.build()).orElseThrow();
        });
        int count = states.height();
        List<Integer> stored = IntStream.range(0, count).boxed().toList();
        ExactMatrix giving = onIdle.select(stored).transpose();
        ExactMatrix held = giving.kernel();
        ExactMatrix moving = held.times(flows.select(stored)).timesTransposed(states);
        DMatrixRMaj strains = stiffness.orthonormal(giving, held, moving);
        DMatrixRMaj gradients = stiffness.forces(strains);

        List<Integer> probed = IntStream.range(count, forms.height()).boxed().toList();
        ExactMatrix byStates = flows.select(stored).transpose();
        ExactMatrix byProbes = flows.select(probed).transpose();
        DMatrixRMaj output = probes.times(byStates).times(gradients);
        CommonOps_DDRM.changeSign(output);
        DMatrixRMaj dynamics = Dense.product(
                Dense.transposed(gradients), states.times(byStates).times(gradients));
        return new StateSpace(
                circuit.resistors(),
                dynamics,
                ShiftedSolver.of(dynamics),
                Dense.transposed(states.times(byProbes).transpose().times(gradients)),
                output,
                probes.times(byProbes).toDoubles(),
                stiffness.branches(),
                stiffness.states(strains),
                gradients);
    }

    /** Z = C(jω + T)⁻¹B + D, of which a column costs the square of the size. It may be used from several threads. */
    public ImpedanceMatrix impedances() {
        double[][] inputs = Dense.rows(Dense.product(Dense.transposed(input), solver.basis()));
        DMatrixRMaj outputs = Dense.product(output, solver.basis());
        return (hertz, driven) -> {
            List<ComplexVector> motions = driven.stream()
                    .map(k -> new ComplexVector(inputs[k].clone(), new double[size()]))
                    .toList();
            solver.solve(0, Constants.TWO_PI * hertz, motions);
            List<ComplexVector> voltages = motions.stream()
                    .map(motion -> Dense.product(outputs, motion))
                    .toList();
            for (int k = 0; k < driven.size(); k++) {
                for (int i = 0; i < resistors.size(); i++) {
                    voltages.get(k).re()[i] += direct.get(i, driven.get(k));
                }
            }
            return voltages;
        };
    }

    public int size() {
        return dynamics.numRows;
    }
}
