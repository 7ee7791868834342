package org.kiquant.internal.math.eigen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kiquant.testing.Near.assertNear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.testing.DenseLevels;

class RootFollowingTest {
    /** Follows some product states in the block of all of them. */
    private static RootFollowing follow(ModelSites model, int... targets) {
        CoupledSites sites = model.coupled();
        List<Excitation> states = Arrays.stream(targets)
                .mapToObj(state ->
                        Excitation.NONE.with(0, model.level(state, 0), sites).with(1, model.level(state, 1), sites))
                .toList();
        DressedBlock block = new DressedBlock(new SiteCluster(new LevelShifts(sites), 0, 1), states, 1e-9, () -> {});
        List<ComplexVector> guesses = new ArrayList<>();
        for (int t = 0; t < targets.length; t++) {
            guesses.add(ComplexVector.zero(block.size(), sites.isComplex()));
            guesses.get(t).set(t, 1, 0);
        }
        return RootFollowing.of(block, guesses, 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "7, 0", "7, 0.7", "14, 0", "20, 1.3"})
    void itFindsTheEigenvectorWithMostOfAStateAnywhereInTheSpectrum(int state, double angle) {
        ModelSites model = new ModelSites(6, -2e8, 5e9, 6.5e9).couple(0, 1, 8e7, angle);
        DenseLevels dense = model.dense();

        RootFollowing found = follow(model, state);

        assertThat(found.converged()).isTrue();
        assertThat(found.values()[0]).isCloseTo(dense.energy(dense.likeliest(state)), within(0.1));
        assertThat(found.vectors().get(0).weight(0))
                .isCloseTo(dense.weight(dense.likeliest(state), state), within(1e-5));
    }

    @Test
    void twoStatesOnResonanceEachGetOneLevelOfTheirDoublet() {
        ModelSites model = new ModelSites(8, 0, 5e9, 5e9).couple(0, 1, 1e8, 0);
        double low = Math.sqrt(5e9 * (5e9 - 2e8));
        double high = Math.sqrt(5e9 * (5e9 + 2e8));
        double ground = (low + high) / 2 - 5e9;

        double[] values = Arrays.stream(follow(model, 1, 8).values()).sorted().toArray();

        assertNear(values, ground + low, ground + high);
    }
}
