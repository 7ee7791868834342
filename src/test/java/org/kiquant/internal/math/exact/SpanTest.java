package org.kiquant.internal.math.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SpanTest {
    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    /** The rows of a reduced echelon form, mixed by a triangular matrix, with a sum of earlier rows after each. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aPlantedEchelonFormItsRankAndItsRelationsAreFound(int seed) {
        Random random = new Random(seed);
        int width = 4 + random.nextInt(8);
        List<Integer> pivots = IntStream.range(0, width)
                .filter(j -> random.nextBoolean())
                .boxed()
                .toList();
        ExactMatrix echelon = ExactMatrix.byRows(pivots.size(), width, i -> {
            ExactVector.Sum row = new ExactVector.Sum().add(pivots.get(i), BigFraction.ONE);
            IntStream.range(pivots.get(i), width)
                    .filter(j -> !pivots.contains(j))
                    .forEach(j -> row.add(j, small(random)));
            return row.build();
        });
        List<ExactVector> rows = new ArrayList<>();
        List<ExactVector> relations = new ArrayList<>();
        for (int i = pivots.size() - 1; i >= 0; i--) {
            rows.add(echelon.row(i)
                    .times(BigFraction.of(i + 2, 3))
                    .plus(BigFraction.ONE, new ExactMatrix(rows, width).combine(onEven(rows.size(), random))));
            ExactVector weights = onEven(rows.size(), random);
            relations.add(ExactVector.unit(rows.size()).plus(Fractions.MINUS_ONE, weights));
            rows.add(new ExactMatrix(rows, width).combine(weights));
        }

        Span span = new Span(new ExactMatrix(rows, width));

        assertThat(span.independent())
                .isEqualTo(
                        IntStream.range(0, pivots.size()).mapToObj(k -> 2 * k).toList());
        assertSame(span.echelon(), echelon);
        assertSame(span.relations(), new ExactMatrix(relations, rows.size()));
        IntStream.range(0, width)
                .filter(j -> !pivots.contains(j))
                .forEach(j -> assertThat(span.weightsOf(ExactVector.unit(j))).isEmpty());
    }

    private static ExactVector onEven(int count, Random random) {
        ExactVector.Sum weights = new ExactVector.Sum();
        for (int k = 0; k < count; k += 2) {
            weights.add(k, small(random));
        }
        return weights.build();
    }

    private static BigFraction small(Random random) {
        return BigFraction.of(random.nextInt(5) - 2, 1 + random.nextInt(3));
    }

    private static void assertSame(ExactMatrix found, ExactMatrix expected) {
        assertThat(found.height()).isEqualTo(expected.height());
        assertThat(found.minus(expected).isZero()).isTrue();
    }
}
