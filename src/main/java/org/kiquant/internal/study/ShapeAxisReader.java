package org.kiquant.internal.study;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.values.BadValueException;
import org.kiquant.internal.model.values.Unit;
import org.kiquant.internal.model.values.Value;
import org.kiquant.internal.solve.shapes.ShapeAxis;

/** Reads a coordinate of the wave functions, with its range if it has one, as in {@code x2=-2pi:2pi:201}. */
public final class ShapeAxisReader {
    private static final Pattern TYPED = Pattern.compile("([^=]+)(?:=([^:]+):([^:]+):\\s*(\\d{1,9})\\s*)?");

    private ShapeAxisReader() {}

    /** None, with an error among the findings, if the text is malformed. */
    public static Optional<ShapeAxis> parse(String text, Findings findings) {
        Matcher typed = TYPED.matcher(text);
        if (!typed.matches()) {
            return evenly(text, Double.NaN, Double.NaN, 0, findings);
        }
        return typed.group(2) == null
                ? Optional.of(new ShapeAxis(text.strip(), new double[0]))
                : evenly(
                        typed.group(1),
                        angle(typed.group(2)),
                        angle(typed.group(3)),
                        Integer.parseInt(typed.group(4)),
                        findings);
    }

    /** The same for numbers. */
    public static Optional<ShapeAxis> evenly(String name, double from, double to, int points, Findings findings) {
        if (from < to && Double.isFinite(to - from) && points >= 2 && points <= ShapeAxis.MOST_POINTS) {
            return Optional.of(ShapeAxis.evenly(name.strip(), from, to, points));
        }
        findings.error(
                Code.BAD_OPTION,
                "--wavefunctions " + Wording.quote(name) + " needs a rising range in radians, and from 2 to "
                        + ShapeAxis.MOST_POINTS
                        + " points. Type it like JJ1=-2pi:2pi:201 or x1=-10:10:201, or give the name alone.");
        return Optional.empty();
    }

    /** A number, or a multiple of π such as -pi or 2.5pi; NaN if it is neither. */
    private static double angle(String text) {
        String bare = text.strip().replaceFirst("(pi|π)$", "");
        boolean turns = bare.length() < text.strip().length();
        try {
            return Value.parse(turns && bare.matches("[+-]?") ? bare + "1" : bare, Unit.NONE)
                            .toDouble()
                    * (turns ? Math.PI : 1);
        } catch (BadValueException fault) {
            return Double.NaN;
        }
    }
}
