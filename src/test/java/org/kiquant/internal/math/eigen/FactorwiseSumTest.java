package org.kiquant.internal.math.eigen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.solve.basis.OscillatorBasis;

class FactorwiseSumTest {
    private static final int LEVELS = 7;

    /** A wave of the position, turned towards the momentum by an angle. */
    private static SiteOperator wave(double slope, double angle, boolean sine) {
        return new SiteOperator(
                new OscillatorBasis(LEVELS, 1).wave(slope * Math.cos(angle), slope * Math.sin(angle), sine));
    }

    /** Over four sites, of which the last is in no term. */
    private static List<Term> terms(double phase, double angle) {
        Displacement[] factors = IntStream.range(0, 3)
                .mapToObj(k -> new Displacement(wave(0.5 + k, k * angle, false), wave(0.5 + k, k * angle, true)))
                .toArray(Displacement[]::new);
        double quarter = Math.PI / 2;
        return List.of(
                new WideCosine(3, phase, new int[] {0, 1, 2}, factors),
                new Product(-2, new int[] {0, 2}, new SiteOperator[] {wave(1, quarter, true), wave(2, quarter, true)}),
                new Product(5, new int[] {1}, new SiteOperator[] {wave(1, angle, false)}));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 2", "0.4, 0, 1", "0, 0.7, 2", "1.1, 2, 1"})
    void betweenAnyStatesItIsTheStoredMatrixAndHasItsSectors(double phase, double angle, int sectors) {
        Random random = new Random(1);
        List<Term> terms = terms(phase, angle);
        boolean complex = !terms.stream().allMatch(Term::isReal);
        ProductStates states = new ProductStates(4, 0);
        while (states.size() < 150) {
            short[] state = new short[4];
            IntStream.range(0, 4).forEach(site -> state[site] = (short) random.nextInt(LEVELS - 2 * site + site / 3));
            states.add(ProductStates.keyOf(state), state);
        }
        int[] all = IntStream.range(0, states.size()).toArray();
        ComplexVector vector = ComplexVector.zero(all.length, complex);
        Arrays.stream(all).forEach(k -> vector.set(k, random.nextGaussian(), random.nextGaussian()));
        SparseHermitian stored = new ProjectedOperator(terms, states, complex, 0)
                .extend(state -> Term.diagonal(0, terms, state), ModelSites.ample());

        FactorwiseSum sum = new FactorwiseSum(terms, new int[] {LEVELS, LEVELS, LEVELS, 2});
        ComplexVector image = new FactorwiseOperator(
                        sum,
                        sum.whole().around(states, all),
                        states,
                        all,
                        new double[all.length],
                        stored.diagonal(),
                        complex)
                .times(vector);

        image.add(-1, 0, stored.times(vector), 0);
        assertThat(image.norm()).isLessThan(1e-12);
        assertThat(sum.sectors(states)).hasSize(sectors);
    }

    @ParameterizedTest
    @CsvSource({"0, false", "0.5, true"})
    void stronglyCoupledSitesHaveTheLevelsOfTheDenseMatrixWithinTheirErrors(double angle, boolean complex) {
        OscillatorBasis basis = new OscillatorBasis(18, 1);
        ModelSites sites = new ModelSites(18, 0, 1e9, 3e9);
        for (boolean sine : new boolean[] {false, true}) {
            sites.add(sine ? 6e9 : -6e9, new int[] {0, 1}, basis.wave(1.2, 0, sine), basis.wave(0.6, 0, sine));
        }
        sites.couple(0, 1, 2e8, angle);
        ProductHamiltonian hamiltonian = sites.hamiltonian();
        double[] expected = sites.dense().lowest(5);

        assertThat(hamiltonian.isComplex()).isEqualTo(complex);
        for (double tolerance : new double[] {1e7, 1e3}) {
            WantedLevels wanted = new WantedLevels(5, Double.POSITIVE_INFINITY, tolerance);
            Eigenstates found = SelectedBasis.solve(
                    hamiltonian, hamiltonian.lowestStates(200, 0, 0), true, wanted, ModelSites.ample());
            for (int k = 0; k < 5; k++) {
                assertThat(found.error(k)).isLessThan(tolerance);
                assertThat(found.energy(k)).isCloseTo(expected[k], within(found.error(k)));
            }
        }
    }
}
