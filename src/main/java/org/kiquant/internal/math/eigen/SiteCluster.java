package org.kiquant.internal.math.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kiquant.internal.math.numeric.Dense;

/**
 * A few of the {@link CoupledSites}, with the bonds among them. The other bonds act only by their {@link LevelShifts},
 * so that each level lies about where it does among all sites. A product state is a number with a byte for each site.
 * One thread uses it.
 */
public final class SiteCluster {
    public static final int MOST_SITES = Long.BYTES;

    private static final int LEVEL = 0xFF;

    private final CoupledSites all;
    private final int[] sites;
    private final double[][] energies;

    /** For each site and level, about the most that the bonds within move it. */
    private final double[][] dressings;

    private final CoupledSites.Bond[] bonds;

    /** The places of each bond's first and second site, in turn. */
    private final int[] ends;

    /** What the last {@link #walk} found: each state, the element ⟨that|H|this⟩, and how much higher it lies. */
    long[] reached = new long[64];

    double[] re = new double[reached.length];
    double[] im = new double[reached.length];
    double[] rises = new double[reached.length];

    /** The elements that all walks have found. */
    private long work;

    public SiteCluster(LevelShifts shifts, int... sites) {
        all = shifts.sites;
        this.sites = sites;
        energies = new double[sites.length][];
        dressings = new double[sites.length][];
        List<CoupledSites.Bond> within = new ArrayList<>();
        for (int place = 0; place < sites.length; place++) {
            LevelShifts.OfSite own = shifts.of(sites[place]);
            if (place >= MOST_SITES || own.dressed().length > LEVEL + 1) {
                throw new IllegalArgumentException("A cluster's state does not fit into its key");
            }
            energies[place] = all.energies(sites[place]).clone();
            dressings[place] = new double[energies[place].length];
            int k = 0;
            for (CoupledSites.Bond bond : all.bondsOf(sites[place])) {
                int other = placeOf(bond.other(sites[place]));
                if (other > place) {
                    within.add(bond);
                }
                if (k < own.shifts().length) {
                    Dense.addMultiple(
                            (other < 0 ? energies : dressings)[place],
                            1,
                            (other < 0 ? own.shifts() : own.sizes())[k++]);
                }
            }
        }
        bonds = within.toArray(new CoupledSites.Bond[0]);
        ends = new int[2 * bonds.length];
        for (int k = 0; k < bonds.length; k++) {
            ends[2 * k] = placeOf(bonds[k].first());
            ends[2 * k + 1] = placeOf(bonds[k].second());
        }
    }

    private int placeOf(int site) {
        int place = sites.length - 1;
        while (place >= 0 && sites[place] != site) {
            place--;
        }
        return place;
    }

    public long work() {
        return work;
    }

    int size() {
        return sites.length;
    }

    int site(int place) {
        return sites[place];
    }

    int levelCount(int place) {
        return energies[place].length;
    }

    boolean isComplex() {
        return all.isComplex();
    }

    static int level(long state, int place) {
        return (int) (state >>> (Byte.SIZE * place)) & LEVEL;
    }

    long stateOf(Excitation excitation) {
        long state = 0;
        for (int place = 0; place < sites.length; place++) {
            state |= (long) excitation.levelOf(sites[place]) << (Byte.SIZE * place);
        }
        return state;
    }

    double energy(long state) {
        return sum(energies, state);
    }

    double dressing(long state) {
        return sum(dressings, state);
    }

    private static double sum(double[][] bySite, long state) {
        double sum = 0;
        for (int place = 0; place < bySite.length; place++) {
            sum += bySite[place][level(state, place)];
        }
        return sum;
    }

    /** Lists a state's elements of more than so many hertz, and returns their number. */
    int walk(long state, double cut) {
        int count = 0;
        for (int k = 0; k < bonds.length; k++) {
            if (bonds[k].bound() > cut) {
                count = cross(state, bonds[k], ends[2 * k], ends[2 * k + 1], cut, count);
            }
        }
        work += count;
        return count;
    }

    private int cross(long state, CoupledSites.Bond bond, int first, int second, double cut, int before) {
        SiteOperator.Column a = bond.onFirst().column(level(state, first));
        SiteOperator.Column b = bond.onSecond().column(level(state, second));
        int[] rows = b.rows();
        double[] sizes = b.sizes();
        if (rows.length == 0) {
            return before;
        }
        reserve(before + a.rows().length * rows.length);
        double coefficient = bond.coefficient();
        double least = cut / Math.abs(coefficient);
        long rest = state & ~((long) LEVEL << (Byte.SIZE * first) | (long) LEVEL << (Byte.SIZE * second));
        double[] later = energies[second];
        double start = energies[first][level(state, first)] + later[level(state, second)];
        int count = before;
        for (int i = 0; i < a.rows().length && a.sizes()[i] * sizes[0] > least; i++) {
            long half = rest | (long) a.rows()[i] << (Byte.SIZE * first);
            double rise = energies[first][a.rows()[i]] - start;
            double real = coefficient * a.re()[i];
            double imaginary = coefficient * a.im()[i];
            for (int j = 0; j < rows.length && a.sizes()[i] * sizes[j] > least; j++) {
                reached[count] = half | (long) rows[j] << (Byte.SIZE * second);
                re[count] = real * b.re()[j] - imaginary * b.im()[j];
                im[count] = real * b.im()[j] + imaginary * b.re()[j];
                rises[count++] = rise + later[rows[j]];
            }
        }
        return count;
    }

    private void reserve(int count) {
        if (count > reached.length) {
            reached = Arrays.copyOf(reached, 2 * count);
            re = Arrays.copyOf(re, 2 * count);
            im = Arrays.copyOf(im, 2 * count);
            rises = Arrays.copyOf(rises, 2 * count);
        }
    }
}
