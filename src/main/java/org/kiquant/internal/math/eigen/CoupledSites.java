package org.kiquant.internal.math.eigen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * H = Σ_i E_i(n_i) + Σ_bonds g·A_i⊗B_j: sites with their own levels, and bonds between pairs of them. There may be any
 * number of sites, since a state lists only those that are excited. No operator may have a mean in its ground level.
 */
public final class CoupledSites {
    /** The term coefficient·A⊗B, with A on the first site and B on the second. */
    public record Bond(
            int first, int second, SiteOperator onFirst, SiteOperator onSecond, double coefficient, double bound) {
        /** The bound is one that no matrix element exceeds. */
        public Bond(int first, int second, SiteOperator onFirst, SiteOperator onSecond, double coefficient) {
            this(
                    first,
                    second,
                    onFirst,
                    onSecond,
                    coefficient,
                    Math.abs(coefficient) * onFirst.greatest() * onSecond.greatest());
        }

        public int other(int site) {
            return first + second - site;
        }

        public SiteOperator operatorOn(int site) {
            return site == first ? onFirst : onSecond;
        }
    }

    /** In hertz. A weaker bond is dropped, since even on resonance it moves a level by less than that. */
    private static final double LEAST_BOND = 100;

    private static final Comparator<Bond> STRONGEST_FIRST = Comparator.comparingDouble(bond -> -bond.bound());

    private final List<double[]> energies;
    private final List<List<Bond>> bondsBySite = new ArrayList<>();
    private final boolean complex;

    /** The energies are each site's levels above its ground level. */
    public CoupledSites(List<double[]> energies, List<Bond> bonds) {
        this.energies = energies;
        energies.forEach(site -> bondsBySite.add(new ArrayList<>()));
        for (Bond bond : bonds) {
            if (bond.bound() > LEAST_BOND) {
                bondsBySite.get(bond.first).add(bond);
                bondsBySite.get(bond.second).add(bond);
            }
        }
        bondsBySite.forEach(own -> own.sort(STRONGEST_FIRST));
        complex = bonds.stream().anyMatch(bond -> bond.onFirst.hasImaginary() || bond.onSecond.hasImaginary());
    }

    public int count() {
        return energies.size();
    }

    public double[] energies(int site) {
        return energies.get(site);
    }

    public double energy(int site, int level) {
        return energies.get(site)[level];
    }

    /** The element that exchanges a quantum between the first levels of two sites, if no bonds cancel. */
    public double firstExchange(int site, int other) {
        double sum = 0;
        for (Bond bond : bondsOf(site)) {
            if (bond.other(site) == other) {
                sum += Math.abs(bond.coefficient) * Math.sqrt(bond.onFirst.square(1, 0) * bond.onSecond.square(1, 0));
            }
        }
        return sum;
    }

    /** About the element that exchanges a quantum between two sites. */
    public double exchange(int site, int other) {
        double sum = 0;
        for (Bond bond : bondsOf(site)) {
            if (bond.other(site) == other) {
                sum += Math.abs(bond.coefficient) * bond.onFirst.spread(0) * bond.onSecond.spread(0);
            }
        }
        return sum;
    }

    /** The sites that a site exchanges quanta with at more than so many hertz. */
    public List<Integer> partners(int site, double hertz) {
        return bondsOf(site).stream()
                .takeWhile(bond -> bond.bound() > hertz)
                .map(bond -> bond.other(site))
                .filter(other -> exchange(site, other) > hertz)
                .toList();
    }

    /** Some sites and those that bonds lead to from them, until they are so many or more. */
    public List<Integer> connected(List<Integer> start, int enough) {
        List<Integer> found = new ArrayList<>(start);
        for (int k = 0; k < found.size(); k++) {
            for (Bond bond : bondsOf(found.get(k))) {
                if (found.size() < enough && !found.contains(bond.other(found.get(k)))) {
                    found.add(bond.other(found.get(k)));
                }
            }
        }
        return found;
    }

    /** The strongest first. */
    public List<Bond> bondsOf(int site) {
        return bondsBySite.get(site);
    }

    boolean isComplex() {
        return complex;
    }
}
