package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kiquant.Diagnostic;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.quantize.hamiltonian.Reduction;
import org.kiquant.internal.solve.figures.AccuracyBudget;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.modes.NormalModes;
import org.kiquant.internal.solve.operators.CircuitParameter;
import org.kiquant.internal.solve.operators.FrameOperator;
import org.kiquant.internal.solve.operators.MatrixElements;
import org.kiquant.internal.solve.operators.NearbyLevels;
import org.kiquant.internal.solve.operators.SolvedCircuit;
import org.kiquant.internal.solve.spectrum.Accuracy;
import org.kiquant.internal.solve.spectrum.ChargeDispersion;
import org.kiquant.internal.solve.spectrum.LabelCheck;
import org.kiquant.internal.solve.spectrum.Labels;
import org.kiquant.internal.solve.spectrum.LevelFigures;
import org.kiquant.internal.solve.spectrum.Spectrum;
import org.kiquant.internal.solve.spectrum.StateLevels;
import org.kiquant.internal.solve.spectrum.UnsolvableException;

/**
 * The exact levels of a cell that has junctions or phase slips: as many as its figures and its neighbours need. Their
 * number doubles until a sum rule holds: each terminal's variance in a figure's level is Σ|⟨m|O|n⟩|² over those kept.
 */
final class QubitCell {
    /** Enough for one qubit with one resonator, up to two quanta. */
    private static final int FEWEST_LEVELS = 8;

    /** A patch multiplies the levels of several cells, and so could not use many more. */
    private static final int MOST_LEVELS = 128;

    /** A ZZ is a sum of several levels, and should keep within the tolerance of one. */
    private static final double TOLERANCE_HZ = AccuracyBudget.LEVEL_HZ / 5;

    /** The levels must reach a cell's resonators up to this frequency. Higher modes are mostly of strays. */
    private static final double HIGHEST_RESONATOR_HZ = 2e10;

    /** The fraction of a terminal's variance that may lead to levels not kept: far less than a ZZ may be off. */
    static final double MOST_LOST = 1e-4;

    /** The relative change of a junction from which its sensitivity is taken. It is a few times the usual scatter. */
    static final double SCATTER = 0.03;

    private final Cell cell;
    private final Reduction reduction;
    private final NormalModes modes;
    private final ChipOptions options;
    private final Budget budget;
    private Spectrum spectrum;
    private Labels labels;
    private StateLevels states;
    private List<ComplexMatrix> terminals = List.of();
    private final Optional<Diagnostic> labelWarning;

    /** Of the levels with a junction changed. */
    private Set<Diagnostic> shortfalls = Set.of();

    /** Whether the terminals meet their sum rules. */
    private boolean closed = true;

    private boolean enough;

    /** The reduction is that of the cell under its static forces. */
    QubitCell(Cell cell, Reduction reduction, NormalModes modes, ChipOptions options) throws UnsolvableException {
        this.cell = cell;
        this.reduction = reduction;
        this.modes = modes;
        this.options = options;
        budget = options.deadline().budget();
        // The search has a budget of its own, so that the levels that it did find can still be used.
        Budget search = options.deadline().budget();
        Optional<Spectrum> next =
                Optional.of(Spectrum.of(modes, new Accuracy(FEWEST_LEVELS, TOLERANCE_HZ), search, Optional.empty()));
        do {
            spectrum = next.get();
            labels = Labels.of(spectrum);
            states = new StateLevels(labels);
            List<int[]> wanted = wantedStates();
            closed = isClosed(wanted);
            wanted.removeIf(state -> levelOf(state).isPresent());
            enough = closed && wanted.isEmpty();
            boolean useful = !closed || wanted.stream().anyMatch(this::isWithinReach);
            next = useful && spectrum.count() < MOST_LEVELS && !spectrum.isCutShort()
                    ? doubled(search)
                    : Optional.empty();
        } while (next.isPresent());
        labelWarning = LabelCheck.of(spectrum, labels, modes);
    }

    /** Twice the levels, if they can be found to their tolerance. */
    private Optional<Spectrum> doubled(Budget search) {
        try {
            return Optional.of(Spectrum.of(
                            modes, new Accuracy(2 * spectrum.count(), TOLERANCE_HZ), search, Optional.empty()))
                    .filter(more -> !more.isCutShort());
        } catch (UnsolvableException beyondTheLimits) {
            return Optional.empty();
        }
    }

    /**
     * Whether the most levels may reach a state, at the sum of its quanta. Each doubling of their number is taken to
     * raise the highest by the factor that the last one did. Levels crowd as they rise, so that is too hopeful.
     */
    private boolean isWithinReach(int[] excited) {
        double[] hertz = spectrum.levelsHz();
        double sum = 0;
        for (int subsystem : excited) {
            sum += levelOf(subsystem).stream()
                    .mapToDouble(level -> hertz[level])
                    .findFirst()
                    .orElse(0);
        }
        double highest = hertz[hertz.length - 1];
        double doublings = Math.log((double) MOST_LEVELS / hertz.length) / Math.log(2);
        return sum < highest * Math.pow(highest / hertz[hertz.length / 2 - 1], doublings);
    }

    /** The cell as one site. It fills in the terminals' means. */
    CellSite site(double[] means) {
        for (int t = 0; t < terminals.size(); t++) {
            means[t] = terminals.get(t).re()[0][0];
        }
        boolean inexact = !closed
                || spectrum.diagnostics().stream().anyMatch(each -> each.severity() == Diagnostic.Severity.WARNING);
        return CellSite.of(spectrum.levelsHz(), terminals, inexact);
    }

    List<Diagnostic> diagnostics() {
        List<String> parts = Circuit.partsOf(cell.circuit().tunnels());
        Diagnostic unconverged = Code.UNCONVERGED.warning(
                "The levels of " + Wording.names(parts) + " reached a limit before their tolerance."
                        + " They are only as good as their errors. Simplify that piece of the circuit.",
                parts);
        return Stream.of(labelWarning.stream(), spectrum.diagnostics().stream(), shortfalls.stream(), omissions(parts))
                .flatMap(stream -> stream)
                .map(each -> Code.UNCONVERGED.marks(each) ? unconverged : each)
                .distinct()
                .toList();
    }

    /** The reason for each resonator that has no level, and for levels that ended at their limit. */
    private Stream<Diagnostic> omissions(List<String> parts) {
        List<Diagnostic> found = new ArrayList<>();
        List<Labels.Subsystem> real =
                Labels.of(spectrum, cell.circuit().rangeHz()).subsystems();
        List<Labels.Subsystem> wanted = wantedSubsystems();
        for (int k = 0; k < labels.subsystems().size(); k++) {
            Labels.Subsystem own = labels.subsystems().get(k);
            if (!own.nonlinear() && real.contains(own) && level(k).isEmpty()) {
                String missing = "The frequency of " + own.name() + " is not given, because ";
                String cure = " Look at the modes of 'kiquant analyze'.";
                found.add(
                        wanted.contains(own)
                                ? Code.MIXED_LEVELS.warning(
                                        missing + "no level is like its state." + cure, own.references())
                                : Code.MISSING_FIGURES.note(missing + "it is above 20 GHz." + cure, own.references()));
            }
        }
        if (!enough && !spectrum.isCutShort()) {
            found.add(Code.UNSETTLED.warning(
                    "The piece with " + Wording.names(parts) + " needs more levels than the limits of " + MOST_LEVELS
                            + " levels and on work allow."
                            + " Some figures are absent or unsettled. Simplify that piece of the circuit.",
                    parts));
        }
        return found.stream();
    }

    private List<Labels.Subsystem> wantedSubsystems() {
        return Labels.of(spectrum, Math.min(cell.circuit().rangeHz(), HIGHEST_RESONATOR_HZ))
                .subsystems();
    }

    List<BareMode> bareModes() throws UnsolvableException {
        List<Labels.Subsystem> subsystems = labels.subsystems();
        Accuracy accuracy = new Accuracy(spectrum.count(), TOLERANCE_HZ);
        List<ChargeDispersion> dispersions =
                options.chargeDispersion() ? ChargeDispersion.of(spectrum, modes, accuracy, budget) : List.of();
        Map<Branch, NearbyLevels.Differences> scattered = options.sensitivities() ? scattered(accuracy) : Map.of();
        List<Branch> tunnels = cell.circuit().tunnels();
        List<BareMode> bareModes = new ArrayList<>();
        for (int i = 0; i < subsystems.size(); i++) {
            Labels.Subsystem own = subsystems.get(i);
            Map<Integer, BareMode.Level> joint = new HashMap<>();
            for (int j = i + 1; j < subsystems.size(); j++) {
                int other = j;
                level(i, j).ifPresent(level -> joint.put(other, level));
            }
            Optional<BareMode.Level> one = level(i);
            OptionalDouble swing = options.chargeDispersion() && one.isPresent()
                    ? OptionalDouble.of(dispersions.stream()
                            .mapToDouble(
                                    each -> Math.abs(each.shiftsHz()[one.get().number()]))
                            .sum())
                    : OptionalDouble.empty();
            List<Figures.Sensitivity> sensitivities = new ArrayList<>();
            int f01 = 2 * i;
            scattered.forEach((junction, moves) -> sensitivities.add(new Figures.Sensitivity(
                    junction.label(), moves.slope(f01), moves.curvature(f01), moves.slope(f01 + 1))));
            // Junctions in parallel are one qubit, though its site is named after one of them.
            Stream<String> parallel =
                    Branch.inParallelWith(own.references(), tunnels).stream().map(Branch::part);
            List<String> references = Stream.concat(own.references().stream(), parallel)
                    .distinct()
                    .toList();
            boolean tunable = tunnels.stream()
                    .anyMatch(junction -> own.references().contains(junction.part()) && cell.isInLoop(junction));
            String name = references.equals(own.references()) ? own.name() : String.join("-", references);
            Figures.Undressed undressed = new Figures.Undressed(tunable, swing, sensitivities);
            bareModes.add(new BareMode(name, references, own.nonlinear(), 0, one, level(i, i), joint, undressed));
        }
        return bareModes;
    }

    private Optional<BareMode.Level> level(int... excited) {
        IntPredicate mixed = k -> states.weight(k, excited) < AccuracyBudget.PURE || labelWarning.isPresent();
        return levelOf(excited).stream()
                .mapToObj(k -> new BareMode.Level(k, spectrum.errorsHz()[k], mixed.test(k)))
                .findFirst();
    }

    /** A state that is spread over many levels has none of its own, but one may still be named after it. */
    private OptionalInt levelOf(int... excited) {
        OptionalInt own = states.levelOf(excited);
        return own.isPresent() ? own : labels.likeliest(excited);
    }

    /** The states that the figures are made of, each as the subsystems that have a quantum. */
    private List<int[]> wantedStates() {
        List<Labels.Subsystem> subsystems = labels.subsystems();
        int[] qubits = IntStream.range(0, subsystems.size())
                .filter(i -> subsystems.get(i).nonlinear())
                .toArray();
        List<int[]> wanted = new ArrayList<>();
        for (int i : qubits) {
            wanted.add(new int[] {i});
            Arrays.stream(qubits).filter(j -> j >= i).forEach(j -> wanted.add(new int[] {i, j}));
        }
        for (Labels.Subsystem own : wantedSubsystems()) {
            int resonator = subsystems.indexOf(own);
            if (!own.nonlinear()) {
                wanted.add(new int[] {resonator});
                Arrays.stream(qubits).filter(i -> options.shifts()).forEach(i -> wanted.add(new int[] {i, resonator}));
            }
        }
        return wanted;
    }

    /** Whether no terminal leads from the ground level, or from one of some states, to levels above those found. */
    private boolean isClosed(List<int[]> wanted) {
        if (cell.links().isEmpty()) {
            return true;
        }
        MatrixElements elements = new MatrixElements(spectrum, modes.hamiltonian(), budget);
        List<FrameOperator> operators =
                cell.terminals().stream().map(elements.operators()::state).toList();
        terminals = operators.stream().map(elements::of).toList();
        return IntStream.concat(IntStream.of(0), wanted.stream().flatMapToInt(state -> levelOf(state).stream()))
                .allMatch(level -> operators.stream().allMatch(each -> elements.omittedShare(each, level) < MOST_LOST));
    }

    /** A yield needs the parabola over the whole scatter, which the slope at its middle would not give. */
    private Map<Branch, NearbyLevels.Differences> scattered(Accuracy accuracy) throws UnsolvableException {
        SolvedCircuit solved = new SolvedCircuit(reduction, modes, spectrum, labels);
        NearbyLevels nearby = new NearbyLevels(solved, accuracy, () -> budget, this::read);
        Map<Branch, NearbyLevels.Differences> scattered = new LinkedHashMap<>();
        for (Branch junction : reduction.lagrangian().circuit().tunnels(Variable.FLUX)) {
            NearbyLevels.Step step = new NearbyLevels.Step(new CircuitParameter.TunnelEnergy(junction), SCATTER);
            scattered.put(junction, nearby.differences(step, TOLERANCE_HZ));
        }
        shortfalls = nearby.shortfalls();
        return scattered;
    }

    /** The f01 and then the anharmonicity of each subsystem in turn. One that has no label is NaN. */
    private List<Estimate> read(Spectrum changed) {
        LevelFigures table = LevelFigures.of(changed, Labels.of(changed));
        return labels.subsystems().stream()
                .map(table.subsystems()::indexOf)
                .flatMap(k -> Stream.of(LevelFigures.Key.frequency(k), LevelFigures.Key.joint(k, k)))
                .map(key -> table.figure(key).orElse(new Estimate(Double.NaN, Double.NaN, true, false)))
                .toList();
    }
}
