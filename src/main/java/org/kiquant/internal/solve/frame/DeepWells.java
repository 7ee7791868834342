package org.kiquant.internal.solve.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.numeric.Cholesky;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.Ranking;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.quantize.hamiltonian.Cosine;
import org.kiquant.internal.solve.modes.NormalModes;
import org.kiquant.internal.solve.modes.Williamson;

/**
 * Unrolls the phases of junctions that are too deep to slip, such as a SNAIL's or a short array's. Their charge bases
 * would be huge, and their wells lie aslant of the lattice. So each web of such junctions gets the normal modes of
 * their troughs as its sites, with every cosine kept whole. The slips that this leaves out are an error of the levels.
 *
 * <ul>
 *   <li>If a web is proven to have one well within reach, the modes are those of that well.
 *   <li>Otherwise they are those of its strongest junctions alone, as many as it has periodic phases. The weaker
 *       junctions then make their wells along those modes, as a fluxonium's does along its inductor's phase.
 * </ul>
 */
final class DeepWells {
    /**
     * Up to so many periodic phases can be solved in their charge states, which is done unless slips are negligible.
     */
    private static final int MOST_CIRCLES = 3;

    /** More are unrolled even where slips cost the tolerance, up to this fraction of the levels' own energy. */
    private static final double WIDEST = 1e-3;

    /**
     * One well is looked for only if the levels' energy, with the zero point's, is below this fraction of each
     * cosine's.
     */
    private static final double DEEP = 0.2;

    /** A mode has wells of its own if the weak cosines can move it by about its zero-point spread. */
    private static final double SOFT = 0.5;

    /**
     * Frustration F lowers a barrier of 2E by at most F. As a tilt, it costs the action a little more than E − F/2
     * does.
     */
    private static final double TILT = 0.6;

    /** A mode whose Kerr term is more than this fraction of its frequency is a poor guide to the levels. */
    private static final double FLAT = 0.05;

    private final NormalModes modes;
    private final Frame local;
    private final double windowHz;
    private final List<Site> sites;
    private final DMatrixRMaj map;
    private final double[] shift;

    /**
     * By their places among the frame's cosines: the fraction of its energy that each has as its trough's curvature.
     */
    private final Map<Integer, Double> troughs = new TreeMap<>();

    /** Likewise the cosines that might slip, each with the frustration of its web, which lowers its barrier. */
    private final Map<Integer, Double> slips = new TreeMap<>();

    private final List<Cosine> cosines;
    private double settled;

    /** The levels reach up to the window, and slips that take less than the allowed width are negligible. */
    DeepWells(NormalModes modes, Frame local, double windowHz, double allowedHz) {
        this.modes = modes;
        this.local = local;
        this.windowHz = windowHz;
        cosines = Cosine.merged(modes.hamiltonian().cosines());
        sites = new ArrayList<>(local.sites());
        map = CommonOps_DDRM.identity(2 * local.size());
        shift = new double[2 * local.size()];
        local.webs().stream().filter(web -> web.length > 1).forEach(web -> tryToUnroll(web, allowedHz));
    }

    /** The frame, which is the local one if no well is deep. */
    Frame frame() {
        if (troughs.isEmpty()) {
            return local;
        }
        double[] centre = Dense.product(shift, Dense.transposed(local.transform()));
        Dense.addMultiple(centre, 1, local.centre());
        Frame frame = Frame.of(modes, sites, centre, Dense.product(local.transform(), map));
        List<Cosine> held = new ArrayList<>();
        troughs.forEach((j, fraction) -> held.add(frame.cosines().get(j).times(fraction)));
        return frame.within(held, settled);
    }

    /** An estimate, from above, of how far slips may move a level. */
    double width(double levelHz) {
        return width(slips, levelHz);
    }

    /** The junctions whose slips are left out. */
    List<String> parts() {
        return Circuit.partsOf(
                slips.keySet().stream().map(j -> cosines.get(j).branch()).toList());
    }

    private double width(Map<Integer, Double> some, double levelHz) {
        double width = 0;
        for (Map.Entry<Integer, Double> slip : some.entrySet()) {
            Cosine cosine = cosines.get(slip.getKey());
            double left = 1 - TILT * slip.getValue() / cosine.energyHz();
            width += left > 0
                    ? WellFrame.slipWidth(modes.hamiltonian(), cosine.times(left), levelHz)
                    : Double.POSITIVE_INFINITY;
        }
        return width;
    }

    private void tryToUnroll(int[] web, double allowedHz) {
        int[] circles = Arrays.stream(web)
                .filter(site -> sites.get(site).domain() == Site.Domain.CIRCLE)
                .toArray();
        List<Integer> own = IntStream.range(0, cosines.size())
                .filter(j ->
                        Arrays.stream(Frame.sitesOf(slopes(j))).anyMatch(site -> Arrays.binarySearch(web, site) >= 0))
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -cosines.get(j).energyHz()))
                .toList();
        // Qubits that are only coupled keep a site each, and so their names.
        if (circles.length > 1
                && own.stream()
                        .map(local.cosines()::get)
                        .allMatch(cosine ->
                                Frame.sitesOf(cosine.coefficients()).length == 1 || local.isCoupler(cosine))) {
            return;
        }
        double zeroPoint = Arrays.stream(web).mapToDouble(local::quantum).sum() / 2;
        boolean allDeep = windowHz + zeroPoint
                < DEEP * cosines.get(own.get(own.size() - 1)).energyHz();
        Optional<List<Integer>> strongest = allDeep || circles.length > 1 ? latticeOf(own, circles) : Optional.empty();
        if (strongest.isEmpty()) {
            return;
        }
        double frustration = own.stream()
                .mapToDouble(j -> cosines.get(j).energyHz() * (1 - cosineAtWell(j)))
                .sum();
        double strain = local.frustration()
                - IntStream.range(0, cosines.size())
                        .mapToDouble(j -> cosines.get(j).energyHz() * (1 - cosineAtWell(j)))
                        .sum();
        Map<Integer, Double> ownSlips = new TreeMap<>();
        strongest.get().forEach(j -> ownSlips.put(j, frustration + strain));
        if (!(width(ownSlips, windowHz)
                < (circles.length > MOST_CIRCLES ? Math.max(allowedHz, WIDEST * windowHz) : allowedHz))) {
            return;
        }
        List<String> parts = Circuit.partsOf(
                own.stream().sorted().map(j -> cosines.get(j).branch()).toList());
        // Another well's zero point may be lower, and the levels higher than the window's guess.
        if (allDeep
                && isNearlyHarmonic(parts)
                && modes.minimum().isAlone(modes.hamiltonian(), parts, 2 * windowHz + zeroPoint)) {
            own.forEach(j -> troughs.put(j, cosineAtWell(j)));
            settled += frustration;
            centreOnWell(web);
        } else if (circles.length > 1) {
            strongest.get().forEach(j -> troughs.put(j, 1.0));
            centreOnTroughs(strongest.get(), circles);
        } else {
            return;
        }
        slips.putAll(ownSlips);
        diagonalise(web, own, parts);
    }

    private boolean isNearlyHarmonic(List<String> parts) {
        DMatrixRMaj variances = modes.zeroPointVariances();
        List<Cosine> drawn = modes.hamiltonian().cosines();
        return modes.count() == local.size()
                && IntStream.range(0, modes.count())
                        .allMatch(m -> IntStream.range(0, drawn.size())
                                        .filter(j -> parts.contains(
                                                drawn.get(j).branch().part()))
                                        .mapToDouble(j ->
                                                Math.abs(drawn.get(j).energyHz()) * Math.pow(variances.get(j, m), 2))
                                        .sum()
                                < FLAT * modes.frequenciesHz()[m]);
    }

    /** The strongest cosines whose phases are a basis of the lattice; none if they span only a part of it. */
    private Optional<List<Integer>> latticeOf(List<Integer> byEnergy, int[] circles) {
        List<Integer> chosen = new ArrayList<>();
        double volume = 1;
        for (int j : byEnergy) {
            chosen.add(j);
            // The slopes are whole numbers, and so is this determinant.
            double larger = chosen.size() > circles.length
                    ? 0
                    : CommonOps_DDRM.det(Dense.gram(Dense.transposed(slopesOn(chosen, circles))));
            if (larger < 0.5) {
                chosen.remove(chosen.size() - 1);
            } else {
                volume = larger;
            }
        }
        return chosen.size() == circles.length && volume < 1.5 ? Optional.of(chosen) : Optional.empty();
    }

    private DMatrixRMaj slopesOn(List<Integer> some, int[] axes) {
        return Dense.matrix(
                some.stream()
                        .map(j -> Arrays.stream(axes)
                                .mapToDouble(axis -> slopes(j)[axis])
                                .toArray())
                        .toList(),
                axes.length);
    }

    /** The map T is symplectic, so y = −J·Tᵀ·J·(z − centre). */
    private void centreOnWell(int[] web) {
        double[] away = Frame.wellOf(modes);
        Dense.addMultiple(away, -1, local.centre());
        DMatrixRMaj turned = Dense.product(
                Dense.transposed(local.transform()), Williamson.timesJ(DMatrixRMaj.wrap(away.length, 1, away)));
        double[] back = Williamson.timesJ(turned).data;
        Arrays.stream(local.axesOf(web)).forEach(axis -> shift[axis] = -back[axis]);
    }

    private void centreOnTroughs(List<Integer> strongest, int[] circles) {
        DMatrixRMaj inverse = Dense.inverse(slopesOn(strongest, circles));
        double[] phases = strongest.stream()
                .mapToDouble(j -> -local.cosines().get(j).phase())
                .toArray();
        double[] steps = Dense.product(phases, Dense.transposed(inverse));
        IntStream.range(0, circles.length).forEach(k -> shift[circles[k]] = steps[k]);
    }

    /** The junctions' qubit is the mode in which they yield most at low frequency. The others are plain oscillators. */
    private void diagonalise(int[] web, List<Integer> own, List<String> junctions) {
        int[] axes = local.axesOf(web);
        DMatrixRMaj springs = CommonOps_DDRM.extract(local.quadratic(), axes, axes.length, axes, axes.length, null);
        own.forEach(j -> Dense.addOuter(
                springs, troughs.getOrDefault(j, 0.0) * cosines.get(j).energyHz(), slopesOn(List.of(j), axes).data));
        Cholesky factor = Cholesky.of(springs).orElseThrow(() -> new Budget.Exhausted("precision"));
        Williamson normal = Williamson.of(Dense.transposed(factor.lower()), 0);
        DMatrixRMaj block = normal.symplecticMap();
        CommonOps_DDRM.insert(block, map, axes, axes.length, axes, axes.length);

        double[] hertz = normal.frequencies();
        double[] pulls = new double[web.length];
        double[] yields = new double[web.length];
        for (int j : own) {
            double[] slopes = Dense.product(slopesOn(List.of(j), axes).data, block);
            for (int m = 0; m < web.length; m++) {
                double slope = Math.hypot(slopes[m], slopes[web.length + m]);
                pulls[m] += troughs.containsKey(j) ? 0 : cosines.get(j).energyHz() * slope;
                yields[m] += cosines.get(j).energyHz() * slope * slope / Math.pow(hertz[m], 3);
            }
        }
        int qubit = Ranking.greatest(web.length, m -> yields[m]);
        IntPredicate soft = m -> m == qubit || pulls[m] > SOFT * hertz[m];
        boolean oblique = IntStream.range(0, web.length).filter(soft).count() > 1;
        DMatrixRMaj transform = Dense.product(local.transform(), map);
        for (int m = 0; m < web.length; m++) {
            Branch leading = LocalFrame.leadingBranch(modes.hamiltonian(), transform, web[m]);
            String name = junctions.contains(leading.part()) ? leading.part() + "#" + (m + 1) : leading.label();
            sites.set(
                    web[m],
                    soft.test(m)
                            ? new Site(Site.Domain.WELL, 0, String.join("+", junctions), junctions, true, oblique)
                            : new Site(Site.Domain.WELL, 0, name, List.of(leading.label()), false, false));
        }
    }

    private double[] slopes(int cosine) {
        return local.cosines().get(cosine).coefficients();
    }

    private double cosineAtWell(int cosine) {
        return Math.cos(cosines.get(cosine).argument(modes.minimum().point()));
    }
}
