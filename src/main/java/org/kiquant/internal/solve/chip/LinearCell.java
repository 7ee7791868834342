package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.internal.math.numeric.Cholesky;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.HermitianSpectrum;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Storage;
import org.kiquant.internal.model.circuit.Variable;

/**
 * The normal modes of a cell of capacitors, inductors and transformers, as a resonator or a line is. They solve
 * AᵀL⁻¹A·u = ω²C·u in its {@link CellCoordinates}, with uᵀCu = 1. The capacitors' charges are then Σ√(ħω)·Cu·X and
 * their fluxes −Σ√(ħ/ω)·u·P, with [X, P] = i. The cost is the cube of the number of capacitors.
 */
final class LinearCell {
    /** The least ω² as a fraction of the greatest, which leaves it eight digits. */
    private static final double LEAST_SQUARE = 1e-8;

    /** Modes whose ω² are this close, as a fraction, are one level, in which the general method chooses local ones. */
    private static final double DEGENERATE = 1e-9;

    private static final double HBAR = Constants.PLANCK / Constants.TWO_PI;

    private LinearCell() {}

    /**
     * The cell's levels, unless its modes span too many decades or coincide.
     *
     * @param pushed its circuit under its neighbours' forces
     */
    static Optional<CellLevels> solve(Cell cell, CellCoordinates coordinates, Circuit pushed) {
        int size = coordinates.offsets().length;
        List<Branch> terminals = cell.terminals();
        double[] means = Arrays.copyOf(coordinates.offsets(), terminals.size());
        for (int t = size; t < means.length; t++) {
            means[t] = terminals.get(t).energetic().bias();
        }
        List<CellSite> sites = new ArrayList<>();
        List<String> parts = new ArrayList<>();
        if (coordinates.rank() > 0) {
            Storage capacitors = CellCoordinates.capacitorsOf(pushed);
            DMatrixRMaj root = capacitors.inverseRoot();
            CellCoordinates.Springs springs = coordinates.springsOf(pushed);
            HermitianSpectrum squares = squaresOf(springs, Dense.transposed(root));
            int first = size - coordinates.rank();
            if (!areApart(squares.values(), first, Constants.TWO_PI * pushed.rangeHz())) {
                return Optional.empty();
            }
            double[] offsets = coordinates.biasedOffsets(capacitors.branches());
            for (int m = first; m < size; m++) {
                double rate = Math.sqrt(squares.values()[m]);
                double[] fluxes = Dense.product(squares.vectors().get(m).re(), root);
                double[] charges = Dense.product(fluxes, capacitors.matrix());
                double[] stretches = new double[springs.rows().size()];
                Arrays.setAll(stretches, k -> Dense.dot(springs.rows().get(k), fluxes));
                // A mode comes to rest where the biases no longer drive it.
                double charged = -Dense.dot(fluxes, offsets);
                double displaced = -Dense.dot(stretches, springs.biases()) / (rate * rate);
                double toPairs = Math.sqrt(HBAR * rate) / Variable.CHARGE.quantum();
                double toQuanta = -Math.sqrt(HBAR / rate) / Variable.FLUX.quantum();
                List<double[]> quadratures = new ArrayList<>();
                for (int t = 0; t < means.length; t++) {
                    double share = t < size ? charges[t] : Dense.dot(coordinates.row(terminals.get(t)), fluxes);
                    means[t] += share * (t < size ? charged : displaced);
                    quadratures.add(t < size ? new double[] {toPairs * share, 0} : new double[] {0, toQuanta * share});
                }
                sites.add(CellSite.oscillator(rate / Constants.TWO_PI, quadratures, false));
                parts.add(ownerOf(pushed, coordinates, fluxes));
            }
        }
        return Optional.of(new CellLevels(sites, CellLevels.namedAfter(parts), means, List.of(), List.of()));
    }

    private static HermitianSpectrum squaresOf(CellCoordinates.Springs springs, DMatrixRMaj whitening) {
        DMatrixRMaj stiffness = new DMatrixRMaj(whitening.numRows, whitening.numRows);
        for (double[] row : springs.rows()) {
            Dense.addOuter(stiffness, 1, Dense.product(row, whitening));
        }
        List<ComplexVector> columns = new ArrayList<>();
        for (double[] column : Dense.rows(stiffness)) {
            columns.add(new ComplexVector(column, new double[0]));
        }
        return HermitianSpectrum.of(columns);
    }

    /** Whether the modes from the first on are well above zero, and those below some rate differ from each other. */
    private static boolean areApart(double[] squares, int first, double highestRate) {
        for (int m = first + 1; m < squares.length && Math.sqrt(squares[m]) < highestRate; m++) {
            if (squares[m] - squares[m - 1] < DEGENERATE * squares[m]) {
                return false;
            }
        }
        return squares[first] > LEAST_SQUARE * squares[squares.length - 1];
    }

    /** The part whose inductors hold most of a mode's energy. */
    private static String ownerOf(Circuit cell, CellCoordinates coordinates, double[] fluxes) {
        Map<String, Double> energies = new LinkedHashMap<>();
        for (Storage storage : cell.storages()) {
            if (storage.state() == Variable.FLUX) {
                List<Branch> inductors = storage.branches();
                double[] own = new double[inductors.size()];
                Arrays.setAll(own, k -> Dense.dot(coordinates.row(inductors.get(k)), fluxes));
                double[] currents = own.length == 1
                        ? new double[] {own[0] / inductors.get(0).size()}
                        : Cholesky.of(storage.matrix()).orElseThrow().solve(own);
                for (int k = 0; k < own.length; k++) {
                    energies.merge(inductors.get(k).part(), own[k] * currents[k], Double::sum);
                }
            }
        }
        return Collections.max(energies.entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }
}
