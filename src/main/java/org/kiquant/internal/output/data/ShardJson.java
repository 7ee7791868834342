package org.kiquant.internal.output.data;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.kiquant.Diagnostic;
import org.kiquant.Diagnostic.Severity;
import org.kiquant.internal.input.files.TextFile;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.study.check.BatchResult;
import org.kiquant.internal.study.check.DesignResult;
import org.kiquant.internal.study.rules.Criteria;
import org.kiquant.internal.study.shards.Origin;
import org.kiquant.internal.study.shards.SavedShard;
import org.kiquant.internal.study.shards.Shard;
import org.kiquant.internal.study.shards.ShardFile;
import org.kiquant.internal.study.shards.SweepShard;
import org.kiquant.internal.study.sweep.LevelSweep;

/** Writes and reads a shard's file, which is the JSON of a check or a sweep with the further member {@code shard}. */
public final class ShardJson {
    private ShardJson() {}

    public static String of(SavedShard saved) {
        if (saved instanceof SweepShard sweep) {
            return SweepShardJson.of(sweep, json -> write(json, sweep, design -> {}));
        }
        ShardFile file = (ShardFile) saved;
        return CheckJson.of(
                file.result(),
                json -> json.object("shard", () -> {
                    write(
                            json,
                            file,
                            design -> Optional.ofNullable(file.finished().get(design))
                                    .flatMap(DesignResult::piece)
                                    .ifPresent(piece -> json.object("piece", () -> PieceJson.write(json, piece))));
                    file.split().ifPresent(criteria -> json.object("split", () -> PieceJson.write(json, criteria)));
                }));
    }

    private static void write(Json json, SavedShard file, Consumer<String> ofDesign) {
        Origin origin = file.origin().orElseThrow();
        json.put("index", file.shard().index());
        json.put("count", file.shard().count());
        json.put("batch", file.batch());
        json.object("origin", () -> {
            json.put("directory", origin.directory());
            json.strings("paths", origin.paths());
            json.strings("exclude", origin.excluded());
            origin.schematic().ifPresent(path -> json.put("schematic", path));
            origin.rules().ifPresent(path -> json.put("rules", path));
            json.put("rules_content", origin.rulesContent());
        });
        json.objects("files", List.copyOf(file.fingerprints().keySet()), design -> {
            json.put("file", design);
            json.put("fingerprint", Objects.requireNonNull(file.fingerprints().get(design)));
            json.put("content", Objects.requireNonNull(origin.contents().get(design)));
            ofDesign.accept(design);
        });
    }

    /** The exception's message is the end of a sentence on why the file is of no use. */
    public static SavedShard read(Path file) throws IOException {
        String text = TextFile.read(file);
        SavedCheck root;
        try {
            root = new SavedCheck(JsonParser.parseString(text));
        } catch (RuntimeException damaged) {
            throw new IOException("it is half-written or damaged.", damaged);
        }
        try {
            if (root.whole("schema") != Json.SCHEMA) {
                throw new IOException("it is of another version of kiquant.");
            }
            List<Diagnostic> diagnostics = root.objects("diagnostics", SavedCheck::diagnostic);
            if (root.has("shard")) {
                return shard(root, diagnostics);
            }
            boolean refused = !diagnostics.isEmpty() && diagnostics.get(0).severity() == Severity.ERROR;
            if (refused && !root.has("designs") && !root.has("points")) {
                throw new IOException(
                        "its run was refused: " + diagnostics.get(0).message());
            }
            throw new IOException("it is no result of --shard.");
        } catch (RuntimeException damaged) {
            throw new IOException("it is damaged, or is no result of --shard.", damaged);
        }
    }

    private static SavedShard shard(SavedCheck root, List<Diagnostic> diagnostics) {
        SavedCheck head = root.object("shard");
        Shard shard = new Shard(head.whole("index"), head.whole("count"));
        if (!shard.isValid()) {
            throw new IllegalArgumentException("there is no such shard");
        }
        String batch = head.text("batch");
        Map<String, String> prints = byFile(head, "fingerprint");
        Optional<Origin> origin =
                head.optional("origin", head::object).map(saved -> origin(saved, byFile(head, "content")));
        if (root.has("axes")) {
            SweepShard.Outline outline = SweepShardJson.outline(root);
            List<LevelSweep.Outcome> points = root.objects("points", point -> SweepShardJson.point(point, outline));
            return new SweepShard(
                    shard,
                    batch,
                    prints,
                    origin,
                    outline,
                    head.whole("points_due"),
                    points,
                    diagnostics.stream()
                            .filter(Code.anyOf(Code.UNFINISHED_SHARD).negate())
                            .toList());
        }
        List<DesignResult> designs = new ArrayList<>(root.objects("designs", SavedCheck::design));
        Optional<Criteria> split = head.optional("split", head::object).map(PieceJson::criteria);
        for (SavedCheck file : head.objects("files", each -> each)) {
            if (split.isPresent() && file.has("piece")) {
                designs.add(DesignResult.ofPiece(file.text("file"), PieceJson.piece(file.object("piece"))));
            }
        }
        return ShardFile.ofSaved(shard, batch, prints, origin, split, new BatchResult(designs, diagnostics));
    }

    private static Origin origin(SavedCheck origin, Map<String, String> contents) {
        return new Origin(
                origin.text("directory"),
                origin.texts("paths"),
                origin.texts("exclude"),
                origin.optional("schematic", origin::text),
                origin.optional("rules", origin::text),
                origin.text("rules_content"),
                contents);
    }

    private static Map<String, String> byFile(SavedCheck shard, String key) {
        Map<String, String> values = new LinkedHashMap<>();
        shard.objects("files", file -> file).forEach(file -> values.put(file.text("file"), file.text(key)));
        return values;
    }
}
