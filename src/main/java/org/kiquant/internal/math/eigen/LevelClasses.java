package org.kiquant.internal.math.eigen;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kiquant.internal.math.numeric.UnionFind;

/**
 * One site's levels, in the finest classes of which each of some operators takes each class into a single one. They are
 * mostly the even and the odd levels. An operator is then a few dense blocks, with none of the zeros of its parity.
 */
final class LevelClasses {
    /**
     * The real or the imaginary part of an operator, from one class to another.
     *
     * @param firsts for each four columns, the first row that is not zero
     * @param ends and the row after the last
     */
    record Block(int target, boolean imaginary, double[][] columns, int[] firsts, int[] ends) {
        /** Adds the block times x to y, within so many columns, rounded up to fours, and rows. False if x is zero. */
        boolean times(double[] x, int width, double[] y, int height) {
            boolean any = false;
            for (int j = 0; j < width; j += 4) {
                double a = x[j];
                double b = x[j + 1];
                double c = x[j + 2];
                double d = x[j + 3];
                if (a != 0 || b != 0 || c != 0 || d != 0) {
                    any = true;
                    double[] first = columns[j];
                    double[] second = columns[j + 1];
                    double[] third = columns[j + 2];
                    double[] fourth = columns[j + 3];
                    int end = Math.min(height, ends[j / 4]);
                    // With one index for all arrays, the JVM uses the processor's vector instructions.
                    for (int i = firsts[j / 4]; i < end; i++) {
                        y[i] += a * first[i] + b * second[i] + (c * third[i] + d * fourth[i]);
                    }
                }
            }
            return any;
        }

        /** The multiplications of that. */
        double work(int width, int height) {
            double work = 0;
            for (int j = 0; j < width; j += 4) {
                work += 4 * Math.max(0, Math.min(height, ends[j / 4]) - firsts[j / 4]);
            }
            return work;
        }
    }

    private final List<int[]> members;
    private final int[] classes;
    private final int[] places;
    private final IdentityHashMap<SiteOperator, List<List<Block>>> blocks = new IdentityHashMap<>();

    LevelClasses(int size, List<SiteOperator> operators) {
        UnionFind groups = new UnionFind(size);
        List<int[]> images =
                operators.stream().map(operator -> images(operator, groups)).toList();
        for (boolean joined = true; joined; ) {
            joined = false;
            for (int[] image : images) {
                int[] known = new int[size];
                Arrays.fill(known, -1);
                for (int level = 0; level < size; level++) {
                    int own = groups.root(level);
                    if (known[own] < 0) {
                        known[own] = image[level];
                    } else if (image[level] >= 0 && groups.root(known[own]) != groups.root(image[level])) {
                        groups.join(known[own], image[level]);
                        joined = true;
                    }
                }
            }
        }
        // Levels that no operator changes need not be told apart.
        for (int level = 1; operators.isEmpty() && level < size; level++) {
            groups.join(0, level);
        }
        members = groups.members();
        classes = new int[size];
        places = new int[size];
        for (int c = 0; c < members.size(); c++) {
            for (int place = 0; place < members.get(c).length; place++) {
                classes[members.get(c)[place]] = c;
                places[members.get(c)[place]] = place;
            }
        }
    }

    /** Joins the levels that one level leads to, and returns one of them for each, or −1. */
    private static int[] images(SiteOperator operator, UnionFind groups) {
        int[] images = new int[operator.size()];
        double noise = SiteOperator.NOISE * operator.greatest();
        for (int level = 0; level < images.length; level++) {
            double[] re = operator.matrix().re()[level];
            double[] im = operator.matrix().im()[level];
            images[level] = -1;
            for (int row = 0; row < images.length; row++) {
                if (Math.abs(re[row]) > noise || Math.abs(im[row]) > noise) {
                    groups.join(row, images[level] < 0 ? row : images[level]);
                    images[level] = row;
                }
            }
        }
        return images;
    }

    int count() {
        return members.size();
    }

    /** A class's levels, rising. */
    int[] members(int ownClass) {
        return members.get(ownClass);
    }

    int classOf(int level) {
        return classes[level];
    }

    /** A level's place in its class. */
    int placeOf(int level) {
        return places[level];
    }

    /** The parts of one of the operators that start from a class, and are not zero. */
    List<Block> blocks(SiteOperator operator, int source) {
        return blocks.computeIfAbsent(
                        operator,
                        key -> members.stream()
                                .map(levels -> Stream.of(false, true)
                                        .flatMap(imaginary -> block(operator, levels, imaginary).stream())
                                        .toList())
                                .toList())
                .get(source);
    }

    private Optional<Block> block(SiteOperator operator, int[] levels, boolean imaginary) {
        if (!(imaginary ? operator.hasImaginary() : operator.hasReal())) {
            return Optional.empty();
        }
        double noise = SiteOperator.NOISE * operator.greatest();
        int[] firsts = new int[(levels.length + 3) / 4];
        int[] ends = new int[firsts.length];
        Arrays.fill(firsts, classes.length);
        double[][] columns = new double[0][];
        int target = -1;
        for (int j = 0; j < levels.length; j++) {
            // A column is the conjugate of its row.
            double[] row =
                    (imaginary ? operator.matrix().im() : operator.matrix().re())[levels[j]];
            for (int level = 0; level < row.length; level++) {
                if (Math.abs(row[level]) > noise) {
                    if (target < 0) {
                        target = classes[level];
                        columns = new double[4 * firsts.length][members.get(target).length];
                    }
                    columns[j][places[level]] = imaginary ? -row[level] : row[level];
                    firsts[j / 4] = Math.min(firsts[j / 4], places[level]);
                    ends[j / 4] = Math.max(ends[j / 4], places[level] + 1);
                }
            }
        }
        return target < 0 ? Optional.empty() : Optional.of(new Block(target, imaginary, columns, firsts, ends));
    }
}
