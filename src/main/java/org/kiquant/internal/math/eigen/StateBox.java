package org.kiquant.internal.math.eigen;

import java.util.List;
import java.util.stream.IntStream;

/**
 * All product states in which each site keeps to the lowest few levels of each of its {@link LevelClasses}. A block is
 * a choice of one class for each site. A vector over the box is an array of parts, the real and then the imaginary one
 * of each block, and each part is a dense tensor with the last site's index innermost, or null for zero.
 *
 * @param extents for each site and class, the number of its levels in the box
 */
record StateBox(List<LevelClasses> sites, int[][] extents) {
    /** The box of all levels. */
    static StateBox whole(List<LevelClasses> sites) {
        return new StateBox(
                sites,
                sites.stream()
                        .map(site -> IntStream.range(0, site.count())
                                .map(c -> site.members(c).length)
                                .toArray())
                        .toArray(int[][]::new));
    }

    /** The least box that holds some states of a set. */
    StateBox around(ProductStates states, int[] members) {
        int[][] least = new int[sites.size()][];
        for (int site = 0; site < least.length; site++) {
            LevelClasses classes = sites.get(site);
            least[site] = new int[classes.count()];
            for (int member : members) {
                int level = states.level(member, site);
                int own = classes.classOf(level);
                least[site][own] = Math.max(least[site][own], classes.placeOf(level) + 1);
            }
        }
        return new StateBox(sites, least);
    }

    int blocks() {
        return step(-1);
    }

    /** By how much a block's number rises with one site's class. */
    int step(int site) {
        int step = 1;
        for (int later = site + 1; later < extents.length; later++) {
            step *= extents[later].length;
        }
        return step;
    }

    int classIn(int block, int site) {
        return block / step(site) % extents[site].length;
    }

    /** The product of a block's extents, from one site to before another. */
    int size(int block, int from, int to) {
        int size = 1;
        for (int site = from; site < to; site++) {
            size *= extents[site][classIn(block, site)];
        }
        return size;
    }

    int size(int block) {
        return size(block, 0, extents.length);
    }

    int blockOf(ProductStates states, int index) {
        int block = 0;
        for (int site = 0; site < extents.length; site++) {
            block = block * extents[site].length + sites.get(site).classOf(states.level(index, site));
        }
        return block;
    }

    /** A state's place in its block. */
    int placeOf(ProductStates states, int index) {
        int place = 0;
        for (int site = 0; site < extents.length; site++) {
            int level = states.level(index, site);
            place = place * extents[site][sites.get(site).classOf(level)]
                    + sites.get(site).placeOf(level);
        }
        return place;
    }

    /** Writes the levels of the state at a place of a block. */
    void read(int block, int place, short[] state) {
        int classes = block;
        int places = place;
        for (int site = extents.length - 1; site >= 0; site--) {
            int own = classes % extents[site].length;
            state[site] = (short) sites.get(site).members(own)[places % extents[site][own]];
            classes /= extents[site].length;
            places /= extents[site][own];
        }
    }
}
