package org.kiquant.internal.solve.chip;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ejml.data.Complex_F64;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.solve.ladders.Ladder;
import org.kiquant.internal.solve.loss.PieceEquations;
import org.kiquant.internal.solve.loss.StateSpace;

/**
 * Linear stand-ins for a chip's qubits. One junction of each is retuned until the admittance across it vanishes at f01
 * or at f12, so that its cell resonates there.
 */
final class LinearQubits {
    /** A transition whose squared element is below this many quanta is forbidden. */
    private static final double FORBIDDEN = 1e-10;

    /** The most that its squared element from the ground to the second level may be, beside that to the first. */
    private static final double LEAP = 1e-4;

    /** What is added to a junction's inverse inductance, or a phase slip's capacitance, for each transition. */
    private record Tuning(ChipMode qubit, double first, double second) {}

    private final Map<String, Tuning> byLabel = new HashMap<>();

    LinearQubits(Chip chip, List<ChipMode> qubits) {
        for (ChipMode qubit : qubits) {
            chip.deadline().check();
            Cell cell = chip.cells().get(qubit.cell);
            Optional<Branch> junction = cell.circuit().tunnels().stream()
                    .filter(branch -> qubit.bare.references().contains(branch.part()))
                    .findFirst();
            if (qubit.hasLevels() && junction.isPresent()) {
                PieceEquations network = PieceEquations.of(cell.circuit(), false, StateSpace::unbiasedStiffness);
                // The cell's own levels, since the network has the modes that were folded into the chip's.
                double[] energies = qubit.cellSite().energies();
                double one = energies[qubit.one().number()];
                double step = qubit.bare
                        .two()
                        .map(two -> energies[two.number()] - one)
                        .orElse(one);
                double first = tuning(network, junction.get(), one);
                double second = tuning(network, junction.get(), step);
                byLabel.put(junction.get().label(), new Tuning(qubit, first, second));
            }
        }
    }

    /** As {@link PieceEquations} takes them, with some qubits at their f12 and all others at their f01. */
    ToDoubleFunction<Branch> with(List<ChipMode> excited) {
        return branch -> {
            Tuning tuning = byLabel.get(branch.label());
            double added = tuning == null ? 0 : excited.contains(tuning.qubit) ? tuning.second : tuning.first;
            double stiffness = StateSpace.unbiasedStiffness(branch);
            return branch.isTunnel(Variable.FLUX) ? stiffness + added : 1 / (1 / stiffness + added);
        };
    }

    /** Whether a qubit has levels, and those are no ladder. */
    static boolean isUneven(ChipMode qubit) {
        if (!qubit.hasLevels()) {
            return false;
        }
        double[] hertz = qubit.transitionsHz();
        int one = qubit.one().number();
        int two = qubit.bare.two().map(BareMode.Level::number).orElse(0);
        return two == 0
                || Math.abs(hertz[1] / hertz[0] - 1) > Ladder.MOST_ANHARMONICITY
                || qubit.cellSite().operators().stream()
                        .anyMatch(operator -> operator.square(two, 0) > LEAP * operator.square(one, 0));
    }

    /** How near another mode comes to any transition from some qubits' first two levels. */
    static double leastDetuning(List<ChipMode> qubits, ChipMode mode, double hertz) {
        double least = hertz;
        for (ChipMode qubit : qubits) {
            if (qubit.hasLevels()) {
                for (double transition : qubit.transitionsHz()) {
                    least = Math.min(least, Math.abs(transition - hertz));
                }
                if (qubit.cell != mode.cell) {
                    least = Math.min(least, leastDetuning(qubit.cellSite(), 0, hertz));
                    least = Math.min(least, leastDetuning(qubit.cellSite(), 1, hertz));
                }
            }
        }
        return least;
    }

    /** The same for the transitions of one qubit, and the bare frequency of a probing one. */
    static double leastDetuning(ChipMode probed, ChipMode probing) {
        return leastDetuning(List.of(probed), probing, probing.bareHz());
    }

    private static double leastDetuning(CellSite site, int from, double hertz) {
        double least = hertz;
        for (int level = from + 1; level < site.energies().length; level++) {
            int to = level;
            if (site.operators().stream().anyMatch(operator -> operator.square(to, from) > FORBIDDEN)) {
                least = Math.min(least, Math.abs(site.energies()[to] - site.energies()[from] - hertz));
            }
        }
        return least;
    }

    /** The element whose admittance cancels that which the junction sees. */
    private static double tuning(PieceEquations network, Branch junction, double hertz) {
        double rate = Constants.TWO_PI * hertz;
        Complex_F64 one = new Complex_F64(1, 0);
        PieceEquations.Impedance seen = network.impedance(new Complex_F64(0, rate), Map.of(junction, one));
        double siemens = one.divide(seen.ohms()).imaginary;
        double added = junction.isTunnel(Variable.FLUX) ? siemens * rate : -siemens / rate;
        return Double.isFinite(added) ? added : 0;
    }
}
