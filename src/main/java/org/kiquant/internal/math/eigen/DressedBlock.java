package org.kiquant.internal.math.eigen;

import java.util.Arrays;
import java.util.List;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.KeyIndex;

/**
 * H between the product states of a cluster that matter to some wanted ones. They are selected as in heat-bath
 * configuration interaction (Holmes, Tubman and Umrigar, J. Chem. Theory Comput. 12, 3674): a state of amplitude c
 * selects another if |H·c|²/ΔE exceeds a tolerance, and passes on the amplitude |H·c|/ΔE. Each ΔE is taken less what
 * the dressing may change, so that no resonance hides. The states that are left out move the diagonal, to second order.
 * The cost is two walks over the elements that matter.
 */
final class DressedBlock {
    /** This bounds the time and the memory. */
    private static final int MOST_STATES = 40_000;

    /** An element is passed over if it stays below so many tolerances, times its amplitude, even on resonance. */
    private static final double FAINT = 25;

    /** Two states may come nearer by so many times their dressings, since their quanta also act on each other. */
    private static final double MARGIN = 2;

    /** That margin is not looked up for a state that is more than this many hertz away. */
    private static final double MOST_MARGIN = 1e9;

    /** A state within that margin is taken to lie at this fraction of it, until its amplitude is known. */
    private static final double NEAREST = 0.03;

    /** It is then taken as so many times stronger, since it may be dressed too roughly to show its resonance. */
    private static final double MAGNIFICATION = 10;

    /** A state is walked from again if its amplitude proves to be so many times greater. */
    private static final double SURPRISE = 2;

    private final SiteCluster cluster;
    private final double tolerance;
    private final Runnable watch;
    private final int targets;
    private final KeyIndex states = new KeyIndex(64, 4);
    private final double[] wanted;
    private final double[] margins;

    /** For each wanted state, about its amplitude on each selected one. */
    private final double[][] amplitudes;

    private int[] waiting = new int[64];
    private int waited;
    private SparseElements elements = new SparseElements();
    private double[] diagonal = {};

    /** The wanted states come first. The tolerance is in hertz. */
    DressedBlock(SiteCluster cluster, List<Excitation> group, double tolerance, Runnable watch) {
        this.cluster = cluster;
        this.tolerance = tolerance;
        this.watch = watch;
        targets = group.size();
        wanted = new double[targets];
        margins = new double[targets];
        amplitudes = new double[targets][64];
        for (Excitation target : group) {
            states.placeOf(cluster.stateOf(target));
        }
        for (int t = 0; t < targets; t++) {
            wanted[t] = cluster.energy(state(t));
            margins[t] = cluster.dressing(state(t));
            raise(t, t, 1);
            select(t);
        }
        fill();
    }

    int size() {
        return states.size();
    }

    boolean isFull() {
        return size() >= MOST_STATES;
    }

    long state(int place) {
        return states.indexAt(place);
    }

    double[] diagonal() {
        return diagonal;
    }

    ComplexVector times(ComplexVector vector) {
        watch.run();
        ComplexVector image = ComplexVector.zero(diagonal.length, vector.isComplex());
        for (int k = 0; k < diagonal.length; k++) {
            image.set(k, diagonal[k] * vector.re()[k], diagonal[k] * vector.imaginary(k));
        }
        elements.addImage(vector, image);
        elements.addAdjointImage(vector, image);
        return image;
    }

    /** Selects further where the eigenvectors have more of a state than was expected. False if they have not. */
    boolean widen(List<ComplexVector> vectors) {
        int before = size();
        for (int t = 0; t < targets; t++) {
            for (int p = 0; p < before; p++) {
                double amplitude = Math.sqrt(vectors.get(t).weight(p));
                if (amplitude * MAGNIFICATION > amplitudes[t][p]) {
                    boolean near = Math.abs(cluster.energy(state(p)) - wanted[t]) < margin(t, state(p));
                    raise(t, p, Math.min(1, near ? MAGNIFICATION * amplitude : amplitude));
                }
            }
            select(t);
        }
        if (size() > before) {
            fill();
        }
        return size() > before;
    }

    private double margin(int target, long state) {
        return MARGIN * (margins[target] + cluster.dressing(state));
    }

    private void raise(int target, int place, double amplitude) {
        if (place >= amplitudes[target].length) {
            Arrays.setAll(amplitudes, t -> Arrays.copyOf(amplitudes[t], 2 * place));
        }
        if (amplitude > SURPRISE * amplitudes[target][place]) {
            amplitudes[target][place] = amplitude;
            waiting = waited < waiting.length ? waiting : Arrays.copyOf(waiting, 2 * waited);
            waiting[waited++] = place;
        }
    }

    private void select(int target) {
        for (int next = 0; next < waited && !isFull(); next++) {
            long state = state(waiting[next]);
            double amplitude = amplitudes[target][waiting[next]];
            double above = cluster.energy(state) - wanted[target];
            int count = cluster.walk(state, FAINT * tolerance / amplitude);
            for (int k = 0; k < count; k++) {
                double square = amplitude * amplitude * (cluster.re[k] * cluster.re[k] + cluster.im[k] * cluster.im[k]);
                double gap = Math.abs(above + cluster.rises[k]);
                if (square > tolerance * (gap - MOST_MARGIN)) {
                    double margin = margin(target, cluster.reached[k]);
                    if (square > tolerance * (gap - margin)) {
                        double element = Math.sqrt(square);
                        double least = Math.max(element, Math.max(gap - margin, NEAREST * margin));
                        raise(target, states.placeOf(cluster.reached[k]), element / least);
                    }
                }
            }
        }
        waited = 0;
        watch.run();
    }

    private void fill() {
        int[] owners = new int[size()];
        double[] cuts = new double[size()];
        for (int p = 0; p < cuts.length; p++) {
            for (int t = 1; t < targets; t++) {
                owners[p] = amplitudes[t][p] > amplitudes[owners[p]][p] ? t : owners[p];
            }
            cuts[p] = FAINT * tolerance / amplitudes[owners[p]][p];
        }
        elements = new SparseElements();
        diagonal = new double[size()];
        for (int p = 0; p < cuts.length; p++) {
            diagonal[p] = cluster.energy(state(p));
            double above = diagonal[p] - wanted[owners[p]];
            int count = cluster.walk(state(p), cuts[p]);
            for (int k = 0; k < count; k++) {
                int q = states.find(cluster.reached[k]);
                if (q < 0) {
                    double square = cluster.re[k] * cluster.re[k] + cluster.im[k] * cluster.im[k];
                    double gap = above + cluster.rises[k];
                    diagonal[p] -= square * gap / (gap * gap + square);
                } else if (q == p) {
                    diagonal[p] += cluster.re[k];
                } else if (cuts[p] < cuts[q] || (cuts[p] == cuts[q] && p < q)) {
                    // Each element is taken from its stronger end, which looks further down.
                    elements.add(p, q, cluster.re[k], cluster.im[k]);
                }
            }
        }
    }
}
