package org.kiquant.internal.math.eigen;

import java.util.ArrayList;
import java.util.List;
import org.kiquant.internal.math.numeric.KeyIndex;

/**
 * A set of sites that some {@link VirtualPaths} touch, in rising order, and about what it adds to the energies.
 */
public final class Influence {
    public final List<Integer> sites;
    /** The sets with one site more, in the order of those sites' keys. */
    final List<Influence> wider = new ArrayList<>();

    final KeyIndex added = new KeyIndex(4, 2);
    double hertz;
    double resonantHertz;
    double mixingHertz;

    Influence(List<Integer> sites) {
        this.sites = sites;
    }

    public double hertz() {
        return hertz;
    }

    /** What the states whose detuning is unsure add at most. */
    public double resonantHertz() {
        return resonantHertz;
    }

    /** The largest element to a state that may mix in strongly; else zero. */
    public double mixingHertz() {
        return mixingHertz;
    }
}
