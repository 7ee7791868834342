package org.kiquant.internal.study.quantities;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kiquant.Diagnostic;
import org.kiquant.RefusedException;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.figures.Entry;

/**
 * A figure that the user has named.
 *
 * @param name as it was typed, such as {@code zz(JJ1, JJ2)}
 */
public record Quantity(String name, Measure measure, List<String> arguments) {
    private static final Pattern CALL = Pattern.compile("\\s*(\\w+)\\s*\\((.*)\\)\\s*");

    /** None, with an error among the findings, if the text names no quantity. Its arguments are checked later. */
    public static Optional<Quantity> parse(String name, Findings findings) {
        Matcher call = CALL.matcher(name);
        Optional<Measure> known = Stream.of(Measure.values())
                .filter(each -> call.matches() && each.word.equalsIgnoreCase(call.group(1)))
                .findFirst();
        if (known.isEmpty()) {
            String all = Stream.of(Measure.values()).map(Measure::usage).collect(Collectors.joining(", "));
            findings.error(
                    Code.BAD_QUANTITY,
                    "--show " + Wording.quote(name) + " names no quantity. There are " + all
                            + ", where Q is a junction of a qubit, R a part of a resonator and N a number.");
            return Optional.empty();
        }
        List<String> arguments =
                Stream.of(call.group(2).split(",", -1)).map(String::strip).toList();
        if (arguments.size() != known.get().arguments.size() || arguments.contains("")) {
            findings.error(
                    Code.BAD_QUANTITY,
                    "--show " + Wording.quote(name) + " must have the form "
                            + known.get().usage() + ".");
            return Optional.empty();
        }
        return Optional.of(new Quantity(name, known.get(), arguments));
    }

    /** Adds an error for each argument that does not suit the circuit. */
    void check(Model model) {
        for (int k = 0; k < arguments.size(); k++) {
            measure.arguments
                    .get(k)
                    .fault(arguments.get(k), model)
                    .ifPresent(fault -> model.findings().add(error(fault)));
        }
    }

    /** Its figure among some of a model's, or the reason in its place. */
    Entry in(Lookup lookup) {
        try {
            return measure.reader.apply(lookup, arguments);
        } catch (Lookup.Unsuitable unsuitable) {
            throw new RefusedException(error(String.valueOf(unsuitable.getMessage())));
        }
    }

    /** The parts among its arguments. */
    List<String> parts() {
        return measure.arguments.get(0).letter.equals("N") ? List.of() : arguments;
    }

    private Diagnostic error(String fault) {
        return Code.BAD_QUANTITY.error("--show " + Wording.quote(name) + ": " + fault, parts());
    }
}
