package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kiquant.Diagnostic;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Element;
import org.kiquant.internal.model.circuit.Multiport;
import org.kiquant.internal.model.circuit.Storage;
import org.kiquant.internal.solve.figures.Figures;

/**
 * Finds the cells that differ only in their names, as most of a periodic design's do. The first of each kind is solved,
 * and the others take its levels. The cost is linear in the branches.
 */
final class EqualCells {
    /** Values are equal if they differ only in so many last bits, which is a thousandth of a hertz in a gigahertz. */
    private static final int IDLE_BITS = 12;

    private final List<Long> key = new ArrayList<>();

    private EqualCells() {}

    /** All that a cell's levels depend on, under some forces. */
    static List<Long> keyOf(Cell cell, double[] forces) {
        EqualCells kind = new EqualCells();
        Circuit circuit = cell.circuit();
        List<String> parts = new ArrayList<>();
        for (Branch branch : circuit.branches()) {
            parts.add(branch.part());
            kind.add(branch.tail(), branch.head(), parts.indexOf(branch.part()), branch.size());
            if (branch.element() instanceof Element.Energetic energetic) {
                kind.add(energetic.state().quantum(), energetic.bias());
            }
            if (branch.element() instanceof Element.Tunnel tunnel) {
                tunnel.harmonicsHz().forEach(kind::add);
            }
        }
        for (Storage storage : circuit.storages()) {
            storage.forEachEntry((row, column, size) -> kind.add(row.index(), column.index(), size));
        }
        for (Multiport multiport : circuit.multiports()) {
            int ports = multiport.ports().size();
            multiport.ports().forEach(port -> kind.add(port.index()));
            kind.add(multiport.law().shorted().toDoubles().data);
            kind.add(multiport.law().admittance().toDoubles().data);
            kind.add(multiport.frozenFlux().toDoubles(ports));
            kind.add(multiport.frozenCharge().toDoubles(ports));
        }
        double[] linked = new double[forces.length];
        for (Cell.Link link : cell.links()) {
            linked[link.terminal()] = 1;
        }
        cell.terminals().forEach(terminal -> kind.add(terminal.index()));
        kind.add(linked);
        kind.add(forces);
        kind.add(circuit.rangeHz());
        return kind.key;
    }

    private void add(double... values) {
        key.add((long) values.length);
        for (double value : values) {
            key.add((Double.doubleToLongBits(value) + (1 << (IDLE_BITS - 1))) >> IDLE_BITS);
        }
    }

    /** The levels of a solved cell, under the names of an equal one. */
    static CellLevels renamed(CellLevels levels, Cell solved, Cell equal) {
        // A label begins with its part, so the longest name that fits is looked at first.
        Map<String, String> names = new TreeMap<>(Comparator.reverseOrder());
        List<Branch> branches = equal.circuit().branches();
        for (Branch branch : solved.circuit().branches()) {
            names.put(branch.part(), branches.get(branch.index()).part());
            names.put(branch.label(), branches.get(branch.index()).label());
        }
        names.remove(Cell.FOLDED);
        List<BareMode> modes = new ArrayList<>();
        for (BareMode mode : levels.bareModes()) {
            Figures.Undressed own = mode.undressed();
            List<Figures.Sensitivity> sensitivities = new ArrayList<>();
            for (Figures.Sensitivity each : own.sensitivities()) {
                sensitivities.add(new Figures.Sensitivity(
                        replaced(each.junction(), names),
                        each.f01Slope(),
                        each.f01Curvature(),
                        each.anharmonicitySlope()));
            }
            modes.add(new BareMode(
                    replaced(mode.name(), names),
                    replaced(mode.references(), names),
                    mode.nonlinear(),
                    mode.site(),
                    mode.one(),
                    mode.two(),
                    mode.joint(),
                    new Figures.Undressed(own.tunable(), own.chargeDispersionHz(), sensitivities)));
        }
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (Diagnostic each : levels.diagnostics()) {
            diagnostics.add(new Diagnostic(
                    each.severity(), each.code(), replaced(each.message(), names), replaced(each.references(), names)));
        }
        return new CellLevels(
                levels.sites(),
                modes,
                levels.means(),
                equal.circuit().inPlaceOf(levels.relaxedTerminals()),
                diagnostics);
    }

    private static List<String> replaced(List<String> parts, Map<String, String> names) {
        List<String> replaced = new ArrayList<>();
        for (String part : parts) {
            replaced.add(replaced(part, names));
        }
        return List.copyOf(replaced);
    }

    /** A text with other names in the place of those that are whole words of it. */
    private static String replaced(String text, Map<String, String> names) {
        StringBuilder replaced = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            int from = at;
            for (Map.Entry<String, String> name : names.entrySet()) {
                int end = from + name.getKey().length();
                if (at == from
                        && text.startsWith(name.getKey(), from)
                        && !isInWord(text, from - 1)
                        && !isInWord(text, end)) {
                    replaced.append(name.getValue());
                    at = end;
                }
            }
            if (at == from) {
                replaced.append(text.charAt(at++));
            }
        }
        return replaced.toString();
    }

    private static boolean isInWord(String text, int place) {
        return place >= 0 && place < text.length() && Character.isLetterOrDigit(text.charAt(place));
    }
}
