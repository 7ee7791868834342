package org.kiquant.internal.solve.spectrum;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kiquant.Diagnostic;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.solve.frame.Frame;
import org.kiquant.internal.solve.frame.Site;
import org.kiquant.internal.solve.modes.NormalModes;
import org.kiquant.internal.solve.modes.Participation;

/**
 * Holds the labels against the linear modes. Where junctions share coordinates, as in a gmon, the sites need not be the
 * qubits: several may be taken for one, or one may bear another's name. The levels themselves are right all the same.
 */
public final class LabelCheck {

    /** A transition within this fraction of a mode's frequency may be that mode's, lowered by its anharmonicity. */
    private static final double ALIKE = 0.2;

    /** A mode with this energy participation in some junctions is theirs, even if it is shared among three. */
    private static final double OWN = 0.3;

    private LabelCheck() {}

    /** A warning, if some label is in doubt. */
    public static Optional<Diagnostic> of(Spectrum spectrum, Labels labels, NormalModes modes) {
        Frame frame = spectrum.solution().frame();
        List<String> gyrated = spectrum.partsOnTorus();
        if (!gyrated.isEmpty()) {
            return Optional.of(Code.DOUBTFUL_LABELS.warning(
                    Wording.names(gyrated)
                            + " have levels only together, and count as one qubit. Its f01 is their lowest"
                            + " transition, and the level that gives its anharmonicity"
                            + " may be that of their other mode.",
                    gyrated));
        }
        boolean inModes = frame.has(Site.Domain.WELL) && labels.sites().stream().allMatch(sites -> sites.length == 1);
        if (frame.cosines().stream().allMatch(cosine -> Frame.sitesOf(cosine.coefficients()).length <= 1)) {
            return Optional.empty();
        }
        Participation participation = Participation.of(modes);

        Set<String> doubted = new LinkedHashSet<>();
        for (int k = 0; k < labels.subsystems().size(); k++) {
            Labels.Subsystem own = labels.subsystems().get(k);
            OptionalInt one = labels.likeliest(k);
            if (own.nonlinear() && one.isPresent()) {
                double f01 = spectrum.levelsHz()[one.getAsInt()];
                long qubits = labels.subsystems().stream()
                        .filter(other ->
                                other.nonlinear() && !Collections.disjoint(other.references(), own.references()))
                        .count();
                if (isInDoubt(own.references(), qubits, inModes, f01, modes.frequenciesHz(), participation)) {
                    doubted.addAll(own.references());
                }
            }
        }
        String message = Wording.names(doubted) + " share their coordinates, and the labels do not tell the qubits"
                + " apart. The levels are right, but f01, the anharmonicity and ZZ may be of other states."
                + " Read the levels of 'kiquant analyze' against its modes.";
        return doubted.isEmpty() ? Optional.empty() : Optional.of(Code.DOUBTFUL_LABELS.warning(message, doubted));
    }

    /**
     * Whether the transition of some junctions is another's mode, which it cannot be where the sites are the modes; or
     * is theirs, while they have more low modes than the qubits that are named after them.
     */
    private static boolean isInDoubt(
            List<String> parts, long qubits, boolean inModes, double f01, double[] hertz, Participation participation) {
        IntPredicate alike = m -> Math.abs(hertz[m] - f01) < ALIKE * hertz[m];
        ToDoubleFunction<Map<String, Double>> ownShare = shares -> parts.stream()
                .mapToDouble(part -> Math.abs(shares.getOrDefault(part, 0.0)))
                .sum();
        IntPredicate owned = m -> ownShare.applyAsDouble(participation.byJunction(m)) > OWN;
        IntPredicate foreign =
                m -> participation.byJunction(m).values().stream().anyMatch(share -> share > OWN);
        if (IntStream.range(0, hertz.length).noneMatch(alike.and(owned))) {
            return !inModes && IntStream.range(0, hertz.length).anyMatch(alike.and(foreign));
        }
        IntStream low = IntStream.range(0, hertz.length).filter(m -> hertz[m] < 2 * f01);
        return parts.size() > 1 && low.filter(owned).count() > qubits;
    }
}
