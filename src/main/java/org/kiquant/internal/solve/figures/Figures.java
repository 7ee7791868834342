package org.kiquant.internal.solve.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a solver finds of a circuit. Qubits and resonators refer to each other by their places here.
 *
 * @param levels the lowest exact levels, from the ground level, if they were found
 * @param pairs of two qubits, or of a qubit and a resonator if dispersive shifts were asked for
 */
public record Figures(List<Estimate> levels, List<Qubit> qubits, List<Resonator> resonators, List<Pair> pairs) {
    public static final Figures NONE = new Figures(List.of(), List.of(), List.of(), List.of());

    /** What has figures: a qubit, a resonator or a pair. */
    public sealed interface Owner {
        /** One name, or two for a pair, with a qubit first. */
        default List<String> names() {
            return List.of(name());
        }

        /** Such as "JJ1", or "JJ1 and JJ2". */
        String name();

        List<String> references();

        Entries entries();

        default Optional<Estimate> get(Kind kind) {
            return entries().get(kind);
        }
    }

    /**
     * A qubit, or a coupler that has a junction.
     *
     * @param references its junctions' or phase slips'
     */
    public record Qubit(String name, List<String> references, Undressed undressed, Entries entries) implements Owner {

        public Optional<Estimate> f01() {
            return get(Kind.F01);
        }

        public Optional<Estimate> anharmonicity() {
            return get(Kind.ANHARMONICITY);
        }

        public Qubit with(Entries others) {
            return new Qubit(name, references, undressed, others);
        }
    }

    /**
     * What the chip's solver tells of a qubit by itself.
     *
     * @param tunable whether a flux can tune it, as it can a SQUID or a fluxonium
     * @param chargeDispersionHz the swing of its f01 with the offset charge, if that was asked for
     * @param sensitivities one for each of its junctions, if they were asked for
     */
    public record Undressed(boolean tunable, OptionalDouble chargeDispersionHz, List<Sensitivity> sensitivities) {
        public static final Undressed NONE = new Undressed(false, OptionalDouble.empty(), List.of());
    }

    /** With one junction's energy scaled by 1 + δ, a figure moves by slope·δ + curvature·δ²/2. All are in hertz. */
    public record Sensitivity(String junction, double f01Slope, double f01Curvature, double anharmonicitySlope) {}

    /**
     * A linear mode beside the qubits. Only the chip's solver tells how it is drawn.
     *
     * @param qubits those that it is drawn coupled to: one for a readout resonator, and more for a bus
     * @param line resonators of one number share a feedline, or are otherwise joined by linear parts alone
     */
    public record Resonator(String name, List<String> references, List<Integer> qubits, int line, Entries entries)
            implements Owner {
        public static Comparator<Resonator> byFrequency() {
            return Comparator.comparingDouble(
                    each -> each.frequency().orElseThrow().value());
        }

        public Optional<Estimate> frequency() {
            return get(Kind.FREQUENCY);
        }

        public Resonator with(Entries others) {
            return new Resonator(name, references, qubits, line, others);
        }
    }

    /**
     * A qubit that is coupled to a later qubit, or to a resonator.
     *
     * @param second a place among the qubits if the pair's figure is a ZZ, and else among the resonators
     */
    public record Pair(List<String> names, List<String> references, int first, int second, Via via, Entries entries)
            implements Owner {
        public static Pair of(
                List<Qubit> qubits, int first, List<? extends Owner> others, int second, Via via, Entry shift) {
            Qubit one = qubits.get(first);
            Owner other = others.get(second);
            return new Pair(
                    List.of(one.name(), other.names().get(0)),
                    Stream.concat(one.references().stream(), other.references().stream())
                            .toList(),
                    first,
                    second,
                    via,
                    Entries.NONE.with(other instanceof Qubit ? Kind.ZZ : Kind.DISPERSIVE_SHIFT, shift));
        }

        @Override
        public String name() {
            return String.join(" and ", names);
        }

        public boolean ofQubits() {
            return entries.byKind().containsKey(Kind.ZZ);
        }

        public Kind kind() {
            return ofQubits() ? Kind.ZZ : Kind.DISPERSIVE_SHIFT;
        }

        /** E₁₁ − E₁₀ − E₀₁ + E₀₀. */
        public Optional<Estimate> shift() {
            return get(kind());
        }

        public Pair with(Entries others) {
            return new Pair(names, references, first, second, via, others);
        }
    }

    /** What couples a pair. Where there are several ways, the first of these counts. The exact levels do not tell. */
    public enum Via {
        DIRECT,
        RESONATOR,
        COUPLER,
        UNKNOWN
    }

    /** A figure that was sought, but is not given. */
    public record Missing(Kind kind, List<String> names, Entry.Reason reason) {}

    public Stream<Owner> owners() {
        return Stream.<List<? extends Owner>>of(qubits, resonators, pairs).flatMap(List::stream);
    }

    /** The pair of a qubit and another qubit or a resonator, by their places. */
    public Optional<Pair> pair(boolean ofQubits, int qubit, int other) {
        int first = ofQubits ? Math.min(qubit, other) : qubit;
        int second = qubit + other - first;
        return pairs.stream()
                .filter(pair -> pair.ofQubits() == ofQubits && pair.first == first && pair.second == second)
                .findFirst();
    }

    public List<Missing> missing() {
        List<Missing> missing = new ArrayList<>();
        owners().forEach(owner -> owner.entries().byKind().forEach((kind, entry) -> {
            if (entry.estimate().isEmpty()) {
                missing.add(new Missing(kind, owner.names(), entry.reason()));
            }
        }));
        return missing;
    }

    /** The same owners, each with other entries. */
    public Figures map(Function<Owner, Entries> change) {
        return new Figures(
                levels,
                qubits.stream().map(each -> each.with(change.apply(each))).toList(),
                resonators.stream().map(each -> each.with(change.apply(each))).toList(),
                pairs.stream().map(each -> each.with(change.apply(each))).toList());
    }
}
