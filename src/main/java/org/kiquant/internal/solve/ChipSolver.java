package org.kiquant.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.kiquant.Diagnostic;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.parts.LineNeeds;
import org.kiquant.internal.solve.arrays.LumpedCircuit;
import org.kiquant.internal.solve.chip.ChipFigures;
import org.kiquant.internal.solve.chip.ChipOptions;
import org.kiquant.internal.solve.coherence.NoiseModel;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.figures.Kind;
import org.kiquant.internal.solve.loss.Damping;
import org.kiquant.internal.solve.loss.SteadyState;

/** Finds the figures cell by cell, with {@link ChipFigures}. Its cost is linear in the size of the circuit. */
enum ChipSolver implements Solver {
    INSTANCE;

    /** What the stages of the whole circuit have said already, and better. */
    private static final Predicate<Diagnostic> SAID = Code.anyOf(Code.CUT_SERIES, Code.LINE_RANGE);

    /** What it says of the circuit or of the model's limits, which no figure's own warning would repeat. */
    private static final Predicate<Diagnostic> OF_THE_MODEL =
            Code.anyOf(Code.UNSETTLED, Code.MIXED_LEVELS, Code.CUT_SERIES).negate();

    /** How long a user who asked for no figures is kept waiting for them. Those that remain are named as missing. */
    private static final double UNASKED_SECONDS = 10;

    /**
     * It runs unasked where the user left the levels to us, they are too few or the resistors move them, and it is
     * quick.
     */
    @Override
    public boolean suits(Model model, Optional<Figures> soFar) {
        Settings settings = model.settings();
        if (settings.has(Setting.CHIP)) {
            return true;
        }
        if (!settings.figures().contains(Kind.F01) || model.circuit().tunnels().isEmpty()) {
            return false;
        }
        List<Diagnostic> said = soFar.isPresent()
                ? model.diagnostics()
                : model.damping().map(Damping::diagnostics).orElse(List.of());
        boolean moved = said.stream().anyMatch(Code.LOSSLESS_DIFFERS::marks);
        List<Figures.Missing> missing = soFar.map(Figures::missing).orElse(List.of());
        if (settings.has(Setting.DRESSED)) {
            return moved || soFar.isEmpty() || !missing.isEmpty();
        }
        if (settings.demand().isPresent()) {
            return moved || !settings.demand().get().isMet(model, soFar.orElse(Figures.NONE));
        }
        boolean quick = !settings.insistOnLevels()
                && drawn(model).multiports().stream()
                        .allMatch(each -> each.ports().size() == 1);
        return quick && (moved || missing.stream().anyMatch(each -> each.reason() == Entry.Reason.TOO_FEW_LEVELS));
    }

    @Override
    public Optional<Figures> solve(Model model) {
        return Optional.of(model.settings()
                .get(Setting.CHIP)
                .map(options -> alone(model, options))
                .orElseGet(() -> besideTheWhole(model)));
    }

    private static Figures alone(Model model, ChipOptions options) {
        Findings findings = model.findings();
        Optional<NoiseModel> noise = model.noise();
        Findings drafted = new Findings();
        Circuit drawn = lean(model, drafted);
        boolean faulty =
                findings.hasErrors() || drafted.hasErrors() || drawn.branches().isEmpty();
        if (faulty && drawn.nodes().size() <= Derivation.MOST_NODES) {
            // It refuses, and names the singular junctions beside the other faults.
            model.derivation();
        }
        findings.addAll(drafted.list());
        findings.refuseOnErrors();
        return ArraySolver.ofChip(SteadyState.of(drawn, findings), options, noise, findings);
    }

    /**
     * Unasked, it keeps its warnings to itself, and so can give only the figures that have settled. A demanded figure
     * gets its own warning.
     */
    private static Figures besideTheWhole(Model model) {
        Settings settings = model.settings();
        boolean asked = settings.has(Setting.DRESSED);
        boolean demanded = settings.demand().isPresent();
        Circuit circuit = model.circuit().lines().isEmpty()
                ? drawn(model)
                : SteadyState.of(lean(model, new Findings()), new Findings());
        double seconds = asked
                ? Double.POSITIVE_INFINITY
                : demanded ? settings.get(Setting.SECONDS).orElse(Settings.USUAL_SECONDS) : UNASKED_SECONDS;
        Findings found = new Findings();
        Figures figures =
                ArraySolver.ofChip(circuit, ChipOptions.PLAIN.within(seconds).withShifts(), Optional.empty(), found);
        found.list().stream()
                .filter(asked ? SAID.negate() : demanded ? OF_THE_MODEL : Code.LOSSLESS_DIFFERS::marks)
                .forEach(model.findings()::add);
        return figures.map(owner -> owner.entries()
                .map((kind, entry) -> entry.estimate()
                        .filter(estimate -> asked || demanded || estimate.settled())
                        .map(Entry::ifKnown)
                        .orElse(Entry.lacking(Entry.Reason.NOT_SOLVED))));
    }

    /** The circuit at its bias point, with its arrays as they are drawn. */
    private static Circuit drawn(Model model) {
        return model.arrays().map(LumpedCircuit::drawn).orElseGet(model::circuit);
    }

    /** The circuit with the lean models of its lines, which patches need to be quick. */
    private static Circuit lean(Model model, Findings findings) {
        return model.design()
                .draft(new LineNeeds(Optional.empty(), true), findings)
                .circuit();
    }
}
