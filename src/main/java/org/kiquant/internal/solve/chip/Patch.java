package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.kiquant.internal.math.eigen.Excitation;
import org.kiquant.internal.math.eigen.LevelShifts;
import org.kiquant.internal.math.eigen.SiteCluster;
import org.kiquant.internal.math.eigen.VirtualPaths;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.solve.figures.AccuracyBudget;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Kind;

/**
 * Figures from a few states, on sites with any levels. The core has the states' own sites, and those that mix with
 * them or join them. The other sites enter as {@link LinkedClusters}, in the order of what their {@link VirtualPaths}
 * are worth. The error is what the sets that are left out may be worth, plus what a finer selection of states changes,
 * plus what a resonance in the core makes of the sets together. A chip of a few sites is all core. The cost depends on
 * the couplings near the states, and not on the chip's size.
 */
final class Patch {
    /** So many sites are solved whole, if they have no bonds to others. */
    static final int FEW_SITES = 7;

    /** A larger core leaves too little room in a cluster for the sets. */
    private static final int MOST_CORE = 6;

    /** Each is a fraction of the aim: the tolerance of a selection, and the least worth of a path. */
    private static final double TOLERANCE = 1e-2;

    private static final double LEAST_PATH = 3e-3;

    /** The figure is settled below the first fraction of its aim. Each of the error's three parts gets the second. */
    private static final double SETTLED = 0.6;

    private static final double PART = 0.2;

    /**
     * A set joins the core if it mixes in by more than the first multiple of the aim, or is worth the second in a ZZ.
     */
    private static final double MIXING = 0.1;

    private static final double JOINING = 100;

    /** So does a set that proves to take more than this weight from a state. */
    private static final double MIXED_IN = 0.05;

    /** Each finer selection divides the tolerance by this. */
    private static final double REFINEMENT = 10;

    /** Each round widens the core or refines the selection. */
    private static final int MOST_ROUNDS = 6;

    /** No set is added after so many elements, which take some tenths of a second, or after so many sets. */
    private static final long MOST_WORK = 20_000_000;

    private static final int MOST_SETS = 300;

    /**
     * Paths cancel, and the level shifts hold much of them, so the sets add less than they are worth. Those left out
     * are taken to add so many times the share that the last ones did, and at least the given share.
     */
    private static final double CAUTION = 2;

    private static final double LEAST_SHARE = 0.05;
    private static final int LAST_SETS = 6;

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

    /** A set of sites outside the core, and about what it adds. */
    private record Candidate(List<Integer> sites, double hertz, double resonantHertz) {}

    private final Chip chip;
    private final LevelShifts shifts;
    private final List<Integer> own;
    private final List<List<Excitation>> groups;
    private final LevelSum[] figures;
    private final Set<Integer> core = new LinkedHashSet<>();
    private final boolean whole;
    private final List<Estimate> estimates = new ArrayList<>();
    private LinkedClusters clusters;
    private double tolerance;
    private long work;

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
        // Few sites are solved as finely as a shift needs, so that a narrow resonance shows in every figure's weight.
        tolerance = TOLERANCE * (whole ? Kind.ZZ : figures[0].kind).absoluteAim;
        clusters = expansion();
        settle();
    }

    /** One for each figure. Whether they are mixed follows from the {@link #weight}s. */
    List<Estimate> estimates() {
        return estimates;
    }

    /** The weight that an eigenstate has in its group's own product states. They count group after group. */
    double weight(int state) {
        return clusters.sum[clusters.sum.length / 2 + state];
    }

    PatchLevels ofCore() {
        return clusters.ofCore;
    }

    private LinkedClusters expansion() {

        return new LinkedClusters(List.copyOf(core), sites -> new PatchLevels(chip, shifts, sites, groups, tolerance));
    }

    private double aim() {
        double aim = Double.POSITIVE_INFINITY;
        for (LevelSum figure : figures) {
            aim = Math.min(aim, figure.kind.aim(figure.of(clusters.sum)));
        }
        return aim;
    }

    /** The most that some energies are in any figure, scaled to the least aim. */
    private double size(double[] energies) {
        double size = 0;
        for (LevelSum figure : figures) {
            size = Math.max(size, Math.abs(figure.of(energies)) / figure.kind.aim(figure.of(clusters.sum)));
        }
        return size * aim();
    }

    private void settle() {
        Collection<VirtualPaths.Influence> influences = List.of();
        double explored = Double.POSITIVE_INFINITY;
        boolean complete = true;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            // The aim of a shift follows its size, which a wider core may change.
            while (!whole && aim() < explored / 2) {
                explored = aim();
                boolean shift = figures[0].kind == Kind.ZZ && own.size() > 1;
                double common = shift ? 2 * Math.abs(figures[0].of(clusters.sum)) + explored : Double.POSITIVE_INFINITY;
                VirtualPaths paths = new VirtualPaths(
                        shifts, own, groups.stream().flatMap(List::stream).toList(), LEAST_PATH * explored, common);
                influences = paths.influences();
                complete = paths.isComplete();
                tolerance = Math.min(round == 0 ? Double.POSITIVE_INFINITY : tolerance, TOLERANCE * explored);
                widen(influences, shift);
                restart();
            }
            if (isSpread(influences)) {
                record(
                        2
                                * Math.sqrt(influences.stream()
                                        .mapToDouble(each -> each.mixingHertz() * each.mixingHertz())
                                        .sum()),
                        false);
                return;
            }
            List<Candidate> candidates = candidates(influences);
            double leftOut = expand(candidates);
            double selection = selectionError(candidates);
            double together = jointError(influences);
            double aim = aim();
            record(leftOut + selection + together, complete);
            List<Integer> mixing = largestTerm(this::weightLost);
            if (weightLost(clusters.term(mixing)) > MIXED_IN
                    && !mixing.isEmpty()
                    && core.size() + mixing.size() <= MOST_CORE) {
                core.addAll(mixing);
                restart();
                continue;
            }
            boolean done = leftOut + selection + together < SETTLED * aim && (whole || aim >= explored / 2);
            if (done || leftOut > aim || !clusters.converged || work + clusters.work > MOST_WORK) {
                return;
            }
            if (selection > PART * aim) {
                tolerance /= REFINEMENT;
                restart();
            } else if (together > PART * aim && core.size() < MOST_CORE) {
                core.add(largestTerm(this::size).get(0));
                restart();
            } else if (aim >= explored / 2) {
                return;
            }
        }
    }

    private void restart() {
        work += clusters.work;
        clusters = expansion();
    }

    private void record(double error, boolean complete) {
        estimates.clear();
        for (LevelSum figure : figures) {
            double hertz = figure.of(clusters.sum);
            double aim = figure.kind.aim(hertz);
            double scaled = error * aim / aim();
            estimates.add(new Estimate(
                    hertz, scaled, false, scaled < aim && complete && clusters.converged && clusters.trusted));
        }
    }

    /** Adds the sets that cannot be expanded in, the strongest first. */
    private void widen(Collection<VirtualPaths.Influence> influences, boolean shift) {

        double aim = aim();
        influences.stream()
                .filter(each -> each.mixingHertz() > MIXING * aim
                        || (shift && each.sites.size() == 1 && each.hertz() > JOINING * aim))
                .sorted(Comparator.comparingDouble(each -> -each.hertz() / each.sites.size()))
                .forEach(each -> {
                    if (core.size() + outside(each.sites).size() <= MOST_CORE) {
                        core.addAll(each.sites);
                    }
                });
    }

    private List<Integer> outside(List<Integer> sites) {
        List<Integer> outside = new ArrayList<>(sites);
        outside.removeAll(core);
        return outside;
    }

    /** By falling worth. */
    private List<Candidate> candidates(Collection<VirtualPaths.Influence> influences) {
        Map<List<Integer>, Candidate> bySites = new LinkedHashMap<>();
        for (VirtualPaths.Influence each : influences) {
            List<Integer> sites = outside(each.sites);
            if (!sites.isEmpty() && each.hertz() > 0) {
                bySites.merge(
                        sites,
                        new Candidate(sites, each.hertz(), each.resonantHertz()),
                        (a, b) -> new Candidate(sites, a.hertz + b.hertz, a.resonantHertz + b.resonantHertz));
            }
        }
        List<Candidate> sorted = new ArrayList<>(bySites.values());
        sorted.sort(Comparator.comparingDouble(each -> -each.hertz - each.resonantHertz / LEAST_SHARE));
        return sorted;
    }

    /** Adds sets until the rest are worth little, and returns about what those add. */
    private double expand(List<Candidate> candidates) {
        double left = candidates.stream().mapToDouble(Candidate::hertz).sum();
        double resonant =
                candidates.stream().mapToDouble(Candidate::resonantHertz).sum();
        double worth = 0;
        double added = 0;
        double share = 1;
        int count = 0;
        // Where even the most sets could not settle the figure, a few give its size.
        double beyond = candidates.stream()
                .skip(MOST_SETS)
                .mapToDouble(each -> LEAST_SHARE * each.hertz + each.resonantHertz)
                .sum();
        for (Candidate next :
                candidates.subList(0, beyond > aim() ? LAST_SETS : Math.min(MOST_SETS, candidates.size()))) {
            if (share * left + resonant < PART / 2 * aim() || work + clusters.work > MOST_WORK) {
                break;
            }
            if (core.size() + next.sites.size() <= SiteCluster.MOST_SITES) {
                worth = worth * (1 - 1.0 / LAST_SETS) + next.hertz;
                added = added * (1 - 1.0 / LAST_SETS) + size(clusters.term(next.sites));
                share = Math.max(++count < LAST_SETS ? 1 : LEAST_SHARE, Math.min(CAUTION, CAUTION * added / worth));
                left -= next.hertz;
                resonant -= next.resonantHertz;
            }
        }
        return Math.max(0, share * left + resonant);
    }

    /** What a finer selection changes in one cluster, times the root of their number. */
    private double selectionError(List<Candidate> candidates) {
        List<Integer> set = candidates.stream()
                .map(Candidate::sites)
                .filter(clusters.terms()::containsKey)
                .findFirst()
                .orElse(List.of());
        PatchLevels finer = new PatchLevels(chip, shifts, clusters.sitesOf(set), groups, tolerance / REFINEMENT);
        double[] change = clusters.refine(set, finer);
        work += finer.work;
        return size(change) * Math.sqrt(clusters.terms().size());
    }

    /** Near a resonance of element V, sets that each move a figure by W add about (ΣW)²/V together. */
    private double jointError(Collection<VirtualPaths.Influence> influences) {
        double narrowest = influences.stream()
                .mapToDouble(VirtualPaths.Influence::mixingHertz)
                .filter(hertz -> hertz > MIXING * aim())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double moved = 0;
        for (Map.Entry<List<Integer>, double[]> term : clusters.terms().entrySet()) {
            moved += term.getKey().isEmpty() ? 0 : size(term.getValue());
        }
        return moved * Math.min(1, moved / narrowest);
    }

    private List<Integer> largestTerm(ToDoubleFunction<double[]> size) {
        return clusters.terms().keySet().stream()
                .filter(set -> !set.isEmpty())
                .max(Comparator.comparingDouble(set -> size.applyAsDouble(clusters.term(set))))
                .orElse(List.of());
    }

    private double weightLost(double[] term) {
        return -Arrays.stream(term, term.length / 2, term.length).min().orElseThrow();
    }

    /** Whether a state is spread over the core, and mixes with still more sites than that can take. */
    private boolean isSpread(Collection<VirtualPaths.Influence> influences) {
        return Arrays.stream(clusters.ofCore.weights).min().orElseThrow() < AccuracyBudget.PURE
                && influences.stream().anyMatch(each -> each.mixingHertz() > aim() && !core.containsAll(each.sites));
    }
}
