package org.kiquant.internal.solve.ladders;

import java.util.Arrays;
import java.util.List;
import org.kiquant.Mode;
import org.kiquant.internal.math.numeric.LocalSpectrum;
import org.kiquant.internal.math.numeric.SparseVector;
import org.kiquant.internal.solve.figures.AccuracyBudget;

/**
 * The normal modes of coupled ladders, each taken as harmonic with its first step: H = Σ f·a†a + Σ g(a + a†)(b + b†).
 * The squared frequencies are the eigenvalues of the matrix with f² on its diagonal and 2g√(ff′) beside it, which holds
 * the counter-rotating terms exactly (Hopfield, Phys. Rev. 112, 1555). What the anharmonicity adds to those is of
 * second order in g/(f + f′), and moves each site's levels first. The cost is that of the {@link Bands}: linear in the
 * sites.
 *
 */
record BogoliubovModes(double[] frequencies, Mode[] modes, Site[] sites, double mostAnharmonicity)
        implements ModeBasis {

    /** The orders that a site's shift leaves out are this fraction of it, and up to so much more as the site mixes. */
    private static final double HIGHER_ORDERS = 0.02;

    private static final double HIGHER_ORDERS_MIXED = 0.1;

    /**
     * A ladder, with its levels as they are moved.
     *
     * @param frequency the mean of its modes', which has all of the counter-rotating shift but no exchange
     * @param shift the size of those moves, in hertz
     * @param oddShift about the most that the odd sites move its levels, in hertz
     * @param strengths its g to each other site in hertz, the largest first
     * @param modes the amplitude of each mode in its lowering operator, the largest first
     * @param mode the one that is most like it, unless another site has more of that
     */
    record Site(
            int number,
            Ladder ladder,
            double frequency,
            double anharmonicity,
            double shift,
            double oddShift,
            SparseVector strengths,
            SparseVector modes,
            int mode) {
        boolean isSame(Site other) {
            return number == other.number;
        }

        double strengthTo(Site other) {
            return strengths.get(other.number);
        }

        /** What a quantum here and one on another site cost, by the counter-rotating steps of their bond. */
        double crossShift(Site other) {
            return strengthTo(other) * strengthTo(other) * ladder.crossShift(other.ladder);
        }

        double weight() {
            return modes.get(mode) * modes.get(mode);
        }

        /** A resonator that is mixed with another stands for its mode, in a state of two quanta as by itself. */
        Site named() {
            if (!ladder.isHarmonic() || weight() > AccuracyBudget.PURE) {
                return this;
            }
            SparseVector alone = new SparseVector(2);
            alone.set(mode, 1);
            return in(alone, mode);
        }

        /** The same in other modes. */
        Site in(SparseVector amplitudes, int own) {
            return new Site(number, ladder, frequency, anharmonicity, shift, oddShift, strengths, amplitudes, own);
        }

        /**
         * About how many hertz its levels may be off. A harmonic site is moved by its neighbours' third levels alone,
         * which also couple it to others by as much.
         */
        double errorHz() {
            return oddShift + shift * (ladder.isHarmonic() ? 2 : HIGHER_ORDERS + HIGHER_ORDERS_MIXED * (1 - weight()));
        }

        /**
         * What two quanta on it cost, in a state of some energy. The dependence on the energy stands exactly for the
         * second step's element, which is not √2 times the first.
         */
        double interaction(double energy) {
            double above = energy - 2 * frequency;
            return above - (above - anharmonicity) / ladder.stretch();
        }
    }

    static BogoliubovModes of(LadderCouplings couplings, Runnable checkTime) {
        List<Ladder> ladders = couplings.ladders();
        double[] own = new double[ladders.size()];
        double[] shifts = new double[own.length];
        Arrays.setAll(shifts, k -> couplings.shift(k, 1));
        Arrays.setAll(own, k -> ladders.get(k).frequency() + shifts[k]);
        // The matrix has the squared frequencies, over twice the least, so that its entries are about in hertz.
        double scale = 2 * Arrays.stream(own).min().orElse(0);
        double[] diagonal = new double[own.length];
        SparseVector[] rows = new SparseVector[own.length];
        for (int k = 0; k < own.length; k++) {
            diagonal[k] = own[k] * own[k] / scale;
            SparseVector strengths = couplings.strengths().get(k);
            rows[k] = new SparseVector(2 * strengths.size());
            for (int place = 0; place < strengths.size(); place++) {
                int other = (int) strengths.indexAt(place);
                rows[k].set(other, 2 * strengths.valueAt(place) * Math.sqrt(own[k] * own[other]) / scale);
            }
        }
        return of(couplings, shifts, new Bands(diagonal, rows, checkTime), scale);
    }

    private static BogoliubovModes of(LadderCouplings couplings, double[] shifts, Bands bands, double scale) {
        LocalSpectrum spectrum = bands.spectrum;
        double[] oddShifts = new double[shifts.length];
        double[] frequencies = new double[shifts.length];
        SparseVector[] amplitudes = empty(shifts.length);
        for (int mode = 0; mode < shifts.length; mode++) {
            frequencies[mode] = Math.sqrt(spectrum.values()[mode] * scale);

            SparseVector vector = spectrum.vector(mode);
            // The paths to an odd site may add up in phase.
            double oddRoots = 0;
            for (int place = 0; place < vector.size(); place++) {
                int site = (int) vector.indexAt(place);
                if (Math.abs(vector.valueAt(place)) > Bands.LEAST_AMPLITUDE / 2) {
                    oddRoots += Math.sqrt(couplings.oddShift(site, frequencies[mode], vector.valueAt(place)));
                    double own = couplings.ladders().get(site).frequency() + shifts[site];
                    double bogoliubov = (own + frequencies[mode]) / (2 * Math.sqrt(own * frequencies[mode]));
                    amplitudes[site].set(mode, bogoliubov * vector.valueAt(place));
                }
            }
            oddShifts[mode] = oddRoots * oddRoots;
        }
        Site[] sites = new Site[shifts.length];
        Arrays.parallelSetAll(amplitudes, k -> normalised(amplitudes[k].sorted()));
        int[] assigned = LevelAssignment.of(amplitudes, frequencies, couplings.names()::get);
        Arrays.parallelSetAll(sites, k -> site(couplings, k, shifts[k], amplitudes[k], assigned[k], frequencies));
        SparseVector[] anharmonicSites = empty(shifts.length);
        double mostAnharmonicity = 0;
        for (Site site : sites) {
            int count = site.ladder.isHarmonic() ? 0 : site.modes.size();
            for (int place = 0; place < count; place++) {
                anharmonicSites[(int) site.modes.indexAt(place)].set(site.number, site.modes.valueAt(place));
            }
            mostAnharmonicity = Math.max(mostAnharmonicity, Math.abs(site.anharmonicity));
        }
        Mode[] modes = new Mode[shifts.length];
        Arrays.parallelSetAll(modes, mode -> {
            SparseVector left = bands.left(mode, other -> true);
            for (int place = 0; place < left.size(); place++) {
                double mean = Math.sqrt(frequencies[mode] * frequencies[(int) left.indexAt(place)]);
                left.setAt(place, left.valueAt(place) * scale / (2 * mean));
            }
            return new Mode(left, oddShifts[mode], anharmonicSites[mode]);
        });
        return new BogoliubovModes(frequencies, modes, sites, mostAnharmonicity);
    }

    private static Site site(
            LadderCouplings couplings, int k, double first, SparseVector modes, int mode, double[] frequencies) {
        Ladder ladder = couplings.ladders().get(k);
        double second = ladder.isHarmonic() ? 0 : couplings.shift(k, 2) - 2 * first;
        double mean = 0;
        for (int place = 0; place < modes.size(); place++) {
            mean += modes.valueAt(place) * modes.valueAt(place) * frequencies[(int) modes.indexAt(place)];
        }
        double shift = Math.abs(first) + Math.abs(second);
        SparseVector strengths = couplings.strengths().get(k);
        // The second step is twice as strong as the first.
        double odd = couplings.oddShift(k, mean, 1) + 2 * couplings.oddShift(k, mean + ladder.anharmonicity(), 1);
        return new Site(k, ladder, mean, ladder.anharmonicity() + second, shift, odd, strengths, modes, mode);
    }

    @Override
    public double frequency(int mode) {
        return frequencies[mode];
    }

    @Override
    public Mode mode(int number) {
        return modes[number];
    }

    @Override
    public Site site(int number) {
        return sites[number];
    }

    /** The excess is the vacuum's, which the moved levels already stand for. */
    private static SparseVector normalised(SparseVector vector) {
        double length = Math.sqrt(vector.squaredLength());
        for (int place = 0; place < vector.size(); place++) {
            vector.setAt(place, vector.valueAt(place) / length);
        }
        return vector;
    }

    private static SparseVector[] empty(int count) {
        SparseVector[] vectors = new SparseVector[count];
        Arrays.setAll(vectors, k -> new SparseVector(32));
        return vectors;
    }
}
