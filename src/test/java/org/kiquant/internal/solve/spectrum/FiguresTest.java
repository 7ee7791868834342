package org.kiquant.internal.solve.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.kiquant.testing.Near.assertNear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kiquant.Diagnostic;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.solve.ExactLevels;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.Setting;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.operators.BranchElements;
import org.kiquant.testing.PlainLevels;
import org.kiquant.testing.Si;
import org.kiquant.testing.Sketch;

/** Labels, dressed figures, charge dispersion and matrix elements. */
class FiguresTest {
    private static BranchElements elementsOf(Sketch sketch, String branch, int levels) {
        return sketch.levels(levels, request -> request.withElements(branch))
                .elements()
                .get(0);
    }

    @Test
    void twoTransmonsHaveTheFiguresOfTheirExplicitMatrix() {
        ExactLevels exact = Sketch.of("JJ1 JJ 14GHz a GND | Cj=70fF", "JJ2 JJ 18GHz b GND | Cj=70fF", "C1 C 1fF a b")
                .levels(6);
        double[] plain =
                PlainLevels.aboveGround(PlainLevels.boxes(new double[] {14e9, 18e9}, new double[] {70, 70}, 1, 0), 6);
        Figures.Qubit second = exact.figures().qubits().get(1);
        Figures.Pair pair = exact.figures().pairs().get(0);

        assertThat(exact.labels().labels())
                .extracting(label -> Arrays.toString(label.quanta()))
                .containsExactly("[0, 0]", "[1, 0]", "[0, 1]", "[2, 0]", "[1, 1]", "[0, 2]");
        assertThat(second.references()).containsExactly("JJ2");
        assertThat(pair.ofQubits()).isTrue();
        assertNear(
                new double[] {
                    second.f01().orElseThrow().value(),
                    second.anharmonicity().orElseThrow().value(),
                    pair.shift().orElseThrow().value()
                },
                new double[] {plain[2], plain[5] - 2 * plain[2], plain[4] - plain[1] - plain[2]},
                0,
                1e3);
    }

    @Test
    void resonantTransmonsGetOneLevelOfTheirDoubletEachFlaggedAsMixed() {
        ExactLevels exact = Sketch.of("JJ1 JJ 15GHz a GND | Cj=70fF", "JJ2 JJ 15GHz b GND | Cj=70fF", "C1 C 1fF a b")
                .levels(3);

        assertThat(exact.labels().labels()).extracting(Labels.Label::mixed).containsExactly(false, true, true);
        assertThat(exact.figures().qubits())
                .extracting(qubit -> qubit.f01().orElseThrow())
                .allMatch(Estimate::mixed)
                .extracting(Estimate::value)
                .containsExactlyInAnyOrder(
                        exact.spectrum().levelsHz()[1], exact.spectrum().levelsHz()[2]);
        assertThat(exact.figures().missing())
                .extracting(Figures.Missing::reason)
                .hasSize(3)
                .containsOnly(Entry.Reason.TOO_FEW_LEVELS);
    }

    @Test
    void aFluxQubitIsOneSubsystem() {
        ExactLevels exact = Sketch.of(
                        "JJ1 JJ 100GHz a GND | Cj=9fF",
                        "JJ2 JJ 100GHz b GND | Cj=9fF",
                        "JJ3 JJ 70GHz a b | Cj=5.6fF | Flux=0.5")
                .levels(3);

        assertThat(exact.labels().subsystems())
                .extracting(Labels.Subsystem::name)
                .containsExactly("JJ1+JJ2+JJ3");
        assertThat(exact.figures().qubits().get(0).f01().orElseThrow().value())
                .isEqualTo(exact.spectrum().levelsHz()[1]);
    }

    @Test
    void aRingOfTransmonsWithTwoLowModesHasItsFiguresFlagged() {
        Model ring = Sketch.of(
                        "JJ1 JJ 18GHz a GND | Cj=60fF", "JJ2 JJ 20GHz b GND | Cj=70fF", "JJ3 JJ 9GHz a b | Cj=80fF")
                .quantize(request -> request.with(Setting.LEVELS, 4));

        assertThat(ring.diagnostics()).extracting(Diagnostic::code).contains("doubtful-labels");
        assertThat(ring.figures()
                        .orElseThrow()
                        .qubits()
                        .get(0)
                        .anharmonicity()
                        .orElseThrow()
                        .mixed())
                .isTrue();
    }

    @Test
    void aHeavyFluxoniumIsNotTrappedByTheCouplerThatItPulls() {
        Figures figures = Sketch.of(
                        "JJ1 JJ 4.159599095GHz a GND | Cj=23.15023491fF | Flux=0.4994466869",
                        "JJ2 JJ 3.835176562GHz b GND | Cj=23.15023491fF | Flux=0.4826049803",
                        "JJ3 JJ 3.113383460GHz c d | Cj=1.809742755fF",
                        "L1 L 56.03077847nH c GND",
                        "L2 L 56.03077847nH d GND",
                        "L3 L 597.4884365nH a c",
                        "L4 L 597.4884365nH b d",
                        "C1 C 0.7821695079fF c GND",
                        "C2 C 0.7821695079fF d GND")
                .levels(4)
                .figures();

        // From the independent solver of benchmarks/survey.py.
        assertNear(
                new double[] {
                    figures.qubits().get(0).f01().orElseThrow().value(),
                    figures.qubits().get(1).f01().orElseThrow().value(),
                    figures.pair(true, 0, 1).orElseThrow().shift().orElseThrow().value()
                },
                new double[] {88_778_816, 185_872_115, -3_502_438},
                0,
                1e3);
    }

    /** Second order in the coupling junction would move each transmon by under a megahertz. */
    @ParameterizedTest
    @ValueSource(doubles = {15, 90})
    void transmonsThatASmallJunctionJoinsAreTwoQubits(double gigahertz) {
        Figures figures = Sketch.of(
                        "JJ1 JJ " + gigahertz + "GHz a GND | Cj=150fF",
                        "JJ2 JJ " + 1.5 * gigahertz + "GHz b GND | Cj=150fF",
                        "JJ3 JJ 50MHz a b")
                .levels(6)
                .figures();
        double[] second =
                PlainLevels.aboveGround(PlainLevels.box(Si.chargingHz(150e-15), 0, 1.5e9 * gigahertz + 50e6), 2);

        assertThat(figures.qubits()).extracting(Figures.Qubit::name).containsExactly("JJ1", "JJ2");
        assertThat(figures.qubits().get(1).f01().orElseThrow().value()).isCloseTo(second[1], within(1e6));
    }

    @Test
    void aStiffJunctionThatSharesNoCosineStaysAQubit() {
        ExactLevels exact = Sketch.of(
                        "JJ1 JJ 15GHz a GND | Cj=70fF",
                        "C1 C 1fF a b",
                        "JJ2 JJ 10GHz b GND | Cj=20fF",
                        "L1 L 1nH b GND")
                .levels(3);

        assertThat(exact.labels().subsystems())
                .extracting(Labels.Subsystem::nonlinear)
                .containsExactly(true, true);
    }

    @Test
    void deepJunctionsWithTwoLowModesHaveTheirLabelsDoubted() {
        Model ring = Sketch.of(
                        "JJ1 JJ 90GHz a GND | Cj=300fF", "JJ2 JJ 100GHz b GND | Cj=300fF", "JJ3 JJ 60GHz a b | Cj=10fF")
                .quantize(request -> request.with(Setting.LEVELS, 4));

        assertThat(ring.diagnostics()).extracting(Diagnostic::code).contains("doubtful-labels");
    }

    /** Its own flux favours one well, and the current of the biased loop beside it the other. */
    @Test
    void aNeighboursStaticPullRenumbersAFluxoniumsWells() {
        ExactLevels exact = Sketch.of(
                        "JJ1 JJ 9GHz a GND | Cj=50fF | Flux=0.501",
                        "L1 L 300nH a m",
                        "L2 L 0.3nH m GND",
                        "L3 L 10nH m b",
                        "JJ2 JJ 10GHz b GND | Cj=60fF | Flux=0.3")
                .levels(6);

        assertThat(exact.labels().labels())
                .extracting(label -> Arrays.toString(label.quanta()))
                .containsExactly("[0, 0]", "[1, 0]", "[2, 0]", "[3, 0]", "[0, 1]", "[1, 1]");
    }

    /** The second well lies about 4π²·E_L·0.04 = 2 GHz up, and both modes of the first lie above 3 GHz. */
    @ParameterizedTest
    @ValueSource(ints = {4, 12})
    void aWellThatDragsANeighbourAlongKeepsItsNumber(int levels) {
        ExactLevels exact = Sketch.of(
                        "JJ1 JJ 9GHz a GND | Cj=120fF | Flux=0.46",
                        "L1 L 100nH a m",
                        "L2 L 15nH m GND",
                        "L3 L 1nH m b",
                        "JJ2 JJ 2GHz b GND | Cj=200fF")
                .levels(levels);

        assertThat(exact.labels().labels().subList(0, 4))
                .extracting(label -> Arrays.toString(label.quanta()))
                .containsExactly("[0, 0]", "[1, 0]", "[0, 1]", "[2, 0]");
    }

    @Test
    void theChargeDispersionIsTheShiftFromZeroToHalfAPair() {
        ExactLevels exact = Sketch.of("JJ1 JJ 8GHz a GND | Cj=50fF", "NG1 OffsetCharge 0.2 a")
                .levels(4, request -> request.with(Setting.CHARGE_DISPERSION, true));
        double[] shifts = PlainLevels.aboveGround(PlainLevels.box(Si.chargingHz(50e-15), 0.5, 8e9), 4);
        Dense.addMultiple(shifts, -1, PlainLevels.aboveGround(PlainLevels.box(Si.chargingHz(50e-15), 0, 8e9), 4));

        assertNear(exact.dispersions().get(0).shiftsHz(), shifts, 0, 10);
    }

    @Test
    void theChargeDispersionIsOfOneIslandAlsoWhereTwoAreTiedTogether() {
        ExactLevels exact = Sketch.of("JJ1 JJ 3GHz a GND | Cj=2fF", "JJ2 JJ 2GHz b GND | Cj=3fF", "C1 C 40fF a b")
                .levels(4, request -> request.with(Setting.CHARGE_DISPERSION, true));
        double[] energies = {3e9, 2e9};
        double[] femtofarads = {2, 3};
        double[] shifts = PlainLevels.aboveGround(PlainLevels.boxes(energies, femtofarads, 40, 0.5), 4);
        Dense.addMultiple(shifts, -1, PlainLevels.aboveGround(PlainLevels.boxes(energies, femtofarads, 40, 0), 4));

        assertThat(exact.dispersions().get(1).references()).containsExactly("JJ2");
        assertNear(exact.dispersions().get(1).shiftsHz(), shifts, 0, 2e3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"C1", "L1"})
    void aTanksElementsAreItsZeroPointAmplitudes(String part) {
        BranchElements elements = elementsOf(Sketch.of("C1 C 100fF a GND", "L1 L 10nH a GND"), part, 3);
        double phase = Math.pow(2 * Si.chargingHz(100e-15) / Si.inductiveHz(10e-9), 0.25);

        assertNear(
                new double[] {elements.flux()[0][1], elements.flux()[2][1], elements.charge()[0][1]},
                phase,
                Math.sqrt(2) * phase,
                0.5 / phase);
        assertThat(elements.flux()[0][2]).isCloseTo(0, within(1e-9));
        assertThat(elements.flux()[1][1]).isNaN();
    }

    @Test
    void aTransmonsChargeElementsObeyTheSumRuleOfItsCharge() {
        Sketch transmon = Sketch.of("JJ1 JJ 15GHz a GND", "C1 C 70fF a GND");
        BranchElements junction = elementsOf(transmon, "JJ1", 7);
        double[] levels = transmon.levels(7).spectrum().levelsHz();
        // Σ f·|n|² = E_J⟨cos φ⟩/2, and ⟨cos φ⟩ is the slope of the ground energy.
        double charging = Si.chargingHz(70e-15);
        double cosine =
                (PlainLevels.box(charging, 0, 15e9 - 1e6)[0] - PlainLevels.box(charging, 0, 15e9 + 1e6)[0]) / 2e6;
        double sum = IntStream.range(1, 7)
                .mapToDouble(k -> levels[k] * Math.pow(junction.charge()[0][k], 2))
                .sum();

        assertThat(sum).isCloseTo(15e9 * cosine / 2, withinPercentage(1e-3));
        assertThat(junction.flux()[0][1]).isCloseTo(8 * charging * junction.charge()[0][1] / levels[1], within(1e-8));
    }

    @Test
    void aGyratorsPortChargeIsTheOtherPortsFluxOverR() {
        Sketch pair = Sketch.of(
                "JJ1 JJ 4GHz a GND | Cj=20fF | Flux=0.3",
                "L1 L 160nH a GND",
                "C2 C 100fF b GND",
                "L2 L 10nH b GND",
                "G1 Gyrator 5k a GND b GND");
        BranchElements port = elementsOf(pair, "G1.2", 3);
        double gyration = Si.PHASE_FLUX / (2 * Si.E) / 5e3;

        assertThat(port.charge()[0][1])
                .isCloseTo(gyration * elementsOf(pair, "L1", 3).flux()[0][1], withinPercentage(0.1));
        assertThat(port.flux()[0][1]).isCloseTo(elementsOf(pair, "L2", 3).flux()[0][1], withinPercentage(0.1));
    }

    @Test
    void theCurrentsIntoANetAddUpAtATransformersPort() {
        Sketch loaded = Sketch.of(
                "JJ1 JJ 15GHz a GND | Cj=30fF",
                "C1 C 10fF b GND",
                "T1 Transformer_1x1 Belevitch b GND a GND | Turns=2");

        assertThat(elementsOf(loaded, "T1.2", 2).charge()[0][1])
                .isCloseTo(elementsOf(loaded, "JJ1", 2).charge()[0][1] * 40 / 70, within(1e-6));
    }
}
