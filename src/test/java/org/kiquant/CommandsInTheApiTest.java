package org.kiquant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kiquant.testing.Help;
import org.kiquant.testing.Run;

/** A program can do all that a command can. */
class CommandsInTheApiTest {
    private static final Path FLUXONIUM = Path.of("test-fixtures/examples/fluxonium/fluxonium.xml");

    /** The types that a command's work goes through. */
    private static final Map<String, List<Class<?>>> TYPES = Map.ofEntries(
            Map.entry("analyze", List.of(KiQuant.class, Analysis.class)),
            Map.entry("sweep", List.of(KiQuant.class, Sweep.class, SweepRun.class)),
            Map.entry("scatter", List.of(KiQuant.class, SParameters.class)),
            Map.entry("export", List.of(KiQuant.class, ExportedCircuit.class)),
            Map.entry("check", List.of(Check.class, CheckRun.class, CheckReport.class)),
            Map.entry("merge", List.of(CheckReport.class, Sweep.class)),
            Map.entry("unannotate", List.of(KiQuant.class)),
            Map.entry("open", List.of(KiQuant.class)),
            Map.entry("symbol", List.of(Kicad.class)),
            Map.entry("install", List.of(Kicad.class)),
            Map.entry("uninstall", List.of(Kicad.class)));

    /** The commands and options that are no method of their own name, each with a pattern of what stands for it. */
    private static final Map<String, String> COUNTERPARTS = Map.ofEntries(
            Map.entry("check", "run"),
            Map.entry("open", "rootSchematic"),
            Map.entry("symbol", "addSymbols"),
            Map.entry("--json", "toJson"),
            Map.entry("--csv", "toCsv|toFiguresCsv"),
            Map.entry("--svg", "toSvg"),
            Map.entry("--junit", "toJunitXml"),
            Map.entry("--touchstone", "toTouchstone"),
            Map.entry("--out", "toHtml|toHtmlPages|files"),
            Map.entry("--file", "text"),
            Map.entry("--save-design", "toDesignFile"),
            Map.entry("--annotate", "analyzeAndAnnotate"),
            Map.entry("--vary", "sweep"),
            Map.entry("--frequency", "scatter|exportSpice"),
            Map.entry("--to", "export"),
            Map.entry("--lossless", "exportLosslessQutip"),
            Map.entry("--shard", "runShard"),
            Map.entry("--as-saved", "mergeAsSaved"),
            Map.entry("--kicad-version", "find"),
            Map.entry("--library", "addSymbolsTo"),
            Map.entry("--replace", "addSymbols"));

    /** These are about the terminal, and about paths and output files, which a program has in its own hands. */
    private static final Set<String> COMMAND_LINE_ONLY = Set.of("completion", "--help", "--base", "--force");

    @TempDir
    Path folder;

    static Stream<String> commands() {
        return Help.commands().stream().filter(command -> !COMMAND_LINE_ONLY.contains(command));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandAndOptionHasAMethod(String command) {
        assertThat(TYPES).containsKey(command);
        List<String> methods = TYPES.get(command).stream()
                .flatMap(type -> Stream.of(type.getMethods()))
                .map(Method::getName)
                .toList();

        assertThat(Stream.concat(Stream.of(command), Help.options(command).stream()))
                .filteredOn(name -> !COMMAND_LINE_ONLY.contains(name))
                .allSatisfy(name -> assertThat(methods)
                        .as(name)
                        .anyMatch(method ->
                                method.matches("(?i)" + COUNTERPARTS.getOrDefault(name, name.replace("-", "")))));
    }

    @Test
    void aRefusalHasTheTextTheJsonAndThePageOfTheCommand() {
        KiQuant circuit = KiQuant.read(FLUXONIUM)
                .set("L1=x")
                .set("L1")
                .join("a")
                .noise("Loud")
                .tolerance("fine");
        Run run = Run.of(
                "analyze",
                FLUXONIUM,
                "--set",
                "L1=x",
                "--set",
                "L1",
                "--join",
                "a",
                "--noise",
                "Loud",
                "--tolerance",
                "fine",
                "--out",
                folder);

        RefusedException refusal = catchThrowableOfType(RefusedException.class, circuit::analyze);

        assertThat(Diagnostic.toText(refusal.diagnostics()))
                .isEqualTo(run.err())
                .contains(
                        "L1's value 'x'",
                        "--set 'L1' needs a value",
                        "--join 'a'",
                        "--noise 'Loud'",
                        "--tolerance 'fine'");
        assertThat(folder.resolve("result.json"))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(refusal.toJson());
        assertThat(folder.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(circuit.toRefusalHtml(refusal))
                .contains("JJ1");
    }

    @Test
    void aSweepTellsOfItsReadingAndOfEachPoint() {
        List<Integer> told = new CopyOnWriteArrayList<>();
        Progress listener = new Progress() {
            @Override
            public void circuitRead() {
                told.add(0);
            }

            @Override
            public void advanced(double share, int done, int total) {
                assertThat(share).isEqualTo(done / 3.0);
                told.add(done);
            }
        };

        KiQuant.read(FLUXONIUM).levels(2).progress(listener).sweep("L1.Flux=0:0.5:3");

        assertThat(told).containsExactly(0, 1, 2, 3);
    }

    @Test
    void shardsThatAProgramRunsMergeIntoTheWholeCheck() throws IOException {
        Path chips = Files.createDirectory(folder.resolve("chips"));
        Files.copy(FLUXONIUM, chips.resolve("a.xml"));
        Files.copy(FLUXONIUM, chips.resolve("b.xml"));
        Path shards = folder.resolve("shards");
        CheckRun run = Check.of(chips).prepare();

        assertThat(run.planShards(3, shards)).containsExactly("1/3", "2/3");
        assertThat(run.runShard("1/3", shards).toJson())
                .isEqualTo(Files.readString(shards.resolve("shard-1-of-3.json")));
        assertThat(run.planShards(3, shards)).containsExactly("2/3");
        run.runShard("2/3", shards);

        assertThat(CheckReport.merge(shards).toJson())
                .isEqualTo(Check.of(chips).run().toJson());
        Files.delete(chips.resolve("a.xml"));
        Files.delete(chips.resolve("b.xml"));
        assertThat(CheckReport.merge(shards).diagnostics())
                .extracting(Diagnostic::code)
                .contains("unverified-shard");
    }

    @Test
    void aStoppedCheckFailsAsUnsettledAfterAnInterimReportThatDoesNotPass() {
        List<CheckReport> reports = new ArrayList<>();
        Progress listener = new Progress() {
            @Override
            public void advanced(double share, int done, int total) {}

            @Override
            public void interim(CheckReport soFar) {
                reports.add(soFar);
            }
        };
        CheckRun run = Check.of(FLUXONIUM).progress(listener).prepare();

        run.stop();
        CheckReport report = run.runAll();

        assertThat(reports.get(0).status()).isEqualTo(CheckedDesign.Status.REFUSED);
        assertThat(report.status()).isEqualTo(CheckedDesign.Status.FAILED);
        assertThat(report.designs().get(0).diagnostics())
                .extracting(Diagnostic::code)
                .contains("unsettled");
    }
}
