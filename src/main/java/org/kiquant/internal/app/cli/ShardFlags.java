package org.kiquant.internal.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.kiquant.CheckRun;
import org.kiquant.internal.app.cli.Flags.Flag;
import org.kiquant.internal.app.files.FileKind;
import org.kiquant.internal.app.files.OutputFile.Content;
import org.kiquant.internal.model.Code;

/** The options by which {@code check} and {@code sweep} are shared among machines. */
final class ShardFlags {
    final Flag<String> shard;
    final Flag<Integer> planned;

    ShardFlags(Flags flags, String work) {
        shard = flags.one("--shard I/N", String.class, "Does one of N shares of the " + work + ", for 'merge'.");
        planned = flags.one("--plan-shards N", Integer.class, "Only lists which of N shards in --out have work left.");
    }

    /** Expects the shard's own file in the folder that the shards share. A refusal takes its place. */
    Outputs expectIn(Optional<Path> folder, Outputs outputs) {
        shard.value()
                .flatMap(CheckRun::shardFileName)
                .flatMap(name -> folder.map(place -> place.resolve(name)))
                .ifPresent(file -> outputs.expect(file, FileKind.SHARD)
                        .onRefusal(refusal -> outputs.file(file).write(refusal.toJson(), Content.REFUSAL)));
        return outputs;
    }

    /**
     * Plans the shards, and gives the line that lists those with work left.
     *
     * @param namesFiles whether any output is named apart from the folder
     */
    String plan(Optional<Path> folder, boolean namesFiles, BiFunction<Integer, Path, List<String>> planner) {
        if (shard.isGiven() || folder.isEmpty() || namesFiles) {
            throw Code.BAD_OPTION.refusal("--plan-shards takes --out as its only output. Give that, without --shard.");
        }
        return planner.apply(planned.value().orElseThrow(), folder.get()).stream()
                .map(each -> each.substring(0, each.indexOf('/')))
                .collect(Collectors.joining(","));
    }
}
