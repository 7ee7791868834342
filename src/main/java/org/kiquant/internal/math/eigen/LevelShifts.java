package org.kiquant.internal.math.eigen;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * How far each bond moves each level of its sites against the ground level, to second order: −Σ|V|²/ΔE, with the other
 * site in its ground level (Zhu et al., Phys. Rev. B 87, 024510). A term near resonance is tamed, and counts as unsure.
 * A site's shifts are found when they are first asked for, at a cost of the cube of the levels for each bond.
 */
public final class LevelShifts {
    /** A bond of fewer hertz is left out: across a gigahertz it moves a level by less than a hertz. */
    private static final double LEAST_BOND = 3e4;

    /** The higher orders are about this fraction of a term that is far from resonance. */
    private static final double HIGHER_ORDERS = 0.05;

    /**
     * Each array has an entry for each level. Energies are in hertz.
     *
     * @param shifts by each of the strongest bonds
     * @param sizes the same if no term cancelled another
     * @param dressed the levels with all shifts
     * @param unsure about how far those may be off
     * @param keys the shares of an {@link Excitation}'s key
     */
    record OfSite(double[][] shifts, double[][] sizes, double[] dressed, double[] unsure, long[] keys) {}

    /** Some terms of second order, with their sum if none cancelled, and about how far it may be off. */
    record Sum(double shift, double size, double unsure) {}

    final CoupledSites sites;
    private final AtomicReferenceArray<OfSite> known;

    public LevelShifts(CoupledSites sites) {
        this.sites = sites;
        known = new AtomicReferenceArray<>(sites.count());
    }

    OfSite of(int site) {
        OfSite found = known.get(site);
        if (found == null) {
            found = find(site);
            known.set(site, found);
        }
        return found;
    }

    private OfSite find(int site) {
        List<CoupledSites.Bond> bonds = sites.bondsOf(site).stream()
                .takeWhile(bond -> bond.bound() > LEAST_BOND)
                .toList();
        double[] dressed = sites.energies(site).clone();
        OfSite own = new OfSite(
                new double[bonds.size()][dressed.length],
                new double[bonds.size()][dressed.length],
                dressed,
                new double[dressed.length],
                new long[dressed.length]);
        Arrays.setAll(own.keys, level -> Excitation.share(site, level));
        for (int k = 0; k < bonds.size(); k++) {
            Sum ground = secondOrder(bonds.get(k), site, 0, 0);
            for (int level = 1; level < dressed.length; level++) {
                Sum sum = secondOrder(bonds.get(k), site, level, 0);
                own.shifts[k][level] = sum.shift - ground.shift;
                own.sizes[k][level] = sum.size;
                dressed[level] += own.shifts[k][level];
                own.unsure[level] += sum.unsure;
            }
        }
        return own;
    }

    /** What the excited sites of a state feel of each other, through their bonds of more than so many hertz. */
    Sum crossShift(Excitation state, double leastBond) {
        double shift = 0;
        double size = 0;
        double unsure = 0;
        for (int k = 0; k < state.count(); k++) {
            int site = state.site(k);
            int level = state.levelOf(site);
            for (CoupledSites.Bond bond : sites.bondsOf(site)) {
                if (bond.bound() < leastBond) {
                    break;
                }
                int its = bond.other(site) > site ? state.levelOf(bond.other(site)) : 0;
                if (its > 0) {
                    Sum both = secondOrder(bond, site, level, its);
                    shift += bond.coefficient()
                                    * bond.operatorOn(site).diagonal(level)
                                    * bond.operatorOn(bond.other(site)).diagonal(its)
                            + both.shift
                            - secondOrder(bond, site, level, 0).shift
                            - secondOrder(bond, site, 0, its).shift
                            + secondOrder(bond, site, 0, 0).shift;
                    size += both.size;
                    unsure += both.unsure;
                }
            }
        }
        return new Sum(shift, size, unsure);
    }

    private Sum secondOrder(CoupledSites.Bond bond, int site, int level, int its) {
        double[] own = sites.energies(site);
        double[] other = sites.energies(bond.other(site));
        SiteOperator.Column a = bond.operatorOn(site).column(level);
        SiteOperator.Column b = bond.operatorOn(bond.other(site)).column(its);
        double shift = 0;
        double size = 0;
        double unsure = 0;
        for (int i = 0; i < a.rows().length; i++) {
            for (int j = 0; j < b.rows().length; j++) {
                double element = Math.abs(bond.coefficient()) * a.sizes()[i] * b.sizes()[j];
                if (element < LEAST_BOND) {
                    break;
                }
                double rise = own[a.rows()[i]] - own[level] + other[b.rows()[j]] - other[its];
                double weight = element * element / (rise * rise + element * element);
                if (a.rows()[i] != level || b.rows()[j] != its) {
                    double most = element * Math.sqrt(weight);
                    shift -= weight * rise;
                    size += most;
                    unsure += most * (HIGHER_ORDERS + weight);
                }
            }
        }
        return new Sum(shift, size, unsure);
    }
}
