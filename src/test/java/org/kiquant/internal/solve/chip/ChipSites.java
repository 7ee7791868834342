package org.kiquant.internal.solve.chip;

import org.kiquant.internal.solve.ladders.CoupledLadders;
import org.kiquant.testing.Sketch;

/** A sketch's cells as coupled ladders, for the tests of that method. */
public final class ChipSites {
    private ChipSites() {}

    public static CoupledLadders laddersOf(Sketch sketch) {
        Chip chip = Chip.of(sketch.circuit(), ChipOptions.PLAIN);
        return new CoupledLadders(chip.sites(), chip.names()::get, chip.inexact()::contains, () -> {});
    }
}
