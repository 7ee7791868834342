package org.kiquant.internal.math.eigen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DavidsonTest {
    /** A ring with hopping −e^(iθ) and the diagonal 2, whose eigenvalues are 2 − 2cos(2πk/n + θ). */
    private static SparseHermitian ring(int size, double angle) {
        double re = -Math.cos(angle);
        double im = -Math.sin(angle);
        List<SparseHermitian.Column> columns = new ArrayList<>();
        columns.add(new SparseHermitian.Column(new int[0], new double[0], new double[0]));
        for (int j = 1; j < size - 1; j++) {
            columns.add(new SparseHermitian.Column(new int[] {j - 1}, new double[] {re}, new double[] {im}));
        }
        columns.add(new SparseHermitian.Column(new int[] {size - 2, 0}, new double[] {re, re}, new double[] {im, -im}));
        return new SparseHermitian(DoubleStream.generate(() -> 2).limit(size).toArray(), columns, angle != 0);
    }

    /** Converges the five lowest levels, holds them against the closed form, and returns the steps. */
    private static int converge(int size, double angle, boolean randomStart) {
        double[] expected = IntStream.range(0, size)
                .mapToDouble(k -> 2 - 2 * Math.cos(2 * Math.PI * k / size + angle))
                .sorted()
                .toArray();

        Davidson davidson = new Davidson(
                IntStream.range(0, size).toArray(), ring(size, angle), randomStart, 1e-8, ModelSites.ample());
        davidson.start(List.of(), 7);

        int steps = 0;

        while (!davidson.step(davidson.values()[4] + 1e-7)) {
            assertThat(steps++).isLessThan(1000);
        }

        for (int k = 0; k < 5; k++) {
            Davidson.Pair pair = davidson.pairs().get(k);
            assertThat(pair.slack()).isLessThan(1e-8);
            assertThat(pair.energy()).isBetween(expected[k] - 1e-13, expected[k] + pair.slack() + 1e-13);
        }
        return steps;
    }

    @ParameterizedTest
    @CsvSource({"5, 0, false", "60, 0, false", "60, 0, true", "60, 0.03, false", "60, 0.03, true"})
    void itFindsTheLowestWavesOfARingWithinItsSlack(int size, double angle, boolean randomStart) {
        converge(size, angle, randomStart);
    }

    @Test
    void whereTheDiagonalTellsNothingItsRestartsKeepThePaceOfLanczos() {
        // Lanczos spans a ring in as many steps as it has states; steepest descent would take their square.
        assertThat(converge(200, 0, false)).isLessThan(200);
    }
}
