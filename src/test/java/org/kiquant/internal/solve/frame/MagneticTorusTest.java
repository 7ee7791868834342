package org.kiquant.internal.solve.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kiquant.Diagnostic;
import org.kiquant.RefusedException;
import org.kiquant.internal.model.netlist.Part;
import org.kiquant.internal.solve.Setting;
import org.kiquant.internal.solve.operators.BranchElements;
import org.kiquant.internal.solve.spectrum.ChargeDispersion;
import org.kiquant.internal.solve.spectrum.Labels;
import org.kiquant.internal.solve.spectrum.Spectrum;
import org.kiquant.testing.Near;
import org.kiquant.testing.Si;
import org.kiquant.testing.Sketch;

class MagneticTorusTest {
    private static final double QUANTUM_OHMS = Si.H / (4 * Si.E * Si.E);

    /** What the grid of {@link LandauGrid} may miss for these shallow wells. */
    private static final double GRID_HZ = 50;

    private static final double[] NO_OFFSETS = {0, 0};

    private static Sketch pair(double quanta, String... more) {
        Stream<String> own = Stream.of(
                "JJ1 JJ 5GHz a GND | Cj=12fF",
                "JJ2 JJ 4GHz b GND | Cj=10fF",
                "G1 Gyrator " + QUANTUM_OHMS / quanta + " a GND b GND");
        return Sketch.of(Stream.concat(own, Stream.of(more)).toArray(String[]::new));
    }

    private static double potential(double first, double second) {
        return -5e9 * Math.cos(first) - 4e9 * Math.cos(second);
    }

    /** The pair's grid, with a capacitance between its islands. I₁ = V₂/R is a negative field. */
    private static LandauGrid grid(int p, int q, double between, double[] offsets, DoubleBinaryOperator potential) {
        double scale = 4 * Si.chargingHz(1e-15) / ((12 + between) * (10 + between) - between * between);
        double[] charging = {scale * (10 + between), scale * between, scale * (12 + between)};
        return new LandauGrid(-p / (double) q, q, charging, offsets, potential);
    }

    private static void assertLevels(Sketch sketch, double... expected) {
        Spectrum spectrum = sketch.levels(expected.length).spectrum();
        assertThat(spectrum.diagnostics()).extracting(Diagnostic::code).containsExactly("magnetic-torus");
        for (int k = 0; k < expected.length; k++) {
            assertThat(spectrum.levelsHz()[k])
                    .as("level %d", k)
                    .isCloseTo(expected[k], within(spectrum.errorsHz()[k] + GRID_HZ));
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1,0,0", "2,1,0,0", "3,1,0.2,0.35", "1,2,0,0", "3,2,0.1,0.3"})
    void theLevelsAreThoseOfAGridInLandausGauge(int p, int q, double first, double second) {
        Sketch sketch = pair(p / (double) q, "NG1 OffsetCharge " + first + " a", "NG2 OffsetCharge " + second + " b");

        assertLevels(
                sketch,
                grid(p, q, 0, new double[] {first, second}, MagneticTorusTest::potential)
                        .levels(6));
    }

    @Test
    void aFluxThroughNoLoopMovesTheMinimumAndTheTranslationsWithIt() {
        Sketch biased = Sketch.of(
                "JJ1 JJ 5GHz a GND | Cj=12fF | Flux=0.3",
                "JJ2 JJ 4GHz b GND | Cj=10fF | Flux=-0.15",
                "G1 Gyrator " + QUANTUM_OHMS + " a GND b GND");

        assertLevels(
                biased, grid(1, 1, 0, NO_OFFSETS, MagneticTorusTest::potential).levels(4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"JJ3", "JJ0"})
    void aThirdJunctionWithAFluxAndAHarmonicGivesTheSameLevelsWhateverItsName(String name) {
        DoubleBinaryOperator whole = (x, y) -> {
            double across = x - y + 2 * Math.PI * 0.2;
            return potential(x, y) - 2e9 * Math.cos(across) + 0.1e9 * Math.cos(2 * across);
        };
        double[] least = new double[2];
        for (int step = 0; step < 500; step++) {
            least[0] -=
                    (whole.applyAsDouble(least[0] + 1e-5, least[1]) - whole.applyAsDouble(least[0] - 1e-5, least[1]))
                            / 2e5;
            least[1] -=
                    (whole.applyAsDouble(least[0], least[1] + 1e-5) - whole.applyAsDouble(least[0], least[1] - 1e-5))
                            / 2e5;
        }
        LandauGrid grid =
                grid(1, 1, 3, new double[] {0.1, 0.3}, (x, y) -> whole.applyAsDouble(x + least[0], y + least[1]));
        List<Part> parts = new ArrayList<>(
                pair(1, "NG1 OffsetCharge 0.1 a", "NG2 OffsetCharge 0.3 b").parts());
        parts.add(
                name.equals("JJ0") ? 0 : parts.size(),
                Sketch.part(name + " JJ 2GHz a b | Cj=3fF | Flux=0.2 | Harmonics=-0.05"));

        assertLevels(new Sketch(parts), grid.levels(4));
    }

    @Test
    void itMattersNeitherWhichPartHasALoopsFluxNorWhichJunctionComesFirst() {
        String far = "JJ 4GHz a GND | Cj=10fF";
        String near = "JJ 2GHz c GND | Cj=4fF";

        Near.assertNear(loop(far, near, 0.3), loop(near, far + " | Flux=0.3", 0), 0, 2e3);
    }

    /** The levels of two junctions and an inductor in a loop, gyrated to a third junction. */
    private static double[] loop(String first, String second, double inductorsFlux) {
        return Sketch.of(
                        "JJ1 " + first,
                        "JJ2 " + second,
                        "L1 L 8nH c a | Flux=" + inductorsFlux,
                        "JJ3 JJ 4GHz b GND | Cj=10fF",
                        "NG1 OffsetCharge 0.2 b",
                        "G1 Gyrator " + QUANTUM_OHMS + " c GND b GND")
                .levels(3)
                .spectrum()
                .levelsHz();
    }

    @Test
    void phaseSlipsOnAGyratorHaveTheLevelsOfTheDualJunctions() {
        double ratio = QUANTUM_OHMS * QUANTUM_OHMS;
        Sketch dual = Sketch.of(
                "PS1 PhaseSlip 5GHz a GND | Ls=" + 12e-15 * ratio,
                "PS2 PhaseSlip 4GHz b GND | Ls=" + 10e-15 * ratio,
                "G1 Gyrator " + 2 * QUANTUM_OHMS + " a GND b GND");

        assertLevels(
                dual, grid(2, 1, 0, NO_OFFSETS, MagneticTorusTest::potential).levels(4));
    }

    // The next three circuits' levels are from such a grid with a third axis, by Lanczos's method in SciPy. Two sizes
    // of each grid agree to 1 Hz.

    @Test
    void threeIslandsOnACirculatorAreATorusAndACircle() {
        Sketch ring = Sketch.of(
                "JJ1 JJ 4GHz a GND | Cj=8fF",
                "JJ2 JJ 3.5GHz b GND | Cj=9fF",
                "JJ3 JJ 3GHz c GND | Cj=10fF",
                "NG1 OffsetCharge 0.1 a",
                "NG2 OffsetCharge 0.2 b",
                "CR1 Circulator3 " + QUANTUM_OHMS + " a GND b GND c GND");

        assertLevels(ring, 0, 5219779547.0, 5927349268.0, 7242731435.0);
    }

    @Test
    void aResonatorCouplesToATorus() {
        Sketch read = Sketch.of(
                "JJ1 JJ 10GHz a GND | Cj=19fF",
                "JJ2 JJ 9GHz b GND | Cj=20fF",
                "G1 Gyrator " + QUANTUM_OHMS / 2 + " a GND b GND",
                "C1 C 3fF a r",
                "C2 C 400fF r GND",
                "L1 L 1.2nH r GND");

        assertLevels(read, 0, 6328171955.0, 7238315063.0, 8651517747.0);
        assertThat(read.levels(4).labels().subsystems())
                .extracting(Labels.Subsystem::name)
                .containsExactly("JJ1+JJ2", "L1");
    }

    @Test
    void aTransmonCouplesToATorus() {
        assertLevels(
                pair(1, "C1 C 2fF a t", "JJ3 JJ 8GHz t GND | Cj=40fF"), 0, 4914520137.0, 6691939854.0, 7923714197.0);
    }

    @Test
    void aJunctionsPhaseElementsComeFromItsVoltage() {
        LandauGrid grid = grid(2, 1, 0, NO_OFFSETS, MagneticTorusTest::potential);
        double charge = grid.chargeElement(0, 1);
        List<BranchElements> elements = pair(2).levels(3, request -> request.with(Setting.ELEMENTS, List.of("JJ1")))
                .elements();
        Function<String, BranchElements> named = label -> elements.stream()
                .filter(each -> each.branch().label().equals(label))
                .findFirst()
                .orElseThrow();

        assertThat(named.apply("JJ1.Cj").charge()[0][1]).isCloseTo(charge, within(1e-4));
        assertThat(named.apply("JJ1").flux()[0][1])
                .isCloseTo(8 * Si.chargingHz(12e-15) * charge / grid.levels(2)[1], within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theChargeDispersionSpansHalfOfTheOffsetsPeriod(int q) {
        double[] plain = grid(1, q, 0, NO_OFFSETS, MagneticTorusTest::potential).levels(3);
        double[] moved = grid(1, q, 0, new double[] {0, 0.5 / q}, MagneticTorusTest::potential)
                .levels(3);
        List<ChargeDispersion> dispersions = pair(1.0 / q)
                .levels(3, request -> request.with(Setting.CHARGE_DISPERSION, true))
                .dispersions();

        assertThat(dispersions).extracting(ChargeDispersion::name).containsExactly("JJ1", "JJ2");
        assertThat(dispersions.get(1).shiftsHz()[2]).isCloseTo(moved[2] - plain[2], within(1e3));
    }

    @Test
    void aResistanceOfFewDigitsGivesBandsAndTheValueToType() {
        List<Diagnostic> said = pair(QUANTUM_OHMS / 6453).levels(3).spectrum().diagnostics();

        assertThat(said).extracting(Diagnostic::code).containsExactly("wide-bands");
        assertThat(said.get(0).message()).contains("At exactly 1 ", "6.45320186483kOhm");
        assertThat(pair(QUANTUM_OHMS / 6453.20186).levels(3).spectrum().partsOnTorus())
                .containsExactly("JJ1", "JJ2");
    }

    @Test
    void aWeaklyDampedResonatorLeavesTheTorusItsLevels() {
        String[] tank = {"C1 C 2fF a r", "C2 C 400fF r GND", "L1 L 1.2nH r GND"};
        double[] lossless = pair(1, tank).levels(3).spectrum().levelsHz();

        assertThat(pair(1, tank[0], tank[1], tank[2], "R1 R 10Meg r GND")
                        .levels(3)
                        .figures()
                        .levels()
                        .get(1)
                        .value())
                .isCloseTo(lossless[1], within(1e3));
    }

    @Test
    void lifetimesOnATorusAreRefused() {
        assertThatThrownBy(() -> pair(1).levels(3, request -> request.with(Setting.COHERENCE, true)))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("magnetic torus");
    }
}
