package org.kiquant.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kiquant.Diagnostic;
import org.kiquant.RefusedException;
import org.kiquant.internal.pipeline.Quantization;
import org.kiquant.internal.pipeline.Request;
import org.kiquant.internal.report.DerivationReport;
import org.kiquant.internal.report.JsonReport;
import org.kiquant.internal.report.TextReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kiquant analyze}. */
@Command(name = "analyze", description = "Derives a circuit's Hamiltonian, modes and Kerr terms.", sortOptions = false)
final class AnalyzeCommand implements Job {
    @Mixin
    private CommonOptions common = new CommonOptions();

    @Option(names = "--derivation", description = "Also prints the tree, the matrices, the constraints and H.")
    private boolean derivation;

    @Option(names = "--up-to", paramLabel = "FREQUENCY", description = "Lists only the modes up to this frequency.")
    private @Nullable String upTo;

    @Option(names = "--levels", paramLabel = "N", description = "The number of exact levels; only 0 is supported.")
    private int levels;

    @Override
    public Outputs outputs(PrintWriter out, PrintWriter err) {
        return common.outputs(out, err);
    }

    @Override
    public void run(Outputs outputs) {
        if (levels != 0) {
            throw new RefusedException(Diagnostic.error(
                    "bad-option", "Exact levels are not supported. Give --levels 0, or leave it out.", List.of()));
        }
        Request request = common.request();
        request.upTo = Optional.ofNullable(upTo);
        Quantization result = Quantization.of(request);
        outputs.result(
                () -> TextReport.of(result) + (derivation ? "\n" + DerivationReport.of(result) : ""),
                () -> JsonReport.of(result, derivation));
    }
}
