package org.kiquant.internal.solve.loss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.ejml.data.Complex_F64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kiquant.internal.math.numeric.ComplexVector;

class SparseLuTest {
    /** Half of the diagonal is zero, so rows must be exchanged. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 40, 150})
    void theSolutionIsTheVectorThatMadeTheRightSide(int size) {
        Random random = new Random(size);
        ComplexVector x = new ComplexVector(
                random.doubles(size).toArray(), random.doubles(size).toArray());
        ComplexVector side = ComplexVector.zero(size, true);
        SparseLu matrix = new SparseLu(size, 1e-30);
        for (int column = 0; column < size; column++) {
            for (int row = 0; row < size; row++) {
                if (row == (column + 1) % size || (row == column ? row % 2 == 0 : random.nextInt(size) < 3)) {
                    Complex_F64 entry = new Complex_F64(random.nextGaussian(), random.nextGaussian());
                    Complex_F64 term = entry.times(new Complex_F64(x.re()[column], x.im()[column]));
                    matrix.add(row, entry.real, entry.imaginary);
                    side.set(row, side.re()[row] + term.real, side.im()[row] + term.imaginary);
                }
            }
            matrix.endColumn();
        }
        ComplexVector found = matrix.solve(side);
        assertThat(found.re()).containsExactly(x.re(), within(1e-8));
        assertThat(found.im()).containsExactly(x.im(), within(1e-8));
    }

    @Test
    void aSingularMatrixGivesItsNullVector() {
        SparseLu matrix = new SparseLu(2, 1e-30);
        for (double factor : new double[] {1, 2}) {
            matrix.add(0, factor, 0);
            matrix.add(1, 0, factor);
            matrix.endColumn();
        }
        double[] found = matrix.solve(new ComplexVector(new double[] {0, 1}, new double[2]))
                .re();
        assertThat(found).containsExactly(new double[] {-2e30, 1e30}, within(1e18));
    }
}
