package org.kiquant;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kiquant.internal.input.Provenance;
import org.kiquant.internal.output.data.SweepData;
import org.kiquant.internal.output.pictures.CoherencePlot;
import org.kiquant.internal.output.pictures.SweepPlot;
import org.kiquant.internal.output.reports.SweepReport;
import org.kiquant.internal.study.Request;
import org.kiquant.internal.study.sweep.LevelSweep;
import org.kiquant.internal.study.sweep.SweepAxis;

/** The exact levels over a line or a grid of values. Points are numbered with the last axis running fastest. */
public final class Sweep {
    private final LevelSweep sweep;
    private final Request request;

    Sweep(LevelSweep sweep, Request request) {
        this.sweep = sweep;
        this.request = request;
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
        return sweep.diagnostics();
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
        return SweepReport.html(sweep, Provenance.of(request.input()));
    }

    /** What {@code kiquant sweep} prints. */
    @Override
    public String toString() {
        return SweepReport.text(sweep);
    }
}
