package org.kiquant;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kiquant.internal.input.Provenance;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.netlist.Netlist;
import org.kiquant.internal.output.annotate.Annotations;
import org.kiquant.internal.output.export.Export;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.study.Analyzer;
import org.kiquant.internal.study.ExportStudy;
import org.kiquant.internal.study.Request;
import org.kiquant.internal.study.shards.ShardFolder;
import org.kiquant.internal.study.shards.ShardedSweep;
import org.kiquant.internal.study.sweep.LevelSweep;
import org.kiquant.internal.study.sweep.SweepAxis;

/** One job on a circuit. It reads the ranges and then the files, so that one refusal has the faults of both. */
final class Attempt {
    private final Request request;
    private final Progress progress;
    private final Findings findings = new Findings();
    private Optional<Netlist> netlist = Optional.empty();

    Attempt(Request request, Progress progress, boolean unsaved) {
        this.request = request;
        this.progress = progress;
        if (unsaved) {
            findings.warning(
                    Code.SAVED_MARKS,
                    "KiCad's export does not tell which parts are excluded from simulation, nor their private"
                            + " fields, so those come from the saved schematic. If you have changed one since you last"
                            + " saved, these results are not those of the open circuit: save, and export again.");
        }
    }

    Analysis analyze() {
        return new Analysis(run(this::model), request);
    }

    Analysis annotate(boolean inPlace, Optional<Path> folder) {
        return new Analysis(run(() -> Annotations.around(this::model, request.input(), folder, inPlace)), request);
    }

    Sweep sweep(Function<Findings, Stream<SweepAxis>> ranges) {
        List<SweepAxis> axes = ranges.apply(findings).toList();
        return new Sweep(
                run(() -> LevelSweep.of(read(), axes, this::tell, findings)),
                () -> Provenance.of(request.input()),
                List.of());
    }

    ShardedSweep shardedSweep(List<String> ranges, ShardFolder folder) {
        List<SweepAxis> axes = SweepAxis.parse(ranges, findings);
        return run(() -> new ShardedSweep(read(), axes, findings, KiQuant.version(), folder));
    }

    void tell(int done, int total) {
        progress.advanced((double) done / total, done, total);
    }

    SParameters scatter(Function<Findings, double[]> range) {
        double[] frequencies = range.apply(findings);
        return new SParameters(run(() -> Analyzer.scatter(read(), frequencies, findings)), request);
    }

    ExportedCircuit export(ExportTarget target, Function<Findings, double[]> range, boolean lossless) {
        double[] frequencies = range.apply(findings);
        return new ExportedCircuit(run(() -> {
            Model model = ExportStudy.of(read(), target, frequencies, lossless, findings);
            return Export.of(model, target, frequencies, Provenance.of(request.input()));
        }));
    }

    private Model model() {
        return Analyzer.analyze(read().model(findings));
    }

    private Request read() {
        Request read = request.read(findings);
        netlist = read.netlist();
        if (!findings.hasErrors()) {
            progress.circuitRead();
        }
        return read;
    }

    private <T> T run(Supplier<T> job) {
        try {
            return job.get();
        } catch (RefusedException refusal) {
            refusal.netlist = netlist;
            throw refusal;
        }
    }
}
