package org.kiquant.internal.solve.ladders;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kiquant.internal.math.eigen.CoupledSites;
import org.kiquant.internal.math.eigen.SiteOperator;
import org.kiquant.internal.math.numeric.SparseVector;

/**
 * The sites that are ladders with weak bonds, with terms g(a + a†)(b + b†) between them. The other sites are odd. They
 * are left out, and count only in the errors of what lies near them. The cost is linear in the bonds.
 *
 * @param places for each of all sites, its place among the ladders, or −1
 * @param strengths for each ladder, its g to the others in hertz, the largest first
 * @param oddBonds for each ladder, its bonds to odd sites
 */
record LadderCouplings(
        int[] places,
        List<Ladder> ladders,
        List<String> names,
        List<SparseVector> strengths,
        List<List<OddBond>> oddBonds) {

    /**
     * Of g/(f + f′), as the root of the sum of squares over a site's bonds. The counter-rotating terms are expanded in
     * its square, which this keeps below a thousandth.
     */
    private static final double MOST_COUPLING = 0.03;

    /** A bond of fewer hertz moves a level by about a hertz at most, through its anharmonicity. */
    private static final double LEAST_SHIFTING = 3e5;

    /** The term g(a + a†)·B, where B acts on a site with any levels. */
    record OddBond(double strength, double[] energies, SiteOperator operator) {
        /** The levels from which the steps count: a state of two quanta may have one on the odd site. */
        private static final int STARTS = 2;

        /** A step's frequency is known but for its dressing, which is seldom more than this many hertz. */
        private static final double DRESSING = 3e7;

        /** About the most that it moves a quantum of some frequency, which has some amplitude on the ladder. */
        double mostShift(double hertz, double amplitude) {
            double shift = 0;
            for (int from = 0; from < STARTS; from++) {
                for (int to = from; to < energies.length; to++) {
                    double element = Math.abs(strength * amplitude) * Math.sqrt(operator.square(to, from));
                    double gap = Math.abs(energies[to] - energies[from] - hertz) - DRESSING;
                    shift += element > 0 ? element * element / Math.max(element, gap) : 0;
                }
            }
            return shift;
        }
    }

    /** @param inexact the sites that are odd whatever their levels */
    static LadderCouplings of(CoupledSites sites, IntFunction<String> siteNames, IntPredicate inexact) {
        List<Optional<Ladder>> found = IntStream.range(0, sites.count())
                .mapToObj(site -> inexact.test(site) ? Optional.<Ladder>empty() : ladderOf(sites, site))
                .toList();
        int[] places = new int[sites.count()];
        LadderCouplings couplings =
                new LadderCouplings(places, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int site = 0; site < places.length; site++) {
            places[site] = isWeak(site, sites.bondsOf(site), found) ? couplings.ladders.size() : -1;
            if (places[site] >= 0) {
                couplings.ladders.add(found.get(site).orElseThrow());
                couplings.names.add(siteNames.apply(site));
            }
        }
        for (int site = 0; site < places.length; site++) {
            if (places[site] >= 0) {
                couplings.addBonds(site, sites);
            }
        }
        return couplings;
    }

    /** All of a ladder's bonds go through one operator. */
    private static Optional<Ladder> ladderOf(CoupledSites sites, int site) {
        if (sites.bondsOf(site).isEmpty()) {
            return Optional.empty();
        }
        SiteOperator operator = sites.bondsOf(site).get(0).operatorOn(site);
        boolean single = sites.bondsOf(site).stream()
                .allMatch(bond -> bond.operatorOn(site).equals(operator));
        return single ? Ladder.of(sites.energies(site), operator) : Optional.empty();
    }

    private static boolean isWeak(int site, List<CoupledSites.Bond> bonds, List<Optional<Ladder>> ladders) {
        double squares = 0;
        for (CoupledSites.Bond bond : bonds) {
            if (ladders.get(site).isPresent() && ladders.get(bond.other(site)).isPresent()) {
                Ladder own = ladders.get(site).get();
                Ladder other = ladders.get(bond.other(site)).get();
                double ratio =
                        bond.coefficient() * own.element() * other.element() / (own.frequency() + other.frequency());
                squares += ratio * ratio;
            }
        }
        return ladders.get(site).isPresent() && squares < MOST_COUPLING * MOST_COUPLING;
    }

    private void addBonds(int site, CoupledSites sites) {
        double element = ladders.get(places[site]).element();
        SparseVector row = new SparseVector(sites.bondsOf(site).size());
        List<OddBond> odd = new ArrayList<>();
        for (CoupledSites.Bond bond : sites.bondsOf(site)) {
            int other = bond.other(site);
            if (places[other] >= 0) {
                row.add(
                        places[other],
                        bond.coefficient()
                                * (element * ladders.get(places[other]).element()));
            } else {
                odd.add(new OddBond(bond.coefficient() * element, sites.energies(other), bond.operatorOn(other)));
            }
        }
        strengths.add(row.sorted());
        oddBonds.add(odd);
    }

    /** The least energy of a quantum on a ladder, or on any that it has a bond to. */
    double leastQuantumNear(int ladder) {
        double least = ladders.get(ladder).leastQuantum();
        SparseVector row = strengths.get(ladder);
        for (int place = 0; place < row.size(); place++) {
            least = Math.min(least, ladders.get((int) row.indexAt(place)).leastQuantum());
        }
        return least;
    }

    /** About the most that the odd sites move a quantum of some frequency, which has some amplitude on a ladder. */
    double oddShift(int ladder, double hertz, double amplitude) {
        double shift = 0;
        for (OddBond bond : oddBonds.get(ladder)) {
            shift += bond.mostShift(hertz, amplitude);
        }
        return shift;
    }

    /** How far the counter-rotating terms move a ladder's level against its ground, beyond their harmonic part. */
    double shift(int ladder, int level) {
        Ladder own = ladders.get(ladder);
        SparseVector row = strengths.get(ladder);
        double shift = 0;
        for (int place = 0; place < row.size(); place++) {
            double strength = row.valueAt(place);
            if (Math.abs(strength) > LEAST_SHIFTING) {
                Ladder other = ladders.get((int) row.indexAt(place));
                shift += strength * strength * (own.excessShift(level, other, 0) - own.excessShift(0, other, 0));
            }
        }
        return shift;
    }
}
