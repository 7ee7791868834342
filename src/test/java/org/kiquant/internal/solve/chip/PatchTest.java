package org.kiquant.internal.solve.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Kind;
import org.kiquant.internal.solve.ladders.CoupledLadders;
import org.kiquant.testing.Sketch;
import org.kiquant.testing.SolvedChip;

/** Chips that are too large for one cluster, so that their figures are sums over linked clusters. */
class PatchTest {
    private static final int SEEDS = Integer.getInteger("seeds", 1);

    static IntStream seeds() {
        return IntStream.range(0, SEEDS);
    }

    /** Two rows of four, each a fluxonium or a transmon, with the lines of a qubit on the net q and its number. */
    private static Sketch rows(double femtofarads, IntFunction<String> qubit) {
        List<String> lines = new ArrayList<>();
        for (int k = 0; k < 8; k++) {
            lines.addAll(List.of(qubit.apply(k).replace("#", String.valueOf(k)).split("; ")));
            if (k % 4 > 0) {
                lines.add("CH" + k + " C " + femtofarads + "fF q" + k + " q" + (k - 1));
            }
            if (k >= 4) {
                lines.add("CV" + k + " C " + femtofarads + "fF q" + k + " q" + (k - 4));
            }
        }
        return Sketch.of(lines.toArray(String[]::new));
    }

    private static String fluxonium(double gigahertz) {
        return "JJ# JJ " + gigahertz + "GHz q# GND | Cj=17fF; L# L 163nH q# GND | Flux=0.5";
    }

    /** Their levels of one and two quanta are the lowest of the whole circuit. */
    @ParameterizedTest
    @MethodSource("seeds")
    void fluxoniumsAgreeWithTheirWholeSpectrum(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Sketch sketch = rows(0.2, k -> fluxonium(random.nextDouble(3.8, 4.4)));
        SolvedChip chip = sketch.chip(ChipOptions.PLAIN);
        assertThat(new WholeSpectrum(sketch, 24, 150).check("seed " + seed, chip))
                .isGreaterThanOrEqualTo(11);
    }

    /** The patches alone are the measure, since they treat the fluxonium as they do any other site. */
    @ParameterizedTest
    @MethodSource("seeds")
    void oneFluxoniumAmongTransmonsCostsOnlyItsNeighboursTheirNormalModes(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Sketch sketch =
                rows(0.1, k -> k == 0 ? fluxonium(4) : "JJ# JJ " + random.nextDouble(13, 16) + "GHz q# GND | Cj=70fF");
        CoupledLadders ladders = ChipSites.laddersOf(sketch);
        assertThat(ladders.single(0)).isEmpty();
        assertThat(ladders.interaction(6, 7, 1e3, 0.02).orElseThrow())
                .satisfies(zz -> assertThat(zz.error()).isLessThan(Kind.ZZ.aim(zz.value())));
        List<Estimate> found = CoupledLaddersTest.estimates(sketch.chip(ChipOptions.PLAIN));
        List<Estimate> patches = CoupledLaddersTest.estimates(sketch.chip(ChipFiguresTest.PATCHES_ONLY));
        for (int k = 0; k < found.size(); k++) {
            if (!found.get(k).mixed()) {
                assertThat(found.get(k).settled()).isTrue();
                assertThat(found.get(k).value())
                        .isCloseTo(
                                patches.get(k).value(),
                                within(Math.max(
                                        found.get(k).error(), patches.get(k).error())));
            }
        }
    }
}
