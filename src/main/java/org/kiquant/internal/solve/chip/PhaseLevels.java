package org.kiquant.internal.solve.chip;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.Dense;

/**
 * The levels of H = 4E_C(n + n_g)² + ½E_L·φ² − Re Σ z_m·e^(imφ), which is a transmon, a SQUID or a fluxonium.
 *
 * <p>Without E_L the basis is that of whole charges (Koch et al., Phys. Rev. A 76, 042319), and with it an even grid of
 * sinc functions in φ (Colbert and Miller, J. Chem. Phys. 96, 1982). In both, H is a diagonal plus a Toeplitz matrix.
 * The basis grows until the levels vanish at its ends. It has about 40 states, and the cost is their cube.
 *
 * @param energies above the ground level
 * @param charge the matrix of n
 * @param phase the matrix of φ; zero without E_L
 */
record PhaseLevels(double[] energies, ComplexMatrix charge, ComplexMatrix phase) {
    /** The levels that the figures are made of. */
    private static final int FIGURES = 3;

    /** The virtual states that dress two quanta reach a few levels above them. */
    private static final int FEWEST_LEVELS = 10;

    /** With more states, the general method's bases are the quicker. */
    private static final int MOST_STATES = 301;

    /**
     * The weight that a figure's level, or any other that is kept, may have at the ends of the basis. The ends lie some
     * hundred gigahertz up, so the first stands for some tens of hertz.
     */
    private static final double[] MOST_AT_ENDS = {1e-10, 1e-5};

    /** The factor by which a basis grows in a direction in which it falls short. */
    private static final double GROWTH = 1.25;

    /** A sine that is this fraction of the cosines is the rounding of π, and breaks no symmetry. */
    private static final double ROUNDING = 1e-13;

    /**
     * The terms of H, in hertz.
     *
     * @param cosines each z_m, with an idle z₀
     */
    record Terms(double chargingHz, double offset, double inductiveHz, ComplexVector cosines) {
        Terms withOffset(double changed) {
            return new Terms(chargingHz, changed, inductiveHz, cosines);
        }

        /** Σ m^power·|z_m|. */
        double moment(int power) {
            double sum = 0;
            for (int m = 1; m < cosines.size(); m++) {
                sum += Math.pow(m, power) * Math.sqrt(cosines.weight(m));
            }
            return sum;
        }
    }

    /**
     * Enough levels that the steps from a figure's to the others hold nearly all of the variance of n and of φ. Empty
     * if that takes too large a basis.
     *
     * @param realCharge whether n rather than φ is to be real, where a symmetry lets one choose
     */
    static Optional<PhaseLevels> of(Terms terms, boolean realCharge) {
        return terms.inductiveHz == 0 ? onCircle(terms) : onLine(terms, realCharge);
    }

    private static Optional<PhaseLevels> onCircle(Terms terms) {
        // Turning φ makes z₁ real, and leaves n as it is.
        ComplexVector band = turned(
                terms.cosines, -Math.atan2(terms.cosines.im()[1], terms.cosines.re()[1]));
        band.scale(-0.5);
        double whole = Math.rint(terms.offset);
        // The ground level's charge spreads by (E_J/32E_C)^¼. This reaches far into the tail of the highest level.
        double reach = 9 + 9 * Math.pow(terms.moment(2) / terms.chargingHz / 32, 0.25);
        for (; 2 * reach < MOST_STATES; reach *= GROWTH) {
            int half = (int) Math.ceil(reach);
            double[] diagonal = new double[2 * half + 1];
            Arrays.setAll(diagonal, k -> 4 * terms.chargingHz * Math.pow(k - half + terms.offset - whole, 2));
            ToeplitzSpectrum spectrum = ToeplitzSpectrum.of(diagonal, band);
            int count = countOf(spectrum, 0);
            if (isNegligible(count, level -> spectrum.weightAtEnds(level, band.size()))) {
                ComplexMatrix charge = spectrum.position(count).add(-whole, ComplexMatrix.identity(count));
                return Optional.of(new PhaseLevels(spectrum.aboveGround(count), charge, ComplexMatrix.zero(count)));
            }
        }
        return Optional.empty();
    }

    private static Optional<PhaseLevels> onLine(Terms terms, boolean realCharge) {
        double quantum = Math.sqrt(8 * terms.chargingHz * terms.inductiveHz);
        double width = Math.sqrt(quantum / terms.inductiveHz);
        // No level lies further than Σ|z| from the oscillator's. This is the last one's turning point, in its widths.
        double turning = Math.sqrt(2 * FEWEST_LEVELS + 4 * terms.moment(0) / quantum);
        double mostPhase = (turning + 1.5) * width;
        double mostCharge = (turning + 1.5) / width + 3.5 * Math.pow(terms.moment(2) / terms.chargingHz / 32, 0.25);
        while (2 * mostPhase * mostCharge / Math.PI < MOST_STATES) {
            double step = Math.PI / mostCharge;
            ToeplitzSpectrum spectrum = onGrid(terms, step, (int) Math.ceil(mostPhase / step));
            int count = Math.max(countOf(spectrum, 0), countOf(spectrum, 2));
            boolean wide = isNegligible(count, level -> spectrum.weightAtEnds(level, 1));
            boolean fine = isNegligible(count, spectrum::weightOfShortestWave);
            if (wide && fine) {
                return Optional.of(fromPhase(terms, spectrum, count, step, realCharge));
            }
            mostPhase *= wide ? 1 : GROWTH;
            mostCharge *= fine ? 1 : GROWTH;
        }
        return Optional.empty();
    }

    private static ToeplitzSpectrum onGrid(Terms terms, double step, int half) {
        ComplexVector cosines = turned(terms.cosines, 0);
        double[] diagonal = new double[2 * half + 1];
        ComplexVector band = ComplexVector.zero(diagonal.length, false);
        double kinetic = 4 * terms.chargingHz / (step * step);
        for (int k = 0; k < diagonal.length; k++) {
            double phase = (k - half) * step;
            diagonal[k] = terms.inductiveHz * phase * phase / 2;
            for (int m = 1; m < cosines.size(); m++) {
                diagonal[k] += cosines.imaginary(m) * Math.sin(m * phase) - cosines.re()[m] * Math.cos(m * phase);
            }
            band.re()[k] = kinetic * (k == 0 ? Math.PI * Math.PI / 3 : (k % 2 == 0 ? 2.0 : -2.0) / (k * k));
        }
        return ToeplitzSpectrum.of(diagonal, band);
    }

    /** The charge is n = i[H, φ]/8E_C − n_g. */
    private static PhaseLevels fromPhase(
            Terms terms, ToeplitzSpectrum spectrum, int count, double step, boolean realCharge) {
        double[] energies = spectrum.aboveGround(count);
        double[][] position = spectrum.position(count).re();
        ComplexMatrix charge = ComplexMatrix.zero(count);
        ComplexMatrix phase = ComplexMatrix.zero(count);
        for (int j = 0; j < count; j++) {
            for (int k = 0; k <= j; k++) {
                double element = step * position[j][k];
                double speed = (energies[j] - energies[k]) * element / (8 * terms.chargingHz);
                // Each odd level takes a factor i.
                int turn = realCharge ? (spectrum.parity(j) - spectrum.parity(k)) / 2 : 0;
                phase.setHermitian(j, k, turn == 0 ? element : 0, turn * element);
                charge.setHermitian(j, k, j == k ? -terms.offset : -turn * speed, turn == 0 ? speed : 0);
            }
        }
        return new PhaseLevels(energies, charge, phase);
    }

    /** Each z_m·e^(im·angle); real if it is so but for rounding. */
    private static ComplexVector turned(ComplexVector cosines, double angle) {
        ComplexVector turned = ComplexVector.zero(cosines.size(), true);
        for (int m = 1; m < cosines.size(); m++) {
            double cos = Math.cos(m * angle);
            double sin = Math.sin(m * angle);
            turned.set(
                    m,
                    cosines.re()[m] * cos - cosines.imaginary(m) * sin,
                    cosines.re()[m] * sin + cosines.imaginary(m) * cos);
        }
        boolean real = Dense.dot(turned.im(), turned.im()) <= ROUNDING * ROUNDING * Dense.dot(turned.re(), turned.re());
        return real ? new ComplexVector(turned.re(), new double[0]) : turned;
    }

    /** How many levels the sum rule needs, of the position's elements times a power of the steps' energies. */
    private static int countOf(ToeplitzSpectrum spectrum, int power) {
        int count = FEWEST_LEVELS;
        for (int level = 0; level < FIGURES; level++) {
            double[] squares = spectrum.squaredSteps(level);
            double variance = 0;
            for (int k = 0; k < squares.length; k++) {
                squares[k] *= power == 0 ? 1 : Math.pow(spectrum.energy(k) - spectrum.energy(level), power);
                variance += squares[k];
            }
            double lost = 0;
            for (int k = squares.length - 1; k >= count; k--) {
                lost += squares[k];
                count = lost > QubitCell.MOST_LOST * variance ? k + 1 : count;
            }
        }
        return count;
    }

    private static boolean isNegligible(int count, IntToDoubleFunction weight) {
        for (int level = 0; level < count; level++) {
            if (!(weight.applyAsDouble(level) < MOST_AT_ENDS[level < FIGURES ? 0 : 1])) {
                return false;
            }
        }
        return true;
    }
}
