package org.kiquant.internal.solve.ladders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.kiquant.Mode;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.HermitianSpectrum;
import org.kiquant.internal.math.numeric.KeyIndex;
import org.kiquant.internal.math.numeric.Ranking;
import org.kiquant.internal.math.numeric.SparseVector;
import org.kiquant.internal.solve.figures.AccuracyBudget;
import org.kiquant.internal.solve.ladders.BogoliubovModes.Site;

/**
 * The modes with some of a band's diagonalised among themselves, as a dense matrix. In a disordered band, a state that
 * is mostly on one site falls off exponentially (Anderson, Phys. Rev. 109, 1492), so a window of some tens of modes
 * holds it. The window's eigenmodes take the numbers of its members. With n members it costs about 3n³. One thread
 * uses it.
 */
final class BandWindow implements ModeBasis {
    /** A window of this many modes takes about a tenth of a second. */
    static final int MOST_MEMBERS = 500;

    /** A window grows by the modes that a state is coupled to by more than this fraction of the most. */
    private static final double GROWTH = 0.04;

    /** A site's own mode is resolved once no coupling out of the window is above this many hertz. */
    private static final double RESOLVED = 0.2 * AccuracyBudget.FREQUENCY_HZ;

    /**
     * A wider window seldom gives much weight back to a site: at most the first of these, and the second times the
     * largest coupling out of the window over the band's width. The search ends if that would not make it pure.
     */
    private static final double MOST_REGAINED = 0.3;

    private static final double REGAINED = 4;

    /** An eigenmode's couplings and amplitudes only rank what is left out, so their terms are taken down to these. */
    private static final double LEAST_COUPLING = AccuracyBudget.SHIFT_HZ / 2;

    private static final double LEAST_AMPLITUDE = 5e-5;

    /** A mode is added with those beyond it that would get more than so many times the cut, which saves rounds. */
    private static final double AHEAD = 1.5;

    /** With fewer members a round is cheap, and nothing is added ahead. */
    private static final int FEW_MEMBERS = 50;

    private final BogoliubovModes local;
    private final int[] members;
    private final KeyIndex places = new KeyIndex(64, 4);
    private final double[] frequencies;

    /** For each member, its amplitude in each eigenmode. */
    private final double[][] amplitudes;

    private final Map<Integer, Mode> modes = new HashMap<>();
    private final Map<Integer, Site> sites = new HashMap<>();

    BandWindow(BogoliubovModes local, Collection<Integer> chosen) {
        this.local = local;
        members = chosen.stream().mapToInt(Integer::intValue).toArray();
        chosen.forEach(places::placeOf);
        // As for the sites, the matrix is that of the squared frequencies.
        double middle = Math.pow(local.frequency(members[0]), 2);
        List<ComplexVector> columns = new ArrayList<>();
        for (int member : members) {
            double own = local.frequency(member);
            ComplexVector column = ComplexVector.zero(members.length, false);
            column.re()[columns.size()] = own * own - middle;
            SparseVector couplings = local.mode(member).couplings();
            for (int k = 0; k < couplings.size(); k++) {
                int place = places.find(couplings.indexAt(k));
                if (place >= 0) {
                    column.re()[place] = 2 * couplings.valueAt(k) * Math.sqrt(own * local.frequency(members[place]));
                }
            }
            columns.add(column);
        }
        HermitianSpectrum spectrum = HermitianSpectrum.of(columns);
        frequencies = new double[members.length];
        amplitudes = new double[members.length][members.length];
        for (int mode = 0; mode < members.length; mode++) {
            frequencies[mode] = Math.sqrt(spectrum.values()[mode] + middle);
            double[] vector = spectrum.vectors().get(mode).re();
            for (int member = 0; member < members.length; member++) {
                amplitudes[member][mode] = vector[member];
            }
        }
    }

    /** A window that holds a site's own eigenstate. Empty if that has too little of the site, or spreads too far. */
    static Optional<BandWindow> around(BogoliubovModes local, int number) {
        int own = local.site(number).mode();
        Set<Integer> chosen = new LinkedHashSet<>(List.of(own));
        SparseVector leaks = local.mode(own).couplings();
        while (grow(local, chosen, leaks, RESOLVED / 2)) {
            BandWindow window = new BandWindow(local, chosen);
            Site site = window.site(number);
            leaks = window.mode(site.mode()).couplings();
            if (leak(leaks) < RESOLVED) {
                return Optional.of(window).filter(found -> site.weight() >= AccuracyBudget.PURE);
            }
            if (site.weight() + Math.min(MOST_REGAINED, REGAINED * leak(leaks) / local.localWidth(own))
                    < AccuracyBudget.PURE) {
                break;
            }
        }
        return Optional.empty();
    }

    /** The largest of some sorted couplings. */
    static double leak(SparseVector couplings) {
        return couplings.size() == 0 ? 0 : Math.abs(couplings.valueAt(0));
    }

    /** Adds the modes with the larger of some sorted couplings. False if none is new, or if they are too many. */
    static boolean grow(ModeBasis local, Set<Integer> chosen, SparseVector couplings, double leastHz) {
        int before = chosen.size();
        double cut = Math.max(leastHz, GROWTH * leak(couplings));
        for (int k = 0; k < couplings.size() && Math.abs(couplings.valueAt(k)) > cut; k++) {
            chosen.add((int) couplings.indexAt(k));
            Mode added = local.mode((int) couplings.indexAt(k));
            double least = AHEAD * cut * added.width() / Math.abs(couplings.valueAt(k));
            for (int j = 0;
                    before >= FEW_MEMBERS
                            && j < added.couplings().size()
                            && Math.abs(added.couplings().valueAt(j)) > least;
                    j++) {
                chosen.add((int) added.couplings().indexAt(j));
            }
        }
        return chosen.size() > before && chosen.size() <= MOST_MEMBERS;
    }

    List<Integer> members() {
        return Arrays.stream(members).boxed().toList();
    }

    @Override
    public double frequency(int mode) {
        int place = places.find(mode);
        return place < 0 ? local.frequency(mode) : frequencies[place];
    }

    @Override
    public Mode mode(int number) {
        return modes.computeIfAbsent(number, key -> {
            Mode own = local.mode(number);
            int place = places.find(number);
            return place >= 0
                    ? eigenmode(place)
                    : new Mode(turned(own.couplings()), own.width(), own.oddShift(), own.anharmonicSites());
        });
    }

    private Mode eigenmode(int mode) {
        SparseVector couplings = new SparseVector(members.length);
        SparseVector onSites = new SparseVector(2 * members.length);
        double oddRoots = 0;
        for (int place = 0; place < members.length; place++) {
            double amplitude = amplitudes[place][mode];
            Mode member = local.mode(members[place]);
            addMultiple(couplings, amplitude, member.couplings(), LEAST_COUPLING, other -> places.find(other) < 0);
            addMultiple(onSites, amplitude, member.anharmonicSites(), LEAST_AMPLITUDE, site -> true);
            oddRoots += Math.abs(amplitude) * Math.sqrt(member.oddShift());
        }
        return new Mode(couplings, oddRoots * oddRoots, onSites);
    }

    private static void addMultiple(
            SparseVector sum, double factor, SparseVector sorted, double least, IntPredicate taken) {
        for (int k = 0; k < sorted.size() && Math.abs(factor * sorted.valueAt(k)) > least; k++) {
            if (taken.test((int) sorted.indexAt(k))) {
                sum.add(sorted.indexAt(k), factor * sorted.valueAt(k));
            }
        }
    }

    @Override
    public Site site(int number) {
        return sites.computeIfAbsent(number, key -> {
            Site site = local.site(number);
            int place = places.find(site.mode());
            int own = place < 0
                    ? site.mode()
                    : members[Ranking.greatest(members.length, mode -> Math.abs(amplitudes[place][mode]))];
            return site.in(turned(site.modes()), own);
        });
    }

    @Override
    public Site localSite(int number) {
        return local.site(number);
    }

    @Override
    public double localWidth(int mode) {
        return local.localWidth(mode);
    }

    @Override
    public double mostAnharmonicity() {
        return local.mostAnharmonicity();
    }

    /** A vector over the local modes, in the eigenmodes, and sorted. */
    private SparseVector turned(SparseVector vector) {
        SparseVector turned = new SparseVector(vector.size() + members.length);
        double[] within = new double[members.length];
        for (int k = 0; k < vector.size(); k++) {
            int place = places.find(vector.indexAt(k));
            if (place < 0) {
                turned.set(vector.indexAt(k), vector.valueAt(k));
            } else {
                Dense.addMultiple(within, vector.valueAt(k), amplitudes[place]);
            }
        }
        if (turned.size() == vector.size()) {
            return vector;
        }
        for (int mode = 0; mode < members.length; mode++) {
            turned.set(members[mode], within[mode]);
        }
        return turned.sorted();
    }
}
