package org.kiquant.internal.solve.loss;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.ejml.data.Complex_F64;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Variable;

/**
 * The {@link NodalEquations} of a small piece of a chip near one of its poles, with as few unknowns as can be. Each s
 * costs one {@link SparseLu}. It may be used from several threads.
 */
public final class PieceEquations {
    /** In siemens: what stands in for a pivot of zero, so that the voltages at a pole are huge but finite. */
    private static final double LEAST_PIVOT = 1e-30;

    /** An impedance, and its derivative by s. */
    public record Impedance(Complex_F64 ohms, Complex_F64 slope) {}

    private final NodalEquations linear;
    private final List<Branch> tunnels;

    /** Between the unknowns' places, by rising column. */
    private final NodalEquations.Term[] terms;

    private PieceEquations(NodalEquations linear, List<Branch> tunnels, ToDoubleFunction<Branch> stiffness) {
        this.linear = linear;
        this.tunnels = tunnels;
        terms = linear.byColumn(tunnels, stiffness);
    }

    /**
     * The equations of a circuit.
     *
     * @param lossy whether the resistors are as drawn, or else wires and gaps
     * @param stiffness each junction's inverse inductance, and each phase slip's inverse capacitance
     */
    public static PieceEquations of(Circuit circuit, boolean lossy, ToDoubleFunction<Branch> stiffness) {
        return new PieceEquations(NodalEquations.ofPiece(circuit, lossy), circuit.tunnels(), stiffness);
    }

    /** The same with other stiffnesses. */
    public PieceEquations with(ToDoubleFunction<Branch> stiffness) {
        return new PieceEquations(linear, tunnels, stiffness);
    }

    /** The impedance b*Y⁻¹b that a pattern b of currents across some branches sees. Its slope is −b*Y⁻¹Y′Y⁻¹b. */
    public Impedance impedance(Complex_F64 s, Map<Branch, Complex_F64> currents) {
        SparseLu matrix = matrixAt(s);
        ComplexVector source = linear.source(currents);
        ComplexVector voltages = matrix.solve(source);
        ComplexVector change = ComplexVector.zero(source.size(), true);
        Complex_F64 square = new Complex_F64(-1, 0).divide(s.times(s));
        for (NodalEquations.Term term : terms) {
            if (term.power() != 0) {
                double re = term.value() * (term.power() > 0 ? 1 : square.real);
                double im = term.value() * (term.power() > 0 ? 0 : square.imaginary);
                change.re()[term.row()] += re * voltages.re()[term.column()] - im * voltages.im()[term.column()];
                change.im()[term.row()] += re * voltages.im()[term.column()] + im * voltages.re()[term.column()];
            }
        }
        ComplexVector response = matrix.solve(change);
        return new Impedance(
                new Complex_F64(source.dotReal(voltages, 0), source.dotImaginary(voltages, 0)),
                new Complex_F64(-source.dotReal(response, 0), -source.dotImaginary(response, 0)));
    }

    /** By inverse iteration, some branches' currents, up to a factor, in the mode near s that has most of them. */
    public Map<Branch, Complex_F64> shape(Complex_F64 s, List<Branch> branches) {
        Map<Branch, Complex_F64> currents = new HashMap<>();
        // Unequal currents, so that no symmetry hides the mode.
        branches.forEach(branch -> currents.put(branch, new Complex_F64(Math.sqrt(2 + currents.size()), 0)));
        if (branches.size() > 1) {
            SparseLu matrix = matrixAt(s);
            for (int pass = 0; pass < 2; pass++) {
                ComplexVector voltages = matrix.solve(linear.source(currents));
                voltages.scale(1 / voltages.norm());
                currents.replaceAll((branch, old) -> linear.across(branch, voltages)
                        .times(new Complex_F64(branch.isLinear(Variable.FLUX) ? 1 / branch.size() : 1, 0)));
            }
        }
        return currents;
    }

    private SparseLu matrixAt(Complex_F64 s) {
        Complex_F64[] powers = NodalEquations.powersOf(s);
        SparseLu matrix = new SparseLu(linear.size(), LEAST_PIVOT);
        int next = 0;
        for (int column = 0; column < linear.size(); column++) {
            for (; next < terms.length && terms[next].column() == column; next++) {
                Complex_F64 power = powers[terms[next].power() + 1];
                matrix.add(terms[next].row(), terms[next].value() * power.real, terms[next].value() * power.imaginary);
            }
            matrix.endColumn();
        }
        return matrix;
    }
}
