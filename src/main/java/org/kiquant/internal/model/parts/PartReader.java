package org.kiquant.internal.model.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kiquant.Diagnostic;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.netlist.Part;

/** Turns a netlist's part into a typed one. This is where its kind is looked for, and its text is read. */
public final class PartReader {
    private static final Pattern MARKS = Pattern.compile("[^a-z]");

    /** The kind of a part that has no model. */
    private static final PartKind UNMODELLED = new PartKind("?", 0, List.of(), Placement::giveUp);

    private final Part part;
    private final Optional<PartKind> kind;

    public PartReader(Part part) {
        this.part = part;
        kind = Catalogue.kindOf(part);
    }

    /** Whether KiCad has merged several symbols of one reference, any of which may be meant to count. */
    public boolean isMerged() {
        return kind.isPresent() && part.units() > 1;
    }

    /** Why the part is left out; empty if it counts. */
    public Optional<String> exclusion() {
        if (part.exclusion().isPresent()) {
            return part.exclusion();
        }
        if (part.field(Catalogue.KIND_FIELD).orElse("").equalsIgnoreCase("ignore")) {
            return Optional.of("has its KiQuant field set to ignore");
        }
        boolean inert =
                kind.isEmpty() && part.matrix().isEmpty() && part.netByPin().size() < 2 && !looksLikeOurs();
        return inert ? Optional.of("has one pin or none") : Optional.empty();
    }

    /** For any part but a matrix. */
    public TypedPart typed() {
        if (isMerged()) {
            return refused(
                    Code.DUPLICATE_REFERENCE,
                    "is the reference of several symbols, which KiCad has merged into one."
                            + " Give each its own, with Tools > Annotate Schematic.");
        }
        if (kind.isEmpty()) {
            return refused(Code.UNKNOWN_PART, whyUnknown());
        }
        int pins = kind.get().pins();
        List<String> nets = IntStream.rangeClosed(1, pins)
                .mapToObj(pin -> part.netByPin().get(String.valueOf(pin)))
                .toList();
        if (part.netByPin().size() != pins || nets.contains(null)) {
            String has = part.netByPin().isEmpty()
                    ? "no pins"
                    : "the pins " + Wording.names(part.netByPin().keySet());
            return refused(
                    Code.WRONG_PINS,
                    "has " + has + ", but a " + kind.get().name() + " has " + pins
                            + ", numbered from 1. Use the library's symbol for it, and place all of it.");
        }
        return TypedPart.of(part, kind.get(), List.copyOf(nets), strayFields(kind.get()));
    }

    private TypedPart refused(Code code, String text) {
        Diagnostic error = code.error(part.reference() + " " + text, part.reference());
        return TypedPart.of(part, UNMODELLED, List.copyOf(part.netByPin().values()), List.of(error));
    }

    /** Whether a part of unknown kind bears a sign of being meant as a circuit element. */
    private boolean looksLikeOurs() {
        return part.field(Catalogue.KIND_FIELD).isPresent()
                || part.field("Inductors").isPresent()
                || Set.of("C", "L", "JJ", "SQ", "PS", "NG").contains(part.prefix());
    }

    /** The field decides if there is one, and then the symbol; so the cure is for whichever of them failed. */
    private String whyUnknown() {
        Optional<String> declared = part.field(Catalogue.KIND_FIELD);
        if (declared.isPresent()) {
            return "has the unknown kind '" + declared.get() + "' in its KiQuant field. Set that to a symbol's name,"
                    + " such as C, JJ or Port, or to ignore.";
        }
        if (!part.symbol().isEmpty()) {
            return "(" + part.symbol() + ") has no model. Use a KiQuant symbol, or set its field KiQuant to a kind or"
                    + " to ignore.";
        }
        return "is of no known kind: the letters '" + part.prefix() + "' are not one of the prefixes C, L, R, JJ, SQ,"
                + " JA and PS. Follow the prefix with a digit or with small letters,"
                + " as in C1 or Cp, or name the kind in"
                + " a field, as in KiQuant=C or KiQuant=Port.";
    }

    /** A warning for each field that is not read but looks meant to be: another kind's, or a misspelt one. */
    private List<Diagnostic> strayFields(PartKind own) {
        List<Diagnostic> warnings = new ArrayList<>();
        for (String name : part.fieldNames()) {
            String key = name.strip();
            if (own.field(key).isPresent() || part.field(key).isEmpty()) {
                continue;
            }
            Optional<String> meant = own.fieldNames().stream()
                    .filter(field -> !field.equals(Part.VALUE) && resembles(key, field))
                    .findFirst();
            if (meant.isPresent() || Catalogue.isField(key)) {
                String cure = meant.map(field -> "If it means " + field + ", rename it.")
                        .orElse("Move it to a part that reads it, or delete it.");
                warnings.add(Code.UNREAD_FIELD.warning(
                        part.reference() + "'s field " + key + " has no effect. " + cure, part.reference()));
            }
        }
        return List.copyOf(warnings);
    }

    /** Whether a name is the other with marks added, or, for a longer one, with one letter changed or an ending. */
    private static boolean resembles(String typed, String own) {
        String a = MARKS.matcher(typed.toLowerCase(Locale.ROOT)).replaceAll("");
        String b = own.toLowerCase(Locale.ROOT);
        if (b.length() < 4) {
            return a.equals(b);
        }
        int front = 0;
        int shorter = Math.min(a.length(), b.length());
        while (front < shorter && a.charAt(front) == b.charAt(front)) {
            front++;
        }
        int back = 0;
        while (front + back < shorter && a.charAt(a.length() - 1 - back) == b.charAt(b.length() - 1 - back)) {
            back++;
        }
        return a.contains(b) || Math.max(a.length(), b.length()) - front - back <= (b.length() > 4 ? 2 : 1);
    }
}
