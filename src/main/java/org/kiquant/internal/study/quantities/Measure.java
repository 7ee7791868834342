package org.kiquant.internal.study.quantities;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.solve.figures.Kind;

/** What a quantity's name means. A new quantity is one constant here. */
public enum Measure {
    F01("f01", Kind.F01, Source.FIGURES, (at, of) -> at.figure(Kind.F01, of), Argument.QUBIT),
    ANHARMONICITY(
            "anharmonicity",
            Kind.ANHARMONICITY,
            Source.FIGURES,
            (at, of) -> at.figure(Kind.ANHARMONICITY, of),
            Argument.QUBIT),
    FREQUENCY("frequency", Kind.FREQUENCY, Source.FIGURES, (at, of) -> at.frequency(of.get(0)), Argument.RESONATOR),
    LINEWIDTH("linewidth", Kind.LINEWIDTH, Source.FIGURES, (at, of) -> at.linewidth(of.get(0)), Argument.RESONATOR),
    SHIFT(
            "shift",
            Kind.DISPERSIVE_SHIFT,
            Source.FIGURES,
            (at, of) -> at.figure(Kind.DISPERSIVE_SHIFT, of),
            Argument.QUBIT,
            Argument.RESONATOR),
    ZZ("zz", Kind.ZZ, Source.FIGURES, (at, of) -> at.figure(Kind.ZZ, of), Argument.QUBIT, Argument.QUBIT),
    LEVEL("level", Kind.LEVEL, Source.LEVELS, (at, of) -> at.level(Integer.parseInt(of.get(0))), Argument.LEVEL),
    MODE("mode", Kind.FREQUENCY, Source.OWN, (at, of) -> at.mode(Integer.parseInt(of.get(0))), Argument.MODE);

    /** What the solvers have to find for it. */
    enum Source {
        /** The dressed figures of its qubits and resonators. */
        FIGURES,
        /** The exact levels up to its number. */
        LEVELS,
        /** Nothing: it asks the model for what it needs. */
        OWN
    }

    /** The figure that it is, which has its unit. */
    public final Kind kind;

    final String word;
    final Source source;

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    final BiFunction<Lookup, List<String>, Entry> reader;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    final List<Argument> arguments;

    Measure(
            String word,
            Kind kind,
            Source source,
            BiFunction<Lookup, List<String>, Entry> reader,
            Argument... arguments) {
        this.word = word;
        this.kind = kind;
        this.source = source;
        this.reader = reader;
        this.arguments = List.of(arguments);
    }

    /** Such as "shift(Q,R)". */
    String usage() {
        return arguments.stream().map(argument -> argument.letter).collect(Collectors.joining(",", word + "(", ")"));
    }
}
