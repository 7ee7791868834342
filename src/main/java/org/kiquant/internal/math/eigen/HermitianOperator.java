package org.kiquant.internal.math.eigen;

import org.kiquant.internal.math.numeric.ComplexVector;

/** A Hermitian matrix that is known by its diagonal and by what it does to a vector. */
interface HermitianOperator {
    double[] diagonal();

    boolean complex();

    ComplexVector times(ComplexVector vector);

    /** Of one such product, in a {@link Budget}'s operations. */
    double cost();

    default int size() {
        return diagonal().length;
    }
}
