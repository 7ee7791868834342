package org.kiquant.internal.study.quantities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kiquant.Analysis;
import org.kiquant.Diagnostic;
import org.kiquant.Figure;
import org.kiquant.KiQuant;
import org.kiquant.Levels;
import org.kiquant.Sweep;
import org.kiquant.testing.Run;
import org.kiquant.testing.Sketch;

/** A figure that is asked for by name is found, or refused with the names that there are. */
class QuantitiesTest {
    private static final Sketch READOUT =
            Sketch.of("JJ1 JJ 15GHz q GND | Cj=85fF", "C1 C 7fF q r", "C2 C 350fF r GND", "L1 L 1.4nH r GND");

    @TempDir
    Path folder;

    private KiQuant showing(Sketch sketch, String... names) throws IOException {
        KiQuant circuit = KiQuant.read(sketch.writeTo(folder.resolve("circuit.xml")));
        for (String name : names) {
            circuit = circuit.show(name);
        }
        return circuit;
    }

    /** The energy of the level with a label, from a long list of levels. */
    private static double levelOf(Levels levels, int... label) {
        return IntStream.range(0, levels.energiesHz().length)
                .filter(k -> Arrays.equals(levels.label(k), label))
                .mapToDouble(k -> levels.energiesHz()[k])
                .findFirst()
                .orElseThrow();
    }

    @Test
    void eachIsItsSumOfLevelsWhicheverPartNamesTheResonator() throws IOException {
        Levels levels = showing(READOUT).levels(10).analyze().levels().orElseThrow();
        double qubit = levelOf(levels, 1, 0);
        double resonator = levelOf(levels, 0, 1);
        Map<String, Double> expected = Map.of(
                "f01(JJ1)",
                qubit,
                "anharmonicity(JJ1)",
                levelOf(levels, 2, 0) - 2 * qubit,
                "frequency(L1)",
                resonator,
                "Frequency( C2 )",
                resonator,
                "shift(JJ1, C2)",
                levelOf(levels, 1, 1) - qubit - resonator,
                "level(7)",
                levels.energiesHz()[7]);

        Map<String, Figure> shown = showing(READOUT, expected.keySet().toArray(String[]::new))
                .analyze()
                .quantities();

        assertThat(shown).containsOnlyKeys(expected.keySet());
        expected.forEach(
                (name, hertz) -> assertThat(shown.get(name).value()).as(name).isCloseTo(hertz, within(2e3)));
    }

    @Test
    void theLevelsGrowUntilTheyReachAResonatorFarAboveAFluxonium() throws IOException {
        Sketch heavy = Sketch.of(
                "JJ1 JJ 3GHz q GND | Cj=40fF | Flux=0.43",
                "L2 L 900nH q GND",
                "C1 C 2fF q r",
                "C2 C 250fF r GND",
                "L1 L 0.5nH r GND");
        Levels levels = showing(heavy).levels(40).analyze().levels().orElseThrow();
        double shift = levelOf(levels, 1, 1) - levelOf(levels, 1, 0) - levelOf(levels, 0, 1);

        Analysis analysis = showing(heavy, "shift(JJ1,L1)").levels(3).analyze();

        assertThat(levelOf(levels, 1, 1)).isGreaterThan(levels.energiesHz()[15]);
        assertThat(analysis.quantities().get("shift(JJ1,L1)").value()).isCloseTo(shift, within(2e3));
        assertThat(analysis.toJson()).contains("\"method\": \"exact\"");
        assertThat(analysis.levels().orElseThrow().energiesHz()).hasSize(3);
    }

    @Test
    void aLinearCircuitHasItsModesAndNeedsNoLevels() throws IOException {
        Analysis tank = showing(Sketch.of("C1 C 100fF a GND", "L1 L 10nH a GND"), "mode(1)", "frequency(C1)")
                .analyze();

        assertThat(tank.levels()).isEmpty();
        assertThat(tank.quantities().values())
                .hasSize(2)
                .allSatisfy(figure -> assertThat(figure.value())
                        .isCloseTo(1 / (2 * Math.PI * Math.sqrt(1e-21)), within(figure.error())));
    }

    /** κ = ω²C_κ²Z₀/C to leading order in ωC_κZ₀, and the far qubit takes a negligible share of the mode. */
    @ParameterizedTest
    @ValueSource(strings = {"C3 C 1fF q GND", "JJ1 JJ 10GHz q GND | Cj=90fF"})
    void aLinewidthIsThatOfThePortsCapacitor(String neighbour) throws IOException {
        Sketch readout = Sketch.of(
                neighbour,
                "C1 C 0.1fF q r",
                "C2 C 394.9fF r GND",
                "L1 L 1.25nH r GND",
                "C4 C 5fF r p",
                "P1 Port 50 p GND");
        double kappa = 25e-30 * 50 / (1.25e-9 * 400e-15 * 400e-15);

        assertThat(showing(readout, "linewidth(C4)")
                        .analyze()
                        .quantities()
                        .get("linewidth(C4)")
                        .value())
                .isCloseTo(kappa / (2 * Math.PI), withinPercentage(0.1));
    }

    /** A shorted line of 36 ps resonates at 1/4τ, and a small capacitor at its open end adds Z₀C to τ. */
    @ParameterizedTest
    @ValueSource(ints = {0, 8})
    void aLineStandsForItsLowestMode(int levels) {
        Map<String, Figure> shown = KiQuant.read(Path.of("test-fixtures/examples/quarter-wave/quarter-wave.xml"))
                .upTo("25GHz")
                .levels(levels)
                .show("frequency(TL1)")
                .show("shift(JJ1,C3)")
                .analyze()
                .quantities();

        assertThat(shown.get("frequency(TL1)").value())
                .isCloseTo(1 / (4 * (36e-12 + 50 * 11e-15)), withinPercentage(0.2));
        assertThat(shown.get("shift(JJ1,C3)").value()).isBetween(-5e6, -5e5);
    }

    @Test
    void aLargeCircuitIsLeftToTheChipsSolver() throws IOException {
        List<String> chain = new ArrayList<>();
        for (int k = 1; k <= 12; k++) {
            chain.add("JJ%d JJ %dGHz q%d GND | Cj=80fF".formatted(k, 12 + k, k));
            chain.add("C%d C %s q%d q%d".formatted(k, k == 1 ? "0.3fF" : "0.001fF", k, k % 12 + 1));
        }
        Sketch pair =
                Sketch.of(chain.get(0), chain.get(1), chain.get(2), "C2 C 0.001fF q2 GND", "C12 C 0.001fF q1 GND");
        double alone = showing(pair, "zz(JJ1,JJ2)")
                .analyze()
                .quantities()
                .get("zz(JJ1,JJ2)")
                .value();

        Analysis ring = showing(Sketch.of(chain.toArray(String[]::new)), "zz(JJ2,JJ1)", "zz(JJ1,JJ6)")
                .analyze();

        assertThat(ring.levels()).isEmpty();
        assertThat(ring.quantities()).containsOnlyKeys("zz(JJ2,JJ1)");
        assertThat(ring.quantities().get("zz(JJ2,JJ1)").value()).isCloseTo(alone, withinPercentage(2));
        assertThat(ring.diagnostics())
                .anyMatch(each -> each.severity() == Diagnostic.Severity.WARNING
                        && each.message().startsWith("zz(JJ1,JJ6) is not given"));
    }

    @Test
    void aChipOfAnySizeGetsItsQuantitiesAlone() throws IOException {
        List<String> cells = new ArrayList<>();
        for (int k = 1; k <= 201; k++) {
            for (String line : List.of(
                    "JJ# JJ 15GHz q# GND | Cj=85fF", "CG# C 7fF q# r#", "CR# C 350fF r# GND", "LR# L 1.4nH r# GND")) {
                cells.add(line.replace("#", String.valueOf(k)));
            }
        }
        Figure alone = showing(READOUT, "shift(JJ1,L1)").analyze().quantities().get("shift(JJ1,L1)");
        Path chip = Sketch.of(cells.toArray(String[]::new)).writeTo(folder.resolve("chip.xml"));

        JsonObject result = Run.of(
                        "analyze", chip, "--show", "shift(JJ77,CR77)", "--json", "-", "--out", folder.resolve("out"))
                .json();

        assertThat(result.keySet()).containsExactly("schema", "quantities", "diagnostics");
        assertThat(result.getAsJsonObject("quantities")
                        .getAsJsonObject("shift(JJ77,CR77)")
                        .get("value")
                        .getAsDouble())
                .isCloseTo(alone.value(), withinPercentage(2));
        assertThat(Run.of("analyze", chip, "--show", "frequency(CG7)").err()).contains("no part of a resonator", "LR1");
    }

    @Test
    void aSweepHasThemAtEachPointAndWarnsWhereTheyAreMixed() throws IOException {
        Path file = READOUT.writeTo(folder.resolve("readout.xml"));
        Sweep sweep = showing(READOUT, "f01(JJ1)").levels(0).sweep("JJ1", new double[] {15e9, 32e9});
        Run run = Run.of("sweep", file, "--vary", "JJ1=15GHz:32GHz:2", "--show", "f01(JJ1)", "--json", "-");

        assertThat(sweep.quantities(0).get("f01(JJ1)").value())
                .isCloseTo(READOUT.levels(2).spectrum().levelsHz()[1], within(1e3));
        assertThat(sweep.quantities(1).get("f01(JJ1)").mixed()).isTrue();
        assertThat(sweep.toString()).contains("f01(JJ1) (GHz)", "mixed");
        assertThat(sweep.toCsv()).startsWith("JJ1,f01(JJ1),f01(JJ1)_error");
        assertThat(run.out()).contains("\"f01(JJ1)\": {", "mixed-levels");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t3(JJ1)        | There are f01(Q), anharmonicity(Q)
            zz(JJ1)        | must have the form zz(Q,Q)
            f01(C2)        | Name one of JJ1
            zz(JJ1,JJ1)    | belong to the same qubit
            frequency(C1)  | belongs to a qubit, which has an f01. The parts of resonators are C2, L1
            shift(JJ1,L7)  | 'L7' is no part of the circuit
            mode(3)        | from 1 to 2
            level(-1)      | from 0 to 499
            """)
    void anUnsuitableNameIsRefusedWithWhatThereIs(String name, String advice) throws IOException {
        Run run = Run.of("analyze", READOUT.writeTo(folder.resolve("readout.xml")), "--show", name);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(name, advice);
    }

    @Test
    void aCouplingJunctionNamesNoQubit() {
        Run run = Run.of("analyze", "test-fixtures/cases/devices/gmon.xml", "--show", "f01(JJ3)");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("JJ3 belongs to no qubit", "The qubits are JJ1, JJ2");
    }

    @Test
    void aJunctionOfAnArrayNamesItsQubit() {
        Run run = Run.of("analyze", "test-fixtures/cases/devices/array-12.xml", "--show", "f01(JJ5)", "--json", "-");

        // The value and the tolerance of that case.
        assertThat(run.json()
                        .getAsJsonObject("quantities")
                        .getAsJsonObject("f01(JJ5)")
                        .get("value")
                        .getAsDouble())
                .isCloseTo(1.849206e9, within(3e6));
    }
}
