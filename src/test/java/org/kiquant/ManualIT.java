package org.kiquant;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kiquant.testing.Built;
import org.kiquant.testing.Manual;
import org.kiquant.testing.Programs;
import org.kiquant.testing.Run;
import org.kiquant.testing.Terminal;

/** Runs the code that the manual shows, in the unpacked archive and for a user who has nothing else. */
class ManualIT {
    /** The build, the benchmarks, and what {@link IntegrationsTest} runs with KiCad's job runner and with Slurm. */
    private static final Pattern RUN_ELSEWHERE =
            Pattern.compile("(?m)^(mvn |benchmarks/|kicad-cli jobset |integrations/check-on-slurm ).*$");

    private static final String EXAMPLE = "test-fixtures/examples/quarter-wave/quarter-wave.xml";

    @TempDir
    Path folder;

    private Terminal terminal;
    private Path home;

    @BeforeEach
    void unpack() throws IOException {
        terminal = new Terminal(folder);
        home = Built.unpack(".tar.gz", folder);
        terminal.link(home.resolve("kiquant"));
        terminal.environment.keySet().removeIf(name -> name.startsWith("KICAD") || name.startsWith("XDG"));
        terminal.environment.put("HOME", terminal.work.toString());
        Programs.copy(Path.of(EXAMPLE), home.resolve("chips/a.xml"));
        Programs.copy(Path.of("test-fixtures/inputs/transmon.cir"), home.resolve("chips/b.cir"));
        Files.writeString(home.resolve("rules.json"), "{\"f01\": {\"min\": \"3GHz\"}}");
    }

    private Run run(String script, Object... arguments) {
        Run run = terminal.run(
                "set -e; cd \"$1\"; shift\n" + script,
                Stream.concat(Stream.of(home), Stream.of(arguments)).toArray());
        assertThat(run.status()).as("%s%n%s%s", script, run.out(), run.err()).isZero();
        return run;
    }

    @Test
    void everyShellCommandSucceeds() {
        Programs.kicadCli();
        List<String> scripts = Manual.blocksIn("sh").stream()
                .map(block -> RUN_ELSEWHERE.matcher(block).replaceAll(""))
                .filter(script -> !script.isBlank())
                .toList();
        assertThat(scripts).hasSizeGreaterThan(15);
        scripts.forEach(this::run);
    }

    @Test
    void theReadmeShowsWhatItsCommandPrintsAndItsTableHoldsCommands() {
        List<Manual.Block> blocks = Manual.blocks(Path.of("README.md"));
        assertThat(run(blocks.get(0).text().lines().findFirst().orElseThrow()).out())
                .startsWith(blocks.get(1).text());
        List<String> commands = Pattern.compile("`(\\./kiquant \\w+ (FILE|FOLDER)[^`]*)`")
                .matcher(Manual.text(Path.of("README.md")))
                .results()
                .map(found -> found.group(1).replace("FILE", EXAMPLE).replace("FOLDER", "chips"))
                .toList();
        assertThat(commands).hasSize(5);
        commands.forEach(this::run);
    }

    @Test
    void theJavaRuns() throws IOException {
        List<String> blocks = Manual.blocksIn("java");
        Files.writeString(
                home.resolve("Shown.java"),
                "import java.nio.file.*; import org.kiquant.*;\n"
                        + "class Shown { public static void main(String[] arguments) throws Exception {\n"
                        + blocks.stream().map(block -> "{\n" + block + "}\n").collect(Collectors.joining()) + "}}");
        assertThat(run("\"$JAVA_HOME/bin/java\" -cp lib/kiquant.jar Shown.java").out())
                .containsPattern("JJ1 \\d\\.\\d+E9")
                .contains("chips/b.cir PASSED");
    }

    @Test
    void thePythonRuns() {
        Path python = Programs.python();
        String example = "test-fixtures/examples/transmon-resonator/transmon-resonator.xml";
        run("for target in qutip scqubits; do ./kiquant export \"$1\" --to $target --out .; done", example);
        run(Manual.blocks(Path.of("docs/wavefunctions.md")).get(0).text());
        assertThat(Manual.blocksIn("python")).isNotEmpty().allSatisfy(block -> run("\"$1\" -c \"$2\"", python, block));
    }
}
