package org.kiquant.internal.solve.ladders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kiquant.internal.math.eigen.CoupledSites;
import org.kiquant.internal.math.eigen.SiteOperator;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.HermitianSpectrum;
import org.kiquant.internal.math.numeric.Ranking;
import org.kiquant.internal.solve.figures.AccuracyBudget;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Kind;

/**
 * Bands of Duffing oscillators, against the dense matrices of one and two quanta. Their frequency is so high that the
 * counter-rotating terms, which those matrices lack, move no level by more than a kilohertz.
 */
class BandsTest {
    private static final double BASE = 1e13;
    private static final double COUNTER_ROTATING = 1e3;
    private static final double ANHARMONICITY = -2e8;

    /** The frequencies above the base on the diagonal, and the couplings beside it. */
    private static CoupledLadders laddersOf(double[][] matrix) {
        SiteOperator x = new SiteOperator(LaddersTest.Duffing.position());
        List<double[]> energies = new ArrayList<>();
        List<CoupledSites.Bond> bonds = new ArrayList<>();
        for (int k = 0; k < matrix.length; k++) {
            energies.add(LaddersTest.Duffing.levels(BASE + matrix[k][k], ANHARMONICITY));
            for (int j = 0; j < k; j++) {
                bonds.add(new CoupledSites.Bond(j, k, x, x, matrix[k][j]));
            }
        }
        return new CoupledLadders(new CoupledSites(energies, bonds), site -> "Q" + site, site -> false, () -> {});
    }

    private static void couple(double[][] matrix, int one, int other, double hertz) {
        matrix[one][other] = hertz;
        matrix[other][one] = hertz;
    }

    /** A triangular lattice of couplers, and last a qubit below their band, on some couplers in the middle. */
    private static double[][] couplers(int side, double scatter, long seed) {
        Random random = new Random(seed);
        int count = side * side;
        double[][] matrix = new double[count + 1][count + 1];
        for (int k = 0; k < count; k++) {
            matrix[k][k] = scatter * random.nextGaussian();
            for (int step : new int[] {1, side, side + 1}) {
                if (k + step < count && (step == side || (k + 1) % side > 0)) {
                    couple(matrix, k, k + step, 7e6);
                }
            }
        }
        matrix[count][count] = -1.2e9;
        for (int k = 0; k < 4; k++) {
            couple(matrix, count, count / 3 + 3 * k, 7e7);
        }
        return matrix;
    }

    private static HermitianSpectrum spectrumOf(double[][] matrix) {
        return HermitianSpectrum.of(Stream.of(matrix)
                .map(row -> new ComplexVector(row.clone(), new double[0]))
                .toList());
    }

    private static int pair(int one, int other) {
        return Math.max(one, other) * (Math.max(one, other) + 1) / 2 + Math.min(one, other);
    }

    private static double[][] twoQuanta(double[][] matrix) {
        double[][] two = new double[pair(matrix.length, 0)][pair(matrix.length, 0)];
        for (int kept = 0; kept < matrix.length; kept++) {
            two[pair(kept, kept)][pair(kept, kept)] += ANHARMONICITY;
            for (int from = 0; from < matrix.length; from++) {
                for (int to = 0; to < matrix.length; to++) {
                    two[pair(kept, to)][pair(kept, from)] +=
                            matrix[to][from] * Math.sqrt((from == kept ? 2 : 1) * (to == kept ? 2 : 1));
                }
            }
        }
        return two;
    }

    private static int likeliest(HermitianSpectrum spectrum, int state) {
        return Ranking.greatest(
                spectrum.values().length, k -> spectrum.vectors().get(k).weight(state));
    }

    private static double level(HermitianSpectrum spectrum, int state) {
        return spectrum.values()[likeliest(spectrum, state)];
    }

    @Test
    void thePureStatesOfADisorderedBandAreFoundAndTheOthersAreMarkedAsMixed() {
        double[][] matrix = couplers(16, 3e7, 1);
        HermitianSpectrum exact = spectrumOf(matrix);
        CoupledLadders ladders = laddersOf(matrix);
        int pure = 0;
        for (int k = 0; k < matrix.length; k++) {
            Estimate found = ladders.single(k).orElseThrow();
            double weight = exact.vectors().get(likeliest(exact, k)).weight(k);
            assertThat(found.value() - BASE).isCloseTo(level(exact, k), within(found.error() + COUNTER_ROTATING));
            assertThat(weight).isBetween(found.mixed() ? 0 : 0.69, found.mixed() ? 0.8 : 1);
            assertThat(found.mixed() || found.error() < AccuracyBudget.FREQUENCY_HZ)
                    .isTrue();
            pure += found.mixed() ? 0 : 1;
        }
        assertThat(pure).isGreaterThan(20);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 4.5e7})
    void twoQuantaInAndBesideABandLieWithinTheirErrors(double scatter) {
        double[][] matrix = couplers(6, scatter, 2);
        HermitianSpectrum one = spectrumOf(matrix);
        HermitianSpectrum two = spectrumOf(twoQuanta(matrix));
        CoupledLadders ladders = laddersOf(matrix);
        int qubit = matrix.length - 1;
        int pure = 0;
        for (int a = 0; a < matrix.length; a++) {
            for (int b : new int[] {a, qubit}) {
                Kind kind = a == b ? Kind.ANHARMONICITY : Kind.ZZ;
                Estimate found = ladders.interaction(a, b, kind.absoluteAim, kind.relativeAim)
                        .orElseThrow();
                if (!found.mixed()) {
                    assertThat(found.value())
                            .as("%d %d", a, b)
                            .isCloseTo(level(two, pair(a, b)) - level(one, a) - level(one, b), within(found.error()));
                    assertThat(found.error()).isLessThan(kind.aim(found.value()));
                    pure++;
                }
            }
        }
        assertThat(pure).isGreaterThanOrEqualTo(scatter == 0 ? 2 : 10);
    }

    /** A ring's equal qubits are Bloch waves, whose band is 4g³/(Δ₁Δ₂) = 3 kHz wide. */
    @Test
    void aQubitInANarrowBandHasTheFiguresOfItsLocalState() {
        double[][] matrix = new double[30][30];
        double[][] piece = new double[7][7];
        for (int k = 0; k < matrix.length; k++) {
            matrix[k][k] = 1.2e8 * (k % 3) + 1.5e7 * (k % 3) * (k % 3);
            couple(matrix, k, (k + 1) % matrix.length, 3e6);
        }
        for (int k = 0; k < piece.length; k++) {
            // The equal qubits of the piece are detuned, so that its eigenstates are local.
            piece[k] = Arrays.copyOf(matrix[k], piece.length);
            piece[k][k] += k == 3 || k == 4 ? 0 : 1e5 * (k + 1);
        }
        CoupledLadders ladders = laddersOf(matrix);
        Estimate f01 = ladders.single(3).orElseThrow();
        assertThat(f01.mixed()).isFalse();
        assertThat(f01.error()).isLessThan(1e4);
        for (double level : Arrays.copyOf(spectrumOf(matrix).values(), matrix.length / 3)) {
            assertThat(f01.value() - BASE).isCloseTo(level, within(f01.error()));
        }
        HermitianSpectrum one = spectrumOf(piece);
        Estimate zz = ladders.interaction(3, 4, 1e3, 0.02).orElseThrow();
        assertThat(zz.mixed()).isFalse();
        assertThat(zz.value())
                .isCloseTo(
                        level(spectrumOf(twoQuanta(piece)), pair(3, 4)) - level(one, 3) - level(one, 4),
                        within(zz.error()));
    }
}
