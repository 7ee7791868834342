package org.kiquant.internal.kicad;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.kiquant.Diagnostic;
import org.kiquant.RefusedException;
import org.kiquant.internal.Findings;
import org.kiquant.internal.netlist.Netlist;

/** Reads an input file of any supported form. */
public final class Inputs {
    private final Optional<Path> kicadCli;
    private final Findings findings;

    /** The path of {@code kicad-cli} is the user's explicit setting, if there is one. */
    public Inputs(Optional<Path> kicadCli, Findings findings) {
        this.kicadCli = kicadCli;
        this.findings = findings;
    }

    /** The file's netlist; or nothing, with an error among the findings. */
    public Optional<Netlist> read(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder. Name the .kicad_sch, .kicad_pro or .xml file in it.");
            }
            String name = file.getFileName().toString();
            if (name.toLowerCase(Locale.ROOT).endsWith(".kicad_pro")) {
                String stem = name.substring(0, name.lastIndexOf('.'));
                return Optional.of(schematic(file.resolveSibling(stem + ".kicad_sch")));
            }
            return Optional.of(name.toLowerCase(Locale.ROOT).endsWith(".kicad_sch") ? schematic(file) : export(file));
        } catch (IOException fault) {
            findings.error("unreadable-file", "Cannot read " + file + ": " + cause(fault));
        } catch (RefusedException refusal) {
            findings.addAll(refusal.diagnostics());
        }
        return Optional.empty();
    }

    private Netlist schematic(Path file) throws IOException {
        Schematic schematic = Schematic.read(file);
        if (!schematic.isRoot()) {
            findings.warning(
                    "sub-sheet",
                    file + " looks like a sub-sheet, so the rest of its project is missing. Name the .kicad_pro file"
                            + " to quantize all of it.");
        }
        KicadCli kicad = KicadCli.find(kicadCli);
        // KiCad reports a sheet that it cannot load only if that sheet is the root, so each is tried as one.
        for (Path sheet : schematic.subSheets()) {
            kicad.exportNetlist(sheet);
        }
        XmlNetlist exported = XmlNetlist.parse(kicad.exportNetlist(file));
        List<String> lost = schematic.missingFrom(exported.symbolIds());
        if (!lost.isEmpty()) {
            findings.add(Diagnostic.error(
                    "lost-parts",
                    "KiCad's netlist of " + file + " lacks " + Findings.names(lost) + ". Open the project in KiCad,"
                            + " check that no reference is used twice or begins with #, and save it.",
                    lost));
        }
        return exported.toNetlist(file.toString(), schematic.excludedFromSimulation(), findings);
    }

    private Netlist export(Path file) throws IOException {
        byte[] content = Files.readAllBytes(file);
        String start = new String(content, 0, Math.min(200, content.length), StandardCharsets.UTF_8).strip();
        if (start.isEmpty() || start.startsWith("(") || start.startsWith("EESchema")) {
            throw new IOException((start.isEmpty() ? "it is empty. " : "it is no XML netlist. ") + XmlNetlist.CURE);
        }
        XmlNetlist exported = XmlNetlist.parse(content);
        return exported.toNetlist(file.toString(), marksBeside(file, exported), findings);
    }

    /** The XML has no trace of "exclude from simulation", so that is read from its schematic, if it lies beside it. */
    private Set<String> marksBeside(Path file, XmlNetlist exported) {
        try {
            Path source = file.resolveSibling(exported.sourceName());
            return exported.sourceName().endsWith(".kicad_sch") && Files.isRegularFile(source)
                    ? Schematic.read(source).excludedFromSimulation()
                    : Set.of();
        } catch (IOException | InvalidPathException fault) {
            findings.warning(
                    "unread-schematic",
                    "The schematic beside " + file + " cannot be read, so parts that it excludes from simulation"
                            + " still count: " + cause(fault));
            return Set.of();
        }
    }

    private static String cause(Exception fault) {
        if (fault instanceof NoSuchFileException missing) {
            return "there is no file " + missing.getFile() + ". Check the path.";
        }
        if (fault instanceof AccessDeniedException denied) {
            return "permission for " + denied.getFile() + " is denied. Make it readable.";
        }
        return String.valueOf(fault.getMessage());
    }
}
