package org.kiquant.internal.math.eigen;

/**
 * The {@link HeatBathWalk} of one {@link WideCosine}. It carries the elements of the cosine and of the sine of the sum
 * so far, and goes on by the addition theorems, so that the product and its adjoint cancel where a parity says so. A
 * path costs only the sites up to the last one that it changes.
 */
final class CosineWalk {
    private final WideCosine term;
    private final HeatBathWalk.Visitor visitor;
    private final int[] sites;
    private final Displacement.Column[] columns;

    // Of the starting state, at each factor: its diagonal, the product of the diagonals from there on, a bound on the
    // factors from there on, and the same if one of them must change.
    private final double[] ownCos;
    private final double[] ownSin;
    private final double[] stayCos;
    private final double[] staySin;
    private final double[] bounds;
    private final double[] changeBounds;

    private short[] state = new short[0];
    private double threshold;
    private double passedOver;
    private long steps;

    CosineWalk(WideCosine term, HeatBathWalk.Visitor visitor) {
        this.term = term;
        this.visitor = visitor;
        sites = term.sites();
        columns = new Displacement.Column[sites.length];
        ownCos = new double[sites.length];
        ownSin = new double[sites.length];

        stayCos = new double[sites.length + 1];
        staySin = new double[sites.length + 1];
        bounds = new double[sites.length + 1];
        changeBounds = new double[sites.length + 1];
        stayCos[sites.length] = 1;
        bounds[sites.length] = 1;
    }

    /** Returns the number of steps. */
    long startFrom(short[] start, long key, double least) {
        state = start;
        threshold = least;
        passedOver = 0;
        steps = 0;
        for (int k = sites.length - 1; k >= 0; k--) {
            int site = sites[k];
            Displacement factor = term.factors()[k];
            columns[k] = factor.column(start[site]);
            ownCos[k] = factor.cosine().diagonal(start[site]);
            ownSin[k] = factor.sine().diagonal(start[site]);
            stayCos[k] = ownCos[k] * stayCos[k + 1] - ownSin[k] * staySin[k + 1];
            staySin[k] = ownSin[k] * stayCos[k + 1] + ownCos[k] * staySin[k + 1];
            double own = ownSize(k);
            double change = columns[k].sizes().length == 0 ? 0 : columns[k].sizes()[0];
            bounds[k] = Math.max(own, change) * bounds[k + 1];
            changeBounds[k] = Math.max(change * bounds[k + 1], own * changeBounds[k + 1]);
        }
        double size = term.coefficient();
        descend(0, key, Math.abs(size), size * Math.cos(term.phase()), 0, size * Math.sin(term.phase()), 0);
        return steps;
    }

    /** The sum of the squared elements that the last walk left out, or more. Each factor is unitary, so it is known. */
    double passedOver() {
        return passedOver;
    }

    private double ownSize(int k) {
        return Math.sqrt(ownCos[k] * ownCos[k] + ownSin[k] * ownSin[k]);
    }

    private void descend(int from, long key, double bound, double cosRe, double cosIm, double sinRe, double sinIm) {
        double re = cosRe * stayCos[from] - sinRe * staySin[from];
        double im = cosIm * stayCos[from] - sinIm * staySin[from];
        if (Math.abs(re) + Math.abs(im) > SiteOperator.NOISE * bound) {
            visitor.visit(key, state, re, im);
        }
        // The factors that are passed on their diagonals multiply to (cos, sin), of this size.
        double cos = 1;
        double sin = 0;
        double size = bound;
        int k = from;
        for (; k < sites.length && size * changeBounds[k] > threshold; k++) {
            change(
                    k,
                    key,
                    size,
                    cosRe * cos - sinRe * sin,
                    cosIm * cos - sinIm * sin,
                    sinRe * cos + cosRe * sin,
                    sinIm * cos + cosIm * sin);
            double next = cos * ownCos[k] - sin * ownSin[k];
            sin = sin * ownCos[k] + cos * ownSin[k];
            cos = next;
            size *= ownSize(k);
        }
        passedOver += size * size * Math.max(0, 1 - stayCos[k] * stayCos[k] - staySin[k] * staySin[k]);
    }

    private void change(int k, long key, double size, double cosRe, double cosIm, double sinRe, double sinIm) {
        int site = sites[k];
        short level = state[site];
        Displacement.Column column = columns[k];
        double[] parts = column.parts();
        long others = key - ProductStates.share(site, level);
        int entry = 0;
        for (; entry < column.rows().length && size * column.sizes()[entry] * bounds[k + 1] > threshold; entry++) {
            long next = others + ProductStates.share(site, column.rows()[entry]);

            state[site] = (short) column.rows()[entry];
            double a = parts[4 * entry];
            double b = parts[4 * entry + 1];
            double c = parts[4 * entry + 2];
            double d = parts[4 * entry + 3];
            descend(
                    k + 1,
                    next,
                    size * column.sizes()[entry],
                    cosRe * a - cosIm * b - sinRe * c + sinIm * d,
                    cosRe * b + cosIm * a - sinRe * d - sinIm * c,
                    sinRe * a - sinIm * b + cosRe * c - cosIm * d,
                    sinRe * b + sinIm * a + cosRe * d + cosIm * c);
        }
        passedOver += size * size * column.tails()[entry];
        steps += entry + 1;
        state[site] = level;
    }
}
