package org.kiquant.internal.app.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.kiquant.CheckReport;
import org.kiquant.Diagnostic;
import org.kiquant.Sweep;
import org.kiquant.internal.app.cli.Flags.Flag;
import org.kiquant.internal.model.Code;

/** {@code kiquant merge}. */
final class MergeCommand extends Job {
    private final Flag<Path> paths = flags.files("A shard's JSON, or a folder that the shards had as --out.");
    private final Flag<Boolean> asSaved =
            flags.toggle("--as-saved", "Does not look whether the designs have changed since.");
    private final Function<Path, CheckFiles> filesFrom = CheckFiles.declareIn(flags);

    private final Flag<Path> svg = flags.path("--svg FILE", "Writes a plot of a sweep's levels.");

    /** The outputs depend on it, so it is found with them. */
    private boolean ofSweep;

    MergeCommand() {
        super("Merges the shards of a check or a sweep into its whole result.");
    }

    @Override
    Outputs outputs(PrintWriter out, PrintWriter err) {
        CheckFiles files = files();
        ofSweep = Sweep.hasShardIn(shards());
        Outputs outputs = ofSweep
                ? sweepFiles().expectIn(new Outputs(out, err, files.json(), files.folder(), files.forced()))
                : files.outputs(out, err, true);
        return outputs.protect(CheckReport.shardFiles(shards()));
    }

    @Override
    int run(Outputs outputs) {
        outputs.check();
        if (ofSweep) {
            Sweep sweep = asSaved.isGiven() ? Sweep.mergeAsSaved(shards()) : Sweep.merge(shards());
            refuseIf(files().junit().isPresent(), "--junit is for a check, and these are the shards of a sweep.");
            tellOfUnverified(outputs, sweep.diagnostics());
            return sweepFiles().deliver(outputs, sweep);
        }
        CheckReport report = asSaved.isGiven() ? CheckReport.mergeAsSaved(shards()) : CheckReport.merge(shards());
        refuseIf(svg.isGiven(), "--svg is for a sweep, and these are the shards of a check.");
        tellOfUnverified(outputs, report.diagnostics());
        return files().deliver(outputs, report);
    }

    private static void refuseIf(boolean unsuited, String cause) {
        if (unsuited) {
            throw Code.BAD_OPTION.refusal(cause + " Leave it out.");
        }
    }

    private static void tellOfUnverified(Outputs outputs, List<Diagnostic> diagnostics) {
        outputs.err.print(Diagnostic.toText(
                diagnostics.stream().filter(Code.UNVERIFIED_SHARD::marks).toList()));
    }

    private SweepFiles sweepFiles() {
        return new SweepFiles(files().csv(), svg.value());
    }

    private Path[] shards() {
        return paths.values().toArray(Path[]::new);
    }

    private CheckFiles files() {
        return filesFrom.apply(Path.of(""));
    }
}
