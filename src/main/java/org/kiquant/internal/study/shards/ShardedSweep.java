package org.kiquant.internal.study.shards;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.kiquant.Diagnostic;
import org.kiquant.internal.input.Provenance;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.study.Request;
import org.kiquant.internal.study.check.CheckRequest;
import org.kiquant.internal.study.check.DesignPath;
import org.kiquant.internal.study.check.Fingerprints;
import org.kiquant.internal.study.check.Saving;
import org.kiquant.internal.study.check.Search;
import org.kiquant.internal.study.sweep.LevelSweep.Outcome;
import org.kiquant.internal.study.sweep.SweepAxis;
import org.kiquant.internal.study.sweep.SweepRuns;

/**
 * Runs a sweep a shard at a time. Its {@link SweepRuns runs of points} are dealt to the shards in turn, so no figure
 * depends on their number. A run that was saved is used again only if no file and no option has changed.
 */
public final class ShardedSweep {
    private final SweepRuns runs;
    private final List<List<Integer>> all;
    private final ShardFolder folder;
    private final Map<String, String> fingerprints = new LinkedHashMap<>();
    private final String digest;
    private final Origin origin;
    private final SweepShard.Outline outline;
    private final List<Diagnostic> diagnostics;

    /** A shard's result, and how many of its points an earlier run had solved. */
    public record Result(SweepShard file, int reused) {}

    /** It refuses a sweep that cannot begin. */
    public ShardedSweep(Request request, List<SweepAxis> axes, Findings findings, String version, ShardFolder folder) {
        this.folder = folder;
        runs = SweepRuns.of(request, axes, findings);
        all = runs.all();
        diagnostics = findings.list();
        CheckRequest inputs =
                CheckRequest.EMPTY.withPaths(request.input().files()).with(request);
        Fingerprints prints = new Fingerprints(inputs, version);
        List<DesignPath> files = Search.of(inputs).targets();
        files.forEach(file -> fingerprints.put(file.name(), prints.of(file)));
        origin = Origin.of(inputs, prints, files);
        List<String> asked = new ArrayList<>(fingerprints.values());
        asked.addAll(request.settings().described());
        axes.forEach(axis -> asked.add(axis.target() + axis.values() + axis.unit()));
        digest = Fingerprints.of(asked);
        outline = new SweepShard.Outline(
                axes.stream()
                        .map(axis -> new SweepShard.Axis(
                                axis.target(), axis.dimension(), axis.values().size()))
                        .toList(),
                runs.toleranceHz(),
                Provenance.of(request.input()));
    }

    /** It saves the shard at its start, now and again as runs end, and at its end. */
    public Result run(Shard shard, BiConsumer<Integer, Integer> progress) {
        Map<Integer, Outcome> solved = byNumber(folder.earlier(shard).toList());
        SweepShard start = with(shard, solved);
        folder.save(start);
        List<List<Integer>> left = shard.share(all).stream()
                .filter(run -> !solved.keySet().containsAll(run))
                .toList();
        Saving saving = new Saving();
        runs.solve(left, progress, run -> {
            synchronized (solved) {
                run.forEach(point -> solved.put(point.number(), point));
                if (saving.isDue()) {
                    saving.save(() -> folder.save(with(shard, solved)));
                }
            }
        });
        SweepShard file = with(shard, solved);
        folder.save(file);
        return new Result(file, start.points().size());
    }

    /** See {@link ShardFolder#plan}. */
    public List<Shard> plan(int count) {
        return folder.plan(count, files -> {
            Map<Integer, Outcome> solved = byNumber(files);
            return shard -> with(shard, solved);
        });
    }

    private SweepShard with(Shard shard, Map<Integer, Outcome> solved) {
        List<List<Integer>> own = shard.share(all);
        List<Outcome> points = own.stream()
                .filter(run -> solved.keySet().containsAll(run))
                .flatMap(List::stream)
                .map(solved::get)
                .toList();
        int due = own.stream().mapToInt(List::size).sum();
        return new SweepShard(shard, digest, fingerprints, Optional.of(origin), outline, due, points, diagnostics);
    }

    private Map<Integer, Outcome> byNumber(List<SavedShard> files) {
        Map<Integer, Outcome> solved = new HashMap<>();
        for (SavedShard each : files) {
            if (each instanceof SweepShard file && file.batch().equals(digest)) {
                file.points().forEach(point -> solved.put(point.number(), point));
            }
        }
        return solved;
    }
}
