package org.kiquant.internal.solve.ladders;

import java.util.Set;
import org.kiquant.internal.math.numeric.SparseVector;

/**
 * What the couplings that are left within bands, and the odd sites, may add to the energy of a state of two quanta.
 * The couplings' image r of the state counts as Σ|r|²/detuning where it lies outside the band, and in full where it
 * may be in resonance. It costs a look-up for each element that matters.
 */
final class BandLeaks {
    private static final double ROOT_TWO = Math.sqrt(2);

    /** So many elements, each of which is passed over, may add up in one state. */
    private static final int CONTRIBUTIONS = 10;

    /** For each mode, how many hertz would be saved if it were in the window. */
    private final SparseVector wanted = new SparseVector(16);

    private double errorHz;

    /**
     * @param own the place of the pair from which the figure counts. It counts from the middle of a narrow band.
     * @param energy the state's, above the ground level
     * @param leastHz an error that does not matter
     */
    BandLeaks(ModeBasis modes, PairBasis pairs, double[] state, int own, double energy, double leastHz) {
        SparseVector image = new SparseVector(16);
        double[] sizes = new double[pairs.modeCount()];
        for (int k = 0; k < 2 * state.length; k++) {
            sizes[pairs.placeOf(k / 2, k % 2)] += state[k / 2] * state[k / 2];
        }
        SparseVector[] couplings = new SparseVector[sizes.length];
        for (int place = 0; place < sizes.length; place++) {
            ModeBasis.Mode mode = modes.mode(pairs.modeAt(place));
            errorHz += sizes[place] * mode.oddShift();
            couplings[place] = mode.couplings();
        }
        for (int k = 0; k < 2 * state.length; k++) {
            int moved = pairs.placeOf(k / 2, k % 2);
            int kept = pairs.placeOf(k / 2, 1 - k % 2);
            if (k / 2 != own || modes.localWidth(pairs.modeAt(moved)) > Bands.NARROW) {
                hop(
                        couplings[moved],
                        state[k / 2] / (moved == kept ? ROOT_TWO : 1),
                        pairs.modeAt(kept),
                        leastHz,
                        image);
            }
        }
        double resonant = 0;
        for (int k = 0; k < image.size(); k++) {
            int lower = (int) (image.indexAt(k) >> 32);
            int upper = (int) image.indexAt(k);
            double element = Math.abs(image.valueAt(k));
            int p = pairs.find(lower, upper);
            double gap = Math.abs(modes.frequency(lower) + modes.frequency(upper) - energy)
                    - modes.localWidth(lower)
                    - modes.localWidth(upper);
            double hertz = p >= 0 ? element * Math.abs(state[p]) : 0;
            if (gap > element) {
                hertz += element * element / gap;
                errorHz += hertz;
            } else {
                errorHz += hertz;
                hertz += element;
                resonant = Math.max(resonant, element);
            }
            for (int mode : new int[] {lower, upper}) {
                if (modes.localWidth(mode) > 0) {
                    wanted.set(mode, Math.max(wanted.get(mode), hertz));
                }
            }
        }
        errorHz += resonant;
    }

    private static void hop(SparseVector couplings, double amplitude, int kept, double leastHz, SparseVector image) {
        for (int k = 0;
                k < couplings.size() && Math.abs(amplitude * couplings.valueAt(k)) * CONTRIBUTIONS > leastHz;
                k++) {
            long to = couplings.indexAt(k);
            image.add(PairBasis.keyOf(to, kept), amplitude * couplings.valueAt(k) * (to == kept ? ROOT_TWO : 1));
        }
    }

    double errorHz() {
        return errorHz;
    }

    /** The modes that a window lacks, by how many hertz they may add, the largest first. */
    SparseVector wanted(Set<Integer> window) {
        SparseVector lacking = new SparseVector(wanted.size());
        for (int k = 0; k < wanted.size(); k++) {
            if (!window.contains((int) wanted.indexAt(k))) {
                lacking.set(wanted.indexAt(k), wanted.valueAt(k));
            }
        }
        return lacking.sorted();
    }
}
