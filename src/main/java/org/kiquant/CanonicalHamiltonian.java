package org.kiquant;

import java.util.Arrays;
import java.util.List;
import org.kiquant.internal.numeric.Dense;
import org.kiquant.internal.pipeline.Quantization;
import org.kiquant.internal.report.Words;

/**
 * H/h = ½zᵀAz + bᵀz − Σ E·cos(w·z + phase) in hertz, with z = (x₁…xₙ, p₁…pₙ) dimensionless and [x_j, p_k] = iδ_jk. Each
 * call returns a new array.
 */
public final class CanonicalHamiltonian {
    /**
     * A position x.
     *
     * @param description what it is in the drawing's terms
     * @param period its period, or 0 if it is extended
     * @param magnetic whether a step of one period must be joined by a shift of momenta
     */
    public record Position(String description, List<String> references, double period, boolean magnetic) {}

    /** A term −E·cos(w·z + phase), with the part that it belongs to. */
    public record CosineTerm(String reference, double energyHz, List<Double> coefficients, double phase) {}

    private final Quantization result;

    CanonicalHamiltonian(Quantization result) {
        this.result = result;
    }

    public List<Position> coordinates() {
        return result.hamiltonian().coordinates().stream()
                .map(coordinate -> new Position(
                        Words.describe(coordinate, result.derivation().circuit()),
                        coordinate.references(),
                        coordinate.periodic() ? coordinate.period() : 0,
                        coordinate.periodic() && coordinate.magnetic()))
                .toList();
    }

    /** A. */
    public double[][] quadraticHz() {
        return Dense.rows(result.hamiltonian().quadraticHz());
    }

    /** b. */
    public double[] linearHz() {
        return result.hamiltonian().linearHz();
    }

    public List<CosineTerm> cosines() {
        return result.hamiltonian().cosines().stream()
                .map(cosine -> new CosineTerm(
                        cosine.branch().part(),
                        cosine.energyHz(),
                        Arrays.stream(cosine.coefficients()).boxed().toList(),
                        cosine.phase()))
                .toList();
    }

    /**
     * The symplectic S in z − z_min = S·(X₁…Xₘ, P₁…Pₘ), which turns the linearised H/h into ½Σ f·(X² + P²). It covers
     * every mode, also those above {@link KiQuant#upTo}.
     */
    public double[][] symplecticMap() {
        return Dense.rows(result.modes().symplecticMap());
    }
}
