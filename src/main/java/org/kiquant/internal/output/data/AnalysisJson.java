package org.kiquant.internal.output.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.Diagnostic;
import org.kiquant.internal.math.exact.ExactMatrix;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Synthesis;
import org.kiquant.internal.output.notation.Notation;
import org.kiquant.internal.output.notation.Shares;
import org.kiquant.internal.output.reports.AnalysisReport;
import org.kiquant.internal.quantize.hamiltonian.Cosine;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.Setting;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.loss.Damping;
import org.kiquant.internal.study.quantities.Quantities;

/** The results of {@code analyze} as JSON. */
public final class AnalysisJson {
    /** Above this many coordinates the Hamiltonian, and the participations that are next to nothing, are left out. */
    private static final int MOST_COORDINATES = 200;

    private static final double LEAST_SHARE = 1e-9;

    private AnalysisJson() {}

    /** With {@code derivation}, the document also holds the text of {@link AnalysisReport#derivation}. */
    public static String of(Model result, boolean derivation) {
        if (result.settings().has(Setting.CHIP)) {
            return Json.document(result.diagnostics(), json -> QuantitiesJson.write(json, Quantities.read(result)));
        }
        boolean whole = result.hamiltonian().size() <= MOST_COORDINATES;
        List<Diagnostic> diagnostics = new ArrayList<>(result.diagnostics());
        if (!whole) {
            diagnostics.add(Code.SHORTENED.note(
                    "Above " + MOST_COORDINATES + " coordinates the JSON leaves out the Hamiltonian, and"
                            + " participations below 1e-9. The Java API and --derivation give the Hamiltonian."));
        }
        return Json.document(diagnostics, json -> {
            QuantitiesJson.write(json, Quantities.read(result));
            json.put("variables", result.derivation().variables());
            json.numbered("modes", result.listed(), mode -> mode(json, result, mode, whole ? 0 : LEAST_SHARE));
            json.put("cross_kerr_hz", result.kerr().crossKerrHz(), result.listed(), result.listed());
            result.damping().ifPresent(damping -> loss(json, result, damping));
            if (result.isDressed()) {
                Figures figures = result.figures().orElseThrow();
                json.object("dressed", () -> LevelsJson.figures(json, figures));
            }
            result.exact().ifPresent(exact -> json.object("spectrum", () -> LevelsJson.spectrum(json, exact)));
            result.shapes().ifPresent(shapes -> json.object("wavefunctions", () -> ShapesJson.write(json, shapes)));
            result.coherence().ifPresent(coherence -> LevelsJson.coherence(json, coherence));
            ArraysJson.write(json, result);
            if (whole) {
                json.object("hamiltonian", () -> hamiltonian(json, result));
            }
            networks(json, result.circuit());
            if (derivation) {
                json.put("derivation", AnalysisReport.derivation(result));
            }
        });
    }

    /** A document that holds nothing but diagnostics. */
    public static String ofRefusal(List<Diagnostic> diagnostics) {
        return Json.document(diagnostics, json -> {});
    }

    private static void mode(Json json, Model result, int mode, double leastShare) {
        json.put("frequency_hz", result.modes().frequenciesHz()[mode]);
        json.put("anharmonicity_hz", result.kerr().anharmonicityHz(mode));
        json.put("decay_rate_hz", result.modes().decayRateHz(mode));
        result.damping().ifPresent(damping -> {
            json.put("quality_factor", Json.finite(result.modes().quality(mode)));
            shares(json, "decay_rates_hz", damping.poles().modes().get(mode).ratesHz(), 0);
        });
        if (!result.circuit().cutSeries().isEmpty()) {
            json.put("cut_series_shift_hz", result.truncation().shiftsHz()[mode]);
        }
        shares(json, "participation", result.participation().byPart(mode), leastShare);
        shares(json, "junction_participation", result.participation().byJunction(mode), leastShare);
    }

    private static void hamiltonian(Json json, Model result) {
        Hamiltonian hamiltonian = result.hamiltonian();
        json.objects("coordinates", hamiltonian.coordinates(), coordinate -> {
            json.put("description", Notation.PLAIN.describe(coordinate, result.circuit()));
            json.put("quantity", coordinate.quantity());
            json.strings("references", coordinate.references());
            json.put("periodic", coordinate.periodic());
            if (coordinate.periodic()) {
                json.put("period", coordinate.period());
                json.put("magnetic", coordinate.magnetic());
            }
        });
        json.put("quadratic_hz", hamiltonian.quadraticHz(), 2 * hamiltonian.size(), 2 * hamiltonian.size());
        json.put("linear_hz", hamiltonian.linearHz());
        json.numbered("cosines", hamiltonian.cosines().size(), j -> {
            Cosine cosine = hamiltonian.cosines().get(j);
            json.put("reference", cosine.branch().part());
            json.put("energy_hz", cosine.energyHz());
            json.put("coefficients", cosine.coefficients());
            json.put("phase", cosine.phase());
            json.put("argument_at_minimum", result.lossless().minimum().arguments()[j]);
        });
    }

    private static void loss(Json json, Model result, Damping damping) {
        json.objects("purcell", result.purcell(), lifetime -> {
            json.put("reference", lifetime.part());
            json.put("frequency_hz", lifetime.hertz());
            json.put("at_f01", lifetime.atF01());
            json.put("t1_s", Json.finite(lifetime.seconds()));
        });
        json.objects("overdamped_modes", damping.poles().overdamped(), pole -> {
            json.put("decay_rate_hz", pole.decayRateHz());
            shares(json, "participation", Shares.of(pole), LEAST_SHARE);
            shares(json, "decay_rates_hz", pole.ratesHz(), 0);
        });
        json.objects("resistors", result.circuit().resistors(), resistor -> {
            json.put("reference", resistor.branch().part());
            json.put("lossless", resistor.shorted() ? "short" : "open");
        });
    }

    /** Adds nothing for a circuit that has no such part. */
    private static void networks(Json json, Circuit circuit) {
        if (Double.isFinite(circuit.rangeHz())) {
            json.put("valid_up_to_hz", circuit.rangeHz());
        }
        if (!circuit.syntheses().isEmpty()) {
            json.objects("synthesised_networks", circuit.syntheses(), synthesis -> {
                json.put("reference", synthesis.part());
                json.integers("ports", synthesis.ports());
                synthesis.line().ifPresent(line -> json.put("valid_up_to_hz", line.rangeHz()));
                int ports = synthesis.ports().size();
                json.objects("stages", synthesis.stages(), stage -> stage(json, stage, ports));
            });
        }
    }

    private static void stage(Json json, Synthesis.Stage stage, int ports) {
        json.put("term", stage.term());
        json.put("form", stage.form());
        json.put("pole_hz", Json.finite(stage.poleHz()));
        if (stage.farads() > 0) {
            json.put("capacitance_f", stage.farads());
        }
        if (stage.henries() > 0) {
            json.put("inductance_h", stage.henries());
        }
        if (stage.ohms().signum() > 0) {
            json.put("resistance_ohm", stage.ohms().doubleValue());
        }
        DMatrixRMaj turns = new ExactMatrix(stage.turns(), ports).toDoubles();
        json.put("turns", turns, turns.numRows, turns.numCols);
    }

    private static void shares(Json json, String name, Map<String, Double> shares, double least) {
        Stream<Map.Entry<String, Double>> shown =
                shares.entrySet().stream().filter(share -> Math.abs(share.getValue()) >= least);
        json.object(name, () -> shown.forEach(share -> json.put(share.getKey(), share.getValue())));
    }
}
