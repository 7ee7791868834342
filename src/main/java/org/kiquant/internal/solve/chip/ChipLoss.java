package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kiquant.RefusedException;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.quantize.hamiltonian.Reduction;
import org.kiquant.internal.quantize.lagrangian.Lagrangian;
import org.kiquant.internal.solve.coherence.NoiseModel;
import org.kiquant.internal.solve.coherence.Relaxation;
import org.kiquant.internal.solve.figures.AccuracyBudget;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.figures.Kind;
import org.kiquant.internal.solve.figures.Share;
import org.kiquant.internal.solve.loss.Pole;
import org.kiquant.internal.solve.loss.Poles;
import org.kiquant.internal.solve.loss.StateSpace;
import org.kiquant.internal.solve.modes.NormalModes;
import org.kiquant.internal.solve.operators.SolvedCircuit;
import org.kiquant.internal.solve.spectrum.Accuracy;
import org.kiquant.internal.solve.spectrum.Labels;
import org.kiquant.internal.solve.spectrum.Spectrum;
import org.kiquant.internal.solve.spectrum.UnsolvableException;

/**
 * Adds each qubit's T1 and each resonator's linewidth to a chip's figures. A qubit is solved exactly with its
 * neighbours held at the ground. Its transition then drives a piece of the linearised chip, by the golden rule of
 * {@link Relaxation}. A linewidth is that of a pole of such a piece. The piece grows until the figure settles, and
 * costs the cube of its size, whatever the chip's.
 */
public final class ChipLoss {
    /** Room for a qubit's pads and ports, and few enough for the exact reduction to be quick. */
    private static final int MOST_CORE_NODES = 24;

    /** Only the qubit's first level is wanted, but other modes of its block may lie below that. */
    private static final int MOST_LEVELS = 32;

    /** A figure has settled when it changes by less than this fraction, which is half of its least error. */
    private static final double SETTLED = 0.005;

    /** What the linear neighbours' stand-ins are good to. */
    private static final double LEAST_ERROR = 0.01;

    /** The least rate, in s⁻¹, which keeps T1 finite. */
    private static final double LEAST_RATE = 1e-6;

    /** A mode may be the qubit's if its f01 is at least this fraction of it. A transmon's is about 0.95. */
    private static final double LEAST_SOFTENING = 0.8;

    /** A pole may be a resonator's if it has this share of the best one's energy in its parts, as behind a filter. */
    private static final double SHARED = 1.0 / 3;

    /** A qubit by itself, with the stiffness of each junction, by its label, that gives the linear circuit its f01. */
    private record Core(Relaxation relaxation, int level, double hertz, Map<String, Double> stiffnesses) {}

    private final Subcircuits subcircuits;
    private final NoiseModel noise;
    private final Deadline deadline;
    private final Set<String> late = new ConcurrentSkipListSet<>();
    private final boolean lossless;
    private final Map<String, Figures.Qubit> qubitsByPart = new HashMap<>();

    /** Those that have been needed so far, by their qubits' parts. */
    private final Map<List<String>, Optional<Core>> cores = new ConcurrentHashMap<>();

    private ChipLoss(Circuit circuit, Figures figures, NoiseModel noise, Deadline deadline) {
        subcircuits = new Subcircuits(circuit);
        this.noise = noise;
        this.deadline = deadline;
        lossless = circuit.resistors().isEmpty();
        figures.qubits().forEach(qubit -> qubit.references().forEach(part -> qubitsByPart.put(part, qubit)));
    }

    /** A figure that cannot be found stays absent, with a warning. It works on all cores. */
    public static Figures of(
            Circuit circuit, Figures figures, NoiseModel noise, ChipOptions options, Findings findings) {
        ChipLoss loss = new ChipLoss(circuit, figures, noise, options.deadline());
        Share share = options.share();
        List<Figures.Qubit> qubits = new ArrayList<>(figures.qubits());
        List<Figures.Resonator> resonators = new ArrayList<>(figures.resonators());
        List<Figures.Qubit> own = share.of(qubits);
        own.parallelStream().forEach(qubit -> loss.inTime(qubit.references(), () -> loss.coreOf(qubit)));
        Collections.copy(own, own.parallelStream().map(loss::withT1).toList());
        Collections.copy(
                share.of(resonators),
                share.of(resonators).parallelStream().map(loss::withLinewidth).toList());
        for (Figures.Qubit qubit : own) {
            if (qubit.f01().isPresent()) {
                loss.warnIfUnsettled(Kind.T1, qubit, findings);
                loss.cores
                        .getOrDefault(qubit.references(), Optional.empty())
                        .flatMap(core -> core.relaxation.arrayWarning(qubit.name(), core.level))
                        .ifPresent(findings::add);
            }
        }
        share.of(resonators).forEach(each -> loss.warnIfUnsettled(Kind.LINEWIDTH, each, findings));
        if (!loss.late.isEmpty()) {
            findings.add(Deadline.missed("the T1 and linewidths", loss.late));
        }
        return new Figures(figures.levels(), qubits, resonators, figures.pairs());
    }

    /** One resonator's linewidth alone. It must have its frequency. */
    public static Optional<Estimate> linewidthOf(Circuit circuit, Figures figures, Figures.Resonator resonator) {
        return new ChipLoss(circuit, figures, NoiseModel.USUAL, ChipOptions.PLAIN.deadline()).linewidth(resonator);
    }

    private Figures.Qubit withT1(Figures.Qubit qubit) {
        Optional<Estimate> t1 = qubit.f01()
                .flatMap(f01 -> cores.getOrDefault(qubit.references(), Optional.empty()))
                .flatMap(found -> inTime(qubit.references(), () -> t1(qubit, found)));
        return qubit.with(qubit.entries().with(Kind.T1, t1));
    }

    private Figures.Resonator withLinewidth(Figures.Resonator resonator) {
        Optional<Estimate> width = inTime(resonator.references(), () -> linewidth(resonator));
        return resonator.with(resonator.entries().with(Kind.LINEWIDTH, width));
    }

    private <T> Optional<T> inTime(List<String> parts, Supplier<Optional<T>> work) {
        Optional<Optional<T>> result = deadline.attempt(() -> deadline.await(work));
        if (result.isEmpty()) {
            late.addAll(parts);
        }
        return result.flatMap(found -> found);
    }

    private void warnIfUnsettled(Kind kind, Figures.Owner owner, Findings findings) {
        Optional<Estimate> estimate = owner.get(kind);
        List<String> parts = owner.references();
        if (estimate.filter(Estimate::settled).isEmpty() && parts.stream().noneMatch(late::contains)) {
            String fault = estimate.isEmpty()
                    ? " is not given, because the piece of the chip around it cannot be solved, or has more than "
                            + Subcircuits.MOST_BRANCHES + " branches."
                    : " did not settle as the piece of the chip around it grew, or leans on very strong couplings.";
            findings.add(Code.UNSETTLED.warning(
                    "The " + kind.words + " of " + owner.names().get(0) + fault
                            + " Run 'kiquant analyze' on that piece by itself.",
                    parts));
        }
    }

    /** That of a neighbour in another share is solved when a piece first reaches it. */
    private Optional<Core> coreOf(Figures.Qubit qubit) {
        Optional<Core> core = Optional.ofNullable(cores.get(qubit.references())).orElseGet(() -> core(qubit));
        cores.put(qubit.references(), core);
        return core;
    }

    private Optional<Core> core(Figures.Qubit qubit) {
        Circuit circuit = subcircuits.core(qubit.references(), MOST_CORE_NODES);
        if (circuit.branches().size() > Subcircuits.MOST_BRANCHES) {
            return Optional.empty();
        }
        Budget budget = deadline.budget();
        try {
            Reduction reduction = Reduction.of(Lagrangian.of(circuit, Variable.FLUX));
            NormalModes modes = NormalModes.of(reduction.hamiltonian());
            for (int levels = 2; levels <= MOST_LEVELS; levels *= 2) {
                Spectrum spectrum =
                        Spectrum.of(modes, new Accuracy(levels, AccuracyBudget.LEVEL_HZ), budget, Optional.empty());
                Labels labels = Labels.of(spectrum);
                OptionalInt level = IntStream.range(0, labels.subsystems().size())
                        .filter(k -> labels.subsystems().get(k).nonlinear()
                                && Set.copyOf(labels.subsystems().get(k).references())
                                        .equals(Set.copyOf(qubit.references())))
                        .flatMap(k -> labels.likeliest(k).stream())
                        .findFirst();
                if (level.isPresent() && !spectrum.isCutShort()) {
                    double hertz = spectrum.levelsHz()[level.getAsInt()];
                    SolvedCircuit solved = new SolvedCircuit(reduction, modes, spectrum, labels);
                    Relaxation relaxation = new Relaxation(solved, Optional.empty(), noise, solved.elements(budget));
                    return Optional.of(new Core(relaxation, level.getAsInt(), hertz, stiffnesses(qubit, modes, hertz)));
                }
            }
            return Optional.empty();
        } catch (UnsolvableException | Budget.Exhausted | RefusedException unsolvable) {
            return Optional.empty();
        }
    }

    /** A transmon's mode lies E_C above its f01, which is more than it may be detuned from a neighbour. */
    private static Map<String, Double> stiffnesses(Figures.Qubit qubit, NormalModes modes, double hertz) {
        double softening = Arrays.stream(modes.frequenciesHz())
                .map(mode -> hertz / mode)
                .filter(ratio -> ratio > LEAST_SOFTENING && ratio < 1)
                .max()
                .orElse(1);
        Map<String, Double> stiffnesses = new HashMap<>();
        StateSpace.stiffnesses(modes).forEach((branch, stiffness) -> {
            if (qubit.references().contains(branch.part())) {
                stiffnesses.put(branch.label(), softening * softening * stiffness);
            }
        });
        return stiffnesses;
    }

    private Optional<Estimate> t1(Figures.Qubit qubit, Core core) {
        Estimate f01 = qubit.f01().orElseThrow();
        ToDoubleFunction<Circuit> rateIn =
                piece -> core.relaxation.within(piece, stiffnessesIn(piece), core.level, f01.value());
        return settled(qubit.references(), rateIn).map(rate -> {
            double seconds = 1 / Math.max(LEAST_RATE, rate.value());
            double error = LEAST_ERROR + rate.error() * seconds + 2 * Math.abs(core.hertz / f01.value() - 1);
            return new Estimate(seconds, error * seconds, f01.mixed(), rate.settled() && error < Kind.T1.relativeAim);
        });
    }

    private Optional<Estimate> linewidth(Figures.Resonator resonator) {
        Estimate frequency = resonator.frequency().orElseThrow();
        if (lossless) {
            return Optional.of(new Estimate(0, 0, false, true));
        }
        ToDoubleFunction<Pole> own = pole -> pole.shares().entrySet().stream()
                .filter(share -> resonator.references().contains(share.getKey().part())
                        || resonator.references().contains(share.getKey().label()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
        ToDoubleFunction<Circuit> widthIn = piece -> {
            List<Pole> poles =
                    Poles.of(StateSpace.of(piece, stiffnessesIn(piece))).modes();
            double most = poles.stream().mapToDouble(own).max().orElse(0);
            return poles.stream()
                    .filter(pole -> most > 0 && own.applyAsDouble(pole) > SHARED * most)
                    .min(Comparator.comparingDouble(pole -> Math.abs(pole.frequencyHz() - frequency.value())))
                    .map(Pole::decayRateHz)
                    .orElse(Double.NaN);
        };
        return settled(resonator.references(), widthIn).map(width -> {
            double error = width.error() + LEAST_ERROR * width.value();
            return new Estimate(width.value(), error, frequency.mixed(), width.settled());
        });
    }

    /** A piece that has met no resistor yet is not taken to have settled, unless it is the largest. */
    private Optional<Estimate> settled(List<String> parts, ToDoubleFunction<Circuit> figure) {
        double value = Double.NaN;
        double change = Double.NaN;
        for (Subcircuits.Piece piece : subcircuits.growing(parts, count -> List.of())) {
            deadline.check();
            double before = value;
            try {
                value = figure.applyAsDouble(piece.circuit());
            } catch (RefusedException refusal) {
                return Optional.empty();
            }
            change = piece.whole() ? 0 : Math.abs(value - before);
            boolean metLoss = lossless || !piece.circuit().resistors().isEmpty();
            if (piece.whole() || (change < SETTLED * value && metLoss)) {
                break;
            }
        }
        boolean settled = change <= SETTLED * value;
        return Double.isFinite(value)
                ? Optional.of(new Estimate(value, Double.isNaN(change) ? value : change, false, settled))
                : Optional.empty();
    }

    /** A junction that belongs to no solved qubit is taken at the bottom of its own cosine. */
    private Map<Branch, Double> stiffnessesIn(Circuit piece) {
        Map<Branch, Double> own = new LinkedHashMap<>();
        for (Branch branch : piece.tunnels()) {
            own.put(
                    branch,
                    Optional.ofNullable(qubitsByPart.get(branch.part()))
                            .flatMap(this::coreOf)
                            .map(core -> core.stiffnesses.get(branch.label()))
                            .orElseGet(() -> StateSpace.unbiasedStiffness(branch)));
        }
        return own;
    }
}
