package org.kiquant.internal.solve.ladders;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.kiquant.internal.math.eigen.CoupledSites;
import org.kiquant.internal.math.numeric.SparseVector;
import org.kiquant.internal.solve.figures.AccuracyBudget;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.ladders.BogoliubovModes.Site;

/**
 * The energies of one and two quanta on those coupled sites that are nearly harmonic: a Bose–Hubbard model, with its
 * counter-rotating terms. One quantum is one of the {@link BogoliubovModes}, which are found once for all sites. Two
 * are a {@link TwoQuanta}, whose cost does not grow with the chip. Each energy is that of the eigenstate that is most
 * like the bare one, or in a narrow band that of the local state. It is not given where this method cannot be trusted.
 */
public final class CoupledLadders {
    /** A figure is settled with an error below this fraction of its aim, which leaves room for the cells' errors. */
    public static final double SURE = 0.8;
    /**
     * In units of the least quantum of any site nearby. Above these, a state with one quantum comes near those with
     * three, and one with two near those with four.
     */
    private static final double HIGHEST_ONE = 2.4;

    private static final double HIGHEST_TWO = 3.8;

    /** A mode's error is of its sites' levels. Their couplings have the same orders left out, which may add as much. */
    private static final double MARGIN = 2;

    /** The figure of a site that is mixed with a band is sought to this fraction of the band's width. */
    private static final double ROUGH = 0.01;

    /** A window grows by the modes that may add more than this fraction of a figure's aim. */
    private static final double LEAKING = 0.1;

    /** A figure that is not sure is sought once more, to this fraction of its aim. */
    private static final double FINER = 0.25;

    /** A pure eigenstate in a band, and the modes that hold it. */
    private record Resolved(Estimate energy, List<Integer> window) {}

    private final LadderCouplings couplings;
    private final BogoliubovModes local;
    private final Map<Integer, Optional<Resolved>> resolved = new ConcurrentHashMap<>();
    private final Runnable checkTime;

    /**
     * @param names each site's, which decide between equal ones
     * @param inexact the sites whose levels cannot be trusted
     * @param checkTime is run at each step of a search, which it may end by throwing
     */
    public CoupledLadders(CoupledSites sites, IntFunction<String> names, IntPredicate inexact, Runnable checkTime) {
        this.checkTime = checkTime;
        couplings = LadderCouplings.of(sites, names, inexact);
        local = BogoliubovModes.of(couplings, checkTime);
    }

    /** Of one quantum on a site, above the ground level. */
    public Optional<Estimate> single(int site) {
        int place = couplings.places()[site];
        if (!isTrusted(place)) {
            return Optional.empty();
        }
        Estimate rough = single(local, place, local.localWidth(local.site(place).mode()));
        return Optional.of(
                isInBand(place) ? resolved(place).map(Resolved::energy).orElse(rough.mixedIf(true)) : rough);
    }

    /** Whether a site is one of a wide band. */
    public boolean isInWideBand(int site) {
        return couplings.places()[site] >= 0 && isInBand(couplings.places()[site]);
    }

    private static Estimate single(ModeBasis modes, int place, double width) {
        Site own = modes.site(place);
        double error = MARGIN * (modes.errorHz(own.mode()) + (own.ladder().isHarmonic() ? own.errorHz() : 0));
        return new Estimate(modes.frequency(own.mode()), error + width, own.weight() < AccuracyBudget.PURE, true);
    }

    private Optional<Resolved> resolved(int place) {
        return resolved.computeIfAbsent(
                place,
                key -> BandWindow.around(local, place).map(window -> {
                    double leak = BandWindow.leak(
                            window.mode(window.site(place).mode()).couplings());
                    return new Resolved(single(window, place, MARGIN * leak), window.members());
                }));
    }

    /**
     * How far a quantum on each of two sites, or two on one, lie above the sum of the two by themselves. The single
     * quanta of two sites may mix with each other as they like, and the figure is not mixed for that. Where one of them
     * is mixed with a band, the figure is that of the local states, and its error is the band's width.
     *
     * @param absolute with {@code relative}, the accuracy to aim at
     */
    public Optional<Estimate> interaction(int first, int second, double absolute, double relative) {
        int a = couplings.places()[first];
        int b = couplings.places()[second];
        if (!isTrusted(a) || !isTrusted(b)) {
            return Optional.empty();
        }
        double least = Math.min(couplings.leastQuantumNear(a), couplings.leastQuantumNear(b));
        if (local.site(a).frequency() + local.site(b).frequency() > HIGHEST_TWO * least) {
            return Optional.empty();
        }
        Set<Integer> window = new LinkedHashSet<>();
        for (int place : new int[] {a, b}) {
            if (isInBand(place) && resolved(place).isEmpty()) {
                return Optional.of(rough(a, b, absolute, relative).mixedIf(true));
            }
            window.addAll(isInBand(place) ? resolved(place).orElseThrow().window() : List.of());
        }
        double fineness = 1;
        while (true) {
            ModeBasis modes = window.isEmpty() ? local : new BandWindow(local, window);
            Optional<TwoQuanta.Found> found = solve(modes, a, b, fineness * absolute, fineness * relative);
            if (found.isEmpty()) {
                return window.isEmpty()
                        ? Optional.empty()
                        : Optional.of(rough(a, b, absolute, relative)).filter(each -> isInBand(a) || isInBand(b));
            }
            Estimate estimate = found.get().estimate();
            double aim = absolute + relative * Math.abs(estimate.value());
            if (estimate.error() < SURE * aim || estimate.mixed()) {
                return Optional.of(estimate);
            }
            SparseVector wanted = found.get().leaks().wanted(window);
            if (!BandWindow.grow(local, window, wanted, LEAKING * fineness * aim)) {
                if (fineness < 1 || window.size() > BandWindow.MOST_MEMBERS) {
                    return Optional.of(estimate);
                }
                fineness = FINER;
            }
        }
    }

    /** The figure of the local states, one of which is in a band. */
    private Estimate rough(int a, int b, double absolute, double relative) {
        double width = local.localWidth(local.site(a).mode())
                + local.localWidth(local.site(b).mode());
        Optional<Estimate> found =
                solve(local, a, b, Math.max(absolute, ROUGH * width), relative).map(TwoQuanta.Found::estimate);
        return new Estimate(
                found.map(Estimate::value).orElse(a == b ? local.site(a).anharmonicity() : 0), width, false, true);
    }

    private Optional<TwoQuanta.Found> solve(ModeBasis modes, int first, int second, double absolute, double relative) {
        Site a = modes.site(first);
        Site b = modes.site(second);
        return first != second && a.mode() == b.mode()
                ? Optional.empty()
                : new TwoQuanta(modes, a, b, checkTime).solve(absolute, relative);
    }

    /** Whether a site is a ladder of a fit frequency, which no odd site moves by much beside the band that it is in. */
    private boolean isTrusted(int place) {
        if (place < 0) {
            return false;
        }
        Site site = local.site(place);
        ModeBasis.Mode mode = local.mode(site.mode());
        return site.ladder().frequency() < HIGHEST_ONE * couplings.leastQuantumNear(place)
                && mode.oddShift() < AccuracyBudget.FREQUENCY_HZ + mode.width();
    }

    private boolean isInBand(int place) {
        return local.mode(local.site(place).mode()).isBroad();
    }
}
