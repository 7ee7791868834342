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
        int levels = FEWEST_LEVELS;
        do {
            spectrum = Spectrum.of(modes, new Accuracy(levels, TOLERANCE_HZ), budget, Optional.empty());
            labels = Labels.of(spectrum);
            states = new StateLevels(labels);
            enough = isEnough();
            levels = 2 * spectrum.count();
        } while (!enough && spectrum.count() < MOST_LEVELS && !spectrum.isCutShort());
        labelWarning = LabelCheck.of(spectrum, labels, modes);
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
        if (!enough && spectrum.count() >= MOST_LEVELS) {
            found.add(Code.UNSETTLED.warning(
                    "The piece with " + Wording.names(parts) + " needs more than " + MOST_LEVELS + " levels, which is"
                            + " the limit. Some figures are absent or unsettled. Simplify that piece of the circuit.",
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

    /** Whether the figures' levels are among those found, and no terminal leads from a qubit's to levels above. */
    private boolean isEnough() {
        List<Labels.Subsystem> subsystems = labels.subsystems();
        int[] qubits = IntStream.range(0, subsystems.size())
                .filter(i -> subsystems.get(i).nonlinear())
                .toArray();
        List<OptionalInt> wanted = new ArrayList<>(List.of(OptionalInt.of(0)));
        for (int i : qubits) {
            wanted.add(levelOf(i));
            Arrays.stream(qubits).filter(j -> j >= i).forEach(j -> wanted.add(levelOf(i, j)));
        }
        for (Labels.Subsystem own : wantedSubsystems()) {
            int resonator = subsystems.indexOf(own);
            if (!own.nonlinear()) {
                wanted.add(levelOf(resonator));
                Arrays.stream(qubits).filter(i -> options.shifts()).forEach(i -> wanted.add(levelOf(i, resonator)));
            }
        }
        if (!cell.links().isEmpty()) {
            MatrixElements elements = new MatrixElements(spectrum, modes.hamiltonian(), budget);
            List<FrameOperator> operators =
                    cell.terminals().stream().map(elements.operators()::state).toList();
            terminals = operators.stream().map(elements::of).toList();
            closed = operators.stream()
                    .allMatch(operator -> wanted.stream()
                            .flatMapToInt(OptionalInt::stream)
                            .allMatch(level -> elements.omittedShare(operator, level) < MOST_LOST));
        }
        return closed && wanted.stream().allMatch(OptionalInt::isPresent);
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
