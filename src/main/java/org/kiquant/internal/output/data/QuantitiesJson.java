package org.kiquant.internal.output.data;

import java.util.List;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.study.quantities.Shown;

/** The quantities that were asked for by name, as JSON. */
final class QuantitiesJson {
    private QuantitiesJson() {}

    /** Adds nothing if there are none. One that is absent has a null value, and its reason. */
    static void write(Json json, List<Shown> readings) {
        if (!readings.isEmpty()) {
            json.object(
                    "quantities",
                    () -> readings.forEach(
                            reading -> json.object(reading.quantity().name(), () -> entry(json, reading.entry()))));
        }
    }

    private static void entry(Json json, Entry entry) {
        json.put("value", entry.estimate().map(Estimate::value).orElse(Double.NaN));
        json.put("error", entry.estimate().map(Estimate::error).orElse(Double.NaN));
        entry.estimate()
                .ifPresentOrElse(
                        figure -> {
                            json.put("mixed", figure.mixed());
                            json.put("method", figure.method());
                        },
                        () -> json.put("reason", entry.reason()));
    }
}
