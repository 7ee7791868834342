package org.kiquant.internal.solve.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.solve.figures.Entries;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.figures.Kind;

/**
 * Turns the figures of a {@link LumpedCircuit} into those of the circuit that was drawn. The kept modes are no
 * resonators of the user's, an array's junctions name their qubit too, and each error grows by that of the model: a
 * multiple of the figure's change in the doubted circuit, the phase slips, and the pull of the dropped modes.
 */
public final class ArrayFigures {
    /** The doubts are estimates of the next order, and their effects may partly cancel. */
    private static final double MARGIN = 2;

    /** The amplitude of a slip in a short array is known only to about this factor. */
    private static final double SLIP_MARGIN = 2;

    /** A frequency whose model may be off by this fraction, and by a megahertz, is warned of. */
    private static final double DOUBTFUL = 0.01;

    private static final double DOUBTFUL_HZ = 1e6;

    /** What an array adds to the error of any level in its own piece of the circuit, as a fraction and in hertz. */
    private record Floor(LumpedArray array, double fraction, double hertz) {}

    private final LumpedCircuit lumped;
    private final List<Floor> floors = new ArrayList<>();
    private final Map<String, List<Floor>> floorsByPart = new HashMap<>();

    public ArrayFigures(LumpedCircuit lumped) {
        this.lumped = lumped;
        for (LumpedArray array : lumped.arrays()) {
            ArrayModel model = array.model;
            double fraction = 1 - model.doubtedLaw.stiffnessHz() / model.law.stiffnessHz();
            Floor own = new Floor(
                    array,
                    fraction / 2,
                    2 * SLIP_MARGIN * Arrays.stream(array.slipsHz()).sum());
            floors.add(own);
            Stream.concat(Stream.of(array.part(), array.name()), model.surroundings.ownParts().stream())
                    .forEach(part -> add(part, own));
            model.surroundings.nearParts().forEach(part -> add(part, new Floor(array, 0, 0)));
        }
    }

    /**
     * The figures with the model's errors.
     *
     * @param changes a solution of the lumped circuit and one of the doubted circuit, by the same method
     */
    public Figures widened(Figures figures, List<Figures> changes, Findings findings) {
        List<Map<String, Entries>> byName = changes.stream()
                .map(solution -> solution.owners()
                        .collect(Collectors.toMap(
                                Figures.Owner::name, Figures.Owner::entries, (first, second) -> first)))
                .toList();
        Set<String> doubtful = new LinkedHashSet<>();
        Figures wide = figures.map(owner -> owner.entries().map((kind, entry) -> {
            if (entry.estimate().isEmpty() || kind.isOfLoss()) {
                return entry;
            }
            Estimate own = entry.estimate().get();
            List<Optional<Estimate>> both = byName.stream()
                    .map(solution ->
                            solution.getOrDefault(owner.name(), Entries.NONE).get(kind))
                    .toList();
            Estimate widened = widened(own, kind, both, floorsOf(owner));
            if (kind == Kind.F01 && widened.error() - own.error() > Math.max(DOUBTFUL_HZ, DOUBTFUL * own.value())) {
                doubtful.add(owner.name());
            }
            return Entry.ifKnown(widened);
        }));
        List<Estimate> levels = new ArrayList<>();
        for (Estimate level : figures.levels()) {
            int k = levels.size();
            List<Optional<Estimate>> both = changes.stream()
                    .map(solution -> solution.levels().stream().skip(k).findFirst())
                    .toList();
            levels.add(k == 0 ? level : widened(level, Kind.LEVEL, both, floors));
        }
        findings.addAll(lumped.diagnostics());
        for (String qubit : doubtful) {
            findings.add(Code.ARRAY_MODEL.warning(
                    "The model of the arrays leaves the f01 of " + qubit + " uncertain by more than 1%."
                            + " Their junctions are too few or too small for it, or one of their modes lies low.",
                    qubit));
        }
        return named(new Figures(levels, wide.qubits(), wide.resonators(), wide.pairs()));
    }

    /** The figures without the kept modes, and with each array's junctions among the references of its qubit. */
    public Figures named(Figures figures) {
        Map<Integer, List<LumpedArray>> owned = new HashMap<>();
        ownersAmong(figures.qubits().stream().map(Figures.Qubit::references).toList())
                .forEach((array, qubit) ->
                        owned.computeIfAbsent(qubit, key -> new ArrayList<>()).add(array));
        Set<String> fitted = lumped.arrays().stream()
                .map(array -> array.name() + Branch.FITTED)
                .collect(Collectors.toSet());
        List<Figures.Qubit> qubits = new ArrayList<>();
        for (Figures.Qubit qubit : figures.qubits()) {
            Stream<String> junctions =
                    owned.getOrDefault(qubits.size(), List.of()).stream().flatMap(array -> array.parts().stream());
            Figures.Undressed bare = qubit.undressed();
            List<Figures.Sensitivity> drawn = bare.sensitivities().stream()
                    .filter(each -> !fitted.contains(each.junction()))
                    .toList();
            qubits.add(new Figures.Qubit(
                    qubit.name(),
                    Stream.concat(qubit.references().stream(), junctions)
                            .distinct()
                            .toList(),
                    new Figures.Undressed(bare.tunable(), bare.chargeDispersionHz(), drawn),
                    qubit.entries()));
        }
        List<Figures.Resonator> resonators = new ArrayList<>();
        int[] places = new int[figures.resonators().size()];
        for (int k = 0; k < places.length; k++) {
            places[k] = LumpedArray.isMode(figures.resonators().get(k).name()) ? -1 : resonators.size();
            if (places[k] >= 0) {
                resonators.add(figures.resonators().get(k));
            }
        }
        List<Figures.Pair> pairs = figures.pairs().stream()
                .filter(pair -> pair.ofQubits() || places[pair.second()] >= 0)
                .map(pair -> new Figures.Pair(
                        pair.names(),
                        pair.references(),
                        pair.first(),
                        pair.ofQubits() ? pair.second() : places[pair.second()],
                        pair.via(),
                        pair.entries()))
                .toList();
        return new Figures(figures.levels(), qubits, resonators, pairs);
    }

    /**
     * The place of each array's qubit, where it has just one: that which is named after the array, or else the only
     * one on its ends, or else the only one in its piece of the circuit.
     */
    Map<LumpedArray, Integer> ownersAmong(List<List<String>> qubits) {
        Map<String, Integer> byPart = new HashMap<>();
        IntStream.range(0, qubits.size()).forEach(k -> qubits.get(k).forEach(part -> byPart.putIfAbsent(part, k)));
        Map<LumpedArray, Integer> owners = new LinkedHashMap<>();
        for (LumpedArray array : lumped.arrays()) {
            Stream.of(Set.of(array.part()), array.endParts(), array.model.surroundings.ownParts())
                    .map(parts -> parts.stream()
                            .filter(byPart::containsKey)
                            .map(byPart::get)
                            .distinct()
                            .toList())
                    .filter(found -> found.size() == 1)
                    .findFirst()
                    .ifPresent(found -> owners.put(array, found.get(0)));
        }
        return owners;
    }

    private void add(String part, Floor floor) {
        floorsByPart.computeIfAbsent(part, key -> new ArrayList<>()).add(floor);
    }

    private List<Floor> floorsOf(Figures.Owner owner) {
        Map<LumpedArray, Floor> found = new LinkedHashMap<>();
        for (String part : owner.references()) {
            floorsByPart
                    .getOrDefault(part, List.of())
                    .forEach(floor -> found.merge(
                            floor.array, floor, (one, other) -> one.fraction > other.fraction ? one : other));
        }
        return List.copyOf(found.values());
    }

    /** Where either solution lacks the figure, its error is not known, and it counts as unconverged. */
    private static Estimate widened(Estimate own, Kind kind, List<Optional<Estimate>> both, List<Floor> floors) {
        boolean known = both.stream().allMatch(Optional::isPresent);
        double added = known
                ? MARGIN
                        * Math.abs(both.get(0).orElseThrow().value()
                                - both.get(1).orElseThrow().value())
                : 0;
        double size = Math.abs(own.value());
        for (Floor floor : floors) {
            // A slip moves each qubit's levels by itself, and so cancels in a shift.
            boolean shift = kind == Kind.ZZ || kind == Kind.DISPERSIVE_SHIFT;
            added += floor.fraction * size + pull(floor.array.model, size);
            added += shift
                    ? size * floor.hertz / floor.array.inductiveHz()
                    : (kind == Kind.ANHARMONICITY ? 2 : 1) * floor.hertz;
        }
        double error = own.error() + added;
        boolean within = own.method() == Estimate.Method.DRESSED && error <= kind.aim(size);
        Estimate.Method method = !known || !own.settled()
                ? Estimate.Method.UNCONVERGED
                : within ? own.method() : Estimate.Method.APPROXIMATE;
        return new Estimate(own.value(), error, own.mixed(), method);
    }

    /** How far the dropped modes would move an oscillator of this frequency, beyond what the doubted circuit has. */
    private static double pull(ArrayModel model, double hertz) {
        double sum = 0;
        for (ArrayModel.Coupled mode : model.dropped) {
            double resonance = 1 / Math.abs(1 - Math.pow(hertz / mode.hertz(), 2));
            sum += mode.outside() * resonance + mode.loading() * Math.max(0, resonance - 2);
        }
        return hertz * sum;
    }
}
