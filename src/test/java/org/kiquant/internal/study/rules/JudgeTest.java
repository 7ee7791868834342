package org.kiquant.internal.study.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kiquant.testing.MadeChip.sure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.output.notation.FindingWords;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures.Via;
import org.kiquant.testing.MadeChip;

class JudgeTest {
    private static final String BAND = "{'f01': {'min': '4GHz', 'max': '6GHz'}}";

    @Test
    void theMinimalFileLimitsF01AndTheSizeOfZzAndListsTheWorstFirst() {
        MadeChip chip =
                MadeChip.of(3900, 5000, 6500).pair(1, 2, Via.COUPLER, -0.3).pair(2, 3, Via.COUPLER, 0.19);

        assertThat(chip.findings("{'f01': {'min': '4GHz', 'max': '6GHz'}, 'zz': {'max': '200kHz'}}"))
                .containsExactly("error f01 JJ3", "error f01 JJ1", "error zz JJ1 JJ2");
    }

    @Test
    void aViolationHoldsItsNumbers() {
        Fact fact =
                MadeChip.of(5000, 5010).chained().judged("{}").findings().get(0).fact();

        assertThat(fact).isInstanceOfSatisfying(Condition.class, collision -> {
            assertThat(collision.code()).isEqualTo(Code.COLLISION_1);
            assertThat(collision.figures()).extracting(RuleFigure::owner).containsExactly("JJ2", "JJ1");
            assertThat(collision.value()).isEqualTo(10e6);
            assertThat(collision.error()).isEqualTo(2e4);
            assertThat(collision.margin()).isEqualTo(10e6 - 17e6);
        });
    }

    @Test
    void aQubitMayLieInAnyOfSeveralBands() {
        assertThat(MadeChip.of(5000, 5070, 5140)
                        .findings(
                                "{'f01': {'bands': [{'min': '4.99GHz', 'max':" + " '5.01GHz'}, {'min': '5.13GHz'}]}}"))
                .containsExactly("error f01 JJ2");
    }

    @ParameterizedTest
    @CsvSource({
        "min, 200MHz, 0",
        "max, 300MHz, 1",
        "max, 350MHz, 0",
        "min, -300MHz, 1",
        "min, -350MHz, 0",
        "max, -200MHz, 0",
        "max, -350MHz, 1"
    })
    void anAnharmonicityIsLimitedInSizeUnlessALimitIsNegative(String key, String limit, int violations) {
        assertThat(MadeChip.of(5000).findings("{'anharmonicity': {'" + key + "': '" + limit + "'}}"))
                .hasSize(violations);
    }

    @Test
    void noRulePassesOnAFigureThatIsAbsentMixedOrUnsettled() {
        MadeChip chip = MadeChip.of(5000)
                .qubit(Optional.empty(), sure(-330), false)
                .qubit(Optional.of(new Estimate(5e9, 1, true, true)), sure(-330), false)
                .qubit(Optional.of(new Estimate(5e9, 1, false, false)), sure(-330), false)
                .qubit(Optional.of(new Estimate(Double.NaN, 1, false, true)), sure(-330), false);

        assertThat(chip.findings(BAND))
                .containsExactly(
                        "error undecided JJ2", "error undecided JJ3", "error undecided JJ4", "error undecided JJ5");
        assertThat(chip.judged(BAND).tallies()).containsExactly(new Tally("f01", 5, 0, 4, 0));
    }

    @Test
    void aDoubtfulFigureIsReportedOnceHoweverManyCollisionsItCouldBeIn() {
        assertThat(MadeChip.of(5000)
                        .qubit(sure(5140), Optional.empty(), false)
                        .qubit(sure(5070), sure(-330), false)
                        .chained()
                        .findings("{}"))
                .containsExactly("warning undecided JJ2");
    }

    @Test
    void aFigureWithinItsErrorOfALimitSaysSoOnEitherSide() {
        MadeChip chip = MadeChip.of(5999.995, 6000.005, 5999.98);

        assertThat(chip.findings(BAND)).containsExactly("error f01 JJ2", "warning near-limit JJ1");
        assertThat(chip.judged(BAND).findings())
                .allMatch(finding -> FindingWords.diagnostic(finding).message().contains("within its error, 10 kHz"));
    }

    @Test
    void everyEntryAppliesToItsOwnQubitsAndDesigns() {
        String rules = "{'f01': [{'max': '6GHz', 'except': 'JJ3'}, {'max': '5GHz', 'qubits': ['jj1', 'JJ3*'],"
                + " 'severity': 'warning'}, {'max': '1GHz', 'designs': 'b.xml'}]}";

        assertThat(MadeChip.of(5500, 6500, 7000).findings(rules))
                .containsExactly("error f01 JJ2", "warning f01 JJ3", "warning f01 JJ1");
        assertThat(MadeChip.rules(rules).idleAmong(List.of("chips/a.xml"))).hasSize(1);
        assertThat(MadeChip.rules(rules).idleAmong(List.of("chips/b.xml"))).isEmpty();
    }

    @Test
    void aPairCountsIfEitherQubitIsChosenAndNeitherIsExcepted() {
        assertThat(MadeChip.of(5000, 5140, 5070, 5200)
                        .chained()
                        .findings("{'zz': {'max': '1kHz', 'qubits':" + " ['JJ2', 'JJ3'], 'except': 'JJ4'}}"))
                .containsExactly("error zz JJ1 JJ2", "error zz JJ2 JJ3");
    }

    @Test
    void aMisspeltQubitOrAChipWithoutQubitsDoesNotPass() {
        assertThat(MadeChip.of(5000).findings("{'f01': {'max': '6GHz', 'qubits': ['JJ1', 'JJ01']}}"))
                .containsExactly("error undecided JJ01");
        assertThat(MadeChip.of().findings(BAND)).contains("error undecided", "warning no-qubits");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    {}                                                               | error undecided JJ2
                    {'zz': {'max': '1MHz'}}                                          | error undecided JJ2
                    {'f01': {'max': '6GHz'}}                                         | error undecided JJ2
                    {'f01': {'max': '6GHz', 'qubits': 'JJ1'}}                        | error undecided JJ2
                    {'f01': {'max': '6GHz', 'severity': 'warning'}}                  | error undecided JJ2
                    {'f01': {'max': '6GHz', 'except': 'JJ2'}}                        |
                    {'evidence': {'except': 'JJ2'}}                                  |
                    {'evidence': {'severity': 'warning'}}                            |
                    {'waivers': {'rule': 'undecided', 'references': 'JJ2', 'reason': 'An array.'}} |
                    """)
    void aQubitWithoutItsF01FailsTheDesignOnceUnlessTheRulesLetItGo(String rules, String error) {
        for (Optional<Estimate> f01 :
                List.of(Optional.<Estimate>empty(), Optional.of(new Estimate(5e9, 6e6, false, false)))) {
            assertThat(MadeChip.of(5000).qubit(f01, Optional.empty(), false).findings(rules))
                    .filteredOn(finding -> finding.startsWith("error"))
                    .isEqualTo(Stream.ofNullable(error).toList());
        }
    }

    @Test
    void aMixedOrNearlySettledF01IsEvidenceButNoFigureAtAllNeverIs() {
        assertThat(MadeChip.of()
                        .qubit(Optional.of(new Estimate(5e9, 1e4, true, true)), Optional.empty(), false)
                        .qubit(Optional.of(new Estimate(5e9, 4e6, false, false)), Optional.empty(), false)
                        .qubit(Optional.of(new Estimate(6e9, 4e7, true, false)), Optional.empty(), false)
                        .findings("{}"))
                .isEmpty();
        assertThat(MadeChip.of()
                        .qubit(Optional.empty(), Optional.empty(), false)
                        .findings("{'f01': {'max': '6GHz', 'except': 'JJ1'}}"))
                .contains("error undecided JJ1");
        assertThat(MadeChip.of().findings("{'zz': {'max': '1MHz'}}")).contains("error undecided");
    }

    @Test
    void noYieldIsGivenOfSamplesThatTheTimeDidNotAllow() {
        Judge judge = new Judge(MadeChip.rules("{'f01': {'max': '6GHz'}, 'junction_scatter': '1%'}"), "a", () -> true);
        judge.figures(MadeChip.of(5000).figures(), List.of());

        assertThat(judge.ranOutOfTime()).isTrue();
        assertThat(judge.verdict(List.of()).yieldEstimate()).isEmpty();
    }

    @Test
    void aWaiverCoversOnlyItsRuleAndItsPartsAndKeepsItsReason() {
        String rules = "{'zz': {'max': '1kHz'}, 'f01': {'max': '5.1GHz'}, 'waivers': [{'rule': 'zz',"
                + " 'references': ['JJ2', 'JJ1'], 'reason': 'Echoed.'},"
                + " {'rule': 'f01', 'references': 'JJ1', 'reason': 'Old.'}, {'rule': 'f01', 'designs':"
                + " 'b.xml', 'reason': 'Other.'}]}";
        MadeChip chip = MadeChip.of(5000, 5140, 5070).chained();

        assertThat(chip.findings(rules))
                .containsExactly("error f01 JJ2", "error zz JJ2 JJ3", "note idle-waiver", "note zz JJ1 JJ2");
        assertThat(chip.judged(rules).findings().get(3).waiver()).contains("Echoed.");
    }

    @Test
    void readoutResonatorsAreSpacedOnTheirOwnLineAndABusIsNoReadout() {
        MadeChip chip = MadeChip.of(5000, 5100, 5200)
                .resonator(7000, 0, 1)
                .resonator(7005, 1, 2)
                .resonator(7015, 0, 3)
                .resonator(7001, 0, 1, 2);

        assertThat(chip.findings("{'readout_spacing': {'min': '20MHz'}}"))
                .containsExactly("error readout-spacing L1 JJ1 L3 JJ3");
        assertThat(chip.findings("{'readout_spacing': {'min': '8MHz', 'among': 'all'}}"))
                .containsExactly("error readout-spacing L1 JJ1 L2 JJ2");
        assertThat(chip.findings("{'readout_frequency': {'max': '7.01GHz'}}"))
                .containsExactly("error readout-frequency L3 JJ3");
    }

    @Test
    void spacingWithoutADrawnFeedlineWarnsThatItChecksNothing() {
        assertThat(MadeChip.of(5000, 5100)
                        .resonator(7000, 0, 1)
                        .resonator(7000, 1, 2)
                        .findings("{'readout_spacing': {'min': '20MHz'}}"))
                .containsExactly("warning idle-rule");
    }

    @Test
    void chargeDispersionIsLimited() {
        assertThat(MadeChip.of(5000).findings("{'charge_dispersion': {'max': '19kHz'}}"))
                .containsExactly("error charge-dispersion JJ1");
        assertThat(MadeChip.of(5000).findings("{'charge_dispersion': {'max': '21kHz'}}"))
                .isEmpty();
    }

    /** Just inside and just outside each window, for a chain whose anharmonicities are −330 MHz. */
    @ParameterizedTest
    @CsvSource({
        "5000 5016, 1",
        "5000 5018, ''",
        "5000 5163.1, 2",
        "5000 5162.9, ''",
        "5166.9 5000, 2",
        "5167.1 5000, ''",
        "5000 5301, 3",
        "5000 5299, ''",
        "5000 5329, 3",
        "5000 5331, 3 4",
        "5359 5000, 3 4",
        "5361 5000, 4",
        "5000 5100 5016, 5",
        "5000 5100 5018, ''",
        "5100 5000 5101, ''",
        "5000 5100 5306, 6",
        "5000 5100 5304, ''",
        "5354 5100 5000, 6",
        "5356 5100 5000, ''",
        "5000 5207 5068, 7",
        "5000 5208 5068, ''",
        "5000 5191 5068, 7",
        "5000 5190 5068, ''"
    })
    void eachCollisionHasItsPublishedWindow(String frequencies, String types) {
        MadeChip chip = MadeChip.of(Stream.of(frequencies.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .chained();

        assertThat(chip.findings("{}").stream()
                        .map(finding -> finding.replaceAll("warning collision-(\\d) .*", "$1"))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(types);
    }

    @Test
    void aCollisionTakesEachQubitsOwnAnharmonicity() {
        assertThat(MadeChip.of(5000)
                        .qubit(sure(5100), sure(-200), false)
                        .chained()
                        .findings("{}"))
                .containsExactly("warning collision-2 JJ1 JJ2");
        assertThat(MadeChip.of(5100)
                        .qubit(sure(5000), sure(-200), false)
                        .chained()
                        .findings("{}"))
                .isEmpty();
    }

    @Test
    void onlyFixedQubitsWithoutACouplerCollide() {
        assertThat(MadeChip.of(5000, 5001).pair(1, 2, Via.RESONATOR, 0).findings("{}"))
                .containsExactly("warning collision-1 JJ1 JJ2");
        assertThat(MadeChip.of(5000, 5001).pair(1, 2, Via.COUPLER, 0).findings("{}"))
                .isEmpty();
        assertThat(MadeChip.of(5000)
                        .qubit(sure(5001), sure(-330), true)
                        .chained()
                        .findings("{}"))
                .isEmpty();
    }

    @Test
    void collisionsCanBeChosenWidenedAndTurnedOff() {
        MadeChip chip = MadeChip.of(5000, 5020, 5400).chained();

        assertThat(chip.findings("{'collisions': {'types': [1], 'bounds': {'1': '25MHz'}}}"))
                .containsExactly("error collision-1 JJ1 JJ2");
        assertThat(chip.findings("{'collisions': {'severity': 'off'}}")).isEmpty();
        assertThat(chip.findings("{'collisions': {'severity': 'off', 'designs': 'b.xml'}}"))
                .containsExactly("warning collision-4 JJ2 JJ3");
        assertThat(MadeChip.of(5000, 5100, 5001).chained().findings("{'collisions': {'qubits': 'JJ3'}}"))
                .containsExactly("error collision-5 JJ1 JJ2 JJ3");
    }
}
