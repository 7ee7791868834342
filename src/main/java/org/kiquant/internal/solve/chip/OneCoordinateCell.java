package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.kiquant.internal.math.numeric.Cholesky;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Element;
import org.kiquant.internal.model.circuit.Storage;
import org.kiquant.internal.solve.figures.Figures;

/**
 * A cell whose junctions and inductors are all in parallel: a transmon or a SQUID, grounded or floating, or a
 * fluxonium. With a their common row in its {@link CellCoordinates}, and n the charge that has passed them, the
 * capacitors' charges are a·n plus their offsets. That leaves one phase, and its {@link PhaseLevels}.
 */
final class OneCoordinateCell {
    /** Of E_J/E_C. Below it the first harmonics cancel, and the general method finds the potential's true period. */
    private static final double LEAST_RATIO = 1e-3;

    private final Cell cell;
    private final CellCoordinates coordinates;
    private final List<Branch> junctions;
    private final double[] axis;

    /** Where the inductors' energy is least, in Φ₀. The phase is measured from there. */
    private final double rest;

    private final double chargingHz;
    private final double offset;
    private final double inductiveHz;

    private OneCoordinateCell(Cell cell, CellCoordinates coordinates, Circuit pushed) {
        this.cell = cell;
        this.coordinates = coordinates;
        junctions = pushed.tunnels();
        axis = coordinates.row(junctions.get(0));
        Storage capacitors = CellCoordinates.capacitorsOf(pushed);
        double[] volts = Cholesky.of(capacitors.matrix()).orElseThrow().solve(axis);
        double elastance = Dense.dot(axis, volts);
        chargingHz = Math.pow(Constants.ELEMENTARY_CHARGE, 2) * elastance / (2 * Constants.PLANCK);
        offset = Dense.dot(volts, coordinates.biasedOffsets(capacitors.branches())) / elastance;
        CellCoordinates.Springs springs = coordinates.springsOf(pushed);
        double[] stretches = new double[springs.rows().size()];
        Arrays.setAll(stretches, k -> along(springs.rows().get(k)));
        double stiffness = Dense.dot(stretches, stretches);
        inductiveHz = stiffness * Math.pow(Constants.FLUX_QUANTUM / Constants.TWO_PI, 2) / Constants.PLANCK;
        rest = stiffness == 0 ? 0 : -Dense.dot(stretches, springs.biases()) / stiffness;
    }

    /**
     * The levels of a cell that has junctions, if it is such a cell.
     *
     * @param pushed its circuit under its neighbours' forces
     */
    static Optional<CellLevels> solve(Cell cell, CellCoordinates coordinates, Circuit pushed, ChipOptions options) {
        if (coordinates.rank() != 1) {
            return Optional.empty();
        }
        OneCoordinateCell qubit = new OneCoordinateCell(cell, coordinates, pushed);
        for (double[] row : coordinates.rows().values()) {
            if (Math.abs(qubit.along(row)) != 1) {
                return Optional.empty();
            }
        }
        PhaseLevels.Terms terms = qubit.terms(junction -> 1);
        if (!(Math.sqrt(terms.cosines().weight(1)) > LEAST_RATIO * terms.chargingHz())) {
            return Optional.empty();
        }
        boolean byChargeAlone = cell.terminals().size() == qubit.axis.length;
        return PhaseLevels.of(terms, byChargeAlone)
                .flatMap(levels -> qubit.undressed(terms, levels, options).map(more -> qubit.asCell(levels, more)));
    }

    /** A row as a multiple of the axis. */
    private double along(double[] row) {
        return Dense.dot(row, axis) / Dense.dot(axis, axis);
    }

    private PhaseLevels.Terms terms(ToDoubleFunction<Branch> scale) {
        ComplexVector cosines = ComplexVector.zero(2, true);
        for (Branch branch : junctions) {
            Element.Tunnel junction = (Element.Tunnel) branch.element();
            double angle = Constants.TWO_PI * (rest + along(coordinates.row(branch)) * junction.bias());
            cosines = cosines.padded(
                    Math.max(cosines.size(), junction.harmonicsHz().size() + 1), true);
            for (int m = 1; m <= junction.harmonicsHz().size(); m++) {
                double hertz =
                        scale.applyAsDouble(branch) * junction.harmonicsHz().get(m - 1);
                cosines.re()[m] += hertz * Math.cos(m * angle);
                cosines.im()[m] += hertz * Math.sin(m * angle);
            }
        }
        return new PhaseLevels.Terms(chargingHz, offset, inductiveHz, cosines);
    }

    private CellLevels asCell(PhaseLevels levels, Figures.Undressed undressed) {
        List<Branch> terminals = cell.terminals();
        double[] means = new double[terminals.size()];
        List<ComplexMatrix> states = new ArrayList<>();
        for (int t = 0; t < means.length; t++) {
            ComplexMatrix state = ComplexMatrix.zero(levels.energies().length);
            if (t < axis.length) {
                means[t] = state.add(axis[t], levels.charge()).re()[0][0]
                        + coordinates.offsets()[t];
            } else {
                double sign = along(coordinates.row(terminals.get(t)));
                state.add(sign / Constants.TWO_PI, levels.phase());
                means[t] = state.re()[0][0]
                        + sign * rest
                        + terminals.get(t).energetic().bias();
            }
            states.add(state);
        }
        List<String> parts = Circuit.partsOf(junctions);
        BareMode qubit = new BareMode(
                String.join("-", parts),
                parts,
                true,
                0,
                BareMode.Level.exact(1),
                BareMode.Level.exact(2),
                Map.of(),
                undressed);
        return new CellLevels(
                List.of(CellSite.of(levels.energies(), states, false)), List.of(qubit), means, List.of(), List.of());
    }

    /** As in {@link QubitCell}. Empty if the levels with another offset or junction are not found. */
    private Optional<Figures.Undressed> undressed(PhaseLevels.Terms terms, PhaseLevels levels, ChipOptions options) {
        List<PhaseLevels.Terms> changed = new ArrayList<>();
        for (Branch junction : options.sensitivities() ? junctions : List.<Branch>of()) {
            changed.add(terms(each -> each.equals(junction) ? 1 - QubitCell.SCATTER : 1));
            changed.add(terms(each -> each.equals(junction) ? 1 + QubitCell.SCATTER : 1));
        }
        int scattered = changed.size() / 2;
        if (options.chargeDispersion() && inductiveHz == 0) {
            changed.addAll(List.of(terms.withOffset(0), terms.withOffset(0.5)));
        }
        List<double[]> found = new ArrayList<>();
        for (PhaseLevels.Terms each : changed) {
            PhaseLevels.of(each, false).ifPresent(moved -> found.add(moved.energies()));
        }
        if (found.size() < changed.size()) {
            return Optional.empty();
        }
        List<Figures.Sensitivity> sensitivities = new ArrayList<>();
        for (int k = 0; k < scattered; k++) {
            double[] below = found.get(2 * k);
            double[] above = found.get(2 * k + 1);
            double slope = (above[1] - below[1]) / (2 * QubitCell.SCATTER);
            double curvature = (above[1] + below[1] - 2 * levels.energies()[1]) / Math.pow(QubitCell.SCATTER, 2);
            double secondSlope = (above[2] - below[2]) / (2 * QubitCell.SCATTER);
            sensitivities.add(
                    new Figures.Sensitivity(junctions.get(k).label(), slope, curvature, secondSlope - 2 * slope));
        }
        double swing = found.size() > 2 * scattered
                ? Math.abs(found.get(2 * scattered + 1)[1] - found.get(2 * scattered)[1])
                : 0;
        return Optional.of(new Figures.Undressed(
                coordinates.rows().size() > 1,
                options.chargeDispersion() ? OptionalDouble.of(swing) : OptionalDouble.empty(),
                sensitivities));
    }
}
