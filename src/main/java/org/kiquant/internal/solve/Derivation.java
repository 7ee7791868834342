package org.kiquant.internal.solve;

import java.util.List;
import org.kiquant.Diagnostic;
import org.kiquant.RefusedException;
import org.kiquant.Variables;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.model.parts.Draft;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;
import org.kiquant.internal.quantize.hamiltonian.PhaseSpace;
import org.kiquant.internal.quantize.hamiltonian.Reduction;
import org.kiquant.internal.quantize.lagrangian.Lagrangian;
import org.kiquant.internal.solve.loss.StateSpace;
import org.kiquant.internal.solve.loss.SteadyState;

/**
 * A circuit, its Lagrangian and its Hamiltonian.
 *
 * @param variables the variables that were used; never {@code AUTO}
 */
public record Derivation(Variables variables, Reduction reduction) {

    /** The modes take dense matrices, at a cost of the cube of this. */
    public static final int MOST_NODES = 3000;

    /** Derives the Hamiltonian, or refuses with every fault that the findings hold and that can still be found. */
    static Derivation of(Model model) {
        Findings findings = model.findings();
        Draft draft = model.draft();
        Circuit circuit = draft.circuit();
        Variables variables = choose(model);
        if (circuit.branches().isEmpty() && !findings.hasErrors()) {
            findings.error(Code.EMPTY_CIRCUIT, "The circuit has no parts that count. Draw some, or name another file.");
        }
        if (circuit.nodes().size() > MOST_NODES) {
            findings.error(
                    Code.TOO_LARGE,
                    "The circuit has " + circuit.nodes().size() + " nodes, and the limit is " + MOST_NODES
                            + ". Give it to 'kiquant check', which takes whole chips, or analyze a part of it.");
            findings.refuseOnErrors();
        }
        StateSpace.refuseTooLarge(circuit);
        if (!findings.hasErrors()) {
            Circuit biased = SteadyState.of(circuit, findings);
            Variable position = variables == Variables.CHARGE ? Variable.CHARGE : Variable.FLUX;
            return new Derivation(
                    variables,
                    model.nearby()
                            .reduction()
                            .map(kept -> kept.at(biased))
                            .orElseGet(() -> Reduction.of(Lagrangian.of(biased, position))));
        }
        findings.addAll(singularities(draft.shunted(), Variable.FLUX));
        findings.addAll(singularities(circuit, Variable.CHARGE));

        throw new RefusedException(findings.list());
    }

    /** That of a circuit that stands for one whose faults are ruled out. */
    static Derivation of(Circuit sound) {
        Variables variables = sound.tunnels(Variable.CHARGE).isEmpty() ? Variables.FLUX : Variables.MIXED;
        return new Derivation(variables, Reduction.of(Lagrangian.of(sound, Variable.FLUX)));
    }

    public Circuit circuit() {
        return lagrangian().circuit();
    }

    public Lagrangian lagrangian() {
        return reduction.lagrangian();
    }

    public Hamiltonian hamiltonian() {
        return reduction.hamiltonian();
    }

    private static List<Diagnostic> singularities(Circuit circuit, Variable state) {
        return circuit.tunnels(state).isEmpty()
                ? List.of()
                : new PhaseSpace(Lagrangian.of(circuit, Variable.FLUX)).singularities(state);
    }

    /** The variables that suit the circuit. Those that were asked for and cannot serve are an error in the findings. */
    public static Variables choose(Model model) {
        Circuit circuit = model.drawn();
        Variables wanted = model.settings().get(Setting.VARIABLES).orElse(Variables.AUTO);
        Findings findings = model.findings();
        List<String> junctions = Circuit.partsOf(circuit.tunnels(Variable.FLUX));
        List<String> slips = Circuit.partsOf(circuit.tunnels(Variable.CHARGE));
        if (wanted == Variables.FLUX && !slips.isEmpty()) {
            findings.add(wrongVariables("Phase slips", slips, "flux"));
        }
        if (wanted == Variables.CHARGE && !junctions.isEmpty()) {
            findings.add(wrongVariables("Josephson junctions", junctions, "charge"));
        }
        if (wanted == Variables.FLUX || wanted == Variables.CHARGE) {
            return wanted;
        }
        if (slips.isEmpty()) {
            return Variables.FLUX;
        }
        return junctions.isEmpty() && wanted == Variables.AUTO ? Variables.CHARGE : Variables.MIXED;
    }

    private static Diagnostic wrongVariables(String kind, List<String> parts, String variables) {
        return Code.WRONG_VARIABLES.error(
                kind + " (" + Wording.names(parts) + ") have no Lagrangian in " + variables
                        + " variables alone. Give --variables auto.",
                parts);
    }
}
