package org.kiquant.internal.solve.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.quantize.hamiltonian.Cosine;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;
import org.kiquant.internal.solve.modes.NormalModes;
import org.kiquant.internal.solve.modes.Participation;
import org.kiquant.internal.solve.modes.Williamson;

/**
 * The normal modes of the deepest well as sites, with the cosines kept whole. It serves where gyrators make a magnetic
 * field between periodic phases, if the wells are so deep that each Hofstadter band is narrower than the tolerance.
 */
public final class WellFrame {
    /** A mode is named after the junctions with this participation, below which they hardly make it nonlinear. */
    private static final double NAMING_SHARE = 0.1;

    /** A cosine that is held further from its trough is frustrated, which may make a second well. */
    private static final double UNFRUSTRATED = 0.99;

    private WellFrame() {}

    public static Frame of(NormalModes modes) {
        List<Site> sites = new ArrayList<>();
        Participation participation = Participation.of(modes);
        for (int m = 0; m < modes.count(); m++) {
            List<String> junctions = participation.byJunction(m).entrySet().stream()
                    .filter(share -> share.getValue() > NAMING_SHARE)
                    .map(Map.Entry::getKey)
                    .toList();
            sites.add(new Site(Site.Domain.WELL, 0, "mode " + (m + 1), junctions, !junctions.isEmpty(), false));
        }
        Frame frame = Frame.of(modes, sites, Frame.wellOf(modes), modes.symplecticMap());
        return frame.within(
                frame.cosines().stream()
                        .map(cosine -> cosine.times(Math.cos(cosine.phase())))
                        .toList(),
                frame.frustration());
    }

    /**
     * An estimate, from above, of the width of the band of a level; infinite where there may be a second well in a
     * cell. Each cosine is taken as a transmon that holds all of the level's energy and sees no field, and its charge
     * dispersion is that of Koch et al., Phys. Rev. A 76, 042319, Eq. 2.5.
     */
    public static double bandWidth(NormalModes modes, double levelHz) {
        Hamiltonian hamiltonian = modes.hamiltonian();
        int size = hamiltonian.size();
        boolean allPeriodic = IntStream.range(0, 2 * size)
                .noneMatch(axis -> hamiltonian.isActive(axis)
                        && (axis >= size || hamiltonian.periods()[axis] == 0));
        if (!allPeriodic || modes.count() < size) {
            return Double.POSITIVE_INFINITY;
        }
        double width = 0;
        for (Cosine cosine : Cosine.merged(hamiltonian.cosines())) {
            if (Math.cos(cosine.argument(modes.minimum().point())) < UNFRUSTRATED || cosine.harmonic() > 1) {
                return Double.POSITIVE_INFINITY;
            }
            width += slipWidth(hamiltonian, cosine, levelHz);
        }
        return width;
    }

    /** What one cosine adds to that. Its phase is given the least mass that it can have. */
    static double slipWidth(Hamiltonian hamiltonian, Cosine cosine, double levelHz) {
        DMatrixRMaj slopes = DMatrixRMaj.wrap(cosine.coefficients().length, 1, cosine.coefficients());
        double[] strain = Dense.product(hamiltonian.root(), Williamson.timesJ(slopes)).data;
        return dispersion(cosine.energyHz(), Dense.dot(strain, strain) / 8, levelHz);
    }

    private static double dispersion(double josephson, double charging, double levelHz) {
        double plasma = Math.sqrt(8 * josephson * charging);
        if (levelHz + plasma / 2 > josephson) {
            return Double.POSITIVE_INFINITY;
        }
        // Below half of the barrier, anharmonicity adds less than 15 % to the quantum number.
        double m = 1.15 * levelHz / (plasma - charging);
        // Gosper's form of Stirling's formula, which holds down to m = 0.
        double logFactorial = m * Math.log(m + 1e-9) - m + Math.log(Math.PI * (2 * m + 1 / 3.0)) / 2;
        double logPower = (m / 2 + 0.75) * Math.log(josephson / (2 * charging));
        double exponent = (4 * m + 5) * Math.log(2) - logFactorial + logPower - plasma / charging;
        return charging * Math.sqrt(2 / Math.PI) * Math.exp(exponent);
    }
}
