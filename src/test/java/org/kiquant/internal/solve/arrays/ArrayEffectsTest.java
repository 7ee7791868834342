package org.kiquant.internal.solve.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kiquant.Analysis;
import org.kiquant.JunctionArray;
import org.kiquant.KiQuant;
import org.kiquant.internal.solve.ExactLevels;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.Setting;
import org.kiquant.internal.solve.coherence.Channel;
import org.kiquant.internal.solve.coherence.Lifetimes;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.study.Request;
import org.kiquant.testing.Run;
import org.kiquant.testing.Sketch;

/** An array's modes, slips and losses, against test-fixtures/arrays/reference.py and closed forms. */
class ArrayEffectsTest {
    private static final String SMALL = "JJ1 JJ 4GHz a GND | Cj=15.5fF";
    private static final String ARRAY = "JA1 JJArray 400GHz a GND | Count=60 | Cj=400fF | Flux=0.45";

    private static Model model(Sketch sketch, int levels) {
        return sketch.model(Request.of().with(Setting.LEVELS, levels));
    }

    private static Lifetimes lifetimes(Sketch sketch) {
        return sketch.model(Request.of().with(Setting.LEVELS, 4).with(Setting.COHERENCE, true))
                .coherence()
                .orElseThrow()
                .qubits()
                .get(0);
    }

    /**
     * With every offset at 0 the slips add up, so that f01 moves by √(2N) times the width. The shifts are those that
     * slips() in reference.py prints. A rate is exponential in its action, and these arrays are the shortest.
     */
    @ParameterizedTest
    @CsvSource({"6 20 20 0 4 12 0.5, 2310683", "6 30 22 0 5 12 0.5, 79229", "8 15 20 0 3 10 0.5, 12767640"})
    void theSlipsMoveF01AsTheyDoInTheChargeBasis(String circuit, double shiftHz) {
        Model model = model(Fluxonium.of(circuit.split(" ", -1)), 2);
        ArrayEffects effects = model.arrayEffects().get(0);

        assertThat(effects.slipWidthHz().orElseThrow()
                        * Math.sqrt(2 * effects.array().count()))
                .isCloseTo(shiftHz, withinPercentage(50));
        assertThat(model.exact().orElseThrow().errorsHz()[1]).isGreaterThan(shiftHz);
    }

    @Test
    void aJunctionOfAnEndlessArraySlipsAtHalfOfItsChargeDispersion() {
        ExactLevels transmon = Sketch.of("JJ1 JJ 20GHz a GND | Cj=20fF")
                .levels(2, request -> request.with(Setting.CHARGE_DISPERSION, true));
        // The first level's band is wider than the ground level's by 4·√(8E_J/E_C)·(1 − 5s/8), and upside down.
        double s = Math.sqrt(2 * 19.37023 / 20 / 20);
        double ground = Math.abs(transmon.dispersions().get(0).shiftsHz()[1]) / (1 + 16 / s * (1 - 5 * s / 8));

        assertThat(PhaseSlips.amplitudeHz(20e9, 19.37023e9 / 20, 0)).isCloseTo(ground / 2, withinPercentage(10));
    }

    /** With its ends held, the modes of a chain are f_p·√(k²/(k² + Cg/Cj)), with k = 2·sin(πm/2N). */
    @Test
    void theModesHaveTheDispersionOfAChain() {
        Sketch chain = Sketch.of("JJ1 JJ 4GHz a GND | Cj=5pF", "JA1 JJArray 4THz a GND | Count=50 | Cj=1pF | Cg=1fF");
        List<ArrayEffects.Mode> modes = model(chain, 3).arrayEffects().get(0).modes();
        double chargingHz = 19.37023e6;

        assertThat(modes).hasSize(49);
        for (int m = 2; m <= 49; m++) {
            double squared = Math.pow(2 * Math.sin(Math.PI * m / 100), 2);
            double hertz = (Math.sqrt(8 * 4e12 * chargingHz) - chargingHz) * Math.sqrt(squared / (squared + 1e-3));
            assertThat(modes.get(m - 1).frequency().value()).isCloseTo(hertz, withinPercentage(0.01));
        }
    }

    @Test
    void aLongArrayOfLargeJunctionsHasTheRatesOfItsInductor() {
        Sketch array = Sketch.of(SMALL, ARRAY + " | CapacitiveQ=1e4");
        double henries = model(array, 2).arrays().orElseThrow().arrays().get(0).henries();
        Lifetimes own = lifetimes(array);
        Lifetimes inductor = lifetimes(Sketch.of(
                SMALL,
                "L1 L " + henries + "H a GND | Flux=0.45 | QuasiparticleDensity=3e-6",
                "C1 C 6.6667fF a GND | CapacitiveQ=1e4"));

        for (Channel channel : List.of(Channel.DIELECTRIC, Channel.QUASIPARTICLE, Channel.FLUX)) {
            assertThat(own.perSecond(channel))
                    .as(channel.key())
                    .isCloseTo(inductor.perSecond(channel), withinPercentage(1));
        }
        assertThat(own.perSecond(Channel.INDUCTIVE)).isZero();
    }

    @Test
    void theFluxNoiseOfEachSquidIsItsOwn() {
        Function<String, Sketch> squids = first -> Sketch.of(Stream.concat(
                        Stream.of(SMALL + " | Flux=0.3 | FluxNoise=0 | CriticalCurrentNoise=0"),
                        IntStream.range(0, 16)
                                .mapToObj(k -> "SQ" + (k + 1) + " SQUID "
                                        + (k == 0
                                                ? first
                                                : "100GHz n" + k + " " + (k == 15 ? "GND" : "n" + (k + 1))
                                                        + " | Flux=0.2")
                                        + " | Asymmetry=0.3 | Cj=60fF"))
                .toArray(String[]::new));
        ToDoubleFunction<String> f01 = first -> squids.apply(first)
                .model(Request.of().with(Setting.LEVELS, 2).with(Setting.TOLERANCE, 10.0))
                .exact()
                .orElseThrow()
                .spectrum()
                .levelsHz()[1];
        double slopeHz =
                (f01.applyAsDouble("100GHz a n1 | Flux=0.201") - f01.applyAsDouble("100GHz a n1 | Flux=0.199")) / 0.002;
        double spread = 1e-6 * Math.sqrt(-2 * Math.log(2 * Math.PI * 1e-5));

        assertThat(lifetimes(squids.apply("100GHz a n1 | Flux=0.2")).perSecond(Channel.FLUX))
                .isCloseTo(2 * Math.PI * Math.abs(slopeHz) * spread * Math.sqrt(16), withinPercentage(2));
    }

    @Test
    void theCriticalCurrentsNoiseIsThatOfTheWholeArrayOverTheRootOfItsLength() {
        ToDoubleFunction<String> f01 = energy -> model(Sketch.of(SMALL, ARRAY.replace("400GHz", energy)), 2)
                .exact()
                .orElseThrow()
                .spectrum()
                .levelsHz()[1];
        double slopeHz = (f01.applyAsDouble("404GHz") - f01.applyAsDouble("396GHz")) / 0.02;
        double spread = 1e-7 * Math.sqrt(-2 * Math.log(2 * Math.PI * 1e-5));

        assertThat(lifetimes(Sketch.of(SMALL + " | CriticalCurrentNoise=0", ARRAY))
                        .perSecond(Channel.CRITICAL_CURRENT))
                .isCloseTo(2 * Math.PI * Math.abs(slopeHz) * spread / Math.sqrt(60), withinPercentage(1));
    }

    @Test
    void theReportHasEachArrayButNotAHundredRowsOfModes(@TempDir Path folder) throws IOException {
        Path file = Fluxonium.of("40 48 22 0.04 4 15 0.45".split(" ", -1)).writeTo(folder.resolve("array.xml"));
        Analysis analysis = KiQuant.read(file).coherence().analyze();
        JsonObject json = Run.of("analyze", file, "--coherence", "--elements", "JJ9", "--json", "-")
                .json();
        JunctionArray array = analysis.arrays().get(0);
        JsonObject written = json.getAsJsonArray("arrays").get(0).getAsJsonObject();

        assertThat(array.name())
                .isEqualTo("JJ2..JJ41")
                .isEqualTo(written.get("name").getAsString());
        assertThat(array.qubit()).contains("JJ1");
        assertThat(array.dispersiveShiftsHz())
                .hasSize(39)
                .hasSameSizeAs(written.getAsJsonArray("modes").asList());
        assertThat(array.slipRatesHz()).hasSize(40);
        assertThat(array.quasiparticleT1Seconds().orElseThrow())
                .isGreaterThan(analysis.coherence().get(0).t1Seconds())
                .isLessThan(1e-4);
        assertThat(json.getAsJsonArray("modes")).hasSize(40);
        assertThat(analysis.toString()).contains("Own modes of JJ2..JJ41", "35 more modes");
        assertThat(analysis.toString().lines()).hasSizeLessThan(90);
        assertThat(analysis.diagnostics()).noneMatch(each -> each.code().equals("unproven-minimum"));
        assertThat(Run.of("analyze", file, "--elements", "C7", "--json", "-").blamed())
                .containsExactly("C7");
    }

    /** The levels of uneven([60] * 6, [90] * 6, 8, 14, 25, 0.5, 7, 16, 19) in reference.py, in MHz. */
    @Test
    void theModesAndTheirShiftsAreThoseOfTheWholeFockSpace() {
        double f01 = 992.37;
        double[] alone = {8815.25, 9501.97, 9681.94, 9747.66, 9775.35};
        double[] withQubit = {9656.23, 10391.39, 10586.79, 10658.70, 10689.86, 10704.51};
        List<ArrayEffects.Mode> modes = model(Fluxonium.of("6 60 90 8 14 25 0.5".split(" ", -1)), 2)
                .arrayEffects()
                .get(0)
                .modes();

        for (int m = 0; m < alone.length; m++) {
            Estimate shift = modes.get(m).shift().orElseThrow();
            double expected = alone[m] + f01 + shift.value() / 1e6;
            assertThat(Arrays.stream(withQubit)).anyMatch(level -> Math.abs(level - expected) < shift.error() / 1e6);
            assertThat(modes.get(m).frequency().value()).isCloseTo(1e6 * alone[m], withinPercentage(0.2));
        }
        // The qubit's fourth level lies among these, and mixes with all but the lowest and the highest.
        assertThat(modes.get(0).shift().orElseThrow().value())
                .isCloseTo(1e6 * (withQubit[0] - alone[0] - f01), withinPercentage(10));
        assertThat(modes.get(4).shift().orElseThrow().value())
                .isCloseTo(1e6 * (withQubit[5] - alone[4] - f01), withinPercentage(10));
    }
}
