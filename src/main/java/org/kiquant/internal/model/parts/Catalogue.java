package org.kiquant.internal.model.parts;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kiquant.internal.model.circuit.NoiseField;
import org.kiquant.internal.model.netlist.Netlist;
import org.kiquant.internal.model.netlist.Part;

/**
 * Every kind of part, and how a placed symbol is recognised as one. A new part is a {@link PartKind} that is listed
 * here.
 */
public final class Catalogue {
    /** The field that names a part's kind, whatever its symbol has come to be called. */
    public static final String KIND_FIELD = "KiQuant";

    private static final List<PartKind> FIXED = List.of(
            TwoPinParts.CAPACITOR,
            TwoPinParts.INDUCTOR,
            TwoPinParts.JUNCTION,
            TwoPinParts.SQUID,
            TwoPinParts.ARRAY,
            TwoPinParts.PHASE_SLIP,
            IdealMultiports.GYRATOR,
            HallGyrator.KIND,
            Mutuals.KIND,
            IslandCharges.KIND,
            Resistors.RESISTOR,
            Resistors.PORT,
            TransmissionLines.KIND);

    private static final Map<String, String> KIND_BY_PREFIX =
            Map.of("C", "C", "L", "L", "R", "R", "JJ", "JJ", "SQ", "SQUID", "JA", "JJArray", "PS", "PhaseSlip");

    private static final Pattern SIZED =
            Pattern.compile("(Circulator|NPort|Impedance)([1-9]\\d?)|Transformer_([1-9]\\d?)x([1-9]\\d?)");

    /** What local edits ({@code _1}) and KiCad's rescue ({@code -Device}, {@code -RESCUE-chip}) add to a name. */
    private static final Pattern RENAMING = Pattern.compile("(?:-.*|(?:_\\d{1,9}){1,9})$");

    private static final Pattern STOCK_VARIANT =
            Pattern.compile("([CLR])(?:_(?:Small|US|Polarized|45deg|Trim|Variable|Iron|Ferrite)){0,9}");

    private static final Set<String> REVERSIBLE = Set.of("C", "L", "R", "JJ", "SQUID", "JJArray", "PhaseSlip");

    private Catalogue() {}

    /** The names of the fields that have a meaning for a part. */
    public static List<String> fieldsOf(Part part) {
        List<String> fields = part.matrix().isPresent()
                ? NoiseField.of("").stream().map(NoiseField::key).toList()
                : kindOf(part).map(PartKind::fieldNames).orElse(List.of(Part.VALUE));
        return Stream.concat(fields.stream(), Stream.of(KIND_FIELD)).toList();
    }

    /** The kind that the part's own field names, else its symbol, else, with two pins, its reference's prefix. */
    static Optional<PartKind> kindOf(Part part) {
        Optional<String> declared = part.field(KIND_FIELD);
        if (declared.isPresent()) {
            return named(declared.get(), part);
        }
        String symbol = part.symbol();
        Optional<PartKind> exact = named(symbol, part);
        if (exact.isPresent() || part.matrix().isPresent()) {
            return exact;
        }
        for (int pass = 0; pass < 2; pass++) {
            symbol = RENAMING.matcher(symbol).replaceFirst("");
        }
        Matcher stock = STOCK_VARIANT.matcher(symbol);
        Optional<PartKind> bySymbol = named(stock.matches() ? stock.group(1) : symbol, part);
        // SQ and JA are ours alone, so they are trusted only where no symbol says otherwise.
        boolean trusted =
                !Set.of("SQ", "JA").contains(part.prefix()) || part.symbol().isEmpty();
        if (bySymbol.isPresent() || part.netByPin().size() != 2 || !trusted) {
            return bySymbol;
        }
        // A part with no symbol was typed by hand, where Cg and Lr are usual.
        String prefix = part.symbol().isEmpty() ? part.prefix().replaceFirst("[a-z]+$", "") : part.prefix();
        return named(KIND_BY_PREFIX.getOrDefault(prefix, ""), part);
    }

    /** Whether some kind reads a field of this name, apart from single letters and Count, which parts lists use. */
    static boolean isField(String name) {
        return !name.equalsIgnoreCase("Count")
                && (Stream.of("Signs", "Turns", "Poles", "FrozenFlux", "FrozenCharge")
                                .anyMatch(name::equalsIgnoreCase)
                        || FIXED.stream().anyMatch(kind -> kind.field(name).isPresent()));
    }

    private static Optional<PartKind> named(String name, Part part) {
        for (PartKind kind : FIXED) {
            if (kind.name().equals(name)) {
                return Optional.of(kind);
            }
        }
        Matcher sized = SIZED.matcher(name);
        if (!sized.matches()) {
            return Optional.empty();
        }
        if (sized.group(1) == null) {
            return Optional.of(IdealMultiports.transformer(
                    name, Integer.parseInt(sized.group(3)), Integer.parseInt(sized.group(4))));
        }
        int ports = Integer.parseInt(sized.group(2));
        return Optional.of(
                switch (sized.group(1)) {
                    case "Circulator" -> IdealMultiports.circulator(name, ports);
                    case "NPort" -> IdealMultiports.nPort(name, ports);
                    default -> PoleExpansion.kind(name, ports, part);
                });
    }

    /** The name of its kind; nothing for a matrix, and for a part that is left out or unknown. */
    public static Optional<String> kindName(Part part) {
        return part.exclusion().isPresent() || part.matrix().isPresent()
                ? Optional.empty()
                : kindOf(part).map(PartKind::name);
    }

    /** The references of the parts whose two pins may be swapped: those with no bias and no mutual inductance. */
    public static Set<String> reversibleIn(Netlist netlist) {
        Set<String> reversible = new HashSet<>();
        Set<String> dotted = new HashSet<>();
        for (Part part : netlist.parts()) {
            String kind = kindName(part).orElse("");
            if (kind.equals("Mutual")) {
                Collections.addAll(dotted, part.field("Inductors").orElse("").split("[\\s,;]+", -1));
            } else if (REVERSIBLE.contains(kind) && isZero(part, "Flux") && isZero(part, "Charge")) {
                reversible.add(part.reference());
            }
        }
        reversible.removeAll(dotted);
        return reversible;
    }

    private static boolean isZero(Part part, String field) {
        return part.field(field).orElse("").chars().allMatch(letter -> "+-0.,".indexOf(letter) >= 0);
    }
}
