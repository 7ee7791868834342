package org.kiquant.internal.study.shards;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.kiquant.Diagnostic;

/** The file of one shard, of a check or of a sweep. */
public sealed interface SavedShard permits ShardFile, SweepShard {
    /** Reads a shard's file. The exception's message is the end of a sentence on why the file is of no use. */
    interface Reader {
        SavedShard read(Path file) throws IOException;

        default Optional<SavedShard> ifWhole(Path file) {
            try {
                return Optional.of(read(file));
            } catch (IOException absentOrDamaged) {
                return Optional.empty();
            }
        }
    }

    Shard shard();

    /** A digest of all inputs and options, which the shards of one run have in common. */
    String batch();

    /** That of each design which the shard works on, by its name and in its order. */
    Map<String, String> fingerprints();

    /** Absent from the shards of the first release. */
    Optional<Origin> origin();

    /** The error, while it has work left. */
    Optional<Diagnostic> unfinished();
}
