package org.kiquant.internal.quantize.minimum;

import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.internal.math.numeric.Cholesky;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.quantize.hamiltonian.Cosine;

/**
 * Looks for deep wells without proof, at a cost polynomial in the size. With each cosine replaced by a parabola about
 * one of its troughs (Villain, J. Physique 36, 581), each choice of troughs is a fluxoid state whose minimum is one
 * linear solve. The search moves one cosine at a time to its next trough, and then tries seeded random starts.
 */
final class FluxoidSearch {

    /** Only the lowest moves of a round are followed down, since a descent costs many solves. */
    private static final int MOVES_TRIED = 12;

    /** As a fraction of the curvature, it makes the parabolas definite and moves no minimum noticeably. */
    private static final double FEEBLE_SPRING = 1e-12;

    /** Moves whose energies agree to this fraction of the depth are mostly one move, at other junctions of a loop. */
    private static final double SAME_ENERGY = 1e-7;

    private final Landscape landscape;
    private final Cholesky parabolas;

    FluxoidSearch(Landscape landscape) {
        this.landscape = landscape;
        DMatrixRMaj hessian = landscape.hessian(wave -> 1);
        for (int i = 0; i < landscape.size(); i++) {
            hessian.add(i, i, FEEBLE_SPRING * (hessian.get(i, i) + landscape.depth()));
        }
        parabolas = Cholesky.of(hessian).orElseThrow();
    }

    /** The minimum of the fluxoid state that a point lies in. */
    double[] settle(double[] point) {
        return state(point, -1, 0).point();
    }

    void improve(Wells wells) {
        slip(wells);
        Random random = new Random(1);
        // A descent costs the cube of the size, so a large landscape gets few starts.
        int starts = Math.max(2, Math.min(200, 1000 / landscape.size() - landscape.size() / 10));
        for (int start = 0; start < starts; start++) {
            double[] point = landscape.centre().clone();
            for (int i = 0; i < point.length; i++) {
                point[i] += (random.nextDouble() - 0.5) * Math.max(landscape.span(i), 2 * Math.PI);
            }
            wells.descendFrom(settle(point));
        }
        slip(wells);
    }

    /** Moves one cosine at a time, for as long as that leads deeper. */
    void slip(Wells wells) {
        double before;
        do {
            before = wells.deepest().energy();

            SortedMap<Long, double[]> moves = new TreeMap<>();
            for (int wave = 0; wave < landscape.waves().size(); wave++) {
                for (int turn = -1; turn <= 1; turn += 2) {
                    Landscape.Well move = state(wells.deepest().point(), wave, turn);
                    moves.putIfAbsent(Math.round(move.energy() / (SAME_ENERGY * landscape.depth())), move.point());
                }
            }
            moves.values().stream().limit(MOVES_TRIED).forEach(wells::descendFrom);
        } while (wells.deepest().energy() < before);
    }

    /** The parabolas' minimum for the troughs nearest to a point, with one wave moved on by some turns. */
    private Landscape.Well state(double[] near, int moved, int turns) {
        List<Cosine> waves = landscape.waves();
        double[] troughs = new double[waves.size()];
        double[] force = new double[landscape.size()];
        for (int k = 0; k < troughs.length; k++) {
            Cosine wave = waves.get(k);
            troughs[k] = 2 * Math.PI * (Math.rint(wave.argument(near) / (2 * Math.PI)) + (k == moved ? turns : 0));
            Dense.addMultiple(
                    force, wave.energyHz() * (troughs[k] - wave.argument(landscape.centre())), wave.coefficients());
        }
        double[] point = parabolas.solve(force);
        Dense.addMultiple(point, 1, landscape.centre());
        double energy = landscape.springEnergy(point);
        for (int k = 0; k < troughs.length; k++) {
            double miss = waves.get(k).argument(point) - troughs[k];
            energy += waves.get(k).energyHz() * miss * miss / 2;
        }
        return new Landscape.Well(point, energy);
    }
}
