package org.kiquant.internal.app.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.kiquant.KiQuant;
import org.kiquant.SweepRun;
import org.kiquant.internal.app.cli.Flags.Flag;
import org.kiquant.internal.model.Code;

/** {@code kiquant sweep}. */
final class SweepCommand extends Job {
    private final Flag<String> ranges =
            flags.many("--vary RANGE", "What to vary, as in JJ1.Flux=0:1:101. Give it twice for a grid.");
    private final Flag<Path> csv = flags.path("--csv FILE", "Writes the levels as CSV.");
    private final Flag<Path> svg = flags.path("--svg FILE", "Writes a plot of the levels.");
    private final ShardFlags shards = new ShardFlags(flags, "points");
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
        boolean whole = !shards.shard.isGiven();
        return shards.expectIn(common.folder(), files().expectIn(common.outputs(out, err, whole)));
    }

    @Override
    int run(Outputs outputs) {
        outputs.check();
        KiQuant circuit = common.circuit(outputs);
        String[] varied = ranges.values().toArray(String[]::new);
        Optional<Path> folder = common.folder();
        SweepRun run = common.forced() ? circuit.prepareSweep(varied).force() : circuit.prepareSweep(varied);
        if (shards.planned.isGiven()) {
            boolean named = files().namesAny() || common.namesJson();
            outputs.out.println(shards.plan(folder, named, run::planShards));
            return ExitStatus.DONE;
        }
        if (!shards.shard.isGiven()) {
            return files().deliver(outputs, circuit.sweep(varied));
        }
        if (files().namesAny() || (folder.isEmpty() && !common.namesJson())) {
            throw Code.BAD_OPTION.refusal(
                    "A shard of a sweep is saved by --out or --json, and has no table or plot. Give one of"
                            + " those, and leave --csv and --svg to 'kiquant merge'.");
        }
        folder.ifPresent(place -> SweepFiles.withdrawMerged(place, outputs));

        String own = shards.shard.value().orElseThrow();
        SweepRun.Report report = folder.map(place -> run.runShard(own, place)).orElseGet(() -> run.runShard(own));
        outputs.result(report::toString, report::toJson);
        return ExitStatus.DONE;
    }

    private SweepFiles files() {
        return new SweepFiles(csv.value(), svg.value());
    }
}
