package org.kiquant.internal.solve.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.UnionFind;
import org.kiquant.internal.quantize.hamiltonian.Cosine;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;
import org.kiquant.internal.solve.modes.NormalModes;

/**
 * A Hamiltonian in new canonical coordinates y, with z = centre + T·y: H/h = ½yᵀAy + bᵀy − Σ E·cos(w·y + phase).
 * A guiding centre has no entries in y, so T need not be square.
 *
 * @param quadratic A
 * @param linear b, which is zero unless the frame is centred on a well
 * @param troughs the cosines that the sites in wells never leave a trough of, each with its curvature as its energy
 * @param frustration how far the least classical energy lies above the sum of each term's least
 */
public record Frame(
        List<Site> sites,
        double[] centre,
        DMatrixRMaj transform,
        DMatrixRMaj quadratic,
        double[] linear,
        List<Cosine> cosines,
        List<Cosine> troughs,
        double frustration) {

    private static final double NO_SLOPE = 1e-12;

    /** Two sites are qubits apart while their coupling coefficients add up, in squares, to less than this. */
    private static final double WEAK = 0.3;

    static Frame of(NormalModes modes, List<Site> sites, double[] centre, DMatrixRMaj transform) {
        Hamiltonian hamiltonian = modes.hamiltonian();
        DMatrixRMaj root = Dense.product(hamiltonian.root(), transform);
        double[] linear = new double[transform.numCols];
        if (sites.stream().anyMatch(site -> site.domain() == Site.Domain.WELL)) {
            linear = Dense.product(hamiltonian.strain(centre), root);
        }
        double[] strain = hamiltonian.strain(wellOf(modes));
        double frustration = Dense.dot(strain, strain) / 2;
        List<Cosine> cosines = new ArrayList<>();
        for (Cosine cosine : Cosine.merged(hamiltonian.cosines())) {
            cosines.add(cosine.in(centre, transform));
            frustration += cosine.energyHz()
                    * (1 - Math.cos(cosine.argument(modes.minimum().point())));
        }
        return new Frame(
                List.copyOf(sites), centre, transform, Dense.gram(root), linear, cosines, List.of(), frustration);
    }

    /** The same, where some cosines are known to stay in one trough, and so much frustration can open no other well. */
    Frame within(List<Cosine> held, double settled) {
        return new Frame(
                sites, centre, transform, quadratic, linear, cosines, held, Math.max(0, frustration - settled));
    }

    /** A, and the parabolas of the troughs: what holds the sites that are not periodic. */
    public DMatrixRMaj springs() {
        DMatrixRMaj springs = quadratic.copy();
        troughs.forEach(trough -> Dense.addOuter(springs, trough.energyHz(), trough.coefficients()));
        return springs;
    }

    /** The positions of some sites, and then their momenta. */
    int[] axesOf(int[] some) {
        return IntStream.concat(Arrays.stream(some), Arrays.stream(some).map(site -> size() + site))
                .toArray();
    }

    /** The sets of sites that shared cosines join. */
    public List<int[]> webs() {
        UnionFind webs = new UnionFind(size());
        for (Cosine cosine : cosines) {
            int[] touched = sitesOf(cosine.coefficients());
            Arrays.stream(touched).forEach(site -> webs.join(touched[0], site));
        }
        return webs.members();
    }

    /**
     * Whether a cosine only couples some sites, as a small junction between two transmons does. Each of them is held
     * by a stronger cosine of its own, and neither this one nor the quadratic form ties it much to the others.
     */
    public boolean isCoupler(Cosine cosine) {
        double[] slopes = cosine.coefficients();
        int[] joined = Arrays.stream(sitesOf(slopes))
                .filter(site -> sites.get(site).nonlinear())
                .toArray();
        if (joined.length < 2) {
            return false;
        }
        int[] axes = axesOf(joined);
        for (int site : joined) {
            double ties = 0;
            for (int axis : axesOf(new int[] {site})) {
                for (int other : axes) {
                    double coupling = Math.abs(quadratic.get(axis, other))
                            + cosine.energyHz() * Math.abs(slopes[axis] * slopes[other]);
                    ties += other % size() == site ? 0 : coupling * coupling / (stiffness(axis) * stiffness(other));
                }
            }
            if (ties > WEAK * WEAK
                    || cosines.stream().noneMatch(own -> own.energyHz() > cosine.energyHz() && isOwn(own, site))) {
                return false;
            }
        }
        return true;
    }

    /** Whether a cosine depends on no other nonlinear site. */
    private boolean isOwn(Cosine cosine, int site) {
        int[] touched = Arrays.stream(sitesOf(cosine.coefficients()))
                .filter(each -> sites.get(each).nonlinear())
                .toArray();
        return touched.length == 1 && touched[0] == site;
    }

    /** The sites on which a linear form depends, beyond rounding. */
    public static int[] sitesOf(double[] slopes) {
        int size = slopes.length / 2;
        return IntStream.range(0, size)
                .filter(site -> Math.abs(slopes[site]) + Math.abs(slopes[size + site]) > NO_SLOPE)
                .toArray();
    }

    /** The deepest minimum, with the entries that no cosine depends on relaxed. */
    static double[] wellOf(NormalModes modes) {
        return modes.hamiltonian().relaxed(modes.minimum().point(), modes.hamiltonian()::isActive);
    }

    public int size() {
        return sites.size();
    }

    public boolean has(Site.Domain domain) {
        return sites.stream().anyMatch(site -> site.domain() == domain);
    }

    /** The quantum of a site's oscillation with every cosine at its full curvature; on a torus, of the slower one. */
    public double quantum(int site) {
        double quantum = Math.sqrt(stiffness(site) * stiffness(size() + site));
        if (sites.get(site).domain() != Site.Domain.TORUS) {
            return quantum;
        }
        double cyclotron = cyclotron(site);
        return Math.sqrt(cyclotron * (quantum - 0.75 * cyclotron)) - cyclotron / 2;
    }

    /** The quantum of a site's own quadratic form, which on a torus is the cyclotron frequency. */
    public double cyclotron(int site) {
        return Math.sqrt(quadratic.get(site, site) * quadratic.get(size() + site, size() + site));
    }

    /** A's diagonal entry for an axis, with every cosine at its full curvature. */
    public double stiffness(int axis) {
        double stiffness = quadratic.get(axis, axis);
        for (Cosine cosine : cosines) {
            stiffness += cosine.energyHz() * Math.pow(cosine.coefficients()[axis], 2);
        }
        return stiffness;
    }
}
