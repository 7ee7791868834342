package org.kiquant.internal.math.eigen;

import java.util.List;

/** A Hermitian operator that is made of one factor on each of some sites. */
public sealed interface Term permits Product, WideCosine {
    double coefficient();

    /** In rising order. */
    int[] sites();

    /** The number of levels on the site of its k-th factor. */
    int levels(int k);

    /** Whether all its matrix elements are real. */
    boolean isReal();

    /** Its mean in a product state. */
    double diagonal(short[] levels);

    /** A number plus the mean of some terms in a product state. */
    static double diagonal(double start, List<? extends Term> terms, short[] levels) {
        double sum = start;
        for (Term term : terms) {
            sum += term.diagonal(levels);
        }
        return sum;
    }
}
