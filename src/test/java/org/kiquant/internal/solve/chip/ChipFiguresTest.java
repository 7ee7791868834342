package org.kiquant.internal.solve.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kiquant.Diagnostic;
import org.kiquant.RefusedException;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.ladders.CoupledLadders;
import org.kiquant.testing.RandomChips;
import org.kiquant.testing.Si;
import org.kiquant.testing.Sketch;
import org.kiquant.testing.SolvedChip;

/** The patches' figures against the spectrum of the whole circuit, which is found in other coordinates and bases. */
class ChipFiguresTest {
    static final ChipOptions PATCHES_ONLY =
            new ChipOptions(false, false, false, true, (done, total) -> {}, () -> false);

    private static final int SEEDS = Integer.getInteger("seeds", 2);

    private static SolvedChip survey(Sketch sketch) {
        return survey(sketch, ChipOptions.PLAIN);
    }

    static SolvedChip survey(Sketch sketch, ChipOptions options) {
        return sketch.chip(options);
    }

    private static List<String> pairsOf(SolvedChip chip) {
        return chip.pairs().stream()
                .map(pair -> chip.qubits().get(pair.first()).name() + " "
                        + chip.qubits().get(pair.second()).name() + " " + pair.via())
                .toList();
    }

    @ParameterizedTest
    @EnumSource(RandomChips.Kind.class)
    void patchesMatchTheWholeSpectrum(RandomChips.Kind kind) {
        for (int seed = 0; seed < SEEDS; seed++) {
            compareWithTheWhole(kind, seed, PATCHES_ONLY);
        }
    }

    /** That they ran shows in the last digits, which the patches do not share with them. */
    @ParameterizedTest
    @EnumSource(names = {"CHAIN_WITH_READOUT", "NEARLY_RESONANT", "TUNABLE_COUPLER", "FLOATING_ON_A_BUS"})
    void soDoTheNormalModes(RandomChips.Kind kind) {
        for (int seed = 0; seed < SEEDS; seed++) {
            SolvedChip quick = compareWithTheWhole(kind, seed, ChipOptions.PLAIN);
            Chip chip = Chip.of(RandomChips.of(kind, seed).circuit(), ChipOptions.PLAIN);
            CoupledLadders ladders = ChipSites.laddersOf(RandomChips.of(kind, seed));
            List<Double> singles = IntStream.range(0, chip.sites().count())
                    .mapToObj(site -> ladders.single(site).orElseThrow().value())
                    .toList();
            assertThat(quick.qubits())
                    .allMatch(
                            qubit -> singles.contains(qubit.f01().orElseThrow().value()));
            assertThat(quick.pairs())
                    .isNotEqualTo(
                            survey(RandomChips.of(kind, seed), PATCHES_ONLY).pairs());
        }
    }

    private static SolvedChip compareWithTheWhole(RandomChips.Kind kind, int seed, ChipOptions options) {
        Sketch sketch = RandomChips.of(kind, seed);
        SolvedChip chip = survey(sketch, options.withShifts());
        assertThat(new WholeSpectrum(sketch, 15, 300).check(kind + " " + seed, chip))
                .isGreaterThanOrEqualTo(3);
        return chip;
    }

    @Test
    void theMeasureRefusesATrueLevelUnderAWrongName() {
        Sketch sketch = RandomChips.of(RandomChips.Kind.CHAIN_WITH_READOUT, 0);
        SolvedChip chip = survey(sketch);
        Figures.Qubit other = chip.qubits().get(1);
        SolvedChip swapped = new SolvedChip(
                new Figures(List.of(), List.of(chip.qubits().get(0).with(other.entries())), List.of(), List.of()),
                List.of());
        WholeSpectrum whole = new WholeSpectrum(sketch, 6, 300);
        assertThatThrownBy(() -> whole.check("swapped", swapped)).hasMessageContaining("quanta of JJ");
    }

    private static void check(String what, Estimate estimate, double exact, double tolerance) {
        assertThat(estimate.settled()).as(what).isTrue();
        assertThat(estimate.value()).as(what).isCloseTo(exact, within(Math.min(tolerance, estimate.error() + 600)));
    }

    @Test
    void twoQubitsInExactResonanceAreFlaggedAsMixedButHaveTheirZz() {
        Sketch twins = Sketch.of("JJ1 JJ 14GHz a GND | Cj=72fF", "JJ2 JJ 14GHz b GND | Cj=72fF", "C1 C 0.2fF a b");
        double[] levels = twins.levels(6).spectrum().levelsHz();
        SolvedChip chip = survey(twins);
        Estimate zz = chip.pairs().get(0).shift().orElseThrow();
        assertThat(zz.value()).isCloseTo(levels[5] - levels[1] - levels[2], within(2e3));
        assertThat(zz.mixed()).isFalse();
        assertThat(chip.diagnostics()).extracting(Diagnostic::code).containsExactly("mixed-levels", "mixed-levels");
    }

    /** The level of both is far up the spectrum. The value is from a dense diagonalisation in the charge basis. */
    @Test
    void qubitsFarApartInFrequencyHaveTheirZz() {
        SolvedChip chip =
                survey(Sketch.of("JJ1 JJ 8GHz a GND | Cj=100fF", "JJ2 JJ 30GHz b GND | Cj=60fF", "C1 C 2fF a b"));
        check("ZZ", chip.pairs().get(0).shift().orElseThrow(), 666114, 14e3);
        assertThat(chip.diagnostics()).isEmpty();
    }

    /** Two of their three levels have most of the middle qubit. */
    @Test
    void equalTransmonsInOneCellHaveALevelEach() {
        Sketch row = Sketch.of(
                "JJ1 JJ 14GHz a GND | Cj=60fF",
                "JJ2 JJ 14GHz b GND | Cj=45fF",
                "JJ3 JJ 14GHz c GND | Cj=60fF",
                "C1 C 24fF a b",
                "C2 C 24fF b c");
        double[] levels = row.levels(4).spectrum().levelsHz();
        double[] f01 = survey(row).qubits().stream()
                .mapToDouble(qubit -> qubit.f01().orElseThrow().value())
                .sorted()
                .toArray();
        assertThat(f01).containsExactly(new double[] {levels[1], levels[2], levels[3]}, within(4e4));
    }

    /** One of their modes is dark, and the other has the whole shift. The qubit is level 1, and the two are next. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void equalResonatorsOnOneQubitHaveALevelAndAShiftEach(boolean patches) {
        Sketch sketch = Sketch.of(
                "JJ1 JJ 14GHz q GND | Cj=70fF",
                "C1 C 5fF q a",
                "C2 C 400fF a GND",
                "L1 L 1.3nH a GND",
                "C3 C 5fF q b",
                "C4 C 400fF b GND",
                "L2 L 1.3nH b GND");
        double[] levels = sketch.levels(7).spectrum().levelsHz();
        SolvedChip chip = survey(sketch, (patches ? PATCHES_ONLY : ChipOptions.PLAIN).withShifts());
        List<Figures.Resonator> twins = chip.resonators().stream()
                .sorted(Comparator.comparingDouble(
                        each -> each.frequency().orElseThrow().value()))
                .toList();
        assertThat(twins).hasSize(2);
        for (int k = 0; k < 2; k++) {
            check("frequency", twins.get(k).frequency().orElseThrow(), levels[2 + k], 1e5);
            double shift = levels[5 + k] - levels[2 + k] - levels[1];
            Estimate found = chip.shiftsOf(twins.get(k)).get(0).shift().orElseThrow();
            assertThat(found.value()).isCloseTo(shift, within(found.error()));
            assertThat(found.error()).isLessThan(0.05 * Math.abs(levels[6] - levels[3] - levels[1]));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void threeEqualQubitsInARowHaveALevelEach(boolean patches) {
        Sketch row = Sketch.of(
                "JJ1 JJ 14GHz a GND | Cj=72fF",
                "JJ2 JJ 14GHz b GND | Cj=71.8fF",
                "JJ3 JJ 14GHz c GND | Cj=72fF",
                "C1 C 0.2fF a b",
                "C2 C 0.2fF b c");
        double[] levels = row.levels(4).spectrum().levelsHz();
        assertThat(survey(row, patches ? PATCHES_ONLY : ChipOptions.PLAIN).qubits().stream()
                        .mapToDouble(qubit -> qubit.f01().orElseThrow().value())
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {levels[1], levels[2], levels[3]}, within(4e4));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void equalQubitsTakeTheirLevelsByNameWhateverTheOrderOfTheParts(boolean patches) {
        List<String> lines = new ArrayList<>(
                List.of("JJ1 JJ 14GHz a GND | Cj=72fF", "JJ2 JJ 14GHz b GND | Cj=72fF", "C1 C 0.5fF a b"));
        for (int turn = 0; turn < 2; turn++) {
            Collections.reverse(lines);
            assertThat(survey(Sketch.of(lines.toArray(String[]::new)), patches ? PATCHES_ONLY : ChipOptions.PLAIN)
                            .qubits()
                            .stream()
                            .sorted(Comparator.comparing(Figures.Qubit::name))
                            .map(qubit -> qubit.f01().orElseThrow().value()))
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
    }

    /** The resonator's level lies above the first eight of the cell. */
    @Test
    void aResonatorThatSharesItsQubitsCellHasItsFigures() {
        Sketch sketch = Sketch.of(
                "JJ1 JJ 4GHz a GND | Cj=60fF", "L1 L 300nH a r | Flux=0.5", "L2 L 0.5nH r GND", "C1 C 250fF r GND");
        SolvedChip chip = survey(sketch, ChipOptions.PLAIN.withShifts());
        Figures whole = sketch.levels(24).figures();
        assertThat(chip.resonators()).singleElement().satisfies(resonator -> {
            assertThat(resonator.frequency().orElseThrow().value()).isCloseTo(14.25e9, withinPercentage(0.2));
            check(
                    "shift",
                    chip.shiftsOf(resonator).get(0).shift().orElseThrow(),
                    whole.pairs().get(0).shift().orElseThrow().value(),
                    1e3);
        });
    }

    @Test
    void aModeOfStraysHasItsReasonInPlaceOfAFigure() {
        SolvedChip chip = survey(Sketch.of("JJ1 JJ 14GHz a m | Cj=2fF", "L1 L 20pH m GND", "C1 C 70fF a GND"));
        assertThat(chip.resonators()).isEmpty();
        assertThat(chip.diagnostics()).extracting(Diagnostic::code).containsExactly("missing-figures");
    }

    /** The fluxonium's two states pull the slow resonator apart by more quanta than it is given. */
    @Test
    void anOscillatorThatIsDrivenToItsLastLevelUnsettlesTheFigure() {
        SolvedChip chip = survey(Sketch.of(
                "JJ1 JJ 8GHz a GND | Cj=19fF",
                "L1 L 160nH a GND | Flux=0.3",
                "L2 L 100nH r GND",
                "C1 C 600pF r GND",
                "K1 Mutual 0.1 | Inductors=L1 L2"));
        assertThat(chip.qubits().get(0).f01().orElseThrow().settled()).isFalse();
    }

    @Test
    void theReadoutOfANearlyResonantQubitCountsThoughTheirCouplingAlmostCancels() {
        Sketch sketch = RandomChips.of(RandomChips.Kind.TUNABLE_COUPLER, 11);
        check(
                "JJ2",
                survey(sketch, PATCHES_ONLY).qubits().get(1).f01().orElseThrow(),
                sketch.levels(3).spectrum().levelsHz()[2],
                1e5);
    }

    @Test
    void aSpectatorsSecondLevelCountsThoughOnlyItsDressingBringsItNear() {
        Sketch bus = Sketch.of(
                "JJ1 JJ 14.9463GHz a GND | Cj=75fF",
                "JJ2 JJ 10.9771GHz b GND | Cj=75fF",
                "JJ3 JJ 14.0351GHz c GND | Cj=75fF",
                "L1 L 1.41702nH r GND",
                "C1 C 400fF r GND",
                "C2 C 9.2474fF a r",
                "C3 C 3.7097fF b r",
                "C4 C 9.5354fF c r");
        check(
                "ZZ",
                survey(bus, PATCHES_ONLY).pairs().get(0).shift().orElseThrow(),
                bus.levels(12).figures().pairs().get(0).shift().orElseThrow().value(),
                1400);
    }

    @Test
    void aGmonsQubitsAreToldApart() {
        Sketch gmon = Sketch.of(
                "JJ1 JJ 13GHz a m | Cj=1fF",
                "C1 C 80fF a GND",
                "L1 L 0.2nH m GND",
                "JJ2 JJ 15GHz b n | Cj=1fF",
                "C2 C 80fF b GND",
                "L2 L 0.2nH n GND",
                "JJ3 JJ 1.3nH m n | Cj=5fF");
        SolvedChip chip = survey(gmon);
        // To first order each is a transmon whose junction has the small inductor in series.
        double charging = Si.chargingHz(81e-15);
        for (int k = 0; k < 2; k++) {
            double josephson = 1 / (1 / (13e9 + 2e9 * k) + 1 / Si.inductiveHz(0.2e-9));
            Figures.Qubit qubit = chip.qubits().get(k);
            assertThat(qubit.references()).containsExactly("JJ" + (k + 1));
            assertThat(qubit.f01().orElseThrow().mixed()).isFalse();
            assertThat(qubit.f01().orElseThrow().value())
                    .isCloseTo(Math.sqrt(8 * josephson * charging) - charging, withinPercentage(6));
            assertThat(qubit.anharmonicity().orElseThrow().value()).isCloseTo(-charging, withinPercentage(20));
        }
        assertThat(chip.diagnostics()).extracting(Diagnostic::code).doesNotContain("doubtful-labels");
    }

    @Test
    void aResistorThatMovesAQubitIsWarnedOfAndAFarFilterChangesNothing() {
        String qubit = "JJ1 JJ 14GHz a GND | Cj=75fF";
        assertThat(survey(Sketch.of(qubit, "R1 R 250 a GND")).diagnostics())
                .extracting(Diagnostic::code)
                .contains("lossless-differs");
        SolvedChip driven = survey(Sketch.of(
                qubit,
                "C1 C 0.1fF a b",
                "P1 Port 50 b GND",
                "L1 L 1pH c GND",
                "C2 C 1aF c GND",
                "L2 L 1pH d GND",
                "C3 C 1aF d GND"));
        assertThat(driven.diagnostics()).isEmpty();
        check(
                "f01",
                driven.qubits().get(0).f01().orElseThrow(),
                Sketch.of(qubit, "C1 C 0.1fF a GND").levels(2).spectrum().levelsHz()[1],
                1e3);
    }

    @Test
    void threeQubitsOnOneCouplerArePairedAndParallelJunctionsAreOneQubit() {
        SolvedChip chip = survey(Sketch.of(
                "JJ1 JJ 13GHz a GND | Cj=72fF",
                "JJ2 JJ 14GHz b GND | Cj=72fF",
                "JJ3 JJ 15GHz c GND | Cj=72fF",
                "JJ4 JJ 12GHz m GND | Cj=72fF",
                "JJ5 JJ 12GHz m GND | Harmonics=0.01",
                "C1 C 3fF a m",
                "C2 C 3fF b m",
                "C3 C 3fF c m"));
        assertThat(pairsOf(chip)).contains("JJ1 JJ2 COUPLER", "JJ1 JJ3 COUPLER", "JJ2 JJ3 COUPLER");
        assertThat(chip.qubits().get(3).references()).containsExactlyInAnyOrder("JJ4", "JJ5");
    }

    @Test
    void farQubitsLeaveAFigureAsItIsInAShortChain() {
        List<String> lines = new ArrayList<>();
        for (int k = 0; k < 40; k++) {
            lines.add("JJ" + k + " JJ " + (13 + 0.7 * (k % 3) + 0.01 * k) + "GHz q" + k + " GND | Cj=72fF");
            lines.add("C" + k + " C 0.2fF q" + k + " q" + (k + 1));
        }
        SolvedChip chip = survey(Sketch.of(lines.toArray(String[]::new)));
        Figures near =
                Sketch.of(lines.subList(0, 8).toArray(String[]::new)).levels(15).figures();
        assertThat(chip.qubits().get(0).f01().orElseThrow().value())
                .isCloseTo(near.qubits().get(0).f01().orElseThrow().value(), within(2e4));
        assertThat(chip.pairs().get(0).shift().orElseThrow().value())
                .isCloseTo(near.pairs().get(0).shift().orElseThrow().value(), withinPercentage(1));
    }

    @Test
    void pairsAreThoseDrawnCoupledDirectlyOrThroughOneResonatorOrCoupler() {
        assertThat(pairsOf(survey(Sketch.of(
                        "JJ1 JJ 13GHz a GND | Cj=72fF",
                        "JJ2 JJ 14GHz b GND | Cj=72fF",
                        "JJ3 JJ 15GHz c GND | Cj=72fF",
                        "C1 C 0.1fF a b",
                        "C2 C 0.1fF b c",
                        "C3 C 4fF b r",
                        "C4 C 400fF r GND",
                        "L1 L 1.3nH r GND"))))
                .containsExactly("JJ1 JJ2 DIRECT", "JJ2 JJ3 DIRECT");
        assertThat(pairsOf(survey(RandomChips.of(RandomChips.Kind.TRANSFORMER, 0))))
                .containsExactly("JJ1 JJ2 RESONATOR");
        SolvedChip coupled = survey(Sketch.of(
                "JJ1 JJ 13GHz a GND | Cj=72fF",
                "JJ2 JJ 14GHz b GND | Cj=72fF",
                "SQ1 SQUID 30GHz c GND | Cj=72fF",
                "C1 C 3fF a c",
                "C2 C 3fF b c"));
        assertThat(pairsOf(coupled)).containsExactly("JJ1 JJ2 COUPLER", "JJ1 SQ1 DIRECT", "JJ2 SQ1 DIRECT");
        assertThat(coupled.qubits())
                .extracting(qubit -> qubit.undressed().tunable())
                .containsExactly(false, false, true);
    }

    @Test
    void aTransmonsSensitivityAndChargeDispersionFollowKochsFormulas() {
        double charging = Si.chargingHz(60e-15);
        double josephson = 50 * charging;
        Figures.Qubit qubit = survey(
                        Sketch.of("JJ1 JJ " + josephson + "Hz a GND | Cj=60fF"),
                        new ChipOptions(true, true, false, false, (done, total) -> {}, () -> false))
                .qubits()
                .get(0);
        double plasma = Math.sqrt(8 * josephson * charging);
        assertThat(qubit.undressed().sensitivities().get(0).f01Slope()).isCloseTo(plasma / 2, withinPercentage(0.5));
        assertThat(qubit.undressed().sensitivities().get(0).f01Curvature()).isCloseTo(-plasma / 4, withinPercentage(2));
        // Phys. Rev. A 76, 042319, Eq. 2.5, for level 1. It is asymptotic, and a third too large here.
        double swing = charging * 512 * Math.sqrt(2 / Math.PI) * Math.pow(25, 1.25) * Math.exp(-20);
        assertThat(qubit.undressed().chargeDispersionHz().orElseThrow()).isBetween(0.6 * swing, swing);
    }

    @Test
    void aPieceThatCannotBeSolvedHasNoFiguresAndItsNeighbourIsNotSettled() {
        // Behind so large an inductance, the fluxonium has more wells within reach than a basis can hold.
        SolvedChip chip = survey(Sketch.of(
                "JJ0 JJ 14GHz q GND | Cj=72fF", "C1 C 2fF q n0", "JJ99 JJ 4GHz n0 GND | Cj=20fF", "L1 L 0.1H n0 GND"));
        assertThat(chip.qubits().get(0).f01().orElseThrow().settled()).isFalse();
        assertThat(chip.qubits().subList(1, chip.qubits().size()))
                .allMatch(qubit -> qubit.f01().isEmpty());
        assertThat(chip.diagnostics()).extracting(Diagnostic::code).containsExactly("no-spectrum", "unsettled");
    }

    @Test
    void resonatorsOnOneFeedlineShareALineThoughItsPortIsAWire() {
        List<String> lines = new ArrayList<>(List.of("P1 Port 50 feed0 GND", "P2 Port 50 feed1 GND"));
        for (int k = 0; k < 3; k++) {
            lines.addAll(List.of(
                    "JJ" + k + " JJ 14GHz q" + k + " GND | Cj=72fF",
                    "CG" + k + " C 4fF q" + k + " r" + k,
                    "L" + k + " L 1." + (2 + k) + "nH r" + k + " GND",
                    "C" + k + " C 400fF r" + k + " GND",
                    "CF" + k + " C 8fF r" + k + " feed" + k / 2));
        }
        SolvedChip chip = survey(Sketch.of(lines.toArray(String[]::new)));
        assertThat(chip.resonators().get(0).line())
                .isEqualTo(chip.resonators().get(1).line())
                .isNotEqualTo(chip.resonators().get(2).line());
        assertThat(chip.pairs()).isEmpty();
    }

    @Test
    void everySingularJunctionIsNamedInOneRun() {
        Sketch bare = Sketch.of(
                "JJ1 JJ 14GHz a GND",
                "L1 L 9nH a GND",
                "JJ2 JJ 14GHz b GND | Cj=70fF",
                "JJ3 JJ 14GHz c GND",
                "L2 L 9nH c GND");
        assertThat(catchThrowableOfType(RefusedException.class, () -> survey(bare))
                        .diagnostics())
                .filteredOn(diagnostic -> diagnostic.code().equals("singular-junction"))
                .flatExtracting(Diagnostic::references)
                .containsExactly("JJ1", "JJ3");
    }
}
