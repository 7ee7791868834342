package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kiquant.Diagnostic;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.solve.arrays.LumpedArray;
import org.kiquant.internal.solve.chip.ResistorEffects.Effect;
import org.kiquant.internal.solve.figures.Entries;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.figures.Kind;
import org.kiquant.internal.solve.modes.LineRange;

/**
 * Finds every figure of a chip, on all cores: its {@link Chip cells}, their {@link DressedEnergies}, and the {@link
 * ResistorEffects} on those. No figure depends on another, or on the order of the work.
 */
public final class ChipFigures {
    private static final Entries UNSOLVED =
            Entries.of(Kind.F01, Optional.empty()).with(Kind.ANHARMONICITY, Optional.empty());

    private record Pairing(ChipMode first, ChipMode second, Figures.Via via) {
        Figures.Pair with(List<Figures.Qubit> qubits, Optional<Estimate> zz) {
            return Figures.Pair.of(qubits, first.number, qubits, second.number, via, Entry.of(zz));
        }
    }

    /** A resonator, with its dispersive shift by each of its qubits if those were asked for. */
    private record Readout(Figures.Resonator resonator, List<Optional<Estimate>> shifts) {}

    private record Outcome<T>(T figures, List<Diagnostic> warnings, List<ChipMode> late) {}

    private final Chip chip;
    private final DressedEnergies dressed;
    private final CouplingGraph graph;
    private final ResistorEffects resistors;
    private final ChipOptions options;
    private final List<Diagnostic> diagnostics;
    private final List<ChipMode> qubits = new ArrayList<>();
    private final List<ChipMode> resonators = new ArrayList<>();
    private final List<List<ChipMode>> qubitsByCell = new ArrayList<>();
    private final List<Pairing> pairs = new ArrayList<>();

    /** The resonators of each line, by rising frequency. */
    private final Map<Integer, List<ChipMode>> byLine;

    private final AtomicInteger done = new AtomicInteger();

    /** The parts whose cells have no levels, and those whose figures met the deadline. */
    private final Set<String> unsolved = new HashSet<>();

    private final Set<String> late = new LinkedHashSet<>();

    private ChipFigures(Circuit circuit, ChipOptions options, List<Diagnostic> diagnostics) {
        this.options = options;
        this.diagnostics = diagnostics;
        Deadline deadline = options.deadline();
        chip = Chip.of(HighModes.foldedInto(circuit, deadline, diagnostics), options);
        dressed = DressedEnergies.of(chip, options.patchesOnly());
        chip.levels().forEach(cell -> diagnostics.addAll(cell.diagnostics()));
        diagnostics.stream().filter(Code.NO_SPECTRUM::marks).forEach(each -> unsolved.addAll(each.references()));
        diagnostics.addAll(deadline.await(() -> FigureWarnings.ofCells(chip)));
        graph = new CouplingGraph(chip);
        for (int cell = 0; cell < chip.cells().size(); cell++) {
            addModes(cell);
        }
        qubits.forEach(this::addPairs);
        resistors = new ResistorEffects(circuit, chip, qubits, this::neighboursOf);
        byLine = resonators.stream()
                .sorted(Comparator.comparingDouble(ChipMode::bareHz))
                .collect(Collectors.groupingBy(ChipMode::line));
    }

    /** It refuses a circuit that is singular, with every part at fault. */
    public static Figures of(Circuit circuit, ChipOptions options, Findings findings) {
        List<Diagnostic> diagnostics = new ArrayList<>(LineRange.describe(circuit));
        Figures figures = options.deadline()
                .attempt(() -> new ChipFigures(circuit, options, diagnostics))
                .map(solver -> solver.figures(circuit))
                .orElseGet(() -> unsolved(circuit, diagnostics));
        findings.addAll(diagnostics);
        return figures;
    }

    /** Before the cells are solved, nothing is known of the qubits but their junctions. */
    private static Figures unsolved(Circuit circuit, List<Diagnostic> diagnostics) {
        List<String> parts = Circuit.partsOf(circuit.tunnels());
        diagnostics.add(Deadline.missed("any figures", parts.isEmpty() ? Circuit.partsOf(circuit.branches()) : parts));
        List<Figures.Qubit> qubits = parts.stream()
                .map(part -> new Figures.Qubit(part, List.of(part), Figures.Undressed.NONE, UNSOLVED))
                .toList();
        return new Figures(List.of(), qubits, List.of(), List.of());
    }

    private void addModes(int cell) {
        CellLevels levels = chip.levels().get(cell);
        qubitsByCell.add(new ArrayList<>());
        for (int place = 0; place < levels.bareModes().size(); place++) {
            if (levels.bareModes().get(place).nonlinear()) {
                ChipMode qubit = new ChipMode(chip, cell, place, qubits.size());
                qubitsByCell.get(cell).add(qubit);
                qubits.add(qubit);
            } else if (levels.isNonlinear() || !graph.qubitCellsBeside(cell).isEmpty()) {
                ChipMode mode = new ChipMode(chip, cell, place, resonators.size());
                // A mode above the range of a line's model only stands in for its high modes, and an array's is not
                // drawn.
                if (mode.hasLevels()
                        && !LumpedArray.isMode(levels.bareModes().get(place).name())
                        && mode.bareHz() <= chip.cells().get(cell).circuit().rangeHz()) {
                    resonators.add(mode);
                }
            }
        }
    }

    private void addPairs(ChipMode first) {
        Map<Integer, Figures.Via> partners = new TreeMap<>(graph.partnersOf(first.cell));
        partners.put(first.cell, Figures.Via.DIRECT);
        partners.forEach((cell, via) -> {
            for (ChipMode second : qubitsByCell.get(cell)) {
                if (second.number > first.number) {
                    pairs.add(new Pairing(first, second, via));
                }
            }
        });
    }

    private Figures figures(Circuit circuit) {
        List<Figures.Qubit> found = each(qubits, this::qubit, qubit -> qubit.asQubit(UNSOLVED), List::of);
        diagnostics.addAll(FigureWarnings.ofCircuit(circuit, found));
        Function<ChipMode, Readout> undressed = mode -> readout(mode, mode.undressed(), qubit -> Optional.empty());
        List<Readout> readouts = each(resonators, this::resonator, undressed, List::of);
        List<Figures.Pair> coupled = each(
                pairs,
                (pairing, own) -> pair(pairing, found, own),
                pairing -> pairing.with(found, Optional.empty()),
                pairing -> List.of(pairing.first, pairing.second));
        if (!late.isEmpty()) {
            diagnostics.add(Deadline.missed("all figures", late));
        }
        List<Figures.Resonator> modes =
                readouts.stream().map(Readout::resonator).toList();
        for (int k = 0; k < modes.size(); k++) {
            List<Optional<Estimate>> shifts = readouts.get(k).shifts;
            for (int j = 0; j < shifts.size(); j++) {
                int qubit = modes.get(k).qubits().get(j);
                coupled.add(Figures.Pair.of(found, qubit, modes, k, Figures.Via.DIRECT, Entry.of(shifts.get(j))));
            }
        }
        return new Figures(List.of(), found, modes, coupled);
    }

    /**
     * Does the work for each item, and gathers its warnings. One of another share, or that is late, gets a stand-in.
     */
    private <S, T> List<T> each(
            List<S> items,
            BiFunction<S, FigureWarnings, T> work,
            Function<S, T> standIn,
            Function<S, List<ChipMode>> modes) {
        int total = Math.max(
                1,
                (qubits.size() + resonators.size() + pairs.size())
                        / options.share().count());
        Function<S, Outcome<T>> inTime = item -> {
            FigureWarnings own = new FigureWarnings(unsolved);
            T result = work.apply(item, own);
            options.progress().accept(Math.min(done.incrementAndGet(), total), total);
            return new Outcome<>(result, own.found, List.of());
        };
        Function<S, Outcome<T>> wanted = item -> chip.deadline()
                .attempt(() -> inTime.apply(item))
                .orElseGet(() -> new Outcome<>(standIn.apply(item), List.of(), modes.apply(item)));
        // Only the wanted ones are dealt to the cores, or one core would get them all.
        Iterator<Outcome<T>> solved =
                options.share().of(items).parallelStream().map(wanted).toList().iterator();
        List<Outcome<T>> outcomes = new ArrayList<>();
        for (S item : items) {
            outcomes.add(
                    options.share().has(outcomes.size(), items.size())
                            ? solved.next()
                            : new Outcome<>(standIn.apply(item), List.of(), List.of()));
        }
        for (Outcome<T> outcome : outcomes) {
            diagnostics.addAll(outcome.warnings);
            late.addAll(ChipMode.partsOf(outcome.late));
        }
        return outcomes.stream().map(Outcome::figures).collect(Collectors.toCollection(ArrayList::new));
    }

    private Figures.Qubit qubit(ChipMode qubit, FigureWarnings own) {
        List<Optional<Estimate>> lossless = dressed.ofQubit(qubit);
        Optional<Estimate> f01 =
                own.judged(Kind.F01, lossless.get(0).map(found -> resistors.onF01(qubit, found)), qubit);
        // What is wrong with f01 is wrong with the anharmonicity too, and is said once.
        boolean said = !own.found.isEmpty() && (f01.isEmpty() || lossless.get(1).isPresent());
        Optional<Effect> effect = lossless.get(1)
                .map(found -> resistors.onAnharmonicity(qubit, f01.orElseThrow().value(), found));
        Optional<Estimate> anharmonicity =
                (said ? new FigureWarnings(unsolved) : own).judged(Kind.ANHARMONICITY, effect, qubit);
        return qubit.asQubit(Entries.of(Kind.F01, f01).with(Kind.ANHARMONICITY, anharmonicity));
    }

    private Readout resonator(ChipMode resonator, FigureWarnings own) {
        Estimate lossless = dressed.frequency(resonator);
        IntFunction<List<ChipMode>> peers = count -> peersOf(resonator, count);
        Optional<Effect> effect = Optional.of(resistors.onFrequency(resonator, lossless, qubitsOf(resonator), peers));
        Estimate frequency = own.judged(Kind.FREQUENCY, effect, resonator).orElseThrow();
        return readout(resonator, frequency, qubit -> {
            Optional<Effect> shift = dressed.zz(qubit, resonator)
                    .map(found -> resistors.onShift(resonator, lossless.value(), qubit, found, peers));
            return own.judged(Kind.DISPERSIVE_SHIFT, shift, qubit, resonator);
        });
    }

    private Readout readout(ChipMode mode, Estimate frequency, Function<ChipMode, Optional<Estimate>> shiftBy) {
        List<ChipMode> coupled = qubitsOf(mode);
        List<Integer> numbers = coupled.stream().map(qubit -> qubit.number).toList();
        Entries entries = Entries.of(Kind.FREQUENCY, Optional.of(frequency));
        Figures.Resonator resonator =
                new Figures.Resonator(mode.bare.name(), mode.bare.references(), numbers, mode.line(), entries);
        return new Readout(
                resonator, options.shifts() ? coupled.stream().map(shiftBy).toList() : List.of());
    }

    private Figures.Pair pair(Pairing pairing, List<Figures.Qubit> found, FigureWarnings own) {
        Function<ChipMode, Figures.Qubit> solved = qubit -> options.share().has(qubit.number, found.size())
                ? found.get(qubit.number)
                : qubit(qubit, new FigureWarnings(unsolved));
        ToDoubleFunction<ChipMode> f01 =
                qubit -> solved.apply(qubit).f01().map(Estimate::value).orElseGet(qubit::bareHz);
        Optional<Effect> effect = dressed.zz(pairing.first, pairing.second)
                .map(zz -> resistors.onZz(pairing.first, pairing.second, zz, f01));
        return pairing.with(found, own.judged(Kind.ZZ, effect, pairing.first, pairing.second));
    }

    /** So many of a line's other resonators, the nearest in frequency, with their qubits. A port couples them all. */
    private List<ChipMode> peersOf(ChipMode resonator, int count) {
        List<ChipMode> line = byLine.getOrDefault(resonator.line(), List.of());
        int place = Math.abs(Collections.binarySearch(line, resonator, Comparator.comparingDouble(ChipMode::bareHz)));
        return line.subList(Math.max(0, place - count), Math.min(line.size(), place + count + 1)).stream()
                .filter(other -> !other.equals(resonator))
                .sorted(Comparator.comparingDouble(other -> Math.abs(other.bareHz() - resonator.bareHz())))
                .limit(count)
                .flatMap(other -> Stream.concat(Stream.of(other), qubitsOf(other).stream()))
                .toList();
    }

    private List<ChipMode> neighboursOf(ChipMode qubit) {
        return Stream.concat(qubitsByCell.get(qubit.cell).stream(), qubitsBeside(qubit.cell))
                .filter(other -> !other.equals(qubit) && other.hasLevels())
                .toList();
    }

    private List<ChipMode> qubitsOf(ChipMode resonator) {
        List<ChipMode> inCell = qubitsByCell.get(resonator.cell);
        return inCell.isEmpty() ? qubitsBeside(resonator.cell).toList() : inCell;
    }

    private Stream<ChipMode> qubitsBeside(int cell) {
        return graph.qubitCellsBeside(cell).stream().flatMap(other -> qubitsByCell.get(other).stream());
    }
}
