package org.kiquant.internal.solve.arrays;

import java.util.ArrayList;
import java.util.List;
import org.kiquant.testing.Sketch;

/** A small junction and its capacitor from node a to the ground, across an array that is drawn junction by junction. */
final class Fluxonium {
    private Fluxonium() {}

    /** From a line of test-fixtures/arrays/levels.tsv, where one value stands for equal junctions. */
    static Sketch of(String[] columns) {
        int count = Integer.parseInt(columns[0]);
        String[] energies = columns[1].split(" ", -1);
        String[] capacitances = columns[2].split(" ", -1);
        List<String> lines = new ArrayList<>();
        lines.add("JJ1 JJ " + columns[4] + "GHz a GND | Cj=" + columns[5] + "fF | Flux=" + columns[6]);
        for (int k = 0; k < count; k++) {
            String ends = (k == 0 ? "a" : "n" + k) + " " + (k == count - 1 ? "GND" : "n" + (k + 1));
            lines.add("JJ" + (k + 2) + " JJ " + energies[k % energies.length] + "GHz " + ends + " | Cj="
                    + capacitances[k % capacitances.length] + "fF");
            if (k > 0 && !columns[3].equals("0")) {
                lines.add("C" + k + " C " + columns[3] + "fF n" + k + " GND");
            }
        }
        return Sketch.of(lines.toArray(String[]::new));
    }
}
