package org.kiquant;

import java.util.List;
import java.util.Optional;
import org.kiquant.internal.pipeline.ExactLevels;
import org.kiquant.internal.spectrum.DressedFigures;
import org.kiquant.internal.spectrum.Labels;
import org.kiquant.internal.spectrum.MatrixElements;

/** The lowest levels of the full nonlinear Hamiltonian, above its ground level. Each call returns a new array. */
public final class Levels {
    private final ExactLevels exact;

    Levels(ExactLevels exact) {
        this.exact = exact;
    }

    /** The energies in rising order, from 0. */
    public double[] energiesHz() {
        return exact.spectrum().levelsHz();
    }

    /** How far each energy may be from the true one. */
    public double[] errorsHz() {
        return exact.spectrum().errorsHz();
    }

    /** The names of the qubits and resonators, in the order of a label's places. */
    public List<String> subsystems() {
        return exact.labels().subsystems().stream().map(Labels.Subsystem::name).toList();
    }

    /** The quanta in each subsystem of the product state that has most of a level's weight. */
    public int[] label(int level) {
        return exact.labels().labels().get(level).quanta().clone();
    }

    /** Whether that state has less than 70 % of the weight. */
    public boolean isMixed(int level) {
        return exact.labels().labels().get(level).mixed();
    }

    /** A qubit's f01, if its level is among these. */
    public Optional<Double> f01Hz(String qubit) {
        return qubit(qubit).f01().map(DressedFigures.Figure::hertz);
    }

    /** A qubit's f12 − f01, if its levels are among these. */
    public Optional<Double> anharmonicityHz(String qubit) {
        return qubit(qubit).anharmonicity().map(DressedFigures.Figure::hertz);
    }

    /** E₁₁ − E₁₀ − E₀₁ + E₀₀ of a qubit and another subsystem: ZZ, or the dispersive shift. */
    public Optional<Double> shiftHz(String first, String second) {
        return exact.figures().pairs().stream()
                .filter(pair -> List.of(List.of(first, second), List.of(second, first))
                        .contains(List.of(pair.first().name(), pair.second().name())))
                .map(pair -> pair.shift().hertz())
                .findFirst();
    }

    /** How each level moves from an offset of 0 to ½ on a subsystem; see {@link KiQuant#chargeDispersion}. */
    public Optional<double[]> chargeDispersionHz(String subsystem) {
        return exact.dispersions().stream()
                .filter(dispersion -> dispersion.site().name().equals(subsystem))
                .map(dispersion -> dispersion.shiftsHz().clone())
                .findFirst();
    }

    /** |⟨i|Φ|j⟩| across a branch named to {@link KiQuant#elements}, as a phase; NaN where it is not defined. */
    public double fluxElement(String branch, int i, int j) {
        return elements(branch).flux()[i][j];
    }

    /** |⟨i|Q|j⟩| through it, in units of 2e. */
    public double chargeElement(String branch, int i, int j) {
        return elements(branch).charge()[i][j];
    }

    private DressedFigures.Qubit qubit(String name) {
        return exact.figures().qubits().stream()
                .filter(qubit -> qubit.subsystem().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " is no qubit among " + subsystems()));
    }

    private MatrixElements elements(String label) {
        return exact.elements().stream()
                .filter(elements -> elements.branch().label().equals(label))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The elements of " + label + " were not asked for"));
    }
}
