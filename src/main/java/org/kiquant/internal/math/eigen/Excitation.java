package org.kiquant.internal.math.eigen;

import java.util.Arrays;

/**
 * A product state of {@link CoupledSites}: the few sites that are above their ground levels, with those levels.
 *
 * @param entries sites and levels in turn
 * @param energy the sum of the sites' own energies
 */
public record Excitation(int[] entries, long key, double energy) {
    public static final Excitation NONE = new Excitation(new int[0], 0, 0);

    /** The same state with one site in another level. */
    public Excitation with(int site, int level, CoupledSites sites) {
        int[] changed = new int[entries.length + 2];
        int end = 0;
        for (int k = 0; k < entries.length; k += 2) {
            if (entries[k] != site) {
                changed[end++] = entries[k];
                changed[end++] = entries[k + 1];
            }
        }
        if (level > 0) {
            changed[end++] = site;
            changed[end++] = level;
        }
        int before = levelOf(site);
        long changedKey = key - share(site, before) + share(site, level);
        double changedEnergy = energy - sites.energy(site, before) + sites.energy(site, level);
        return new Excitation(Arrays.copyOf(changed, end), changedKey, changedEnergy);
    }

    /** One site's share of a key, as in {@link ProductStates}. */
    static long share(int site, int level) {
        return level == 0 ? 0 : ProductStates.share(site, level);
    }

    /** Whether another state has each of its excited levels, but for those on a bond's two sites. */
    boolean agreesWith(Excitation other, CoupledSites.Bond bond) {
        for (int k = 0; k < entries.length; k += 2) {
            if (entries[k] != bond.first()
                    && entries[k] != bond.second()
                    && other.levelOf(entries[k]) != entries[k + 1]) {
                return false;
            }
        }
        return true;
    }

    int count() {
        return entries.length / 2;
    }

    /** The k-th excited site. */
    int site(int k) {
        return entries[2 * k];
    }

    int levelOf(int site) {
        for (int k = 0; k < entries.length; k += 2) {
            if (entries[k] == site) {
                return entries[k + 1];
            }
        }
        return 0;
    }
}
