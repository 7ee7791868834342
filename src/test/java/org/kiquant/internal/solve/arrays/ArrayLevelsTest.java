package org.kiquant.internal.solve.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kiquant.Diagnostic;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;
import org.kiquant.internal.quantize.lagrangian.Lagrangian;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.Setting;
import org.kiquant.internal.solve.chip.ChipOptions;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.modes.NormalModes;
import org.kiquant.internal.study.Request;
import org.kiquant.testing.Sketch;

/** The levels of circuits with long arrays, against test-fixtures/arrays/reference.py. */
class ArrayLevelsTest {
    private static final String SMALL = "JJ1 JJ 4GHz a GND | Cj=15.5fF";

    static List<String> references() throws IOException {
        return Files.readAllLines(Path.of("test-fixtures/arrays/levels.tsv")).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
    }

    private static Model model(Sketch sketch, int levels) {
        return sketch.model(Request.of().with(Setting.LEVELS, levels));
    }

    private static double[] levels(Sketch sketch) {
        return model(sketch, 3).exact().orElseThrow().spectrum().levelsHz();
    }

    private static List<String> codes(Model model) {
        return model.diagnostics().stream().map(Diagnostic::code).toList();
    }

    @ParameterizedTest
    @MethodSource("references")
    void eachLevelIsWithinItsErrorOfTheWholeFockSpace(String line) {
        String[] columns = line.split("\t", -1);
        List<Estimate> levels =
                model(Fluxonium.of(columns), 4).figures().orElseThrow().levels();

        assertThat(levels).hasSizeGreaterThan(1);
        for (int k = 1; k < levels.size(); k++) {
            double exact = 1e9 * Double.parseDouble(columns[7].split(" ", -1)[k - 1]);
            assertThat(levels.get(k).value())
                    .isCloseTo(exact, within(levels.get(k).error()));
            assertThat(levels.get(k).method()).isEqualTo(Estimate.Method.APPROXIMATE);
        }
        if (Integer.parseInt(columns[0]) >= 12) {
            assertThat(levels.get(1).value())
                    .isCloseTo(1e9 * Double.parseDouble(columns[7].split(" ", -1)[0]), within(1e5));
        }
    }

    @Test
    void thePartTheDrawnJunctionsAndSquidsOfTheSameEnergyHaveOneSpectrum() {
        double[] part = levels(Sketch.of(SMALL, "JA1 JJArray 48GHz GND a | Count=12 | Cj=22fF | Cg=0.1fF | Flux=-1.3"));
        List<String> squids = new ArrayList<>(List.of(SMALL + " | Flux=-0.3"));
        for (int k = 0; k < 12; k++) {
            String ends = (k == 0 ? "a" : "n" + k) + " " + (k == 11 ? "GND" : "n" + (k + 1));
            squids.add("SQ" + (k + 1) + " SQUID 96GHz " + ends + " | Cj=22fF | Flux=1/3");
            squids.add("C" + (k + 1) + " C 0.1fF " + (k == 0 ? "x y" : "n" + k + " GND"));
        }

        assertThat(levels(Fluxonium.of("12 48 22 0.1 4 15.5 0.3".split(" ", -1))))
                .containsExactly(part, within(2e3));
        assertThat(levels(Sketch.of(squids.toArray(String[]::new)))).containsExactly(part, within(2e3));
    }

    @Test
    void anArrayInTwoPiecesAroundATapHasTheLevelsOfTheWhole() {
        Model whole = model(Sketch.of(SMALL, "JA1 JJArray 100GHz a GND | Count=43 | Cj=40fF | Flux=0.4"), 3);
        Model tapped = model(
                Sketch.of(
                        SMALL,
                        "JA1 JJArray 100GHz a t | Count=40 | Cj=40fF | Flux=0.4",
                        "JA2 JJArray 100GHz t GND | Count=3 | Cj=40fF",
                        "NG1 OffsetCharge 0 t"),
                3);

        assertThat(tapped.arrays().orElseThrow().arrays()).hasSize(2);
        Figures.Qubit qubit = tapped.figures().orElseThrow().qubits().get(0);
        Estimate exact = whole.figures().orElseThrow().qubits().get(0).f01().orElseThrow();
        assertThat(qubit.f01().orElseThrow().value())
                .isCloseTo(
                        exact.value(),
                        within(exact.error() + qubit.f01().orElseThrow().error()));
        assertThat(qubit.f01().orElseThrow().error()).isLessThan(1e6);
        assertThat(qubit.name()).isEqualTo("JJ1");
        assertThat(qubit.references()).containsExactlyInAnyOrder("JJ1", "JA1", "JA2");
    }

    @Test
    void levelsAmongTheArraysModesAreLeftOutWithAWarning() {
        Model model = model(Sketch.of(SMALL, "JA1 JJArray 48GHz a GND | Count=43 | Cj=22fF"), 20);
        double plasmaHz = Math.sqrt(8 * 48e9 * 19.37e9 / 22);

        assertThat(model.exact().orElseThrow().spectrum().levelsHz()).hasSizeBetween(4, 19);
        assertThat(Arrays.stream(model.exact().orElseThrow().spectrum().levelsHz()))
                .allMatch(hertz -> hertz < plasmaHz);
        assertThat(codes(model)).contains("array-range");
    }

    @Test
    void junctionsThatAreTooSmallAreWarnedOfAndNotLumped() {
        Model small = model(Sketch.of(SMALL, "JA1 JJArray 20GHz a GND | Count=20 | Cj=5fF"), 3);
        Model slipping = model(Sketch.of(SMALL, "JA1 JJArray 20GHz a GND | Count=20 | Cj=12fF | Flux=0.5"), 3);
        slipping.figures();

        assertThat(small.arrays()).isEmpty();
        assertThat(codes(small)).contains("small-array-junctions");
        assertThat(slipping.diagnostics())
                .anyMatch(each -> each.code().equals("array-model") && each.severity() == Diagnostic.Severity.WARNING);
    }

    @Test
    void aLoopWithoutASmallJunctionTakesTheNearestNumberOfFluxQuanta() {
        String array = "JA1 JJArray 100GHz a GND | Count=10 | Cj=40fF";
        Model far = model(Sketch.of(array, "C1 C 200fF a GND", "L1 L 5nH a GND | Flux=3.2"), 3);

        assertThat(far.exact().orElseThrow().spectrum().levelsHz())
                .containsExactly(
                        levels(Sketch.of(array + " | Flux=-0.2", "C1 C 200fF a GND", "L1 L 5nH a GND")), within(2e3));
        assertThat(codes(far)).contains("one-fluxoid");
    }

    /**
     * With ten thousand times the usual energies and capacitances there is next to no zero-point motion, so the lumped
     * circuit has the low modes of the drawn one. Two uneven arrays lie side by side, and a resonator sits on an
     * island.
     */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void withoutZeroPointMotionTheLowModesAreThoseOfTheDrawnCircuit(int seed) {
        Random random = new Random(seed);
        DoubleFunction<String> farads = femto -> 1e4 * femto * (0.8 + 0.4 * random.nextDouble()) + "fF";
        List<String> lines = new ArrayList<>(List.of(
                "L1 L 3pH a0 " + (seed % 2 == 0 ? "b0" : "GND"),
                "C1 C " + farads.apply(30) + " a0 b0",
                "C2 C " + farads.apply(10) + " b0 GND",
                "C3 C " + farads.apply(1) + " a" + (2 + random.nextInt(20)) + " r",
                "C4 C " + farads.apply(300) + " r GND",
                "L2 L 0.2pH r GND",
                "L3 L 0.1pH a30 b30"));
        double ground = 0.02 * Math.pow(2, seed / 2.0);
        for (int k = 0; k < 60; k++) {
            String side = k < 30 ? "a" : "b";
            String island = side + (k % 30 + 1);
            lines.add("JJ" + (k + 1) + " JJ " + 1e3 * (0.9 + 0.2 * random.nextDouble()) + "THz " + side + k % 30 + " "
                    + island + " | Cj=" + farads.apply(30));
            lines.add("C" + (k + 10) + " C " + farads.apply(ground) + " " + island + " GND");
            lines.add("C" + (k + 100) + " C " + farads.apply(ground / 4) + " a" + (k % 30 + 1) + " b" + (k % 30 + 1));
        }
        Model model = model(Sketch.of(lines.toArray(String[]::new)), 6);
        LumpedCircuit lumped = model.arrays().orElseThrow();
        List<Figures> both = Stream.of(lumped.circuit(), lumped.doubted())
                .map(circuit -> NormalModes.of(Hamiltonian.of(Lagrangian.of(circuit, Variable.FLUX)))
                        .frequenciesHz())
                .map(modes -> DoubleStream.concat(DoubleStream.of(0), Arrays.stream(modes))
                        .mapToObj(hertz -> new Estimate(hertz, 0, false, true))
                        .toList())
                .map(levels -> new Figures(levels, List.of(), List.of(), List.of()))
                .toList();
        List<Estimate> levels = new ArrayFigures(lumped)
                .widened(both.get(0), both, new Findings())
                .levels();
        double[] low = Arrays.stream(model.modes().frequenciesHz())
                .filter(hertz -> hertz < 0.9 * lumped.rangeHz())
                .toArray();

        assertThat(low).hasSizeGreaterThan(1);
        for (int m = 0; m < low.length; m++) {

            assertThat(levels.get(m + 1).value())
                    .isCloseTo(low[m], within(levels.get(m + 1).error()));
        }
        assertThat(levels.get(1).error()).isLessThan(0.01 * low[0]);
    }

    @Test
    void aZeroPiQubitOnLongArraysHasTheLevelsOfItsInductors() {
        List<String> rest =
                List.of("JJ1 JJ 6GHz a b | Cj=4fF", "JJ2 JJ 6GHz c d | Cj=4fF", "C1 C 100fF a c", "C2 C 100fF b d");
        Function<List<String>, Model> with = more ->
                model(Sketch.of(Stream.concat(rest.stream(), more.stream()).toArray(String[]::new)), 4);
        String array = " | Count=40 | Cj=400fF";
        Model arrays =
                with.apply(List.of("JA1 JJArray 200GHz b c" + array, "JA2 JJArray 200GHz d a" + array + " | Flux=0.1"));
        // Each junction is softened by exp(−σ²/2), with σ² = (1 − 1/N)·√(2E_C/E_J).
        double henries = 40 * 163.4615e-9 / 200 * Math.exp(0.975 * Math.sqrt(2 * 19.37023 / 400 / 200) / 2);
        Model inductors = with.apply(List.of(
                "L1 L " + henries + "H b c", "L2 L " + henries + "H d a | Flux=0.1", "C3 C 10fF b c", "C4 C 10fF d a"));

        assertThat(arrays.exact().orElseThrow().spectrum().levelsHz())
                .containsExactly(inductors.exact().orElseThrow().spectrum().levelsHz(), within(1e6));
        assertThat(arrays.figures().orElseThrow().qubits())
                .extracting(Figures.Qubit::name)
                .containsExactly("JJ1+JJ2");
    }

    @Test
    void aChipOfFluxoniumsHasTheFiguresOfItsWholeSpectrum() {
        List<String> lines = new ArrayList<>(List.of("C9 C 0.8fF q1 q2"));
        for (int k = 1; k <= 2; k++) {
            lines.add("JJ" + k + " JJ " + (3.6 + 0.4 * k) + "GHz q" + k + " GND | Cj=18fF");
            lines.add("JA" + k + " JJArray 60GHz q" + k + " GND | Count=50 | Cj=25fF | Cg=40aF | Flux=0.5");
        }
        Sketch sketch = Sketch.of(lines.toArray(String[]::new));
        Figures whole = model(sketch, 8).figures().orElseThrow();
        Figures chip = sketch.chip(ChipOptions.PLAIN).figures();

        assertThat(chip.resonators()).isEmpty();
        assertThat(chip.qubits())
                .extracting(Figures.Qubit::references)
                .containsExactly(List.of("JJ1", "JA1"), List.of("JJ2", "JA2"));
        List<Estimate> own = List.of(
                chip.qubits().get(1).f01().orElseThrow(),
                chip.pairs().get(0).shift().orElseThrow());
        List<Estimate> exact = List.of(
                whole.qubits().get(1).f01().orElseThrow(),
                whole.pairs().get(0).shift().orElseThrow());
        for (int k = 0; k < own.size(); k++) {
            assertThat(own.get(k).value())
                    .isCloseTo(exact.get(k).value(), within(own.get(k).error()));
            assertThat(own.get(k).error()).isGreaterThan(exact.get(k).error() / 2 - 5e3);
        }
    }
}
