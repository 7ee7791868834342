package org.kiquant.internal.output.data;

import org.kiquant.internal.solve.shapes.LevelShapes;

/** The wave functions and the potential as JSON. */
final class ShapesJson {
    private ShapesJson() {}

    static void write(Json json, LevelShapes shapes) {
        json.numbered("axes", shapes.names().size(), k -> {
            json.put("name", shapes.names().get(k));
            if (shapes.periods()[k] > 0) {
                json.put("period", shapes.periods()[k]);
            }
            json.put("values", shapes.grid().axes().get(k));
        });
        json.put("potential_hz", shapes.potentialHz());
        json.put("zero_point_hz", shapes.zeroPointHz());
        json.numbered("levels", shapes.densities().size(), level -> {
            json.put("density", shapes.densities().get(level));
            if (!shapes.amplitudes().isEmpty()) {
                json.put("real", shapes.amplitudes().get(level).re());
                json.put("imaginary", shapes.amplitudes().get(level).im());
            }
        });
    }
}
