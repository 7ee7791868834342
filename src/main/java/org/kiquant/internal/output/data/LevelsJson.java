package org.kiquant.internal.output.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.internal.output.notation.FigureWords;
import org.kiquant.internal.output.notation.Notation;
import org.kiquant.internal.output.notation.Words;
import org.kiquant.internal.solve.ExactLevels;
import org.kiquant.internal.solve.coherence.Channel;
import org.kiquant.internal.solve.coherence.Coherence;
import org.kiquant.internal.solve.coherence.Lifetimes;
import org.kiquant.internal.solve.coherence.Rate;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.figures.Kind;

/** The JSON of the levels, and of the figures and the lifetimes that follow from them. */
final class LevelsJson {
    private LevelsJson() {}

    static void spectrum(Json json, ExactLevels exact) {
        json.put("levels_hz", exact.spectrum().levelsHz());
        json.put("error_hz", exact.errorsHz());
        json.objects("subsystems", exact.labels().subsystems(), subsystem -> {
            json.put("name", subsystem.name());
            json.strings("references", subsystem.references());
            json.put("nonlinear", subsystem.nonlinear());
        });
        json.objects("states", exact.labels().labels(), label -> {
            json.put("label", Notation.PLAIN.ket(label));
            json.integers("quanta", Arrays.stream(label.quanta()).boxed().toList());
            json.put("weight", label.weight());
            json.put("mixed", label.mixed());
        });
        figures(json, exact.figures());
        json.objects("charge_dispersion", exact.dispersions(), dispersion -> {
            json.strings("references", dispersion.references());
            json.put("shifts_hz", dispersion.shiftsHz());
            json.put("error_hz", dispersion.errorsHz());
        });
        json.objects("matrix_elements", exact.elements(), elements -> {
            json.put("reference", elements.branch().part());
            json.put("branch", elements.branch().label());
            int count = exact.spectrum().count();
            json.put("flux", new DMatrixRMaj(elements.flux()), count, count);
            json.put("charge", new DMatrixRMaj(elements.charge()), count, count);
        });
    }

    static void figures(Json json, Figures figures) {
        json.objects("qubits", figures.qubits(), qubit -> owner(json, qubit));
        json.objects("resonators", figures.resonators(), resonator -> owner(json, resonator));
        json.objects("missing", figures.missing(), missing -> {
            json.put("figure", missing.kind());
            json.strings("names", missing.names());
            json.put("reason", missing.reason());
        });
        json.objects("pairs", FigureWords.givenPairs(figures), pair -> owner(json, pair));
    }

    private static void owner(Json json, Figures.Owner owner) {
        if (owner instanceof Figures.Pair) {
            json.strings("names", owner.names());
        } else {
            json.put("name", owner.names().get(0));
            json.strings("references", owner.references());
        }
        for (Kind kind : Kind.values()) {
            String name = Words.lowerCase(kind);
            owner.get(kind).ifPresent(figure -> {
                json.put(CheckJson.key(kind), figure.value());
                json.put(name + "_error" + CheckJson.unit(kind), figure.error());
                json.put(name + "_mixed", figure.mixed());
                json.put(name + "_method", figure.method());
            });
        }
    }

    /** The member {@code coherence}, of an analysis or of a point of a sweep. */
    static void coherence(Json json, Coherence coherence) {
        json.object("coherence", () -> {
            json.put("temperature_k", coherence.noise().kelvin());
            json.put("measurement_time_s", coherence.noise().measurementSeconds());
            json.put("low_cutoff_hz", coherence.noise().lowCutoffHz());
            json.objects("qubits", coherence.qubits(), qubit -> lifetimes(json, qubit));
        });
    }

    private static void lifetimes(Json json, Lifetimes qubit) {
        json.put("name", qubit.name());
        json.strings("references", qubit.references());
        json.put("level", qubit.level());
        json.put("mixed", qubit.mixed());
        json.put("t1_s", Json.finite(qubit.t1Seconds()));
        json.put("tphi_s", Json.finite(qubit.dephasingSeconds()));
        json.put("t2_s", Json.finite(qubit.t2Seconds()));
        json.put("leakage_per_s", qubit.leakagePerSecond());
        List<Channel> channels = List.of(Channel.values());
        json.object("rates_per_s", () -> channels.forEach(each -> json.put(each.key(), qubit.perSecond(each))));
        json.object("rates_by_part_per_s", () -> channels.forEach(each -> ratesByPart(json, qubit, each)));
    }

    private static void ratesByPart(Json json, Lifetimes qubit, Channel channel) {
        Stream<Rate> rates = qubit.rates().stream().filter(rate -> rate.channel() == channel);
        json.object(channel.key(), () -> rates.forEach(rate -> json.put(rate.part(), rate.perSecond())));
    }
}
