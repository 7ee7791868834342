package org.kiquant.internal.quantize.minimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kiquant.testing.Near.assertNear;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.output.reports.AnalysisReport;
import org.kiquant.testing.Si;
import org.kiquant.testing.Sketch;

class DeepestMinimumTest {
    private static double[] arguments(Sketch sketch) {
        return sketch.quantize().lossless().minimum().arguments();
    }

    @Test
    void aShuntedSquidWithHarmonicsSettlesWhereAFineScanDoes() {
        Random random = new Random(3);
        for (int trial = 0; trial < 60; trial++) {
            double first = 1 + 30 * random.nextDouble();
            double second = 1 + 30 * random.nextDouble();
            double harmonic = random.nextDouble() - 0.5;
            double inner = random.nextDouble();
            double outer = 6 * random.nextDouble() - 3;
            double nanohenries = 10 + 500 * random.nextDouble();
            double inductive = Si.inductiveHz(nanohenries * 1e-9) / 1e9;
            DoubleUnaryOperator energy = phase -> inductive * Math.pow(phase + 2 * Math.PI * outer, 2) / 2
                    - first * (Math.cos(phase) + harmonic * Math.cos(2 * phase))
                    - second * Math.cos(phase + 2 * Math.PI * inner);
            double best = IntStream.range(-30_000, 30_000)
                    .mapToDouble(k -> k * 1e-3)
                    .reduce((a, b) -> energy.applyAsDouble(b) < energy.applyAsDouble(a) ? b : a)
                    .orElseThrow();

            double found = arguments(Sketch.of(
                    "JJ1 JJ " + first + "GHz a GND | Cj=20fF | Harmonics=" + harmonic,
                    "JJ2 JJ " + second + "GHz a GND | Flux=" + inner,
                    "L1 L " + nanohenries + "nH a GND | Flux=" + outer))[0];
            assertThat(Math.IEEEremainder(found - best, 2 * Math.PI))
                    .as("trial %d", trial)
                    .isCloseTo(0, within(1e-3));
        }
    }

    @Test
    void aFrustratedLoopOfThreeJunctionsIsAsDeepAsAnyPointOfAGrid() {
        Random random = new Random(4);
        for (int trial = 0; trial < 30; trial++) {
            double[] energies = random.doubles(3, 20, 100).toArray();
            double flux = 0.4 + 0.2 * random.nextDouble();
            Sketch loop = Sketch.of(
                    "JJ1 JJ " + energies[0] + "GHz a GND | Cj=80fF",
                    "JJ2 JJ " + energies[1] + "GHz b GND | Cj=80fF",
                    "JJ3 JJ " + energies[2] + "GHz a b | Cj=80fF | Flux=" + flux);
            double least = Double.MAX_VALUE;
            for (double a = 0; a < 2 * Math.PI; a += 0.03) {
                for (double b = 0; b < 2 * Math.PI; b += 0.03) {
                    double[] cosines = {Math.cos(a), Math.cos(b), Math.cos(a - b + 2 * Math.PI * flux)};
                    least = Math.min(least, -Dense.dot(energies, cosines));
                }
            }

            double found = -Dense.dot(
                    energies, Arrays.stream(arguments(loop)).map(Math::cos).toArray());
            assertThat(found).as("trial %d", trial).isBetween(least - 0.1, least + 1e-9);
            assertThat(loop.warnings()).noneMatch(warning -> warning.startsWith("unproven"));
        }
    }

    @Test
    void aRingOfManyJunctionsSharesTheLeastFluxEqually() {
        String[] ring = IntStream.range(0, 30)
                .mapToObj(k -> "JJ%d JJ 60GHz n%d n%d | Cj=40fF | Flux=%s"
                        .formatted(k, k, (k + 1) % 30, k % 10 == 0 ? "0.9" : "0"))
                .toArray(String[]::new);
        double[] expected = new double[30];
        Arrays.fill(expected, 2 * Math.PI * -0.3 / 30);

        assertNear(arguments(Sketch.of(ring)), expected);
    }

    @Test
    void aFluxoniumAtHalfFluxLeavesTheMaximumAndWarnsOfItsTwoWells() {
        Sketch fluxonium = Sketch.of("JJ1 JJ 4GHz a GND | Cj=19fF | Flux=0.5", "L1 L 160nH a GND");
        double argument = Math.abs(arguments(fluxonium)[0]);

        assertThat(4e9 * Math.sin(argument)).isCloseTo(Si.inductiveHz(160e-9) * (Math.PI - argument), within(1.0));
        assertThat(argument).isLessThan(Math.PI / 2);
        assertThat(fluxonium.warnings()).contains("equal-minima JJ1");
    }

    @Test
    void incommensurateCosinesHaveNoPeriodAndAllButReachTheirTroughs() {
        Sketch geared = Sketch.of(
                "JJ1 JJ 15GHz a GND | Cj=70fF",
                "JJ2 JJ 15GHz b GND | Flux=0.3",
                "T1 Transformer_1x1 Belevitch b GND a GND | Turns=1.4142135623730951");

        assertThat(geared.quantize().hamiltonian().coordinates().get(0).periodic())
                .isFalse();
        assertThat(AnalysisReport.derivation(geared.quantize())).contains("quasiperiodic");
        assertNear(geared.frequencies(), new double[] {Math.sqrt(8 * 45e9 * Si.chargingHz(70e-15))}, 1e-5, 0);
    }

    @Test
    void aMinimumManyWellsAwayIsFound() {
        // Both cosines are at their troughs only where the first phase is 20π, modulo 40π.
        Sketch geared = Sketch.of(
                "JJ1 JJ 15GHz a GND | Cj=70fF",
                "JJ2 JJ 15GHz b GND | Flux=0.5",
                "T1 Transformer_1x1 Belevitch b GND a GND | Turns=1.05");

        assertNear(arguments(geared), new double[] {0, 0}, 0, 1e-9);
    }

    /** One current runs through the loop, so its states are the roots of one equation in the small junction's phase. */
    @Test
    void aFluxoniumWithAnUnevenArrayIsProvenToRestWhereAScanOfItsCurrentDoes() {
        Random random = new Random(5);
        for (int trial = 0; trial < 12; trial++) {
            double[] large = random.doubles(8 + 3 * trial, 40, 60).toArray();
            double small = 2 + 12 * random.nextDouble();
            double flux = trial % 2 == 0 ? 0.49 : random.nextDouble();
            Sketch loop = Sketch.of(IntStream.rangeClosed(0, large.length)
                    .mapToObj(k -> "JJ%d JJ %sGHz n%d n%d | Cj=20fF | Flux=%s"
                            .formatted(
                                    k,
                                    k < large.length ? large[k] : small,
                                    k,
                                    (k + 1) % (large.length + 1),
                                    k == 2 ? flux : 0))
                    .toArray(String[]::new));
            double least = Double.MAX_VALUE;
            double before = Double.NaN;
            for (double phase = -Math.PI; phase < Math.PI; phase += 2e-4) {
                double current = small * Math.sin(phase);
                double[] phases = Arrays.stream(large)
                        .map(energy -> Math.asin(current / energy))
                        .toArray();
                double turns = Math.floor((phase + Arrays.stream(phases).sum()) / (2 * Math.PI) - flux);
                if (Math.abs(turns - before) > 0) {
                    least = Math.min(
                            least,
                            -small * Math.cos(phase)
                                    - Dense.dot(
                                            large,
                                            Arrays.stream(phases).map(Math::cos).toArray()));
                }
                before = turns;
            }

            double[] cosines = Arrays.stream(arguments(loop)).map(Math::cos).toArray();
            assertThat(-Dense.dot(large, cosines) - small * cosines[large.length])
                    .isCloseTo(least, within(0.01));
            assertThat(loop.warnings()).noneMatch(warning -> warning.startsWith("unproven"));
        }
    }
}
