package org.kiquant.internal.solve.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.testing.Sketch;

/** The cells that need no reduction, against the general method, which has other coordinates and bases. */
class QuickCellsTest {
    private static final ChipOptions ALL = new ChipOptions(true, true, false, false, (done, total) -> {}, () -> false);

    /** Each # is a random number between the two that follow it. Every cell is coupled to a resonator on a and b. */
    private static final List<String> CELLS = List.of(
            "JJ1 JJ #5:40GHz a GND | Cj=#50:90fF",
            "JJ1 JJ #5:40GHz GND a | Cj=#50:90fF | Harmonics=#-0.1:0.1 #0:0.01",
            "JJ1 JJ #1:9GHz a GND | Cj=#10:30fF; NG1 OffsetCharge #-2:2 a",
            "SQ1 SQUID #10:40GHz a b | Cj=30fF | Asymmetry=#0.1:0.5 | Flux=#0:1; NG1 OffsetCharge #0:1 b",
            "JJ1 JJ #9:14GHz a GND | Cj=70fF | Harmonics=#0:0.1; JJ2 JJ #2:5GHz GND a | Flux=#0:1",
            "JJ1 JJ #2:9GHz a GND | Cj=#5:40fF; L1 L #100:900nH a GND | Flux=0.5",
            "JJ1 JJ #2:9GHz a b | Cj=#5:20fF; L1 L #100:500nH b a | Flux=#0:1; NG1 OffsetCharge #0:1 a",
            "JJ1 JJ #2:9GHz a GND | Cj=20fF | Flux=#0:1; L1 L #100:300nH GND a | Flux=#0:1;"
                    + "L2 L 400nH a GND | Flux=#0:1; K1 Mutual #0.01:0.05 | Inductors=L1 LR",
            "JJ1 JJ #50:99GHz a GND | Cj=#50:90fF; L1 L #1:9nH a GND | Flux=#0:0.3",
            "L1 L #1:3nH a GND | Flux=#0:1; L2 L #1:3nH a b; L3 L #1:3nH b GND; C1 C #50:400fF a GND;"
                    + "K1 Mutual #0.01:0.1 | Inductors=L2 LR; K2 Mutual #0.01:0.3 | Inductors=L1 L3",
            "L1 L #1:3nH a b; C1 C #50:400fF a GND; NG1 OffsetCharge #0:1 a",
            "TL1 TLine 50 a GND GND GND | Delay=#30:40ps",
            "TL1 TLine 50 a GND b GND | Delay=#60:80ps");

    static IntStream seeds() {
        return IntStream.range(0, CELLS.size() * Integer.getInteger("seeds", 2));
    }

    private static Cell cellOf(int seed, Random random) {
        String drawn = Pattern.compile("#(-?[\\d.]+):([\\d.]+)")
                .matcher(CELLS.get(seed % CELLS.size()))
                .replaceAll(range -> String.format(
                        Locale.ROOT,
                        "%.5f",
                        random.nextDouble(Double.parseDouble(range.group(1)), Double.parseDouble(range.group(2)))));
        String around =
                "; CA C 3fF a r; CB C 1fF b r; CC C 9fF a GND; CD C 12fF b GND; CR C 400fF r GND; LR L 1.3nH r GND";
        Circuit circuit = Sketch.of((drawn + around).split("; ?")).circuit();
        return new KronReduction(circuit, new Partition(circuit, Set.of()), ALL.deadline()).cell(0);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aCellHasTheLevelsAndElementsOfTheGeneralMethod(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Cell cell = cellOf(seed, random);
        // Every other round of the kinds is under static forces.
        double most = seed / CELLS.size() % 2 * 2e7;
        Circuit pushed = cell.pushed(
                random.doubles(cell.terminals().size()).map(x -> most * x).toArray());
        CellCoordinates coordinates = cell.coordinates().orElseThrow();
        CellLevels quick = (pushed.tunnels().isEmpty()
                        ? LinearCell.solve(cell, coordinates, pushed)
                        : OneCoordinateCell.solve(cell, coordinates, pushed, ALL))
                .orElseThrow();
        CellLevels general = CellLevels.general(cell, pushed, ALL);
        assertThat(quick.means()).containsExactly(general.means(), within(1e-5));
        assertThat(quick.sites()).hasSameSizeAs(general.sites());
        for (int k = 0; k < quick.sites().size(); k++) {
            compare(quick.sites().get(k), general.sites().get(k));
            compare(quick.bareModes().get(k), general.bareModes().get(k));
        }
    }

    private static void compare(CellSite quick, CellSite general) {
        for (int level = 1; level < 3; level++) {
            assertThat(quick.energies()[level])
                    .isCloseTo(general.energies()[level], within(400 + 1e-8 * general.energies()[level]));
        }
        for (int t = 0; t < quick.weights().length; t++) {
            for (int u = 0; u <= t; u++) {
                for (int level = 0; level < 3; level++) {
                    assertThat(thereAndBack(quick, t, u, level))
                            .containsExactly(thereAndBack(general, t, u, level), within(2e-4));
                }
            }
        }
    }

    /** ⟨1|T|level⟩⟨level|U|1⟩ of two terminals, which is free of the levels' phases but not of the terminals' signs. */
    private static double[] thereAndBack(CellSite site, int first, int second, int level) {
        ComplexMatrix there = stateOf(site, first);
        ComplexMatrix back = stateOf(site, second);
        Complex_F64 product = new Complex_F64(there.re()[1][level], there.im()[1][level])
                .times(new Complex_F64(back.re()[level][1], back.im()[level][1]));
        return new double[] {product.real, product.imaginary};
    }

    private static ComplexMatrix stateOf(CellSite site, int terminal) {
        ComplexMatrix state = ComplexMatrix.zero(site.energies().length);
        for (int k = 0; k < site.operators().size(); k++) {
            state.add(site.weights()[terminal][k], site.operators().get(k).matrix());
        }
        return state;
    }

    private static void compare(BareMode quick, BareMode general) {
        assertThat(quick.references()).containsExactlyInAnyOrderElementsOf(general.references());
        assertThat(quick.name().split("-"))
                .containsExactlyInAnyOrder(general.name().split("-"));
        assertThat(quick.undressed().tunable()).isEqualTo(general.undressed().tunable());
        assertThat(responses(quick)).containsExactly(responses(general), within(1e6));
        assertThat(quick.undressed().chargeDispersionHz().orElse(-1e9))
                .isCloseTo(general.undressed().chargeDispersionHz().orElse(-1e9), within(400.0));
    }

    /** The general method's curvatures are good to its tolerance over the square of the step, or about 1 MHz. */
    private static double[] responses(BareMode mode) {
        return mode.undressed().sensitivities().stream()
                .flatMapToDouble(
                        each -> DoubleStream.of(each.f01Slope(), each.f01Curvature(), each.anharmonicitySlope()))
                .toArray();
    }
}
