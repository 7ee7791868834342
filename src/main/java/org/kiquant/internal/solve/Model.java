package org.kiquant.internal.solve;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.kiquant.Diagnostic;
import org.kiquant.RefusedException;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.design.Design;
import org.kiquant.internal.model.design.Design.Parameter;
import org.kiquant.internal.model.netlist.Netlist;
import org.kiquant.internal.model.parts.Draft;
import org.kiquant.internal.model.parts.LineNeeds;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;
import org.kiquant.internal.quantize.hamiltonian.Reduction;
import org.kiquant.internal.solve.arrays.ArrayEffects;
import org.kiquant.internal.solve.arrays.LumpedCircuit;
import org.kiquant.internal.solve.coherence.Coherence;
import org.kiquant.internal.solve.coherence.CollapseOperators;
import org.kiquant.internal.solve.coherence.NoiseModel;
import org.kiquant.internal.solve.coherence.Purcell;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.loss.Damping;
import org.kiquant.internal.solve.modes.CosineMotion;
import org.kiquant.internal.solve.modes.FosterTruncation;
import org.kiquant.internal.solve.modes.Kerr;
import org.kiquant.internal.solve.modes.NormalModes;
import org.kiquant.internal.solve.modes.Participation;
import org.kiquant.internal.solve.operators.SolvedCircuit;
import org.kiquant.internal.solve.shapes.LevelShapes;
import org.kiquant.internal.solve.shapes.NamedCoordinates;
import org.kiquant.internal.solve.shapes.ShapeFinder;
import org.kiquant.internal.solve.spectrum.Labels;
import org.kiquant.internal.solve.spectrum.Spectrum;
import org.kiquant.internal.solve.spectrum.UnsolvableException;

/**
 * A design at one point, and all that follows from it: circuit, Lagrangian, Hamiltonian, modes, levels and figures.
 * Each stage is computed when it is first asked for, and is then kept. It adds what it has to say to the {@link
 * #findings}, or throws a {@link RefusedException} with all of them.
 */
public final class Model {
    /** What a nearby point has found: the reduction, whose topology is kept, and the spectrum, to start from. */
    record Nearby(Optional<Reduction> reduction, Optional<Spectrum> spectrum) {}

    private final Design design;
    private final Settings settings;
    private final Findings findings;
    private final Nearby nearby;
    /** What the circuit is, in a model that is the {@link #lumped} one of another. */
    private final Optional<LumpedCircuit> lumping;

    private final Map<String, Object> stages = new HashMap<>();

    /** The findings may hold errors already. It then refuses, with the faults of the circuit's structure too. */
    public Model(Design design, Settings settings, Findings findings) {
        this(design, settings, findings, new Nearby(Optional.empty(), Optional.empty()));
    }

    private Model(Design design, Settings settings, Findings findings, Nearby nearby) {
        this(design, settings, findings, nearby, Optional.empty());
    }

    private Model(Design design, Settings settings, Findings findings, Nearby nearby, Optional<LumpedCircuit> lumping) {
        this.lumping = lumping;
        this.design = design;
        this.settings = settings;
        this.findings = findings;
        this.nearby = nearby;
    }

    /** The model at other values, with findings of its own. It starts from what this one has found. */
    public Model at(Map<Parameter, BigDecimal> values) {
        return new Model(design.at(values), settings, new Findings(), found());
    }

    /**
     * The model whose figures meet the {@link Setting#DEMAND} as far as any can. It is this one, unless that was told
     * to list levels that are too few. Both have the same findings.
     */
    public Model insisting() {
        return stage("insisting", () -> {
            boolean met = settings.get(Setting.DEMAND)
                    .filter(demand -> settings.has(Setting.LEVELS))
                    .map(demand -> demand.isMet(this, figures().orElse(Figures.NONE)))
                    .orElse(true);
            return met ? this : new Model(design, settings.forDemandAlone(), findings, found());
        });
    }

    /**
     * The model whose Hamiltonian the levels belong to. It is this one, unless the circuit has long junction arrays;
     * then its circuit has those lumped. Both have the same findings, levels and figures.
     */
    public Model lumped() {
        return stage("lumped", () -> {
            if (lumping.isPresent() || settings.has(Setting.CHIP)) {
                return this;
            }
            Optional<LumpedCircuit> found =
                    LumpedCircuit.of(circuit(), settings.skipLevels() ? new Findings() : findings);
            return found.isEmpty()
                    ? this
                    : new Model(design, settings, findings, new Nearby(Optional.empty(), nearby.spectrum), found);
        });
    }

    /** The long junction arrays, if there are any. */
    public Optional<LumpedCircuit> arrays() {
        return lumped().lumping;
    }

    public Settings settings() {
        return settings;
    }

    public Findings findings() {
        return findings;
    }

    /** What the stages have had to say so far, gravest first. */
    public List<Diagnostic> diagnostics() {
        return findings.list();
    }

    /** The parts, with the user's edits. */
    public Netlist netlist() {
        return design.netlist();
    }

    /** The circuit as it is drawn. If the findings hold an error, it has placeholders for the bad values. */
    public Circuit drawn() {
        return draft().circuit();
    }

    public Derivation derivation() {
        return stage(
                "derivation",
                () -> lumping.isPresent() ? Derivation.of(lumping.get().circuit()) : Derivation.of(this));
    }

    /** The circuit at its bias point. */
    public Circuit circuit() {
        return derivation().circuit();
    }

    public Hamiltonian hamiltonian() {
        return derivation().hamiltonian();
    }

    /** The modes of the Hamiltonian. */
    public NormalModes lossless() {
        return stage("lossless", () -> NormalModes.of(hamiltonian()));
    }

    /** What the resistors do to them, if there are any. */
    public Optional<Damping> damping() {
        return stage(
                "damping",
                () -> circuit().resistors().isEmpty()
                        ? Optional.empty()
                        : Optional.of(Damping.of(circuit(), lossless())));
    }

    public Modes modes() {
        return stage("modes", () -> Modes.of(this));
    }

    /** How many of the modes, from the lowest, the user asked for. */
    public int listed() {
        return modes().listed();
    }

    public Kerr kerr() {
        return stage("kerr", () -> {
            findings.addAll(quietKerr().diagnostics());
            return quietKerr();
        });
    }

    /** The same without their warnings, for estimates that do not show them. */
    public Kerr quietKerr() {
        return stage(
                "quietKerr",
                () -> Kerr.of(lossless(), damping().map(Damping::motion).orElseGet(() -> CosineMotion.of(lossless()))));
    }

    public Participation participation() {
        return stage(
                "participation",
                () -> damping().map(Damping::participation).orElseGet(() -> Participation.of(lossless())));
    }

    public FosterTruncation truncation() {
        return stage("truncation", () -> {
            FosterTruncation found = FosterTruncation.of(circuit(), Modes.frequenciesOf(this), participation());
            findings.addAll(found.diagnostics());
            return found;
        });
    }

    /** The exact levels with their labels, unless they are skipped. */
    public Optional<ExactLevels> exact() {
        return ofLevels("exact", ExactLevels::of);
    }

    /** The qubits' lifetimes; none if they were not asked for, or with an error among the findings. */
    public Optional<Coherence> coherence() {
        return ofLevels("coherence", Model::findCoherence);
    }

    /** Those of a master equation between the exact levels; none unless the lifetimes were asked for. */
    public Optional<CollapseOperators> collapseOperators() {
        return coherence()
                .map(found -> CollapseOperators.of(
                        lumped().solved(exact().orElseThrow().labels()), lumped().damping(), found, settings.budget()));
    }

    /** The wave functions and the potential, if they were asked for. Their names are checked before any long work. */
    public Optional<LevelShapes> shapes() {
        return ofLevels(
                "shapes",
                model -> settings.get(Setting.WAVEFUNCTIONS)
                        .map(axes -> new NamedCoordinates(
                                axes, model.circuit(), model.hamiltonian(), arrays().isEmpty(), findings))
                        .map(named -> ShapeFinder.of(
                                named, model.lossless(), spectrum().orElseThrow(), settings.budget(), findings)));
    }

    /** The best that the solvers give of each figure; none if no solver suits. */
    public Optional<Figures> figures() {
        return choice().figures();
    }

    /** Whether the chip's solver had a part in the figures. */
    public boolean isDressed() {
        return choice().solvers().contains(ChipSolver.INSTANCE);
    }

    /** The modes and the phase slips of each long junction array; none without the levels. */
    public List<ArrayEffects> arrayEffects() {
        return ofLevels(
                "arrayEffects",
                model -> arrays().isEmpty() || exact().isEmpty() ? List.of() : ArraySolver.effects(model));
    }

    /** The lifetime that the resistors leave to each part with cosines. */
    public List<Damping.Lifetime> purcell() {
        return stage("purcell", () -> {
            if (damping().isEmpty() || exact().isEmpty()) {
                return damping().map(Damping::lifetimes).orElse(List.of());
            }
            return Purcell.of(
                    lumped().solved(exact().get().labels()),
                    lumped().damping().orElseThrow(),
                    settings.budget(),
                    findings);
        });
    }

    public Design design() {
        return design;
    }

    Nearby nearby() {
        return nearby;
    }

    Optional<NoiseModel> noise() {
        return stage("noise", () -> {
            NoiseModel given = settings.get(Setting.NOISE).orElse(NoiseModel.USUAL);
            return settings.wantLifetimes()
                    ? Optional.of(new NoiseModel(
                            settings.get(Setting.KELVIN).orElse(given.kelvin()),
                            given.measurementSeconds(),
                            given.lowCutoffHz(),
                            given.everywhere(),
                            design.noiseFields(findings)))
                    : Optional.empty();
        });
    }

    /** The noise is read first, so that a refusal names its faults too. */
    Draft draft() {
        return stage("draft", () -> {
            noise();
            return design.draft(new LineNeeds(settings.get(Setting.UP_TO), false), findings);
        });
    }

    Optional<Spectrum> spectrum() {
        return ofLevels("spectrum", ExactSolver::spectrumOf);
    }

    private Optional<Coherence> findCoherence() {
        if (noise().isEmpty() || spectrum().isEmpty()) {
            return Optional.empty();
        }
        try {
            Coherence found = Coherence.of(
                    solved(Labels.of(spectrum().get())),
                    damping(),
                    noise().get().with(lumping),
                    settings.toleranceHz(),
                    settings::budget);
            findings.addAll(found.diagnostics());
            return Optional.of(found);
        } catch (UnsolvableException unsolvable) {
            findings.add(Code.NO_COHERENCE.error(
                    "Dephasing needs the levels at nearby biases. " + unsolvable.getMessage(),
                    unsolvable.references()));
        } catch (Budget.Exhausted exhausted) {
            findings.error(
                    Code.NO_COHERENCE,
                    "The lifetimes exceed the limit on " + exhausted.getMessage()
                            + ". Ask for fewer --levels, or raise the limit.");
        }
        return Optional.empty();
    }

    private synchronized Nearby found() {
        return new Nearby(
                stages.containsKey("derivation") ? Optional.of(derivation().reduction()) : nearby.reduction,
                stages.containsKey("lumped") && lumped().stages.containsKey("spectrum")
                        ? spectrum()
                        : Optional.empty());
    }

    private Chooser.Choice choice() {
        return ofLevels("choice", Chooser::of);
    }

    private SolvedCircuit solved(Labels labels) {
        return new SolvedCircuit(
                derivation().reduction(), lossless(), spectrum().orElseThrow(), labels);
    }

    /** A stage of the lumped model. */
    private synchronized <T> T ofLevels(String name, Function<Model, T> work) {
        Model solved = lumped();
        return solved.stage(name, () -> work.apply(solved));
    }

    /** The value of a stage, which is computed only the first time. */
    @SuppressWarnings("unchecked") // Each name is used by one method, and so with one type.
    private synchronized <T> T stage(String name, Supplier<T> work) {
        try {
            if (!stages.containsKey(name)) {
                stages.put(name, work.get());
            }
            return (T) stages.get(name);
        } catch (RefusedException refusal) {
            findings.addAll(refusal.diagnostics());
            throw new RefusedException(findings.list());
        }
    }
}
