package org.kiquant.internal.solve.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.internal.math.eigen.Eigenstates.Share;
import org.kiquant.internal.math.numeric.Assignment;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.solve.figures.AccuracyBudget;
import org.kiquant.internal.solve.frame.Frame;
import org.kiquant.internal.solve.modes.NormalModes;
import org.kiquant.internal.solve.modes.Williamson;

/**
 * Names each level by the product of its subsystems' own eigenstates that has most of its weight.
 *
 * @param subsystems what each place of a label counts the quanta of
 * @param sites each subsystem's sites in the frame
 * @param shares for each level, all product states that have some weight in it
 */
public record Labels(List<Subsystem> subsystems, List<int[]> sites, List<Label> labels, List<List<Label>> shares) {

    /** A qubit or a resonator: one site, or several that only have levels together, as a flux qubit's do. */
    public record Subsystem(String name, List<String> references, boolean nonlinear) {}

    /** A level's quanta in each subsystem, and the weight of that product state in it. */
    public record Label(int[] quanta, double weight) {
        public boolean mixed() {
            return weight < AccuracyBudget.PURE;
        }
    }

    public static Labels of(Spectrum spectrum) {
        return of(spectrum, Double.POSITIVE_INFINITY);
    }

    /** Without the oscillators above a frequency that no level excites. */
    public static Labels of(Spectrum spectrum, double highestHz) {
        FrameLevels solution = spectrum.solution();
        Frame frame = solution.frame();
        // Each subsystem takes the place of its first site.
        SortedMap<Integer, Subsystem> bySite = new TreeMap<>();
        Map<Integer, int[]> members = new TreeMap<>();
        for (Subsystems.Part part : spectrum.shares().parts()) {
            bySite.put(part.sites()[0], part.subsystem());
            members.put(part.sites()[0], part.sites());
        }
        List<List<Share>> byLevel = spectrum.shares().byLevel();
        bySite.entrySet()
                .removeIf(entry -> !entry.getValue().nonlinear()
                        && frame.quantum(entry.getKey()) > highestHz
                        && byLevel.stream().allMatch(level -> level.get(0).state()[entry.getKey()] == 0));
        Function<Share, Label> toLabel = share -> new Label(
                bySite.keySet().stream().mapToInt(site -> share.state()[site]).toArray(), share.weight());
        List<List<Label>> shares = byLevel.stream()
                .map(level -> level.stream().map(toLabel).toList())
                .toList();
        List<int[]> sites = bySite.keySet().stream().map(members::get).toList();
        List<Label> leading = shares.stream().map(level -> level.get(0)).toList();
        return new Labels(List.copyOf(bySite.values()), sites, leading, shares);
    }

    /**
     * For each subsystem, its normal modes by rising frequency. A site takes the mode that has most weight in it, which
     * is the symplectic product of the mode's own x and p there.
     */
    public List<int[]> modes(Spectrum spectrum, NormalModes modes) {
        DMatrixRMaj axes = spectrum.solution().frame().transform();
        int size = axes.numCols / 2;
        DMatrixRMaj duals = Dense.transposed(Williamson.timesJ(axes));
        DMatrixRMaj re = Dense.product(duals, modes.vectors().real());
        DMatrixRMaj im = Dense.product(duals, modes.vectors().imaginary());
        double[][] weights = new double[size][modes.count()];
        for (int site = 0; site < size; site++) {
            for (int m = 0; m < modes.count(); m++) {
                weights[site][m] = 2
                        * Math.abs(re.get(site, m) * im.get(size + site, m) - im.get(site, m) * re.get(size + site, m));
            }
        }
        int[] chosen = Assignment.of(weights, 0);
        return sites.stream()
                .map(own -> Arrays.stream(own)
                        .map(site -> chosen[site])
                        .filter(mode -> mode >= 0)
                        .sorted()
                        .toArray())
                .toList();
    }

    /** Of the levels that are named after that state, however mixed, the one that has most of it. */
    public OptionalInt likeliest(int... excited) {
        int[] quanta = new int[subsystems.size()];
        Arrays.stream(excited).forEach(subsystem -> quanta[subsystem]++);
        return IntStream.range(0, labels.size())
                .filter(k -> Arrays.equals(labels.get(k).quanta, quanta))
                .reduce((best, k) -> labels.get(k).weight > labels.get(best).weight ? k : best);
    }
}
