package org.kiquant.internal.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kiquant.Diagnostic;
import org.kiquant.RefusedException;
import org.kiquant.internal.Findings;
import org.kiquant.internal.hamiltonian.Hamiltonian;
import org.kiquant.internal.modes.Kerr;
import org.kiquant.internal.modes.NormalModes;
import org.kiquant.internal.modes.Participation;
import org.kiquant.internal.modes.Truncation;
import org.kiquant.internal.netlist.Netlist;
import org.kiquant.internal.values.Unit;

/**
 * Everything that {@code analyze} finds.
 *
 * @param listed how many of the modes, from the lowest, the user asked for
 */
public record Quantization(
        Derivation derivation,
        NormalModes modes,
        int listed,
        Kerr kerr,
        Participation participation,
        Truncation truncation,
        Optional<ExactLevels> exact,
        List<Diagnostic> diagnostics) {

    public static Quantization of(Request request) {
        Findings findings = new Findings();
        return of(Derivation.read(request, findings), request, findings);
    }

    /** Quantizes a netlist that has been read already, with the request's other options. */
    public static Quantization of(Netlist netlist, Request request, Findings findings) {
        double ceiling =
                Request.positive(request.upTo, "--up-to", Unit.HERTZ, findings).orElse(Double.POSITIVE_INFINITY);
        LevelOptions options = LevelOptions.of(request, findings);
        Derivation derivation = Derivation.of(netlist, request, findings);
        NormalModes modes;
        try {
            modes = NormalModes.of(derivation.hamiltonian());
        } catch (RefusedException refusal) {
            findings.addAll(refusal.diagnostics());
            throw new RefusedException(findings.list());
        }
        Kerr kerr = Kerr.of(modes);
        Participation participation = Participation.of(modes);
        Truncation truncation = Truncation.of(derivation.circuit(), modes, participation);
        findings.addAll(modes.diagnostics());
        findings.addAll(kerr.diagnostics());
        findings.addAll(truncation.diagnostics());

        int listed = (int) Arrays.stream(modes.frequenciesHz())
                .filter(frequency -> frequency <= ceiling)
                .count();
        if (modes.count() == 0) {
            findings.warning("no-modes", "The circuit has no mode: nothing in it can oscillate. Check its wiring.");
        } else if (listed == 0) {
            findings.warning("no-modes", "No mode lies below --up-to. Check its unit, as in 12GHz.");
        } else if (listed < modes.count()) {
            findings.note("modes-above", "Modes above --up-to are not listed: " + (modes.count() - listed) + ".");
        }
        Optional<ExactLevels> exact = ExactLevels.of(derivation.lagrangian(), modes, request, options, findings);
        return new Quantization(derivation, modes, listed, kerr, participation, truncation, exact, findings.list());
    }

    public Hamiltonian hamiltonian() {
        return derivation.hamiltonian();
    }
}
