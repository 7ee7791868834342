package org.kiquant.internal.solve.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.kiquant.testing.Near.assertNear;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kiquant.Diagnostic;
import org.kiquant.internal.solve.ExactLevels;
import org.kiquant.internal.solve.Setting;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.modes.NormalModes;
import org.kiquant.internal.solve.spectrum.Spectrum;
import org.kiquant.testing.PlainLevels;
import org.kiquant.testing.Si;
import org.kiquant.testing.Sketch;

class ReducedFrameTest {
    private static ReducedFrame reduced(Sketch sketch, double windowHz, double allowedHz) {
        NormalModes modes = sketch.quantize().lossless();
        return ReducedFrame.of(modes, new LocalFrame(modes).build(Map.of()), windowHz, allowedHz);
    }

    /** A small junction across two large ones, whose shunt has the given capacitance. */
    private static Sketch loop(double large, double small, double flux, double femtofarads) {
        return Sketch.of(
                "JJ1 JJ " + large + "GHz a GND | Cj=60fF",
                "JJ2 JJ " + large + "GHz b a | Cj=60fF",
                "JJ3 JJ " + small + "GHz b GND | Cj=" + femtofarads + "fF | Flux=" + flux);
    }

    /**
     * The same on a grid of the sum s and the difference d of the large junctions' phases, in which the kinetic energy
     * is diagonal and the potential is −2E·cos(s/2)·cos(d/2) − e·cos(s + 2π·flux).
     */
    private static double[] onGrid(double large, double small, double flux, double femtofarads, double reach) {
        int[] counts = {41, 17};
        double[] steps = {
            2 * reach / (counts[0] - 1), 0.42 * Math.pow(Si.chargingHz(30e-15) / (large * 0.5e9), 0.25) * 2.6
        };
        double[] charging = {Si.chargingHz((30 + femtofarads) * 1e-15), Si.chargingHz(30e-15)};
        DMatrixRMaj matrix = new DMatrixRMaj(counts[0] * counts[1], counts[0] * counts[1]);
        for (int k = 0; k < matrix.numRows; k++) {
            int[] at = {k / counts[1], k % counts[1]};
            double sum = (at[0] - counts[0] / 2) * steps[0];
            double difference = (at[1] - counts[1] / 2) * steps[1];
            matrix.set(
                    k,
                    k,
                    -2e9 * large * Math.cos(sum / 2) * Math.cos(difference / 2)
                            - 1e9 * small * Math.cos(sum + 2 * Math.PI * flux));
            for (int axis = 0; axis < 2; axis++) {
                for (int other = 0; other < counts[axis]; other++) {
                    int away = other - at[axis];
                    double sinc = away == 0 ? Math.PI * Math.PI / 3 : (away % 2 == 0 ? 2.0 : -2.0) / (away * away);
                    matrix.add(
                            k,
                            k + away * (axis == 0 ? counts[1] : 1),
                            4 * charging[axis] * sinc / (steps[axis] * steps[axis]));
                }
            }
        }
        return PlainLevels.aboveGround(PlainLevels.of(matrix), 4);
    }

    @ParameterizedTest
    @CsvSource({"60, 8, 0.3, 40, 3.2", "200, 115, 0.5, 60, 2.8", "2000, 700, 0.1, 900, 0.85"})
    void deepJunctionsInALoopAreUnrolledAndKeepTheirWells(
            double large, double small, double flux, double femtofarads, double reach) {
        Sketch sketch = loop(large, small, flux, femtofarads);
        ExactLevels exact = sketch.levels(4);

        assertThat(reduced(sketch, 1.5e10, 250).unrolled()).containsExactly("JJ1", "JJ2");
        assertThat(exact.spectrum().diagnostics()).isEmpty();
        assertNear(exact.spectrum().levelsHz(), onGrid(large, small, flux, femtofarads, reach), 0, 1.5e3);
        assertThat(exact.figures().qubits()).extracting(Figures.Qubit::name).containsExactly("JJ1+JJ2+JJ3");
    }

    @Test
    void junctionsThatSlipKeepTheirChargeStates() {
        assertThat(reduced(loop(8, 3, 0.5, 10), 1e10, 250).unrolled()).isEmpty();
    }

    @Test
    void anArrayOfFourIsUnrolledWithItsSlipsAsTheErrorAndAWarning() {
        Spectrum spectrum = Sketch.of(
                        "JJ1 JJ 40GHz a GND | Cj=22fF",
                        "JJ2 JJ 40GHz b a | Cj=22fF",
                        "JJ3 JJ 40GHz c b | Cj=22fF",
                        "JJ4 JJ 40GHz d c | Cj=22fF",
                        "JJ5 JJ 4GHz d GND | Cj=22fF | Flux=0.5")
                .levels(3)
                .spectrum();
        double charging = Si.chargingHz(22e-15);
        double oneJunction = PlainLevels.box(charging, 0.5, 40e9)[0] - PlainLevels.box(charging, 0, 40e9)[0];

        assertThat(spectrum.diagnostics()).extracting(Diagnostic::code).containsExactly("wide-bands");
        assertThat(spectrum.errorsHz()[1]).isBetween(oneJunction, 1e6);
    }

    /** Tanks from 40 GHz up, in series with a fluxonium's inductor or behind capacitors on a transmon. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void manyHighModesAreFoldedWithinTheStatedError(boolean wired) {
        List<String> lines = new ArrayList<>(
                wired
                        ? List.of("JJ1 JJ 5GHz n0 GND | Cj=0.05fF | Flux=0.4", "L9 L 80nH n6 GND", "C9 C 30fF n6 GND")
                        : List.of("JJ1 JJ 15GHz n0 GND | Cj=70fF"));
        for (int k = 1; k <= 6; k++) {
            String ends = wired ? "n" + (k - 1) + " n" + k : "n" + k + " GND";
            lines.add("L" + k + " L " + 0.04 / (k * k) + "nH " + ends);
            lines.add("C" + k + " C 300fF " + ends);
            if (!wired) {
                lines.add("C1" + k + " C 6fF n0 n" + k);
            }
        }
        Sketch sketch = Sketch.of(lines.toArray(String[]::new));
        Spectrum folded = sketch.levels(3, request -> request.withHertz(Setting.TOLERANCE, "20kHz"))
                .spectrum();
        Frame few = reduced(sketch, 1.1e10, 5e3).frame();

        CanonicalMapTest.assertSymplectic(few.transform());
        assertThat(reduced(sketch, 1.1e10, 5e3).errorHz().applyAsDouble(1.1e10)).isStrictlyBetween(0.0, 5e3);
        // With levels up to the tanks' own, none of them is high.
        assertThat(reduced(sketch, 1e11, 5e3).errorHz().applyAsDouble(1e10)).isZero();
        double[] tight = sketch.levels(3, request -> request.withHertz(Setting.TOLERANCE, "20Hz"))
                .spectrum()
                .levelsHz();
        for (int k = 1; k < 3; k++) {
            assertThat(folded.levelsHz()[k]).isCloseTo(tight[k], within(folded.errorsHz()[k]));
        }
    }

    /** A transmon, or a junction that all but cancels its inductor, with four tanks behind capacitors. */
    private static Sketch withTanks(double nanohenries, double femtofarads, String... qubit) {
        List<String> lines = new ArrayList<>(List.of(qubit));
        for (int k = 1; k <= 4; k++) {
            lines.add("L" + k + " L " + nanohenries / (k * k) + "nH n" + k + " GND");
            lines.add("C" + k + " C 300fF n" + k + " GND");
            lines.add("C1" + k + " C " + femtofarads + "fF a n" + k);
        }
        return Sketch.of(lines.toArray(String[]::new));
    }

    @Test
    void modesAmongAFlatWellsLevelsAreNotFolded() {
        double inductive = Si.inductiveHz(8e-9);
        Spectrum spectrum = withTanks(
                        2, 0.001, "JJ1 JJ " + 0.99 * inductive + "Hz a GND | Cj=70fF | Flux=0.5", "L9 L 8nH a GND")
                .levels(4)
                .spectrum();
        double[] alone = PlainLevels.aboveGround(
                PlainLevels.of(PlainLevels.onGrid(
                        Si.chargingHz(70.004e-15),
                        0.04,
                        phase -> inductive * (phase * phase / 2 + 0.99 * Math.cos(phase)))),
                3);
        double tank = 1 / (2 * Math.PI * Math.sqrt(2e-9 * 300.001e-15));

        assertThat(spectrum.diagnostics()).isEmpty();
        assertNear(spectrum.levelsHz(), new double[] {0, alone[1], alone[2], tank}, 0, 1e3);
    }

    /** The qubit's voltage drives each tank, whose inductor then takes C_c·V/(1 − f²/f_tank²). */
    @Test
    void aFoldedModesOwnPartsKeepTheirMatrixElements() {
        ExactLevels exact = withTanks(0.06, 0.3, "JJ1 JJ 15GHz a GND | Cj=70fF")
                .levels(
                        3,
                        request -> request.withHertz(Setting.TOLERANCE, "100kHz")
                                .withElements("JJ1")
                                .withElements("L4"));
        double f01 = exact.spectrum().levelsHz()[1];
        double volts =
                2 * Math.PI * f01 * Si.PHASE_FLUX * exact.elements().get(0).flux()[0][1];
        double detuning = 1 - Math.pow(2 * Math.PI * f01, 2) * 0.06e-9 / 16 * 300.3e-15;

        assertThat(exact.elements().get(2).charge()[0][1])
                .isCloseTo(0.3e-15 * volts / detuning / (2 * Si.E), withinPercentage(2));
    }
}
