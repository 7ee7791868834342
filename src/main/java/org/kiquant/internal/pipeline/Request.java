package org.kiquant.internal.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.kiquant.Variables;
import org.kiquant.internal.Findings;
import org.kiquant.internal.values.BadValueException;
import org.kiquant.internal.values.Unit;
import org.kiquant.internal.values.Value;

/** What the user asks for. The fronts fill it in, with values as they were typed. */
public final class Request {
    public final List<Path> files = new ArrayList<>();
    public final List<String> additions = new ArrayList<>();
    public final List<String> joins = new ArrayList<>();
    public final List<String> settings = new ArrayList<>();
    public Optional<String> ground = Optional.empty();
    public Variables variables = Variables.AUTO;
    public Optional<String> defaultCj = Optional.empty();
    public Optional<String> defaultLs = Optional.empty();
    public Optional<String> upTo = Optional.empty();
    public Optional<Path> kicadCli = Optional.empty();

    public OptionalInt levels = OptionalInt.empty();
    public Optional<String> tolerance = Optional.empty();
    public Optional<Double> timeLimit = Optional.empty();
    public Optional<Double> memoryLimit = Optional.empty();
    public boolean chargeDispersion;
    public final List<String> elements = new ArrayList<>();
    public final List<String> variations = new ArrayList<>();

    public Request copy() {
        Request copy = new Request();
        copy.files.addAll(files);
        copy.additions.addAll(additions);
        copy.joins.addAll(joins);
        copy.settings.addAll(settings);
        copy.ground = ground;
        copy.variables = variables;
        copy.defaultCj = defaultCj;
        copy.defaultLs = defaultLs;
        copy.upTo = upTo;
        copy.kicadCli = kicadCli;
        copy.levels = levels;
        copy.tolerance = tolerance;
        copy.timeLimit = timeLimit;
        copy.memoryLimit = memoryLimit;
        copy.chargeDispersion = chargeDispersion;
        copy.elements.addAll(elements);
        copy.variations.addAll(variations);
        return copy;
    }

    /** An option's value above zero; a bad one is reported, and read as 1. */
    static OptionalDouble positive(Optional<String> text, String option, Unit unit, Findings findings) {
        if (text.isEmpty()) {
            return OptionalDouble.empty();
        }
        try {
            double value = Value.parse(text.get(), unit).toDouble();
            if (!(value > 0)) {
                throw new BadValueException("is not above zero. Type it like " + unit.example() + ".");
            }
            return OptionalDouble.of(value);
        } catch (BadValueException fault) {
            findings.error("bad-option", option + " '" + text.get() + "' " + fault.getMessage());
            return OptionalDouble.of(1);
        }
    }
}
