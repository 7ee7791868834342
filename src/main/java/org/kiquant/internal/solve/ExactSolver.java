package org.kiquant.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kiquant.Diagnostic;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;
import org.kiquant.internal.solve.arrays.ArrayFigures;
import org.kiquant.internal.solve.arrays.LumpedCircuit;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.figures.Kind;
import org.kiquant.internal.solve.modes.LineRange;
import org.kiquant.internal.solve.modes.NormalModes;
import org.kiquant.internal.solve.spectrum.Accuracy;
import org.kiquant.internal.solve.spectrum.Labels;
import org.kiquant.internal.solve.spectrum.LevelFigures;
import org.kiquant.internal.solve.spectrum.Spectrum;
import org.kiquant.internal.solve.spectrum.UnsolvableException;

/** Reads the figures from the exact levels of the whole circuit. Its cost is exponential in the number of qubits. */
public enum ExactSolver implements Solver {
    INSTANCE;

    /** Above this many degrees of freedom, the levels are not tried unless they are asked for. */
    private static final int MOST_UNASKED = 6;

    /** Demanded figures of more degrees of freedom are left to the chip's solver, since the cost grows so fast. */
    private static final int MOST_DEMANDED = 10;

    /** So are those that need more levels than this, in a circuit too large for the levels to be tried unasked. */
    private static final int MOST_DEMANDED_LEVELS = 30;

    /** A circuit of up to so many degrees of freedom is one device, such as a 0-π qubit or a gmon. */
    private static final int ONE_DEVICE = 4;

    /** Its levels are what the user came for, and no other solver has them, so they may take a few seconds unasked. */
    private static final double PATIENCE = 10;

    /**
     * The guess of the levels needed is harmonic. It is hundreds too many for a 0-π qubit, so a search starts lower.
     */
    private static final int MOST_FIRST_LEVELS = 10;

    /** Levels that are too few grow by this factor. A solution costs about their square, so the last costs most. */
    private static final double GROWTH = 1.6;

    /** A spectrum, how many levels were asked of it, and what there is to say of it. */
    private record Solved(Spectrum spectrum, int asked, List<Diagnostic> diagnostics) {
        boolean canGrow() {
            return asked < Settings.MOST_LEVELS && spectrum.count() == asked && !spectrum.isCutShort();
        }
    }

    @Override
    public boolean suits(Model model, Optional<Figures> soFar) {
        return !model.settings().has(Setting.CHIP);
    }

    /** The levels alone need no labels, unless resistors or the model of an array move them. */
    @Override
    public Optional<Figures> solve(Model model) {
        if (model.settings().figures().equals(Set.of(Kind.LEVEL))
                && model.damping().isEmpty()
                && model.arrays().isEmpty()) {
            return model.spectrum()
                    .map(found -> new Figures(
                            LevelFigures.levelsOf(found, found.errorsHz(), level -> false),
                            List.of(),
                            List.of(),
                            List.of()));
        }
        return model.exact().map(ExactLevels::figures);
    }

    /** Refuses levels that were asked for and are past their limit. It is quick, and so can go before any long work. */
    public static void refuseTooLarge(Model model) {
        Hamiltonian hamiltonian = model.lumped().hamiltonian();
        if (model.settings().insistOnLevels() && !model.settings().skipLevels() && hamiltonian.size() > 0) {
            Spectrum.sizeFault(hamiltonian).ifPresent(fault -> model.findings().error(Code.NO_SPECTRUM, fault));
            model.findings().refuseOnErrors();
        }
    }

    /** The spectrum; or none, with a note, if it was not asked for and is not quick. */
    static Optional<Spectrum> spectrumOf(Model model) {
        Settings settings = model.settings();
        boolean insisted = settings.insistOnLevels();
        int size = LineRange.freedoms(model.circuit(), model.lossless())
                - model.arrays().map(LumpedCircuit::keptModes).orElse(0);
        if (settings.skipLevels() || (size == 0 && !insisted)) {
            return Optional.empty();
        }
        // By default, as many levels as there are states of up to two quanta, or of one in a larger circuit.
        int usual = Math.max(6, size <= 4 ? (size + 1) * (size + 2) / 2 : size + 1);
        int count = settings.get(Setting.LEVELS).orElse(usual);
        boolean demanded = settings.demand().isPresent();
        if (demanded) {
            int needed = Math.min(Settings.MOST_LEVELS, settings.demand().get().levels(model));
            insisted |= settings.demand().get().namesLevels();
            boolean small = size <= MOST_UNASKED || (size <= MOST_DEMANDED && needed <= MOST_DEMANDED_LEVELS);
            if (!insisted && (needed == 0 || !small)) {
                return Optional.empty();
            }
            int first = Math.min(needed, MOST_FIRST_LEVELS);
            count = settings.needLevels() || needed == 0 ? Math.max(usual, first) : first;
        }
        String skipped = "The exact levels are skipped, because they would not be quick. Ask for them with"
                + " --levels, or for the qubits' figures alone with --dressed.";
        try {
            if (insisted || demanded || size <= MOST_UNASKED) {
                Solved solved = grown(
                        model, withinRangeOfLines(model, count, model.nearby().spectrum()));
                if (insisted || demanded || !solved.spectrum.isCutShort()) {
                    model.findings().addAll(solved.diagnostics);
                    return Optional.of(solved.spectrum);
                }
            }
        } catch (UnsolvableException unsolvable) {
            if (insisted) {
                throw Code.NO_SPECTRUM.refusal(String.valueOf(unsolvable.getMessage()), unsolvable.references());
            }
            skipped = unsolvable.references().isEmpty() && !demanded
                    ? skipped
                    : "The exact levels are skipped. " + unsolvable.getMessage();
        }
        model.findings().note(Code.LEVELS_SKIPPED, skipped);
        return Optional.empty();
    }

    /** With more levels, for as long as the wanted figures need them and they converge. */
    private static Solved grown(Model model, Solved first) {
        Solved solved = first;
        while (solved.canGrow() && needsMoreLevels(model, solved.spectrum)) {
            try {
                int count = (int) Math.min(Settings.MOST_LEVELS, Math.ceil(GROWTH * solved.asked));
                Solved more = withinRangeOfLines(model, count, Optional.of(solved.spectrum));
                if (more.spectrum.isCutShort()) {
                    break;
                }
                solved = more;
            } catch (UnsolvableException pastTheBudget) {
                break;
            }
        }
        return solved;
    }

    /** Unasked, they grow only for a qubit of several junctions. The chip's solver fills in the others' figures. */
    private static boolean needsMoreLevels(Model model, Spectrum spectrum) {
        Optional<Demand> demand = model.settings().demand();
        if (demand.isPresent()) {
            return demand.get().needsMoreLevels(model, figuresOf(model, spectrum));
        }
        boolean joined = model.hamiltonian().cosines().stream()
                .anyMatch(cosine -> Arrays.stream(cosine.coefficients())
                                .filter(slope -> slope != 0)
                                .count()
                        > 1);
        return joined
                && !model.settings().insistOnLevels()
                && figuresOf(model, spectrum).qubits().stream()
                        .filter(qubit -> qubit.references().size() > 1)
                        .flatMap(qubit -> qubit.entries().byKind().values().stream())
                        .anyMatch(Entry::needsMoreLevels);
    }

    /** The figures of a spectrum of the model, with no level of its list flagged as mixed. */
    static Figures unflaggedFigures(Model model, Spectrum spectrum) {
        return LevelFigures.of(spectrum, Labels.of(spectrum, model.circuit().rangeHz()))
                .listed(LevelFigures.levelsOf(spectrum, spectrum.errorsHz(), level -> false));
    }

    private static Figures figuresOf(Model model, Spectrum spectrum) {
        Figures figures = unflaggedFigures(model, spectrum);
        return model.arrays()
                .map(arrays -> new ArrayFigures(arrays).named(figures))
                .orElse(figures);
    }

    /** So many levels, or as many as the models of the circuit's lines and arrays allow. */
    private static Solved withinRangeOfLines(Model model, int count, Optional<Spectrum> start)
            throws UnsolvableException {
        Findings findings = new Findings();
        Circuit circuit = model.circuit();
        NormalModes modes = model.lossless();
        double toleranceHz = model.settings()
                .get(Setting.TOLERANCE)
                .orElseGet(() -> Math.max(model.settings().toleranceHz(), LineRange.usefulToleranceHz(circuit, modes)));
        Budget budget = model.settings().budget(modes.hamiltonian().size() <= ONE_DEVICE ? PATIENCE : 1);
        Spectrum spectrum = Spectrum.of(modes, new Accuracy(count, toleranceHz), budget, start);
        int sound = LineRange.countUpTo(spectrum.levelsHz(), LineRange.highestLevelHz(circuit, modes));
        if (sound < spectrum.count()) {
            findings.add(LineRange.exceeded(
                    circuit,
                    "The levels from number " + sound + " up are left out",
                    "Raise that with --up-to.",
                    List.of()));
            spectrum = Spectrum.of(modes, new Accuracy(sound, toleranceHz), budget, Optional.empty());
        }
        if (model.arrays().isPresent()) {
            sound = LineRange.countUpTo(
                    spectrum.levelsHz(), model.arrays().get().rangeHz());
            if (sound < spectrum.count()) {
                findings.add(
                        model.arrays().get().exceeded(sound, model.settings().has(Setting.LEVELS)));
                spectrum = Spectrum.of(modes, new Accuracy(sound, toleranceHz), budget, Optional.empty());
            }
        }
        findings.addAll(spectrum.diagnostics());
        findings.addAll(LineRange.highModeWarnings(
                circuit,
                modes,
                spectrum.levelsHz()[spectrum.count() - 1],
                model.settings().toleranceHz()));
        return new Solved(spectrum, count, findings.list());
    }
}
