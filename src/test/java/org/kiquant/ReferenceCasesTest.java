package org.kiquant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kiquant.testing.Near.assertNear;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.kiquant.testing.Run;

/** Runs every case in test-fixtures/cases through the command line. Each names the origin of its figures. */
class ReferenceCasesTest {
    private static final String SUFFIX = ".expected.json";

    @TestFactory
    List<DynamicTest> cases() throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of("test-fixtures/cases"))) {
            List<DynamicTest> tests = paths.filter(path -> path.toString().endsWith(SUFFIX))
                    .sorted()
                    .map(path -> DynamicTest.dynamicTest(path.toString(), () -> check(path)))
                    .toList();
            assertThat(tests).isNotEmpty();
            return tests;
        }
    }

    private static void check(Path file) throws IOException {
        JsonObject given = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
        List<String> arguments = new ArrayList<>(
                List.of(given.get("command").getAsString(), file.toString().replace(SUFFIX, ".xml"), "--json", "-"));
        given.getAsJsonArray("args").forEach(argument -> arguments.add(argument.getAsString()));
        if (arguments.get(0).equals("analyze") && !arguments.contains("--levels") && !arguments.contains("--show")) {
            arguments.addAll(List.of("--levels", "0"));
        }
        Run run = Run.of(arguments.toArray());
        JsonObject expect = given.getAsJsonObject("expect");
        assertThat(run.status()).as(run.err()).isEqualTo(expect.has("refused") ? 2 : 0);
        double relative = expect.has("relative") ? expect.remove("relative").getAsDouble() : 1e-9;
        double levelHz = expect.has("level_tolerance_hz")
                ? expect.remove("level_tolerance_hz").getAsDouble()
                : 1e3;
        expect.asMap().forEach((key, value) -> compare(run, key, value, relative, levelHz));
    }

    /** The expected figures are by their references, parted by spaces. */
    private static void compareFigures(
            Run run, String group, String key, JsonElement expected, double relative, double absolute) {
        Map<Set<String>, Double> found = new HashMap<>();
        for (JsonElement item :
                run.json().getAsJsonArray("designs").get(0).getAsJsonObject().getAsJsonArray(group)) {
            found.put(
                    Set.of(new Gson().fromJson(item.getAsJsonObject().get("references"), String[].class)),
                    item.getAsJsonObject().get(key).getAsDouble());
        }
        expected.getAsJsonObject()
                .asMap()
                .forEach((references, value) -> assertThat(found.get(Set.of(references.split(" "))))
                        .as(references)
                        .isCloseTo(value.getAsDouble(), within(absolute + relative * Math.abs(value.getAsDouble()))));
    }

    private static void compare(Run run, String key, JsonElement expected, double relative, double levelHz) {
        switch (key) {
            case "refused" -> assertThat(run.blamed()).contains(new Gson().fromJson(expected, String[].class));
            case "variables" -> assertThat(run.json().get(key)).isEqualTo(expected);
            case "modes_hz" -> assertNear(run.frequencies(), Run.flat(expected), relative, 0);
            case "decay_rate_hz" -> assertNear(run.ofModes(key), Run.flat(expected), 1e-7, 0);
            case "s" -> assertNear(Run.flat(run.json().get(key)), Run.flat(expected), 0, 1e-10);
            case "f01_hz" -> compareFigures(run, "qubits", key, expected, 0, 1e5);
            case "qubit_anharmonicity_hz" -> compareFigures(run, "qubits", "anharmonicity_hz", expected, 0, 5e5);
            case "zz_hz" -> compareFigures(run, "pairs", key, expected, 0.02, 1e3);
            case "cross_kerr_hz" -> {
                double[] chi = Run.flat(expected);
                int count = expected.getAsJsonArray().size();
                assertNear(Run.flat(run.json().get(key)), chi, 1e-6, 1e-3);
                double[] halves = IntStream.range(0, count)
                        .mapToDouble(m -> chi[m * count + m] / 2)
                        .toArray();
                assertNear(run.ofModes("anharmonicity_hz"), halves, 1e-6, 1e-3);
            }
            case "levels_hz" -> {
                JsonObject spectrum = run.json().getAsJsonObject("spectrum");
                assertNear(Run.flat(spectrum.get(key)), Run.flat(expected), 0, levelHz);
                // The model of an array has an error of its own, which the case's tolerance allows for.
                double allowedHz = run.json().has("arrays") ? levelHz : 1e3;
                assertThat(Arrays.stream(Run.flat(spectrum.get("error_hz")))).allMatch(error -> error <= allowedHz);
            }
            case "quantities" ->
                expected.getAsJsonObject()
                        .asMap()
                        .forEach((name, wanted) -> assertThat(run.json()
                                        .getAsJsonObject(key)
                                        .getAsJsonObject(name)
                                        .get("value")
                                        .getAsDouble())
                                .as(name)
                                .isCloseTo(Run.flat(wanted)[0], within(Run.flat(wanted)[1])));
            default -> throw new AssertionError("The case expects " + key + ", which this test cannot compare");
        }
    }
}
