package org.kiquant.testing;

import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds each JSON document that one run of the command line prints or writes to its strict schema. */
final class JsonOutputs {
    private final List<String> arguments;
    private final Map<Path, String> earlier = new HashMap<>();

    /** Is made before the run, to tell the files that it writes from those that were there. */
    JsonOutputs(List<String> arguments) {
        this.arguments = arguments;
        Stream.concat(results(), files("--save-design")).forEach(file -> earlier.put(file, stamp(file)));
    }

    void assertValid(String printed) {
        if (valuesOf("--json").anyMatch("-"::equals) && printed.startsWith("{")) {
            assertResult(printed);
        }
        results().filter(this::isWritten).forEach(file -> assertResult(read(file)));
        files("--save-design")
                .filter(this::isWritten)
                .forEach(file -> Schemas.STRICT.assertValid("design", read(file)));
    }

    private void assertResult(String json) {
        Set<String> keys = JsonParser.parseString(json).getAsJsonObject().keySet();
        String merged = keys.contains("axes") ? "sweep" : "check";
        String format = arguments.get(0).equals("merge") ? merged : arguments.get(0);
        if (keys.equals(Set.of("schema", "diagnostics"))) {
            format = "refusal";
        } else if (keys.contains("shard")) {
            format = keys.contains("axes") ? "sweep-shard" : "shard";
        }
        Schemas.STRICT.assertValid(format, json);
    }

    private Stream<Path> results() {
        return Stream.concat(
                files("--json"),
                valuesOf("--out")
                        .map(folder -> new File(folder)
                                .listFiles((place, name) -> name.matches("(result|shard-\\d+-of-\\d+)\\.json")))
                        .filter(Objects::nonNull)
                        .flatMap(Stream::of)
                        .map(File::toPath));
    }

    private Stream<Path> files(String option) {
        return valuesOf(option).map(File::new).filter(File::isFile).map(File::toPath);
    }

    private Stream<String> valuesOf(String option) {
        return IntStream.range(1, arguments.size())
                .filter(k -> arguments.get(k - 1).equals(option))
                .mapToObj(arguments::get);
    }

    private boolean isWritten(Path file) {
        return !stamp(file).equals(earlier.get(file));
    }

    private static String stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.fileKey() + " " + attributes.lastModifiedTime();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
