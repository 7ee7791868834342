package org.kiquant.internal.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.kiquant.Sweep;
import org.kiquant.internal.app.files.FileKind;

/** The files that {@code sweep} writes beside its JSON and its text, and {@code merge} for the shards of one. */
record SweepFiles(Optional<Path> csv, Optional<Path> svg) {
    private static final String TABLE = "sweep.csv";
    private static final String PLOT = "sweep.svg";
    private static final String COHERENCE = "coherence.svg";

    Outputs expectIn(Outputs outputs) {
        return outputs.expect(TABLE, csv, FileKind.RESULT)
                .expect(PLOT, svg, FileKind.RESULT)
                .expect(COHERENCE)
                .expect(Outputs.PAGE);
    }

    boolean namesAny() {
        return csv.isPresent() || svg.isPresent();
    }

    /** Writes and prints a result, and returns its exit status. */
    int deliver(Outputs outputs, Sweep sweep) {
        outputs.extra(TABLE, csv, sweep::toCsv);
        outputs.extra(PLOT, svg, sweep::toSvg);
        outputs.folder
                .flatMap(place -> sweep.toCoherenceSvg())
                .ifPresent(plot -> outputs.extra(COHERENCE, Optional.empty(), () -> plot));
        outputs.extra(Outputs.PAGE, Optional.empty(), sweep::toHtml);
        outputs.result(sweep::toString, sweep::toJson);
        return ExitStatus.DONE;
    }

    /** Sets aside the reports of an earlier merge in the folder that a shard is about to change. */
    static void withdrawMerged(Path folder, Outputs ofShard) {
        if (FileKind.of(folder.resolve(Outputs.RESULT)) == FileKind.RESULT) {
            Outputs merged = new Outputs(ofShard.out, ofShard.err, Optional.empty(), Optional.of(folder), false);
            new SweepFiles(Optional.empty(), Optional.empty()).expectIn(merged).withdraw();
            merged.tellOfKept();
        }
    }
}
