package org.kiquant;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.study.quantities.Shown;

/**
 * A dressed figure of an {@link Analysis}. Its unit is in the name of the method that gives it.
 *
 * @param error an estimate of how far the value may be off
 * @param mixed whether one of its levels is strongly mixed with another, so that the figure's name means little
 */
public record Figure(double value, double error, boolean mixed) {
    static Figure of(Estimate figure) {
        return new Figure(figure.value(), figure.error(), figure.mixed());
    }

    static Map<String, Figure> byName(List<Shown> readings) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        readings.forEach(reading -> reading.entry()
                .estimate()
                .ifPresent(figure -> figures.put(reading.quantity().name(), of(figure))));
        return Collections.unmodifiableMap(figures);
    }
}
