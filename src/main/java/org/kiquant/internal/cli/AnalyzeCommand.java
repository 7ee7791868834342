package org.kiquant.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kiquant.internal.pipeline.Quantization;
import org.kiquant.internal.pipeline.Request;
import org.kiquant.internal.report.DerivationReport;
import org.kiquant.internal.report.JsonReport;
import org.kiquant.internal.report.TextReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kiquant analyze}. */
@Command(name = "analyze", description = "Derives a circuit's Hamiltonian, levels and modes.", sortOptions = false)
final class AnalyzeCommand implements Job {
    @Mixin
    private CommonOptions common = new CommonOptions();

    @Option(names = "--derivation", description = "Also prints the tree, the matrices, the constraints and H.")
    private boolean derivation;

    @Option(names = "--up-to", paramLabel = "FREQUENCY", description = "Lists only the modes up to this frequency.")
    private @Nullable String upTo;

    @Mixin
    private LevelFlags levels = new LevelFlags();

    @Option(names = "--elements", paramLabel = "REF", description = "Gives a part's flux and charge matrix elements.")
    private List<String> elements = new ArrayList<>();

    @Option(names = "--charge-dispersion", description = "Gives each level's shift from n_g = 0 to 1/2.")
    private boolean chargeDispersion;

    @Override
    public Outputs outputs(PrintWriter out, PrintWriter err) {
        return common.outputs(out, err);
    }

    @Override
    public void run(Outputs outputs) {
        Request request = common.request();
        levels.applyTo(request);
        request.elements.addAll(elements);
        request.chargeDispersion = chargeDispersion;
        request.upTo = Optional.ofNullable(upTo);
        Quantization result = Quantization.of(request);
        outputs.result(
                () -> TextReport.of(result) + (derivation ? "\n" + DerivationReport.of(result) : ""),
                () -> JsonReport.of(result, derivation));
    }
}
