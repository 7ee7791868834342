package org.kiquant.internal.solve.coherence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.solve.loss.Damping;
import org.kiquant.internal.solve.operators.SolvedCircuit;
import org.kiquant.internal.solve.spectrum.Labels;

/**
 * A qubit's decay into the ports and resistors, at its true f01 rather than at the frequency of its linear mode. It is
 * the golden rule of {@link Radiation} for a cold bath, at one solution of the network for each qubit.
 */
public final class Purcell {
    /** A longer lifetime is the rounding of a symmetry that forbids the decay. */
    private static final double LONGEST_SECONDS = 1e9;

    /** Below this weight of its own, a qubit shares enough of a lossy mode for that mode's width to matter. */
    private static final double BARELY_DRESSED = 0.98;

    /** A pole with less than this of its energy in the cosines is a resonator's; a qubit's has up to half. */
    private static final double MOST_IN_COSINES = 0.1;

    private Purcell() {}

    /**
     * The modes' lifetimes, with those of the qubits whose first levels are known replaced by the golden rule's. A
     * qubit that is mixed with another mode keeps the lifetime of its pole, which is then the better guide.
     */
    public static List<Damping.Lifetime> of(SolvedCircuit solved, Damping damping, Budget budget, Findings findings) {
        List<Damping.Lifetime> lifetimes = new ArrayList<>(damping.lifetimes());
        if (lifetimes.isEmpty() || solved.spectrum().isCutShort()) {
            return lifetimes;
        }
        Labels labels = solved.labels();
        List<ComplexMatrix> rates;
        try {
            rates = solved.tunnels().stream().map(solved.elements(budget)::rate).toList();
        } catch (Budget.Exhausted exhausted) {
            // Each lifetime says that it is still that of a linear mode.
            return lifetimes;
        }
        Radiation network = new Radiation(solved.circuit(), solved.tunnels(), Map.of());
        for (int k = 0; k < labels.subsystems().size(); k++) {
            Labels.Subsystem qubit = labels.subsystems().get(k);
            int level = labels.likeliest(k).orElse(0);
            boolean mixed = labels.labels().get(level).mixed();
            if (qubit.nonlinear() && solved.areApart(level, 0) && !mixed) {
                double hertz = solved.spectrum().levelsHz()[level];
                double perSecond = network.at(hertz, Radiation.drive(rates, level, 0)).stream()
                        .mapToDouble(Radiation.Exchange::emitted)
                        .sum();
                double seconds = 1 / perSecond > LONGEST_SECONDS ? Double.POSITIVE_INFINITY : 1 / perSecond;
                warnOfWidth(solved, damping, qubit, level, findings);
                lifetimes.replaceAll(old -> isPartOf(old.part(), qubit, solved.tunnels())
                        ? new Damping.Lifetime(old.part(), old.mode(), hertz, seconds, true)
                        : old);
            }
        }
        // An array beside a qubit's junction is no qubit of its own.
        List<String> arrays = Circuit.partsOf(solved.tunnels(), Branch::isFitted);
        lifetimes.removeIf(old -> arrays.contains(old.part())
                && labels.subsystems().stream()
                        .noneMatch(own -> own.nonlinear() && own.references().contains(old.part())));
        return lifetimes;
    }

    /** Warns if a level shares in a mode within whose width it lies, since the loss undoes some of that sharing. */
    static void warnOfWidth(
            SolvedCircuit solved, Damping damping, Labels.Subsystem qubit, int level, Findings findings) {
        double hertz = solved.spectrum().levelsHz()[level];
        boolean within = solved.labels().labels().get(level).weight() < BARELY_DRESSED
                && damping.poles().modes().stream()
                        .anyMatch(pole -> pole.tunnelShare(part -> true) < MOST_IN_COSINES
                                && Math.abs(pole.frequencyHz() - hertz) < 2 * pole.decayRateHz());
        if (within) {
            findings.add(Code.WITHIN_LINEWIDTH.warning(
                    qubit.name() + " is mixed with a mode within whose linewidth it lies, so the lossless levels are a"
                            + " poor guide to its decay into ports. Compare the decay rates of the modes.",
                    qubit.references()));
        }
    }

    /** A qubit is named after only one of several junctions in parallel. */
    private static boolean isPartOf(String part, Labels.Subsystem qubit, List<Branch> tunnels) {
        List<Branch> own = Branch.inParallelWith(qubit.references(), tunnels);
        return tunnels.stream().filter(tunnel -> tunnel.part().equals(part)).allMatch(own::contains);
    }
}
