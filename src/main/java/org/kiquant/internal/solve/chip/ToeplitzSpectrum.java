package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.HermitianSpectrum;

/**
 * The levels of a Hermitian matrix H_jk = d_j·δ_jk + t_(j−k), whose places j run from −N to N. If it is real and even
 * in j, its even and odd states are found apart, which takes a quarter of the work and keeps their parities exact.
 */
final class ToeplitzSpectrum {
    /** @param parity 1 or −1, or 0 where there is no such symmetry */
    private record Level(double energy, ComplexVector state, int parity) {}

    private static final double ROOT_OF_HALF = Math.sqrt(0.5);

    private final List<Level> levels = new ArrayList<>();
    private final int half;

    private ToeplitzSpectrum(int half) {
        this.half = half;
    }

    /** @param band t₀, t₁ and so on; the rest are zero */
    static ToeplitzSpectrum of(double[] diagonal, ComplexVector band) {
        ToeplitzSpectrum spectrum = new ToeplitzSpectrum(diagonal.length / 2);
        boolean even = !band.isComplex();
        for (int k = 0; k < spectrum.half; k++) {
            even &= diagonal[k] == diagonal[diagonal.length - 1 - k];
        }
        if (even) {
            spectrum.addBlock(diagonal, band.re(), 1);
            spectrum.addBlock(diagonal, band.re(), -1);
            spectrum.levels.sort(Comparator.comparingDouble(Level::energy));
        } else {
            spectrum.addWhole(diagonal, band);
        }
        return spectrum;
    }

    private void addWhole(double[] diagonal, ComplexVector band) {
        List<ComplexVector> columns = new ArrayList<>();
        for (int k = 0; k < diagonal.length; k++) {
            ComplexVector column = ComplexVector.zero(diagonal.length, band.isComplex());
            for (int j = Math.max(0, k + 1 - band.size()); j < Math.min(diagonal.length, k + band.size()); j++) {
                int apart = Math.abs(j - k);
                column.set(j, band.re()[apart], Math.signum(j - k) * band.imaginary(apart));
            }
            column.re()[k] += diagonal[k];
            columns.add(column);
        }
        HermitianSpectrum whole = HermitianSpectrum.of(columns);
        for (int k = 0; k < diagonal.length; k++) {
            levels.add(new Level(whole.values()[k], whole.vectors().get(k), 0));
        }
    }

    /** In the sums, or the differences, of the places j and −j. */
    private void addBlock(double[] diagonal, double[] band, int parity) {
        int least = parity > 0 ? 0 : 1;
        int size = half + 1 - least;
        HermitianSpectrum block;
        if (band.length == 2) {
            double[] own = new double[size];
            double[] beside = new double[size];
            for (int j = least; j <= half; j++) {
                own[j - least] = diagonal[half + j] + band[0];
                beside[j - least] = j < half ? entry(band, j, j + 1, parity) : 0;
            }
            block = HermitianSpectrum.ofTridiagonal(own, beside);
        } else {
            List<ComplexVector> columns = new ArrayList<>();
            for (int k = least; k <= half; k++) {
                ComplexVector column = ComplexVector.zero(size, false);
                for (int j = least; j <= half; j++) {
                    column.re()[j - least] = entry(band, j, k, parity) + (j == k ? diagonal[half + k] : 0);
                }
                columns.add(column);
            }
            block = HermitianSpectrum.of(columns);
        }
        for (int k = 0; k < size; k++) {
            double[] own = block.vectors().get(k).re();
            ComplexVector state = ComplexVector.zero(diagonal.length, false);
            for (int j = least; j <= half; j++) {
                state.re()[half + j] = own[j - least] * (j == 0 ? 1 : ROOT_OF_HALF);
                state.re()[half - j] = parity * state.re()[half + j];
            }
            levels.add(new Level(block.values()[k], state, parity));
        }
    }

    private static double entry(double[] band, int j, int k, int parity) {
        double direct = Math.abs(j - k) < band.length ? band[Math.abs(j - k)] : 0;
        double mirrored = j + k < band.length ? band[j + k] : 0;
        return (direct + parity * mirrored) * (j == 0 ? ROOT_OF_HALF : 1) * (k == 0 ? ROOT_OF_HALF : 1);
    }

    double energy(int level) {
        return levels.get(level).energy;
    }

    /** 1 or −1, or 0 where there is no such symmetry. */
    int parity(int level) {
        return levels.get(level).parity;
    }

    double[] aboveGround(int count) {
        double[] energies = new double[count];
        Arrays.setAll(energies, level -> energy(level) - energy(0));
        return energies;
    }

    /** The matrix of j between the lowest levels. */
    ComplexMatrix position(int count) {
        ComplexMatrix position = ComplexMatrix.zero(count);
        for (int column = 0; column < count; column++) {
            ComplexVector moved = timesPosition(column);
            for (int row = column; row < count; row++) {
                if (parity(row) * parity(column) <= 0) {
                    ComplexVector state = levels.get(row).state;
                    position.setHermitian(
                            row, column, state.dotReal(moved, 0), row == column ? 0 : state.dotImaginary(moved, 0));
                }
            }
        }
        return position;
    }

    /** The squared elements of j from a level to every other. */
    double[] squaredSteps(int level) {
        ComplexVector moved = timesPosition(level);
        double[] squares = new double[levels.size()];
        for (int row = 0; row < squares.length; row++) {
            if (row != level && parity(row) * parity(level) <= 0) {
                double re = levels.get(row).state.dotReal(moved, 0);
                double im = levels.get(row).state.dotImaginary(moved, 0);
                squares[row] = re * re + im * im;
            }
        }
        return squares;
    }

    private ComplexVector timesPosition(int level) {
        ComplexVector state = levels.get(level).state;
        ComplexVector moved = ComplexVector.zero(state.size(), state.isComplex());
        for (int j = 0; j < state.size(); j++) {
            moved.set(j, (j - half) * state.re()[j], (j - half) * state.imaginary(j));
        }
        return moved;
    }

    /** A level's weight on so many places at each end. */
    double weightAtEnds(int level, int places) {
        ComplexVector state = levels.get(level).state;
        double weight = 0;
        for (int j = 0; j < Math.min(places, half); j++) {
            weight += state.weight(j) + state.weight(2 * half - j);
        }
        return weight;
    }

    /** A real level's weight in the sine and the cosine of the shortest wave that fits the places. */
    double weightOfShortestWave(int level) {
        double[] state = levels.get(level).state.re();
        double even = 0;
        double odd = 0;
        for (int j = -half; j <= half; j++) {
            double angle = Constants.TWO_PI * half * j / state.length;
            even += state[half + j] * Math.cos(angle);
            odd += state[half + j] * Math.sin(angle);
        }
        return 2 * (even * even + odd * odd) / state.length;
    }
}
