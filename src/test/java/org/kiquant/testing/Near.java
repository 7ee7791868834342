package org.kiquant.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Assertions on arrays and matrices of doubles. */
public final class Near {
    private Near() {}

    public static void assertNear(double[] actual, double[] expected, double relative, double absolute) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int k = 0; k < expected.length; k++) {
            assertThat(actual[k])
                    .as("entry %d of %s", k, Arrays.toString(actual))
                    .isCloseTo(expected[k], within(relative * Math.abs(expected[k]) + absolute));
        }
    }

    public static void assertNear(double[] actual, double... expected) {
        assertNear(actual, expected, 1e-9, 0);
    }

    /** Each entry must be within the fraction of the largest expected one. */
    public static void assertNear(DMatrixRMaj actual, DMatrixRMaj expected, double relative) {
        assertThat(actual.numCols).isEqualTo(expected.numCols);
        assertNear(actual.data, expected.data, 0, relative * CommonOps_DDRM.elementMaxAbs(expected));
    }
}
