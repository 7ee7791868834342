package org.kiquant.internal.app.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.kiquant.KiQuant;
import org.kiquant.Sweep;
import org.kiquant.internal.app.cli.Flags.Flag;
import org.kiquant.internal.app.files.FileKind;

/** {@code kiquant sweep}. */
final class SweepCommand extends Job {
    private final Flag<String> ranges =
            flags.many("--vary RANGE", "What to vary, as in JJ1.Flux=0:1:101. Give it twice for a grid.");
    private final Flag<Path> csv = flags.path("--csv FILE", "Writes the levels as CSV.");
    private final Flag<Path> svg = flags.path("--svg FILE", "Writes a plot of the levels.");
    private final CircuitOptions common;

    SweepCommand() {
        super("Finds the exact levels over a range of one or two values.");
        ApiOptions<KiQuant> options = new ApiOptions<>(flags);
        CircuitOptions.declareShow(options);
        options.text("--up-to FREQUENCY", "Models transmission lines up to this frequency.", KiQuant::upTo);
        CircuitOptions.declareCoherence(options);
        CircuitOptions.declareLevels(options);
        common = new CircuitOptions(options);
    }

    @Override
    Outputs outputs(PrintWriter out, PrintWriter err) {
        return common.outputs(out, err)
                .expect("sweep.csv", csv.value(), FileKind.RESULT)
                .expect("sweep.svg", svg.value(), FileKind.RESULT)
                .expect("coherence.svg")
                .expect(Outputs.PAGE);
    }

    @Override
    int run(Outputs outputs) {
        outputs.check();
        Sweep sweep = common.circuit(outputs).sweep(ranges.values().toArray(String[]::new));
        outputs.extra("sweep.csv", csv.value(), sweep::toCsv);
        outputs.extra("sweep.svg", svg.value(), sweep::toSvg);
        outputs.folder
                .flatMap(place -> sweep.toCoherenceSvg())
                .ifPresent(plot -> outputs.extra("coherence.svg", Optional.empty(), () -> plot));
        outputs.extra(Outputs.PAGE, Optional.empty(), sweep::toHtml);
        outputs.result(sweep::toString, sweep::toJson);
        return ExitStatus.DONE;
    }
}
