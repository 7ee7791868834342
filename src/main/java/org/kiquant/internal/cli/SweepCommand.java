package org.kiquant.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kiquant.internal.pipeline.LevelSweep;
import org.kiquant.internal.pipeline.Request;
import org.kiquant.internal.report.SweepPlot;
import org.kiquant.internal.report.SweepReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kiquant sweep}. */
@Command(name = "sweep", description = "Finds the exact levels over a range of one or two values.", sortOptions = false)
final class SweepCommand implements Job {
    @Option(
            names = "--vary",
            paramLabel = "REF[.Field]=FROM:TO:POINTS",
            required = true,
            description = "What to vary, as in JJ1.Flux=0:1:101. Give it twice for a grid.")
    private List<String> variations = new ArrayList<>();

    @Mixin
    private LevelFlags levels = new LevelFlags();

    @Mixin
    private CommonOptions common = new CommonOptions();

    @Option(names = "--csv", paramLabel = "FILE", description = "Writes the levels as CSV.")
    private @Nullable Path csv;

    @Option(names = "--svg", paramLabel = "FILE", description = "Writes a plot of the levels.")
    private @Nullable Path svg;

    @Override
    public Outputs outputs(PrintWriter out, PrintWriter err) {
        return common.outputs(out, err);
    }

    @Override
    public void run(Outputs outputs) {
        Request request = common.request();
        levels.applyTo(request);
        request.variations.addAll(variations);
        LevelSweep sweep = LevelSweep.of(request, new ProgressBar(outputs.err()));
        outputs.extra("sweep.csv", Optional.ofNullable(csv), () -> SweepReport.csv(sweep));
        outputs.extra("sweep.svg", Optional.ofNullable(svg), () -> SweepPlot.of(sweep));
        outputs.result(() -> SweepReport.text(sweep), () -> SweepReport.json(sweep));
    }
}
