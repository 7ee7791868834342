package org.kiquant.internal.app.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kiquant.internal.input.Format;
import org.kiquant.internal.input.InputFile;
import org.kiquant.internal.input.files.FileNames;
import org.kiquant.internal.input.files.TextFile;
import org.kiquant.internal.output.data.CheckJunit;
import org.kiquant.internal.output.document.HtmlRenderer;
import org.kiquant.internal.study.rules.RulesFile;

/** What lies where an output is to go. The content decides, since people name their files as they like. */
public enum FileKind {
    /** No file, an empty one, a pipe or a device. */
    NOTHING(false, ""),
    REFUSAL(true, ""),
    /** A report, a table, a plot or an export that kiquant wrote and never reads. */
    RESULT(true, ""),
    SHARD(true, "a shard of a check or a sweep"),
    JUNIT(true, "a JUnit report"),
    SPICE_EXPORT(true, "a SPICE netlist"),
    NETLIST(false, "a netlist"),
    KICAD(false, "a KiCad file"),
    SOLVER(false, "a field solver's file"),
    DESIGN(false, "a design file"),
    RULES(false, "a rules file"),
    RECEIPT(false, "the record of 'kiquant install'"),
    FOREIGN(false, "");

    public static final String TEXT_REPORT = "report.txt";

    /** How kiquant's tables, plots and Touchstone files begin. */
    private static final String OWN_START = "file,(status,figure|severity,rule),|[^\\n]{1,999}?,level_0_hz,"
            + "|<svg xmlns=[^>]* font-family=\"sans-serif\" font-size=\"13\">|! Written by kiquant";

    private static final String OWN_SCRIPT = "(?m)^(# Exported|Derived) by kiquant |\\A\"\"\"Loads circuit.yaml";

    /** Whether kiquant writes such a file as a result, so that an earlier one could pass for the latest. */
    public final boolean isOutput;

    private final String noun;

    FileKind(boolean isOutput, String noun) {
        this.isOutput = isOutput;
        this.noun = noun;
    }

    /** What such a file is called, if an output of this other kind may not replace it. */
    Optional<String> guardedFrom(FileKind output) {
        return noun.isEmpty() || output == this ? Optional.empty() : Optional.of(noun);
    }

    public static FileKind of(Path file) {
        if (!Files.isRegularFile(file) || file.toFile().length() == 0) {
            return NOTHING;
        }
        String head = headOf(file);
        return byStart(head).orElseGet(() -> byFormat(file, head));
    }

    private static Optional<FileKind> byStart(String head) {
        if (head.startsWith("{") && hasKey(head, "schema")) {
            if (begins(head, "\\{\\s*\"schema\": \\d+,\\s*\"diagnostics\"")) {
                return Optional.of(REFUSAL);
            }
            if (hasKey(head, "variables|axes|frequencies_hz|target|status|diagnostics")) {
                return Optional.of(hasKey(head, "fingerprint|batch") ? SHARD : RESULT);
            }
        }
        if (HtmlRenderer.recognises(head)) {
            return Optional.of(head.contains("<b>kiquant</b> Refusal") ? REFUSAL : RESULT);
        }
        if (CheckJunit.recognises(head)) {
            return Optional.of(JUNIT);
        }
        if (begins(head, "\\*.*\\n\\* Exported by kiquant ")) {
            return Optional.of(SPICE_EXPORT);
        }
        return begins(head, OWN_START) ? Optional.of(RESULT) : Optional.empty();
    }

    private static FileKind byFormat(Path file, String head) {
        String name = String.valueOf(file.getFileName()).replace(FileNames.SET_ASIDE, "");
        Optional<Format> format = InputFile.of(file).format();
        // The rows of a report's tables may look like SPICE's cards.
        if (name.equals(TEXT_REPORT)
                && (format.isEmpty() || (format.get() == Format.SPICE && head.contains(" (GHz)")))) {
            return byLikeness(name, head).orElse(RESULT);
        }
        return format.map(FileKind::of)
                .orElseGet(() -> Pattern.compile(OWN_SCRIPT).matcher(head).find()
                        ? RESULT
                        : byLikeness(name, head).orElse(FOREIGN));
    }

    private static FileKind of(Format format) {
        return switch (format.family) {
            case KICAD -> KICAD;
            case NETLIST -> NETLIST;
            case SOLVER -> SOLVER;
            case DESIGN -> DESIGN;
        };
    }

    /** The inputs that hold no circuit, and those that are too damaged to show their format. */
    private static Optional<FileKind> byLikeness(String name, String head) {
        if (begins(name, "(?is)(.*\\.kicad_\\w+|(sym|fp)-lib-table)$")) {
            return Optional.of(KICAD);
        }
        if (begins(name, "(?is).*\\.xml$")) {
            return Optional.of(NETLIST);
        }
        if (!begins(head, "\\s*([{/#]|```)")) {
            return Optional.empty();
        }
        if (hasKey(head, "replaced_entries|turned_on_api_server")) {
            return Optional.of(RECEIPT);
        }
        // KQCircuits' definitions and cross-sections, and Palace's configuration, are read beside a matrix.
        if (hasKey(head, "tool|Cs|Problem")) {
            return Optional.of(SOLVER);
        }
        if (RulesFile.recognises(head)) {
            return Optional.of(RULES);
        }
        return hasKey(head, "files") ? Optional.of(DESIGN) : Optional.empty();
    }

    private static boolean begins(String text, String pattern) {
        return Pattern.compile(pattern).matcher(text).lookingAt();
    }

    private static boolean hasKey(String json, String keys) {
        return Pattern.compile("\"(" + keys + ")\"\\s*:").matcher(json).find();
    }

    private static String headOf(Path file) {
        try {
            return TextFile.head(file);
        } catch (IOException noText) {
            return "";
        }
    }
}
