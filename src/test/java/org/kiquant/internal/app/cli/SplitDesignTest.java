package org.kiquant.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kiquant.testing.Chips;
import org.kiquant.testing.Run;

/** One design over several shards. */
class SplitDesignTest {
    @TempDir
    Path folder;

    private Path chips;
    private Path out;

    /** Seven qubits in a line with readouts on one feedline. The third and the fourth collide, across two shards. */
    private static List<String> chip(double third) {
        List<String> parts = new ArrayList<>(Chips.line(13, 13.6, third, 14.2, 13.5, 12.26, 13.4));
        for (int k = 1; k <= 7; k++) {
            parts.add("CG%d C 4fF q%d r%d".formatted(k, k, k));
            parts.add("CR%d C 400fF r%d GND".formatted(k, k));
            parts.add("LR%d L %dpH r%d GND".formatted(k, 1300 - 20 * k, k));
            parts.add("CF%d C 5fF r%d f".formatted(k, k));
        }
        parts.addAll(List.of("P1 Port 50 f GND", "R1 R 2Meg q6 GND", "R2 R 2Meg q1 GND"));
        return parts;
    }

    @BeforeEach
    void writeTheDesign() throws IOException {
        chips = folder.resolve("chips");
        out = folder.resolve("out");
        Chips.write(chips.resolve("chip.xml"), chip(14.21));
        Files.writeString(folder.resolve("rules.json"), """
                {"f01": {"max": "5.3GHz"}, "charge_dispersion": {"max": "1MHz"}, "zz": {"max": "10kHz"},
                 "collisions": {"severity": "error"}, "readout_spacing": {"min": "60MHz"},
                 "junction_scatter": {"sigma": "1%", "samples": 100},
                 "waivers": [{"rule": "f01", "references": ["JJ4"], "reason": "Known."},
                             {"rule": "charge_dispersion", "references": ["JJ6"], "reason": "Idle."}]}""");
    }

    private Run check(Object... options) {
        Stream<Object> call = Stream.of("check", chips, "--rules", folder.resolve("rules.json"), "--seed", 5);
        return Run.of(Stream.concat(call, Stream.of(options)).toArray());
    }

    private Run shard(String shard, Object... options) {
        return check(Stream.concat(Stream.of("--split", "--shard", shard, "--out", out), Stream.of(options))
                .toArray());
    }

    private String plan(int count) {
        return check("--split", "--plan-shards", count, "--out", out).out().strip();
    }

    /** With nine shards, some have no qubit. */
    @ParameterizedTest
    @ValueSource(ints = {2, 9})
    void theMergedResultIsTheUnshardedOneInEveryForm(int count) throws IOException {
        Files.writeString(chips.resolve("broken.xml"), "");
        List<String> schematic = new ArrayList<>(chip(14.5));
        schematic.add("CX C 0.05fF q1 q7");
        Path drawn = Chips.write(folder.resolve("drawn.xml"), schematic);
        Run whole = check("--schematic", drawn, "--coherence", "--out", folder.resolve("whole"));
        IntStream.rangeClosed(1, count)
                .forEach(index -> shard(index + "/" + count, "--schematic", drawn, "--coherence"));

        Run merged = Run.of("merge", out, "--out", out);

        assertThat(merged).isEqualTo(whole);
        assertThat(out.resolve("result.json"))
                .content()
                .contains("collision", "\"yield\"", "t1_s", "idle-waiver", "missing-part", "lossless-differs");
        try (Stream<Path> files = Files.walk(folder.resolve("whole"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .hasSize(6 + 2)
                    .allSatisfy(file -> assertThat(
                                    out.resolve(folder.resolve("whole").relativize(file)))
                            .hasSameBinaryContentAs(file));
        }
    }

    /** The model of each array is in doubt, and the two are in different shares. */
    @Test
    void aChipWithJunctionArraysIsMergedAsItIsFoundWhole() throws IOException {
        List<String> parts = new ArrayList<>();
        for (int k = 1; k <= 2; k++) {
            parts.add("JJ%d JJ 4GHz q%d GND | Cj=19fF".formatted(k, k));
            parts.add("JA%d JJArray 60GHz q%d GND | Count=60 | Cj=40fF | Cg=2fF | Flux=0.5".formatted(k, k));
            parts.add("CG%d C 0.2fF q%d r%d".formatted(k, k, k));
            parts.add("CR%d C 400fF r%d GND".formatted(k, k));
            parts.add("LR%d L %dpH r%d GND".formatted(k, 1300 - 50 * k, k));
        }
        Chips.write(chips.resolve("chip.xml"), parts);
        shard("1/2");
        shard("2/2");

        Run merged = Run.of("merge", out, "--json", "-");

        assertThat(merged).isEqualTo(check("--json", "-"));
        assertThat(Chips.findings(Chips.objects(merged.json(), "designs").get(0)))
                .contains("warning array-model JJ1", "warning array-model JJ2");
    }

    @Test
    void aSchematicThatIsRefusedRefusesTheMergedDesignToo() throws IOException {
        Path drawn = Chips.write(folder.resolve("drawn.xml"), List.of("JJ1 JJ 13GHz q1 GND"));
        shard("1/2", "--schematic", drawn);
        shard("2/2", "--schematic", drawn);

        assertThat(Run.of("merge", out))
                .isEqualTo(check("--schematic", drawn))
                .extracting(Run::status)
                .isEqualTo(2);
    }

    @Test
    void aShardHasNoVerdictAndKeepsItsShareOnlyForTheSameNumberOfShards() {
        assertThat(plan(2)).isEqualTo("1,2");
        Run first = shard("1/2");

        assertThat(first.status()).isZero();
        assertThat(first.out()).contains("1 solved now", "kiquant merge").doesNotContain("passed");
        assertThat(out.resolve("shard-1-of-2.json"))
                .content()
                .contains("\"name\": \"JJ3\"")
                .doesNotContain("\"name\": \"JJ4\"");
        assertThat(shard("1/2").out()).contains("0 solved now, 1 kept");
        assertThat(Run.of("merge", out).err()).contains("Shard 2/2 has solved its share of 0 of its 1 design");
        assertThat(plan(2)).isEqualTo("2");
        assertThat(plan(3)).isEqualTo("1,2,3");
    }

    @Test
    void aShardThatIsMissingLateUnsplitOrOfAnotherChipIsRefused() throws IOException {
        shard("1/2");
        assertThat(Run.of("merge", out).err()).contains("no result of the shard 2/2");

        assertThat(shard("2/2", "--time-limit", 1e-9).status()).isEqualTo(2);
        assertThat(Run.of("merge", out).err()).contains("Shard 2/2", "raise --time-limit");

        check("--shard", "2/2", "--out", out);
        assertThat(Run.of("merge", out).err()).contains("2 different checks");

        Chips.write(chips.resolve("chip.xml"), chip(15));
        shard("2/2");
        assertThat(Run.of("merge", out).err()).contains("2 different checks");
    }

    @Test
    void sharesThatDoNotFitTogetherAreRefused() throws IOException {
        shard("1/2");
        shard("2/2");
        Path file = out.resolve("shard-1-of-2.json");
        JsonObject saved = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
        Chips.objects(saved.getAsJsonObject("shard"), "files")
                .get(0)
                .getAsJsonObject("piece")
                .getAsJsonArray("pairs")
                .remove(0);
        Files.writeString(file, saved.toString());

        assertThat(Run.of("merge", out).err()).contains("do not fit together");
    }
}
