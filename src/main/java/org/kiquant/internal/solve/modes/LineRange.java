package org.kiquant.internal.solve.modes;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kiquant.Diagnostic;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Line;
import org.kiquant.internal.quantize.hamiltonian.Cosine;

/**
 * What follows from the finite range of the lines' models. The modes above it are not the lines' own, and are never
 * listed. They stay in the Hamiltonian, where together they stand for the zero-point motion of all the true ones.
 */
public final class LineRange {
    /** The fraction of that motion which they may miss, as measured against the exact line's integral. */
    private static final double MISSED = 5e-4;

    /** A level below this fraction of the first stand-in is too far from it to mix with it. */
    private static final double CLEARANCE = 0.8;

    private LineRange() {}

    public static int countUpTo(double[] frequenciesHz, double hertz) {
        return (int) Arrays.stream(frequenciesHz).filter(each -> each <= hertz).count();
    }

    /** The degrees of freedom, without the stand-ins. */
    public static int freedoms(Circuit circuit, NormalModes modes) {
        return modes.hamiltonian().size() - modes.count() + countUpTo(modes.frequenciesHz(), circuit.rangeHz());
    }

    /** A note that tells the range, if there is one. */
    public static List<Diagnostic> describe(Circuit circuit) {
        if (circuit.lines().isEmpty()) {
            return List.of();
        }
        List<String> names = circuit.lines().stream()
                .map(line -> line.part() + (line.ends().isEmpty() ? "" : " (" + line.ends() + ")"))
                .toList();
        String damped =
                circuit.resistors().isEmpty() ? "" : ", nor a pole that decays within a fraction of a round trip";
        return List.of(Code.LINE_RANGE.note(
                "The model of " + Wording.names(names) + " holds to "
                        + Line.digits(circuit.lines().stream().anyMatch(Line::lean)) + " digits up to "
                        + Wording.hertz(circuit.rangeHz(), 6)
                        + ", and no mode above that is listed" + damped + ".",
                parts(circuit)));
    }

    /** A warning for a figure that reaches past the range. The text says what became of it. */
    public static Diagnostic exceeded(Circuit circuit, String text, String cure, List<String> references) {
        return Code.BEYOND_RANGE.warning(
                text + ", because the model of " + Wording.names(parts(circuit)) + " holds only up to "
                        + Wording.hertz(circuit.rangeHz(), 6) + ". " + cure,
                Stream.concat(references.stream(), parts(circuit).stream()).toList());
    }

    /** No level below this holds a quantum of a stand-in, or lies near one that does. */
    public static double highestLevelHz(Circuit circuit, NormalModes modes) {
        int first = countUpTo(modes.frequenciesHz(), circuit.rangeHz());
        return first == modes.count()
                ? Double.POSITIVE_INFINITY
                : Math.max(circuit.rangeHz(), CLEARANCE * modes.frequenciesHz()[first]);
    }

    /** A warning if the stand-ins may move a level by more than a tolerance. */
    public static List<Diagnostic> highModeWarnings(
            Circuit circuit, NormalModes modes, double levelHz, double toleranceHz) {
        Map<Branch, Double> missed = missedFractions(circuit, modes);
        missed.values().removeIf(fraction -> levelHz * fraction <= toleranceHz);
        if (missed.isEmpty()) {
            return List.of();
        }
        List<String> parts = Circuit.partsOf(List.copyOf(missed.keySet()));
        String message = "The levels of " + Wording.names(parts) + " depend on the highest modes of "
                + Wording.names(parts(circuit))
                + ", and may be off by about "
                + Wording.significant(Math.ceil(levelHz * Collections.max(missed.values()) / 1e3), 7)
                + " kHz more than their errors say. Check that all capacitance across the junction is drawn, since that"
                + " screens those modes; in a real line they also depend on the film.";
        return List.of(Code.HIGH_MODES.warning(message, parts));
    }

    /** The finest tolerance that is worth its work: what the stand-ins may miss of the lowest transition. */
    public static double usefulToleranceHz(Circuit circuit, NormalModes modes) {
        return missedFractions(circuit, modes).values().stream()
                .mapToDouble(fraction -> fraction * lowestTransitionHz(modes))
                .max()
                .orElse(0);
    }

    /** About the lowest mode's f. In a flat well the quartic term holds it up instead, at ∛(Σ E·v²·f²). */
    private static double lowestTransitionHz(NormalModes modes) {
        double hertz = modes.frequenciesHz()[0];
        double[] variances = Dense.columns(modes.zeroPointVariances())[0];
        double quartic = 0;
        for (int j = 0; j < variances.length; j++) {
            quartic += Math.abs(modes.hamiltonian().cosines().get(j).energyHz()) * variances[j] * variances[j];
        }
        return Math.max(hertz, Math.cbrt(quartic * hertz * hertz));
    }

    /**
     * The fraction of each junction's levels that the stand-ins may miss. Fast modes of variance v scale a cosine by
     * e^(−v/2), and so a plasma level by e^(−v/4). Above the farthest frequency F the models end. A capacitance C
     * across the junction leaves at most v = (Z₀/R_Q)/(2πF·Z₀C)² there, with R_Q = h/4e².
     */
    private static Map<Branch, Double> missedFractions(Circuit circuit, NormalModes modes) {
        Map<Branch, Double> fractions = new LinkedHashMap<>();
        int first = countUpTo(modes.frequenciesHz(), circuit.rangeHz());
        if (first == modes.count()) {
            return fractions;
        }
        double[][] variances = Dense.rows(modes.zeroPointVariances());
        int last = countUpTo(modes.frequenciesHz(), Line.FARTHEST_HZ / 10);
        double ohms = circuit.lines().stream().mapToDouble(Line::ohms).min().orElseThrow();
        for (int j = 0; j < variances.length; j++) {
            Cosine cosine = modes.hamiltonian().cosines().get(j);
            double[] own = variances[j];
            // By the sum rule, Σ f·v = 1/(2·R_Q·C).
            double charging = 2 * Dense.dot(own, modes.frequenciesHz());
            double beyond =
                    Constants.QUANTUM_OHMS / ohms * Math.pow(charging / (Constants.TWO_PI * Line.FARTHEST_HZ), 2);
            double standIns = Arrays.stream(own, first, own.length).sum();
            double farthest = Arrays.stream(own, Math.min(last, own.length - 1), own.length)
                    .sum();
            if (cosine.harmonic() == 1) {
                fractions.put(cosine.branch(), (MISSED * standIns + Math.min(beyond, farthest)) / 4);
            }
        }
        return fractions;
    }

    private static List<String> parts(Circuit circuit) {
        return circuit.lines().stream().map(Line::part).toList();
    }
}
