package org.kiquant;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.output.data.ShardJson;
import org.kiquant.internal.study.shards.Shard;
import org.kiquant.internal.study.shards.ShardedSweep;

/**
 * A sweep that is shared among machines, from {@link KiQuant#prepareSweep}. {@link Sweep#merge} puts its shards
 * together. Each method throws a {@link RefusedException} as {@link KiQuant#sweep(String...)} does.
 */
public final class SweepRun {
    private final KiQuant circuit;
    private final List<String> ranges;
    private final boolean forced;

    /** What one shard has found. */
    public static final class Report {
        private final ShardedSweep.Result result;

        private Report(ShardedSweep.Result result) {
            this.result = result;
        }

        /** What a merge reads. */
        public String toJson() {
            return ShardJson.of(result.file());
        }

        /** What {@code kiquant sweep --shard} prints. */
        @Override
        public String toString() {
            return "Shard " + result.file().shard() + ": "
                    + Wording.count(result.file().points().size() - result.reused(), "point") + " solved now, "
                    + result.reused() + " kept from an earlier run\n";
        }
    }

    SweepRun(KiQuant circuit, List<String> ranges, boolean forced) {
        this.circuit = circuit;
        this.ranges = ranges;
        this.forced = forced;
    }

    /** As {@link Check#force}. */
    public SweepRun force() {
        return new SweepRun(circuit, ranges, true);
    }

    /** Solves one share of the points, such as {@code "3/8"}. */
    public Report runShard(String shard) {
        return runShard(Shard.parse(shard), Optional.empty());
    }

    /** The same, but it <b>writes</b> its JSON into a folder as it goes, and keeps earlier points that hold. */
    public Report runShard(String shard, Path folder) {
        return runShard(Shard.parse(shard), Optional.of(folder));
    }

    /** As {@link CheckRun#planShards}. */
    public List<String> planShards(int count, Path folder) {
        return sharded(circuit.attempt(), Optional.of(folder)).plan(count).stream()
                .map(Shard::toString)
                .toList();
    }

    private Report runShard(Shard shard, Optional<Path> folder) {
        Attempt attempt = circuit.attempt();
        return new Report(sharded(attempt, folder).run(shard, attempt::tell));
    }

    private ShardedSweep sharded(Attempt attempt, Optional<Path> folder) {
        return attempt.shardedSweep(ranges, CheckRun.shardFolder(folder, circuit.inputs(), forced));
    }
}
