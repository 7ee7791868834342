package org.kiquant.internal.solve.loss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kiquant.internal.math.exact.ExactMatrix;
import org.kiquant.internal.math.exact.ExactVector;
import org.kiquant.internal.math.exact.Span;
import org.kiquant.internal.math.numeric.Cholesky;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Storage;

/**
 * The Hessian of the energy in the branches' states, as Kᵀ·diag(signs)·K. K has a block for each storage and for each
 * tunnel, and a cosine that curves downwards has the sign −1. K times the states are called the strains.
 */
final class Stiffness {
    /** A direction that keeps less than this fraction of its full stiffness is flat, but for rounding. */
    private static final double FLAT = 1e-9;

    /** A block of K and of K⁻¹, from a place among the branches on. */
    private record Block(int from, DMatrixRMaj root, DMatrixRMaj inverse) {}

    private final List<Branch> branches = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final double[] signs;

    Stiffness(Circuit circuit, Map<Branch, Double> tunnels) {
        for (Storage storage : circuit.storages()) {
            Cholesky factor = Cholesky.of(storage.matrix()).orElseThrow();
            blocks.add(new Block(branches.size(), factor.inverseRoot(), factor.lower()));
            branches.addAll(storage.branches());
        }
        tunnels.forEach((branch, stiffness) -> {
            if (stiffness != 0) {
                double root = Math.sqrt(Math.abs(stiffness));
                blocks.add(new Block(branches.size(), CommonOps_DDRM.diag(root), CommonOps_DDRM.diag(1 / root)));
                branches.add(branch);
            }
        });
        signs = new double[branches.size()];
        Arrays.setAll(signs, k -> Math.signum(tunnels.getOrDefault(branches.get(k), 1.0)));
    }

    /** Those that hold energy. */
    List<Branch> branches() {
        return branches;
    }

    /** The states for each column of strains. */
    DMatrixRMaj states(DMatrixRMaj strains) {
        return mapped(strains, column -> product(Block::inverse, false, column));
    }

    /** The energy's derivatives by those states. */
    DMatrixRMaj forces(DMatrixRMaj strains) {
        return mapped(strains, column -> product(Block::root, true, signed(column)));
    }

    /**
     * Columns of strains, of unit energy, that span the moving states once the idle ones have given way. By Gram and
     * Schmidt: either the giving states are taken out of each, or, where those are many, as with capacitors in
     * parallel, each is projected onto the few strains that are orthogonal to them all.
     *
     * @param held the sums of states that no giving one changes
     */
    DMatrixRMaj orthonormal(ExactMatrix giving, ExactMatrix held, ExactMatrix moving) {
        BitSet touched = touchedBy(giving);
        int rank = giving.width() - held.height();
        boolean many = 2 * rank > touched.cardinality() && touched.stream().allMatch(k -> signs[k] > 0);
        Basis basis = new Basis();
        Basis firm = new Basis();
        if (many) {
            held.rows().stream()
                    .filter(sum -> touched.get(sum.index(0)))
                    .forEach(sum -> firm.add(product(Block::inverse, true, sum.toDoubles(signs.length))));
        } else {
            new Span(giving).independent().forEach(k -> basis.add(strainsOf(giving.row(k))));
        }
        int given = basis.vectors.size();
        for (int k : new Span(moving.timesTransposed(held)).independent()) {
            double[] vector = strainsOf(moving.row(k));
            if (many) {
                double[] whole = vector.clone();
                touched.stream().forEach(place -> vector[place] = 0);
                firm.vectors.forEach(axis -> Dense.addMultiple(vector, Dense.dot(axis, whole), axis));
            }
            basis.add(vector);
        }
        return Dense.transposed(Dense.matrix(basis.vectors.subList(given, basis.vectors.size()), signs.length));
    }

    /** Strains of unit energy, orthogonal by that measure. */
    private final class Basis {
        private final List<double[]> vectors = new ArrayList<>();
        private final List<double[]> duals = new ArrayList<>();

        /** Adds what is new in a vector, unless that is flat. The array is changed. */
        void add(double[] vector) {
            for (int pass = 0; pass < 2; pass++) {
                for (int b = 0; b < vectors.size(); b++) {
                    Dense.addMultiple(vector, -Dense.dot(duals.get(b), vector), vectors.get(b));
                }
            }
            double[] dual = signed(vector);
            double energy = Dense.dot(dual, vector);
            if (energy < -FLAT * Dense.dot(vector, vector)) {
                List<String> parts = softening();
                throw Code.UNSTABLE_BIAS.refusal(
                        "The bias of " + Wording.names(parts)
                                + " holds only if a resistor carries a steady current. Move that resistor out of"
                                + " the loop.",
                        parts);
            }
            if (energy > FLAT * Dense.dot(vector, vector)) {
                vectors.add(Dense.scaled(1 / Math.sqrt(energy), vector));
                duals.add(Dense.scaled(1 / Math.sqrt(energy), dual));
            }
        }
    }

    /** The places of the blocks in which some of these states have an entry. */
    private BitSet touchedBy(ExactMatrix states) {
        ExactMatrix byPlace = states.transpose();
        BitSet touched = new BitSet();
        for (Block block : blocks) {
            int to = block.from + block.root.numRows;
            if (IntStream.range(block.from, to)
                    .anyMatch(place -> !byPlace.row(place).isZero())) {
                touched.set(block.from, to);
            }
        }
        return touched;
    }

    private double[] strainsOf(ExactVector states) {
        return product(Block::root, false, states.toDoubles(signs.length));
    }

    /** K or K⁻¹, or the transpose of either, times a vector. */
    private double[] product(Function<Block, DMatrixRMaj> matrix, boolean transposed, double[] vector) {
        double[] product = new double[vector.length];
        for (Block block : blocks) {
            DMatrixRMaj own = matrix.apply(block);
            for (int j = 0; j < own.numRows; j++) {
                double entry = vector[block.from + j];
                for (int i = 0; entry != 0 && i < own.numRows; i++) {
                    product[block.from + i] += entry * (transposed ? own.unsafe_get(j, i) : own.unsafe_get(i, j));
                }
            }
        }
        return product;
    }

    private DMatrixRMaj mapped(DMatrixRMaj columns, UnaryOperator<double[]> map) {
        return Dense.transposed(
                Dense.matrix(Stream.of(Dense.columns(columns)).map(map).toList(), signs.length));
    }

    private double[] signed(double[] strains) {
        double[] signed = new double[strains.length];
        Arrays.setAll(signed, k -> signs[k] * strains[k]);
        return signed;
    }

    /** The parts whose cosines curve downwards. */
    private List<String> softening() {
        return Circuit.partsOf(IntStream.range(0, signs.length)
                .filter(k -> signs[k] < 0)
                .mapToObj(branches::get)
                .toList());
    }
}
