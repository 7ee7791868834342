package org.kiquant.internal.solve.chip;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.kiquant.internal.math.eigen.Excitation;
import org.kiquant.internal.math.eigen.Influence;
import org.kiquant.internal.math.eigen.LevelShifts;
import org.kiquant.internal.math.eigen.VirtualPaths;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.solve.figures.AccuracyBudget;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Kind;

/**
 * Figures from a few states, on sites with any levels. The core has the states' own sites, and those that mix with
 * them or join them. The other sites enter as {@link PatchSets}. The error is what the sets that are left out may add,
 * plus what a finer selection of states changes, plus what a resonance in the core makes of the sets together. A chip
 * of a few sites is all core. The cost depends on the couplings near the states, and not on the chip's size.
 */
final class Patch {
    /** So many sites are solved whole, if they have no bonds to others. */
    static final int FEW_SITES = 7;

    /** A larger core leaves too little room in a cluster for the sets. */
    private static final int MOST_CORE = 6;

    /** Each is a fraction of the aim: the first tolerance of a selection, and the least worth of a path. */
    private static final double TOLERANCE = 1e-2;

    private static final double LEAST_PATH = 6e-3;

    /** A set joins the core if it mixes in by an element of more than this fraction of the aim. */
    private static final double MIXING = 0.1;

    /** So does a site whose paths are worth so many aims of a shift, as a coupler's are. */
    private static final double JOINING = 100;

    /** So does a set that proves to take more than this weight from a state. */
    private static final double MIXED_IN = 0.05;

    /** Each finer selection divides the tolerance by this. */
    private static final double REFINEMENT = 10;

    /** Each round widens the core or refines the selection. */
    private static final int MOST_ROUNDS = 6;

    /** So many elements take about a second. */
    private static final long MOST_WORK = 60_000_000;

    /**
     * A figure as a sum of the states' energies above the ground level.
     *
     * @param factors one for each state, group after group, and by rising energy within each
     */
    record LevelSum(Kind kind, double... factors) {
        double of(double[] energies) {
            return Dense.dot(factors, energies);
        }
    }

    private final Chip chip;
    private final LevelShifts shifts;
    private final List<Integer> own;
    private final List<List<Excitation>> groups;
    private final LevelSum[] figures;
    private final Set<Integer> core = new LinkedHashSet<>();
    private final boolean whole;
    private Collection<Influence> influences = List.of();
    private boolean complete = true;

    /** The aim for which the paths were followed. */
    private double explored = Double.POSITIVE_INFINITY;

    private PatchSets sets;
    private double tolerance;
    private long workLeft = MOST_WORK;
    private List<Estimate> estimates = List.of();

    /**
     * @param own the sites that the states excite. For a shift, the first is on one side, and the rest on the other.
     */
    Patch(Chip chip, LevelShifts shifts, List<Integer> own, List<List<Excitation>> groups, LevelSum... figures) {
        this.chip = chip;
        this.shifts = shifts;
        this.own = own.stream().distinct().toList();
        this.groups = groups;
        this.figures = figures;
        List<Integer> connected = chip.sites().connected(this.own, FEW_SITES + 1);
        whole = connected.size() <= FEW_SITES;
        core.addAll(whole ? connected : own);
        // Few sites are solved more finely than a shift needs, so that a narrow resonance shows in every weight.
        tolerance = TOLERANCE * (whole ? AccuracyBudget.SHIFT_HZ / 3 : figures[0].kind.absoluteAim);
        sets = expansion();
        int round = 1;
        while (improve(round == MOST_ROUNDS)) {
            round++;
        }
    }

    /** One for each figure. Whether they are mixed follows from the {@link #weight}s. */
    List<Estimate> estimates() {
        return estimates;
    }

    /** The weight that an eigenstate has in its group's own product states. They count group after group. */
    double weight(int state) {
        return sets.clusters.sum[sets.clusters.sum.length / 2 + state];
    }

    PatchLevels ofCore() {
        return sets.clusters.ofCore;
    }

    private PatchLevels solve(int[] sites, double fineness) {
        return new PatchLevels(chip, shifts, sites, groups, fineness);
    }

    private PatchSets expansion() {
        return new PatchSets(
                new LinkedClusters(List.copyOf(core), sites -> solve(sites, tolerance)), figures, workLeft);
    }

    private void restart() {
        workLeft -= sets.clusters.work;
        sets = expansion();
    }

    /** Finds the figures once. True if another round would find them better. */
    private boolean improve(boolean last) {
        while (needsPaths()) {
            explore();
        }
        if (isSpread()) {
            record(
                    2
                            * Math.sqrt(influences.stream()
                                    .mapToDouble(each -> each.mixingHertz() * each.mixingHertz())
                                    .sum()),
                    false);
            return false;
        }
        double leftOut = sets.expand(influences);
        double selection = selectionError();
        double together = sets.jointError(narrowestResonance());
        double part = PatchSets.PART * sets.aim();
        record(leftOut + selection + together, complete && !needsPaths());
        if (last || leftOut > sets.aim() || !sets.clusters.converged || sets.isSpent()) {
            return false;
        }
        List<Integer> mixing = sets.largest(Patch::weightLost);
        boolean mixes = weightLost(sets.clusters.term(mixing)) > MIXED_IN && join(mixing);
        if (!mixes && leftOut + selection + together < 3 * part) {
            return needsPaths();
        }
        if (!mixes && selection > part) {
            tolerance /= REFINEMENT;
        } else if (!mixes && !(together > part && join(sets.largest(sets::size)))) {
            return needsPaths();
        }
        restart();
        return true;
    }

    /** The aim of a shift follows its size, which a wider core or the sets may change. */
    private boolean needsPaths() {
        return !whole && sets.aim() < explored / 2;
    }

    private void explore() {
        double aim = sets.aim();
        tolerance = Math.min(estimates.isEmpty() ? Double.POSITIVE_INFINITY : tolerance, TOLERANCE * aim);
        explored = aim;
        boolean shift = figures[0].kind == Kind.ZZ && own.size() > 1;
        double common = shift ? 2 * Math.abs(figures[0].of(sets.clusters.sum)) + aim : Double.POSITIVE_INFINITY;
        List<Excitation> states = groups.stream().flatMap(List::stream).toList();
        VirtualPaths paths = new VirtualPaths(shifts, own, states, LEAST_PATH * aim, common);
        influences = paths.influences();
        complete = paths.isComplete();
        // A level's clusters are cheap, so its core also takes what may be in resonance, and is then dressed in full.
        influences.stream()
                .filter(each -> each.mixingHertz() > MIXING * aim
                        || (shift
                                ? each.sites.size() == 1 && each.hertz() > JOINING * aim
                                : each.resonantHertz() > AccuracyBudget.LEAST_STATED * aim))
                .sorted(Comparator.comparingDouble(each -> -each.hertz() / Math.max(1, each.sites.size())))
                .forEachOrdered(each -> join(each.sites));
        restart();
    }

    /** Adds some sites to the core. False if none is new, or if there is no room. */
    private boolean join(List<Integer> sites) {
        long fresh = sites.stream().filter(site -> !core.contains(site)).count();
        return core.size() + fresh <= MOST_CORE && core.addAll(sites);
    }

    private void record(double error, boolean sure) {
        LinkedClusters clusters = sets.clusters;
        estimates = Stream.of(figures)
                .map(figure -> {
                    double hertz = figure.of(clusters.sum);
                    double scaled = error * figure.kind.aim(hertz) / sets.aim();
                    return new Estimate(
                            hertz, scaled, false, error < sets.aim() && sure && clusters.converged && clusters.trusted);
                })
                .toList();
    }

    /** What a finer selection changes in the first set's cluster, times the root of the clusters' number. */
    private double selectionError() {
        List<List<Integer>> solved = sets.clusters.sets();
        List<Integer> set = solved.isEmpty() ? List.of() : solved.get(0);
        PatchLevels finer = solve(sets.clusters.sitesOf(set), tolerance / REFINEMENT);
        return sets.size(sets.clusters.refine(set, finer)) * Math.sqrt(1 + solved.size());
    }

    private double narrowestResonance() {
        double least = MIXING * sets.aim();
        return influences.stream()
                .mapToDouble(Influence::mixingHertz)
                .filter(hertz -> hertz > least)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static double weightLost(double[] term) {
        return -Arrays.stream(term, term.length / 2, term.length).min().orElseThrow();
    }

    /** Whether a state is spread over the core, and mixes with still more sites than that can take. */
    private boolean isSpread() {
        double aim = sets.aim();
        return Arrays.stream(ofCore().weights).min().orElseThrow() < AccuracyBudget.PURE
                && influences.stream().anyMatch(each -> each.mixingHertz() > aim && !core.containsAll(each.sites));
    }
}
