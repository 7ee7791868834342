package org.kiquant.internal.math.eigen;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.UnionFind;

/**
 * A sum of terms that is applied to a vector over a {@link StateBox} one factor at a time, as in the sequential
 * summation of molecular spectroscopy. For each state that costs the sum of the factors' row lengths, where a stored
 * matrix costs their product. So it serves for a few sites with dense factors, whose levels fill much of a box. One
 * thread uses it.
 */
final class FactorwiseSum {

    /** Fetching and storing an amplitude takes about as long as so many multiplications in a row. */
    private static final double WORK_AN_AMPLITUDE = 10;

    private final FactorChain chain;

    /** For each result, the step after which it is no longer needed. */
    private final int[] lastUses;

    private final StateBox whole;
    private final double[] source;
    private final double[] target;

    /** Over so many levels of each site. */
    FactorwiseSum(List<? extends Term> sum, int[] sizes) {
        chain = new FactorChain(sum);
        lastUses = new int[chain.results()];
        IntStream.range(0, chain.steps().size())
                .forEach(k -> lastUses[chain.steps().get(k).from()] = k);
        whole = StateBox.whole(IntStream.range(0, sizes.length)
                .mapToObj(site -> new LevelClasses(
                        sizes[site],
                        chain.steps().stream()
                                .filter(step -> step.site() == site)
                                .flatMap(step -> Stream.ofNullable(step.factor()))
                                .distinct()
                                .toList()))
                .toList());
        source = new double[Arrays.stream(sizes).max().orElse(0) + 4];
        target = new double[source.length];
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
        double[][][] results = new double[chain.results()][vector.length][];
        results[FactorChain.VECTOR] = vector;
        results[FactorChain.IMAGE] = image;
        for (int k = 0; k < chain.steps().size(); k++) {
            FactorChain.Step step = chain.steps().get(k);
            for (int part = 0; part < vector.length; part++) {
                if (results[step.from()][part] != null) {
                    work += follow(step, box, part, results[step.from()][part], results[step.to()], inEarnest);
                }
            }
            if (lastUses[step.from()] == k) {
                results[step.from()] = new double[0][];
            }
        }
        return work;
    }

    private double follow(
            FactorChain.Step step, StateBox box, int part, double[] from, double[][] result, boolean inEarnest) {
        SiteOperator factor = step.factor();
        if (factor == null) {
            if (result[part] == null) {
                result[part] = new double[from.length];
            }
            Dense.addMultiple(result[part], step.coefficient(), from);
            return box.size(part / 2);
        }
        int own = box.classIn(part / 2, step.site());
        int outer = box.size(part / 2, 0, step.site());
        int inner = box.size(part / 2, step.site() + 1, box.sites().size());
        int width = box.extents()[step.site()][own];
        double work = 0;
        for (LevelClasses.Block block : box.sites().get(step.site()).blocks(factor, own)) {
            int height = box.extents()[step.site()][block.target()];
            boolean imaginary = part % 2 == 1;
            int to = 2 * (part / 2 + (block.target() - own) * box.step(step.site()))
                    + (imaginary == block.imaginary() ? 0 : 1);
            if (result[to] == null) {
                result[to] = new double[inEarnest ? outer * height * inner : 0];
            }
            if (inEarnest) {
                double coefficient = imaginary && block.imaginary() ? -step.coefficient() : step.coefficient();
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
                if (block.times(source, width, target, height)) {
                    store(coefficient, to, outer * height * inner + r, inner, height);
                }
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
            target[i] = 0;
        }
    }
}
