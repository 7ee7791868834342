package org.kiquant.internal.math.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.Ranking;

/**
 * The block Davidson iteration (J. Comput. Phys. 17, 87) for the lowest eigenpairs of one symmetry sector. Each Ritz
 * pair (θ, x) that has not converged adds M⁻¹(Hx − θx) to the subspace, where M is diag H − θ. Each new vector
 * costs one product with H and its orthogonalisation.
 */
final class Davidson {
    /**
     * An eigenpair within the basis.
     *
     * @param slack how far the energy may still lie above the eigenvalue within the basis
     * @param allowed the error that the energy may have: the tolerance, or a share of its distance above the ceiling
     */
    record Pair(double energy, ComplexVector vector, double slack, double allowed) {}

    /** The unwanted levels that are followed, to make sure that none of them belongs among the wanted. */
    private static final int GUARDS = 2;

    /** The iteration takes only one part in this of the tolerance, since its steps cost less than a larger basis. */
    private static final double TOLERANCE_PARTS = 20;

    /** A guard need only be known to lie above the ceiling: to one part in this of its distance. */
    private static final double GUARD_PARTS = 8;

    /** After a random start the guards are this much tighter, so that no level can hide below them. */
    private static final double RANDOM_GUARD_PARTS = 30;

    /** The noise on a unit vector, which lets it reach states of symmetries that the sectors don't show. */
    private static final double NOISE = 1e-3;

    private final int[] members;
    private final HermitianOperator matrix;
    private final boolean randomStart;
    private final double tolerance;
    private final Budget budget;
    private final double productCost;
    private final Random random = new Random(1);
    private final RitzSubspace space;
    private final List<Double> residualNorms = new ArrayList<>();

    private List<ComplexVector> previous = List.of();

    private int @Nullable [] byDiagonal;
    private int unitsTried;
    private double ceiling;
    private int wanted;

    /** The members are the numbers of the sector's states in the whole basis. */
    Davidson(int[] members, HermitianOperator matrix, boolean randomStart, double tolerance, Budget budget) {
        this.members = members;
        this.matrix = matrix;
        this.randomStart = randomStart;
        this.tolerance = tolerance;
        this.budget = budget;
        space = new RitzSubspace(matrix::times);
        productCost = matrix.cost();
    }

    int[] members() {
        return members;
    }

    /** Starts from the parts of earlier eigenvectors that lie in this sector, or else from some unit vectors. */
    void start(List<ComplexVector> earlier, int units) {
        for (ComplexVector whole : earlier) {
            ComplexVector part = ComplexVector.zero(members.length, matrix.complex());
            for (int k = 0; k < members.length && members[k] < whole.size(); k++) {
                part.set(k, whole.re()[members[k]], whole.imaginary(members[k]));
            }
            add(part);
        }
        if (space.size() == 0) {
            fill(units);
        }
    }

    /** The Ritz values, each of which lies above its eigenvalue. */
    double[] values() {
        return solved().values();
    }

    /** Takes one step towards the levels up to a ceiling, and tells whether they had all converged before it. */
    boolean step(double newCeiling) {
        ceiling = newCeiling;
        wanted = (int) Arrays.stream(values()).filter(value -> value <= ceiling).count();
        int tracked = Math.min(members.length, wanted + GUARDS);
        boolean complete = values().length >= tracked;
        fill(tracked);
        budget.spend(4.0 * tracked * values().length * members.length);

        residualNorms.clear();
        List<ComplexVector> residuals = new ArrayList<>();
        int[] open = new int[tracked];
        for (int k = 0; k < tracked; k++) {
            ComplexVector residual = residual(k);
            residualNorms.add(residual.norm());
            double guardSlack = randomStart ? Math.max(tolerance, allowed(k) / RANDOM_GUARD_PARTS) : allowed(k);
            if (slack(k) > (k < wanted ? tolerance / TOLERANCE_PARTS : guardSlack)) {
                open[residuals.size()] = k;
                residuals.add(residual);
            }
        }

        return complete && (residuals.isEmpty() || !correct(residuals, open, tracked));
    }

    /** The pairs of the last step, which must have changed nothing. */
    List<Pair> pairs() {
        return IntStream.range(0, residualNorms.size())
                .mapToObj(k -> new Pair(values()[k], space.vector(k), slack(k), allowed(k)))
                .toList();
    }

    /** An eigenvalue lies within the residual's norm, and within its square over the gap to the levels not followed. */
    private double slack(int k) {
        double norm = residualNorms.get(k);
        int beyond = Math.min(wanted + GUARDS, values().length) - 1;
        double gap = (values()[beyond] - values()[k]) / 2;
        return k < wanted && gap > norm ? norm * norm / gap : norm;
    }

    private double allowed(int k) {
        return k < wanted ? tolerance : Math.max(tolerance, (values()[k] - ceiling) / GUARD_PARTS);
    }

    private ComplexVector residual(int k) {
        return solved().residual(k, space.vector(k));
    }

    /** Fills the subspace with the unit vectors of least diagonal. In a random start, noise is about half of each. */
    private void fill(int count) {
        int size = matrix.size();
        int noisy = randomStart ? size : Math.min(size, 4 * count + 30);
        double noise = randomStart ? 3 / Math.sqrt(size) : NOISE;
        while (space.size() < Math.min(count, size) && unitsTried < 2 * size) {
            if (byDiagonal == null) {
                byDiagonal = Ranking.rising(matrix.diagonal());
            }
            ComplexVector unit = ComplexVector.zero(size, matrix.complex());
            for (int k = 0; k < noisy; k++) {
                unit.re()[byDiagonal[k]] = noise * (random.nextDouble() - 0.5);
            }
            unit.re()[byDiagonal[unitsTried++ % size]] = 1;
            add(unit);
        }
    }

    /** Adds the corrections for some residuals and their Ritz values. Tells whether any of them was new. */
    private boolean correct(List<ComplexVector> residuals, int[] open, int tracked) {
        // A restart keeps the Ritz problem small. With the last step's vectors it loses little, as in conjugate
        // gradients.
        if (space.size() + residuals.size() > 4 * tracked + 4 && space.size() < matrix.size()) {
            solved().restart(Math.min(space.size(), tracked + 1), previous);
        }
        previous = Arrays.stream(open, 0, residuals.size())
                .mapToObj(solved()::coefficients)
                .toList();
        double[] values = values();
        boolean grown = false;
        for (int k = 0; k < residuals.size(); k++) {
            ComplexVector residual = residuals.get(k);
            grown |= add(correction(residual, values[open[k]])) || add(residual);
        }
        return grown;
    }

    private ComplexVector correction(ComplexVector residual, double value) {
        ComplexVector correction = residual.copy();

        double floor = residual.norm();
        for (int i = 0; i < correction.size(); i++) {
            double gap = matrix.diagonal()[i] - value;
            // A positive definite correction always leads downhill, which a random start needs.
            gap = randomStart ? Math.max(gap, floor) : Math.abs(gap) < floor ? Math.copySign(floor, gap) : gap;
            correction.set(i, residual.re()[i] / gap, residual.imaginary(i) / gap);
        }
        return correction;
    }

    /** Adds what is new in a vector, which is taken over. Tells whether there was any. */
    private boolean add(ComplexVector vector) {
        if (space.size() < matrix.size()) {
            budget.spend(productCost + 8.0 * space.size() * matrix.size());
        }
        return space.add(vector);
    }

    private RitzSubspace solved() {
        if (!space.isSolved()) {
            budget.spend(6 * Math.pow(space.size(), 3));
        }
        return space;
    }
}
