package org.kiquant.internal.math.eigen;

import java.util.Arrays;
import java.util.List;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.Ranking;

/**
 * What the states q outside the basis would add to one sector's energies, by the perturbation theory of Epstein and
 * Nesbet. With V = ⟨q|H|ψ⟩ and Δ = (H_qq − E)/2, each lowers E by √(Δ² + |V|²) − Δ. That is the usual |V|²/2Δ, as a
 * two-level problem, so that a small Δ does no harm. It costs one {@link HeatBathWalk} from each state of the basis,
 * or one product of a {@link FactorwiseSum} with each level.
 */
final class EpsteinNesbet implements HeatBathWalk.Visitor {
    private final ProductStates basis;
    private final ProductStates found;
    private final int levels;
    private final boolean complex;
    private final int stride;
    private final Budget budget;
    private final double heldBytes;
    private final double[] amplitudes;
    private final double[] shifts;
    private final double[] passedOver;
    private final double[] allowed;

    /** For each state found, ⟨state|H|level⟩ for all levels; later, what the state takes from each level's energy. */
    private double[] table;

    private EpsteinNesbet(
            ProductStates basis, List<Davidson.Pair> pairs, double[] allowed, Budget budget, double heldBytes) {
        this.basis = basis;
        this.budget = budget;
        this.heldBytes = heldBytes;
        this.allowed = allowed;
        found = new ProductStates(basis.sites(), 0);
        levels = pairs.size();
        complex = pairs.get(0).vector().isComplex();
        stride = complex ? 2 * levels : levels;
        table = new double[64 * stride];
        amplitudes = new double[stride];
        shifts = new double[levels];
        passedOver = new double[levels];
    }

    /** Applies H to each level, in the box of all states. The resolution is as below. */
    EpsteinNesbet(
            ProductHamiltonian hamiltonian,
            ProductStates basis,
            FactorwiseOperator sector,
            List<Davidson.Pair> pairs,
            double[] allowed,
            double resolution,
            Budget budget,
            double heldBytes) {
        this(basis, pairs, allowed, budget, heldBytes);
        StateBox box = sector.box();
        budget.spend(levels * sector.cost());
        List<double[][]> images =
                pairs.stream().map(pair -> sector.imageOutside(pair.vector())).toList();
        short[] state = new short[basis.sites()];
        for (int block = 0; block < box.blocks(); block++) {
            double[][] parts = new double[stride][];
            int size = 0;
            for (int k = 0; k < stride; k++) {
                parts[k] = images.get(k % levels)[2 * block + k / levels];
                size = parts[k] == null ? size : parts[k].length;
            }
            for (int place = 0; place < size; place++) {
                if (matters(parts, place, resolution)) {
                    box.read(block, place, state);
                    int at = rowOf(ProductStates.keyOf(state), state);
                    System.arraycopy(amplitudes, 0, table, at, stride);
                }
            }
        }
        weigh(hamiltonian, pairs);
    }

    /**
     * Walks from each state of the sector.
     *
     * @param resolution a term of ⟨state|H|level⟩ is passed over if its square is below this times the allowed error
     */
    EpsteinNesbet(
            ProductHamiltonian hamiltonian,
            ProductStates basis,
            int[] members,
            List<Davidson.Pair> pairs,
            double[] allowed,
            double resolution,
            Budget budget,
            double heldBytes) {
        this(basis, pairs, allowed, budget, heldBytes);
        int[] highest = new int[basis.sites()];
        Arrays.setAll(highest, site -> hamiltonian.energies()[site].length);
        HeatBathWalk walker = new HeatBathWalk(hamiltonian.products(), highest, this, budget);
        for (int k = 0; k < members.length; k++) {
            double importance = 0;
            for (int level = 0; level < levels; level++) {
                ComplexVector vector = pairs.get(level).vector();
                amplitudes[level] = vector.re()[k];
                if (complex) {
                    amplitudes[levels + level] = vector.im()[k];
                }
                importance = Math.max(importance, vector.weight(k) / allowed[level]);
            }
            double squares = walker.startFrom(basis.get(members[k]), Math.sqrt(resolution / importance));
            for (int level = 0; squares > 0 && level < levels; level++) {
                passedOver[level] += squares * pairs.get(level).vector().weight(k);
            }
        }
        weigh(hamiltonian, pairs);
    }

    /**
     * Reads one state's amplitudes, and tells whether any is above the resolution. If none is, they are passed over.
     */
    private boolean matters(double[][] parts, int place, double resolution) {
        boolean matters = false;
        for (int k = 0; k < stride; k++) {
            amplitudes[k] = parts[k] == null ? 0 : parts[k][place];
            matters |= amplitudes[k] * amplitudes[k] > resolution * allowed[k < levels ? k : k - levels];
        }
        for (int k = 0; !matters && k < stride; k++) {
            passedOver[k < levels ? k : k - levels] += amplitudes[k] * amplitudes[k];
        }
        return matters;
    }

    /** Where a state's entries of the table begin. */
    private int rowOf(long key, short[] state) {
        int at = found.add(key, state) * stride;
        if (at == table.length) {
            budget.hold(heldBytes + 3 * found.bytes() + 24.0 * table.length);
            table = Arrays.copyOf(table, 2 * table.length);
        }
        return at;
    }

    @Override
    public void visit(long key, short[] state, double re, double im) {
        if (basis.find(key) >= 0) {
            return;
        }
        int at = rowOf(key, state);
        for (int k = 0; k < stride; k++) {
            table[at + k] += re * amplitudes[k];
        }
        for (int k = 0; complex && k < levels; k++) {
            table[at + k] -= im * amplitudes[levels + k];
            table[at + levels + k] += im * amplitudes[k];
        }
    }

    private void weigh(ProductHamiltonian hamiltonian, List<Davidson.Pair> pairs) {
        budget.spend(
                found.size() * (10.0 * levels + 5.0 * hamiltonian.products().size()));
        for (int state = 0; state < found.size(); state++) {
            double diagonal = hamiltonian.diagonal(found.get(state));
            for (int level = 0; level < levels; level++) {
                int at = state * stride + level;
                double square = table[at] * table[at] + (complex ? table[at + levels] * table[at + levels] : 0);
                double half = (diagonal - pairs.get(level).energy()) / 2;
                double root = Math.sqrt(half * half + square);
                table[at] = half > 0 ? square / (root + half) : root - half;
                shifts[level] += table[at];
            }
        }
    }

    /** How far the states outside would lower a level. */
    double shift(int level) {
        return shifts[level];
    }

    /** About the sum of |V|² over the terms of wide cosines that were too small to follow. */
    double passedOver(int level) {
        return passedOver[level];
    }

    /** The most important states, up to a number, until the rest would lower each level by a share of its allowance. */
    List<short[]> mostImportant(double share, int most) {
        double[] importance = new double[found.size()];
        for (int state = 0; state < importance.length; state++) {
            for (int level = 0; level < levels; level++) {
                importance[state] = Math.max(importance[state], table[state * stride + level] / allowed[level]);
            }
        }
        int[] order = Ranking.largestFirst(importance, 0);
        double[] left = new double[levels];
        int needed = order.length;
        for (boolean within = true; within && needed > 0; needed -= within ? 1 : 0) {
            for (int level = 0; level < levels; level++) {
                left[level] += table[order[needed - 1] * stride + level];
                within &= left[level] <= share * allowed[level];
            }
        }
        return Arrays.stream(order, 0, Math.min(needed, most))
                .mapToObj(found::get)
                .toList();
    }
}
