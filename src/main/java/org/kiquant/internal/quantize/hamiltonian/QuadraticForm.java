package org.kiquant.internal.quantize.hamiltonian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.internal.math.exact.ExactMatrix;
import org.kiquant.internal.math.exact.ExactVector;
import org.kiquant.internal.math.numeric.Cholesky;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.TriangularRoot;
import org.kiquant.internal.math.numeric.UnionFind;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Storage;

/**
 * H's quadratic form: the energy ½sᵀM⁻¹s of the linear branches, minimised over the relaxed directions. It gives the
 * form's root, and each state s as a function of z.
 *
 * <p>Branches that share a relaxed direction or a storage are a group. Where a group of b branches has few such
 * directions, r, they are eliminated by a QR factorisation, in b·r² steps. Capacitors in parallel, inductors in series
 * and a dense extraction have many, but few {@link Directions#strains strains} Ts. There Lagrange's multipliers are the
 * unknowns: the least energy is ½(Ts)ᵀ(TMTᵀ)⁻¹(Ts), at s = MTᵀ(TMTᵀ)⁻¹Ts, which takes b·t² steps for t = b − r.
 */
final class QuadraticForm {
    /** The storages and the strains of a group. */
    private record Group(List<Storage> storages, List<ExactVector> strains) {}

    private final Directions directions;
    private final ExactMatrix carried;
    private final double[] units;
    private final double[] offsets;
    private final int[] placeByBranch;

    /** The rows of the root that the groups with few strains give, and their states, by z and the constant. */
    private final List<double[]> strainRows = new ArrayList<>();

    private final Map<Integer, double[]> solvedStates = new HashMap<>();
    private final DMatrixRMaj root;
    private final StoredEnergy stored;

    /**
     * The places are those of {@link Directions#linear}.
     *
     * @param carried how far each axis of z moves the state at each place
     * @param units the webers or coulombs in one unit of each axis
     * @param offsets the state at each place where z = 0, with its bias
     */
    QuadraticForm(Circuit circuit, Directions directions, ExactMatrix carried, double[] units, double[] offsets) {
        this.directions = directions;
        this.carried = carried;
        this.units = units;
        this.offsets = offsets;
        placeByBranch = new int[circuit.branches().size()];
        for (int place = 0; place < offsets.length; place++) {
            placeByBranch[directions.linear().get(place).index()] = place;
        }
        for (Group group : groups(circuit.storages())) {
            int branches = 0;
            for (Storage storage : group.storages) {
                branches += storage.branches().size();
            }
            if (2 * group.strains.size() < branches) {
                solveForMultipliers(group);
            }
        }

        // Columns: the other groups' directions, z, and the constant. The last rows are the Schur complement's root.
        int[] columns = columnsOfDirections();
        int eliminated =
                (int) Arrays.stream(columns).filter(column -> column >= 0).count();
        TriangularRoot triangle = new TriangularRoot(eliminated + units.length + 1);
        for (Storage storage : circuit.storages()) {
            if (!solvedStates.containsKey(placeOf(storage.branches().get(0)))) {
                addRows(triangle, storage, columns, eliminated);
            }
        }
        for (double[] row : strainRows) {
            triangle.add(after(eliminated, row));
        }
        root = triangle.block(eliminated, eliminated + units.length, eliminated, eliminated + units.length + 1);
        stored = storedEnergy(circuit, columns, Dense.rows(triangle.minimiser(eliminated)));
    }

    /** B, with β as a further column. */
    DMatrixRMaj root() {
        return root;
    }

    StoredEnergy stored() {
        return stored;
    }

    private Collection<Group> groups(List<Storage> storages) {
        UnionFind sets = new UnionFind(offsets.length + directions.moves().width());
        for (Storage storage : storages) {
            for (Branch branch : storage.branches()) {
                sets.join(placeOf(branch), placeOf(storage.branches().get(0)));
                ExactVector moves = directions.moves().row(placeOf(branch));
                for (int term = 0; term < moves.terms(); term++) {
                    sets.join(placeOf(branch), offsets.length + moves.index(term));
                }
            }
        }
        Map<Integer, Group> groups = new LinkedHashMap<>();
        for (Storage storage : storages) {
            int set = sets.root(placeOf(storage.branches().get(0)));
            groups.computeIfAbsent(set, key -> new Group(new ArrayList<>(), new ArrayList<>()))
                    .storages
                    .add(storage);
        }
        for (ExactVector strain : directions.strains().rows()) {
            Objects.requireNonNull(groups.get(sets.root(strain.index(0))))
                    .strains
                    .add(strain);
        }
        return groups.values();
    }

    /** With M = LLᵀ, and R the triangular root of LᵀTᵀ, the energy is ½|R⁻ᵀTs|². */
    private void solveForMultipliers(Group group) {
        int count = group.strains.size();
        ExactMatrix shares = new ExactMatrix(group.strains, offsets.length).transpose();
        TriangularRoot triangle = new TriangularRoot(count);
        for (Storage storage : group.storages) {
            DMatrixRMaj factor =
                    Dense.transposed(Cholesky.of(storage.matrix()).orElseThrow().lower());
            for (double[] row : Dense.rows(
                    Dense.product(factor, shares.select(placesOf(storage)).toDoubles()))) {
                triangle.add(row);
            }
        }
        DMatrixRMaj upper = triangle.block(0, count, 0, count);
        double[][] rows = new double[count][];
        for (int i = 0; i < count; i++) {
            ExactVector strain = group.strains.get(i);
            rows[i] = scaled(carried.combine(strain), units, units.length + 1);
            for (int term = 0; term < strain.terms(); term++) {
                rows[i][units.length] += strain.value(term).doubleValue() * offsets[strain.index(term)];
            }
            for (int k = 0; k < i; k++) {
                Dense.addMultiple(rows[i], -upper.get(k, i), rows[k]);
            }
            rows[i] = Dense.scaled(1 / upper.get(i, i), rows[i]);
            strainRows.add(Dense.scaled(1 / Math.sqrt(Constants.PLANCK), rows[i]));
        }
        // The rows become the multipliers, which are voltages across capacitors and currents through inductors.
        for (int i = count - 1; i >= 0; i--) {
            for (int k = i + 1; k < count; k++) {
                Dense.addMultiple(rows[i], -upper.get(i, k), rows[k]);
            }
            rows[i] = Dense.scaled(1 / upper.get(i, i), rows[i]);
        }
        for (Storage storage : group.storages) {
            List<Integer> places = placesOf(storage);
            List<double[]> forces = new ArrayList<>();
            for (int place : places) {
                forces.add(new double[units.length + 1]);
                addCombination(forces.get(forces.size() - 1), shares.row(place), Arrays.asList(rows));
            }
            double[][] states = Dense.rows(Dense.product(storage.matrix(), Dense.matrix(forces, units.length + 1)));
            for (int k = 0; k < states.length; k++) {
                solvedStates.put(places.get(k), states[k]);
            }
        }
    }

    /** For each relaxed direction its column in the QR factorisation, or −1 if its group is solved. */
    private int[] columnsOfDirections() {
        int[] columns = new int[directions.moves().width()];
        for (int place : solvedStates.keySet()) {
            ExactVector moves = directions.moves().row(place);
            for (int term = 0; term < moves.terms(); term++) {
                columns[moves.index(term)] = -1;
            }
        }
        int count = 0;
        for (int k = 0; k < columns.length; k++) {
            columns[k] = columns[k] < 0 ? -1 : count++;
        }
        return columns;
    }

    private void addRows(TriangularRoot triangle, Storage storage, int[] columns, int eliminated) {
        List<double[]> states = new ArrayList<>();
        for (int place : placesOf(storage)) {
            double[] state = after(eliminated, scaled(carried.row(place), units, units.length + 1));
            state[state.length - 1] = offsets[place];
            ExactVector moves = directions.moves().row(place);
            for (int term = 0; term < moves.terms(); term++) {
                state[columns[moves.index(term)]] = moves.value(term).doubleValue();
            }
            states.add(state);
        }
        DMatrixRMaj weight = StoredEnergy.weight(storage);
        for (double[] row : Dense.rows(Dense.product(weight, Dense.matrix(states, eliminated + units.length + 1)))) {
            triangle.add(row);
        }
    }

    private StoredEnergy storedEnergy(Circuit circuit, int[] columns, double[][] steps) {
        List<double[]> byDirection = new ArrayList<>();
        for (int column : columns) {
            byDirection.add(column < 0 ? new double[0] : steps[column]);
        }
        Map<Integer, StoredEnergy.State> states = new HashMap<>();
        for (Storage storage : circuit.storages()) {
            for (Branch branch : storage.branches()) {
                int place = placeOf(branch);
                ExactVector moves = directions.moves().row(place);
                double[] form = moves.isZero() ? null : solvedStates.get(place);
                if (form == null) {
                    form = scaled(carried.row(place), units, units.length + 1);
                    form[units.length] = offsets[place];
                    addCombination(form, moves, byDirection);
                }
                states.put(branch.index(), new StoredEnergy.State(storage, form, !moves.isZero()));
            }
        }
        return new StoredEnergy(circuit.storages(), states);
    }

    private static double[] after(int zeros, double[] row) {
        double[] longer = new double[zeros + row.length];
        System.arraycopy(row, 0, longer, zeros, row.length);
        return longer;
    }

    private List<Integer> placesOf(Storage storage) {
        List<Integer> places = new ArrayList<>();
        for (Branch branch : storage.branches()) {
            places.add(placeOf(branch));
        }
        return places;
    }

    private int placeOf(Branch branch) {
        return placeByBranch[branch.index()];
    }

    /** An exact form as doubles, with each entry times its column's unit. */
    static double[] scaled(ExactVector form, double[] units, int length) {
        double[] dense = form.toDoubles(length);
        for (int term = 0; term < form.terms(); term++) {
            dense[form.index(term)] *= units[form.index(term)];
        }
        return dense;
    }

    private static void addCombination(double[] sum, ExactVector weights, List<double[]> rows) {
        for (int term = 0; term < weights.terms(); term++) {
            Dense.addMultiple(sum, weights.value(term).doubleValue(), rows.get(weights.index(term)));
        }
    }
}
