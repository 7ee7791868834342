package org.kiquant.internal.study.shards;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.kiquant.Diagnostic;
import org.kiquant.internal.solve.figures.Share;
import org.kiquant.internal.study.check.Batch;
import org.kiquant.internal.study.check.DesignPath;
import org.kiquant.internal.study.check.DesignResult;
import org.kiquant.internal.study.check.Fingerprints;
import org.kiquant.internal.study.check.SolvedDesign;
import org.kiquant.internal.study.check.Status;
import org.kiquant.internal.study.rules.Criteria;

/**
 * Runs a check a shard at a time. The designs are dealt to the shards, or else each is split among them all. A result
 * that was saved is used again only if nothing that it depends on has changed.
 */
public final class ShardedCheck {
    private final Batch batch;
    private final Fingerprints prints;
    private final boolean split;
    private final ShardFolder folder;
    private final String digest;
    private final List<Diagnostic> diagnostics;

    /** A shard's result, and how many of its designs an earlier run had checked. */
    public record Outcome(ShardFile file, int reused) {}

    public ShardedCheck(Batch batch, String version, boolean split, ShardFolder folder) {
        this.batch = batch;
        prints = new Fingerprints(batch.request(), version);
        this.split = split;
        this.folder = folder;
        String designs =
                Fingerprints.of(batch.targets().stream().map(prints::of).toList());
        digest = split ? Fingerprints.of(List.of(designs, "split")) : designs;
        diagnostics = batch.diagnostics();
    }

    /** The saver is given the shard each time that it is saved before its end. */
    public Outcome run(Shard shard, Batch.Listener listener, Consumer<ShardFile> saver) {
        ShardFile file = start(shard, byFingerprint(folder.earlier(shard).toList()));
        int reused = file.finished().size();
        // A share that was cut short cannot be joined to the others.
        Consumer<List<DesignResult>> keep = results -> {
            results.stream()
                    .filter(result -> !split || !result.isCutShort())
                    .forEach(result -> file.finished().put(result.file(), result));
            folder.save(file);
        };
        List<DesignPath> left = new ArrayList<>(targetsOf(shard));
        left.removeIf(target -> file.finished().containsKey(target.name()));
        Optional<Share> share = split ? Optional.of(new Share(shard.index(), shard.count())) : Optional.empty();
        keep.accept(batch.run(left, share, listener, keep.andThen(soFar -> saver.accept(file))));
        return new Outcome(file, reused);
    }

    /** See {@link ShardFolder#plan}. */
    public List<Shard> plan(int count) {
        return folder.plan(count, files -> {
            Map<String, DesignResult> saved = byFingerprint(files);
            return shard -> start(shard, saved);
        });
    }

    private List<DesignPath> targetsOf(Shard shard) {
        return split ? batch.targets() : shard.share(batch.targets());
    }

    private ShardFile start(Shard shard, Map<String, DesignResult> saved) {
        Map<String, String> own = new LinkedHashMap<>();
        Map<String, DesignResult> finished = new HashMap<>();
        List<DesignPath> targets = targetsOf(shard);
        for (DesignPath target : targets) {
            String print = split ? Fingerprints.of(List.of(prints.of(target), shard.toString())) : prints.of(target);
            own.put(target.name(), print);
            Optional.ofNullable(saved.get(print)).ifPresent(result -> finished.put(target.name(), result));
        }
        Origin origin = Origin.of(batch.request(), prints, targets);
        Optional<Criteria> criteria = split ? Optional.of(batch.criteria()) : Optional.empty();
        return new ShardFile(shard, digest, own, Optional.of(origin), criteria, finished, diagnostics);
    }

    /** The saved results that may be used again. */
    private static Map<String, DesignResult> byFingerprint(List<SavedShard> files) {
        Map<String, DesignResult> saved = new HashMap<>();
        for (SavedShard each : files) {
            if (each instanceof ShardFile file) {
                file.finished().values().stream()
                        .filter(ShardedCheck::isWhole)
                        .forEach(result -> saved.put(file.fingerprints().get(result.file()), result));
            }
        }
        return saved;
    }

    /** What could not be read, or solved in time, is tried again: the machine may be to blame. */
    private static boolean isWhole(DesignResult result) {
        return result.status() != Status.REFUSED
                && !result.isCutShort()
                && (result.schematic().isEmpty() || !result.shifts().isEmpty())
                && result.piece()
                        .flatMap(piece -> piece.share().schematic())
                        .flatMap(SolvedDesign.Schematic::refusal)
                        .isEmpty();
    }
}
