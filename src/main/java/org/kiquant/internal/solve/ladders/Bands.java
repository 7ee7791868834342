package org.kiquant.internal.solve.ladders;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kiquant.internal.math.numeric.LocalSpectrum;
import org.kiquant.internal.math.numeric.SparseVector;
import org.kiquant.internal.math.numeric.UnionFind;
import org.kiquant.internal.solve.figures.AccuracyBudget;

/**
 * Diagonalises the one-quantum matrix everywhere but within bands: large sets of modes that would all mix with each
 * other, as equal qubits or a lattice's couplers do. A band keeps one local mode for each site, as Wannier functions
 * are, and the couplings that are left among those give each a width. The cost is then linear in the chip, whatever its
 * symmetry. A disordered band has some local eigenstates too, which a {@link BandWindow} finds.
 */
final class Bands {
    /** The accuracy of an amplitude. Times an anharmonicity, it is some hundred hertz, which is within a ZZ's aim. */
    static final double LEAST_AMPLITUDE = 1e-6;

    /** The accuracy of a coupling, in hertz. On resonance, a level is off by as much. */
    static final double LEAST_COUPLING = AccuracyBudget.SHIFT_HZ / 20;

    /** A band of a lesser width is one level, within the aim of a frequency. */
    static final double NARROW = AccuracyBudget.FREQUENCY_HZ / 2;

    /** Two modes mix if their coupling is more than this fraction of their detuning. */
    private static final double MIXING = 0.1;

    /** More modes than these that mix are a band, if it is narrow and if it is wide. Fewer are solved in full. */
    private static final int MOST_NARROW = 4;

    private static final int MOST_WIDE = 32;

    /** Among more modes than these, even two equal ones are a narrow band, as in a small periodic design. */
    private static final int FEW_MODES = 32;

    /** A mode within so many widths of a band is left coupled to it, since it would spread far over it. */
    private static final double REACH = 4;

    /** Sites that are so many hertz apart are parted first, down to this angle, which gives the others' couplings. */
    private static final double FAR = 3e8;

    private static final double FIRST_ANGLE = 1e-3;

    /** The entries that each stage may change, for each mode: a few milliseconds' work. */
    private static final long MOST_WORK = 30_000;

    final LocalSpectrum spectrum;
    private final Runnable checkTime;
    private final UnionFind mixing;

    /** For each mode, the least one of those that it mixes with. */
    private final int[] roots;

    /** For each mode of a band, the detuning within which it stays coupled; else zero. */
    private final double[] reaches;

    /** It takes over the matrix, whose entries are in hertz. */
    Bands(double[] diagonal, SparseVector[] rows, Runnable checkTime) {
        this.checkTime = checkTime;
        spectrum = new LocalSpectrum(diagonal, rows, LEAST_COUPLING, LEAST_AMPLITUDE);
        mixing = new UnionFind(diagonal.length);
        roots = new int[diagonal.length];
        reaches = new double[diagonal.length];
        spectrum.diagonalise(FIRST_ANGLE, MOST_WORK, () -> (p, q, element) -> detuning(p, q) > FAR);
        spectrum.diagonalise(LEAST_AMPLITUDE, MOST_WORK, this::outsideBands);
    }

    /** Modes mix only once they are known to belong to a small set, so a band is seen before it spreads. */
    private LocalSpectrum.Choice outsideBands() {
        checkTime.run();
        for (int p = 0; p < roots.length; p++) {
            SparseVector row = spectrum.row(p);
            for (int place = 0; place < row.size(); place++) {
                if (mixes(p, (int) row.indexAt(place), row.valueAt(place))) {
                    mixing.join(p, (int) row.indexAt(place));
                }
            }
        }
        int[] sizes = new int[roots.length];
        for (int p = 0; p < roots.length; p++) {
            roots[p] = mixing.root(p);
            sizes[roots[p]]++;
        }
        for (int p = 0; p < roots.length; p++) {
            int root = roots[p];
            boolean band = sizes[root] > MOST_NARROW || (sizes[root] > 1 && roots.length > FEW_MODES && hasEqual(p));
            double width = band ? width(left(p, q -> roots[q] == root)) : 0;
            reaches[p] = width < NARROW || sizes[root] > MOST_WIDE ? REACH * width : 0;
        }
        return (p, q, element) ->
                detuning(p, q) >= Math.max(reaches[p], reaches[q]) && (roots[p] == roots[q] || !mixes(p, q, element));
    }

    /** Whether another mode lies nearer than their coupling, so that the two would share their eigenstates evenly. */
    private boolean hasEqual(int p) {
        SparseVector left = left(p, q -> true);
        return IntStream.range(0, left.size())
                .anyMatch(k -> Math.abs(left.valueAt(k)) > detuning(p, (int) left.indexAt(k)));
    }

    private boolean mixes(int p, int q, double element) {
        return Math.abs(element) > LEAST_COUPLING && Math.abs(element) > MIXING * detuning(p, q);
    }

    private double detuning(int p, int q) {
        return Math.abs(spectrum.values()[p] - spectrum.values()[q]);
    }

    /** The couplings of a mode that are left, to some of the others. There are none if it is solved in full. */
    SparseVector left(int p, IntPredicate counted) {
        SparseVector row = spectrum.row(p);
        SparseVector left = new SparseVector(2);
        for (int place = 0; place < row.size(); place++) {
            double size = Math.abs(row.valueAt(place));
            int q = (int) row.indexAt(place);
            if (size > LEAST_COUPLING && size > LEAST_AMPLITUDE * detuning(p, q) && counted.test(q)) {
                left.set(q, row.valueAt(place));
            }
        }
        return left;
    }

    /** How far from a mode the levels lie that share it. With z couplings J, a band reaches about 2√z·J. */
    static double width(SparseVector couplings) {
        return 2 * Math.sqrt(couplings.squaredLength());
    }
}
