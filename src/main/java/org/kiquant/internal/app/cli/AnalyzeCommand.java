package org.kiquant.internal.app.cli;

import java.io.PrintWriter;
import java.util.Optional;
import org.kiquant.Analysis;
import org.kiquant.KiQuant;
import org.kiquant.internal.app.cli.Flags.Flag;

/** {@code kiquant analyze}. */
final class AnalyzeCommand extends Job {
    private final Flag<Boolean> derivation;
    private final Flag<Boolean> annotate;
    private final CircuitOptions common;

    AnalyzeCommand() {
        super("Derives a circuit's Hamiltonian, levels and modes.");
        ApiOptions<KiQuant> options = new ApiOptions<>(flags);
        CircuitOptions.declareShow(options);
        derivation = flags.toggle("--derivation", "Also prints the tree, the matrices, the constraints and H.");
        options.text(
                "--up-to FREQUENCY",
                "Lists only the modes up to this frequency, and models lines that far.",
                KiQuant::upTo);
        options.many("--elements REF", "Gives a part's flux and charge matrix elements.", KiQuant::elements);
        options.many(
                "--wavefunctions NAME",
                "Puts the wave functions and the potential over a coordinate, such as JJ1 or"
                        + " x2=-10:10:201, into the JSON. Give it twice for a grid.",
                KiQuant::wavefunctions);
        options.toggle(
                "--charge-dispersion", "Gives each level's shift from n_g = 0 to 1/2.", KiQuant::chargeDispersion);
        options.toggle(
                "--dressed", "Finds f01 and ZZ as check does, where the exact levels lack them.", KiQuant::dressed);
        options.toggle(
                "--unsaved", "Warns that the netlist may be newer than the schematic beside it.", KiQuant::unsaved);
        annotate = flags.toggle("--annotate", "Writes the results on the schematic itself, with a backup.");
        CircuitOptions.declareCoherence(options);
        CircuitOptions.declareLevels(options);
        common = new CircuitOptions(options);
    }

    @Override
    Outputs outputs(PrintWriter out, PrintWriter err) {
        return common.outputs(out, err).expect(Outputs.PAGE);
    }

    @Override
    int run(Outputs outputs) {
        outputs.check();
        KiQuant circuit = common.circuit(outputs);
        boolean inPlace = annotate.isGiven();
        Analysis analysis = outputs.folder
                .map(folder -> circuit.analyzeAndAnnotate(inPlace, folder))
                .orElseGet(() -> circuit.analyzeAndAnnotate(inPlace));
        outputs.extra(Outputs.PAGE, Optional.empty(), analysis::toHtml);
        if (derivation.isGiven()) {
            outputs.result(() -> analysis + "\n" + analysis.derivation(), analysis::toJsonWithDerivation);
        } else {
            outputs.result(analysis::toString, analysis::toJson);
        }
        return ExitStatus.DONE;
    }
}
