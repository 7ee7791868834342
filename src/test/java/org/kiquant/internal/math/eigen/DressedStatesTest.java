package org.kiquant.internal.math.eigen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kiquant.testing.DenseLevels;

class DressedStatesTest {
    private static List<Excitation> excited(CoupledSites sites, int... excited) {
        Excitation state = Excitation.NONE;
        for (int site : excited) {
            state = state.with(site, state.levelOf(site) + 1, sites);
        }
        return List.of(state);
    }

    private static DressedStates of(SiteCluster cluster, List<Excitation> wanted, double tolerance) {
        return new DressedStates(cluster, wanted, tolerance, () -> {});
    }

    private static Collection<Influence> influences(CoupledSites sites, int site) {
        return new VirtualPaths(
                        new LevelShifts(sites), List.of(site), excited(sites, site), 1, Double.POSITIVE_INFINITY)
                .influences();
    }

    /** Sites of three frequencies in turn. */
    private static CoupledSites chain(int length) {
        ModelSites chain = new ModelSites(
                4,
                -2e8,
                IntStream.range(0, length)
                        .mapToDouble(k -> 5e9 + k % 3 * 7e8 + k % 7 * 3e7)
                        .toArray());
        IntStream.range(1, length).forEach(k -> chain.couple(k - 1, k, 2e7, 0));
        return chain.coupled();
    }

    @ParameterizedTest
    @CsvSource({"0, 1e-2, 10", "0.9, 1e-2, 10", "0, 1e3, 3e3", "0.9, 1e3, 3e3"})
    void theLevelsOfATriangleAreThoseOfTheDenseMatrix(double angle, double tolerance, double hertz) {
        ModelSites model = new ModelSites(5, -2.5e8, 5e9, 5.6e9, 7e9)
                .couple(0, 1, 1e7, angle)
                .couple(1, 2, 7e7, 0)
                .couple(0, 2, 6e7, 0);
        DenseLevels dense = model.dense();
        CoupledSites sites = model.coupled();
        SiteCluster cluster = new SiteCluster(new LevelShifts(sites), 0, 1, 2);
        int[][] quanta = {{}, {0}, {1}, {0, 0}, {0, 1}};
        int[] states = {0, 1, 5, 2, 6};
        for (int k = 0; k < states.length; k++) {
            DressedStates found = of(cluster, excited(sites, quanta[k]), tolerance);
            int level = dense.likeliest(states[k]);
            assertThat(found.isConverged()).isTrue();
            assertThat(found.energy(0)).isCloseTo(dense.energy(level), within(hertz));
            assertThat(found.weight(0, 0)).isCloseTo(dense.weight(level, states[k]), within(hertz / 1e6));
        }
    }

    @Test
    void statesThatAreNotSelectedCountInSecondOrder() {
        CoupledSites sites = new ModelSites(3, 0, 5e9, 7e9).couple(0, 1, 1e7, 0).coupled();
        DressedStates ground = of(new SiteCluster(new LevelShifts(sites), 0, 1), excited(sites), 1e5);
        assertThat(ground.weight(0, 0)).isOne();
        assertThat(ground.energy(0)).isCloseTo(-1e14 / 12e9, within(0.1));
    }

    @Test
    void aSiteOutsideTheClusterActsByItsDispersiveAndBlochSiegertShifts() {
        CoupledSites sites = new ModelSites(3, 0, 5e9, 7e9).couple(0, 1, 1e7, 0).coupled();
        DressedStates alone = of(new SiteCluster(new LevelShifts(sites), 0), excited(sites, 0), 1);
        assertThat(alone.energy(0)).isCloseTo(5e9 - 1e14 / 2e9 - 1e14 / 12e9, within(5.0));
    }

    @Test
    void thePathsDoNotGrowWithTheNumberOfSites() {
        assertThat(influences(chain(3000), 10)).hasSizeGreaterThan(5).hasSameSizeAs(influences(chain(30), 10));
    }

    @ParameterizedTest
    @CsvSource({"5.001e9, 5e6, 5e6", "6e9, 2.5e4, 0"})
    void aPartnerIsWorthItsShiftAndMixesWithinItsCoupling(double partnerHz, double worth, double mixing) {
        CoupledSites sites =
                new ModelSites(2, 0, 5e9, partnerHz).couple(0, 1, 5e6, 0).coupled();
        assertThat(influences(sites, 0))
                .filteredOn(each -> each.sites.equals(List.of(1)))
                .singleElement()
                .satisfies(each -> {
                    assertThat(each.hertz()).isBetween(worth * 0.99, worth * 3.01);
                    assertThat(each.mixingHertz()).isCloseTo(mixing, within(1.0));
                });
    }
}
