package org.kiquant.internal.math.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Walks over the states that a sum of products reaches from one state, down to a threshold on the matrix elements. Each
 * factor's elements are sorted by size, as in heat-bath selection, so the cost is that of the elements that pass.
 */
final class HeatBathWalk {
    /** Takes one term of ⟨state|O|start⟩. The array is reused, and a state may come more than once. */
    interface Visitor {
        void visit(long key, short[] state, double re, double im);
    }

    private final List<Product> products = new ArrayList<>();
    private final List<CosineWalk> cosines = new ArrayList<>();
    private final double[][] bounds;
    private final Visitor visitor;
    private final Budget budget;
    private final int[] highest;
    private final long[][] shares;
    private double threshold;
    private long steps;

    /** Levels above a site's highest are passed over. */
    HeatBathWalk(List<? extends Term> terms, int[] highest, Visitor visitor, Budget budget) {
        for (Term term : terms) {
            if (term instanceof WideCosine cosine) {
                cosines.add(new CosineWalk(cosine, visitor));
            } else {
                products.add((Product) term);
            }
        }
        this.highest = highest;
        this.visitor = visitor;
        this.budget = budget;
        shares = new long[highest.length][];
        for (Product product : products) {
            for (int k = 0; k < product.sites().length; k++) {
                int site = product.sites()[k];
                if (shares[site] == null) {
                    shares[site] = new long[product.factors()[k].size()];
                    Arrays.setAll(shares[site], level -> ProductStates.share(site, level));
                }
            }
        }
        bounds = new double[products.size()][];
        for (int p = 0; p < bounds.length; p++) {
            SiteOperator[] factors = products.get(p).factors();
            bounds[p] = new double[factors.length];
            bounds[p][factors.length - 1] = 1;
            for (int k = factors.length - 2; k >= 0; k--) {
                bounds[p][k] = bounds[p][k + 1] * factors[k + 1].greatest();
            }
        }
    }

    /** Returns the sum of the squared elements that the wide cosines left out, which are too many to ignore. */
    double startFrom(short[] start, double least) {
        threshold = least;
        long key = ProductStates.keyOf(start);
        for (int p = 0; p < bounds.length; p++) {
            Product product = products.get(p);
            descend(product, bounds[p], 0, start, key, product.coefficient(), 0);
        }
        double passedOver = 0;
        for (CosineWalk cosine : cosines) {
            steps += cosine.startFrom(start, key, least);
            passedOver += cosine.passedOver();
        }
        // A step looks a state up in a table, which takes as long as some twenty multiplications.
        if (steps > 10_000) {
            budget.spend(20.0 * steps);
            steps = 0;
        }
        return passedOver;
    }

    private void descend(Product product, double[] rest, int depth, short[] state, long key, double re, double im) {
        int site = product.sites()[depth];
        short level = state[site];
        SiteOperator.Column column = product.factors()[depth].column(level);
        double least = threshold / (Math.sqrt(re * re + im * im) * rest[depth]);
        long[] ownShares = shares[site];
        long others = key - ownShares[level];
        boolean last = depth + 1 == rest.length;
        int[] rows = column.rows();
        double[] sizes = column.sizes();
        int k = 0;
        for (; k < rows.length && sizes[k] > least; k++) {
            if (rows[k] <= highest[site]) {
                state[site] = (short) rows[k];
                long next = others + ownShares[rows[k]];
                double nextRe = re * column.re()[k] - im * column.im()[k];
                double nextIm = re * column.im()[k] + im * column.re()[k];
                if (last) {
                    visitor.visit(next, state, nextRe, nextIm);
                } else {
                    descend(product, rest, depth + 1, state, next, nextRe, nextIm);
                }
            }
        }
        steps += k + 1;
        state[site] = level;
    }
}
