package org.kiquant.internal.solve.frame;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.Diagnostic;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.solve.basis.GuidingCentre;
import org.kiquant.internal.solve.modes.NormalModes;

/**
 * Periodic positions in a {@link MagneticField} of simple fractions. Euclid's algorithm brings the field to Frobenius's
 * form: planes of p/q quanta a cell, and directions without a field, which are plain circles. Each plane splits into a
 * cyclotron oscillator and a {@link GuidingCentre}, and becomes one site. The cost is n³ in the positions.
 *
 * <p>The translations that commute with all others are numbers, which choose one level from each band. They are taken
 * about the potential's minimum, and are 1 along the sides of the field's lattice unless there is an offset charge.
 */
public final class MagneticTorus {

    /** A smaller twist is rounding, and would cost the basis its real matrices. */
    private static final double NO_TWIST = 1e-12;

    /**
     * Two coordinates with about p/q quanta a cell between them. The first becomes the site.
     *
     * @param field the commutator of their kinetic momenta, which is the flux over 2π
     */
    record Plane(int first, int second, int p, int q, double field) {}

    private final MagneticField field;
    private final int denominator;

    /** Each new translation, as a column of whole weights of the field's own. */
    private final DMatrixRMaj steps;

    private final List<Plane> planes = new ArrayList<>();

    private MagneticTorus(MagneticField field, int denominator) {
        this.field = field;
        this.denominator = denominator;
        // Starting from the coordinates' own translations, not the islands', keeps each site with its junctions.
        steps = field.own().copy();
        List<Integer> open =
                new ArrayList<>(IntStream.range(0, steps.numRows).boxed().toList());
        for (boolean more = true; more; ) {
            more = reduce(open);
        }
    }

    /** The torus of a field, if that is made of simple fractions. */
    public static Optional<MagneticTorus> of(MagneticField field) {
        return field.denominator().stream()
                .mapToObj(q -> new MagneticTorus(field, q))
                .findFirst();
    }

    /** Clears the open translations' fluxes with the pair that has the least. False if they have none. */
    private boolean reduce(List<Integer> open) {
        int first = -1;
        int second = -1;
        for (int j : open) {
            for (int k : open) {
                if (j < k && flux(j, k) != 0 && (first < 0 || Math.abs(flux(j, k)) < Math.abs(flux(first, second)))) {
                    first = j;
                    second = k;
                }
            }
        }
        if (first < 0) {
            return false;
        }
        if (flux(first, second) < 0) {
            subtract(second, 2, second);
        }
        long least = flux(first, second);
        boolean clear = true;
        for (int k : open) {
            if (k != first && k != second) {
                subtract(k, flux(first, k) / least, second);
                subtract(k, flux(k, second) / least, first);
                clear &= flux(first, k) == 0 && flux(k, second) == 0;
            }
        }
        if (clear) {
            open.removeAll(List.of(first, second));
            int common = common(least);
            double quanta = MagneticField.between(field.quanta(), steps).get(first, second);
            int p = (int) Math.min(least / common, Integer.MAX_VALUE);
            planes.add(new Plane(axes()[first], axes()[second], p, denominator / common, quanta / Constants.TWO_PI));
        }
        return true;
    }

    /** The flux between two of the new translations, times the denominator. */
    private long flux(int j, int k) {
        return Math.round(
                denominator * MagneticField.between(field.quanta(), steps).get(j, k));
    }

    private int common(long numerator) {
        return BigInteger.valueOf(numerator)
                .gcd(BigInteger.valueOf(denominator))
                .intValue();
    }

    private void subtract(int column, long times, int other) {
        for (int j = 0; j < steps.numRows; j++) {
            steps.add(j, column, -times * steps.get(j, other));
        }
    }

    int[] axes() {
        return field.axes();
    }

    List<Plane> planes() {
        return planes;
    }

    /** The rows L of the new positions L·x. */
    DMatrixRMaj rows() {
        return Dense.inverse(Dense.product(field.lattice(), steps));
    }

    /**
     * ½ if a step of some cells along a new position is −1 where the field's own translations are 1, and else 0. A
     * step that passes round an odd number of quanta differs by that sign from its parts taken one after another.
     */
    double halfTurn(int coordinate, int cells) {
        double[] step = Dense.scaled(cells, Dense.columns(steps)[Arrays.binarySearch(axes(), coordinate)]);
        long sum = 0;
        for (int k = 0; k < step.length; k++) {
            for (int j = 0; j < k; j++) {
                long flux = Math.round(denominator * field.quanta().get(j, k));
                sum += Math.round(step[j] * step[k]) * (flux / common(flux));
            }
        }
        return Math.floorMod(sum, 2) / 2.0;
    }

    /** Makes each plane's first pair its cyclotron oscillator, and its second pair its guiding centre. */
    void split(CanonicalMap map) {
        for (Plane plane : planes) {
            double length = 1 / Math.sqrt(plane.field);
            double half = Math.sqrt(plane.field) / 2;
            double[][] block = {{length, 0, 0, -length}, {0, length, -length, 0}, {0, half, half, 0}, {half, 0, 0, half}
            };
            map.mix(new int[] {plane.first, plane.second}, new DMatrixRMaj(block));
        }
    }

    /**
     * A frame in which each plane has two sites, with the guiding centres folded into their oscillators' sites.
     *
     * @param origin the frame's centre, in the new positions and their momenta
     * @param given other offset charges for some coordinates
     */
    Frame folded(NormalModes modes, Frame whole, double[] origin, Map<Integer, Double> given) {
        int size = whole.size();
        double[] offsets = Arrays.copyOfRange(origin, size, 2 * size);
        double[] shifts = Dense.product(field.gaugeAboutMinimum(modes), Dense.product(field.lattice(), steps));
        IntStream.range(0, shifts.length).forEach(k -> offsets[axes()[k]] += shifts[k]);
        given.forEach((coordinate, offset) -> offsets[coordinate] = offset);
        SortedMap<Integer, Site> sites = new TreeMap<>();
        IntStream.range(0, size).forEach(j -> sites.put(j, whole.sites().get(j)));
        for (Plane plane : planes) {
            List<Integer> pair = List.of(plane.first, plane.second);
            Set<String> parts = new LinkedHashSet<>();
            pair.forEach(j -> parts.addAll(whole.sites().get(j).references()));
            whole.cosines().stream()
                    .filter(cosine -> IntStream.range(0, 2 * size)
                            .allMatch(axis -> cosine.coefficients()[axis] == 0 || pair.contains(axis % size)))
                    .forEach(cosine -> parts.add(cosine.branch().part()));
            Optional<GuidingCentre> centre = Optional.of(centre(plane, offsets));
            sites.put(
                    plane.first,
                    new Site(Site.Domain.TORUS, 0, String.join("+", parts), List.copyOf(parts), true, false, centre));
            sites.remove(plane.second);
        }
        double[][] columns = Dense.columns(whole.transform());
        List<double[]> kept = IntStream.range(0, 2 * size)
                .filter(axis -> sites.containsKey(axis % size))
                .mapToObj(axis -> columns[axis])
                .toList();
        return Frame.of(
                modes, List.copyOf(sites.values()), whole.centre(), Dense.transposed(Dense.matrix(kept, 2 * size)));
    }

    /** For each coordinate that has an offset charge, the period of the levels in it. */
    public SortedMap<Integer, Double> offsetPeriods() {
        SortedMap<Integer, Double> periods = new TreeMap<>();
        Arrays.stream(axes()).forEach(j -> periods.put(j, 1.0));
        for (Plane plane : planes) {
            periods.put(plane.first, 1.0 / plane.q);
            periods.put(plane.second, 1.0 / plane.q);
        }
        return periods;
    }

    private GuidingCentre centre(Plane plane, double[] offsets) {
        return new GuidingCentre(
                plane.p,
                plane.q,
                1 / Math.sqrt(plane.field),
                twist(plane.first, plane.q, offsets[plane.first]),
                twist(plane.second, plane.q, offsets[plane.second]));
    }

    private double twist(int coordinate, int cells, double offset) {
        double twist = Math.IEEEremainder(cells * offset + halfTurn(coordinate, cells), 1);
        return Math.abs(twist) < NO_TWIST ? 0 : twist;
    }

    /** The relative distance of the field from the fractions that are solved. */
    public double mismatch() {
        return field.mismatch(denominator);
    }

    /** What a user must know to read the levels of the parts on this torus. */
    public Diagnostic note(List<String> parts) {
        String quanta = planes.stream()
                .map(plane -> MagneticField.fraction(plane.p, plane.q))
                .collect(Collectors.joining(" and "));
        int wells = planes.stream().mapToInt(Plane::q).reduce(1, Math::multiplyExact);
        String split = " The field splits each level of a well into " + wells + ". Each of those is " + wells
                + "-fold degenerate under the translations, and is listed once.";
        return Code.MAGNETIC_TORUS.note(
                Wording.names(parts) + " lie on a magnetic torus, whose flux a cell is " + quanta + " in flux quanta."
                        + " Their levels are numbered by energy, and move with the offset charges."
                        + (wells > 1 ? split : ""),
                parts);
    }
}
