package org.kiquant.internal.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What designers read from the labelled levels. A figure is absent unless all of its levels are among them. */
public record DressedFigures(List<Qubit> qubits, List<Pair> pairs) {

    /**
     * A sum of levels.
     *
     * @param mixed whether one of the levels is strongly mixed, so that the figure's name means little
     */
    public record Figure(double hertz, double errorHz, boolean mixed) {}

    /** A nonlinear subsystem, with its f01 and its f12 − f01. */
    public record Qubit(Labels.Subsystem subsystem, Optional<Figure> f01, Optional<Figure> anharmonicity) {}

    /** E₁₁ − E₁₀ − E₀₁ + E₀₀: the ZZ of two qubits, or the whole dispersive shift of a resonator by a qubit. */
    public record Pair(Labels.Subsystem first, Labels.Subsystem second, Figure shift) {
        public boolean ofQubits() {
            return first.nonlinear() && second.nonlinear();
        }
    }

    public static DressedFigures of(Spectrum spectrum, Labels labels) {
        List<Labels.Subsystem> subsystems = labels.subsystems();
        List<Qubit> qubits = new ArrayList<>();
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < subsystems.size(); i++) {
            Labels.Subsystem first = subsystems.get(i);
            OptionalInt one = labels.levelWith(i);
            if (first.nonlinear()) {
                qubits.add(new Qubit(
                        first,
                        figure(spectrum, labels, one),
                        figure(spectrum, labels, labels.levelWith(i, i), one, one)));
            }
            for (int j = i + 1; j < subsystems.size(); j++) {
                Labels.Subsystem second = subsystems.get(j);
                if (first.nonlinear() || second.nonlinear()) {
                    figure(spectrum, labels, labels.levelWith(i, j), one, labels.levelWith(j))
                            .ifPresent(shift -> pairs.add(new Pair(first, second, shift)));
                }
            }
        }
        return new DressedFigures(qubits, pairs);
    }

    /** The first level less the others. */
    private static Optional<Figure> figure(Spectrum spectrum, Labels labels, OptionalInt... levels) {
        if (Arrays.stream(levels).anyMatch(OptionalInt::isEmpty)) {
            return Optional.empty();
        }
        double hertz = 0;
        double error = 0;
        boolean mixed = false;
        for (int k = 0; k < levels.length; k++) {
            int level = levels[k].orElseThrow();
            hertz += (k == 0 ? 1 : -1) * spectrum.levelsHz()[level];
            error += spectrum.errorsHz()[level];
            mixed |= labels.labels().get(level).mixed();
        }
        return Optional.of(new Figure(hertz, error, mixed));
    }
}
