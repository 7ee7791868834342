package org.kiquant.internal.report;

import java.util.List;
import org.kiquant.internal.pipeline.SweepAxis;

/** A sweep's axis in the prefixed unit that suits its values, such as fF. */
record AxisUnit(String title, double size) {
    private static final List<String> PREFIXES = List.of("a", "f", "p", "n", "u", "m", "", "k", "M", "G", "T");

    static AxisUnit of(SweepAxis axis) {
        double greatest = axis.values().stream()
                .mapToDouble(value -> Math.abs(value.doubleValue()))
                .max()
                .orElse(0);
        int plain = PREFIXES.indexOf("");
        int thousands = axis.unit().isEmpty() || greatest == 0 ? 0 : (int) Math.floor(Math.log10(greatest) / 3 + 1e-9);
        int place = Math.max(0, Math.min(PREFIXES.size() - 1, plain + thousands));
        return new AxisUnit(title(axis, PREFIXES.get(place)), Math.pow(1000, place - plain));
    }

    static String title(SweepAxis axis, String prefix) {
        return Words.oneLine(axis.target()) + (axis.unit().isEmpty() ? "" : " (" + prefix + axis.unit() + ")");
    }
}
