package org.kiquant.internal.circuit;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kiquant.internal.numeric.Cholesky;

/**
 * Linear branches that share one energy ½vᵀM⁻¹v, where v is their states plus their biases: a capacitor, an inductor,
 * or inductors coupled by mutual inductance.
 *
 * @param matrix M, the positive definite capacitance or inductance matrix
 */
public record Storage(List<Branch> branches, DMatrixRMaj matrix) {

    public static Storage of(Branch branch) {
        return new Storage(List.of(branch), CommonOps_DDRM.diag(branch.size()));
    }

    public Quantity state() {
        return branches.get(0).energetic().state();
    }

    /** A matrix K with KᵀK = M⁻¹. */
    public DMatrixRMaj inverseRoot() {
        return Cholesky.of(matrix).orElseThrow().inverseRoot();
    }
}
