package org.kiquant.internal.solve.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.kiquant.internal.math.numeric.Cholesky;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.quantize.hamiltonian.Coordinate;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;
import org.kiquant.internal.solve.modes.NormalModes;

/**
 * The field that gyrators make between periodic positions, in flux quanta a cell of their lattice. The Hamiltonian
 * holds it in the symmetric gauge, where the kinetic momenta are p − a·x with a skew, and the field is 4πa.
 *
 * @param axes the periodic positions
 * @param lattice the shortest translations of those that leave every cosine unchanged, as columns
 * @param own the same lattice's translations that keep nearest to the coordinates, as columns of weights of those
 * @param quanta the flux through the cell of each two of the first translations
 */
public record MagneticField(int[] axes, DMatrixRMaj lattice, DMatrixRMaj own, DMatrixRMaj quanta) {

    /** The basis of a torus grows with the denominator, and beyond this none would be within reach. */
    private static final int MOST_DENOMINATOR = 8;

    /** A field within this of a fraction, relatively, is that fraction. A resistance of nine digits always is. */
    private static final double TYPED = 5e-9;

    /** With fewer quanta, a field is the rounding of none. */
    private static final double NO_FIELD = 1e-11;

    /** A field is near to a fraction if its numerator is within this of a whole number. */
    private static final double NEAR = 0.02;

    /** The field, if there is one and the cosines have a lattice. */
    public static Optional<MagneticField> of(Hamiltonian hamiltonian) {
        List<Coordinate> coordinates = hamiltonian.coordinates();
        if (coordinates.stream().noneMatch(Coordinate::magnetic)) {
            return Optional.empty();
        }
        int size = hamiltonian.size();
        int[] axes = IntStream.range(0, size)
                .filter(j -> coordinates.get(j).period() > 0)
                .toArray();
        int[] free = IntStream.range(0, 2 * size)
                .filter(axis -> Arrays.binarySearch(axes, axis) < 0)
                .toArray();
        double[][] columns = Dense.columns(hamiltonian.root());
        DMatrixRMaj field = new DMatrixRMaj(axes.length, axes.length);
        for (int k = 0; k < axes.length; k++) {
            DMatrixRMaj rest = hamiltonian.triangle(free, columns[axes[k]]).minimiser(free.length);
            for (int j = 0; j < k; j++) {
                double entry = 2 * Constants.TWO_PI * rest.get(Arrays.binarySearch(free, size + axes[j]));
                boolean magnetic = coordinates.get(axes[j]).magnetic()
                        && coordinates.get(axes[k]).magnetic();
                field.set(j, k, magnetic && Math.abs(entry) > NO_FIELD ? entry : 0);
                field.set(k, j, -field.get(j, k));
            }
        }
        return Translations.basis(hamiltonian.cosines(), axes).map(rows -> {
            boolean plain = MatrixFeatures_DDRM.isIdentity(rows, 0);
            DMatrixRMaj lattice = plain ? islands(coordinates, axes) : Dense.inverse(rows);
            DMatrixRMaj own = plain ? Dense.inverse(lattice) : CommonOps_DDRM.identity(axes.length);
            return new MagneticField(axes, lattice, own, between(field, lattice));
        });
    }

    /**
     * The translations that turn one island's phase each, if they span the lattice, and else those that turn one
     * coordinate each. The choice matters, since with an odd number of quanta a translation along a cell's diagonal is
     * −1 where those along its sides are 1.
     */
    private static DMatrixRMaj islands(List<Coordinate> coordinates, int[] axes) {
        DMatrixRMaj lattice = CommonOps_DDRM.identity(axes.length);
        SortedMap<Integer, double[]> turns = new TreeMap<>();
        List<Integer> places = new ArrayList<>();
        for (int k = 0; k < axes.length; k++) {
            int place = k;
            Coordinate own = coordinates.get(axes[k]);
            own.islands()
                    .forEach((island, turn) ->
                            turns.computeIfAbsent(island, key -> new double[axes.length])[place] = turn);
            if (own.magnetic()) {
                places.add(k);
            }
        }
        // Each island takes the place of a coordinate, where the translations still span the lattice after that.
        for (double[] turn : turns.values()) {
            double[] weights = Dense.product(turn, Dense.transposed(Dense.inverse(lattice)));
            places.stream()
                    .filter(k -> Math.abs(Math.abs(weights[k]) - 1) < NO_FIELD)
                    .findFirst()
                    .ifPresent(k -> {
                        IntStream.range(0, axes.length).forEach(j -> lattice.set(j, k, turn[j]));
                        places.remove(k);
                    });
        }
        return lattice;
    }

    /** A skew form between the columns of a matrix. */
    static DMatrixRMaj between(DMatrixRMaj form, DMatrixRMaj columns) {
        return Dense.product(Dense.transposed(columns), Dense.product(form, columns));
    }

    /**
     * For each periodic position, its offset charge less its momentum at the potential's minimum. Added to the momentum
     * at another point with those positions, it gives the offset there of the translations about the minimum.
     */
    double[] gaugeAboutMinimum(NormalModes modes) {
        Hamiltonian hamiltonian = modes.hamiltonian();
        int size = hamiltonian.size();
        IntPredicate periodic = axis -> Arrays.binarySearch(axes, axis) >= 0;
        double[] rest = hamiltonian.relaxed(new double[2 * size], periodic);
        // A gyrator turns an inductor's flux into a momentum too. That is no offset charge, so it is taken back.
        double[] pull = new double[2 * size];
        for (Branch branch :
                hamiltonian.stored().terms(new DMatrixRMaj(2 * size, 1)).keySet()) {
            if (branch.isLinear(Variable.FLUX) && branch.energetic().bias() != 0) {
                Dense.addMultiple(
                        pull, branch.energetic().bias(), hamiltonian.stored().forceOf(branch));
            }
        }
        int[] free = IntStream.range(0, 2 * size).filter(periodic.negate()).toArray();
        DMatrixRMaj root = hamiltonian.triangle(free, new double[2 * size]).block(0, free.length, 0, free.length);
        double[] back = new Cholesky(Dense.transposed(root))
                .solve(Arrays.stream(free).mapToDouble(axis -> pull[axis]).toArray());
        double[] well = Frame.wellOf(modes);
        return Arrays.stream(axes)
                .mapToDouble(j -> rest[size + j]
                        - well[size + j]
                        + (hamiltonian.coordinates().get(j).quantity() == Variable.FLUX
                                ? back[Arrays.binarySearch(free, size + j)]
                                : 0))
                .toArray();
    }

    /** The least common denominator of the fluxes, if they are simple fractions. */
    public OptionalInt denominator() {
        return IntStream.rangeClosed(1, MOST_DENOMINATOR)
                .filter(q -> mismatch(q) <= TYPED)
                .findFirst();
    }

    /** The greatest relative distance of a flux from a multiple of 1/q. */
    public double mismatch(int q) {
        return Arrays.stream(quanta.data)
                .filter(flux -> Math.abs(flux) > NO_FIELD)
                .map(flux -> Math.abs(Math.rint(q * flux) / (q * flux) - 1))
                .max()
                .orElse(0);
    }

    /** What to type, if one factor near 1 on the resistances would make the fluxes simple fractions. */
    public Optional<String> advice() {
        double flux = CommonOps_DDRM.elementMaxAbs(quanta);
        for (int q = 1; q <= MOST_DENOMINATOR; q++) {
            long p = Math.round(q * flux);
            double factor = q * flux / p;
            if (p > 0 && Math.abs(q * flux - p) < NEAR && scaled(1 / factor).mismatch(q) <= TYPED) {
                return Optional.of("The field is " + Wording.significant(flux, 10) + " flux quanta a cell. At exactly "
                        + fraction(p, q) + " the levels are sharp: multiply the resistance by "
                        + Wording.significant(factor, 12) + ", which for a gyrator straight across two junctions gives "
                        + Wording.typed(Wording.rounded(Constants.QUANTUM_OHMS * q / p, 12), "Ohm") + ".");
            }
        }
        return Optional.empty();
    }

    private MagneticField scaled(double factor) {
        DMatrixRMaj scaled = quanta.copy();
        CommonOps_DDRM.scale(factor, scaled);
        return new MagneticField(axes, lattice, own, scaled);
    }

    static String fraction(long p, long q) {
        return q == 1 ? String.valueOf(p) : p + "/" + q;
    }
}
