package org.kiquant.internal.math.eigen;

import java.util.Arrays;
import org.kiquant.internal.math.numeric.KeyIndex;

/**
 * A growing, numbered set of product states. A state is found by its key, a 64-bit sum of one pseudo-random number for
 * each site's level, which a change of one level updates in one step. This is Zobrist hashing. Among ten million
 * states, the chance that two share a key is three in a million.
 */
final class ProductStates extends KeyIndex {
    /** Most look-ups are for states that are absent, and in a table this empty those seldom need a second look. */
    private static final int SLOTS_A_STATE = 8;

    private final int sites;
    private short[] levels;

    /** With room for about so many states. A set over no sites holds keys alone. */
    ProductStates(int sites, int expected) {
        super(Math.max(64, Integer.highestOneBit(expected)), SLOTS_A_STATE);
        this.sites = sites;
        levels = new short[capacity() * sites];
    }

    /** One site's share of a key: the finaliser of SplitMix64. */
    static long share(int site, int level) {
        long mixed = (((long) site << 16) + level + 1) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    static long keyOf(short[] state) {
        long key = 0;
        for (int site = 0; site < state.length; site++) {
            key += share(site, state[site]);
        }
        return key;
    }

    int sites() {
        return sites;
    }

    double bytes() {
        return (2.0 * sites + 8 + 4 * SLOTS_A_STATE) * capacity();
    }

    /** A state's key, less one site's share. */
    long keyWithout(int index, int site) {
        return indexAt(index) - share(site, level(index, site));
    }

    int level(int index, int site) {
        return levels[index * sites + site];
    }

    /** Each site's highest level in the set. */
    int[] highest() {
        int[] highest = new int[sites];
        for (int index = 0; index < size(); index++) {
            for (int site = 0; site < sites; site++) {
                highest[site] = Math.max(highest[site], level(index, site));
            }
        }
        return highest;
    }

    short[] get(int index) {
        return Arrays.copyOfRange(levels, index * sites, (index + 1) * sites);
    }

    /** The number of a state, which is added if it is new. */
    int add(long key, short[] state) {
        int known = size();
        int index = placeOf(key);
        if (index == known) {
            System.arraycopy(state, 0, levels, index * sites, sites);
        }
        return index;
    }

    @Override
    protected void grow(int capacity) {
        super.grow(capacity);
        levels = Arrays.copyOf(levels, capacity * sites);
    }
}
