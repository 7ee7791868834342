package org.kiquant.internal.math.eigen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.solve.basis.OscillatorBasis;

class WideCosineTest {
    private static final double HERTZ = 5e9;

    private static ComplexMatrix wave(int levels, double slope, double angle, boolean sine) {
        return new OscillatorBasis(levels, 1).wave(slope * Math.cos(angle), slope * Math.sin(angle), sine);
    }

    private static WideCosine cosine(double hertz, double phase, int levels, double[] slopes, double[] angles) {
        Displacement[] factors = new Displacement[slopes.length];
        Arrays.setAll(
                factors,
                k -> new Displacement(
                        new SiteOperator(wave(levels, slopes[k], angles[k], false)),
                        new SiteOperator(wave(levels, slopes[k], angles[k], true))));
        return new WideCosine(hertz, phase, IntStream.range(0, slopes.length).toArray(), factors);
    }

    private static Eigenstates solve(ModelSites sites, int levels, double tolerance, WideCosine... cosines) {
        ProductHamiltonian hamiltonian =
                new ProductHamiltonian(sites.hamiltonian().energies(), List.of(cosines));
        WantedLevels wanted = new WantedLevels(levels, Double.POSITIVE_INFINITY, tolerance);
        return SelectedBasis.solve(
                hamiltonian, hamiltonian.lowestStates(3 * levels + 8, 0, 0), true, wanted, ModelSites.ample());
    }

    /**
     * Each φ is turned from the position towards the momentum by an angle, which differs by a step from site to site.
     */
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, true",
        "0.7, 0, 0, true",
        "0, 90, 0, true",
        "0.7, 90, 0, false",
        "0, 0, 90, false",
        "2, 10, 25, false"
    })
    void itHasTheLevelsOfItsSumOfHermitianProducts(double phase, double degrees, double step, boolean real) {
        double[] slopes = {0.9, -0.3, 0.5, 0.1};
        double[] angles = IntStream.range(0, 4)
                .mapToDouble(k -> Math.toRadians(degrees + k * step))
                .toArray();
        double[] frequencies = {4e9, 5e9, 7e9, 8e9};
        ModelSites split = new ModelSites(3, -2e8, frequencies);
        for (int subset = 0; subset < 16; subset++) {
            ComplexMatrix[] factors = new ComplexMatrix[4];
            for (int k = 0; k < 4; k++) {
                factors[k] = wave(3, slopes[k], angles[k], (subset >> k & 1) == 1);
            }
            split.add(-3e9 * Math.cos(phase + Integer.bitCount(subset) * Math.PI / 2), new int[] {0, 1, 2, 3}, factors);
        }
        double[] expected = split.dense().lowest(5);
        WideCosine whole = cosine(-3e9, phase, 3, slopes, angles);

        assertThat(whole.isReal()).isEqualTo(real);
        for (double tolerance : new double[] {1e6, 10}) {
            Eigenstates found = solve(split, 5, tolerance, whole);
            for (int k = 0; k < 5; k++) {
                assertThat(found.error(k)).isLessThan(tolerance);
                assertThat(found.energy(k)).isCloseTo(expected[k], within(found.error(k)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"12, 0.1, 0.4, 1e3", "30, 0.04, 0, 1e4"})
    void overEqualOscillatorsItActsOnOneModeOfThemAll(int count, double slope, double phase, double tolerance) {
        double[] slopes = DoubleStream.generate(() -> slope).limit(count).toArray();
        double[] frequencies = DoubleStream.generate(() -> HERTZ).limit(count).toArray();
        ModelSites collective = new ModelSites(30, 0, HERTZ)
                .add(-2e9 * Math.cos(phase), new int[] {0}, wave(30, slope * Math.sqrt(count), 0, false))
                .add(2e9 * Math.sin(phase), new int[] {0}, wave(30, slope * Math.sqrt(count), 0, true));

        Eigenstates found = solve(
                new ModelSites(12, 0, frequencies), 1, tolerance, cosine(-2e9, phase, 12, slopes, new double[count]));

        assertThat(found.error(0)).isLessThan(tolerance);
        assertThat(found.energy(0)).isCloseTo(collective.dense().energy(0), within(found.error(0)));
    }

    @Test
    void twoCosinesWhoseOddPartsCancelLeaveEachParityASectorOfItsOwn() {
        List<WideCosine> terms = List.of(
                cosine(1e9, 0, 2, new double[] {0.5, 0.4, 0.3, 0.2}, new double[4]),
                cosine(1e9, 0, 2, new double[] {0.5, 0.4, 0.3, -0.2}, new double[4]));
        ProductStates states = new ProductStates(4, 0);
        new ModelSites(2, 0, 1, 1, 1, 1)
                .hamiltonian()
                .lowestStates(16, 0, 0)
                .forEach(state -> states.add(ProductStates.keyOf(state), state));

        SparseHermitian matrix = new ProjectedOperator(terms, states, false, 1).extend(state -> 0, ModelSites.ample());

        assertThat(matrix.sectors()).hasSize(4);
    }
}
