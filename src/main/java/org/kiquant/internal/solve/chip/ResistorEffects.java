package org.kiquant.internal.solve.chip;

import static org.kiquant.internal.solve.chip.LinearQubits.isUneven;
import static org.kiquant.internal.solve.chip.LinearQubits.leastDetuning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.solve.figures.AccuracyBudget;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.loss.PieceEquations;

/**
 * What the resistors and ports do to the figures that were found with wires and gaps in their places. Each effect comes
 * from the {@link PoleShift}s in a piece of the linearised chip, which grows until it settles. A resonator is linear,
 * so its figures are corrected. A qubit is not, so its figures stay, and the effect is added to their errors. The
 * estimates are our own. Their cost does not grow with the chip, since they need single poles of small pieces only.
 */
final class ResistorEffects {
    /** An effect has settled when it is, or changes by, less than this fraction of the figure's error. */
    private static final double SLIGHT = 0.1;

    /** The fraction of a correction that the linear stand-ins for the qubits leave uncertain, at the least. */
    private static final double STAND_INS = 0.002;

    /** The margin of a linear estimate for a qubit that is no ladder, of whose higher levels it knows nothing. */
    private static final double UNEVEN_MARGIN = 4;

    /** A qubit's levels and elements move by at most this multiple of the fraction that its poles move by. */
    private static final double STEEPEST = 6;

    /** A mode that gains this much was mixed only with one that the resistors damp away. */
    private static final double UNMIXED = 1 / AccuracyBudget.PURE;

    /**
     * A figure with its correction.
     *
     * @param addedErrorHz what its error does not hold yet; NaN if no piece around it is small enough to tell
     * @param dampingHz half the linewidth of a qubit
     */
    record Effect(Estimate figure, double addedErrorHz, double dampingHz, List<String> resistors) {
        static Effect none(Estimate figure) {
            return new Effect(figure, 0, 0, List.of());
        }

        /** With more error, from the resistors of another effect. */
        Effect plus(double hertz, Effect source) {
            List<String> all = Stream.concat(resistors.stream(), source.resistors.stream())
                    .distinct()
                    .toList();
            return new Effect(figure, addedErrorHz + hertz, dampingHz, all);
        }
    }

    /** A piece without and with its resistors, with all qubits at their f01. */
    private record Solvable(Circuit circuit, PieceEquations lossless, PieceEquations lossy) {
        Solvable(Circuit circuit, ToDoubleFunction<Branch> stiffness) {
            this(circuit, PieceEquations.of(circuit, false, stiffness), PieceEquations.of(circuit, true, stiffness));
        }
    }

    private final Chip chip;
    private final Optional<Subcircuits> subcircuits;
    private final LinearQubits qubits;
    private final Function<ChipMode, List<ChipMode>> neighbours;
    private final Map<ChipMode, Effect> poleMoves = new ConcurrentHashMap<>();

    /** @param neighbours the other qubits with levels that a qubit is drawn coupled to, or that share its cell */
    ResistorEffects(Circuit circuit, Chip chip, List<ChipMode> all, Function<ChipMode, List<ChipMode>> neighbours) {
        this.neighbours = neighbours;
        this.chip = chip;
        boolean any = !circuit.resistors().isEmpty();
        subcircuits = any ? Optional.of(new Subcircuits(circuit)) : Optional.empty();
        qubits = new LinearQubits(chip, any ? all : List.of());
    }

    Effect onF01(ChipMode qubit, Estimate f01) {
        if (subcircuits.isEmpty()) {
            return Effect.none(f01);
        }
        Effect poleMove = poleMoveOf(qubit);
        if (poleMove.addedErrorHz < SLIGHT * f01.error()) {
            return beside(qubit, new Effect(f01, 0, poleMove.dampingHz, poleMove.resistors));
        }
        Function<Solvable, Optional<Effect>> inPiece = piece ->
                shift(piece, qubit, f01.value()).map(pole -> withError(f01, pole.hertz(), pole.dampingHz(), piece));
        return beside(qubit, settled(f01, List.of(qubit), count -> List.of(), inPiece));
    }

    /** The second transition has twice the squared element of the first. */
    Effect onAnharmonicity(ChipMode qubit, double f01, Estimate anharmonicity) {
        if (subcircuits.isEmpty()) {
            return Effect.none(anharmonicity);
        }
        if (poleMoveOf(qubit).addedErrorHz < SLIGHT * anharmonicity.error()) {
            return beside(qubit, Effect.none(anharmonicity));
        }
        Function<Solvable, Optional<Effect>> inPiece = piece -> pull(piece, qubit, f01, anharmonicity.value(), qubit)
                .map(moved -> withError(anharmonicity, 2 * moved, 0, piece));
        return beside(qubit, settled(anharmonicity, List.of(qubit), count -> List.of(), inPiece));
    }

    /**
     * To first order in the anharmonicities, and near a resonance, ZZ is twice what each qubit's mode moves by when the
     * other is tuned to its f12. That changes less than the two qubits' own poles move.
     */
    Effect onZz(ChipMode first, ChipMode second, Estimate zz, ToDoubleFunction<ChipMode> f01) {
        if (subcircuits.isEmpty() || poleMoveOf(first).addedErrorHz + poleMoveOf(second).addedErrorHz < zz.error()) {
            return Effect.none(zz);
        }
        Function<Solvable, Optional<Effect>> inPiece = piece -> pull(piece, first, f01.applyAsDouble(first), 0, second)
                .flatMap(one -> pull(piece, second, f01.applyAsDouble(second), 0, first)
                        .map(other -> withError(zz, 2 * (Math.abs(one) + Math.abs(other)), 0, piece)));
        Effect effect = settled(zz, List.of(first, second), count -> List.of(), inPiece);
        double detuning = Math.min(leastDetuning(first, second), leastDetuning(second, first));
        return scaled(scaled(effect, first, zz.value(), detuning), second, zz.value(), detuning);
    }

    /** @param peers so many resonators on the same line, the nearest in frequency first, with their qubits */
    Effect onFrequency(
            ChipMode resonator, Estimate frequency, List<ChipMode> coupled, IntFunction<List<ChipMode>> peers) {
        if (subcircuits.isEmpty()) {
            return Effect.none(frequency);
        }
        double detuning = leastDetuning(coupled, resonator, frequency.value());
        double poleMove = coupled.stream()
                .filter(ChipMode::hasLevels)
                .mapToDouble(qubit -> poleMoveOf(qubit).addedErrorHz)
                .sum();
        List<ChipMode> modes =
                Stream.concat(Stream.of(resonator), coupled.stream()).toList();
        Function<Solvable, Optional<Effect>> inPiece =
                piece -> shift(piece, resonator, frequency.value()).map(pole -> {
                    // What the linear circuit lacks of the qubits' pull changes with their detuning.
                    double lacking = pole.misfitHz() * Math.min(1, (pole.sizeHz() + poleMove) / detuning);
                    Estimate figure = corrected(frequency, pole.hertz(), 1, List.of(pole));
                    return new Effect(figure, STAND_INS * pole.sizeHz() + lacking, 0, resistorsOf(piece));
                });
        return settled(frequency, modes, peers, inPiece);
    }

    /** The resonator has one pole with the qubit in its ground level, and another with it excited. */
    Effect onShift(
            ChipMode resonator, double hertz, ChipMode qubit, Estimate shift, IntFunction<List<ChipMode>> peers) {
        if (subcircuits.isEmpty()) {
            return Effect.none(shift);
        }
        double detuning = leastDetuning(List.of(qubit), resonator, hertz);
        // Its part in the qubit also depends on the other modes of its cell.
        double nearest = chip.levels().get(resonator.cell).sites().stream()
                .mapToDouble(site -> Math.abs(site.energies()[1]
                        - resonator.cellSite().energies()[resonator.one().number()]))
                .filter(gap -> gap > 0)
                .reduce(detuning, Math::min);
        Function<Solvable, Optional<Effect>> inPiece = piece -> shift(piece, resonator, hertz)
                .flatMap(ground -> shift(piece, resonator, hertz + shift.value())
                        .map(excited -> {
                            double moved = excited.hertz() - ground.hertz();
                            Estimate figure = corrected(shift, moved, ground.gain(), List.of(ground, excited));
                            // The qubit pulls at a pole off the real axis: Re (Δ + iγ)⁻² ≈ (1 − 3γ²/Δ²)/Δ².
                            double blur = Math.min(1, 3 * Math.pow(ground.dampingHz() / detuning, 2));
                            double fraction = change(ground.hertz(), hertz, nearest) + blur;
                            return withError(figure, figure.value() * fraction, 0, piece);
                        }));
        Effect effect = settled(shift, List.of(resonator, qubit), peers, inPiece);
        effect = scaled(effect, qubit, effect.figure.value(), detuning);
        // The qubit shares its state with its neighbours, more or less so as they move.
        for (ChipMode other : neighbours.apply(qubit)) {
            double move = poleMoveOf(qubit).addedErrorHz + poleMoveOf(other).addedErrorHz;
            double bond = qubit.bondHz(other);
            double gap = Math.max(1, leastDetuning(other, qubit) - move);
            double share = Math.min(1, Math.pow(bond / gap, 2)) * Math.min(1, 4 * move / gap);
            effect = effect.plus(Math.abs(effect.figure.value()) * share, poleMoveOf(other));
        }
        return effect;
    }

    /** The fraction by which a figure of two quanta changes, when one of its frequencies moves. */
    private static double change(double moveHz, double hertz, double detuningHz) {
        return Math.min(1, Math.abs(moveHz) * (2 / detuningHz + STEEPEST / hertz));
    }

    /** Adds the error of some hertz that depend on a qubit's levels and elements. */
    private Effect scaled(Effect effect, ChipMode qubit, double hertz, double detuningHz) {
        Effect poleMove = poleMoveOf(qubit);
        return effect.plus(Math.abs(hertz) * change(poleMove.addedErrorHz, qubit.bareHz(), detuningHz), poleMove);
    }

    /** Adds what no linear circuit shows: the higher levels of qubits that are no ladders, and their static forces. */
    private Effect beside(ChipMode qubit, Effect own) {
        Effect effect = isUneven(qubit) ? own.plus(poleMoveOf(qubit).addedErrorHz, poleMoveOf(qubit)) : own;
        for (ChipMode other : neighbours.apply(qubit)) {
            if (isUneven(other)) {
                double bond = qubit.bondHz(other);
                double detuning = leastDetuning(other, qubit);
                Effect poleMove = poleMoveOf(other);
                double share = bond / other.bareHz() + Math.pow(bond / detuning, 2);
                effect = effect.plus(
                        (poleMove.addedErrorHz + poleMoveOf(qubit).addedErrorHz) * Math.min(1, share), poleMove);
            }
        }
        return effect;
    }

    /** As its added error, about the most that a qubit's first two transitions move in the complex plane. */
    private Effect poleMoveOf(ChipMode qubit) {
        Effect known = poleMoves.get(qubit);
        if (known == null) {
            double[] hertz = qubit.transitionsHz();
            double margin = isUneven(qubit) ? UNEVEN_MARGIN : AccuracyBudget.LOSS_MARGIN;
            Estimate bare = new Estimate(hertz[0], AccuracyBudget.FREQUENCY_HZ / 2, false, true);
            Function<Solvable, Optional<Effect>> inPiece = piece -> networks(piece, qubit)
                    .near(hertz[0])
                    .flatMap(first -> networks(piece, qubit, qubit)
                            .near(hertz[1])
                            .map(second -> {
                                double most = Math.max(first.sizeHz(), second.sizeHz());
                                return new Effect(bare, margin * most, first.dampingHz(), resistorsOf(piece));
                            }));
            known = settled(bare, List.of(qubit), count -> List.of(), inPiece);
            poleMoves.put(qubit, known);
        }
        return known;
    }

    private static Estimate corrected(Estimate lossless, double hertz, double scale, List<PoleShift> poles) {
        double gain = poles.stream().mapToDouble(PoleShift::gain).max().orElseThrow();
        return new Estimate(
                lossless.value() + hertz,
                lossless.error() * scale,
                (lossless.mixed() && gain < UNMIXED) || poles.stream().anyMatch(PoleShift::split),
                lossless.settled());
    }

    private static Effect withError(Estimate figure, double hertz, double dampingHz, Solvable piece) {
        return new Effect(figure, AccuracyBudget.LOSS_MARGIN * Math.abs(hertz), dampingHz, resistorsOf(piece));
    }

    /** What the resistors change in the pull of an excited qubit on a mode, which that moves by a known step. */
    private Optional<Double> pull(Solvable piece, ChipMode own, double hertz, double stepHz, ChipMode qubit) {
        return shift(piece, own, hertz)
                .flatMap(ground ->
                        shift(piece, own, hertz + stepHz, qubit).map(excited -> excited.hertz() - ground.hertz()));
    }

    private Optional<PoleShift> shift(Solvable piece, ChipMode mode, double hertz, ChipMode... excited) {
        return networks(piece, mode, excited).at(hertz);
    }

    /** With some qubits at their f12. */
    private PoleShift.Networks networks(Solvable piece, ChipMode mode, ChipMode... excited) {
        chip.deadline().check();
        List<String> parts = mode.bare.references();

        List<Branch> own = piece.circuit.branches().stream()
                .filter(branch -> parts.contains(branch.part()) || parts.contains(branch.label()))
                .toList();
        if (excited.length == 0) {
            return new PoleShift.Networks(piece.lossless, piece.lossy, own);
        }
        ToDoubleFunction<Branch> stiffness = qubits.with(List.of(excited));
        return new PoleShift.Networks(piece.lossless.with(stiffness), piece.lossy.with(stiffness), own);
    }

    /** A figure whose mode has no pole may be off by all of itself. */
    private Effect settled(
            Estimate lossless,
            List<ChipMode> modes,
            IntFunction<List<ChipMode>> peers,
            Function<Solvable, Optional<Effect>> effectIn) {
        Effect effect = new Effect(lossless, Double.NaN, 0, List.of());
        Effect before = Effect.none(lossless);
        double change = 0;
        for (Subcircuits.Piece piece : subcircuits.orElseThrow().growing(ChipMode.partsOf(modes), peers)) {
            Circuit circuit = piece.circuit();
            effect = Effect.none(lossless);
            if (!circuit.resistors().isEmpty()) {
                Solvable solvable = new Solvable(circuit, qubits.with(List.of()));
                effect = effectIn.apply(solvable)
                        .orElseGet(() -> new Effect(lossless, Math.abs(lossless.value()), 0, resistorsOf(solvable)));
            }
            double moved = Math.abs(effect.figure.value() - before.figure.value());
            change = piece.whole() ? 0 : moved + Math.abs(effect.addedErrorHz - before.addedErrorHz);
            if (change < SLIGHT * lossless.error() || piece.whole()) {
                break;
            }
            before = effect;
        }
        return new Effect(effect.figure, effect.addedErrorHz + change, effect.dampingHz, effect.resistors);
    }

    private static List<String> resistorsOf(Solvable piece) {
        return Circuit.partsOf(piece.circuit.resistorBranches());
    }
}
