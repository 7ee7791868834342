package org.kiquant;

import java.util.List;
import org.kiquant.internal.pipeline.LevelSweep;
import org.kiquant.internal.report.SweepPlot;
import org.kiquant.internal.report.SweepReport;

/** The exact levels over a line or a grid of values. Points are numbered with the last axis running fastest. */
public final class Sweep {
    private final LevelSweep sweep;

    Sweep(LevelSweep sweep) {
        this.sweep = sweep;
    }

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

    public double[] errorsHz(int point) {
        return sweep.points().get(point).errorsHz().clone();
    }

    public List<Diagnostic> diagnostics() {
        return sweep.diagnostics();
    }

    public String toJson() {
        return SweepReport.json(sweep);
    }

    public String toCsv() {
        return SweepReport.csv(sweep);
    }

    public String toSvg() {
        return SweepPlot.of(sweep);
    }

    @Override
    public String toString() {
        return SweepReport.text(sweep);
    }
}
