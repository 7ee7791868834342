package org.kiquant.internal.output.data;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.kiquant.internal.input.Provenance;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.values.Unit;
import org.kiquant.internal.solve.coherence.Channel;
import org.kiquant.internal.solve.coherence.Coherence;
import org.kiquant.internal.solve.coherence.Lifetimes;
import org.kiquant.internal.solve.coherence.NoiseModel;
import org.kiquant.internal.solve.coherence.Rate;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.study.quantities.Quantity;
import org.kiquant.internal.study.quantities.Shown;
import org.kiquant.internal.study.shards.SweepShard;
import org.kiquant.internal.study.sweep.LevelSweep;

/** Writes and reads the JSON of a sweep with only one shard's points, each with its number and its own diagnostics. */
final class SweepShardJson {
    private SweepShardJson() {}

    /** The head is what every shard has in its member {@code shard}. */
    static String of(SweepShard file, Consumer<Json> head) {
        SweepShard.Outline outline = file.outline();
        List<String> targets =
                outline.axes().stream().map(SweepShard.Axis::target).toList();
        return Json.document(
                Stream.concat(file.unfinished().stream(), file.diagnostics().stream())
                        .toList(),
                json -> {
                    json.objects(
                            "axes",
                            outline.axes(),
                            axis -> SweepData.axis(json, axis.target(), axis.dimension(), axis.count()));
                    json.object("shard", () -> {
                        head.accept(json);
                        json.put("points_due", file.due());
                        json.put("tolerance_hz", outline.toleranceHz());
                        json.strings("changes", outline.provenance().changes());
                        json.objects("inputs", outline.provenance().files(), input -> {
                            json.put("name", input.name());
                            input.saved().ifPresent(time -> json.put("saved", time.toString()));
                        });
                    });
                    json.objects("points", file.points(), outcome -> {
                        json.put("number", outcome.number());
                        SweepData.point(json, outcome.point(), targets);
                        json.objects("diagnostics", outcome.diagnostics(), json::diagnostic);
                    });
                });
    }

    static SweepShard.Outline outline(SavedCheck root) {
        SavedCheck head = root.object("shard");
        List<Provenance.Input> inputs = head.objects(
                "inputs",
                input -> new Provenance.Input(
                        input.text("name"), input.optional("saved", input::text).map(Instant::parse)));
        return new SweepShard.Outline(
                root.objects("axes", SweepShardJson::axis),
                head.number("tolerance_hz"),
                new Provenance(inputs, head.texts("changes"), List.of(), List.of()));
    }

    static LevelSweep.Outcome point(SavedCheck saved, SweepShard.Outline outline) {
        SavedCheck values = saved.object("values");
        LevelSweep.Point point = new LevelSweep.Point(
                outline.axes().stream()
                        .mapToDouble(axis -> Double.parseDouble(values.text(axis.target())))
                        .toArray(),
                saved.numbers("levels_hz"),
                saved.numbers("error_hz"),
                saved.optional("coherence", saved::object).map(SweepShardJson::coherence),
                saved.optional("quantities", saved::object)
                        .map(SweepShardJson::quantities)
                        .orElse(List.of()));
        if (point.levelsHz().length != point.errorsHz().length) {
            throw new IllegalArgumentException("a level has no error");
        }
        return new LevelSweep.Outcome(
                saved.whole("number"), point, saved.objects("diagnostics", SavedCheck::diagnostic));
    }

    private static SweepShard.Axis axis(SavedCheck saved) {
        Unit unit = Stream.of(Unit.values())
                .filter(each -> each.symbol().equals(saved.text("unit")))
                .findFirst()
                .orElseThrow();
        return new SweepShard.Axis(
                saved.text("target"), unit, Objects.checkIndex(saved.whole("count") - 1, Integer.MAX_VALUE) + 1);
    }

    private static List<Shown> quantities(SavedCheck saved) {
        return saved.keys().stream()
                .map(name -> new Shown(Quantity.parse(name, new Findings()).orElseThrow(), entry(saved.object(name))))
                .toList();
    }

    private static Entry entry(SavedCheck saved) {
        return saved.has("reason")
                ? Entry.lacking(Entry.Reason.valueOf(saved.constant("reason")))
                : Entry.of(Optional.of(new Estimate(
                        saved.number("value"),
                        saved.number("error"),
                        saved.flag("mixed"),
                        Estimate.Method.valueOf(saved.constant("method")))));
    }

    /** With as much of the noise as a result shows. */
    private static Coherence coherence(SavedCheck saved) {
        NoiseModel noise = new NoiseModel(
                saved.number("temperature_k"),
                saved.number("measurement_time_s"),
                saved.number("low_cutoff_hz"),
                Map.of(),
                Map.of());
        return new Coherence(noise, saved.objects("qubits", SweepShardJson::lifetimes), List.of());
    }

    /** A sweep shows no qubit's frequency with its lifetimes, so that is not saved. */
    private static Lifetimes lifetimes(SavedCheck saved) {
        SavedCheck byChannel = saved.object("rates_by_part_per_s");
        List<Rate> rates = new ArrayList<>();
        for (Channel channel : Channel.values()) {
            byChannel
                    .optional(channel.key(), byChannel::object)
                    .ifPresent(byPart ->
                            byPart.keys().forEach(part -> rates.add(new Rate(channel, part, byPart.number(part)))));
        }
        return new Lifetimes(
                saved.text("name"),
                saved.texts("references"),
                saved.whole("level"),
                saved.flag("mixed"),
                Double.NaN,
                Rate.merged(rates),
                saved.number("leakage_per_s"));
    }
}
