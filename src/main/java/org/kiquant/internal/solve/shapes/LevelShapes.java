package org.kiquant.internal.solve.shapes;

import java.util.List;
import org.kiquant.internal.math.numeric.ComplexVector;

/**
 * The exact levels' wave functions and the potential, over a grid of one or two coordinates.
 *
 * @param periods for each coordinate, the shift of it alone that changes nothing; 0 if there is none
 * @param potentialHz the least classical energy at each point, above the ground level
 * @param zeroPointHz that of the other coordinates, which the levels hold and the potential does not; NaN if unknown
 * @param amplitudes one for each level if the coordinates are all the positions, and else none
 */
public record LevelShapes(
        List<String> names,
        PointGrid grid,
        double[] periods,
        double[] potentialHz,
        double zeroPointHz,
        List<double[]> densities,
        List<ComplexVector> amplitudes) {}
