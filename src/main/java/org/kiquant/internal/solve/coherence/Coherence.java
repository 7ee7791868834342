package org.kiquant.internal.solve.coherence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kiquant.Diagnostic;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.quantize.hamiltonian.Cosine;
import org.kiquant.internal.solve.arrays.ArrayEffects;
import org.kiquant.internal.solve.loss.Damping;
import org.kiquant.internal.solve.modes.CosineMotion;
import org.kiquant.internal.solve.operators.MatrixElements;
import org.kiquant.internal.solve.operators.SolvedCircuit;
import org.kiquant.internal.solve.spectrum.Labels;
import org.kiquant.internal.solve.spectrum.UnsolvableException;

/** The lifetimes of a circuit's qubits under a noise model. */
public record Coherence(NoiseModel noise, List<Lifetimes> qubits, List<Diagnostic> diagnostics) {
    /** With this much of a level at the end of a junction's period, its quasiparticle rate is some percent off. */
    private static final double MOST_AT_SEAM = 0.02;

    /** The fraction of 1/T1 from which heating to higher levels is warned of, since T1 then misleads by as much. */
    private static final double MOST_LEAKAGE = 0.1;

    /** The fraction by which a resistor may change a junction's static response; less is lost in a rate's error. */
    private static final double MOST_SCREENING = 0.01;

    /** A level that counts as a qubit's first, and the subsystem that it is named after, with its place. */
    private record Candidate(int level, int place, Labels.Subsystem subsystem) {}

    /**
     * Both relaxation and dephasing. The damping is there if the circuit has resistors. The tolerance and a budget each
     * are for the further spectra that dephasing takes.
     */
    public static Coherence of(
            SolvedCircuit solved,
            Optional<Damping> damping,
            NoiseModel noise,
            double toleranceHz,
            Supplier<Budget> budgets)
            throws UnsolvableException {
        List<String> gyrated = solved.spectrum().partsOnTorus();
        if (!gyrated.isEmpty()) {
            String message = Wording.names(gyrated) + " lie on a magnetic torus, whose charge noise and quasiparticles"
                    + " have no model here, so they have no lifetimes and no export to QuTiP. 'kiquant analyze' with"
                    + " --charge-dispersion and --elements gives what the rates depend on.";
            return new Coherence(noise, List.of(), List.of(Code.NO_COHERENCE.error(message, gyrated)));
        }
        Findings findings = new Findings();
        List<Candidate> candidates = candidates(solved, findings);
        if (candidates.isEmpty()) {
            return new Coherence(noise, List.of(), findings.list());
        }
        MatrixElements elements = solved.elements(budgets.get());
        Relaxation relaxation = new Relaxation(solved, damping, noise, elements);
        Dephasing dephasing = new Dephasing(
                solved,
                noise,
                elements,
                NoiseSources.of(solved, noise, findings),
                candidates.stream().map(Candidate::level).distinct().toList(),
                toleranceHz,
                budgets);
        List<Lifetimes> qubits = new ArrayList<>();
        for (Candidate candidate : candidates) {
            Lifetimes qubit = lifetimes(solved, relaxation, candidate, dephasing.rates(candidate.level));
            qubits.add(qubit);
            warnOfQubit(qubit, findings);
            relaxation.arrayWarning(qubit.name(), qubit.level()).ifPresent(findings::add);
            warnOfParity(solved, elements, qubit, findings);
            damping.ifPresent(
                    poles -> Purcell.warnOfWidth(solved, poles, candidate.subsystem, candidate.level, findings));
        }
        dephasing.addWarnings(findings);
        damping.ifPresent(poles -> warnOfScreening(solved, poles, findings));
        return new Coherence(noise, qubits, findings.list());
    }

    /** The T1 that the quasiparticles in an array alone would leave to its qubit. */
    public OptionalDouble quasiparticleSeconds(ArrayEffects array) {
        Set<String> parts = Set.copyOf(array.array().parts());
        return qubits.stream()
                .filter(qubit -> array.qubit().equals(Optional.of(qubit.name())))
                .map(qubit -> qubit.rates().stream()
                        .filter(rate -> parts.contains(rate.part()))
                        .toList())
                .mapToDouble(rates -> 1 / Rate.total(rates, List.of(Channel.QUASIPARTICLE)))
                .findFirst();
    }

    /** Each qubit's own level, and each level of one quantum that is too mixed to be anyone's own. */
    private static List<Candidate> candidates(SolvedCircuit solved, Findings findings) {
        Labels labels = solved.labels();
        List<Candidate> candidates = new ArrayList<>();
        boolean anyQubit = labels.subsystems().stream().anyMatch(Labels.Subsystem::nonlinear);
        for (int s = 0; s < labels.subsystems().size(); s++) {
            Labels.Subsystem subsystem = labels.subsystems().get(s);
            int before = candidates.size();
            for (int level = 1; level < labels.labels().size(); level++) {
                Labels.Label label = labels.labels().get(level);
                boolean single =
                        label.quanta()[s] == 1 && Arrays.stream(label.quanta()).sum() == 1;
                if (single && anyQubit && (subsystem.nonlinear() || label.mixed()) && solved.areApart(level, 0)) {
                    candidates.add(new Candidate(level, s, subsystem));
                }
            }
            if (subsystem.nonlinear() && candidates.size() == before) {
                findings.add(Code.NO_COHERENCE.warning(
                        subsystem.name() + " has no lifetimes: no level that stands apart from the ground"
                                + " level is named after its first. Raise --levels, or move it off a degeneracy.",
                        subsystem.references()));
            }
        }
        if (!anyQubit) {
            findings.note(Code.NO_COHERENCE, "The circuit has no qubit, so no lifetimes are given.");
        }
        return candidates;
    }

    private static Lifetimes lifetimes(
            SolvedCircuit solved, Relaxation relaxation, Candidate candidate, List<Rate> dephasing) {
        List<Labels.Label> labels = solved.labels().labels();
        List<Rate> rates = new ArrayList<>(dephasing);
        rates.addAll(relaxation.rates(0, candidate.level));
        double leakage = 0;
        for (int other = 0; other < labels.size(); other++) {
            int quanta = labels.get(other).quanta()[candidate.place];
            if (other == 0 || (quanta == 0 && other < candidate.level)) {
                rates.addAll(relaxation.rates(candidate.level, other));
            } else if (quanta > 1) {
                leakage += relaxation.perSecond(candidate.level, other);
            }
        }
        return new Lifetimes(
                candidate.subsystem.name(),
                candidate.subsystem.references(),
                candidate.level,
                labels.get(candidate.level).mixed(),
                solved.spectrum().levelsHz()[candidate.level],
                Rate.merged(rates),
                leakage);
    }

    /** A wire in a resistor's place screens a slow noise that the resistor lets in. Steady forces show how much. */
    private static void warnOfScreening(SolvedCircuit solved, Damping damping, Findings findings) {
        CosineMotion lossless = CosineMotion.of(solved.modes());
        List<Cosine> cosines = solved.hamiltonian().cosines();
        List<String> screened = Circuit.partsOf(IntStream.range(0, cosines.size())
                .filter(j -> {
                    double[] force = new double[cosines.size()];
                    force[j] = 1;
                    return damping.motion().yielding(force)[j] > (1 + MOST_SCREENING) * lossless.yielding(force)[j];
                })
                .mapToObj(j -> cosines.get(j).branch())
                .toList());
        if (!screened.isEmpty()) {
            findings.add(Code.SCREENED_NOISE.warning(
                    "The dephasing of " + Wording.names(screened) + " is found with wires and gaps for the resistors,"
                            + " and these hold back a slow flux or charge that the resistors would let pass. Set the"
                            + " resistor's Lossless field to its other limit, and compare.",
                    screened));
        }
    }

    private static void warnOfQubit(Lifetimes qubit, Findings findings) {
        if (qubit.mixed()) {
            findings.add(Code.MIXED_COHERENCE.warning(
                    "A level named after " + qubit.name() + " is strongly mixed. Its lifetimes are that"
                            + " level's, and not one qubit's. Detune it to see the qubit's own.",
                    qubit.references()));
        }
        if (qubit.leakagePerSecond() * qubit.t1Seconds() > MOST_LEAKAGE) {
            findings.add(Code.LEAKAGE.warning(
                    "Heat lifts " + qubit.name() + " to its higher levels once in "
                            + Wording.significant(1e6 / qubit.leakagePerSecond(), 3)
                            + " us, which its T1 leaves out. Check the temperatures.",
                    qubit.references()));
        }
    }

    private static void warnOfParity(
            SolvedCircuit solved, MatrixElements elements, Lifetimes qubit, Findings findings) {
        List<String> open = Circuit.partsOf(solved.tunnels().stream()
                .filter(tunnel ->
                        tunnel.isTunnel(Variable.FLUX) && qubit.references().contains(tunnel.part()))
                .filter(junction ->
                        elements.weightAtSeam(elements.operators().halfSine(junction), qubit.level()) > MOST_AT_SEAM)
                .toList());
        if (!open.isEmpty() && qubit.perSecond(Channel.QUASIPARTICLE) > 0) {
            findings.add(Code.PARITY_SWITCHING.warning(
                    "The levels of " + qubit.name() + " move with the charge of a single quasiparticle, which the"
                            + " quasiparticle rate neglects. Take that rate as an order of magnitude.",
                    open));
        }
    }
}
