package org.kiquant.internal.solve.coherence;

import java.util.Map;
import java.util.Optional;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.NoiseField;
import org.kiquant.internal.solve.arrays.LumpedArray;
import org.kiquant.internal.solve.arrays.LumpedCircuit;

/**
 * How strong each noise is: as a part's field says, else as the user's settings say, else as in scqubits (Groszkowski
 * and Koch, Quantum 5, 583), but for the gap.
 *
 * @param measurementSeconds how long one run of a Ramsey experiment lasts
 * @param lowCutoffHz where the 1/f noise begins
 * @param everywhere the settings for parts with no field of their own
 * @param byPart each part's own fields
 * @param lumped the circuit that it acts on, if that has lumped arrays, whose junctions' noise is then still their own
 */
public record NoiseModel(
        double kelvin,
        double measurementSeconds,
        double lowCutoffHz,
        Map<NoiseField, Double> everywhere,
        Map<String, Map<NoiseField, Double>> byPart,
        Optional<LumpedCircuit> lumped) {
    public static final NoiseModel USUAL = new NoiseModel(0.015, 1e-5, 1, Map.of(), Map.of());

    /** Aluminium's Δ. The 340 µeV of tables, and of scqubits, is the energy that breaks a pair, 2Δ. */
    private static final double GAP_HZ = 1.7e-4 * Constants.ELEMENTARY_CHARGE / Constants.PLANCK;

    /** For a circuit as it is drawn. */
    public NoiseModel(
            double kelvin,
            double measurementSeconds,
            double lowCutoffHz,
            Map<NoiseField, Double> everywhere,
            Map<String, Map<NoiseField, Double>> byPart) {
        this(kelvin, measurementSeconds, lowCutoffHz, everywhere, byPart, Optional.empty());
    }

    /** The same noise on a circuit whose arrays may be lumped. */
    public NoiseModel with(Optional<LumpedCircuit> arrays) {
        return new NoiseModel(kelvin, measurementSeconds, lowCutoffHz, everywhere, byPart, arrays);
    }

    /** The lumped array that a branch stands for. */
    Optional<LumpedArray> arrayOf(Branch branch) {
        return lumped.flatMap(circuit -> circuit.arrayOf(branch));
    }

    /** Whether the part has that field itself. */
    boolean isOwn(NoiseField field, String part) {
        return byPart.getOrDefault(part, Map.of()).containsKey(field);
    }

    /** Whether an inductor stands for a junction array, as it does if it has one of a junction's fields. */
    boolean isArray(String part) {
        return isOwn(NoiseField.QUASIPARTICLE_DENSITY, part) || isOwn(NoiseField.SUPERCONDUCTING_GAP, part);
    }

    /** A part's value at a frequency. Only the usual Qs depend on that (Smith et al., npj Quantum Inf. 6, 8). */
    public double value(NoiseField field, String part, double hertz) {
        Double given = byPart.getOrDefault(part, Map.of()).getOrDefault(field, everywhere.get(field));
        if (given != null) {
            return given;
        }
        return switch (field) {
            case CAPACITIVE_Q -> 1e6 * Math.pow(6e9 / hertz, 0.7);
            case INDUCTIVE_Q -> 5e8 * tunnelling(5e8) / tunnelling(hertz);
            case QUASIPARTICLE_DENSITY -> 3e-6;
            case SUPERCONDUCTING_GAP -> GAP_HZ;
            case FLUX_NOISE -> 1e-6;
            case CHARGE_NOISE -> 1e-4;
            case CRITICAL_CURRENT_NOISE -> 1e-7;
            case NOISE_TEMPERATURE -> kelvin;
        };
    }

    /** The σ by which a part's 1/f noise wanders in an experiment. */
    double spread(NoiseField field, String part) {
        return value(field, part, 0) * Math.sqrt(-2 * Math.log(Constants.TWO_PI * lowCutoffHz * measurementSeconds));
    }

    /** What sin(φ/2) meets per hertz of E_J/h (Catelani et al., Phys. Rev. B 84, 064517), less the bath's quanta. */
    double quasiparticleSpectrum(String part, double hertz) {
        double density = value(NoiseField.QUASIPARTICLE_DENSITY, part, hertz);
        double whenCold = 16 * density * Math.sqrt(2 * value(NoiseField.SUPERCONDUCTING_GAP, part, hertz) / hertz);
        return whenCold * 2 * Math.sqrt(overKt(hertz, kelvin) / Math.PI) * tunnelling(hertz);
    }

    /** A bath's mean number of quanta. */
    static double quanta(double hertz, double kelvin) {
        return 1 / Math.expm1(overKt(hertz, kelvin));
    }

    private static double overKt(double hertz, double kelvin) {
        return Constants.PLANCK * hertz / (Constants.BOLTZMANN * kelvin);
    }

    /** K₀(x)·sinh x at x = hf/2kT, from K₀(x) = ∫exp(−x·cosh t)dt, on which the trapezoid rule converges at once. */
    private double tunnelling(double hertz) {
        double x = overKt(hertz, kelvin) / 2;
        // Four steps to the width of the integrand, which narrows as 1/√x.
        double step = 0.25 / Math.sqrt(1 + x);
        double sum = 0.5;
        double term = 1;
        for (int k = 1; term > 1e-16; k++) {
            term = Math.exp(-2 * x * Math.pow(Math.sinh(k * step / 2), 2));
            sum += term;
        }
        return -sum * step * Math.expm1(-2 * x) / 2;
    }
}
