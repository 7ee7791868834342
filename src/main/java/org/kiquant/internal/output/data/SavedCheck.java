package org.kiquant.internal.output.data;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kiquant.Diagnostic;
import org.kiquant.internal.output.notation.Words;
import org.kiquant.internal.solve.figures.Entries;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.figures.Kind;
import org.kiquant.internal.study.check.DesignResult;
import org.kiquant.internal.study.rules.Finding;
import org.kiquant.internal.study.rules.JunctionScatter;
import org.kiquant.internal.study.rules.Shift;
import org.kiquant.internal.study.rules.Tally;
import org.kiquant.internal.study.rules.Yield;

/**
 * Reads back an object that {@link CheckJson} or a shard wrote. A member that is missing or of another type throws a
 * runtime exception.
 */
public final class SavedCheck {
    private final JsonObject object;

    public SavedCheck(JsonElement element) {
        object = element.getAsJsonObject();
    }

    public DesignResult design() {
        return new DesignResult(
                text("file"),
                figures(),
                objects("diagnostics", SavedCheck::finding),
                objects("rules", SavedCheck::tally),
                optional("schematic", this::text),
                has("schematic") ? objects("shifts", SavedCheck::shift) : List.of(),
                optional("yield", this::object).map(SavedCheck::sampled));
    }

    Diagnostic diagnostic() {
        return new Diagnostic(
                Diagnostic.Severity.valueOf(constant("severity")), text("code"), text("message"), texts("references"));
    }

    private Finding finding() {
        return Finding.of(diagnostic(), optional("rule", this::text), optional("waiver", this::text));
    }

    private Tally tally() {
        return new Tally(text("rule"), whole("checked"), whole("violated"), whole("undecided"), whole("waived"));
    }

    private Figures figures() {
        List<Figures.Qubit> qubits = objects("qubits", each -> each.qubit(List.of()));
        List<Figures.Resonator> resonators = objects("resonators", each -> each.resonator(qubits.size()));
        return new Figures(List.of(), qubits, resonators, objects("pairs", each -> each.pair(qubits)));
    }

    Figures.Qubit qubit(List<Figures.Sensitivity> sensitivities) {
        String key = CheckJson.key(Kind.CHARGE_DISPERSION);
        OptionalDouble dispersion = has(key) ? OptionalDouble.of(number(key)) : OptionalDouble.empty();
        Figures.Undressed undressed = new Figures.Undressed(flag("tunable"), dispersion, sensitivities);
        return new Figures.Qubit(text("name"), texts("references"), undressed, entries(Kind.F01, Kind.ANHARMONICITY));
    }

    Figures.Resonator resonator(int qubits) {
        Entries entries = entries(Kind.FREQUENCY);
        if (entries.get(Kind.FREQUENCY).isEmpty()) {
            throw new IllegalArgumentException("a resonator has no frequency");
        }
        return new Figures.Resonator(text("name"), texts("references"), places(qubits), whole("line"), entries);
    }

    private Figures.Pair pair(List<Figures.Qubit> qubits) {
        List<Integer> places = places(qubits.size());
        Figures.Via via = Figures.Via.valueOf(constant("via"));
        return Figures.Pair.of(qubits, places.get(0), qubits, places.get(1), via, Entry.of(Optional.empty()))
                .with(entries(Kind.ZZ));
    }

    /** Every kind of figure that is there, of which some must be. */
    Entries entries(Kind... required) {
        Entries entries = Entries.NONE;
        for (Kind kind : EnumSet.complementOf(EnumSet.of(Kind.CHARGE_DISPERSION))) {
            if (List.of(required).contains(kind) || has(CheckJson.key(kind))) {
                entries = entries.with(kind, estimate(Words.lowerCase(kind), kind));
            }
        }
        return entries;
    }

    private Shift shift() {
        Kind kind = Kind.valueOf(constant("figure"));
        Optional<Estimate> schematic = estimate("schematic", kind);
        Optional<Estimate> layout = estimate("layout", kind);
        return new Shift(kind, text("name"), texts("references"), places(Integer.MAX_VALUE), schematic, layout);
    }

    private Yield sampled() {
        return new Yield(
                scatter(),
                whole("passed"),
                number("mean_violations"),
                texts("resampled"),
                texts("not_resampled"),
                objects("worst", SavedCheck::risk));
    }

    JunctionScatter scatter() {
        return new JunctionScatter(number("sigma"), whole("samples"), whole("seed"));
    }

    private Yield.Risk risk() {
        return new Yield.Risk(texts("names"), texts("references"), number("probability"), text("code"));
    }

    private Optional<Estimate> estimate(String figure, Kind kind) {
        String unit = CheckJson.unit(kind);
        if (member(figure + unit).isJsonNull()) {
            return Optional.empty();
        }
        double error = number(figure + "_error" + unit);
        return Optional.of(
                new Estimate(number(figure + unit), error, flag(figure + "_mixed"), flag(figure + "_settled")));
    }

    boolean flag(String key) {
        return member(key).getAsBoolean();
    }

    <T> List<T> objects(String key, Function<SavedCheck, T> reader) {
        return items(key).map(SavedCheck::new).map(reader).toList();
    }

    List<Integer> places(int qubits) {
        return items("qubits")
                .map(place -> Objects.checkIndex(place.getAsInt(), qubits))
                .toList();
    }

    List<String> texts(String key) {
        return items(key).map(JsonElement::getAsString).toList();
    }

    double[] numbers(String key) {
        return items(key).mapToDouble(JsonElement::getAsDouble).toArray();
    }

    /** In the order of the file. */
    List<String> keys() {
        return List.copyOf(object.keySet());
    }

    private Stream<JsonElement> items(String key) {
        return member(key).getAsJsonArray().asList().stream();
    }

    <T> Optional<T> optional(String key, Function<String, T> reader) {
        return Optional.of(key).filter(this::has).map(reader);
    }

    boolean has(String key) {
        return object.has(key);
    }

    SavedCheck object(String key) {
        return new SavedCheck(member(key));
    }

    String constant(String key) {
        return text(key).toUpperCase(Locale.ROOT);
    }

    String text(String key) {
        return member(key).getAsString();
    }

    int whole(String key) {
        return member(key).getAsInt();
    }

    double number(String key) {
        return member(key).isJsonNull() ? Double.POSITIVE_INFINITY : member(key).getAsDouble();
    }

    private JsonElement member(String key) {
        return Objects.requireNonNull(object.get(key), key);
    }
}
