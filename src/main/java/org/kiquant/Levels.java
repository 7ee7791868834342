package org.kiquant;

import java.util.List;
import java.util.Optional;
import org.kiquant.internal.solve.ExactLevels;
import org.kiquant.internal.solve.operators.BranchElements;
import org.kiquant.internal.solve.spectrum.Labels;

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
        return exact.errorsHz().clone();
    }

    /** The names of the qubits and resonators, in the order of a label's places. */
    public List<String> subsystems() {
        return exact.labels().subsystems().stream().map(Labels.Subsystem::name).toList();
    }

    /** The quanta in each subsystem of the product state that has most of a level's weight. */
    public int[] label(int level) {
        return exact.labels().labels().get(level).quanta().clone();
    }

    /** Whether the state of a level's {@link #label} has less than 70 % of its weight. */
    public boolean isMixed(int level) {
        return exact.labels().labels().get(level).mixed();
    }

    /** How each level moves from an offset of 0 to ½ on a subsystem; see {@link KiQuant#chargeDispersion}. */
    public Optional<double[]> chargeDispersionHz(String subsystem) {
        return exact.dispersions().stream()
                .filter(dispersion -> dispersion.name().equals(subsystem))
                .map(dispersion -> dispersion.shiftsHz().clone())
                .findFirst();
    }

    /** The branches, such as {@code JJ1} and {@code JJ1.Cj}, whose elements {@link KiQuant#elements} asked for. */
    public List<String> branches() {
        return exact.elements().stream().map(each -> each.branch().label()).toList();
    }

    /** |⟨i|Φ|j⟩| across one of the {@link #branches}, in units of Φ₀/2π; NaN where it is not defined. */
    public double fluxElement(String branch, int i, int j) {
        return elements(branch).flux()[i][j];
    }

    /** |⟨i|Q|j⟩| through such a branch, in units of 2e; NaN where it is not defined. */
    public double chargeElement(String branch, int i, int j) {
        return elements(branch).charge()[i][j];
    }

    private BranchElements elements(String label) {
        return exact.elements().stream()
                .filter(elements -> elements.branch().label().equals(label))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The elements of " + label + " were not asked for"));
    }
}
