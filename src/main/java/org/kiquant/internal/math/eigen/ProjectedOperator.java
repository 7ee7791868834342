package org.kiquant.internal.math.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A sum of products between the states of a set, kept up to date as the set grows. */
final class ProjectedOperator implements HeatBathWalk.Visitor {
    /** A node of the tree takes two complex products for a cosine, and two for a sine. */
    private static final double WORK_A_NODE = 16;

    private final List<? extends Term> products;
    private final List<WideCosine> cosines;
    private final StateTree tree;
    private final ProductStates states;
    private final boolean complex;
    private final double threshold;
    private final List<SparseHermitian.Column> columns = new ArrayList<>();

    private double[] diagonal = new double[0];
    private double bytes;

    // The column being summed.
    private double[] re = new double[0];
    private double[] im = new double[0];
    private int[] touched = new int[0];
    private boolean[] seen = new boolean[0];
    private int count;

    /** Entries below the threshold are left out. */
    ProjectedOperator(List<? extends Term> products, ProductStates states, boolean complex, double threshold) {
        this.products = products.stream().filter(Product.class::isInstance).toList();
        cosines = products.stream()
                .filter(WideCosine.class::isInstance)
                .map(WideCosine.class::cast)
                .toList();
        tree = new StateTree(states.sites(), this::add);
        this.states = states;
        this.complex = complex;
        this.threshold = threshold;
    }

    /** What the matrix takes, with the copy of its indices that its sectors make. */
    double bytes() {
        return bytes;
    }

    /** Adds the columns of the states that are new since the last call. */
    SparseHermitian extend(ToDoubleFunction<short[]> diagonalOf, Budget budget) {
        int size = states.size();
        diagonal = Arrays.copyOf(diagonal, size);
        re = new double[size];
        im = new double[size];
        touched = new int[size];
        seen = new boolean[size];
        int[] highest = new int[states.sites()];
        HeatBathWalk walker = new HeatBathWalk(products, highest, this, budget);

        for (int j = 0; j < size; j++) {
            short[] state = states.get(j);
            for (int site = 0; site < state.length; site++) {
                highest[site] = Math.max(highest[site], state[site]);
            }
            if (j == columns.size()) {
                for (WideCosine cosine : cosines) {
                    budget.spend(WORK_A_NODE * tree.visitColumn(cosine, state, threshold));
                }
                if (!cosines.isEmpty()) {
                    tree.add(state, j);
                }
                diagonal[j] = diagonalOf.applyAsDouble(state);
                walker.startFrom(state, threshold);
                columns.add(collect());
                budget.hold(bytes + states.bytes());
            }
        }
        return new SparseHermitian(diagonal, List.copyOf(columns), complex);
    }

    @Override
    public void visit(long key, short[] state, double real, double imaginary) {
        int row = states.find(key);
        if (row >= 0 && row < columns.size()) {
            add(row, real, imaginary);
        }
    }

    private void add(int row, double real, double imaginary) {
        if (!seen[row]) {
            seen[row] = true;
            touched[count++] = row;
        }
        re[row] += real;
        im[row] += imaginary;
    }

    private SparseHermitian.Column collect() {
        // Terms that cancel must not join two sectors.
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int row = touched[k];
            seen[row] = false;
            if (Math.abs(re[row]) + Math.abs(im[row]) > threshold) {
                touched[kept++] = row;
            } else {
                re[row] = 0;
                im[row] = 0;
            }
        }
        count = kept;
        SparseHermitian.Column column = new SparseHermitian.Column(
                Arrays.copyOf(touched, count), new double[count], new double[complex ? count : 0]);
        for (int k = 0; k < count; k++) {
            int row = touched[k];
            column.re()[k] = re[row];
            if (complex) {
                column.im()[k] = im[row];
            }
            re[row] = 0;
            im[row] = 0;
        }
        bytes += 160 + count * (complex ? 24.0 : 16.0);
        count = 0;
        return column;
    }
}
