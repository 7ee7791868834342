package org.kiquant.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kiquant.Diagnostic;
import org.kiquant.internal.output.notation.Numbers;
import org.kiquant.internal.output.reports.AnalysisReport;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.testing.Sketch;

/** Every qubit, resonator and coupled pair has its figure once, or a reason in its place. */
class FiguresOrReasonsTest {
    private static final Sketch READOUT =
            Sketch.of("JJ1 JJ 15GHz q GND | Cj=85fF", "C1 C 7fF q r", "C2 C 350fF r GND", "L1 L 1.4nH r GND");

    private static Model analyze(Sketch sketch, OptionalInt levels, boolean dressed) {
        return sketch.quantize(request -> (levels.isPresent()
                        ? request.with(Setting.LEVELS, levels.getAsInt())
                        : request.without(Setting.LEVELS))
                .with(Setting.DRESSED, dressed));
    }

    /** The one pair's shift, against the same from levels enough to hold it. */
    private static void assertHasItsShift(Sketch sketch, OptionalInt levels, boolean dressed) {
        Figures figures = analyze(sketch, levels, dressed).figures().orElseThrow();
        double exact =
                sketch.levels(30).figures().pairs().get(0).shift().orElseThrow().value();

        assertThat(figures.missing()).isEmpty();
        assertThat(figures.pairs())
                .singleElement()
                .satisfies(pair -> assertThat(pair.shift().orElseThrow().value())
                        .isCloseTo(exact, within(pair.shift().orElseThrow().error() + 3e3)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aZzAboveTheUsualLevelsIsFoundAllTheSame(boolean dressed) {
        Sketch distant = Sketch.of("JJ1 JJ 8GHz a GND | Cj=100fF", "JJ2 JJ 30GHz b GND | Cj=60fF", "C1 C 2fF a b");

        assertHasItsShift(distant, OptionalInt.empty(), dressed);
        assertThat(analyze(distant, OptionalInt.empty(), dressed)
                        .figures()
                        .orElseThrow()
                        .pairs()
                        .get(0)
                        .shift()
                        .orElseThrow()
                        .value())
                .isCloseTo(666e3, withinPercentage(2));
    }

    @Test
    void aFluxoniumHasItsShiftAtTheUsualLevels() {
        assertHasItsShift(
                Sketch.of(
                        "JJ1 JJ 3GHz q GND | Cj=25fF | Flux=0.5",
                        "L2 L 300nH q GND",
                        "C1 C 2fF q r",
                        "C2 C 250fF r GND",
                        "L1 L 1.2nH r GND"),
                OptionalInt.empty(),
                false);
    }

    /** Its second level lies at 26 GHz, above ten of the resonator's. */
    @Test
    void aFluxQubitGetsAsManyLevelsAsItsFiguresNeed() {
        Sketch loop = Sketch.of(
                "JJ1 JJ 200GHz a GND | Cj=6fF",
                "JJ2 JJ 200GHz b GND | Cj=6fF",
                "JJ3 JJ 150GHz a b | Cj=4.5fF | Flux=0.5",
                "C1 C 0.1fF a GND");
        Sketch read = new Sketch(Stream.concat(
                        loop.parts().stream().limit(3),
                        Sketch.of("C1 C 0.1fF a r", "C2 C 900fF r GND", "L1 L 5nH r GND").parts().stream())
                .toList());
        double[] alone = loop.levels(3).spectrum().levelsHz();

        Model model = analyze(read, OptionalInt.empty(), false);

        assertThat(model.isDressed()).isFalse();
        assertThat(model.figures()
                        .orElseThrow()
                        .qubits()
                        .get(0)
                        .anharmonicity()
                        .orElseThrow()
                        .value())
                .isCloseTo(alone[2] - 2 * alone[1], withinPercentage(0.01));
    }

    @Test
    void tooFewLevelsGiveAReasonOrWithDressedTheFigure() {
        Model few = analyze(READOUT, OptionalInt.of(4), false);

        assertThat(AnalysisReport.text(few)).containsPattern("JJ1, L1 +dispersive +needs more levels");
        assertThat(few.diagnostics()).extracting(Diagnostic::code).contains("missing-figures");
        assertHasItsShift(READOUT, OptionalInt.of(4), true);
        assertThat(AnalysisReport.text(analyze(READOUT, OptionalInt.of(4), true)))
                .containsOnlyOnce("Qubits");
    }

    @Test
    void equalTransmonsHaveAZzThatIsNotMixed() {
        ExactLevels exact = Sketch.of("JJ1 JJ 15GHz a GND | Cj=80fF", "JJ2 JJ 15GHz b GND | Cj=80fF", "C1 C 0.2fF a b")
                .levels(6);
        double[] levels = exact.spectrum().levelsHz();
        Figures figures = exact.figures();
        double coupling = (levels[2] - levels[1]) / 2;

        assertThat(figures.missing()).isEmpty();
        assertThat(figures.pairs().get(0).shift().orElseThrow().mixed()).isFalse();
        // |11⟩ is pushed up by |20⟩ and |02⟩, each by 2g²/|α|, to leading order in the anharmonicity.
        assertThat(figures.pairs().get(0).shift().orElseThrow().value())
                .isCloseTo(4 * coupling * coupling / (levels[1] + levels[2] - levels[3]), withinPercentage(15));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void threeQubitsHaveTheirReadoutsShiftsAndTheirNeighboursZz(boolean dressed) {
        List<String> lines = new ArrayList<>(List.of("C8 C 0.3fF q1 q2", "C9 C 0.3fF q2 q3"));
        for (int k = 1; k <= 3; k++) {
            lines.addAll(List.of(
                    "JJ" + k + " JJ " + (12 + k) + "GHz q" + k + " GND | Cj=70fF",
                    "C" + k + " C 4fF q" + k + " r" + k,
                    "C1" + k + " C 3" + k + "0fF r" + k + " GND",
                    "L" + k + " L 1.5nH r" + k + " GND"));
        }
        Figures figures = analyze(Sketch.of(lines.toArray(String[]::new)), OptionalInt.empty(), dressed)
                .figures()
                .orElseThrow();

        assertThat(figures.missing()).isEmpty();
        assertThat(figures.resonators()).hasSize(3);
        assertThat(figures.pairs())
                .extracting(pair -> pair.names().get(0) + " " + pair.names().get(1))
                .doesNotHaveDuplicates()
                .contains("JJ1 JJ2", "JJ2 JJ3", "JJ1 L1", "JJ2 L2", "JJ3 L3");
    }

    @Test
    void noDigitIsPrintedBeyondItsError() {
        assertThat(Numbers.within(5.226726, 3e-4, 6)).isEqualTo("5.2267");
        assertThat(Numbers.within(5.226726, 0.0095, 6)).isEqualTo("5.23");
        assertThat(Numbers.within(5.226726, 1e-9, 6)).isEqualTo("5.226726");
        assertThat(Numbers.within(-283.4, 20, 3)).isEqualTo("-280");
        assertThat(Numbers.level(9.371881e9, 884e9, 6)).isEqualTo("unknown");
        assertThat(Entry.ifKnown(new Estimate(9.371881e9, 884e9, false, Estimate.Method.UNCONVERGED))
                        .estimate())
                .isEmpty();
    }

    @Test
    void aSearchThatCouldNotStartFromAllStatesSaysSo() {
        // Two strongly coupled flux qubits have more product states below their barriers than are ever taken.
        Sketch heavy = Sketch.of(
                "JJ1 JJ 85GHz b GND | Cj=3.5fF | Flux=0.5",
                "JJ2 JJ 120GHz a GND | Cj=5fF",
                "JJ3 JJ 120GHz b a | Cj=5fF",
                "JJ4 JJ 80GHz d GND | Cj=3.3fF | Flux=0.5",
                "JJ5 JJ 120GHz c GND | Cj=5fF",
                "JJ6 JJ 120GHz d c | Cj=5fF",
                "C1 C 30fF b d");
        Model result =
                heavy.quantize(request -> request.with(Setting.LEVELS, 6).withHertz(Setting.TOLERANCE, "100MHz"));

        assertThat(result.diagnostics())
                .anyMatch(each ->
                        each.code().equals("unconverged") && each.message().contains("starting states"));
        assertThat(AnalysisReport.text(result)).contains("Unconverged levels").doesNotContain("(exact)");
    }

    @Test
    void twinResonatorsAreNeverGivenOneLevelBetweenThem() {
        Sketch twins = Sketch.of(
                "JJ1 JJ 15GHz a GND | Cj=80fF",
                "C1 C 5fF a r",
                "C2 C 400fF r GND",
                "L1 L 1.3nH r GND",
                "C3 C 5fF a s",
                "C4 C 400fF s GND",
                "L2 L 1.3nH s GND");
        double[] levels = twins.levels(4).spectrum().levelsHz();
        List<Double> found = analyze(twins, OptionalInt.of(3), true).figures().orElseThrow().resonators().stream()
                .flatMap(each -> each.frequency().stream())
                .map(Estimate::value)
                .toList();

        assertThat(levels[3] - levels[2]).isGreaterThan(5e6);
        assertThat(found).filteredOn(hertz -> Math.abs(hertz - levels[2]) < 1e6).hasSize(1);
    }

    @Test
    void tooManyDegreesOfFreedomAreRefusedBeforeTheModesAreSought() {
        // The modes would be refused for the range of their values.
        List<String> lines = new ArrayList<>(List.of("L99 L 1e30 z GND", "C99 C 1e3 z GND"));
        IntStream.range(0, 300)
                .forEach(k ->
                        lines.addAll(List.of("L" + k + " L 1nH n" + k + " GND", "C" + k + " C 1pF n" + k + " GND")));
        Sketch many = Sketch.of(lines.toArray(String[]::new));

        assertThat(many.errors()).containsExactly("value-range");
        assertThatThrownBy(() -> many.levels(3)).hasMessageContaining("1 to 300 degrees of freedom");
    }
}
