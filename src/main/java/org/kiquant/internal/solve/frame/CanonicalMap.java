package org.kiquant.internal.solve.frame;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.TriangularRoot;
import org.kiquant.internal.quantize.hamiltonian.Cosine;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;
import org.kiquant.internal.solve.modes.Williamson;

/** A linear canonical change z = T·y of a Hamiltonian's coordinates, with TJTᵀ = J, built up in steps of cost n³. */
final class CanonicalMap {
    private final Hamiltonian hamiltonian;
    private final int size;
    private DMatrixRMaj transform;
    private @Nullable DMatrixRMaj quadratic;

    CanonicalMap(Hamiltonian hamiltonian) {
        this.hamiltonian = hamiltonian;
        size = hamiltonian.size();
        transform = CommonOps_DDRM.identity(2 * size);
    }

    /** T. */
    DMatrixRMaj matrix() {
        return transform;
    }

    /** Takes a matrix's rows, times some positions, as new positions. Returns the map from the old y to the new. */
    DMatrixRMaj combine(int[] positions, DMatrixRMaj rows) {
        DMatrixRMaj inverse = Dense.inverse(rows);
        int[] momenta = Arrays.stream(positions).map(this::partner).toArray();
        apply(embedded(positions, inverse));
        apply(embedded(momenta, Dense.transposed(rows)));
        return Dense.product(embedded(positions, rows), embedded(momenta, Dense.transposed(inverse)));
    }

    /**
     * Measures the target axes from their rest for given sources, which must commute and be no targets' partners. The
     * generator N of this canonical map has N³ = 0.
     */
    void shear(int[] targets, int[] sources) {
        if (sources.length == 0) {
            return;
        }
        int[] axes =
                IntStream.concat(Arrays.stream(targets), Arrays.stream(sources)).toArray();
        shear(targets, sources, triangle(axes).minimiser(targets.length));
    }

    /** The same with given slopes of the targets by the sources. */
    void shear(int[] targets, int[] sources, DMatrixRMaj rest) {
        DMatrixRMaj generator = new DMatrixRMaj(2 * size, 2 * size);
        for (int t = 0; t < targets.length; t++) {
            for (int s = 0; s < sources.length; s++) {
                generator.set(targets[t], sources[s], rest.get(t, s));
                double sign = (targets[t] < size) == (sources[s] < size) ? -1 : 1;
                generator.set(partner(sources[s]), partner(targets[t]), sign * rest.get(t, s));
            }
        }
        DMatrixRMaj map = CommonOps_DDRM.add(CommonOps_DDRM.identity(2 * size), generator, null);
        CommonOps_DDRM.addEquals(map, 0.5, Dense.product(generator, generator));
        apply(map);
    }

    /** Turns some pairs, given by their positions and then their momenta, into their normal modes. */
    void diagonalise(int[] axes) {
        DMatrixRMaj root = triangle(axes).block(0, axes.length, 0, axes.length);
        apply(embedded(axes, Williamson.of(root, 0).symplecticMap()));
    }

    /** Applies a symplectic block to some pairs, given by their positions. It takes those, and then their momenta. */
    void mix(int[] positions, DMatrixRMaj block) {
        IntStream momenta = Arrays.stream(positions).map(this::partner);
        apply(embedded(IntStream.concat(Arrays.stream(positions), momenta).toArray(), block));
    }

    /** The quadratic form in the present coordinates. */
    DMatrixRMaj quadratic() {
        if (quadratic == null) {
            quadratic = Dense.gram(Dense.product(hamiltonian.root(), transform));
        }
        return quadratic;
    }

    /** Its diagonal entry for an axis, with every cosine at its full curvature. */
    double stiffness(int axis) {
        double[] direction = Dense.columns(transform)[axis];
        double curvature = Cosine.merged(hamiltonian.cosines()).stream()
                .mapToDouble(cosine -> cosine.energyHz() * Math.pow(Dense.dot(cosine.coefficients(), direction), 2))
                .sum();
        return quadratic().get(axis, axis) + curvature;
    }

    private void apply(DMatrixRMaj map) {
        transform = Dense.product(transform, map);
        quadratic = null;
    }

    /** The map that is a block on some axes, and leaves the others alone. */
    private DMatrixRMaj embedded(int[] axes, DMatrixRMaj block) {
        DMatrixRMaj map = CommonOps_DDRM.identity(2 * size);
        CommonOps_DDRM.insert(block, map, axes, axes.length, axes, axes.length);
        return map;
    }

    /** The root of the quadratic form over some axes. */
    private TriangularRoot triangle(int[] axes) {
        TriangularRoot triangle = new TriangularRoot(axes.length);
        for (double[] row : Dense.rows(Dense.product(hamiltonian.root(), transform))) {
            triangle.add(Arrays.stream(axes).mapToDouble(axis -> row[axis]).toArray());
        }
        return triangle;
    }

    private int partner(int axis) {
        return (axis + size) % (2 * size);
    }
}
