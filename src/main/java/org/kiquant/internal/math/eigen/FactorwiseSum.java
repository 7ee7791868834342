package org.kiquant.internal.math.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.kiquant.internal.math.numeric.UnionFind;

/**
 * A sum of terms that is applied to a vector over a {@link StateBox} one factor at a time, as in the sequential
 * summation of molecular spectroscopy. For each state that costs the sum of the factors' row lengths, where a stored
 * matrix costs their product. So it serves for a few sites with dense factors, whose levels fill much of a box. One
 * thread uses it.
 */
final class FactorwiseSum {
    /** A factor that takes one partial result, or the vector itself, to another, or to the image. */
    private record Link(int from, int to, int site, SiteOperator factor, double coefficient) {}

    private static final int VECTOR = 0;
    private static final int IMAGE = 1;

    /** Fetching and storing an amplitude takes about as long as so many multiplications in a row. */
    private static final double WORK_AN_AMPLITUDE = 10;

    private final List<List<Link>> terms = new ArrayList<>();
    private final StateBox whole;
    private final double[] source;
    private final double[] target;

    /** Over so many levels of each site. */
    FactorwiseSum(List<? extends Term> sum, int[] sizes) {
        sum.forEach(term -> terms.add(term instanceof WideCosine cosine ? links(cosine) : links((Product) term)));
        whole = StateBox.whole(IntStream.range(0, sizes.length)
                .mapToObj(site -> new LevelClasses(
                        sizes[site],
                        terms.stream()
                                .flatMap(List::stream)
                                .filter(link -> link.site == site)
                                .map(Link::factor)
                                .distinct()
                                .toList()))
                .toList());
        source = new double[Arrays.stream(sizes).max().orElse(0) + 4];
        target = new double[source.length];
    }

    private static List<Link> links(Product product) {
        int last = product.sites().length - 1;
        return IntStream.rangeClosed(0, last)
                .mapToObj(k -> new Link(
                        k == 0 ? VECTOR : k + 1,
                        k == last ? IMAGE : k + 2,
                        product.sites()[k],
                        product.factors()[k],
                        k == 0 ? product.coefficient() : 1))
                .toList();
    }

    /** After k factors, the results 2k and 2k + 1 are the cosine and the sine of the sum so far, without the phase. */
    private static List<Link> links(WideCosine term) {
        List<Link> links = new ArrayList<>();
        int last = term.sites().length - 1;
        links.add(new Link(VECTOR, 2, term.sites()[0], term.factors()[0].cosine(), 1));
        links.add(new Link(VECTOR, 3, term.sites()[0], term.factors()[0].sine(), 1));
        for (int k = 1; k <= last; k++) {
            double[] weights = {1, 1};
            if (k == last) {
                weights = new double[] {Math.cos(term.phase()), -Math.sin(term.phase())};
            }
            for (int part = 0; part < 2; part++) {
                int to = k == last ? IMAGE : 2 * k + 2 + part;
                double weight = weights[part] * (k == last ? term.coefficient() : 1);
                if (Math.abs(weights[part]) > WideCosine.ROUNDING) {
                    Displacement factor = term.factors()[k];
                    links.add(new Link(2 * k + part, to, term.sites()[k], factor.cosine(), weight));
                    links.add(new Link(2 * k + 1 - part, to, term.sites()[k], factor.sine(), (2 * part - 1) * weight));
                }
            }
        }
        return links;
    }

    StateBox whole() {
        return whole;
    }

    /** The members of each symmetry sector, among the states of a set. */
    List<int[]> sectors(ProductStates states) {
        UnionFind joined = new UnionFind(whole.blocks());
        for (int block = 0; block < whole.blocks(); block++) {
            double[][] pattern = new double[2 * whole.blocks()][];
            pattern[2 * block] = new double[0];
            double[][] image = new double[pattern.length][];
            apply(whole, pattern, image, false);
            for (int part = 0; part < image.length; part++) {
                joined.join(block, image[part] == null ? block : part / 2);
            }
        }
        UnionFind sectors = new UnionFind(states.size());
        Map<Integer, Integer> firsts = new HashMap<>();
        for (int k = 0; k < states.size(); k++) {
            sectors.join(
                    k, Objects.requireNonNullElse(firsts.putIfAbsent(joined.root(whole.blockOf(states, k)), k), k));
        }
        return sectors.members();
    }

    /** The multiplications for a vector of which these parts are not null. */
    double work(StateBox box, double[][] pattern) {
        return apply(box, pattern, new double[pattern.length][], false);
    }

    /** What of the sum times a vector lies in the box. */
    double[][] times(StateBox box, double[][] vector) {
        double[][] image = new double[vector.length][];
        apply(box, vector, image, true);
        return image;
    }

    /** Unless it is in earnest, it only marks the parts of the image and returns the work. */
    private double apply(StateBox box, double[][] vector, double[][] image, boolean inEarnest) {
        double work = 0;
        for (List<Link> links : terms) {
            double[][][] results = new double[2 * box.sites().size() + 2][vector.length][];
            results[VECTOR] = vector;
            results[IMAGE] = image;
            for (Link link : links) {
                for (int part = 0; part < vector.length; part++) {
                    if (results[link.from][part] != null) {
                        work += follow(link, box, part, results[link.from][part], results[link.to], inEarnest);
                    }
                }
            }
        }
        return work;
    }

    private double follow(Link link, StateBox box, int part, double[] from, double[][] result, boolean inEarnest) {
        // A site's extents hold for all blocks, so a partial result lies in the box if any of its images does.
        int own = box.classIn(part / 2, link.site);
        int outer = box.size(part / 2, 0, link.site);
        int inner = box.size(part / 2, link.site + 1, box.sites().size());
        int width = box.extents()[link.site][own];
        double work = 0;
        for (LevelClasses.Block block : box.sites().get(link.site).blocks(link.factor, own)) {
            int height = box.extents()[link.site][block.target()];
            boolean imaginary = part % 2 == 1;
            int to = 2 * (part / 2 + (block.target() - own) * box.step(link.site))
                    + (imaginary == block.imaginary() ? 0 : 1);
            if (result[to] == null) {
                result[to] = new double[inEarnest ? outer * height * inner : 0];
            }
            if (inEarnest) {
                double coefficient = imaginary && block.imaginary() ? -link.coefficient : link.coefficient;
                multiply(block, coefficient, from, width, result[to], height, inner);
            } else {
                work += (block.work(width, height) + WORK_AN_AMPLITUDE * (width + height)) * outer * inner;
            }
        }
        return work;
    }

    /** Along the middle index of tensors of the shapes (outer, width, inner) and (outer, height, inner). */
    private void multiply(
            LevelClasses.Block block,
            double coefficient,
            double[] from,
            int width,
            double[] to,
            int height,
            int inner) {
        Arrays.fill(source, width, width + 4, 0);
        for (int outer = 0; outer * width * inner < from.length; outer++) {
            for (int r = 0; r < inner; r++) {
                fetch(from, outer * width * inner + r, inner, width);
                block.times(source, width, target, height);
                store(coefficient, to, outer * height * inner + r, inner, height);
            }
        }
    }

    private void fetch(double[] from, int start, int stride, int count) {
        for (int j = 0; j < count; j++) {
            source[j] = from[start + j * stride];
        }
    }

    private void store(double coefficient, double[] to, int start, int stride, int count) {
        for (int i = 0; i < count; i++) {
            to[start + i * stride] += coefficient * target[i];
        }
    }
}
