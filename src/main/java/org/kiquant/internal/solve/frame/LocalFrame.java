package org.kiquant.internal.solve.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.UnionFind;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.quantize.hamiltonian.Coordinate;
import org.kiquant.internal.quantize.hamiltonian.Cosine;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;
import org.kiquant.internal.solve.modes.NormalModes;

/**
 * The frame that keeps each cosine on as few sites as it can, so that the sites' own levels make a good basis. The
 * recipe is our own, and each of its steps is a {@link CanonicalMap}.
 *
 * <ol>
 *   <li>The periodic positions get the true lattice, and the origin moves to where the quadratic form is least.
 *       On a {@link MagneticTorus}, each two in a field become one site.
 *   <li>The passive pairs, on which no cosine depends, are measured from where they rest for the given active
 *       positions. That leaves each active site its true wells.
 *   <li>The passive pairs become normal modes.
 *   <li>Strong couplings are taken out of the quadratic form, and into the cosines.
 * </ol>
 *
 * <p>The last step is for safety as well as speed. A strongly coupled form has a soft direction that no site sees
 * alone, and the wells or charge states along it would rank far too high among the sites' product states to be found.
 */
public final class LocalFrame {
    /** A coupling is strong if it changes a site's inverse mass by more than this fraction. */
    private static final double STRONG = 0.15;

    /** Above this it is moved even to a slow mode, where that costs speed. */
    private static final double OVERWHELMING = 0.4;

    /** Gauss's bound is ½. The margin keeps rounding from undoing and redoing a step between equal islands. */
    private static final double REDUCIBLE = 0.6;

    /** A smaller offset is rounding, and would cost the charge basis its real matrices. */
    private static final double NO_OFFSET = 1e-13;

    private final NormalModes modes;
    private final Set<Integer> hybridised = new HashSet<>();
    private final Set<Integer> oblique = new HashSet<>();
    private final Hamiltonian hamiltonian;
    private final int size;
    private final Site.Domain[] domains;
    private final boolean[] active;
    private final CanonicalMap map;
    private final DMatrixRMaj toLattice;
    private final Optional<MagneticTorus> torus;

    /** Finds the lattice, which tells the cells. The rest waits until the frame is built. */
    public LocalFrame(NormalModes modes) {
        this(modes, Optional.empty());
    }

    /** The same with the magnetic coordinates on their torus, if one is given, and not in cells. */
    public LocalFrame(NormalModes modes, Optional<MagneticTorus> torus) {
        this.torus = torus;
        this.modes = modes;
        hamiltonian = modes.hamiltonian();
        size = hamiltonian.size();
        map = new CanonicalMap(hamiltonian);
        domains = new Site.Domain[size];
        active = new boolean[size];
        List<Cosine> leading = Cosine.leading(hamiltonian.cosines());
        for (int j = 0; j < size; j++) {
            Coordinate coordinate = hamiltonian.coordinates().get(j);
            domains[j] = coordinate.magnetic()
                    ? Site.Domain.CELL
                    : coordinate.period() > 0 ? Site.Domain.CIRCLE : Site.Domain.LINE;
            int x = j;
            active[j] = leading.stream()
                    .anyMatch(cosine -> cosine.coefficients()[x] != 0 || cosine.coefficients()[size + x] != 0);
        }
        toLattice = torus.isPresent() ? adoptTorus(torus.get()) : adoptLattice();
    }

    /** The coordinates of the Hamiltonian that are solved in one cell. */
    public int[] cells() {
        return sites(j -> domains[j] == Site.Domain.CELL);
    }

    /** Builds the frame, once, with other offset charges, or fluxes, on some periodic coordinates. */
    public Frame build(Map<Integer, Double> givenOffsets) {
        double[] centre = centre();
        double[] offsets = Dense.product(centre, Dense.transposed(toLattice));
        double[] origin = offsets.clone();
        givenOffsets.forEach((coordinate, offset) -> offsets[size + coordinate] = offset);
        for (int j : torus.isPresent() ? sites(j -> domains[j] == Site.Domain.CIRCLE) : new int[0]) {
            offsets[size + j] += torus.get().halfTurn(j, 1);
        }

        int[] passive = sites(j -> !active[j]);
        if (passive.length > 0) {
            map.shear(
                    bothAxes(passive),
                    sites(j -> active[j] && (domains[j] == Site.Domain.LINE || domains[j] == Site.Domain.CELL)));
            map.diagonalise(bothAxes(passive));
            absorbFastModes(passive);
            absorbManyModes(passive);
        }
        hybridiseLines();
        separateCirclesFromLines();
        findCentresOfMass();
        reduceLattice(offsets);

        List<Site> sites = new ArrayList<>();
        for (int j = 0; j < size; j++) {
            double offset = domains[j] == Site.Domain.CIRCLE ? Math.IEEEremainder(offsets[size + j], 1) : 0;
            offset = Math.abs(offset) < NO_OFFSET ? 0 : offset;
            List<String> parts = active[j] && !hybridised.contains(j)
                    ? hamiltonian.coordinates().get(j).references()
                    : List.of(leadingBranch(hamiltonian, map.matrix(), j).label());
            sites.add(new Site(domains[j], offset, String.join("-", parts), parts, active[j], oblique.contains(j)));
        }
        Frame frame = Frame.of(modes, sites, centre, map.matrix());
        return torus.isPresent() ? torus.get().folded(modes, frame, origin, givenOffsets) : frame;
    }

    private DMatrixRMaj adoptTorus(MagneticTorus magnetic) {
        Arrays.stream(magnetic.axes()).forEach(j -> domains[j] = Site.Domain.CIRCLE);
        for (MagneticTorus.Plane plane : magnetic.planes()) {
            domains[plane.first()] = Site.Domain.TORUS;
            domains[plane.second()] = Site.Domain.TORUS;
        }
        DMatrixRMaj change = map.combine(magnetic.axes(), magnetic.rows());
        magnetic.split(map);
        return change;
    }

    /** Changes to the lattice's coordinates, and returns the map from z to them. */
    private DMatrixRMaj adoptLattice() {
        int[] periodic = sites(j -> domains[j] != Site.Domain.LINE);
        Optional<DMatrixRMaj> basis = Translations.basis(hamiltonian.cosines(), periodic);
        boolean unit = basis.isPresent() && (periodic.length == 0 || MatrixFeatures_DDRM.isIdentity(basis.get(), 0));
        if (!unit && basis.isPresent() && cells().length == 0) {
            return map.combine(periodic, basis.get());
        }
        for (int j : unit ? new int[0] : periodic) {
            Optional<DMatrixRMaj> own = Translations.basis(hamiltonian.cosines(), new int[] {j});
            if (own.isEmpty() || own.get().get(0) != 1) {
                domains[j] = Site.Domain.CELL;
            }
        }
        return CommonOps_DDRM.identity(2 * size);
    }

    /** Cells and tori are centred on the deepest well, and a circle on its own cosine's trough, to show its parity. */
    private double[] centre() {
        double[] point = new double[2 * size];
        IntPredicate atWell = j -> domains[j] == Site.Domain.CELL
                || hamiltonian.coordinates().get(j).magnetic();
        for (int j : sites(atWell)) {
            point[j] = modes.minimum().point()[j];
        }
        for (Cosine cosine : Cosine.merged(hamiltonian.cosines())) {
            int[] axes = IntStream.range(0, 2 * size)
                    .filter(k -> cosine.coefficients()[k] != 0)
                    .toArray();
            boolean ownPosition = axes.length == 1 && axes[0] < size;
            if (ownPosition
                    && domains[axes[0]] == Site.Domain.CIRCLE
                    && !atWell.test(axes[0])
                    && cosine.harmonic() == 1) {
                point[axes[0]] = -cosine.phase() / cosine.coefficients()[axes[0]];
            }
        }
        return hamiltonian.relaxed(point, axis -> axis < size && domains[axis] != Site.Domain.LINE);
    }

    /** A stray inductance in series with a junction makes such a mode: it follows the junction's charge at once. */
    private void absorbFastModes(int[] passive) {
        for (int mode : passive) {
            DMatrixRMaj form = map.quadratic();
            double squaredFrequency = form.get(mode, mode) * form.get(size + mode, size + mode);
            int[] momenta = IntStream.range(size, 2 * size)
                    .filter(p -> active[p - size]
                            && (domains[p - size] == Site.Domain.LINE || domains[p - size] == Site.Domain.CIRCLE))
                    .filter(p -> {
                        double loading = loading(form, p, mode) + loading(form, p, size + mode);
                        return loading > OVERWHELMING
                                || (loading > STRONG && squaredFrequency > form.get(p, p) * map.stiffness(p - size));
                    })
                    .toArray();
            map.shear(new int[] {mode, size + mode}, momenta);
        }
    }

    /**
     * A junction that is wired to a line drags all of its modes along. None loads it much, but together they are most
     * of its mass, so they are measured from their rest together.
     */
    private void absorbManyModes(int[] passive) {
        for (int site : sites(j -> active[j] && (domains[j] == Site.Domain.LINE || domains[j] == Site.Domain.CIRCLE))) {
            DMatrixRMaj form = map.quadratic();
            if (Arrays.stream(bothAxes(passive))
                            .mapToDouble(axis -> loading(form, size + site, axis))
                            .sum()
                    > OVERWHELMING) {
                map.shear(bothAxes(passive), new int[] {size + site});
                map.diagonalise(bothAxes(passive));
            }
        }
    }

    /** Extended active sites that are strongly coupled, as by a small shared inductor, become their normal modes. */
    private void hybridiseLines() {
        int[] axes = bothAxes(sites(j -> active[j] && domains[j] == Site.Domain.LINE));
        DMatrixRMaj form = map.quadratic();
        UnionFind groups = new UnionFind(size);
        for (int axis : axes) {
            // Positions count together, since many moderate springs make a soft direction too.
            int[] others = Arrays.stream(axes)
                    .filter(other -> other % size != axis % size)
                    .toArray();
            double total = Arrays.stream(others)
                    .mapToDouble(other -> loading(form, axis, other))
                    .sum();
            if (total > (axis < size ? STRONG : OVERWHELMING)) {
                Arrays.stream(others)
                        .filter(other -> loading(form, axis, other) > STRONG / others.length)
                        .forEach(other -> groups.join(axis % size, other % size));
            }
        }
        for (int[] group : groups.members()) {
            if (group.length > 1) {
                map.diagonalise(bothAxes(group));
                Arrays.stream(group).forEach(hybridised::add);
                Arrays.stream(group).forEach(oblique::add);
            }
        }
    }

    /** Gauss's reduction: the charges are counted in the whole combinations that cost least, such as n₁ − n₂. */
    private void reduceLattice(double[] offsets) {
        int[] circles = sites(j -> domains[j] == Site.Domain.CIRCLE);
        for (boolean changed = true; changed; ) {
            changed = false;
            DMatrixRMaj form = map.quadratic();
            for (int k = 0; k < circles.length * circles.length && !changed; k++) {
                int target = size + circles[k / circles.length];
                int source = size + circles[k % circles.length];
                double ratio = form.get(target, source) / form.get(target, target);
                if (target != source && Math.abs(ratio) > REDUCIBLE) {
                    map.shear(new int[] {target}, new int[] {source}, CommonOps_DDRM.diag(-Math.rint(ratio)));
                    offsets[target] += Math.rint(ratio) * offsets[source];
                    changed = true;
                }
            }
        }
    }

    /** Where a periodic and an extended position share their mass, as in the 0-π qubit, takes their centre of mass. */
    private void separateCirclesFromLines() {
        for (int line : sites(j -> active[j] && domains[j] == Site.Domain.LINE)) {
            DMatrixRMaj form = map.quadratic();
            int[] momenta = IntStream.range(size, 2 * size)
                    .filter(p -> domains[p - size] == Site.Domain.CIRCLE && loading(form, p, size + line) > STRONG)
                    .toArray();
            map.shear(new int[] {size + line}, momenta);
            for (int momentum : momenta) {
                oblique.addAll(List.of(line, momentum - size));
            }
        }
    }

    /**
     * A centre of mass that is taken from some lines may lean on a further mode, as a cos 2φ qubit's does on the
     * division of the flux between its arms. It is then taken from all of them together, and they become their normal
     * modes.
     */
    private void findCentresOfMass() {
        DMatrixRMaj form = map.quadratic();
        int[] momenta = IntStream.range(size, 2 * size)
                .filter(p -> domains[p - size] == Site.Domain.CIRCLE && oblique.contains(p - size))
                .toArray();
        IntPredicate leansOn = j -> domains[j] == Site.Domain.LINE
                && Arrays.stream(momenta).anyMatch(p -> loading(form, p, j) + loading(form, p, size + j) > STRONG);
        if (sites(leansOn).length > 0) {
            int[] lines = sites(leansOn.or(j -> domains[j] == Site.Domain.LINE && oblique.contains(j)));
            map.shear(bothAxes(lines), momenta);

            map.diagonalise(bothAxes(lines));
            for (int line : lines) {
                active[line] = true;
                hybridised.add(line);
                oblique.add(line);
            }
        }
    }

    /** The fraction of one axis's stiffness that relaxing another takes away. */
    private static double loading(DMatrixRMaj form, int axis, int other) {
        return Math.pow(form.get(axis, other), 2) / (form.get(axis, axis) * form.get(other, other));
    }

    /** The part that holds most of a passive mode's energy; an inductor, unless a capacitor holds far more. */
    static Branch leadingBranch(Hamiltonian hamiltonian, DMatrixRMaj transform, int site) {
        int size = hamiltonian.size();
        DMatrixRMaj axes = CommonOps_DDRM.extract(
                transform, IntStream.range(0, 2 * size).toArray(), 2 * size, new int[] {site, size + site}, 2, null);
        return hamiltonian.stored().terms(axes).entrySet().stream()
                .max(Comparator.comparingDouble(term -> (term.getValue()[0] + term.getValue()[1])
                        * (term.getKey().isLinear(Variable.FLUX) ? 2 : 1)))
                .orElseThrow()
                .getKey();
    }

    private int[] sites(IntPredicate condition) {
        return IntStream.range(0, size).filter(condition).toArray();
    }

    private int[] bothAxes(int[] sites) {
        return IntStream.concat(Arrays.stream(sites), Arrays.stream(sites).map(j -> size + j))
                .toArray();
    }
}
