package org.kiquant.internal.math.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Chains whose spectra have closed forms. */
class LocalSpectrumTest {
    private static LocalSpectrum chain(int size, double slope, long mostWork) {
        double[] diagonal = new double[size];
        SparseVector[] rows = new SparseVector[size];
        Arrays.setAll(diagonal, k -> slope * k);
        Arrays.setAll(rows, k -> new SparseVector(2));
        for (int k = 1; k < size; k++) {
            rows[k].set(k - 1, 1);
            rows[k - 1].set(k, 1);
        }
        LocalSpectrum spectrum = new LocalSpectrum(diagonal, rows, 1e-9, 1e-9);
        spectrum.diagonalise(1e-9, mostWork, () -> (p, q, element) -> true);
        return spectrum;
    }

    @Test
    void aTiltedChainHasEvenLevelsAndBesselFunctions() {
        LocalSpectrum spectrum = chain(5000, 2, 100_000);
        assertThat(spectrum.values()[2500]).isCloseTo(5000, within(1e-8));
        double[] besselAtOne = {0.7651976866, 0.4400505857, 0.1149034849, 0.0195633540};
        for (int n = 0; n < besselAtOne.length; n++) {
            assertThat(Math.abs(spectrum.vector(2500).get(2500 + n))).isCloseTo(besselAtOne[n], within(1e-8));
        }
    }

    @Test
    void aFlatChainHasItsBandUnlessThatTakesTooMuchWork() {
        double[] values = chain(40, 0, 100_000).values();
        Arrays.sort(values);
        for (int k = 0; k < 40; k++) {
            assertThat(values[k]).isCloseTo(-2 * Math.cos(Math.PI * (k + 1) / 41), within(1e-8));
        }
        assertThat(chain(400, 0, 100).row(200).squaredLength()).isGreaterThan(1e-3);
    }
}
