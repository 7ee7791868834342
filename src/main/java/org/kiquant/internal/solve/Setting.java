package org.kiquant.internal.solve;

import java.util.List;
import java.util.Set;
import org.kiquant.Variables;
import org.kiquant.internal.solve.chip.ChipOptions;
import org.kiquant.internal.solve.coherence.NoiseModel;
import org.kiquant.internal.solve.figures.Kind;
import org.kiquant.internal.solve.shapes.ShapeAxis;

/** One thing that can be asked of a model, with the type of its value. Frequencies are in hertz. */
@SuppressWarnings("UnusedTypeParameter") // It is the type that Settings takes and gives.
public final class Setting<T> {
    public static final Setting<Variables> VARIABLES = new Setting<>("--variables");

    /** The highest mode that is listed, and the range of the lines' models. */
    public static final Setting<Double> UP_TO = new Setting<>("--up-to");

    /** How many exact levels, the ground level among them. Without it, they are found only if that is quick. */
    public static final Setting<Integer> LEVELS = new Setting<>("--levels");

    public static final Setting<Double> TOLERANCE = new Setting<>("--tolerance");
    public static final Setting<Double> SECONDS = new Setting<>("--time-limit");
    public static final Setting<Double> MEGABYTES = new Setting<>("--memory-limit");

    /** The parts or branches whose matrix elements are wanted. */
    public static final Setting<List<String>> ELEMENTS = new Setting<>("--elements");

    /** The coordinates over which the wave functions and the potential are wanted. */
    public static final Setting<List<ShapeAxis>> WAVEFUNCTIONS = new Setting<>("--wavefunctions");

    public static final Setting<Boolean> CHARGE_DISPERSION = new Setting<>("--charge-dispersion");

    /** Whether the chip's solver is to fill in what the exact levels lack, however long it takes. */
    public static final Setting<Boolean> DRESSED = new Setting<>("--dressed");

    /** Any of these three asks for the lifetimes. The noise model's own temperature does not count. */
    public static final Setting<Boolean> COHERENCE = new Setting<>("--coherence");

    public static final Setting<Double> KELVIN = new Setting<>("--temperature");
    public static final Setting<NoiseModel> NOISE = new Setting<>("--noise");

    /** The figures that are insisted on. With {@link #LEVELS} too, those are found apart from the listed levels. */
    public static final Setting<Demand> DEMAND = new Setting<>("--show");

    /** The kinds of figure that are wanted, if not those of {@code analyze}. */
    public static final Setting<Set<Kind>> FIGURES = new Setting<>("");

    /** Says that the circuit is a chip of any size, of which nothing is derived as a whole. */
    public static final Setting<ChipOptions> CHIP = new Setting<>("");

    /** How many models are solved at once, and share the memory. */
    public static final Setting<Integer> THREADS = new Setting<>("");

    /** What a message calls it. It is empty for those that only a study sets. */
    public final String flag;

    private Setting(String flag) {
        this.flag = flag;
    }
}
