package org.kiquant.internal.math.eigen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kiquant.internal.math.numeric.ComplexMatrix;

/**
 * Random Hamiltonians of five small sites, of which the first two and the last two are groups, against their matrices.
 */
class ContractionTest {
    private static final int SIZE = 4;
    private static final int LEVELS = 5;
    private static final double TOLERANCE = 1e-5;
    private static final Budget UNLIMITED = new Budget(1e9, Double.POSITIVE_INFINITY, 1e9);

    private static SiteOperator operator(Random random, boolean complex) {
        ComplexMatrix matrix = ComplexMatrix.zero(SIZE);
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j <= i; j++) {
                matrix.setHermitian(i, j, random.nextGaussian(), complex && i > j ? random.nextGaussian() : 0);
            }
        }
        return new SiteOperator(matrix);
    }

    private static Eigenstates solve(ProductHamiltonian hamiltonian, WantedLevels wanted) {
        return SelectedBasis.solve(hamiltonian, hamiltonian.lowestStates(2000, 0, 0), true, wanted, UNLIMITED);
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, false", "3, true", "4, true"})
    void theLevelsAndTheirStatesAreThoseOfTheWhole(int seed, boolean complex) {
        Random random = new Random(seed);
        double[][] energies = new double[5][];
        Arrays.setAll(
                energies,
                site -> IntStream.range(0, SIZE)
                        .mapToDouble(n -> n * (3 + 0.7 * site))
                        .toArray());
        List<Product> terms = new ArrayList<>();
        List<ContractedGroup> groups = new ArrayList<>();
        WantedLevels own = new WantedLevels(LEVELS + 2, 12, TOLERANCE / 10);
        for (int[] places : new int[][] {{0, 1}, {3, 4}}) {
            SiteOperator[] factors = {operator(random, complex), operator(random, complex)};
            terms.add(new Product(1, places, factors));
            ProductHamiltonian alone = new ProductHamiltonian(
                    new double[][] {energies[places[0]], energies[places[1]]},
                    List.of(new Product(1, new int[] {0, 1}, factors)));
            groups.add(new ContractedGroup(places, alone, solve(alone, own), own, UNLIMITED));
        }
        for (int[] places : new int[][] {{0, 2}, {1, 3}, {2, 4}}) {
            terms.add(new Product(
                    0.02, places, new SiteOperator[] {operator(random, complex), operator(random, complex)}));
        }
        ProductHamiltonian hamiltonian = new ProductHamiltonian(energies, terms);
        WantedLevels wanted = new WantedLevels(LEVELS, Double.POSITIVE_INFINITY, TOLERANCE / 2);

        Eigenstates found = new Contraction(hamiltonian, groups, 12)
                .solve(outer -> solve(outer, wanted), TOLERANCE)
                .expanded();

        // All 1,024 product states are seeds, so that nothing is left out.
        Eigenstates whole = solve(hamiltonian, new WantedLevels(LEVELS, Double.POSITIVE_INFINITY, 1e-9));
        for (int level = 0; level < LEVELS; level++) {
            assertThat(found.error(level)).isLessThan(TOLERANCE);
            assertThat(found.energy(level)).isCloseTo(whole.energy(level), within(found.error(level)));
            assertThat(found.leadingState(level).state())
                    .isEqualTo(whole.leadingState(level).state());
            assertThat(found.leadingState(level).weight())
                    .isCloseTo(whole.leadingState(level).weight(), within(1e-3));
        }
    }
}
