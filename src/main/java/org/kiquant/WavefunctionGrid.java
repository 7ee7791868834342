package org.kiquant;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.solve.shapes.LevelShapes;

/**
 * The exact levels' wave functions and the potential, over one or two coordinates in radians. An array over the grid
 * has the last coordinate running fastest. Each call returns a new array.
 */
public final class WavefunctionGrid {
    private final LevelShapes shapes;

    WavefunctionGrid(LevelShapes shapes) {
        this.shapes = shapes;
    }

    /** Their names, as they were given. */
    public List<String> coordinates() {
        return shapes.names();
    }

    /** The values of one of the {@link #coordinates}, by its place. */
    public double[] values(int coordinate) {
        return shapes.grid().axes().get(coordinate).clone();
    }

    /** The shift of that coordinate alone which changes nothing, if there is one. */
    public OptionalDouble period(int coordinate) {
        return DoubleStream.of(shapes.periods()[coordinate])
                .filter(period -> period > 0)
                .findFirst();
    }

    /** The least classical energy at each point, above the ground level as {@link Levels#energiesHz} are. */
    public double[] potentialHz() {
        return shapes.potentialHz().clone();
    }

    /** The other coordinates' zero-point energy, which the levels hold and the potential does not; NaN if unknown. */
    public double zeroPointHz() {
        return shapes.zeroPointHz();
    }

    /** A level's probability density, with the other coordinates integrated out. */
    public double[] density(int level) {
        return shapes.densities().get(level).clone();
    }

    /** Whether the coordinates are all the Hamiltonian's positions, so that each level has an amplitude over them. */
    public boolean hasAmplitudes() {
        return !shapes.amplitudes().isEmpty();
    }

    /** The real part of a level's amplitude, if it {@link #hasAmplitudes has one}. */
    public double[] real(int level) {
        return amplitude(level).re().clone();
    }

    /** Its imaginary part. */
    public double[] imaginary(int level) {
        return amplitude(level).im().clone();
    }

    private ComplexVector amplitude(int level) {
        if (!hasAmplitudes()) {
            throw new IllegalStateException("Other coordinates are integrated out, so there is only a density");
        }
        return shapes.amplitudes().get(level);
    }
}
