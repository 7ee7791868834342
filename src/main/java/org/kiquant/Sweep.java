package org.kiquant;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kiquant.internal.input.Provenance;
import org.kiquant.internal.output.data.ShardJson;
import org.kiquant.internal.output.data.SweepData;
import org.kiquant.internal.output.pictures.CoherencePlot;
import org.kiquant.internal.output.pictures.SweepPlot;
import org.kiquant.internal.output.reports.SweepReport;
import org.kiquant.internal.study.shards.Merge;
import org.kiquant.internal.study.shards.SweepShard;
import org.kiquant.internal.study.sweep.LevelSweep;
import org.kiquant.internal.study.sweep.SweepAxis;

/** The exact levels over a line or a grid of values. Points are numbered with the last axis running fastest. */
public final class Sweep {
    private final LevelSweep sweep;
    private final Supplier<Provenance> provenance;

    /** What holds only where the sweep was merged, and so is no part of its text or its JSON. */
    private final List<Diagnostic> remarks;

    Sweep(LevelSweep sweep, Supplier<Provenance> provenance, List<Diagnostic> remarks) {
        this.sweep = sweep;
        this.provenance = provenance;
        this.remarks = remarks;
    }

    /**
     * The whole sweep of some {@linkplain SweepRun shards}' files, or of folders of them.
     *
     * @throws RefusedException if a shard is missing or unfinished, or the circuit's files have changed since
     */
    public static Sweep merge(Path... shards) {
        Merge merge = Merge.of(List.of(shards), ShardJson::read);
        return joined(merge.ofSweep(), merge.verify());
    }

    /** The same, without a look at whether the files have changed. */
    public static Sweep mergeAsSaved(Path... shards) {
        return joined(Merge.of(List.of(shards), ShardJson::read).ofSweep(), List.of());
    }

    /** Whether such files or folders hold the shards of a sweep, rather than those of a check. */
    public static boolean hasShardIn(Path... shards) {
        return Merge.isOfSweep(List.of(shards), ShardJson::read);
    }

    private static Sweep joined(List<SweepShard> shards, List<Diagnostic> remarks) {
        return new Sweep(SweepShard.joined(shards), shards.get(0).outline()::provenance, remarks);
    }

    /** What each axis varies, such as {@code JJ1.Flux}. */
    public List<String> targets() {
        return sweep.axes().stream().map(SweepAxis::target).toList();
    }

    /** The number of points. */
    public int points() {
        return sweep.points().size();
    }

    /** A point's value on each axis, in SI units. */
    public double[] values(int point) {
        return sweep.points().get(point).values().clone();
    }

    /** A point's levels above its ground level; empty, with a warning, if none could be found. */
    public double[] levelsHz(int point) {
        return sweep.points().get(point).levelsHz().clone();
    }

    /** How far each of a point's levels may be from the true one. */
    public double[] errorsHz(int point) {
        return sweep.points().get(point).errorsHz().clone();
    }

    /** A point's quantities, as {@link Analysis#quantities} gives them. */
    public Map<String, Figure> quantities(int point) {
        return Figure.byName(sweep.points().get(point).quantities());
    }

    /** A point's lifetimes, if they were asked for; see {@link KiQuant#coherence}. */
    public List<QubitCoherence> coherence(int point) {
        return QubitCoherence.of(sweep.points().get(point).coherence());
    }

    /** The plot of those, if there are any. */
    public Optional<String> toCoherenceSvg() {
        return CoherencePlot.of(sweep);
    }

    /** The warnings and notes, gravest first. */
    public List<Diagnostic> diagnostics() {
        return Stream.concat(remarks.stream(), sweep.diagnostics().stream()).toList();
    }

    /** What {@code kiquant sweep --json} writes. */
    public String toJson() {
        return SweepData.json(sweep);
    }

    /** What {@code --csv} writes. */
    public String toCsv() {
        return SweepData.csv(sweep);
    }

    /** What {@code --svg} writes: a plot of the levels. */
    public String toSvg() {
        return SweepPlot.of(sweep);
    }

    /** The report, as one page. */
    public String toHtml() {
        return SweepReport.html(sweep, provenance.get());
    }

    /** What {@code kiquant sweep} prints. */
    @Override
    public String toString() {
        return SweepReport.text(sweep);
    }
}
