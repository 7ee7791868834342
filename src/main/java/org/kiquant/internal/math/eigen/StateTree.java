package org.kiquant.internal.math.eigen;

import java.util.Arrays;
import org.kiquant.internal.math.numeric.ComplexMatrix;

/**
 * A growing set of product states as a trie, with one tier for each site. It gives a {@link WideCosine}'s elements
 * between one state and all of the set, at a few multiplications for each: states that begin alike share their first
 * factors, and a branch ends once those are too small. A walk would spend its time on the states outside the set.
 */
final class StateTree {
    /** Takes the element in the row of a state's number. */
    interface Visitor {
        void add(int row, double re, double im);
    }

    // For each node: its level, its next sibling or 0, and its first child or, in the last tier, its state's number.
    private int[] levels = new int[64];
    private int[] siblings = new int[levels.length];
    private int[] children = new int[levels.length];
    private int nodes = 1;

    private final Visitor visitor;

    /** For each site, the parts of the rows of cos φ and sin φ at the starting level; none outside the cosine. */
    private final double[][][] rows;

    private short[] start = new short[0];
    private double leastSquare;
    private long steps;

    StateTree(int sites, Visitor visitor) {
        this.visitor = visitor;
        rows = new double[sites][][];
    }

    /** Adds a state that is new. */
    void add(short[] state, int number) {
        int node = 0;
        for (short level : state) {
            int child = children[node];
            while (child != 0 && levels[child] != level) {
                child = siblings[child];
            }
            if (child == 0) {
                if (nodes == levels.length) {
                    levels = Arrays.copyOf(levels, 2 * nodes);
                    siblings = Arrays.copyOf(siblings, 2 * nodes);
                    children = Arrays.copyOf(children, 2 * nodes);
                }
                child = nodes++;
                levels[child] = level;
                siblings[child] = children[node];
                children[node] = child;
            }
            node = child;
        }
        children[node] = number;
    }

    /** Visits each ⟨state|term|from⟩ that may be above a threshold, and returns the number of steps. */
    long visitColumn(WideCosine term, short[] from, double threshold) {
        start = from;
        leastSquare = threshold * threshold;
        steps = 0;
        Arrays.fill(rows, new double[0][]);
        for (int k = 0; k < term.sites().length; k++) {
            int level = from[term.sites()[k]];
            ComplexMatrix cos = term.factors()[k].cosine().matrix();
            ComplexMatrix sin = term.factors()[k].sine().matrix();
            rows[term.sites()[k]] = new double[][] {cos.re()[level], cos.im()[level], sin.re()[level], sin.im()[level]};
        }
        descend(0, 0, term.coefficient() * Math.cos(term.phase()), 0, term.coefficient() * Math.sin(term.phase()), 0);
        return steps;
    }

    /** With the elements of the cosine and the sine of the sum so far, which no later factor can raise together. */
    private void descend(int node, int site, double cosRe, double cosIm, double sinRe, double sinIm) {
        double[][] own = rows[site];
        for (int child = children[node]; child != 0; child = siblings[child]) {
            int level = levels[child];
            // A column is the conjugate of its row.
            double a = own.length > 0 ? own[0][level] : level == start[site] ? 1 : 0;
            double b = own.length > 0 ? -own[1][level] : 0;
            double c = own.length > 0 ? own[2][level] : 0;
            double d = own.length > 0 ? -own[3][level] : 0;
            double re = cosRe * a - cosIm * b - sinRe * c + sinIm * d;
            double im = cosRe * b + cosIm * a - sinRe * d - sinIm * c;
            double nextRe = sinRe * a - sinIm * b + cosRe * c - cosIm * d;
            double nextIm = sinRe * b + sinIm * a + cosRe * d + cosIm * c;
            double square = re * re + im * im + nextRe * nextRe + nextIm * nextIm;
            if (square > leastSquare && site + 1 < rows.length) {
                descend(child, site + 1, re, im, nextRe, nextIm);
            } else if (square > leastSquare && re * re + im * im > SiteOperator.NOISE * SiteOperator.NOISE * square) {
                visitor.add(children[child], re, im);
            }
            steps++;
        }
    }
}
