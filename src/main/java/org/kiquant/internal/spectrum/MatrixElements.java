package org.kiquant.internal.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kiquant.internal.circuit.Branch;
import org.kiquant.internal.circuit.Constants;
import org.kiquant.internal.circuit.Element;
import org.kiquant.internal.circuit.Quantity;
import org.kiquant.internal.eigen.Budget;
import org.kiquant.internal.frame.Frame;
import org.kiquant.internal.frame.Site;
import org.kiquant.internal.hamiltonian.Cosine;
import org.kiquant.internal.hamiltonian.Hamiltonian;
import org.kiquant.internal.numeric.Dense;

/**
 * The sizes of the matrix elements, between different levels, of the flux across a branch and of the charge that has
 * passed through it. Where a variable is no operator, such as a transmon's phase, or no function of z, they come from
 * its rate: |⟨i|Φ|j⟩| = |⟨i|V|j⟩|/ω_ij, and likewise the charge from the current.
 *
 * @param flux in units of Φ₀/2π, that is as a phase; NaN on the diagonal, and where a rate meets degenerate levels
 * @param charge in units of 2e, likewise
 */
public record MatrixElements(Branch branch, double[][] flux, double[][] charge) {

    /** For a capacitor, inductor, junction or phase slip. */
    public static MatrixElements of(Spectrum spectrum, Hamiltonian hamiltonian, Branch branch, Budget budget) {
        Frame frame = spectrum.solution().frame();
        Quantity own = branch.energetic().state();
        // The own variable in quanta, and the rate of the dual one in quanta a second, which is ∂(H/h)/∂(own).
        double[] state;
        Monomials rate = new Monomials(frame.size());
        if (branch.element() instanceof Element.Linear) {
            state = Dense.product(hamiltonian.stored().stateOf(branch), frame.transform());
            rate.addLinear(Dense.product(hamiltonian.stored().forceOf(branch), frame.transform()));
        } else {
            state = new double[2 * frame.size()];
            for (Cosine whole : hamiltonian.cosines()) {
                if (whole.branch().equals(branch)) {
                    Cosine cosine = whole.in(frame.centre(), frame.transform());
                    state = Dense.scaled(1 / (Constants.TWO_PI * cosine.harmonic()), cosine.coefficients());
                    double amplitude = Constants.TWO_PI * cosine.harmonic() * cosine.energyHz();
                    rate.addCosine(amplitude, cosine.coefficients(), cosine.phase() - Math.PI / 2);
                }
            }
        }
        double[][] owns = ofForm(spectrum, state, budget);
        double[][] duals = fromRate(spectrum, rate, budget);
        double[][] flux = own == Quantity.FLUX ? owns : duals;
        Arrays.setAll(flux, i -> Dense.scaled(Constants.TWO_PI, flux[i]));
        return new MatrixElements(branch, flux, own == Quantity.FLUX ? duals : owns);
    }

    private static double[][] ofForm(Spectrum spectrum, double[] form, Budget budget) {
        Frame frame = spectrum.solution().frame();
        int size = frame.size();
        Monomials operator = new Monomials(size);
        if (IntStream.range(0, size)
                .noneMatch(j -> frame.sites().get(j).domain() == Site.Domain.CIRCLE && form[j] != 0)) {
            operator.addLinear(form);
            return sizes(spectrum.solution(), operator, budget);
        }
        // d(f·y)/dt = 2π·f·J·∇(H/h).
        double[] flow = new double[2 * size];
        Arrays.setAll(flow, axis -> Constants.TWO_PI * (axis < size ? -form[size + axis] : form[axis - size]));
        operator.addLinear(Dense.product(flow, frame.quadratic()));
        for (Cosine cosine : frame.cosines()) {
            double amplitude = cosine.energyHz() * Dense.dot(flow, cosine.coefficients());
            operator.addCosine(amplitude, cosine.coefficients(), cosine.phase() - Math.PI / 2);
        }
        return fromRate(spectrum, operator, budget);
    }

    private static double[][] fromRate(Spectrum spectrum, Monomials rate, Budget budget) {
        double[][] sizes = sizes(spectrum.solution(), rate, budget);
        double[] levels = spectrum.levelsHz();
        double[] errors = spectrum.errorsHz();
        for (int i = 0; i < sizes.length; i++) {
            for (int j = 0; j < sizes.length; j++) {
                double gap = Math.abs(levels[i] - levels[j]);
                sizes[i][j] =
                        gap > 1000 * (errors[i] + errors[j]) ? sizes[i][j] / (Constants.TWO_PI * gap) : Double.NaN;
            }
        }
        return sizes;
    }

    /** Each term acts in one cluster, so it joins only levels that are the same in all others. */
    private static double[][] sizes(FrameLevels solution, Monomials operator, Budget budget) {
        List<double[][]> byCluster = solution.clusters().stream()
                .map(cluster -> cluster.states().elements(cluster.cluster().products(operator.list()), budget))
                .toList();
        double[][] sizes = new double[solution.count()][solution.count()];
        for (int i = 0; i < sizes.length; i++) {
            for (int j = 0; j < sizes.length; j++) {
                int[] from = solution.choices().get(i);
                int[] to = solution.choices().get(j);
                int[] changed = IntStream.range(0, from.length)
                        .filter(c -> from[c] != to[c])
                        .toArray();
                sizes[i][j] = changed.length == 1
                        ? byCluster.get(changed[0])[from[changed[0]]][to[changed[0]]]
                        : changed.length == 0 ? Double.NaN : 0;
            }
        }
        return sizes;
    }
}
