package org.kiquant.internal.quantize.hamiltonian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.model.circuit.Branch;

/**
 * One term −E·cos(w·z + phase) of H/h.
 *
 * @param harmonic 1 for the branch's leading cosine, 2 for its second harmonic, and so on
 */
public record Cosine(Branch branch, int harmonic, double energyHz, double[] coefficients, double phase) {

    /** A sum of cosines below this fraction of its terms is rounding. */
    private static final double ROUNDING = 1e-13;

    public double argument(double[] point) {
        return Dense.dot(coefficients, point) + phase;
    }

    /** The same term in coordinates y, where z = centre + transform·y. */
    public Cosine in(double[] centre, DMatrixRMaj transform) {
        double shifted = Math.IEEEremainder(argument(centre), Constants.TWO_PI);
        return new Cosine(branch, harmonic, energyHz, Dense.product(coefficients, transform), shifted);
    }

    public Cosine times(double factor) {
        return new Cosine(branch, harmonic, factor * energyHz, coefficients, phase);
    }

    /** The same term as a function of some entries of z alone. */
    public Cosine on(List<Integer> axes) {
        double[] slopes = axes.stream().mapToDouble(axis -> coefficients[axis]).toArray();
        return new Cosine(branch, harmonic, energyHz, slopes, phase);
    }

    /** Those that make qubits. Beside a junction, the slight nonlinearity of a lumped array makes none. */
    public static List<Cosine> leading(List<Cosine> cosines) {
        List<Cosine> drawn =
                cosines.stream().filter(cosine -> !cosine.branch.isFitted()).toList();
        return drawn.isEmpty() ? cosines : drawn;
    }

    /**
     * The same potential with positive energies and distinct arguments. Cosines of one argument, such as a SQUID's two,
     * are added as phasors under the first one's branch. Those that cancel, or are constant, are left out.
     */
    public static List<Cosine> merged(List<Cosine> cosines) {
        Map<List<Double>, double[]> phasors = new LinkedHashMap<>();
        Map<List<Double>, Cosine> firsts = new HashMap<>();
        for (Cosine cosine : cosines) {
            double sign = Math.signum(Arrays.stream(cosine.coefficients)
                    .filter(slope -> slope != 0)
                    .findFirst()
                    .orElse(0));
            // Adding 0.0 turns −0.0 into the 0.0 that it must equal as a key.
            List<Double> slopes = Arrays.stream(cosine.coefficients)
                    .mapToObj(slope -> sign * slope + 0.0)
                    .toList();
            if (sign != 0) {
                firsts.putIfAbsent(slopes, cosine);
                double[] phasor = phasors.computeIfAbsent(slopes, key -> new double[3]);
                phasor[0] += cosine.energyHz * Math.cos(cosine.phase);
                phasor[1] += cosine.energyHz * Math.sin(sign * cosine.phase);
                phasor[2] += Math.abs(cosine.energyHz);
            }
        }
        List<Cosine> merged = new ArrayList<>();
        phasors.forEach((slopes, phasor) -> {
            Cosine first = Objects.requireNonNull(firsts.get(slopes));
            double energy = Math.hypot(phasor[0], phasor[1]);
            if (energy > ROUNDING * phasor[2]) {
                double[] coefficients =
                        slopes.stream().mapToDouble(Double::doubleValue).toArray();
                merged.add(new Cosine(
                        first.branch, first.harmonic, energy, coefficients, Math.atan2(phasor[1], phasor[0])));
            }
        });
        return merged;
    }
}
