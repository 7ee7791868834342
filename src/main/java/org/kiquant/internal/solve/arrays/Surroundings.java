package org.kiquant.internal.solve.arrays;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kiquant.internal.math.numeric.Cholesky;
import org.kiquant.internal.math.numeric.Dense;

/**
 * The linear network around an array, as its own modes see it. The coordinates are the phase of each island above the
 * array's head, the collective phase φ, and the phases of the outer nodes: those of the array's own piece of the
 * circuit, and those that a capacitor joins to the array. All further nodes are held.
 *
 * <p>The outer nodes give way to the array's motion, by Kron's reduction. Each outer spring counts there as the mass
 * that has its admittance at the plasma frequency, so that a soft one leaves its nodes free and a stiff one holds them.
 * The sign of that admittance is wrong, so the energy in those springs is a measure of the error.
 */
final class Surroundings {
    /** The reduction costs the cube of this. Nodes that are further away hardly move. */
    private static final int MOST_OUTER = 400;

    /** As a fraction of a junction's mass, it settles the nodes that nothing holds, and moves no other. */
    private static final double FEEBLE_MASS = 1e-10;

    private final Chain chain;
    private final int ground;

    /** The place of each island and outer node among the coordinates. */
    private final Map<Integer, Integer> places = new LinkedHashMap<>();

    private final int phase;
    private final int size;
    private final DMatrixRMaj masses;
    private final DMatrixRMaj springs;

    /** For each island and for φ, how the outer nodes follow it. */
    private final double[][] following;

    /** The masses of the islands and of φ, with the outer nodes following. */
    private final DMatrixRMaj reduced;

    private final Set<String> ownParts = new LinkedHashSet<>();
    private final Set<String> nearParts = new LinkedHashSet<>();

    Surroundings(Chain chain, Network network) {
        this.chain = chain;
        ground = network.ground();
        chain.islands().forEach(island -> places.put(island, places.size()));
        phase = places.size();
        Set<Integer> islands = Set.copyOf(places.keySet());
        Predicate<Network.Spring> outer =
                spring -> !islands.contains(spring.tail()) && !islands.contains(spring.head());
        Set<Integer> own = new LinkedHashSet<>();
        for (int end : List.of(chain.head(), chain.tail())) {
            own.addAll(network.reach(end, outer, MOST_OUTER / 2).keySet());
        }
        own.remove(ground);
        Set<Integer> moving = new LinkedHashSet<>(own);
        Stream.concat(chain.islands().stream(), own.stream())
                .flatMap(node -> network.storagesAt(node).stream())
                .distinct()
                .flatMap(storage -> storage.branches().stream())
                .flatMap(branch -> Stream.of(branch.tail(), branch.head()))
                .filter(node -> node != ground && !islands.contains(node) && moving.size() < MOST_OUTER)
                .forEach(moving::add);
        moving.stream().filter(node -> node != chain.tail()).forEach(node -> places.put(node, places.size() + 1));
        size = places.size() + 1;

        masses = new DMatrixRMaj(size, size);
        Stream.concat(chain.islands().stream(), moving.stream())
                .flatMap(node -> network.storagesAt(node).stream())
                .distinct()
                .forEach(storage -> storage.forEachEntry((row, column, farads) ->
                        add(masses, Network.mass(farads), row.tail(), row.head(), column.tail(), column.head())));
        springs = new DMatrixRMaj(size, size);
        for (int node : moving) {
            for (Network.Spring spring : network.springsAt(node)) {
                if (outer.test(spring) && (node == spring.tail() || !moving.contains(spring.tail()))) {
                    add(springs, spring.stiffnessHz(), spring.tail(), spring.head(), spring.tail(), spring.head());
                    (own.contains(node) ? ownParts : nearParts).add(spring.part());
                }
            }
        }
        double squaredPlasma = chain.median(link -> link.energyHz() / Network.mass(link.farads()));
        DMatrixRMaj both = CommonOps_DDRM.add(masses, 1 / squaredPlasma, springs, null);
        DMatrixRMaj outerMasses = Dense.block(both, phase + 1, size, phase + 1, size);
        for (int k = 0; k < outerMasses.numRows; k++) {
            outerMasses.add(
                    k,
                    k,
                    FEEBLE_MASS
                            * (outerMasses.get(k, k)
                                    + Network.mass(chain.links().get(0).farads())));
        }
        Cholesky factor = Cholesky.of(outerMasses).orElseThrow();
        DMatrixRMaj forces = Dense.block(both, 0, phase + 1, phase + 1, size);
        following = new double[phase + 1][];
        Arrays.setAll(following, k -> Dense.scaled(-1, factor.solve(Dense.row(forces, k))));
        reduced = Dense.block(both, 0, phase + 1, 0, phase + 1);
        CommonOps_DDRM.addEquals(
                reduced, Dense.product(forces, Dense.transposed(Dense.matrix(List.of(following), forces.numCols))));
    }

    /** The parts with springs in the array's own piece of the circuit. */
    Set<String> ownParts() {
        return ownParts;
    }

    /** Those on the nodes that capacitors join to that piece. */
    Set<String> nearParts() {
        return nearParts;
    }

    /** The islands' masses while φ is held. */
    DMatrixRMaj islandMasses() {
        return Dense.block(reduced, 0, phase, 0, phase);
    }

    /** A motion is the phase of each island above the head, and then φ. This gives the momenta of the same. */
    double[] momenta(double[] motion) {
        return Dense.product(motion, reduced);
    }

    /** Twice the energy that a motion puts into the outer springs. */
    double outerStiffness(double[] motion) {
        double[] whole = whole(motion);
        return Dense.dot(whole, Dense.product(whole, springs));
    }

    /** The mass of a motion in the capacitors alone. */
    double mass(double[] motion) {
        double[] whole = whole(motion);
        return Dense.dot(whole, Dense.product(whole, masses));
    }

    /** Each node's phase in a motion. */
    IntToDoubleFunction phases(double[] motion) {
        double[] whole = whole(motion);
        return node ->
                Arrays.stream(coordinatesOf(node)).mapToDouble(k -> whole[k]).sum();
    }

    private double[] whole(double[] motion) {
        double[] outer = new double[size - phase - 1];
        for (int k = 0; k <= phase; k++) {
            Dense.addMultiple(outer, motion[k], following[k]);
        }
        double[] whole = Arrays.copyOf(motion, size);
        System.arraycopy(outer, 0, whole, phase + 1, outer.length);
        return whole;
    }

    /** The coordinates whose sum is a node's phase. */
    private int[] coordinatesOf(int node) {
        int place = node == chain.tail() ? phase : places.getOrDefault(node, -1);
        if (place < 0) {
            return new int[0];
        }
        return place > phase || chain.head() == ground
                ? new int[] {place}
                : new int[] {place, places.getOrDefault(chain.head(), -1)};
    }

    /** Adds a term that multiplies the phases across two pairs of nodes. */
    private void add(DMatrixRMaj matrix, double weight, int tail, int head, int otherTail, int otherHead) {
        for (int corner = 0; corner < 4; corner++) {
            for (int row : coordinatesOf(corner < 2 ? tail : head)) {
                for (int column : coordinatesOf(corner % 2 == 0 ? otherTail : otherHead)) {
                    matrix.add(row, column, corner == 0 || corner == 3 ? weight : -weight);
                }
            }
        }
    }
}
