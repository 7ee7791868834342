package org.kiquant.internal.hamiltonian;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kiquant.internal.circuit.Branch;
import org.kiquant.internal.circuit.Constants;
import org.kiquant.internal.circuit.Storage;
import org.kiquant.internal.exact.ExactMatrix;
import org.kiquant.internal.exact.ExactVector;
import org.kiquant.internal.numeric.Dense;

/** Tells how much of H's quadratic form lies in each capacitor and inductor. */
public final class StoredEnergy {
    /** A storage, with its branches' states in terms of the relaxed directions and z, in SI units. */
    record Block(Storage storage, ExactMatrix states) {
        /** K with energy/h = ½|K·states|². */
        DMatrixRMaj weight() {
            DMatrixRMaj weight = storage.inverseRoot();
            CommonOps_DDRM.scale(1 / Math.sqrt(Constants.PLANCK), weight);
            return weight;
        }
    }

    private final List<Block> blocks;
    private final double[] units;
    private final DMatrixRMaj relaxation;

    /** The relaxation gives the relaxed directions' values from z and, in its last column, the constant. */
    StoredEnergy(List<Block> blocks, double[] units, DMatrixRMaj relaxation) {
        this.blocks = blocks;
        this.units = units;
        this.relaxation = relaxation;
    }

    /**
     * Each branch's term of zᵀAz, in hertz, for each column z. Coupled inductors share their mutual energy equally.
     */
    public Map<Branch, double[]> terms(DMatrixRMaj displacements) {
        int count = displacements.numCols;
        List<double[]> rows = new ArrayList<>(List.of(Dense.rows(displacements)));
        rows.add(new double[count]);
        rows.addAll(0, List.of(Dense.rows(Dense.product(relaxation, Dense.matrix(rows, count)))));

        Map<Branch, double[]> terms = new LinkedHashMap<>();
        for (Block block : blocks) {
            List<double[]> states = new ArrayList<>();
            for (ExactVector form : block.states.rows()) {
                double[] state = new double[count];
                for (int term = 0; term < form.terms(); term++) {
                    int column = form.index(term);
                    Dense.addMultiple(state, form.value(term).doubleValue() * units[column], rows.get(column));
                }
                states.add(state);
            }
            double[][] forces = Dense.rows(Dense.product(Dense.gram(block.weight()), Dense.matrix(states, count)));
            for (int k = 0; k < forces.length; k++) {
                for (int m = 0; m < count; m++) {
                    forces[k][m] *= states.get(k)[m];
                }
                terms.put(block.storage.branches().get(k), forces[k]);
            }
        }
        return terms;
    }

    /** An exact form as doubles, with each entry times its column's unit. */
    static double[] scaled(ExactVector form, double[] units, int length) {
        double[] dense = form.toDoubles(length);
        for (int term = 0; term < form.terms(); term++) {
            dense[form.index(term)] *= units[form.index(term)];
        }
        return dense;
    }
}
