package org.kiquant.internal.solve.spectrum;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.numeric.Cholesky;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.quantize.hamiltonian.Cosine;
import org.kiquant.internal.solve.basis.Basis;
import org.kiquant.internal.solve.basis.CellBasis;
import org.kiquant.internal.solve.basis.ChargeBasis;
import org.kiquant.internal.solve.basis.GuidingCentre;
import org.kiquant.internal.solve.basis.OscillatorBasis;
import org.kiquant.internal.solve.basis.TorusBasis;
import org.kiquant.internal.solve.frame.Frame;
import org.kiquant.internal.solve.frame.Site;

/**
 * Chooses each site's basis so that it reaches every well, and every momentum, that the wanted energies can. At an
 * energy E, x and p reach their classical √(2E·compliance) and √(2E·mass), and some zero-point lengths beyond. An
 * ellipse with those half axes holds x·p/2 states. The spare states are a first guess, which {@link ClusterLevels}
 * tests and grows.
 */
final class BasisCutoffs {
    /** How many zero-point lengths a wave function is followed beyond its classical range; e^(−5.5²) is 7e−14. */
    private static final double TAIL = 5.5;

    /** A torus pays for its tail with the square of it, so its first guess is less generous. */
    private static final double TORUS_TAIL = 3.5;

    /** Well past a barrier's top at π, and well before the next trough. */
    private static final double FARTHEST_PHASE = 1.4 * Math.PI;

    /** A site's dense matrices would take over half a gigabyte beyond this. */
    private static final int MOST_STATES = 2000;

    /** Energies are rounded up to powers of this, so that neighbours in a sweep mostly share their bases. */
    private static final double STEP = 1.2;

    /**
     * Cosines that raise a momentum's stiffness by this factor curve more than its quadratic form, and so make wells.
     */
    private static final double MOMENTUM_WELLS = 2;

    /** The square of this, times some gigahertz, is a tenth of the usual tolerance. */
    private static final double LEAST_AMPLITUDE = 1e-4;

    private final Frame frame;
    private final boolean hardWalls;
    private final double[] compliances;

    BasisCutoffs(Frame frame, boolean hardWalls) {
        this.frame = frame;
        this.hardWalls = hardWalls;
        int size = frame.size();
        // How soft each position is when all the rest gives way, apart from the positions that no spring holds.
        DMatrixRMaj springs = frame.springs();
        for (int site = 0; site < size; site++) {
            Site.Domain domain = frame.sites().get(site).domain();
            for (int k = 0; domain != Site.Domain.LINE && domain != Site.Domain.WELL && k < 2 * size; k++) {
                springs.set(site, k, 0);
                springs.set(k, site, k == site ? 1 : 0);
            }
        }
        compliances = new double[size];
        DMatrixRMaj inverse = Dense.gram(Cholesky.of(springs)
                .orElseThrow(() -> new Budget.Exhausted("precision"))
                .inverseRoot());
        Arrays.setAll(compliances, site -> inverse.get(site, site));
    }

    /**
     * A basis for levels up to a window above the ground level.
     *
     * @param growth by how much an earlier try has shown that it must be larger
     */
    Basis basis(int site, double window, double growth) {
        double inverseMass = frame.stiffness(frame.size() + site);
        double energy = stepped(window + frame.quantum(site));
        double momentum =
                Math.sqrt(2 * energy / inverseMass) + TAIL * Math.pow(frame.stiffness(site) / inverseMass, 0.25);
        Site own = frame.sites().get(site);
        return switch (own.domain()) {
            case CIRCLE -> {
                int stride = (int) Math.round(frame.cosines().stream()
                        .mapToDouble(cosine -> Math.abs(cosine.coefficients()[site]))
                        .max()
                        .orElse(1));
                yield new ChargeBasis(
                        checked(2 * growth * (momentum + 2 * stride)) / 2, own.offset(), Math.max(1, stride));
            }
            case CELL -> new CellBasis(checked(growth * (2.4 * momentum + 8)), hardWalls);
            case TORUS -> torus(site, window, growth);
            case LINE, WELL -> {
                if (own.oblique()
                        && own.domain() == Site.Domain.LINE
                        && inverseMass
                                > MOMENTUM_WELLS * frame.quadratic().get(frame.size() + site, frame.size() + site)) {
                    yield disc(site, window, growth);
                }
                double length = Math.pow(inverseMass * compliances[site], 0.25);
                double frustration = own.nonlinear() ? frame.frustration() : 0;
                double reach = Math.sqrt(2 * stepped(window + frame.quantum(site) + frustration) * compliances[site])
                        + (TAIL - 1) * length;
                double states =
                        Math.min(growth * (reach * momentum / 2 + 4), mostInTrough(site, Math.sqrt(reach / momentum)));
                yield new OscillatorBasis(checked(states), Math.sqrt(reach / momentum));
            }
        };
    }

    /**
     * Both axes of a cyclotron oscillator are momenta: each reaches as far as a circle's, and one cosine's kick more.
     */
    private Basis torus(int site, double window, double growth) {
        double energy = stepped(window + frame.quantum(site) + frame.cyclotron(site) / 2);
        double[] reaches = new double[2];
        for (int k = 0; k < 2; k++) {
            int axis = site + k * frame.size();
            int other = site + (1 - k) * frame.size();
            double inverseMass = frame.quadratic().get(axis, axis);
            double curvature = frame.stiffness(other) - frame.quadratic().get(other, other);
            double kick = frame.cosines().stream()
                    .mapToDouble(cosine -> Math.abs(cosine.coefficients()[other]))
                    .max()
                    .orElse(0);
            reaches[k] =
                    Math.sqrt(2 * energy / inverseMass) + TORUS_TAIL * Math.pow(curvature / inverseMass, 0.25) + kick;
        }
        GuidingCentre centre = frame.sites().get(site).centre().orElseThrow();
        int landauLevels = checked(centre.p() * growth * (reaches[0] * reaches[1] / 2 + 4)) / centre.p();
        return new TorusBasis(new OscillatorBasis(landauLevels, Math.sqrt(reaches[0] / reaches[1])), centre);
    }

    /**
     * Where cosines make wells along both x and p, as they do for the guiding centre of a gyrator's Landau levels, the
     * basis is a disc of the oscillator's own states. Their curvature then overstates the energies, which are no higher
     * than the oscillator's plus their swing. Each kick of a cosine beyond that costs a factor of perturbation theory.
     */
    private Basis disc(int site, double window, double growth) {
        int p = frame.size() + site;
        double inverseMass = frame.quadratic().get(p, p);
        double length = Math.pow(inverseMass / frame.quadratic().get(site, site), 0.25);
        double quantum = Math.sqrt(inverseMass / compliances[site]);
        double swing = 0;
        double kick = 0;
        double strongest = 0;
        for (Cosine cosine : frame.cosines()) {
            double own = Math.hypot(cosine.coefficients()[site] * length, cosine.coefficients()[p] / length);
            swing += 2 * cosine.energyHz();
            kick = Math.max(kick, own);
            strongest = Math.max(strongest, cosine.energyHz());
        }
        double energy = stepped(Math.min(window + frame.quantum(site) + frame.frustration(), swing + quantum));
        double radius = Math.sqrt(2 * energy / quantum);
        double gaussian = radius + TAIL * Math.sqrt(frame.quantum(site) / quantum);
        for (double amplitude = 1; amplitude > LEAST_AMPLITUDE && radius < gaussian; ) {
            radius += kick;
            amplitude *= Math.min(1, strongest / (quantum * radius * radius - 2 * energy));
        }
        return new OscillatorBasis(checked(growth * (Math.pow(radius + 1, 2) / 2 + 4)), length);
    }

    /** More states of an oscillator would reach the next trough of an unrolled phase, and list its levels again. */
    private double mostInTrough(int site, double length) {
        double slope = frame.troughs().stream()
                .mapToDouble(trough -> Math.hypot(
                        trough.coefficients()[site] * length, trough.coefficients()[frame.size() + site] / length))
                .max()
                .orElse(0);
        return Math.pow(FARTHEST_PHASE / slope, 2) / 2;
    }

    private static double stepped(double energy) {
        return Math.pow(STEP, Math.ceil(Math.log(energy) / Math.log(STEP)));
    }

    private static int checked(double states) {
        if (!(states <= MOST_STATES)) {
            throw new Budget.Exhausted("basis size");
        }
        return (int) Math.ceil(states);
    }
}
