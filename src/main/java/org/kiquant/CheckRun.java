package org.kiquant;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.kiquant.internal.app.files.FileKind;
import org.kiquant.internal.app.files.OutputFile;
import org.kiquant.internal.app.files.OutputFile.Content;
import org.kiquant.internal.input.files.TextFile;
import org.kiquant.internal.output.data.ShardJson;
import org.kiquant.internal.study.check.Batch;
import org.kiquant.internal.study.check.CheckRequest;
import org.kiquant.internal.study.check.DesignResult;
import org.kiquant.internal.study.check.Search;
import org.kiquant.internal.study.shards.Shard;
import org.kiquant.internal.study.shards.ShardFolder;
import org.kiquant.internal.study.shards.ShardedCheck;

/**
 * A {@link Check} whose designs have been found, to be run whole or a shard at a time. Unlike the rest of the API it
 * has a state: once it is stopped, it stays so. Its runs throw a {@link RefusedException} as {@link Check#run} does.
 */
public final class CheckRun {
    private final CheckRequest request;
    private final Progress progress;
    private final boolean forced;
    private final boolean split;
    private final Search search;
    private final List<Batch> batches = new ArrayList<>();
    private boolean stopped;

    CheckRun(CheckRequest request, Progress progress, boolean forced, boolean split) {
        this.request = request;
        this.progress = progress;
        this.forced = forced;
        this.split = split;
        search = Search.of(request);
    }

    /** The name of a shard's file in its folder; nothing if the text is no shard such as {@code "3/8"}. */
    public static Optional<String> shardFileName(String shard) {
        return Shard.read(shard).map(Shard::fileName);
    }

    /** Every file that the designs or the rules consist of, which no output should replace. */
    public List<Path> inputs() {
        return List.copyOf(search.files());
    }

    /** Ends the run, from any thread, as its time limit would. */
    public synchronized void stop() {
        stopped = true;
        batches.forEach(Batch::stop);
    }

    /** Checks all designs. */
    public CheckReport runAll() {
        return new CheckReport(batch().run(listener(), soFar -> progress.interim(new CheckReport(soFar))));
    }

    /** Checks one share of the designs, such as {@code "3/8"}. The report's JSON is what a merge reads. */
    public CheckReport runShard(String shard) {
        return runShard(Shard.parse(shard), Optional.empty());
    }

    /** The same, but it <b>writes</b> that JSON into a folder as it goes, and keeps earlier results that hold. */
    public CheckReport runShard(String shard, Path folder) {
        return runShard(Shard.parse(shard), Optional.of(folder));
    }

    /**
     * Deals the results in a folder that still hold to so many shards. It <b>writes</b> their files, and removes those
     * of any other number of shards.
     *
     * @return the shards that have work left, such as {@code "3/8"}
     */
    public List<String> planShards(int count, Path folder) {

        return sharded(Optional.of(folder)).plan(count).stream()
                .map(Shard::toString)
                .toList();
    }

    private CheckReport runShard(Shard shard, Optional<Path> folder) {
        ShardedCheck.Outcome outcome =
                sharded(folder).run(shard, listener(), soFar -> progress.interim(CheckReport.ofShard(soFar, "")));
        Collection<DesignResult> designs = outcome.file().finished().values();
        long done = designs.stream().filter(design -> !design.isCutShort()).count();
        long left = outcome.file().fingerprints().size() - done;
        String heading =
                "Shard " + shard + (split ? ", with its share of each design: " : ": ") + (done - outcome.reused())
                        + (split ? " solved now, " : " checked now, ") + outcome.reused() + " kept from an earlier run"
                        + (left > 0 ? ", " + left + " left for the next" : "")
                        + (split ? "\nThe verdict comes from 'kiquant merge'.\n" : "\n\n");
        return CheckReport.ofShard(outcome.file(), heading);
    }

    private ShardedCheck sharded(Optional<Path> folder) {
        return new ShardedCheck(batch(), KiQuant.version(), split, shardFolder(folder, search.files(), forced));
    }

    /** One whose files replace none of the inputs. */
    static ShardFolder shardFolder(Optional<Path> place, List<Path> inputs, boolean forced) {
        Set<Path> kept = inputs.stream().map(TextFile::identity).collect(Collectors.toSet());
        return new ShardFolder(
                place,
                ShardJson::read,
                (file, shard) ->
                        new OutputFile(file, FileKind.SHARD, kept, forced).write(ShardJson.of(shard), Content.RESULT));
    }

    private synchronized Batch batch() {
        Batch batch = new Batch(request, search);
        batches.add(batch);
        if (stopped) {
            batch.stop();
        }
        return batch;
    }

    private Batch.Listener listener() {
        return new Batch.Listener() {
            @Override
            public void progress(double share, int done, int total) {
                progress.advanced(share, done, total);
            }

            @Override
            public void internalFault(Throwable fault) {
                progress.internalFault(fault);
            }
        };
    }
}
