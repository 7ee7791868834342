package org.kiquant.internal.solve.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.internal.math.numeric.Cholesky;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.SymmetricSpectrum;

/**
 * The N − 1 modes that an array has while its collective phase is held, in the self-consistent harmonic approximation:
 * each junction has the stiffness Ẽ = E·exp(−σ²/2), with σ² the zero-point variance of its phase in these modes. It
 * costs N³.
 */
final class OwnModes {
    /**
     * One mode.
     *
     * @param motion as in {@link Surroundings#momenta}, scaled to the stiffness of one hertz
     * @param phases the phase across each link in that motion
     */
    record Mode(double hertz, double[] motion, double[] phases) {
        /** The zero-point variance of a link's phase. */
        double variance(int link) {
            return phases[link] * phases[link] * hertz / 2;
        }
    }

    /** If Ẽ is within this fraction of what the modes were found with, first order in the rest gives E_L to 1e-5. */
    private static final double SETTLED = 5e-3;

    /** Each round leaves σ²/4 of the last one's mismatch, which is below a seventh. */
    private static final int MOST_ROUNDS = 16;

    private final int count;
    private final double[] bareHz;
    private final double[] softenedHz;
    private final double[] variances;
    private double[] usedHz = new double[0];
    private List<Mode> modes = List.of();

    OwnModes(Chain chain, DMatrixRMaj masses) {
        count = chain.size();
        bareHz = chain.links().stream().mapToDouble(Link::energyHz).toArray();
        softenedHz = new double[count];
        variances = new double[count];
        soften(
                bareHz,
                chain.links().stream()
                        .mapToDouble(link -> link.variance() * (1 - 1.0 / count))
                        .toArray());
        double mismatch = 1;
        for (int round = 0; round < MOST_ROUNDS && mismatch > SETTLED; round++) {
            usedHz = softenedHz.clone();
            modes = solve(masses);
            soften(
                    usedHz,
                    IntStream.range(0, count)
                            .mapToDouble(j -> sum(mode -> mode.variance(j)))
                            .toArray());
            mismatch = IntStream.range(0, count)
                    .mapToDouble(j -> Math.abs(softenedHz[j] / usedHz[j] - 1))
                    .max()
                    .orElse(0);
        }
    }

    /** Ẽ. */
    double softenedHz(int link) {
        return softenedHz[link];
    }

    /** σ². */
    double variance(int link) {
        return variances[link];
    }

    /** The part of the collective phase that lies across each link, if they have these stiffnesses. */
    static double[] shares(double[] stiffnesses) {
        double[] compliances =
                Arrays.stream(stiffnesses).map(hertz -> 1 / hertz).toArray();
        return Dense.scaled(1 / Arrays.stream(compliances).sum(), compliances);
    }

    double[] shares() {
        return shares(softenedHz);
    }

    /** E_C/h of a link as it would stand alone. With φ held, it keeps only 1 − share of its inverse mass. */
    double chargingHz(int link, double share) {
        return sum(mode -> Math.pow(mode.phases[link] * mode.hertz, 2)) / (1 - share) / 8;
    }

    /** The modes by rising frequency, to first order in the change to other stiffnesses of the links. */
    List<Mode> at(double[] stiffnessesHz) {
        return modes.stream()
                .map(mode -> {
                    double factor = Math.sqrt(IntStream.range(0, count)
                            .mapToDouble(j -> stiffnessesHz[j] * mode.phases[j] * mode.phases[j])
                            .sum());
                    return new Mode(
                            factor * mode.hertz,
                            Dense.scaled(1 / factor, mode.motion),
                            Dense.scaled(1 / factor, mode.phases));
                })
                .sorted(Comparator.comparingDouble(Mode::hertz))
                .toList();
    }

    /** The variance of the modes' frequencies over their mean square. */
    double dispersion() {
        return 1 - Math.pow(sum(Mode::hertz), 2) / (modes.size() * sum(mode -> mode.hertz * mode.hertz));
    }

    private double sum(ToDoubleFunction<Mode> term) {
        return modes.stream().mapToDouble(term).sum();
    }

    /** From the variances at some stiffnesses, since a variance goes as the stiffness to the power of −½. */
    private void soften(double[] stiffnessesHz, double[] known) {
        for (int j = 0; j < count; j++) {
            variances[j] = known[j];
            for (int round = 0; round < MOST_ROUNDS; round++) {
                softenedHz[j] = bareHz[j] * Math.exp(-variances[j] / 2);
                variances[j] = known[j] * Math.sqrt(stiffnessesHz[j] / softenedHz[j]);
            }
        }
    }

    /** With K = LLᵀ, the eigenvalues of L⁻¹ML⁻ᵀ are 1/f². */
    private List<Mode> solve(DMatrixRMaj masses) {
        DMatrixRMaj stiffness = new DMatrixRMaj(count - 1, count - 1);
        for (int k = 0; k < count - 1; k++) {
            stiffness.set(k, k, usedHz[k] + usedHz[k + 1]);
            if (k > 0) {
                stiffness.set(k, k - 1, -usedHz[k]);
                stiffness.set(k - 1, k, -usedHz[k]);
            }
        }
        DMatrixRMaj root = Cholesky.of(stiffness).orElseThrow().inverseRoot();
        SymmetricSpectrum spectrum =
                SymmetricSpectrum.of(Dense.product(root, Dense.transposed(Dense.product(root, masses))));
        double[][] shapes = Dense.rows(Dense.product(Dense.matrix(List.of(spectrum.vectors()), count - 1), root));
        List<Mode> found = new ArrayList<>();
        for (int m = 0; m < shapes.length; m++) {
            double[] motion = Arrays.copyOf(shapes[m], count);
            double[] phases = new double[count];
            Arrays.setAll(phases, j -> (j == 0 ? 0 : motion[j - 1]) - motion[j]);
            found.add(new Mode(1 / Math.sqrt(spectrum.values()[m]), motion, phases));
        }
        return found;
    }
}
