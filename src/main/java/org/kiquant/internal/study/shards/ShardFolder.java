package org.kiquant.internal.study.shards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kiquant.internal.input.files.FileNames;
import org.kiquant.internal.model.Code;

/**
 * Where the shards of one run keep their files. Without a place, nothing is saved or taken up.
 *
 * @param writer writes a file whole or not at all
 */
public record ShardFolder(Optional<Path> place, SavedShard.Reader reader, BiConsumer<Path, SavedShard> writer) {
    /** What an earlier run of a shard has left. */
    Stream<SavedShard> earlier(Shard shard) {
        return place.stream().flatMap(folder -> readable(folder.resolve(shard.fileName())).stream());
    }

    void save(SavedShard file) {
        place.ifPresent(folder -> writer.accept(folder.resolve(file.shard().fileName()), file));
    }

    /**
     * Starts the files of so many shards, and removes those of any other number of them.
     *
     * @param dealer from all files that are there, makes what gives each shard the results that still hold
     * @return the shards that have work left
     */
    List<Shard> plan(int count, Function<List<SavedShard>, Function<Shard, SavedShard>> dealer) {
        if (count < 1 || count > Shard.MOST) {
            throw Code.BAD_OPTION.refusal("--plan-shards takes a number from 1 to " + Shard.MOST + ".");
        }
        Path folder = place.orElseThrow();
        List<Path> earlier = Merge.shardFilesIn(folder);
        Stream<Path> planned = Shard.all(count).map(shard -> folder.resolve(shard.fileName()));
        Function<Shard, SavedShard> start = dealer.apply(Stream.concat(earlier.stream(), planned)
                .distinct()
                .flatMap(file -> readable(file).stream())
                .toList());
        List<Shard> left = new ArrayList<>();
        for (Shard shard : Shard.all(count).toList()) {
            SavedShard file = start.apply(shard);
            save(file);
            file.unfinished().ifPresent(error -> left.add(shard));
        }
        for (Path file : earlier) {
            if (Shard.ofFile(file).orElseThrow().count() != count
                    && !file.toFile().delete()) {
                throw Code.UNWRITABLE_FILE.refusal("Cannot remove " + file
                        + ", which is of an earlier plan. Remove it, or choose another folder.");
            }
        }
        return left;
    }

    private Optional<SavedShard> readable(Path file) {
        return reader.ifWhole(file).or(() -> reader.ifWhole(FileNames.setAside(file)));
    }
}
