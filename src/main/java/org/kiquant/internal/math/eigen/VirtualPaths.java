package org.kiquant.internal.math.eigen;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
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

    /** In a shift, the state of both quanta has most paths of the single ones, so those are followed less far. */
    private static final double SINGLE = 5;

    /** A state is followed again from a path that is so many times stronger. */
    private static final double SURPRISE = 2;

    /** The ends of a path that touches both sides of a shift. */
    private static final int BOTH = 3;

    /** More states than this are those of a band, which has no end. */
    private static final int MOST_STATES = 20_000;

    /** What a state's quanta feel of each other is looked up if it lies within so many times their bond. */
    private static final double CROSSING = 3;

    /**
     * @param ends a bit for the first of the states' own sites, and one for the others, if the path touches them
     * @param parent the key of the state before it
     */
    private record Reached(Excitation state, double amplitude, Influence path, int ends, long parent) {}

    /** A step that may close a loop, to the state of some key. */
    private record Arrival(Reached from, CoupledSites.Bond bond, long key, double element, double gap) {}

    private static final Comparator<Arrival> STRONGEST_FIRST = (a, b) -> Double.compare(b.element, a.element);

    private final LevelShifts shifts;
    private final CoupledSites sites;
    private final List<Integer> own;
    private double least;
    private final double commonHz;
    private final Map<List<Integer>, Influence> influences = new LinkedHashMap<>();
    private final List<Reached> reached = new ArrayList<>();
    private final List<Arrival> arrivals = new ArrayList<>();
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
        this.commonHz = commonHz;
        for (Excitation start : states) {
            this.least = commonHz < Double.POSITIVE_INFINITY && start.count() == 1 ? SINGLE * least : least;
            follow(start);
        }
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
        cross = shifts.crossShift(start, 0).shift();
        energy = dressed(start);
        unsure = unsure(start);
        keys = new KeyIndex(64, 4);
        reached.clear();
        strongest = 0;
        note(new Reached(start, 1, influences.computeIfAbsent(List.of(), Influence::new), 0, start.key()));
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
        closeLoops();
        arrivals.clear();
    }

    /** Any two paths to one state close a loop, which is worth 2·V·c′. */
    private void closeLoops() {
        Map<Integer, List<Arrival>> byState = new HashMap<>();
        for (Arrival step : arrivals) {
            int place = keys.find(step.key);
            if (place == 0) {
                with(step.from.path, step.bond).hertz += 2 * step.element;
            } else if (place > 0) {
                byState.computeIfAbsent(place, key -> new ArrayList<>()).add(step);
            }
        }
        byState.forEach((place, steps) -> {
            steps.sort(STRONGEST_FIRST);
            double leading = steps.get(0).element;
            double gap = Math.max(leading / reached.get(place).amplitude, RESOLUTION);
            for (int i = 0; i < steps.size(); i++) {
                for (int j = i + 1;
                        j < steps.size() && 2 * steps.get(i).element * steps.get(j).element > least * gap;
                        j++) {
                    credit(steps.get(i), steps.get(j), gap);
                }
            }
        });
    }

    private void credit(Arrival one, Arrival other, double gap) {
        double hertz = 2 * one.element * other.element / gap * share(endsOf(one) | endsOf(other), gap, 0);
        if (hertz > least) {
            Influence loop = with(with(one.from.path, one.bond), other.bond);
            for (int site : other.from.path.sites) {
                loop = with(loop, site);
            }
            loop.hertz += hertz;
        }
    }

    private int endsOf(Arrival step) {
        return step.from.ends | endsOf(step.bond);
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
        SiteOperator.Column a = bond.onFirst().column(first);
        SiteOperator.Column b = bond.onSecond().column(second);
        double scale = from.amplitude * Math.abs(bond.coefficient());
        double most = a.rows().length == 0 || b.rows().length == 0 ? 0 : scale * a.sizes()[0] * b.sizes()[0];
        if (most < least) {
            return;
        }
        // A faint step counts only if it closes a loop, on the start or on another strong state.
        double closing = least / (leadsBack(from, bond) ? 1 : strongest);
        double cut = Math.min(closing, Math.sqrt(least * RESOLUTION)) / scale;
        if (most < cut * scale) {
            return;
        }
        long[] firstKeys = shifts.of(bond.first()).keys();
        long[] secondKeys = shifts.of(bond.second()).keys();
        long rest = from.state.key() - firstKeys[first] - secondKeys[second];
        double[] firsts = shifts.of(bond.first()).dressed();
        double[] seconds = shifts.of(bond.second()).dressed();
        double shifted = 0;
        for (int i = 0; i < a.rows().length && a.sizes()[i] * b.sizes()[0] > cut; i++) {
            long half = rest + firstKeys[a.rows()[i]];
            for (int j = 0; j < b.rows().length && a.sizes()[i] * b.sizes()[j] > cut; j++) {
                double element = scale * a.sizes()[i] * b.sizes()[j];
                double rise = firsts[a.rows()[i]] - firsts[first] + seconds[b.rows()[j]] - seconds[second];
                double bare = element / from.amplitude;
                shifted += element * element * Math.abs(rise) / (rise * rise + bare * bare);
                boolean strong = element * element > least * Math.max(RESOLUTION, Math.abs(above + rise) - NEAR);
                long key = half + secondKeys[b.rows()[j]];
                if ((strong || element > closing) && key != from.parent && key != from.state.key()) {
                    Arrival step = new Arrival(from, bond, key, element, above + rise);
                    arrivals.add(step);
                    if (strong) {
                        take(step, a.rows()[i], b.rows()[j]);
                    }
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

    /** Goes on from a step, which leads to two levels of its bond's sites, unless a stronger path has led there. */
    private void take(Arrival step, int first, int second) {
        int known = keys.find(step.key);
        double floor = Math.max(step.element, RESOLUTION);
        double gap = Math.abs(step.gap);
        double before = known < 0 ? 0 : reached.get(known).amplitude;
        if (known == 0 || step.element / Math.max(floor, gap) < SURPRISE * before) {
            return;
        }
        Excitation to = step.from.state.with(step.bond.first(), first, sites).with(step.bond.second(), second, sites);
        LevelShifts.Sum crossing = shifts.crossShift(to, gap < NEAR ? gap / CROSSING : Double.POSITIVE_INFINITY);
        double margin = gap < NEAR ? unsure + unsure(to) + crossing.unsure() : 0;
        double moved = gap < NEAR ? crossing.shift() - cross : 0;
        double seeming = Math.min(gap, Math.abs(step.gap + moved));
        double detuning = Math.max(floor, Math.max(seeming, margin / 2));
        double nearest = Math.max(floor, seeming - margin);
        double amplitude = step.element / detuning;
        double most = step.element * step.element / nearest;
        if (most > least && amplitude > SURPRISE * before) {
            int ends = endsOf(step);
            Influence path = with(step.from.path, step.bond);
            path.hertz += step.element * amplitude * share(ends, detuning, moved);
            path.resonantHertz += seeming < 2 * margin + floor ? most * share(ends, nearest, moved) : 0;
            path.mixingHertz = Math.max(path.mixingHertz, amplitude > MIXING ? step.element : 0);
            note(new Reached(to, amplitude, path, ends, step.from.state.key()));
            strongest = Math.max(strongest, amplitude);
        }
    }

    /** How much of a path's worth does not cancel in the figure. */
    private double share(int ends, double detuning, double moved) {
        return ends == BOTH ? 1 : Math.min(1, (commonHz + Math.abs(moved)) / detuning);
    }

    private int endsOf(CoupledSites.Bond bond) {
        return Math.min(2, own.indexOf(bond.first()) + 1) | Math.min(2, own.indexOf(bond.second()) + 1);
    }

    private Influence with(Influence path, CoupledSites.Bond bond) {
        return with(with(path, bond.first()), bond.second());
    }

    private Influence with(Influence path, int site) {
        int known = path.added.placeOf(site);
        if (known == path.wider.size()) {
            int place = Collections.binarySearch(path.sites, site);
            List<Integer> wider = new ArrayList<>(path.sites);
            if (place < 0 && !own.contains(site)) {
                wider.add(-place - 1, site);
            }
            path.wider.add(influences.computeIfAbsent(wider, Influence::new));
        }
        return path.wider.get(known);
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
