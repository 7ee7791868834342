package org.kiquant.internal.solve.arrays;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.solve.operators.BranchElements;
import org.kiquant.internal.solve.operators.BranchOperators;
import org.kiquant.internal.solve.operators.CircuitParameter;
import org.kiquant.internal.solve.operators.FrameOperator;
import org.kiquant.internal.solve.operators.MatrixElements;

/** The operators of one array's collective phase φ, between the levels of its {@link LumpedCircuit}. */
public final class ArrayOperators {
    /** ⟨φ²⟩ is read from the cosine of this fraction of φ, which leaves it four digits up to φ = 10. */
    private static final double SLOW = 0.003;

    private final LumpedCircuit lumped;
    private final LumpedArray array;
    private final MatrixElements elements;
    private final Branch inductor;

    public ArrayOperators(LumpedCircuit lumped, LumpedArray array, MatrixElements elements) {
        this.lumped = lumped;
        this.array = array;
        this.elements = elements;
        inductor = array.inductor(lumped.circuit());
    }

    /** The phase across the whole array, and the charge that has passed through its junctions. */
    public BranchElements sizes() {
        BranchOperators operators = elements.operators();
        FrameOperator charge = operators
                .variable(inductor, Variable.CHARGE)
                .plus(1.0 / array.model.turns, operators.variable(array.cosines(lumped.circuit()), Variable.CHARGE));
        return new BranchElements(inductor, sizes(phase()), sizes(elements.of(charge)));
    }

    /** In radians, with the array's bias. */
    ComplexMatrix phase() {
        return elements.of(elements.operators().state(inductor).times(Constants.TWO_PI));
    }

    /** ⟨φ²⟩ in each level. */
    double[] meanSquares() {
        FrameOperator slow = elements.operators().state(inductor).times(Constants.TWO_PI * SLOW);
        return Arrays.stream(diagonal(cosine(slow.linear(), slow.constant())))
                .map(mean -> 2 * (1 - mean) / (SLOW * SLOW))
                .toArray();
    }

    /** The array's energy in each level, up to a constant. It is the level's slope by the logarithm of E_L. */
    public double[] energiesHz() {
        double[] energies =
                diagonal(elements.derivative(new CircuitParameter.TunnelEnergy(array.cosines(lumped.circuit()))));
        Dense.addMultiple(energies, Network.reciprocal(inductor.size()) / 2, meanSquares());
        return energies;
    }

    /** Each level's slope by the array's bias, in hertz a radian. */
    public double[] currentsHz() {
        return Dense.scaled(1 / Constants.TWO_PI, diagonal(elements.derivative(array.flux(lumped.circuit()))));
    }

    /**
     * The root mean square of a level's shift against the ground level, as the islands' offset charges take all values.
     * A slip of junction j moves a level by E_S·Re(exp(2πi·n_j)·⟨T⟩), where T turns φ by 2π and n_j is the offset
     * charge on one side of it (Manucharyan et al., Phys. Rev. B 85, 024521). T is exp(2πi·Q/2e), with Q the charge of
     * the nodes whose flux jumps.
     */
    public double slipWidthHz(int level) {
        Set<Integer> side = lumped.slipping(array);
        double[] slopes = elements.operators().state(inductor).times(0).linear();
        for (Branch branch : lumped.circuit().branches()) {
            if (branch.isLinear(Variable.CHARGE) && side.contains(branch.tail()) != side.contains(branch.head())) {
                double turn = side.contains(branch.tail()) ? Constants.TWO_PI : -Constants.TWO_PI;
                Dense.addMultiple(
                        slopes, turn, elements.operators().state(branch).linear());
            }
        }
        if (Dense.dot(slopes, slopes) == 0) {
            return 0;
        }
        double[] real = diagonal(cosine(slopes, 0));
        double[] imaginary = diagonal(cosine(slopes, -Math.PI / 2));
        double[] amplitudes = array.slipsHz();
        return Math.hypot(real[level] - real[0], imaginary[level] - imaginary[0])
                * Math.sqrt(Dense.dot(amplitudes, amplitudes) / 2);
    }

    private ComplexMatrix cosine(double[] slopes, double phase) {
        return elements.of(new FrameOperator(
                new double[slopes.length], List.of(new FrameOperator.Sinusoid(1, slopes, phase)), 0, Optional.empty()));
    }

    private static double[] diagonal(ComplexMatrix matrix) {
        return IntStream.range(0, matrix.size())
                .mapToDouble(k -> matrix.re()[k][k])
                .toArray();
    }

    private static double[][] sizes(ComplexMatrix matrix) {
        double[][] sizes = new double[matrix.size()][matrix.size()];
        for (int i = 0; i < sizes.length; i++) {
            int row = i;
            Arrays.setAll(sizes[i], j -> row == j ? Double.NaN : Math.hypot(matrix.re()[row][j], matrix.im()[row][j]));
        }
        return sizes;
    }
}
