package org.kiquant.internal.solve.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kiquant.Diagnostic;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.Setting;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;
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
}
