package org.kiquant.internal.math.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kiquant.internal.math.numeric.ComplexVector;

/**
 * Rewrites eigenstates between two bases of a part, which is some of their sites: the products of those sites' levels,
 * and the part's own states. In the second, the part's first site counts those states, and its other sites stay at 0.
 * It costs the amplitudes that are kept times the size of the new basis.
 */
final class BasisChange {
    private final int[] places;
    private final ProductStates from;
    private final ProductStates to;

    /** Each state of the old basis in the new one. */
    private final List<ComplexVector> images;

    private BasisChange(int[] places, ProductStates from, ProductStates to, List<ComplexVector> images) {
        this.places = places;
        this.from = from;
        this.to = to;
        this.images = images;
    }

    /** From the products of the sites at some places to their own states. What lies outside those is dropped. */
    static BasisChange toOwnStates(int[] places, Eigenstates own) {
        List<ComplexVector> images = new ArrayList<>();
        for (int k = 0; k < own.basisSize(); k++) {
            ComplexVector image = ComplexVector.zero(own.count(), own.isComplex());
            for (int level = 0; level < own.count(); level++) {
                ComplexVector vector = own.levels().get(level).vector();
                image.set(level, vector.re()[k], -vector.imaginary(k));
            }
            images.add(image);
        }
        return new BasisChange(places, own.basis(), counted(places, own), images);
    }

    /** The way back. */
    static BasisChange toProducts(int[] places, Eigenstates own) {
        List<ComplexVector> images =
                own.levels().stream().map(Eigenstates.Level::vector).toList();
        return new BasisChange(places, counted(places, own), own.basis(), images);
    }

    private static ProductStates counted(int[] places, Eigenstates own) {
        ProductStates states = new ProductStates(places.length, 0);
        for (short level = 0; level < own.count(); level++) {
            short[] state = new short[places.length];
            state[0] = level;
            states.add(ProductStates.keyOf(state), state);
        }
        return states;
    }

    /** The same levels in the new basis, without the states that have less than a given weight in each. */
    Eigenstates apply(Eigenstates old, double least) {
        boolean complex = old.isComplex() || images.get(0).isComplex();
        List<ComplexVector> columns = images.stream()
                .map(image -> image.padded(image.size(), complex))
                .toList();
        ProductStates basis = new ProductStates(old.basis().sites(), 0);
        List<ComplexVector> rows = new ArrayList<>();
        for (List<int[]> alike : byRest(old)) {
            ComplexVector[] sums = new ComplexVector[old.count()];
            Arrays.setAll(sums, level -> sum(old.levels().get(level).vector(), alike, columns, least));
            short[] state = old.basis().get(alike.get(0)[0]);
            for (int k = 0; k < images.get(0).size(); k++) {
                if (rows.isEmpty() || matters(sums, k, least)) {
                    for (int site = 0; site < places.length; site++) {
                        state[places[site]] = (short) to.level(k, site);
                    }
                    basis.add(ProductStates.keyOf(state), state);
                    rows.add(row(sums, k, complex));
                }
            }
        }
        List<Eigenstates.Level> levels = new ArrayList<>();
        for (Eigenstates.Level level : old.levels()) {
            ComplexVector vector = ComplexVector.zero(rows.size(), complex);
            for (int k = 0; k < rows.size(); k++) {
                vector.set(k, rows.get(k).re()[levels.size()], rows.get(k).imaginary(levels.size()));
            }
            levels.add(new Eigenstates.Level(level.energy(), level.error(), vector));
        }
        return new Eigenstates(basis, levels, old.shortage());
    }

    /** The old states that agree outside the part, each as its number and that of the part's state in it. */
    private Collection<List<int[]>> byRest(Eigenstates old) {
        Map<Long, List<int[]>> byRest = new LinkedHashMap<>();
        short[] own = new short[places.length];
        for (int k = 0; k < old.basisSize(); k++) {
            long rest = old.basis().indexAt(k);
            for (int site = 0; site < places.length; site++) {
                own[site] = (short) old.basis().level(k, places[site]);
                rest -= ProductStates.share(places[site], own[site]);
            }
            int index = from.find(ProductStates.keyOf(own));
            if (index >= 0 && index < images.size()) {
                byRest.computeIfAbsent(rest, key -> new ArrayList<>()).add(new int[] {k, index});
            }
        }
        return byRest.values();
    }

    /** One level's amplitudes for one state of the rest. It is empty if they are all too small. */
    private static ComplexVector sum(
            ComplexVector vector, List<int[]> alike, List<ComplexVector> columns, double least) {
        double weight = 0;
        for (int[] state : alike) {
            weight += vector.weight(state[0]);
        }
        ComplexVector sum = ComplexVector.zero(
                weight < least ? 0 : columns.get(0).size(), columns.get(0).isComplex());
        for (int[] state : sum.size() == 0 ? List.<int[]>of() : alike) {
            sum.add(vector.re()[state[0]], vector.imaginary(state[0]), columns.get(state[1]), 0);
        }
        return sum;
    }

    private static boolean matters(ComplexVector[] sums, int state, double least) {
        for (ComplexVector sum : sums) {
            if (sum.size() > 0 && sum.weight(state) > least) {
                return true;
            }
        }
        return false;
    }

    private static ComplexVector row(ComplexVector[] sums, int state, boolean complex) {
        ComplexVector row = ComplexVector.zero(sums.length, complex);
        for (int level = 0; level < sums.length; level++) {
            if (sums[level].size() > 0) {
                row.set(level, sums[level].re()[state], sums[level].imaginary(state));
            }
        }
        return row;
    }
}
