package org.kiquant.internal.study.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kiquant.Diagnostic;
import org.kiquant.RefusedException;
import org.kiquant.testing.MadeChip;

class RulesFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {'f10': {'min': '4GHz'}}                                  | unknown key 'f10'
        {'f01': {'min': '4GHz', 'maxx': '6GHz'}}                  | unknown key 'maxx'
        {'f01': {'min': '4GHz', 'maxx': null}}                    | unknown key 'maxx'
        {'f01': {'bands': [{'min': '4GHz', 'top': '5GHz'}]}}      | unknown key 'top'
        {'f01': {'min': '4GHz', 'MIN': '5GHz'}}                   | twice
        {'f01': {}}                                               | sets no limit
        {'f01': {'bands': [{}]}}                                  | sets no limit
        {'f01': {'bands': []}}                                    | needs either
        {'f01': '5GHz'}                                           | where an object belongs
        {'f01': {'min': 4}}                                       | has no unit
        {'f01': {'min': 4500}}                                    | Check its unit
        {'f01': {'min': '4mHz'}}                                  | Check its unit
        {'f01': {'min': '4nH'}}                                   | wrong unit
        {'f01': {'min': '5GHz 5%'}}                               | percentage
        {'f01': {'min': '6GHz', 'max': '4GHz'}}                   | Swap
        {'f01': {'min': '4GHz', 'qubits': []}}                    | empty
        {'f01': {'min': '4GHz', 'severity': 'fatal'}}             | is unknown
        {'zz': {'max': '-200kHz'}}                                | negative
        {'zz': {'severity': 'off', 'qubits': 'JJ1'}}              | whole designs only
        {'collisions': {'types': [8]}}                            | no type of collision
        {'collisions': {'bounds': {'1': 17}}}                     | has no unit
        {'collisions': {'bounds': {'type1': '17MHz'}}}            | unknown key
        {'waivers': [{'rule': 'zz'}]}                             | gives no "reason"
        {'waivers': [{'rule': 'zz', 'reason': ' '}]}              | is no text
        {'waivers': [{'rule': 'zzz', 'reason': 'known'}]}         | is no rule
        {'waivers': [{'rule': 'zz', 'reason': 'x', 'pair': 'A'}]} | unknown key 'pair'
        {'yield': {'min': '50%'}}                                 | gives no scatter
        {'yield': {'min': 50}, 'junction_scatter': '1%'}          | at most 100%
        {'junction_scatter': 1}                                   | at most 10%
        {'junction_scatter': {'samples': 100}}                    | gives no size
        {'junction_scatter': {'sigma': '1%', 'samples': 0}}       | no whole number
        {'schema': 2, 't1': {}}                                   | Update kiquant
        {'format': 'kiquant-design'}                              | is unknown
        """)
    void whatCouldBeMisreadIsRefusedWithItsCause(String rules, String cause) {
        assertThatThrownBy(() -> MadeChip.rules(rules))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theManualsExamplesAreRulesAndItNamesEveryRule() throws IOException {
        String manual = Files.readString(Path.of("docs/rules.md"));
        List<String> examples = Pattern.compile("(?s)```json(.*?)```")
                .matcher(manual)
                .results()
                .map(block -> block.group(1))
                .toList();

        assertThat(examples).hasSize(4);
        for (String example : examples) {
            assertThat(RulesFile.parse(example, "rules.md", ScatterOptions.NONE).clauses(Rule.ZZ, "a"))
                    .isNotEmpty();
        }
        assertThat(Rule.values()).allSatisfy(rule -> assertThat(manual).contains("| `" + rule.key() + "` |"));
    }

    @Test
    void oneRunNamesEveryFault() {
        RefusedException refusal = catchThrowableOfType(
                RefusedException.class,
                () -> MadeChip.rules("{'f1': {}, 'zz': [{'max': '1kHz'}, {'max': 'big'}], 'waivers': {'rule': 'zz'}}"));

        assertThat(refusal.diagnostics()).hasSize(3);
        assertThat(refusal).hasMessageContaining("entry 2 of \"zz\"");
    }

    @Test
    void theOptionsFaultsAreNamedWithTheFilesAndALaterValueMendsOne() {
        ScatterOptions options = ScatterOptions.NONE
                .with(ScatterOptions.Key.SIGMA, Double.NaN)
                .withTyped(ScatterOptions.Key.SAMPLES, "many")
                .with(ScatterOptions.Key.SEED, -1)
                .with(ScatterOptions.Key.SEED, 3);
        RefusedException refusal = catchThrowableOfType(
                RefusedException.class, () -> RulesFile.parse("{\"f1\": {}}", "rules.json", options));

        assertThat(refusal.diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly("bad-rules", "bad-option", "bad-option");
        assertThat(refusal).hasMessageContainingAll("\"sigma\": 'NaN'", "\"samples\": 'many'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void aFileIsReadAsPeopleSaveIt(String encoding) throws IOException {
        String text = "// Plan für März\r\n{ \" F01 \": {\"Min\": \" 4,5 GHz\", \"MAX\":"
                + " 6e9},\r\n\r\n\"Junction-Scatter\": \"1,5 %\"}\r\n";
        Path file = Files.write(folder.resolve("rules.json"), text.getBytes(Charset.forName(encoding)));

        Rules rules = RulesFile.read(
                RulesFile.text(Optional.of(file)),
                Optional.of(file),
                ScatterOptions.NONE.withTyped(ScatterOptions.Key.SEED, "7"));

        assertThat(rules.clauses(Rule.F01, "a").get(0).limits()).isEqualTo(Limits.between(4.5e9, 6e9, false));
        assertThat(rules.scatter()).contains(new JunctionScatter(0.015, 2000, 7));
    }

    @Test
    void damagedRulesGiveRulesOrADiagnostic() throws IOException {
        String whole = Files.readString(Path.of("integrations/rules.json"));
        Random random = new Random(5);
        int refused = 0;
        for (int round = 0; round < 1000; round++) {
            int at = random.nextInt(whole.length());
            String[] junk = {"", "[", "]", "{", "}", "null", "-", "\"", "[[]],", "1e999", ":", ",", "%", "true"};
            String text = whole.substring(0, at)
                    + junk[random.nextInt(junk.length)]
                    + whole.substring(Math.min(whole.length(), at + random.nextInt(12)));
            try {
                Judge judge = new Judge(
                        RulesFile.parse(text, "rules.json", ScatterOptions.NONE.with(ScatterOptions.Key.SAMPLES, 8)),
                        "a",
                        () -> false);
                judge.figures(MadeChip.of(5000, 5100).chained().figures(), List.of());
            } catch (IOException | RefusedException refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 999);
    }

    @Test
    void aPatternMatchesAFileOrAFolderButNoPartOfAName() {
        assertThat(Stream.of("a.xml", "chips", "chips/", "./chips/*.XML", "?.xml", "old/chips"))
                .allMatch(text -> new Glob(text).matchesPath("old/chips/a.xml"));
        assertThat(Stream.of("a", "hips", "old/a.xml", "*.net"))
                .noneMatch(text -> new Glob(text).matchesPath("old/chips/a.xml"));
    }
}
