package org.kiquant.internal.quantize.hamiltonian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Storage;

/**
 * Tells how much of H's quadratic form lies in each capacitor and inductor.
 *
 * @param byIndex the state of each of their branches, by its index
 */
public record StoredEnergy(List<Storage> storages, Map<Integer, State> byIndex) {
    /**
     * A branch's charge or flux.
     *
     * @param form in SI units, by z and, in its last entry, the constant
     * @param relaxed whether a direction with no dynamics of its own moves it
     */
    record State(Storage storage, double[] form, boolean relaxed) {}

    /** K with energy/h = ½|K·states|². */
    static DMatrixRMaj weight(Storage storage) {
        DMatrixRMaj weight = storage.inverseRoot();
        CommonOps_DDRM.scale(1 / Math.sqrt(Constants.PLANCK), weight);
        return weight;
    }

    /** Each branch's term of zᵀAz, in hertz, for each column z. Coupled inductors share their mutual energy evenly. */
    public Map<Branch, double[]> terms(DMatrixRMaj displacements) {
        return byBranch(displacements, (storage, states) -> {
            DMatrixRMaj energies = Dense.product(Dense.gram(weight(storage)), states);
            CommonOps_DDRM.elementMult(energies, states);
            return energies;
        });
    }

    /** Each branch's change of state, in SI units, for each column z. */
    Map<Branch, double[]> states(DMatrixRMaj displacements) {
        return byBranch(displacements, (storage, states) -> states);
    }

    /** The rows of a function of each storage's changes of state. */
    private Map<Branch, double[]> byBranch(
            DMatrixRMaj displacements, BiFunction<Storage, DMatrixRMaj, DMatrixRMaj> of) {
        double[][] steps = Dense.rows(displacements);
        Map<Branch, double[]> rows = new LinkedHashMap<>();
        for (Storage storage : storages) {
            List<double[]> changes = new ArrayList<>();
            for (Branch branch : storage.branches()) {
                double[] form = state(branch).form;
                double[] change = new double[displacements.numCols];
                for (int axis = 0; axis < steps.length; axis++) {
                    Dense.addMultiple(change, form[axis], steps[axis]);
                }
                changes.add(change);
            }
            DMatrixRMaj values = of.apply(storage, Dense.matrix(changes, displacements.numCols));
            for (int k = 0; k < values.numRows; k++) {
                rows.put(storage.branches().get(k), Dense.row(values, k));
            }
        }
        return rows;
    }

    /** A capacitor's charge or an inductor's flux, in quanta, as a linear form of z. */
    public double[] stateOf(Branch branch) {
        return Dense.scaled(1 / branch.energetic().state().quantum(), slopes(branch));
    }

    /** That state at a point z, with its bias. */
    public double stateAt(Branch branch, double[] point) {
        double[] form = state(branch).form;
        return form[form.length - 1] / branch.energetic().state().quantum() + Dense.dot(stateOf(branch), point);
    }

    /** Whether that state has a part with no dynamics of its own, which gives way to any force at once. */
    public boolean isRelaxed(Branch branch) {
        return state(branch).relaxed;
    }

    /** The derivative of H/h by that state, as a linear form of z. It is the voltage or current in quanta a second. */
    public double[] forceOf(Branch branch) {
        State own = state(branch);
        List<Branch> coupled = own.storage.branches();
        double[] stiffnesses = Dense.row(Dense.gram(weight(own.storage)), coupled.indexOf(branch));
        double[] force = new double[own.form.length - 1];
        for (int k = 0; k < stiffnesses.length; k++) {
            Dense.addMultiple(force, stiffnesses[k], slopes(coupled.get(k)));
        }
        return Dense.scaled(branch.energetic().state().quantum(), force);
    }

    private double[] slopes(Branch branch) {
        double[] form = state(branch).form;
        return Arrays.copyOf(form, form.length - 1);
    }

    private State state(Branch branch) {
        return Objects.requireNonNull(byIndex.get(branch.index()));
    }
}
