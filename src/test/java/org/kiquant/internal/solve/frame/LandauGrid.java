package org.kiquant.internal.solve.frame;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.ejml.data.ZMatrixRMaj;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.HermitianSpectrum;
import org.kiquant.testing.PlainLevels;

/**
 * Two phases in a magnetic field, on a grid in Landau's gauge A = (0, B·x₁), with x₁ over q cells. Each kinetic
 * momentum is exact along the grid's lines, where its values are B·x₂ − n₁ + k/q and k − n₂ − B·x₁. It shares nothing
 * with the Landau levels of the product. Energies are in hertz.
 *
 * @param quanta the flux through a cell, with the sign of the gyrator
 * @param charging the matrix 4·E_C of the kinetic energy, by its entries 11, 12 and 22
 */
record LandauGrid(double quanta, int q, double[] charging, double[] offsets, DoubleBinaryOperator potential) {

    private static final int POINTS = 16;

    /** The two kinetic momenta. */
    ZMatrixRMaj momentum(int axis) {
        int rows = q * POINTS;
        double field = quanta / (2 * Math.PI);
        ZMatrixRMaj matrix = new ZMatrixRMaj(rows * POINTS, rows * POINTS);
        int length = axis == 0 ? rows : POINTS;
        double spacing = axis == 0 ? 1.0 / q : 1;
        for (int line = 0; line < (axis == 0 ? POINTS : rows); line++) {
            double shift = axis == 0 ? 0 : field * phase(line);
            double start = axis == 0 ? field * phase(line) - offsets[0] : -offsets[1] - shift;
            double least = Math.IEEEremainder(start + spacing / 2, spacing) - spacing * (length - 1) / 2;
            for (int apart = 1 - length; apart < length; apart++) {
                double re = 0;
                double im = 0;
                for (int k = 0; k < length; k++) {
                    double value = least + k * spacing;
                    re += value * Math.cos((value + offsets[axis] + shift) * phase(apart)) / length;
                    im += value * Math.sin((value + offsets[axis] + shift) * phase(apart)) / length;
                }
                for (int from = Math.max(0, -apart); from < Math.min(length, length - apart); from++) {
                    int stride = axis == 0 ? POINTS : 1;
                    int place = axis == 0 ? from * POINTS + line : line * POINTS + from;
                    matrix.set(place + apart * stride, place, re, im);
                }
            }
        }
        return matrix;
    }

    private static double phase(int point) {
        return 2 * Math.PI * point / POINTS;
    }

    HermitianSpectrum solve() {
        ZMatrixRMaj[] momenta = {momentum(0), momentum(1)};
        int size = momenta[0].numRows;
        ComplexMatrix sum = ComplexMatrix.zero(size);
        for (int term = 0; term < 4; term++) {
            addProduct(sum, charging[term / 2 + term % 2], momenta[term / 2], momenta[term % 2]);
        }
        for (int k = 0; k < size; k++) {
            sum.re()[k][k] += potential.applyAsDouble(phase(k / POINTS), phase(k % POINTS));
        }
        return HermitianSpectrum.inBlocks(sum);
    }

    private static void addProduct(ComplexMatrix sum, double factor, ZMatrixRMaj left, ZMatrixRMaj right) {
        for (int i = 0; i < sum.size(); i++) {
            for (int k = 0; k < sum.size(); k++) {
                double re = factor * left.getReal(i, k);
                double im = factor * left.getImag(i, k);
                for (int j = 0; (re != 0 || im != 0) && j < sum.size(); j++) {
                    sum.re()[i][j] += re * right.getReal(k, j) - im * right.getImag(k, j);
                    sum.im()[i][j] += re * right.getImag(k, j) + im * right.getReal(k, j);
                }
            }
        }
    }

    double[] levels(int count) {
        return PlainLevels.aboveGround(solve().values(), count);
    }

    /** |⟨0|n|level⟩| of one island's kinetic charge. */
    double chargeElement(int axis, int level) {
        List<ComplexVector> states = solve().vectors();
        ComplexVector ground = states.get(0);
        ComplexVector other = states.get(level);
        ZMatrixRMaj charge = momentum(axis);
        double re = 0;
        double im = 0;
        for (int i = 0; i < charge.numRows; i++) {
            for (int j = 0; j < charge.numRows; j++) {
                double pairRe = ground.re()[i] * other.re()[j] + ground.im()[i] * other.im()[j];
                double pairIm = ground.re()[i] * other.im()[j] - ground.im()[i] * other.re()[j];
                re += pairRe * charge.getReal(i, j) - pairIm * charge.getImag(i, j);
                im += pairRe * charge.getImag(i, j) + pairIm * charge.getReal(i, j);
            }
        }
        return Math.hypot(re, im);
    }
}
