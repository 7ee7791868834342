package org.kiquant.internal.solve.ladders;

import java.util.Arrays;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.KeyIndex;
import org.kiquant.internal.math.numeric.SparseVector;
import org.kiquant.internal.solve.ladders.BogoliubovModes.Site;

/**
 * A growing basis of states with two quanta, each in one normal mode: b†ₘb†ₙ|0⟩, over √2 where m = n. With a = Σ uₘbₘ,
 * two quanta on a site have the amplitude √2·uₘuₙ in such a pair, or uₘ². The modes that occur have places of their
 * own, so that a pass over the pairs needs no look-ups.
 */
final class PairBasis {
    private static final double ROOT_TWO = Math.sqrt(2);

    /** Decides whether a pair is added, from its modes' summed frequencies and about its amplitude. */
    @FunctionalInterface
    interface Filter {
        Filter ALL = (hertz, amplitude) -> true;

        boolean takes(double hertz, double amplitude);
    }

    private final ModeBasis modes;
    private final KeyIndex keys = new KeyIndex(256, 2);

    /** The frequencies of the modes that occur, in the order of their places. */
    private final SparseVector frequencies = new SparseVector(32);

    /** The places of each pair's two modes, in turn. */
    private int[] places = new int[512];

    PairBasis(ModeBasis modes) {
        this.modes = modes;
    }

    /** One number for two others, in either order. */
    static long keyOf(long one, long other) {
        return Math.min(one, other) << 32 | Math.max(one, other);
    }

    int size() {
        return keys.size();
    }

    int modeCount() {
        return frequencies.size();
    }

    /** The place of a pair's mode: of the first on side 0, and of the second on side 1. */
    int placeOf(int pair, int side) {
        return places[2 * pair + side];
    }

    int modeAt(int place) {
        return (int) frequencies.indexAt(place);
    }

    double frequencyAt(int place) {
        return frequencies.valueAt(place);
    }

    /** A pair's place, or −1. */
    int find(int one, int other) {
        return keys.find(keyOf(one, other));
    }

    /** Adds the pairs that have more than some amplitude of a quantum on each of two sites, or of two on one. */
    void addFor(Site first, Site second, double least, Filter filter) {
        SparseVector one = first.modes();
        SparseVector other = second.modes();
        boolean same = first.isSame(second);
        for (int i = 0; i < one.size() && Math.abs(one.valueAt(i)) * ROOT_TWO > least; i++) {
            double factor = Math.abs(ROOT_TWO * one.valueAt(i));
            int m = (int) one.indexAt(i);
            double hertz = modes.frequency(m);
            for (int j = same ? i : 0; j < other.size() && factor * Math.abs(other.valueAt(j)) > least; j++) {
                int n = (int) other.indexAt(j);
                if (find(m, n) < 0 && filter.takes(hertz + modes.frequency(n), factor * other.valueAt(j))) {
                    add(m, n);
                }
            }
        }
    }

    private void add(int one, int other) {
        int at = 2 * keys.placeOf(keyOf(one, other));
        places = at < places.length ? places : Arrays.copyOf(places, 2 * at);
        places[at] = frequencies.placeOf(one);
        places[at + 1] = frequencies.placeOf(other);
        frequencies.setAt(places[at], modes.frequency(one));
        frequencies.setAt(places[at + 1], modes.frequency(other));
    }

    /** A site's amplitudes, by the modes' places. */
    private double[] amplitudesOf(Site site) {
        double[] amplitudes = new double[modeCount()];
        for (int place = 0; place < amplitudes.length; place++) {
            amplitudes[place] = site.modes().get(modeAt(place));
        }
        return amplitudes;
    }

    /** That state in this basis, of which the first entries are known. */
    double[] stateOn(Site first, Site second, double[] known) {
        if (known.length == size()) {
            return known;
        }
        double[] state = Arrays.copyOf(known, size());
        boolean same = first.isSame(second);
        double[] one = amplitudesOf(first);
        double[] other = same ? one : amplitudesOf(second);
        for (int p = known.length; p < state.length; p++) {
            int m = places[2 * p];
            int n = places[2 * p + 1];
            double sum = same ? ROOT_TWO * one[m] * one[n] : one[m] * other[n] + one[n] * other[m];
            state[p] = m == n ? sum / ROOT_TWO : sum;
        }
        return state;
    }

    /** The mean number of quanta that a state has on a site. */
    double quantaOn(Site site, double[] state) {
        double[] amplitudes = amplitudesOf(site);
        double[] lowered = new double[amplitudes.length];
        for (int p = 0; p < state.length; p++) {
            int m = places[2 * p];
            int n = places[2 * p + 1];
            double amplitude = m == n ? state[p] / ROOT_TWO : state[p];
            lowered[m] += amplitude * amplitudes[n];
            lowered[n] += amplitude * amplitudes[m];
        }
        return Dense.dot(lowered, lowered);
    }

    /** A state's amplitude for both quanta on each anharmonic site, from its terms above some size. */
    SparseVector onSites(double[] state, double least) {
        SparseVector reached = new SparseVector(64);
        for (int p = 0; p < state.length; p++) {
            double amplitude = state[p] * (places[2 * p] == places[2 * p + 1] ? 1 : ROOT_TWO);
            if (Math.abs(amplitude) <= least) {
                continue;
            }
            SparseVector one = modes.mode(modeAt(places[2 * p])).anharmonicSites();
            SparseVector other = modes.mode(modeAt(places[2 * p + 1])).anharmonicSites();
            double cut = least / Math.abs(amplitude * BandWindow.leak(other));
            for (int i = 0; i < one.size() && Math.abs(one.valueAt(i)) > cut; i++) {
                reached.add(one.indexAt(i), amplitude * one.valueAt(i) * other.get(one.indexAt(i)));
            }
        }
        return reached;
    }
}
