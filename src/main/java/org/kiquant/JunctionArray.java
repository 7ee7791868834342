package org.kiquant;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.arrays.ArrayEffects;
import org.kiquant.internal.solve.coherence.Coherence;

/** A long array of junctions in an {@link Analysis}: a JJArray, or junctions that are drawn in series. */
public final class JunctionArray {
    private final ArrayEffects effects;
    private final Optional<Coherence> coherence;

    private JunctionArray(ArrayEffects effects, Optional<Coherence> coherence) {
        this.effects = effects;
        this.coherence = coherence;
    }

    /** The reference of a JJArray, or those of the junctions at its ends, as in {@code JJ2..JJ44}. */
    public String name() {
        return effects.array().name();
    }

    /** The references of its junctions, in their order along it. */
    public List<String> references() {
        return effects.array().parts();
    }

    /** The number of its junctions in series, where a SQUID counts as one. */
    public int count() {
        return effects.array().count();
    }

    /** Its inductance, with the softening by the junctions' zero-point motion. */
    public double inductanceHenries() {
        return effects.array().henries();
    }

    /** The name of its qubit among {@link Analysis#qubits}, if it has just one, whose first level was found. */
    public Optional<String> qubit() {
        return effects.qubit();
    }

    /** The frequencies of its own modes, rising, with the qubit in its ground state. */
    public List<Figure> modesHz() {
        return effects.modes().stream().map(mode -> Figure.of(mode.frequency())).toList();
    }

    /** E11 − E10 − E01 + E00 of its qubit and each of those modes; none without a qubit. */
    public List<Figure> dispersiveShiftsHz() {
        return effects.modes().stream()
                .flatMap(mode -> mode.shift().stream())
                .map(Figure::of)
                .toList();
    }

    /** The phase-slip rate E_S/h of each junction in series. */
    public double[] slipRatesHz() {
        return effects.array().slipsHz();
    }

    /** The root mean square of the shift in its qubit's f01 by those slips, over all offset charges. */
    public OptionalDouble slipWidthHz() {
        return effects.slipWidthHz();
    }

    /** The Tφ that this width alone would leave. */
    public OptionalDouble slipTphiSeconds() {
        return effects.slipDephasingSeconds();
    }

    /** The T1 that its quasiparticles alone would leave to its qubit; see {@link KiQuant#coherence}. */
    public OptionalDouble quasiparticleT1Seconds() {
        return coherence.map(found -> found.quasiparticleSeconds(effects)).orElse(OptionalDouble.empty());
    }

    static List<JunctionArray> of(Model result) {
        return result.arrayEffects().stream()
                .map(effects -> new JunctionArray(effects, result.coherence()))
                .toList();
    }
}
