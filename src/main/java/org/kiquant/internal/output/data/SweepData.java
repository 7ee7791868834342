package org.kiquant.internal.output.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kiquant.internal.model.values.Unit;
import org.kiquant.internal.output.notation.AxisUnit;
import org.kiquant.internal.output.notation.SweptQubit;
import org.kiquant.internal.solve.coherence.Channel;
import org.kiquant.internal.solve.coherence.Lifetimes;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.study.quantities.Quantity;
import org.kiquant.internal.study.sweep.LevelSweep;
import org.kiquant.internal.study.sweep.SweepAxis;

/** A sweep as JSON and as CSV. */
public final class SweepData {
    private SweepData() {}

    public static String json(LevelSweep sweep) {
        return Json.document(sweep.diagnostics(), json -> {
            json.objects(
                    "axes",
                    sweep.axes(),
                    axis -> axis(
                            json, axis.target(), axis.dimension(), axis.values().size()));
            List<String> targets = sweep.axes().stream().map(SweepAxis::target).toList();
            json.objects("points", sweep.points(), point -> point(json, point, targets));
        });
    }

    static void axis(Json json, String target, Unit unit, int count) {
        json.put("target", target);
        json.put("unit", unit.symbol());
        json.put("count", count);
    }

    /** Whatever is added here must also be read back, by {@link SweepShardJson}. */
    static void point(Json json, LevelSweep.Point point, List<String> targets) {
        json.object("values", () -> {
            for (int k = 0; k < point.values().length; k++) {
                json.put(targets.get(k), point.values()[k]);
            }
        });
        QuantitiesJson.write(json, point.quantities());
        json.put("levels_hz", point.levelsHz());
        json.put("error_hz", point.errorsHz());
        point.coherence().ifPresent(coherence -> LevelsJson.coherence(json, coherence));
    }

    /** A header, and a row for each point, in which what the point lacks is empty. */
    public static String csv(LevelSweep sweep) {
        List<String> header = new ArrayList<>();
        sweep.axes().forEach(axis -> header.add(AxisUnit.title(axis, "")));
        for (String name : List.of("level_", "error_")) {
            IntStream.range(0, sweep.levels()).forEach(k -> header.add(name + k + "_hz"));
        }
        int levelColumns = header.size();
        Map<String, Function<Lifetimes, Double>> lifetimes = new LinkedHashMap<>();
        lifetimes.put("t1_s", Lifetimes::t1Seconds);
        lifetimes.put("tphi_s", Lifetimes::dephasingSeconds);
        lifetimes.put("t2_s", Lifetimes::t2Seconds);
        Stream.of(Channel.values())
                .forEach(each -> lifetimes.put(each.key() + "_per_s", qubit -> qubit.perSecond(each)));
        List<SweptQubit> qubits = SweptQubit.of(sweep);
        qubits.forEach(qubit -> lifetimes.keySet().forEach(key -> header.add(qubit.name() + "_" + key)));
        List<Quantity> quantities = sweep.quantities();
        quantities.forEach(quantity -> header.addAll(List.of(quantity.name(), quantity.name() + "_error")));
        Csv csv = new Csv().row(header);
        for (LevelSweep.Point point : sweep.points()) {
            List<Double> row = new ArrayList<>();
            Stream.of(point.values(), point.levelsHz(), point.errorsHz())
                    .flatMapToDouble(Arrays::stream)
                    .forEach(row::add);
            row.addAll(Collections.nCopies(levelColumns - row.size(), Double.NaN));
            for (SweptQubit qubit : qubits) {
                Optional<Lifetimes> found = qubit.at(point);
                lifetimes.forEach((key, column) -> row.add(found.map(column).orElse(Double.NaN)));
            }
            for (int k = 0; k < quantities.size(); k++) {
                Optional<Estimate> figure = point.quantity(k).estimate();
                row.add(figure.map(Estimate::value).orElse(Double.NaN));
                row.add(figure.map(Estimate::error).orElse(Double.NaN));
            }
            csv.row(row);
        }
        return csv.toString();
    }
}
