package org.kiquant.internal.solve.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kiquant.internal.solve.chip.ChipSites.laddersOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.ladders.CoupledLadders;
import org.kiquant.testing.RandomLattice;
import org.kiquant.testing.Sketch;
import org.kiquant.testing.SolvedChip;

/** The method of weakly anharmonic ladders, against the spectrum of the whole circuit and against the patches. */
class CoupledLaddersTest {

    /**
     * Seed 57 has a resonance that is narrower than the counter-rotating shift of one of its states. In 64 and 235 a
     * frequency is off by more than its sites' levels are. The others have a resonance that only faint states reach.
     */
    static IntStream seeds() {
        return IntStream.concat(
                IntStream.range(0, Integer.getInteger("seeds", 24)),
                IntStream.of(57, 64, 235, 66, 206, 262, 286, 490, 492));
    }

    /**
     * Three seeds in four put the last qubit within 3 kHz to 10 MHz of a resonance with the first two: of its f01, of
     * its second level with both, or of its f12.
     */
    private static void tune(RandomLattice network, int last, int seed) {
        Random random = new Random(seed * 7919L);
        random.nextDouble();
        double offset = Math.pow(10, random.nextDouble(3.5, 7)) * (random.nextBoolean() ? 1 : -1);
        for (int round = 0; round < 12 && seed % 4 > 0; round++) {
            CoupledLadders ladders = laddersOf(network.sketch());
            Optional<Estimate> alpha = ladders.interaction(last, last, 1e4, 0);
            if (alpha.isEmpty()) {
                return;
            }
            double[] f = IntStream.rangeClosed(0, last)
                    .mapToDouble(k -> ladders.single(k).orElseThrow().value())
                    .toArray();
            double wanted =
                    switch (seed % 4) {
                        case 1 -> f[seed / 4 % 2];
                        case 2 -> (f[0] + f[1] - alpha.get().value()) / 2;
                        default -> f[seed / 4 % 2] - alpha.get().value();
                    };
            network.tune(last, (wanted + offset) / f[last]);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void energiesLieWithinTheirErrorsOfTheWholeSpectrum(int seed) {
        int size = 3 + seed / 8 % 3;
        RandomLattice network = new RandomLattice(size, seed);
        tune(network, size - 1, seed);
        CoupledLadders ladders = laddersOf(network.sketch());
        WholeSpectrum whole = new WholeSpectrum(network.sketch(), size * (size + 3) / 2 + 4, 30);
        double[] singles = new double[size];
        int compared = 0;
        for (int a = 0; a < size; a++) {
            List<String> first = List.of(network.partOf(a));
            Estimate one = ladders.single(a).orElseThrow();
            singles[a] = whole.level(one.value(), one.mixed(), List.of(first)).orElseThrow();
            assertThat(one.value()).as("%d %s", a, one).isCloseTo(singles[a], within(Math.min(one.error(), 2e4)));
            for (int b = 0; b <= a && network.isQubit(a); b++) {
                double sum = singles[a] + singles[b];
                Optional<Estimate> found = network.isQubit(b)
                        ? ladders.interaction(a, b, a == b ? 5e5 : 1e3, a == b ? 0 : 0.02)
                        : Optional.empty();
                List<List<String>> both = List.of(first, List.of(network.partOf(b)));
                OptionalDouble level = found.map(two -> whole.level(sum + two.value(), two.mixed(), both))
                        .orElse(OptionalDouble.empty());
                if (level.isPresent()) {
                    Estimate two = found.orElseThrow();
                    assertThat(two.value())
                            .as("%d and %d %s", a, b, two)
                            .isCloseTo(level.getAsDouble() - sum, within(two.error()));
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThanOrEqualTo(3);
        whole.check("patches", SolvedChip.of(network.sketch().circuit(), ChipFiguresTest.PATCHES_ONLY));
    }

    /** Transmons with their readouts on a square, at random frequencies. */
    private static Sketch square(int side, double spread) {
        SplittableRandom random = new SplittableRandom(side);
        List<String> lines = new ArrayList<>();
        for (int k = 0; k < side * side; k++) {
            lines.add("JJ" + k + " JJ " + (13 + spread * random.nextDouble()) + "GHz q" + k + " GND | Cj=70fF");
            lines.add("CG" + k + " C 4fF q" + k + " r" + k);
            lines.add("CR" + k + " C 400fF r" + k + " GND");
            lines.add("LR" + k + " L " + (1.2 + 0.01 * k) + "nH r" + k + " GND");
            if (k % side > 0) {
                lines.add("CH" + k + " C 0.08fF q" + k + " q" + (k - 1));
            }
            if (k >= side) {
                lines.add("CV" + k + " C 0.08fF q" + k + " q" + (k - side));
            }
        }
        return Sketch.of(lines.toArray(String[]::new));
    }

    static List<Estimate> estimates(SolvedChip chip) {
        return Stream.of(
                        chip.qubits().stream().flatMap(qubit -> qubit.f01().stream()),
                        chip.qubits().stream().flatMap(qubit -> qubit.anharmonicity().stream()),
                        chip.resonators().stream().map(each -> each.frequency().orElseThrow()),
                        chip.pairs().stream().flatMap(pair -> pair.shift().stream()))
                .flatMap(Function.identity())
                .toList();
    }

    @Test
    void aChipTooLargeToSolveWholeHasThePatchesFigures() {
        Sketch sketch = square(5, 2.5);
        assertThat(laddersOf(sketch).single(0)).isPresent();
        List<Estimate> quick = estimates(SolvedChip.of(sketch.circuit(), ChipOptions.PLAIN));
        List<Estimate> patches = estimates(SolvedChip.of(sketch.circuit(), ChipFiguresTest.PATCHES_ONLY));
        assertThat(quick).hasSize(3 * 25 + 40).isNotEqualTo(patches);
        for (int k = 0; k < quick.size(); k++) {
            assertThat(quick.get(k).settled()).isTrue();
            assertThat(quick.get(k).mixed()).isEqualTo(patches.get(k).mixed());
            assertThat(quick.get(k).value())
                    .isCloseTo(
                            patches.get(k).value(),
                            within(quick.get(k).error() + patches.get(k).error()));
        }
    }

    @Test
    void qubitsOfOneFrequencyAreAllFlaggedAsMixed() {
        assertThat(SolvedChip.of(square(3, 0).circuit(), ChipOptions.PLAIN).qubits())
                .hasSize(9)
                .allMatch(qubit -> qubit.f01().orElseThrow().mixed());
    }
}
