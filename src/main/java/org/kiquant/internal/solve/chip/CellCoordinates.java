package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Element;
import org.kiquant.internal.model.circuit.Multiport;
import org.kiquant.internal.model.circuit.Storage;
import org.kiquant.internal.model.circuit.Variable;

/**
 * A cell whose capacitors' fluxes x fix those of all its inductors and junctions. Its energy is ½qᵀC⁻¹q + U(Ax), and
 * needs no further reduction. Nearly all cells of a chip are such, and the general reduction would take most of a run.
 *
 * @param rows each inductor's and junction's row of A
 * @param offsets the capacitors' charges, in 2e, before any has passed those branches
 * @param rank that of A: the number of coordinates. Along the other directions of x the charge is conserved
 */
record CellCoordinates(Map<Branch, double[]> rows, double[] offsets, int rank) {
    /** The entries of A are ±1 and turns ratios, so a remainder of this size is rounding. */
    private static final double ROUNDING = 1e-10;

    /**
     * Empty for a cell with a gyrator, a phase slip or a frozen flux, or with a node that lacks capacitance.
     *
     * @param size the number of capacitors
     * @param fluxOf a branch's flux as a sum of theirs, if it is one
     */
    static Optional<CellCoordinates> of(Circuit cell, int size, Function<Branch, Optional<double[]>> fluxOf) {
        Map<Branch, double[]> rows = new LinkedHashMap<>();
        for (Branch branch : cell.branches()) {
            if (branch.element() instanceof Element.Energetic energetic && !branch.isLinear(Variable.CHARGE)) {
                Optional<double[]> row = fluxOf.apply(branch);
                if (row.isEmpty() || energetic.state() != Variable.FLUX) {
                    return Optional.empty();
                }
                rows.put(branch, row.get());
            }
        }
        double[] offsets = new double[size];
        for (Multiport multiport : cell.multiports()) {
            if (!multiport.law().admittance().isZero()
                    || !multiport.frozenFlux().isZero()) {
                return Optional.empty();
            }
            if (!multiport.frozenCharge().isZero()) {
                Optional<double[]> row = fluxOf.apply(multiport.ports().get(0));
                if (row.isEmpty() || multiport.ports().size() > 1) {
                    return Optional.empty();
                }
                double coulombs = multiport.frozenState(Variable.CHARGE).get(0).doubleValue();
                Dense.addMultiple(offsets, -coulombs / Variable.CHARGE.quantum(), row.get());
            }
        }
        return Optional.of(new CellCoordinates(rows, offsets, rankOf(rows.values())));
    }

    private static int rankOf(Collection<double[]> rows) {
        List<double[]> basis = new ArrayList<>();
        for (double[] row : rows) {
            double[] rest = row.clone();
            for (double[] other : basis) {
                Dense.addMultiple(rest, -Dense.dot(other, rest) / Dense.dot(other, other), other);
            }
            if (Dense.dot(rest, rest) > ROUNDING * ROUNDING * Dense.dot(row, row)) {
                basis.add(rest);
            }
        }
        return basis.size();
    }

    double[] row(Branch branch) {
        return Objects.requireNonNull(rows.get(branch));
    }

    /** The offsets, with the biases that the capacitors have in a circuit of the cell. */
    double[] biasedOffsets(List<Branch> capacitors) {
        double[] biased = offsets.clone();
        for (int k = 0; k < biased.length; k++) {
            biased[k] += capacitors.get(k).energetic().bias();
        }
        return biased;
    }

    /** The capacitors of a circuit of the cell. */
    static Storage capacitorsOf(Circuit cell) {
        return cell.storages().stream()
                .filter(storage -> storage.state() == Variable.CHARGE)
                .findFirst()
                .orElseThrow();
    }

    /** The rows of KA and the vector Kb, where the inductors' energy is ½|K(Ax + b)|² and b is in Φ₀. */
    record Springs(List<double[]> rows, double[] biases) {}

    /** The inductors of a circuit of the cell. */
    Springs springsOf(Circuit cell) {

        List<double[]> whitened = new ArrayList<>();
        double[] biases = new double[rows.size()];
        for (Storage storage : cell.storages()) {
            if (storage.state() == Variable.FLUX) {
                for (double[] root : Dense.rows(storage.inverseRoot())) {
                    double[] sum = new double[offsets.length];
                    for (int k = 0; k < root.length; k++) {
                        Branch inductor = storage.branches().get(k);
                        Dense.addMultiple(sum, root[k], row(inductor));
                        biases[whitened.size()] +=
                                root[k] * inductor.energetic().bias();
                    }
                    whitened.add(sum);
                }
            }
        }
        return new Springs(whitened, Arrays.copyOf(biases, whitened.size()));
    }
}
