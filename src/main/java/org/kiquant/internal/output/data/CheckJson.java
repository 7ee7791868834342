package org.kiquant.internal.output.data;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.kiquant.internal.output.notation.FindingWords;
import org.kiquant.internal.output.notation.Words;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.figures.Kind;
import org.kiquant.internal.study.check.BatchResult;
import org.kiquant.internal.study.check.DesignResult;
import org.kiquant.internal.study.rules.Yield;

/** The JSON of {@code check}. Whatever is added here must also be read back, by {@link SavedCheck}. */
public final class CheckJson {
    private CheckJson() {}

    public static String of(BatchResult result) {
        return of(result, json -> {});
    }

    /** With further members before the designs. */
    static String of(BatchResult result, Consumer<Json> members) {
        return Json.document(result.withRefusals(), json -> {
            json.put("status", result.status());
            members.accept(json);
            json.objects("designs", result.designs(), design -> design(json, design));
        });
    }

    private static void design(Json json, DesignResult design) {
        json.put("file", design.file());
        json.put("status", design.status());
        figures(json, design.figures(), owner -> {});
        json.objects("rules", design.tallies(), tally -> {
            json.put("rule", tally.rule());
            json.put("checked", tally.checked());
            json.put("violated", tally.violated());
            json.put("undecided", tally.undecided());
            json.put("waived", tally.waived());
        });
        if (design.schematic().isPresent()) {
            json.put("schematic", design.schematic().get());
            json.objects("shifts", design.shifts(), shift -> {
                json.put("figure", shift.kind());
                json.put("name", shift.name());
                json.strings("references", shift.references());
                json.integers("qubits", shift.qubits());
                json.put("shift" + unit(shift.kind()), Json.finite(shift.hertz()));
                estimate(json, "schematic", shift.kind(), shift.schematic());
                estimate(json, "layout", shift.kind(), shift.layout());
            });
        }
        design.yieldEstimate().ifPresent(estimate -> json.object("yield", () -> sampled(json, estimate)));
        json.objects("diagnostics", design.findings(), finding -> {
            json.diagnostic(FindingWords.diagnostic(finding));
            finding.rule().ifPresent(rule -> json.put("rule", rule));
            finding.waiver().ifPresent(waiver -> json.put("waiver", waiver));
        });
    }

    /** With further members for each qubit and pair. */
    static void figures(Json json, Figures figures, Consumer<Figures.Owner> members) {
        json.objects("qubits", figures.qubits(), qubit -> {
            json.put("name", qubit.name());
            json.strings("references", qubit.references());
            json.put("tunable", qubit.undressed().tunable());
            entries(json, qubit);
            OptionalDouble dispersion = qubit.undressed().chargeDispersionHz();
            dispersion.ifPresent(hertz -> json.put(key(Kind.CHARGE_DISPERSION), Json.finite(hertz)));
            members.accept(qubit);
        });
        json.objects("resonators", figures.resonators(), resonator -> {
            json.put("name", resonator.name());
            json.strings("references", resonator.references());
            json.integers("qubits", resonator.qubits());
            json.put("line", resonator.line());
            entries(json, resonator);
        });
        json.objects("pairs", figures.pairs(), pair -> {
            json.strings("references", pair.references());
            json.integers("qubits", List.of(pair.first(), pair.second()));
            json.put("via", pair.via());
            entries(json, pair);
            members.accept(pair);
        });
    }

    private static void sampled(Json json, Yield estimate) {
        json.put("fraction", estimate.fraction());
        json.put("interval", new double[] {estimate.low(), estimate.high()});
        json.put("confidence", Yield.CONFIDENCE);
        json.put("sigma", estimate.scatter().sigma());
        json.put("samples", estimate.scatter().samples());
        json.put("seed", estimate.scatter().seed());
        json.put("passed", estimate.passed());
        json.put("mean_violations", estimate.meanViolations());
        json.strings("resampled", estimate.resampled());
        json.strings("not_resampled", estimate.notResampled());
        json.objects("worst", estimate.worst(), risk -> {
            json.strings("names", risk.names());
            json.strings("references", risk.references());
            json.put("probability", risk.probability());
            json.put("code", risk.code());
        });
    }

    /** A figure's name with its unit, such as {@code f01_hz}. */
    static String key(Kind kind) {
        return Words.lowerCase(kind) + unit(kind);
    }

    static String unit(Kind kind) {
        return "_" + kind.unit.symbol().toLowerCase(Locale.ROOT);
    }

    private static void entries(Json json, Figures.Owner owner) {
        for (Kind kind : owner.entries().byKind().keySet()) {
            estimate(json, Words.lowerCase(kind), kind, owner.get(kind));
        }
    }

    private static void estimate(Json json, String figure, Kind kind, Optional<Estimate> estimate) {
        String unit = unit(kind);
        json.put(figure + unit, Json.finite(estimate.map(Estimate::value).orElse(Double.NaN)));
        if (estimate.isPresent()) {
            json.put(figure + "_error" + unit, Json.finite(estimate.get().error()));
            json.put(figure + "_mixed", estimate.get().mixed());
            json.put(figure + "_settled", estimate.get().settled());
        }
    }
}
