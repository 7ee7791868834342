package org.kiquant.internal.solve.ladders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kiquant.internal.solve.chip.ChipSites.laddersOf;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kiquant.internal.math.eigen.CoupledSites;
import org.kiquant.internal.math.eigen.SiteOperator;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.math.numeric.SparseVector;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Kind;
import org.kiquant.testing.Sketch;

/** The ladders by themselves: against a closed form and a dense matrix, and where they must decline. */
class LaddersTest {
    private static final int LEVELS = 7;

    /** Two Duffing oscillators with the term g(a + a†)(b + b†), in hertz. */
    record Duffing(double[] first, double[] second, double g) {
        static double[] levels(double hertz, double anharmonicity) {
            return IntStream.range(0, LEVELS)
                    .mapToDouble(n -> n * hertz + n * (n - 1) * anharmonicity / 2)
                    .toArray();
        }

        static ComplexMatrix position() {
            ComplexMatrix matrix = ComplexMatrix.zero(LEVELS);
            for (int n = 1; n < LEVELS; n++) {
                matrix.setHermitian(n, n - 1, Math.sqrt(n), 0);
            }
            return matrix;
        }

        CoupledLadders ladders() {
            SiteOperator x = new SiteOperator(position());
            CoupledSites sites =
                    new CoupledSites(List.of(first, second), List.of(new CoupledSites.Bond(0, 1, x, x, g)));
            return new CoupledLadders(sites, site -> "Q" + site, site -> false, () -> {});
        }

        /** The eigenvalue whose state has most of a product state, from the whole matrix. */
        double dense(int n, int m) {
            DMatrixRMaj x = new DMatrixRMaj(position().re());
            DMatrixRMaj matrix = CommonOps_DDRM.kron(x, x, null);
            CommonOps_DDRM.scale(g, matrix);
            for (int k = 0; k < matrix.numRows; k++) {
                matrix.add(k, k, first[k / LEVELS] + second[k % LEVELS]);
            }
            var spectrum = DecompositionFactory_DDRM.eig(matrix.numRows, true, true);
            assertThat(spectrum.decompose(matrix)).isTrue();
            int likeliest = IntStream.range(0, LEVELS * LEVELS)
                    .boxed()
                    .max(Comparator.comparingDouble(
                            k -> Math.abs(spectrum.getEigenVector(k).get(n * LEVELS + m))))
                    .orElseThrow();
            return spectrum.getEigenvalue(likeliest).real;
        }
    }

    @Test
    void twoOscillatorsHaveTheFrequenciesOfTheClosedFormAndNoInteraction() {
        double a = 5e9;
        double b = 5.4e9;
        double g = 1.5e8;
        CoupledLadders ladders = new Duffing(Duffing.levels(a, 0), Duffing.levels(b, 0), g).ladders();
        double root = Math.sqrt(Math.pow(a * a - b * b, 2) + 16 * g * g * a * b);
        assertThat(ladders.single(0).orElseThrow().value())
                .isCloseTo(Math.sqrt((a * a + b * b - root) / 2), within(1.0));
        assertThat(ladders.single(1).orElseThrow().value())
                .isCloseTo(Math.sqrt((a * a + b * b + root) / 2), within(1.0));
        assertThat(ladders.interaction(0, 1, 1e3, 0.02).orElseThrow().value()).isCloseTo(0, within(1e3));
    }

    /** At 5.24 GHz, the state with one quantum in each lies 10 MHz from the second's second level. */
    @ParameterizedTest
    @ValueSource(doubles = {5.08e9, 5.24e9, 5.6e9, 6.5e9})
    void twoAnharmonicOscillatorsAgreeWithTheirDenseMatrix(double hertz) {
        Duffing pair = new Duffing(Duffing.levels(5e9, -2.2e8), Duffing.levels(hertz, -2.5e8), 4e6);
        CoupledLadders ladders = pair.ladders();
        double ground = pair.dense(0, 0);
        double first = pair.dense(1, 0) - ground;
        double second = pair.dense(0, 1) - ground;
        assertWithinItsError(ladders.single(0), Kind.F01, first);
        assertWithinItsError(
                ladders.interaction(1, 1, 5e5, 0), Kind.ANHARMONICITY, pair.dense(0, 2) - ground - 2 * second);
        assertWithinItsError(ladders.interaction(0, 1, 1e3, 0.02), Kind.ZZ, pair.dense(1, 1) - ground - first - second);
    }

    private static void assertWithinItsError(Optional<Estimate> found, Kind kind, double expected) {
        assertThat(found.orElseThrow().value())
                .isCloseTo(expected, within(found.get().error()));
        assertThat(found.get().error()).isLessThan(kind.aim(expected));
    }

    @Test
    void ofTwoEqualSitesTheEarlierNameTakesTheLowerLevel() {
        SparseVector[] amplitudes = {new SparseVector(2), new SparseVector(2)};
        for (SparseVector own : amplitudes) {
            own.set(0, Math.sqrt(0.5));
            own.set(1, Math.sqrt(0.5));
        }
        double[] energies = {5.1e9, 4.9e9};
        assertThat(LevelAssignment.of(amplitudes, energies, List.of("A", "B")::get))
                .containsExactly(1, 0);
        assertThat(LevelAssignment.of(amplitudes, energies, List.of("B", "A")::get))
                .containsExactly(0, 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "JJ2 JJ 4GHz b GND | Cj=19fF; L2 L 150nH b GND | Flux=0.5; C1 C 0.5fF a b",
                "JJ2 JJ 5GHz b GND | Cj=30fF; C1 C 0.5fF a b",
                "JJ2 JJ 9GHz b GND | Cj=60fF; NG1 OffsetCharge 0.25 b; C1 C 0.5fF a b",
                "JJ2 JJ 15GHz b GND | Cj=72fF; L2 L 60nH b p; C2 C 0.3fF p GND; C1 C 0.3fF a p",
                "L2 L 0.3nH b GND; C2 C 400fF b GND; C1 C 4fF a b",
                "L2 L 1.3nH b GND; C2 C 400fF b GND; C1 C 25fF a b",
                "L2 L 1.3nH b GND; C2 C 400fF b GND; C1 C 4fF a b; L3 L 1.2nH c GND; C3 C 400fF c GND;"
                        + " K1 Mutual 0.01 | Inductors=L2 L3"
            })
    void whatIsAnharmonicWideOrStrongIsLeftToThePatches(String beside) {
        String lines = "JJ1 JJ 14GHz a GND | Cj=72fF; " + beside;
        CoupledLadders ladders = laddersOf(Sketch.of(lines.split("; ")));
        assertThat(ladders.single(1)).isEmpty();
        assertThat(ladders.interaction(0, 1, 1e3, 0.02)).isEmpty();
    }
}
