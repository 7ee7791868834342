package org.kiquant.internal.solve.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kiquant.internal.math.eigen.CoupledSites;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.model.design.Design;
import org.kiquant.internal.model.netlist.Netlist;
import org.kiquant.internal.model.parts.LineNeeds;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;
import org.kiquant.internal.quantize.lagrangian.Lagrangian;
import org.kiquant.internal.solve.modes.NormalModes;
import org.kiquant.internal.solve.spectrum.Accuracy;
import org.kiquant.internal.solve.spectrum.Spectrum;
import org.kiquant.testing.Sketch;
import org.kiquant.testing.SolvedChip;

/** Small chips of the kinds that laboratories build, against the spectrum of the whole circuit. */
class RealChipsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 1);

    private final List<String> lines = new ArrayList<>();

    static IntStream seeds() {
        return IntStream.range(0, SEEDS);
    }

    private static Random random(int seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    /** Adds parts, with a number in the place of each #. */
    private void add(int number, String... parts) {
        Stream.of(parts).forEach(part -> lines.add(part.replace("#", String.valueOf(number))));
    }

    private void addReadout(int number, String coupling) {
        add(number, "CG# C " + coupling + " q# r#", "CR# C 400fF r# GND", "LR# L 1." + (10 + 2 * number) + "nH r# GND");
    }

    private void addQuarterWave(int number, double femtofarads) {
        add(
                number,
                "CG# C " + femtofarads + "fF q# r#",
                "TL# TLine 50 r# GND GND GND | Delay=" + 250 / (7 + 0.06 * number) + "ps");
    }

    private Sketch sketch() {
        return Sketch.of(lines.toArray(String[]::new));
    }

    /** The number of figures that lay among so many levels. */
    private int compare(int levels, double toleranceHz) {
        return new WholeSpectrum(sketch(), levels, toleranceHz)
                .check(lines.toString(), sketch().chip(ChipOptions.PLAIN.withShifts()));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void tunableTransmonsWithSquidCouplers(int seed) {
        Random random = random(seed);
        for (int k = 1; k <= 3; k++) {
            add(
                    k,
                    "SQ# SQUID " + (13.9 + 0.35 * k) * random.nextGaussian(1, 0.01)
                            + "GHz q# GND | Cj=76fF | Asymmetry=0.3 | Flux=0.1");
        }
        for (int k = 1; k <= 2; k++) {
            add(
                    k,
                    "SQ1# SQUID " + random.nextGaussian(36, 0.36) + "GHz c# GND | Cj=110fF | Asymmetry=0.1 | Flux=0.2",
                    "CA# C 2.9fF q# c#",
                    "CB# C 2.9fF c# q" + (k + 1),
                    "CD# C 0.12fF q# q" + (k + 1));
        }
        addReadout(2, "4fF");
        // Each frequency, and at least the anharmonicity and the ZZ of the three qubits.
        assertThat(compare(18, 300)).isGreaterThanOrEqualTo(11);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void transmonsWithQuarterWaveReadoutsOnAFeedline(int seed) {
        Random random = random(seed);
        add(0, "P1 Port 50 feed GND", "P2 Port 50 feed GND", "CH C 0.08fF q1 q2");
        for (int k = 1; k <= 2; k++) {
            add(
                    k,
                    "JJ# JJ " + (11.2 + 0.7 * k) * random.nextGaussian(1, 0.01) + "GHz q# GND | Cj=64fF",
                    "CK# C 8fF r# feed");
            addQuarterWave(k, 4);
        }
        assertThat(compare(9, 500)).isGreaterThanOrEqualTo(7);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void fluxoniumsAtHalfFlux(int seed) {
        Random random = random(seed);
        for (int k = 1; k <= 3; k++) {
            add(
                    k,
                    "JJ# JJ " + (3.4 + 0.25 * k) * random.nextGaussian(1, 0.01) + "GHz q# GND | Cj=17fF",
                    "LQ# L " + random.nextGaussian(163, 1.6) + "nH q# GND | Flux=0.5");
        }
        add(0, "CC1 C 0.15fF q1 q2", "CC2 C 0.15fF q2 q3");
        addReadout(2, "1.5fF");
        assertThat(compare(20, 300)).isGreaterThanOrEqualTo(8);
    }

    /** The ends of the row are equal, and so in exact resonance through the middle. */
    @Test
    void transmonsOnAnExactPattern() {
        for (int k = 1; k <= 3; k++) {
            add(k, "JJ# JJ " + (k == 2 ? 13.55 : 13) + "GHz q# GND | Cj=68fF");
            addReadout(k, "4fF");
        }
        add(0, "CC1 C 0.08fF q1 q2", "CC2 C 0.08fF q2 q3");
        assertThat(compare(14, 300)).isGreaterThanOrEqualTo(11);
    }

    /**
     * The whole spectrum is of the same short models of the lines, so that only the folding and the dressing differ.
     */
    private void compareFolded(int levels, int leastFolded, int leastCompared) {
        Findings findings = new Findings();
        Circuit lean = Design.of(Netlist.of(sketch().parts()), findings)
                .draft(new LineNeeds(Optional.empty(), true), findings)
                .circuit();
        CoupledSites sites = Chip.of(lean, ChipOptions.PLAIN).sites();
        assertThat(IntStream.range(0, sites.count())
                        .filter(site -> sites.bondsOf(site).isEmpty()))
                .hasSizeGreaterThanOrEqualTo(leastFolded);
        Circuit blurred = HighModes.foldedInto(lean, ChipOptions.PLAIN.deadline(), new ArrayList<>());
        NormalModes modes = NormalModes.of(Hamiltonian.of(Lagrangian.of(blurred, Variable.FLUX)));
        Spectrum whole = assertDoesNotThrow(() -> Spectrum.of(
                modes, new Accuracy(levels, 300), ChipOptions.PLAIN.deadline().budget(), Optional.empty()));
        assertThat(new WholeSpectrum(whole, 300)
                        .check(lines.toString(), SolvedChip.of(lean, ChipOptions.PLAIN.withShifts())))
                .isGreaterThanOrEqualTo(leastCompared);
    }

    /** Without their effect, f01 would be tens of megahertz too high. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theHighModesOfStronglyCoupledReadoutsAreFoldedAway(int seed) {
        Random random = random(seed);
        add(0, "CH C 0.2fF q1 q2");
        for (int k = 1; k <= 2; k++) {
            add(k, "JJ# JJ " + random.nextDouble(11, 14) + "GHz q# GND | Cj=68fF");
            addQuarterWave(k, random.nextDouble(7, 10));
        }
        compareFolded(12, 4, 7);
    }

    /** They carry much of the exchange between the qubits. */
    @ParameterizedTest
    @MethodSource("seeds")
    void soAreThoseOfAHalfWaveBus(int seed) {
        Random random = random(seed);
        add(0, "TL TLine 50 e1 GND e2 GND | Delay=" + random.nextDouble(60, 70) + "ps");
        for (int k = 1; k <= 2; k++) {
            add(
                    k,
                    "JJ# JJ " + random.nextDouble(11, 14) + "GHz q# GND | Cj=" + random.nextDouble(60, 75) + "fF",
                    "CG# C " + random.nextDouble(3, 7) + "fF q# e#");
        }
        compareFolded(8, 4, 6);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void soAreThoseOfAFluxoniumOffItsSweetSpot(int seed) {
        addFluxoniumAndTransmon(random(seed));
        add(0, "C1 C 0.5fF q1 q2");
        addQuarterWave(1, 1.5);
        compareFolded(9, 2, 4);
    }

    /** Its transitions lie so far apart that no one bond stands for the bus's lower modes. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aFluxoniumOnABusHasItsFiguresThoughFewModesCanBeFolded(int seed) {
        Random random = random(seed);
        addFluxoniumAndTransmon(random);
        add(
                0,
                "TL TLine 50 e1 GND e2 GND | Delay=" + random.nextDouble(60, 70) + "ps",
                "C1 C 1.5fF q1 e1",
                "C2 C 4fF q2 e2");
        compareFolded(9, 0, 4);
    }

    private void addFluxoniumAndTransmon(Random random) {
        add(
                0,
                "JJ1 JJ " + random.nextDouble(3, 5) + "GHz q1 GND | Cj=18fF",
                "L1 L 160nH q1 GND | Flux=" + random.nextDouble(0.35, 0.48),
                "JJ2 JJ " + random.nextDouble(11, 14) + "GHz q2 GND | Cj=68fF");
    }
}
