package org.kiquant.internal.kicad;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a schematic's own files tell that its netlist doesn't. KiCad's export keeps no trace of "exclude from
 * simulation", and when a sub-sheet fails to load, it drops that sheet's parts and still reports success.
 */
final class Schematic {
    private record Symbol(String sheetPath, String uuid, String reference, boolean firstUnit, boolean excluded) {}

    private static final int DEEPEST = 64;

    private final Map<Path, SExpression> sheets = new HashMap<>();
    private final List<Symbol> symbols = new ArrayList<>();
    private final Path rootFile;
    private final SExpression root;

    private Schematic(Path file) throws IOException {
        rootFile = file;
        root = load(file);
    }

    static Schematic read(Path file) throws IOException {
        Schematic schematic = new Schematic(file);
        schematic.walk(file, "/", false, 0);
        return schematic;
    }

    /** The files of all sheets but the root, each once. */
    List<Path> subSheets() {
        return sheets.keySet().stream()
                .filter(file -> !file.equals(rootFile))
                .sorted()
                .toList();
    }

    /** KiCad writes the list of sheet instances into the root sheet alone. */
    boolean isRoot() {
        return !root.all("sheet_instances").isEmpty();
    }

    /**
     * The ids, as in {@link XmlNetlist#symbolIds}, of the symbols that they or their sheets exclude from simulation.
     */
    Set<String> excludedFromSimulation() {
        return symbols.stream()
                .filter(Symbol::excluded)
                .map(symbol -> symbol.sheetPath + symbol.uuid)
                .collect(Collectors.toSet());
    }

    /** The references of the drawn symbols that a netlist lacks. */
    List<String> missingFrom(Set<String> exportedIds) {
        // The netlist doesn't place each unit of a part that has several. No part that has a model does.
        Set<String> inUnits = symbols.stream()
                .filter(symbol -> !symbol.firstUnit)
                .map(Symbol::reference)
                .collect(Collectors.toSet());
        return symbols.stream()
                .filter(symbol ->
                        !exportedIds.contains(symbol.sheetPath + symbol.uuid) && !inUnits.contains(symbol.reference))
                .map(Symbol::reference)
                .distinct()
                .toList();
    }

    private void walk(Path file, String sheetPath, boolean excluded, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw new IOException("the sheet " + file + " contains itself. Remove the sheet that loops.");
        }
        SExpression sheet = load(file);
        for (SExpression symbol : sheet.all("symbol")) {
            String reference = referenceOf(symbol, sheetPath);
            // KiCad exports nothing whose reference begins with #, which is harmless for a power symbol alone.
            int pins = pinsOf(symbol, sheet);
            if (pins < 0 && reference.startsWith("#")) {
                throw new IOException(file.getFileName() + " lacks the definition of " + reference
                        + "'s symbol. In KiCad, replace it or update it from its library.");
            }
            if (pins > 1 || !reference.startsWith("#")) {
                symbols.add(new Symbol(
                        sheetPath,
                        symbol.value("uuid"),
                        reference,
                        symbol.value("unit").equals("1"),
                        excluded || isExcluded(symbol)));
            }
        }
        for (SExpression inner : sheet.all("sheet")) {
            String name =
                    inner.property("Sheetfile").isEmpty() ? inner.property("Sheet file") : inner.property("Sheetfile");
            Path innerFile = name.startsWith("${KIPRJMOD}/")
                    ? rootFile.resolveSibling(name.substring("${KIPRJMOD}/".length()))
                    : file.resolveSibling(name.replace('\\', '/'));
            if (!Files.isRegularFile(innerFile)) {
                throw new IOException("its sub-sheet " + innerFile + " is missing. Restore it, or delete the sheet.");
            }
            walk(innerFile, sheetPath + inner.value("uuid") + "/", excluded || isExcluded(inner), depth + 1);
        }
    }

    /** The number of pins in the sheet's own copy of a symbol's definition, or −1 if it has none. */
    private static int pinsOf(SExpression symbol, SExpression sheet) {
        String name = symbol.value("lib_name").isEmpty() ? symbol.value("lib_id") : symbol.value("lib_name");
        return sheet.all("lib_symbols").stream()
                .flatMap(library -> library.all("symbol").stream())
                .filter(definition -> definition.atom(1).equals(name))
                .mapToInt(definition -> definition.all("symbol").stream()
                        .mapToInt(unit -> unit.all("pin").size())
                        .sum())
                .findFirst()
                .orElse(-1);
    }

    /** A sheet that is placed twice gives each symbol a reference for each place. */
    private String referenceOf(SExpression symbol, String sheetPath) {
        String path = "/" + root.value("uuid") + sheetPath;
        return symbol.all("instances").stream()
                .flatMap(instances -> instances.all("project").stream())
                .flatMap(project -> project.all("path").stream())
                .filter(instance -> path.equals(instance.atom(1) + "/"))
                .map(instance -> instance.value("reference"))
                .findFirst()
                .orElse(symbol.property("Reference"));
    }

    private static boolean isExcluded(SExpression item) {
        // KiCad 7 keeps the mark in a field.
        return item.value("exclude_from_sim").equals("yes")
                || item.property("Sim.Enable").equals("0");
    }

    private SExpression load(Path file) throws IOException {
        SExpression sheet = sheets.get(file);
        if (sheet == null) {
            String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
            String cure = ". Open it in KiCad, or restore it from a backup.";
            try {
                sheet = SExpression.parse(text);
            } catch (IOException fault) {
                throw new IOException(file.getFileName() + " is damaged: " + fault.getMessage() + cure, fault);
            }
            if (!sheet.atom(0).equals("kicad_sch")) {
                throw new IOException(file.getFileName() + " is no KiCad schematic" + cure);
            }
            sheets.put(file, sheet);
        }
        return sheet;
    }
}
