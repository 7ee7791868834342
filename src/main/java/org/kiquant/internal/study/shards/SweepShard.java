package org.kiquant.internal.study.shards;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kiquant.Diagnostic;
import org.kiquant.internal.input.Provenance;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.values.Unit;
import org.kiquant.internal.study.sweep.LevelSweep;
import org.kiquant.internal.study.sweep.SweepAxis;

/**
 * What a shard of a sweep has found, and what that depends on.
 *
 * @param due how many points are dealt to it
 * @param points those that it has solved so far, in their order
 * @param diagnostics those of the whole sweep, without any of its points
 */
public record SweepShard(
        Shard shard,
        String batch,
        Map<String, String> fingerprints,
        Optional<Origin> origin,
        Outline outline,
        int due,
        List<LevelSweep.Outcome> points,
        List<Diagnostic> diagnostics)
        implements SavedShard {

    /** What the reports need of the whole sweep, beside its points. */
    public record Outline(List<Axis> axes, double toleranceHz, Provenance provenance) {}

    /** An axis, whose values are those of the points. */
    public record Axis(String target, Unit dimension, int count) {}

    @Override
    public Optional<Diagnostic> unfinished() {
        return points.size() == due
                ? Optional.empty()
                : Optional.of(Code.UNFINISHED_SHARD.error("Shard " + shard + " has solved " + points.size() + " of its "
                        + Wording.count(due, "point") + ". Run it again, and it will do the rest."));
    }

    /** The whole sweep, from all of its shards. */
    public static LevelSweep joined(List<SweepShard> shards) {
        SweepShard first = shards.get(0);
        List<LevelSweep.Outcome> points = shards.stream()
                .flatMap(shard -> shard.points.stream())
                .sorted(Comparator.comparingInt(LevelSweep.Outcome::number))
                .toList();
        long stride = first.outline.axes.stream().mapToLong(Axis::count).reduce(1, (a, b) -> a * b);
        if (stride != points.size()
                || IntStream.range(0, points.size()).anyMatch(k -> points.get(k).number() != k)) {
            throw Merge.damaged();
        }
        List<SweepAxis> axes = new ArrayList<>();
        for (Axis axis : first.outline.axes) {
            stride /= axis.count;
            List<BigDecimal> values = new ArrayList<>();
            for (int k = 0; k < axis.count; k++) {
                values.add(
                        BigDecimal.valueOf(points.get(k * (int) stride).point().values()[axes.size()]));
            }
            axes.add(new SweepAxis(axis.target, values, axis.dimension));
        }
        Findings findings = new Findings();
        findings.addAll(first.diagnostics);
        return LevelSweep.of(axes, points, first.outline.toleranceHz, findings);
    }
}
