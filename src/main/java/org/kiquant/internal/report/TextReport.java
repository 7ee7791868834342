package org.kiquant.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.Diagnostic;
import org.kiquant.internal.pipeline.Quantization;

/** The results as a few short tables, the answer first. */
public final class TextReport {
    /** Up to this many modes the Kerr matrix is printed whole; above it, its largest entries. */
    private static final int WHOLE_MATRIX = 10;

    private static final int LARGEST_ENTRIES = 20;
    private static final int LEADING_PARTS = 4;

    private TextReport() {}

    public static String of(Quantization result) {
        List<String> sections = new ArrayList<>();
        result.exact().ifPresent(exact -> sections.addAll(LevelsText.sections(exact)));
        if (result.listed() > 0) {
            sections.add(modes(result));
        }
        if (result.listed() > 1 && !result.hamiltonian().cosines().isEmpty()) {
            sections.add("Cross-Kerr terms (MHz, leading order)\n"
                    + (result.listed() <= WHOLE_MATRIX ? kerrMatrix(result) : largestKerrTerms(result)));
        }
        if (!result.diagnostics().isEmpty()) {
            sections.add(of(result.diagnostics()));
        }
        return String.join("\n", sections);
    }

    /** A line for each diagnostic. */
    public static String of(List<Diagnostic> diagnostics) {
        StringBuilder text = new StringBuilder();
        for (Diagnostic diagnostic : diagnostics) {
            text.append(Words.lowerCase(diagnostic.severity())).append(": ");
            text.append(Words.oneLine(diagnostic.message())).append('\n');
        }
        return text.toString();
    }

    private static String modes(Quantization result) {
        boolean cut = !result.derivation().circuit().cutSeries().isEmpty();
        List<String> header = new ArrayList<>(List.of("Mode", "Frequency (GHz)", "Anharmonicity (MHz)"));
        if (cut) {
            header.add("Cut series (MHz)");
        }
        header.add("Energy in");
        Table table = new Table(column -> column == header.size() - 1).row(header);
        for (int m = 0; m < result.listed(); m++) {
            double gigahertz = result.modes().frequenciesHz()[m] / 1e9;
            List<String> row = new ArrayList<>(List.of(
                    String.valueOf(m + 1),
                    gigahertz < 1e-3 ? Words.brief(gigahertz) : Words.fixed(gigahertz, 6),
                    megahertz(result.kerr().anharmonicityHz(m))));
            if (cut) {
                row.add(Words.fixed(result.truncation().shiftsHz()[m] / 1e6, 1));
            }
            row.add(leadingParts(result.participation().byPart(m)));
            table.row(row);
        }
        return "Modes of the linearised circuit, in "
                + Words.lowerCase(result.derivation().variables()) + " variables\n" + table;
    }

    private static String leadingParts(Map<String, Double> shares) {
        List<Map.Entry<String, Double>> parts = new ArrayList<>(shares.entrySet());
        double largest = shares.values().stream().mapToDouble(Math::abs).max().orElse(0);
        parts.removeIf(part -> Math.abs(part.getValue()) < largest / 50);
        parts.sort(Comparator.comparingLong(part -> -Math.round(1e6 * Math.abs(part.getValue()))));
        return parts.stream()
                        .limit(LEADING_PARTS)
                        .map(part -> part.getKey() + " " + Words.fixed(100 * part.getValue(), 1) + "%")
                        .collect(Collectors.joining(", "))
                + (parts.size() > LEADING_PARTS ? ", ..." : "");
    }

    private static Table kerrMatrix(Quantization result) {
        List<String> names = IntStream.rangeClosed(1, result.listed())
                .mapToObj(String::valueOf)
                .toList();
        return Table.of(result.kerr().crossKerrHz(), names, names, TextReport::megahertz);
    }

    private static String largestKerrTerms(Quantization result) {
        DMatrixRMaj chi = result.kerr().crossKerrHz();
        Comparator<int[]> bySize = Comparator.comparingDouble(pair -> Math.abs(chi.get(pair[0], pair[1])));
        PriorityQueue<int[]> largest = new PriorityQueue<>(bySize);
        for (int m = 0; m < result.listed(); m++) {
            for (int n = m + 1; n < result.listed(); n++) {
                largest.add(new int[] {m, n});
                if (largest.size() > LARGEST_ENTRIES) {
                    largest.remove();
                }
            }
        }
        Table table = new Table(column -> false).row("Mode", "Mode", "Term");
        largest.stream()
                .sorted(bySize.reversed())
                .forEach(pair -> table.row(
                        String.valueOf(pair[0] + 1),
                        String.valueOf(pair[1] + 1),
                        megahertz(chi.get(pair[0], pair[1]))));
        return table + "  These are the largest; --json gives all.\n";
    }

    private static String megahertz(double hertz) {
        return Words.fixed(hertz / 1e6, 4);
    }
}
