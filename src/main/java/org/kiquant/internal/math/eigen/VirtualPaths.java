package org.kiquant.internal.math.eigen;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kiquant.internal.math.numeric.KeyIndex;

/**
 * Which sets of sites matter to some states, among any number of {@link CoupledSites}. It follows the paths of
 * perturbation theory outwards from each state, by their sizes alone. A step of element V = H·c to a state of amplitude
 * c′ = V/ΔE is worth V·c′, and is credited to the sites that its path has touched. A step that closes a loop is
 * credited to both of its paths. The levels have their {@link LevelShifts}, and a state that lies within what is unsure
 * in those is also weighed as if it were in resonance. The estimate is our own. Its cost follows the couplings near the
 * states.
 */
public final class VirtualPaths {
    /** A resonance is not followed more closely than this many hertz, so equal sites far apart stay apart. */
    private static final double RESOLUTION = 2e4;

    /** A state that lies further off than this many hertz is not brought near by its dressing. */
    private static final double NEAR = 2e8;

    /** From this amplitude on, a state mixes in too strongly for an expansion. */
    private static final double MIXING = 0.2;

    /** More states than this are those of a band, which has no end. */
    private static final int MOST_STATES = 20_000;

    /** What a state's quanta feel of each other is looked up if it lies within so many times its margin. */
    private static final double CROSSING = 50;

    /**
     * A set of sites that are not the states' own, in rising order, and about what it adds to their energies.
     */
    public static final class Influence {
        public final List<Integer> sites;
        private double hertz;
        private double resonantHertz;
        private double mixingHertz;

        Influence(List<Integer> sites) {
            this.sites = sites;
        }

        public double hertz() {
            return hertz;
        }

        /** What the states whose detuning is unsure add at most. */
        public double resonantHertz() {
            return resonantHertz;
        }

        /** The largest element to a state that may mix in strongly; else zero. */
        public double mixingHertz() {
            return mixingHertz;
        }
    }

    /** @param ends a bit for the first of the states' own sites, and one for the others, if the path touches them */
    private record Reached(Excitation state, double amplitude, Influence path, int ends) {}

    private final LevelShifts shifts;
    private final CoupledSites sites;
    private final List<Integer> own;
    private final double least;
    private final double commonHz;
    private final Map<List<Integer>, Influence> influences = new LinkedHashMap<>();
    private final List<Reached> reached = new ArrayList<>();
    private KeyIndex keys = new KeyIndex(1, 2);
    private final Deque<Reached> waiting = new ArrayDeque<>();
    private double energy;
    private double cross;
    private double unsure;
    /** The largest amplitude beside the start. */
    private double strongest;

    private boolean complete = true;

    /**
     * @param own the sites that the states excite
     * @param least the hertz that a step must be worth
     * @param commonHz for a shift between the first site and the others, about its size. A path that touches only one
     *     side cancels in it, but for its weight times this. For any other figure, infinity.
     */
    public VirtualPaths(LevelShifts shifts, List<Integer> own, List<Excitation> states, double least, double commonHz) {
        this.shifts = shifts;
        sites = shifts.sites;
        this.own = own;
        this.least = least;
        this.commonHz = commonHz;
        states.forEach(this::follow);
    }

    /** In the order in which they were found. */
    public Collection<Influence> influences() {
        return influences.values();
    }

    /** Whether every path came to its end. */
    public boolean isComplete() {
        return complete;
    }

    private void follow(Excitation start) {
        cross = shifts.crossShift(start);
        energy = dressed(start);
        unsure = unsure(start);
        keys = new KeyIndex(64, 4);
        reached.clear();
        strongest = 0;
        note(new Reached(start, 1, influences.computeIfAbsent(List.of(), Influence::new), 0));
        while (!waiting.isEmpty() && reached.size() < MOST_STATES) {
            Reached from = waiting.poll();
            double above = dressed(from.state) - energy;
            for (int k = 0; k < from.state.count(); k++) {
                int site = from.state.site(k);
                for (CoupledSites.Bond bond : sites.bondsOf(site)) {
                    if (bond.bound() * from.amplitude < least) {
                        break;
                    }
                    if (bond.other(site) > site || from.state.levelOf(bond.other(site)) == 0) {
                        cross(from, above, bond);
                    }
                }
            }
        }
        complete &= waiting.isEmpty();
        waiting.clear();
    }

    private void note(Reached state) {
        int place = keys.placeOf(state.state.key());
        if (place == reached.size()) {
            reached.add(state);
        }
        reached.set(place, state);
        waiting.add(state);
    }

    private void cross(Reached from, double above, CoupledSites.Bond bond) {
        int first = from.state.levelOf(bond.first());
        int second = from.state.levelOf(bond.second());
        long rest = from.state.key() - Excitation.share(bond.first(), first) - Excitation.share(bond.second(), second);
        SiteOperator.Column a = bond.onFirst().column(first);
        SiteOperator.Column b = bond.onSecond().column(second);
        double scale = from.amplitude * Math.abs(bond.coefficient());
        // A faint step counts only if it closes a loop, on the start or on another strong state.
        double closing = least / (leadsBack(from, bond) ? 1 : strongest);
        double cut = Math.min(closing, Math.sqrt(least * RESOLUTION)) / scale;
        if (a.rows().length == 0 || b.rows().length == 0 || a.sizes()[0] * b.sizes()[0] < cut) {
            return;
        }
        double[] firsts = shifts.of(bond.first()).dressed();
        double[] seconds = shifts.of(bond.second()).dressed();
        double shifted = 0;
        for (int i = 0; i < a.rows().length && a.sizes()[i] * b.sizes()[0] > cut; i++) {
            long half = rest + Excitation.share(bond.first(), a.rows()[i]);
            for (int j = 0; j < b.rows().length && a.sizes()[i] * b.sizes()[j] > cut; j++) {
                double element = scale * a.sizes()[i] * b.sizes()[j];
                double rise = firsts[a.rows()[i]] - firsts[first] + seconds[b.rows()[j]] - seconds[second];
                double bare = element / from.amplitude;
                shifted += element * element * Math.abs(rise) / (rise * rise + bare * bare);
                boolean strong = element * element > least * Math.max(RESOLUTION, Math.abs(above + rise) - NEAR);
                int known = strong || element > closing
                        ? keys.find(half + Excitation.share(bond.second(), b.rows()[j]))
                        : -1;
                if (known >= 0) {
                    step(from, bond, reached.get(known).state, known, element, above + rise);
                } else if (strong) {
                    Excitation to =
                            from.state.with(bond.first(), a.rows()[i], sites).with(bond.second(), b.rows()[j], sites);
                    step(from, bond, to, known, element, above + rise);
                }
            }
        }
        // The level shifts have these steps as if they began at the wanted energy, which the set must put right.
        if (shifted > least && above != 0 && (first == 0 || second == 0)) {
            with(from.path, bond).hertz += shifted * share(from.ends | endsOf(bond), Math.abs(above), 0);
        }
    }

    /** Whether a state differs from the start on a bond's sites alone. */
    private boolean leadsBack(Reached from, CoupledSites.Bond bond) {
        Excitation start = reached.get(0).state;
        return from.state.agreesWith(start, bond) && start.agreesWith(from.state, bond);
    }

    /** @param known the place of the state that it leads to, or −1 */
    private void step(Reached from, CoupledSites.Bond bond, Excitation to, int known, double element, double gap) {
        double margin = 0;
        double moved = 0;
        if (Math.abs(gap) < NEAR && known != 0) {
            margin = unsure + unsure(to);
            moved = Math.abs(gap) < CROSSING * margin ? shifts.crossShift(to) - cross : 0;
        }
        double floor = Math.max(element, RESOLUTION);
        double seeming = Math.min(Math.abs(gap), Math.abs(gap + moved));
        double detuning = Math.max(floor, Math.max(seeming, margin / 2));
        double amplitude = known == 0 ? 0 : element / detuning;
        double nearest = Math.max(floor, seeming - margin);
        double before = known < 0 ? 0 : reached.get(known).amplitude;
        if (element * Math.max(known == 0 ? 0 : element / nearest, before) < least || to == from.state) {
            return;
        }
        int ends = from.ends | endsOf(bond);
        Influence path = with(from.path, bond);
        if (known >= 0) {
            Reached other = reached.get(known);
            Influence loop = path;
            for (int site : other.path.sites) {
                loop = with(loop, site);
            }
            // A step back along its own path is counted already.
            if (before < from.amplitude || loop != from.path || ends != from.ends) {
                loop.hertz += 2 * element * before * share(ends | other.ends, Math.abs(gap), moved);
            }
        }
        if (amplitude > 2 * before) {
            path.hertz += element * amplitude * share(ends, detuning, moved);
            path.resonantHertz +=
                    seeming < 2 * margin + floor ? element * element / nearest * share(ends, nearest, moved) : 0;
            path.mixingHertz = Math.max(path.mixingHertz, amplitude > MIXING ? element : 0);
            note(new Reached(to, amplitude, path, ends));
            strongest = Math.max(strongest, amplitude);
        }
    }

    /** How much of a path's worth does not cancel in the figure. */
    private double share(int ends, double detuning, double moved) {
        return ends == 3 ? 1 : Math.min(1, (commonHz + Math.abs(moved)) / detuning);
    }

    private int endsOf(CoupledSites.Bond bond) {
        return Math.min(2, own.indexOf(bond.first()) + 1) | Math.min(2, own.indexOf(bond.second()) + 1);
    }

    private Influence with(Influence path, CoupledSites.Bond bond) {
        return with(with(path, bond.first()), bond.second());
    }

    private Influence with(Influence path, int site) {
        int place = Collections.binarySearch(path.sites, site);
        if (place >= 0 || own.contains(site)) {
            return path;
        }
        List<Integer> wider = new ArrayList<>(path.sites);
        wider.add(-place - 1, site);
        return influences.computeIfAbsent(wider, Influence::new);
    }

    private double dressed(Excitation state) {
        double sum = 0;
        for (int k = 0; k < state.count(); k++) {
            sum += shifts.of(state.site(k)).dressed()[state.levelOf(state.site(k))];
        }
        return sum;
    }

    private double unsure(Excitation state) {
        double sum = 0;
        for (int k = 0; k < state.count(); k++) {
            sum += shifts.of(state.site(k)).unsure()[state.levelOf(state.site(k))];
        }
        return sum;
    }
}
