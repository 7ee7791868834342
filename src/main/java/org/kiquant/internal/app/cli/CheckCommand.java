package org.kiquant.internal.app.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kiquant.Check;
import org.kiquant.CheckReport;
import org.kiquant.CheckRun;
import org.kiquant.Progress;
import org.kiquant.internal.app.cli.Flags.Flag;
import org.kiquant.internal.input.files.Temporary;

/** {@code kiquant check}. */
final class CheckCommand extends Job {
    /** How long a stopped run may take to wind up its designs and to write what it has. */
    private static final int SECONDS_TO_WIND_UP = 20;

    private final ApiOptions<Check> options = new ApiOptions<>(flags);
    private final Flag<Path> paths = flags.files("A design, or a folder of them. Each is checked by itself.");
    private final Flag<Path> rules = flags.path("--rules FILE", "The rules, as JSON.");
    private final Flag<Path> schematic =
            flags.path("--schematic FILE", "The schematic that the designs are layouts of.");
    private final Function<Path, CheckFiles> filesFrom;
    private final ShardFlags shards;
    private final Flag<Path> base;

    CheckCommand() {
        super("Checks designs against rules, and layouts against their schematics.");
        options.many("--exclude PATTERN", "Passes over these files or folders in a folder.", Check::exclude);
        options.text(
                "--junction-scatter SHARE",
                "Estimates the yield at this scatter of E_J, such as 1%%.",
                Check::junctionScatter);
        options.text("--samples N", "The samples of the yield (2000).", Check::samples);
        options.text("--seed N", "The seed of those samples (1).", Check::seed);
        options.one(
                "--time-limit SECONDS",
                Double.class,
                "The time allowed to the whole check (600, or 60 for each design).",
                Check::timeLimit);
        filesFrom = CheckFiles.declareIn(flags);
        shards = new ShardFlags(flags, "designs");
        options.toggle("--split", "Gives each shard a share of every design, for large ones.", Check::split);
        base = flags.path("--base DIR", "The folder that the other paths lead from.");
        options.many("--set REF[.Field]=VALUE", "Overrides a value or a field in every design.", Check::set);
        options.text("--variant NAME", "Selects this variant of every KiCad project.", Check::variant);
        options.many("--add PART", "Adds a two-pin part to every design, as in 'JJ1 a GND 12nH'.", Check::add);
        options.many("--join A=B", "Makes two nets one in every design.", Check::join);
        options.text("--ground NET", "Names the ground net of every design.", Check::ground);
        options.text("--default-cj VALUE", "The Cj of each junction that has none.", Check::defaultCj);
        options.text("--default-ls VALUE", "The Ls of each phase slip that has none.", Check::defaultLs);
        options.toggle("--coherence", "Gives each qubit's T1 and each resonator's linewidth.", Check::coherence);
        options.text("--temperature VALUE", "The temperature for the lifetimes (15mK).", Check::temperature);
        options.many("--noise NAME=VALUE", "Sets a noise for all parts, as in CapacitiveQ=3e6.", Check::noise);
        options.one("--kicad-cli PATH", Path.class, "The kicad-cli program that reads schematics.", Check::kicadCli);
    }

    @Override
    Outputs outputs(PrintWriter out, PrintWriter err) {
        Outputs outputs = files().outputs(out, err, !shards.shard.isGiven());
        Stream.of(paths, rules, schematic).forEach(flag -> outputs.protect(fromBase(flag)));
        return shards.expectIn(files().folder(), outputs);
    }

    @Override
    int run(Outputs outputs) {
        if (shards.shard.isGiven()) {
            files().withdrawMerged(outputs);
        }
        CheckRun run = check().progress(progress(outputs)).prepare();
        outputs.protect(run.inputs());
        if (shards.planned.isGiven()) {
            return plan(run, outputs);
        }
        outputs.check();
        CompletableFuture<Boolean> delivered = new CompletableFuture<>();
        Runnable windUp = () -> {
            run.stop();
            delivered
                    .completeOnTimeout(false, SECONDS_TO_WIND_UP, TimeUnit.SECONDS)
                    .join();
        };
        return Temporary.withLastWork(windUp, () -> {
            try {
                return files().deliver(outputs, shards.shard.isGiven() ? runShard(run) : run.runAll());
            } finally {
                outputs.out.flush();
                delivered.complete(true);
            }
        });
    }

    private Check check() {
        List<Path> all = fromBase(paths);
        Check check = options.applyTo(Check.of(all.get(0), all.stream().skip(1).toArray(Path[]::new)));
        check = rules.isGiven() ? check.rules(fromBase(rules).get(0)) : check;
        check = schematic.isGiven() ? check.schematic(fromBase(schematic).get(0)) : check;
        return files().forced() ? check.force() : check;
    }

    private CheckReport runShard(CheckRun run) {
        String own = shards.shard.value().orElseThrow();
        return files().folder().map(folder -> run.runShard(own, folder)).orElseGet(() -> run.runShard(own));
    }

    private int plan(CheckRun run, Outputs outputs) {
        String left = shards.plan(files().folder(), files().namesAny(), run::planShards);
        files().markUnmerged(outputs);
        outputs.out.println(left);
        return ExitStatus.DONE;
    }

    private Progress progress(Outputs outputs) {
        return new ProgressBar(outputs.err) {
            @Override
            public void advanced(double share, int done, int total) {
                String label = total > 1 ? done + "/" + total + " designs" : (int) (100 * share) + "%";
                show(done < total ? Math.min(share, 0.999) : 1, label);
            }

            @Override
            public void interim(CheckReport soFar) {
                files().save(outputs, soFar);
            }

            @Override
            public void internalFault(Throwable fault) {
                fault.printStackTrace(outputs.err);
            }
        };
    }

    private CheckFiles files() {
        return filesFrom.apply(base());
    }

    private List<Path> fromBase(Flag<Path> flag) {
        return flag.values().stream().map(base()::resolve).toList();
    }

    private Path base() {
        return base.value().orElse(Path.of(""));
    }
}
