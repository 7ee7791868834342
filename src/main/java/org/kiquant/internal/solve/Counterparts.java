package org.kiquant.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.kiquant.internal.math.numeric.Assignment;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.figures.Kind;

/** Finds one solver's qubits, resonators and pairs among another's. A place of −1 means that there is none. */
final class Counterparts {
    private Counterparts() {}

    /** A qubit goes by its junctions. */
    static int[] ofQubits(Figures own, Figures other) {
        return assign(own.qubits(), other.qubits(), (ours, theirs) -> isNamedAlike(ours, theirs) ? 2 : 0);
    }

    /**
     * A resonator goes by its frequency first, since the modes of a line or a filter may be named after different
     * parts.
     */
    static int[] ofResonators(Figures own, Figures other) {
        int[] places = assign(own.resonators(), other.resonators(), (ours, theirs) -> {
            boolean tuned = agree(ours.frequency(), theirs.frequency());
            if (isNamedAlike(ours, theirs)) {
                return tuned || ours.frequency().isEmpty() ? 2 : 0;
            }
            return tuned ? 1 : 0;
        });
        // One that is known by its name alone must not bring a level that is known already.
        for (int k = 0; k < places.length; k++) {
            if (places[k] >= 0 && own.resonators().get(k).frequency().isEmpty()) {
                Optional<Estimate> brought = other.resonators().get(places[k]).frequency();
                boolean known = own.owners()
                        .anyMatch(owner ->
                                agree(owner.get(Kind.F01), brought) || agree(owner.get(Kind.FREQUENCY), brought));
                places[k] = known ? -1 : places[k];
            }
        }
        return places;
    }

    private static <T> int[] assign(List<T> own, List<T> others, ToDoubleBiFunction<T, T> likeness) {
        return Assignment.of(
                own.stream()
                        .map(ours -> others.stream()
                                .mapToDouble(theirs -> likeness.applyAsDouble(ours, theirs))
                                .toArray())
                        .toArray(double[][]::new),
                1);
    }

    private static boolean isNamedAlike(Figures.Owner ours, Figures.Owner theirs) {
        return theirs.references().containsAll(ours.references());
    }

    private static boolean agree(Optional<Estimate> one, Optional<Estimate> other) {
        return one.isPresent() && other.isPresent() && one.get().agreesWith(other.get());
    }
}
