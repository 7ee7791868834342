package org.kiquant.internal.solve.chip;

import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.kiquant.internal.solve.figures.Share;

/**
 * What is wanted beside the dressed figures.
 *
 * @param shifts whether each resonator gets its dispersive shifts
 * @param patchesOnly whether to use patches even where there is a quicker method, so as to compare the two
 * @param progress is told, from any thread, how many of all steps are done
 * @param timeIsUp once it is true, the figures that remain are left unsettled. It is asked often, from any thread.
 * @param share the stretch of the qubits, of the resonators and of the pairs whose figures are wanted. Those figures,
 *     and the warnings on them, are the same to the last bit as without it. The others are listed with stand-ins.
 */
public record ChipOptions(
        boolean chargeDispersion,
        boolean sensitivities,
        boolean shifts,
        boolean patchesOnly,
        BiConsumer<Integer, Integer> progress,
        BooleanSupplier timeIsUp,
        Share share) {
    public static final ChipOptions PLAIN =
            new ChipOptions(false, false, false, false, (done, total) -> {}, () -> false);

    /** For all figures of a chip. */
    public ChipOptions(
            boolean chargeDispersion,
            boolean sensitivities,
            boolean shifts,
            boolean patchesOnly,
            BiConsumer<Integer, Integer> progress,
            BooleanSupplier timeIsUp) {
        this(chargeDispersion, sensitivities, shifts, patchesOnly, progress, timeIsUp, Share.WHOLE);
    }

    public ChipOptions withShifts() {
        return new ChipOptions(chargeDispersion, sensitivities, true, patchesOnly, progress, timeIsUp, share);
    }

    /** With a time limit that starts now. */
    public ChipOptions within(double seconds) {
        long start = System.nanoTime();
        BooleanSupplier late = () -> System.nanoTime() - start > 1e9 * seconds;
        return new ChipOptions(chargeDispersion, sensitivities, shifts, patchesOnly, progress, late, share);
    }

    Deadline deadline() {
        return new Deadline(timeIsUp);
    }
}
