package org.kiquant.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kiquant.testing.Chips;
import org.kiquant.testing.Run;

class SweepShardTest {
    private static final List<Object> LINE = List.of("--vary", "L1.Flux=0:0.5:30", "--levels", 3);

    @TempDir
    Path folder;

    private Path qubit;
    private Path out;

    @BeforeEach
    void writeAFluxonium() throws IOException {
        qubit = write("160nH");
        out = folder.resolve("out");
    }

    private Path write(String inductance) throws IOException {
        return Chips.write(
                folder.resolve("qubit.xml"),
                List.of("JJ1 JJ 4GHz a GND | Cj=2fF", "C1 C 17fF a GND", "L1 L " + inductance + " a GND"));
    }

    private Run sweep(List<?> asked, Object... options) {
        return Run.of(Stream.of(List.of("sweep", qubit), asked, List.of(options))
                .flatMap(List::stream)
                .toArray());
    }

    private Run shard(String shard, Object... options) {
        return sweep(Stream.concat(LINE.stream(), Stream.of(options)).toList(), "--shard", shard, "--out", out);
    }

    private String plan(int count) {
        return sweep(LINE, "--plan-shards", count, "--out", out).out().strip();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | --vary L1.Flux=0:0.5:27 --levels 3 --coherence --show f01(JJ1) --set C1=18fF
            5 | --vary C1=15fF:20fF:3 --vary L1.Flux=0:0.5:9 --levels 3
            2 | --vary JJ1=4GHz:5GHz:14 --levels 0 --show anharmonicity(JJ1) --show mode(1)
            3 | --vary C1=1fF:40pF:30 --levels 2
            """)
    void theMergedSweepIsTheUnshardedOneInEveryForm(int count, String options) throws IOException {
        List<String> asked = List.of(options.split(" "));
        Run whole = sweep(asked, "--out", folder.resolve("whole"));
        IntStream.rangeClosed(1, count).forEach(index -> sweep(asked, "--shard", index + "/" + count, "--out", out));

        Run merged = Run.of("merge", out, "--out", out);

        assertThat(merged).isEqualTo(whole).extracting(Run::status).isEqualTo(0);
        try (Stream<Path> files = Files.list(folder.resolve("whole"))) {
            assertThat(files)
                    .hasSizeGreaterThanOrEqualTo(5)
                    .allSatisfy(
                            file -> assertThat(out.resolve(file.getFileName())).hasSameBinaryContentAs(file));
        }
    }

    @Test
    void eachShardSolvesOnlyItsRunsAndKeepsThemUnderAnotherPlan() {
        assertThat(plan(4)).isEqualTo("1,2,3");
        assertThat(shard("1/4").out()).startsWith("Shard 1/4: 13 points solved now, 0 kept");
        assertThat(plan(2)).isEqualTo("1,2");
        assertThat(Run.of("merge", out).err()).contains("Shard 1/2 has solved 13 of its 17 points", "Shard 2/2");
        assertThat(shard("1/2").out()).startsWith("Shard 1/2: 4 points solved now, 13 kept");
        shard("2/2");

        assertThat(plan(2)).isEmpty();
        assertThat(Run.of("merge", out, "--json", "-")).isEqualTo(sweep(LINE, "--json", "-"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--tolerance=2kHz", "--show=mode(1)", "--set=C1=16fF", "--vary=C1=17fF:17fF:1"})
    void aShardOfOtherOptionsIsRefused(String option) {
        shard("1/2");
        shard("2/2", option);

        assertThat(Run.of("merge", out).err()).contains("2 different sweeps", "kiquant sweep --plan-shards");
    }

    @Test
    void aMissingShardOneOfACheckAndAChangedCircuitAreRefused() throws IOException {
        shard("1/2");
        assertThat(Run.of("merge", out).err()).contains("no result of the shard 2/2");

        Run.of("check", qubit, "--shard", "2/2", "--out", out);
        assertThat(Run.of("merge", out).err()).contains("2 different");

        shard("2/2");
        Run before = Run.of("merge", out, "--out", out);
        write("150nH");
        assertThat(Run.of("merge", out, "--out", out).err()).contains("qubit.xml has been changed");
        assertThat(out.resolve("sweep.csv")).doesNotExist();
        assertThat(Run.of("merge", out, "--as-saved")).isEqualTo(before);
    }

    @Test
    void aShardWithdrawsAnEarlierMergeAndARefusalTakesItsPlace() {
        shard("1/1");
        Run.of("merge", out, "--out", out);

        assertThat(shard("1/1", "--set=C1=x").status()).isEqualTo(2);

        assertThat(out.resolve("result.json")).doesNotExist();
        assertThat(out.resolve("sweep.csv")).doesNotExist();
        assertThat(Run.of("merge", out).err()).contains("its run was refused", "C1");
        assertThat(shard("1/1").out()).contains("0 points solved now, 30 kept");
    }

    @Test
    void aShardThatAnotherProgramHasLaidOutAnewStillMerges() throws IOException {
        JsonObject saved = sweep(LINE, "--shard", "1/1", "--json", "-").json();
        saved.add("axes", saved.remove("axes"));
        Path file = Files.writeString(folder.resolve("one.json"), saved.toString());

        assertThat(Run.of("merge", file)).isEqualTo(sweep(LINE));
    }

    @Test
    void anOutputThatCannotBeGivenIsRefused() {
        assertThat(sweep(LINE, "--shard", "1/1").err()).contains("--out or --json");
        assertThat(shard("1/1", "--csv", folder.resolve("a.csv")).err()).contains("leave --csv and --svg");
        sweep(LINE, "--shard", "1/1", "--json", folder.resolve("one.json"));

        assertThat(Run.of("merge", folder.resolve("one.json"), "--junit", folder.resolve("a.xml"))
                        .err())
                .contains("--junit is for a check");
    }
}
