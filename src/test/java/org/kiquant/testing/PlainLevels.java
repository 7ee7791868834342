package org.kiquant.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Levels from explicit matrices and EJML's dense solver, which share nothing with kiquant's own. */
public final class PlainLevels {
    private PlainLevels() {}

    /** The eigenvalues of a symmetric matrix. */
    public static double[] of(DMatrixRMaj matrix) {
        var solver = DecompositionFactory_DDRM.eig(matrix.numRows, false, true);
        assertThat(solver.decompose(matrix)).isTrue();
        return IntStream.range(0, matrix.numRows)
                .mapToDouble(k -> solver.getEigenvalue(k).real)
                .sorted()
                .toArray();
    }

    public static double[] aboveGround(double[] energies, int count) {
        return Arrays.stream(energies)
                .limit(count)
                .map(energy -> energy - energies[0])
                .toArray();
    }

    /** 4E_C(n − n_g)² − Σ E_m·cos mφ in the charge basis. */
    public static double[] box(double charging, double offset, double... harmonics) {
        DMatrixRMaj matrix = new DMatrixRMaj(121, 121);
        for (int i = 0; i < 121; i++) {
            matrix.set(i, i, 4 * charging * Math.pow(i - 60 - offset, 2));
            for (int m = 1; m <= harmonics.length && m <= i; m++) {
                matrix.set(i, i - m, -harmonics[m - 1] / 2);
                matrix.set(i - m, i, -harmonics[m - 1] / 2);
            }
        }
        return of(matrix);
    }

    /** Two junctions to the ground with a capacitor between them, in 23 charge states each. Capacitances are in fF. */
    public static double[] boxes(double[] energies, double[] femtofarads, double coupling, double secondOffset) {
        double determinant = (femtofarads[0] + coupling) * (femtofarads[1] + coupling) - coupling * coupling;
        double unit = 4 * Si.chargingHz(determinant * 1e-15);
        DMatrixRMaj matrix = new DMatrixRMaj(23 * 23, 23 * 23);
        for (int k = 0; k < 23 * 23; k++) {
            int first = k / 23 - 11;
            double second = k % 23 - 11 - secondOffset;
            matrix.set(
                    k,
                    k,
                    unit
                            * (femtofarads[1] * first * first
                                    + femtofarads[0] * second * second
                                    + coupling * Math.pow(first + second, 2)));
            for (int step : new int[] {k >= 23 ? 23 : 0, k % 23 > 0 ? 1 : 0}) {
                if (step > 0) {
                    matrix.set(k, k - step, -energies[step == 1 ? 1 : 0] / 2);
                    matrix.set(k - step, k, -energies[step == 1 ? 1 : 0] / 2);
                }
            }
        }
        return of(matrix);
    }

    /** 4E_C·n² + V(φ) on a sinc grid of 301 points. */
    public static DMatrixRMaj onGrid(double charging, double step, DoubleUnaryOperator potential) {
        DMatrixRMaj matrix = new DMatrixRMaj(301, 301);
        for (int i = 0; i < 301; i++) {
            for (int j = 0; j < 301; j++) {
                double kinetic = i == j ? Math.PI * Math.PI / 3 : 2 * Math.pow(-1, i - j) / Math.pow(i - j, 2);
                matrix.set(i, j, 4 * charging * kinetic / (step * step));
            }
            matrix.add(i, i, potential.applyAsDouble((i - 150) * step));
        }
        return matrix;
    }
}
