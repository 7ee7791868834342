package org.kiquant.internal.solve.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kiquant.internal.solve.figures.AccuracyBudget;
import org.kiquant.internal.solve.figures.Entries;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.figures.Kind;

/**
 * The figures that are read from labelled levels, by the subsystems of the labels. A frequency is one level, and an
 * anharmonicity or a shift is E₁₁ − E₁₀ − E₀₁, with the sum of their errors.
 */
public record LevelFigures(List<Labels.Subsystem> subsystems, Map<Key, Entry> entries) {
    /**
     * Names a figure by the subsystems that its highest state excites, by their places: one for a frequency, where the
     * second is −1, the same twice for an anharmonicity, and two for a shift.
     */
    public record Key(int first, int second) {
        public static Key frequency(int subsystem) {
            return new Key(subsystem, -1);
        }

        public static Key joint(int one, int other) {
            return new Key(Math.min(one, other), Math.max(one, other));
        }

        public int[] excited() {
            return second < 0 ? new int[] {first} : new int[] {first, second};
        }

        // Written out because the JVM links a record's own versions at run time, which slows a short run.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && key.first == first && key.second == second;
        }

        @Override
        public int hashCode() {
            return 65_599 * first + second;
        }
    }

    /** A mode above this, and far above the levels, is of a stray or inside a qubit, and no figure of it is missed. */
    private static final double HIGHEST_LISTED_HZ = 4e10;

    /** Two subsystems that nothing couples have an entry only if their levels were found. */
    public static LevelFigures of(Spectrum spectrum, Labels labels) {
        List<Labels.Subsystem> subsystems = labels.subsystems();
        LevelFigures table = new LevelFigures(subsystems, new LinkedHashMap<>());
        if (subsystems.stream().noneMatch(Labels.Subsystem::nonlinear)) {
            return table;
        }
        StateLevels states = new StateLevels(labels);
        int[] clusters = labels.sites().stream()
                .mapToInt(sites -> spectrum.solution().clusterOf(sites[0]))
                .toArray();
        double highestHz = Math.max(HIGHEST_LISTED_HZ, 2 * spectrum.levelsHz()[spectrum.count() - 1]);
        IntPredicate stray = k -> !subsystems.get(k).nonlinear()
                && spectrum.solution().frame().quantum(labels.sites().get(k)[0]) > highestHz;
        for (int i :
                IntStream.range(0, subsystems.size()).filter(stray.negate()).toArray()) {
            table.entries.put(Key.frequency(i), entry(spectrum, states, Key.frequency(i)));
            for (int j = i; j < subsystems.size(); j++) {
                if (!stray.test(j)
                        && (subsystems.get(i).nonlinear() || subsystems.get(j).nonlinear())) {
                    Entry entry = entry(spectrum, states, Key.joint(i, j));
                    if (entry.estimate().isPresent() || clusters[i] == clusters[j]) {
                        table.entries.put(Key.joint(i, j), entry);
                    }
                }
            }
        }
        return table;
    }

    /** Each level, with an error that may hold more than the spectrum's own. */
    public static List<Estimate> levelsOf(Spectrum spectrum, double[] errorsHz, IntPredicate mixed) {
        double[] levels = spectrum.levelsHz();
        double[] own = spectrum.errorsHz();
        List<Estimate> estimates = new ArrayList<>();
        for (int k = 0; k < levels.length; k++) {
            Estimate.Method method =
                    errorsHz[k] <= spectrum.toleranceHz() ? Estimate.Method.EXACT : Estimate.Method.APPROXIMATE;
            if (spectrum.isCutShort() || own[k] > spectrum.toleranceHz()) {
                method = Estimate.Method.UNCONVERGED;
            }
            estimates.add(new Estimate(levels[k], errorsHz[k], mixed.test(k), method));
        }
        return estimates;
    }

    /** The level of the highest state, less those of its single quanta if it has two. */
    private static Entry entry(Spectrum spectrum, StateLevels states, Key key) {
        List<int[]> terms = key.second < 0
                ? List.<int[]>of(key.excited())
                : List.of(key.excited(), new int[] {key.first}, new int[] {key.second});
        int[] levels = new int[terms.size()];
        double[] weights = new double[levels.length];
        for (int k = 0; k < levels.length; k++) {
            OptionalInt level = states.levelOf(terms.get(k));
            if (level.isEmpty()) {
                // A ground level that is no product shows that the labels fail, however many levels there are.
                boolean labelled = states.weight(0) >= AccuracyBudget.PURE;
                boolean higher = states.found(terms.get(k)) < AccuracyBudget.PURE;
                return Entry.lacking(labelled && higher ? Entry.Reason.TOO_FEW_LEVELS : Entry.Reason.TOO_MIXED);
            }
            levels[k] = level.getAsInt();
            weights[k] = states.weight(levels[k], terms.get(k));
        }
        if (key.second > key.first) {
            // A shift takes only the sum of the two single levels, which their mixing with each other leaves alone.
            weights[1] += states.weight(levels[2], key.first);
            weights[2] += states.weight(levels[1], key.second);
        }
        double[] energies = spectrum.levelsHz();
        double[] errors = spectrum.errorsHz();
        boolean converged = !spectrum.isCutShort()
                && Arrays.stream(levels).allMatch(level -> errors[level] <= spectrum.toleranceHz());
        double singles = key.second < 0 ? 0 : energies[levels[1]] + energies[levels[2]];
        return Entry.ifKnown(new Estimate(
                energies[levels[0]] - singles,
                Arrays.stream(levels).mapToDouble(level -> errors[level]).sum(),
                Arrays.stream(weights).anyMatch(weight -> weight < AccuracyBudget.PURE),
                converged ? Estimate.Method.EXACT : Estimate.Method.UNCONVERGED));
    }

    public Optional<Estimate> figure(Key key) {
        return Optional.ofNullable(entries.get(key)).flatMap(Entry::estimate);
    }

    public Kind kind(Key key) {
        boolean nonlinear =
                Arrays.stream(key.excited()).allMatch(k -> subsystems.get(k).nonlinear());
        if (key.second < 0) {
            return nonlinear ? Kind.F01 : Kind.FREQUENCY;
        }
        return key.first == key.second ? Kind.ANHARMONICITY : nonlinear ? Kind.ZZ : Kind.DISPERSIVE_SHIFT;
    }

    /** The names of a figure's one or two subsystems, a qubit first. */
    public List<String> names(Key key) {
        return Arrays.stream(key.excited())
                .distinct()
                .mapToObj(subsystems::get)
                .sorted(Comparator.comparing(each -> !each.nonlinear()))
                .map(Labels.Subsystem::name)
                .toList();
    }

    /** In the form that all solvers give, beside some levels. */
    public Figures listed(List<Estimate> levels) {
        List<Figures.Qubit> qubits = new ArrayList<>();
        List<Figures.Resonator> resonators = new ArrayList<>();
        int[] places = new int[subsystems.size()];
        for (int k = 0; k < places.length && !entries.isEmpty(); k++) {
            Labels.Subsystem own = subsystems.get(k);
            Entries found = Entries.NONE;
            for (Key key : List.of(Key.frequency(k), Key.joint(k, k))) {
                found = entries.containsKey(key) ? found.with(kind(key), entries.get(key)) : found;
            }
            if (own.nonlinear()) {
                places[k] = qubits.size();
                qubits.add(new Figures.Qubit(own.name(), own.references(), Figures.Undressed.NONE, found));
            } else if (entries.containsKey(Key.frequency(k))) {
                places[k] = resonators.size();
                resonators.add(new Figures.Resonator(own.name(), own.references(), List.of(), 0, found));
            }
        }
        List<Figures.Pair> pairs = new ArrayList<>();
        entries.forEach((key, entry) -> {
            if (key.second > key.first) {
                int qubit = subsystems.get(key.first).nonlinear() ? key.first : key.second;
                int other = key.first + key.second - qubit;
                List<? extends Figures.Owner> others = kind(key) == Kind.ZZ ? qubits : resonators;
                pairs.add(Figures.Pair.of(qubits, places[qubit], others, places[other], Figures.Via.UNKNOWN, entry));
            }
        });
        return new Figures(levels, qubits, resonators, pairs);
    }
}
