package org.kiquant.internal.study.rules;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kiquant.Diagnostic;
import org.kiquant.Diagnostic.Severity;
import org.kiquant.RefusedException;
import org.kiquant.internal.input.files.JsonText;
import org.kiquant.internal.input.files.TextFile;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.parts.NoiseValues;

/** Reads a rules file. Whatever it does not understand is refused, since a rule that is passed over cannot fail. */
public final class RulesFile {
    private static final String FORMAT = "kiquant-rules";
    private static final int SCHEMA = 1;
    private static final String SCATTER = "junction_scatter";
    private static final List<String> TYPES = List.of("1", "2", "3", "4", "5", "6", "7");

    private final List<Diagnostic> errors = new ArrayList<>();

    private RulesFile() {}

    /** The rules in a file's {@link #text}. */
    public static Rules read(String text, Optional<Path> file, ScatterOptions scatter) {
        try {
            return parse(text, file.map(Path::toString).orElse(""), scatter);
        } catch (IOException fault) {
            throw unreadable(file.orElseThrow(), fault);
        }
    }

    /** The text of a rules file, or that of the default rules. */
    public static String text(Optional<Path> file) {
        try {
            if (file.isPresent() && Files.isDirectory(file.get())) {
                throw new IOException("it is a folder. Name the rules file in it.");
            }
            return file.isPresent() ? TextFile.read(file.get()) : "{}";
        } catch (IOException fault) {
            throw unreadable(file.orElseThrow(), fault);
        }
    }

    private static RefusedException unreadable(Path file, IOException fault) {
        return Code.BAD_RULES.refusal("Cannot read the rules " + file + ": " + TextFile.cause(fault));
    }

    /** Whether the start of a JSON file shows rules, be they damaged or misspelt. */
    public static boolean recognises(String head) {
        String keys = Stream.of(Rule.values()).map(Rule::key).collect(Collectors.joining("|"));
        String signs = FORMAT + "|\\b" + SCATTER + "\\b|\\b(" + keys + "|waivers)[ \"']*:\\s*[{\\[]"
                + "|\\b(min|max)[ \"']*:[^,}]{1,40}Hz";
        Pattern anySign = Pattern.compile("(?i)" + signs.replace("_", "[-_]"));
        return anySign.matcher(head).find();
    }

    /** The rules of a file's text, with its name for the messages. */
    public static Rules parse(String text, String name, ScatterOptions scatter) throws IOException {
        RulesFile reader = new RulesFile();
        Rules rules = reader.rules(JsonText.parse(text), name, scatter);
        if (!reader.errors.isEmpty()) {
            throw new RefusedException(reader.errors);
        }
        return rules;
    }

    private Rules rules(JsonObject object, String name, ScatterOptions options) {
        List<String> keys =
                new ArrayList<>(Stream.of(Rule.values()).map(Rule::key).toList());
        keys.addAll(List.of(SCATTER, "waivers", "format", "schema", "$schema", "about"));
        Consumer<String> faults = fault -> errors.add(Code.BAD_RULES.error("In " + name + ", " + fault));
        RulesObject root = new RulesObject(object, "the top level", keys, faults);
        if (root.number("schema", Range.ofWhole(1, Integer.MAX_VALUE)::parse).orElse(0.0) > SCHEMA) {
            errors.clear();
            root.fault("has a later \"schema\" than " + SCHEMA
                    + ", which is the one that this kiquant reads. Update kiquant.");
            return Rules.DEFAULT;
        }
        root.choice("format", List.of(FORMAT));
        List<Clause> clauses = new ArrayList<>();
        for (Rule rule : Rule.values()) {
            root.entries(rule.key(), rule.keys).forEach(entry -> clauses.add(clause(rule, entry)));
        }
        List<Waiver> waivers = root.entries("waivers", List.of("rule", "references", "designs", "reason")).stream()
                .map(RulesFile::waiver)
                .toList();
        Rules rules = new Rules(List.copyOf(clauses), waivers, scatter(root, faults, options));
        if (errors.isEmpty() && rules.scatter().isEmpty() && rules.has(Rule.YIELD)) {
            root.fault("limits the yield, but gives no scatter. Add \"" + SCATTER
                    + "\": \"1%\", or give --junction-scatter.");
        }
        return rules;
    }

    private Clause clause(Rule rule, RulesObject entry) {
        String severity = entry.choice("severity", List.of("error", "warning", "note", "off"))
                .orElse("error");
        boolean on = !severity.equals("off");
        if (!on && (entry.has("qubits") || entry.has("except"))) {
            entry.fault("is off for chosen qubits, but a rule is off for whole designs only. Name them under"
                    + " \"except\" in an entry that is on.");
        }
        List<String> limitKeys =
                Stream.of("min", "max", "bands").filter(rule.keys::contains).toList();
        boolean limited = limitKeys.stream().anyMatch(entry::has);
        if (errors.isEmpty() && on && !limitKeys.isEmpty() && !limited) {
            entry.fault("sets no limit. Give " + String.join(" or ", limitKeys) + ".");
        }
        return new Clause(
                rule,
                on,
                on ? Severity.valueOf(severity.toUpperCase(Locale.ROOT)) : Severity.NOTE,
                entry.globs("designs"),
                entry.globs("qubits"),
                entry.globs("except"),
                limited ? limits(rule, entry) : Limits.NONE,
                rule == Rule.COLLISIONS ? collisionBounds(entry) : Map.of(),
                entry.choice("among", List.of("line", "all")).orElse("line").equals("all"));
    }

    private static Limits limits(Rule rule, RulesObject entry) {
        if (rule == Rule.YIELD) {
            return Limits.atLeast(entry.number("min", Range.ofShares(1)::parse).orElse(0.0), false);
        }
        if (rule == Rule.T1) {
            return Limits.atLeast(entry.number("min", NoiseValues::seconds).orElse(0.0), false);
        }
        if (!entry.has("bands")) {
            Limits.Band band = band(rule, entry);
            boolean signed = band.max() < 0 || (band.min() < 0 && Double.isFinite(band.min()));
            boolean ofEitherSign =
                    List.of(Rule.ANHARMONICITY, Rule.ZZ, Rule.LAYOUT_SHIFT).contains(rule);
            return new Limits(List.of(band), ofEitherSign && !signed);
        }
        List<RulesObject> bands = entry.entries("bands", List.of("min", "max"));
        if (bands.isEmpty() || entry.has("min") || entry.has("max")) {
            entry.fault("needs either some \"bands\", or \"min\" and \"max\". Give one of the two.");
        }
        bands.stream()
                .filter(band -> !band.has("min") && !band.has("max"))
                .forEach(band -> band.fault("sets no limit. Give min or max."));
        return new Limits(bands.stream().map(band -> band(rule, band)).toList(), false);
    }

    private static Limits.Band band(Rule rule, RulesObject entry) {
        Optional<Double> min = entry.hertz("min", rule.leastHz);
        Optional<Double> max = entry.hertz("max", rule.leastHz);
        Limits.Band band = new Limits.Band(min.orElse(Double.NEGATIVE_INFINITY), max.orElse(Double.POSITIVE_INFINITY));
        if (rule != Rule.ANHARMONICITY && Math.min(min.orElse(0.0), max.orElse(0.0)) < 0) {
            entry.fault("has a negative limit, but it limits a size. Leave out the sign.");
        } else if (band.min() > band.max()) {
            entry.fault("has its \"min\" above its \"max\". Swap them.");
        }
        return band;
    }

    private static Map<Integer, Double> collisionBounds(RulesObject entry) {
        Map<Integer, Double> bounds = new TreeMap<>(Collisions.PUBLISHED);
        for (RulesObject given : entry.entries("bounds", TYPES)) {
            for (String type : TYPES) {
                given.hertz(type, Rule.COLLISIONS.leastHz).ifPresent(bound -> {
                    if (bound < 0) {
                        given.fault("has a negative bound. Leave out the sign.");
                    }
                    bounds.put(Integer.valueOf(type), bound);
                });
            }
        }
        List<String> types = entry.texts("types");
        types.stream()
                .filter(type -> !TYPES.contains(type))
                .forEach(type -> entry.fault("types", type, "is no type of collision. They are 1 to 7."));
        bounds.keySet().removeIf(type -> !types.isEmpty() && !types.contains(type.toString()));
        return bounds;
    }

    private static Waiver waiver(RulesObject entry) {
        Map<String, Enum<?>> subjects = new LinkedHashMap<>();
        for (Rule rule : Rule.values()) {
            subjects.put(Waiver.nameOf(rule), rule);
            rule.codes.forEach(code -> subjects.putIfAbsent(code.key(), code));
        }
        Stream.of(Code.UNDECIDED, Code.NEAR_LIMIT).forEach(code -> subjects.put(code.key(), code));
        String name = Glob.lower(entry.text("rule").orElse("")).replace('_', '-');
        if (!name.isEmpty() && !subjects.containsKey(name)) {
            String choices = String.join(", ", subjects.keySet());
            entry.fault("rule", name, "is no rule and no code of one. Choose from " + choices + ".");
        }
        Stream.of("rule", "reason")
                .filter(key -> !entry.has(key))
                .forEach(key -> entry.fault("gives no \"" + key + "\". Every waiver needs one."));
        return new Waiver(
                subjects.getOrDefault(name, Code.BAD_RULES), // An unknown name has been refused above.
                entry.globs("references"),
                entry.globs("designs"),
                entry.text("reason").orElse(""));
    }

    private Optional<JunctionScatter> scatter(RulesObject root, Consumer<String> faults, ScatterOptions options) {
        if (!root.has(SCATTER) && options.values().isEmpty()) {
            return Optional.empty();
        }
        JsonElement given = root.get(SCATTER).orElseGet(JsonObject::new);
        JsonObject shorthand = new JsonObject();
        shorthand.add("sigma", given);
        List<String> keys = Stream.of(ScatterOptions.Key.values())
                .map(ScatterOptions.Key::key)
                .toList();
        RulesObject saved =
                new RulesObject(given.isJsonPrimitive() ? shorthand : given, "\"" + SCATTER + "\"", keys, faults);
        Function<ScatterOptions.Key, Double> value = key -> options.values()
                .getOrDefault(key, saved.number(key.key(), key.range::parse).orElse(key.usual));
        double sigma = value.apply(ScatterOptions.Key.SIGMA);
        int samples = value.apply(ScatterOptions.Key.SAMPLES).intValue();
        int seed = value.apply(ScatterOptions.Key.SEED).intValue();
        errors.addAll(options.faults().values());
        if (!saved.has("sigma") && !options.values().containsKey(ScatterOptions.Key.SIGMA)) {
            String cause = "gives no size. Give \"sigma\" in the rules, or --junction-scatter, such as 1%.";
            if (root.has(SCATTER)) {
                saved.fault(cause);
            } else {
                errors.add(Code.BAD_OPTION.error(ScatterOptions.PLACE + " " + cause));
            }
        }
        return Optional.of(new JunctionScatter(sigma, samples, seed));
    }
}
