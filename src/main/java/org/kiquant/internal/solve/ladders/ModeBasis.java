package org.kiquant.internal.solve.ladders;

import org.kiquant.internal.math.numeric.SparseVector;
import org.kiquant.internal.solve.ladders.BogoliubovModes.Site;

/**
 * A basis for one quantum on the ladders, in which the harmonic part is diagonal but for the couplings within bands.
 */
interface ModeBasis {
    /**
     * A mode. Its sizes are in hertz.
     *
     * @param couplings to the other modes of its band, the largest first
     * @param width how far from it the levels may lie that share it
     * @param oddShift about the most that the odd sites move it
     * @param anharmonicSites its amplitudes on the sites that are not harmonic, the largest first
     */
    record Mode(SparseVector couplings, double width, double oddShift, SparseVector anharmonicSites) {
        Mode(SparseVector couplings, double oddShift, SparseVector anharmonicSites) {
            this(couplings.sorted(), Bands.width(couplings), oddShift, anharmonicSites.sorted());
        }

        /** Whether it is one of a wide band, and so no eigenstate. */
        boolean isBroad() {
            return width > Bands.NARROW;
        }
    }

    double frequency(int mode);

    Mode mode(int number);

    Site site(int number);

    /** A site in the local modes, which is at hand where its amplitudes are not needed. */
    default Site localSite(int number) {
        return site(number);
    }

    /** The width of the local mode of some number, which is that of its band. */
    default double localWidth(int mode) {
        return mode(mode).width();
    }

    /** About the most that two quanta on one site cost, in hertz. */
    double mostAnharmonicity();

    /** About how many hertz a mode's frequency may be off, its band aside. */
    default double errorHz(int mode) {
        SparseVector amplitudes = mode(mode).anharmonicSites();
        double errorHz = Bands.LEAST_COUPLING + mode(mode).oddShift();
        for (int place = 0; place < amplitudes.size(); place++) {
            double amplitude = amplitudes.valueAt(place);
            errorHz += amplitude
                    * amplitude
                    * localSite((int) amplitudes.indexAt(place)).errorHz();
        }
        return errorHz;
    }
}
