package org.kiquant.internal.cli;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.kiquant.internal.pipeline.Request;
import picocli.CommandLine.Option;

/** The options of the exact spectrum. */
final class LevelFlags {
    @Option(names = "--levels", paramLabel = "N", description = "The number of exact levels, with the ground level.")
    private @Nullable Integer levels;

    @Option(names = "--tolerance", paramLabel = "FREQUENCY", description = "The error allowed to a level (1kHz).")
    private @Nullable String tolerance;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "The time allowed to one spectrum (60).")
    private @Nullable Double timeLimit;

    @Option(names = "--memory-limit", paramLabel = "MB", description = "The memory allowed to the solver (1000).")
    private @Nullable Double memoryLimit;

    void applyTo(Request request) {
        request.levels = levels == null ? OptionalInt.empty() : OptionalInt.of(levels);
        request.tolerance = Optional.ofNullable(tolerance);
        request.timeLimit = Optional.ofNullable(timeLimit);
        request.memoryLimit = Optional.ofNullable(memoryLimit);
    }
}
