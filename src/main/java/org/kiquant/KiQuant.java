package org.kiquant;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.kiquant.internal.pipeline.LevelSweep;
import org.kiquant.internal.pipeline.Quantization;
import org.kiquant.internal.pipeline.Request;

/**
 * A circuit to quantize, with the options of the command line. It is immutable: each method returns a changed copy, and
 * nothing is read until {@link #analyze}.
 *
 * <pre>{@code
 * Analysis analysis = KiQuant.read(Path.of("chip.kicad_sch")).set("JJ1.Flux", "0.25").analyze();
 * double lowest = analysis.modes().get(0).frequencyHz();
 * }</pre>
 */
public final class KiQuant {
    private final Request request;

    private KiQuant(Request request) {
        this.request = request;
    }

    /** The circuit in schematics, projects or XML netlists. Several files are joined by net name. */
    public static KiQuant read(Path... files) {
        Request request = new Request();
        request.files.addAll(List.of(files));
        return new KiQuant(request);
    }

    /** Overrides a value, as in {@code set("C1", "70fF")}, or a field, as in {@code set("JJ1.Flux", "0.5")}. */
    public KiQuant set(String target, String value) {
        return with(copy -> copy.settings.add(target + "=" + value));
    }

    /** Adds a two-pin part, as in {@code add("JJ1 a GND 12nH Cj=2fF")}. */
    public KiQuant add(String part) {
        return with(copy -> copy.additions.add(part));
    }

    /** Makes two nets one. */
    public KiQuant join(String net, String other) {
        return with(copy -> copy.joins.add(net + "=" + other));
    }

    /** Names the ground net. */
    public KiQuant ground(String net) {
        return with(copy -> copy.ground = Optional.of(net));
    }

    public KiQuant variables(Variables variables) {
        return with(copy -> copy.variables = variables);
    }

    /** Gives this capacitance, such as {@code "2fF"}, to each junction that has no {@code Cj}. */
    public KiQuant defaultCj(String value) {
        return with(copy -> copy.defaultCj = Optional.of(value));
    }

    /** Gives this inductance, such as {@code "1uH"}, to each phase slip that has no {@code Ls}. */
    public KiQuant defaultLs(String value) {
        return with(copy -> copy.defaultLs = Optional.of(value));
    }

    /** Lists only the modes up to a frequency, such as {@code "12GHz"}. */
    public KiQuant upTo(String frequency) {
        return with(copy -> copy.upTo = Optional.of(frequency));
    }

    /**
     * Asks for this many exact levels, the ground level among them. Without it, they are found only if that is quick.
     */
    public KiQuant levels(int count) {
        return with(copy -> copy.levels = OptionalInt.of(count));
    }

    /** The error allowed to each exact level; {@code "1kHz"} by default. */
    public KiQuant tolerance(String frequency) {
        return with(copy -> copy.tolerance = Optional.of(frequency));
    }

    /** The time allowed to one spectrum; 60 seconds by default. */
    public KiQuant timeLimit(Duration limit) {
        return with(copy -> copy.timeLimit = Optional.of(limit.toMillis() / 1e3));
    }

    /** The memory allowed to the solver; 1000 megabytes by default. */
    public KiQuant memoryLimit(double megabytes) {
        return with(copy -> copy.memoryLimit = Optional.of(megabytes));
    }

    /** Asks for the flux and charge matrix elements of a part's branches. */
    public KiQuant elements(String reference) {
        return with(copy -> copy.elements.add(reference));
    }

    /** Asks for each level's charge dispersion, which takes one or two more solutions for each island. */
    public KiQuant chargeDispersion() {
        return with(copy -> copy.chargeDispersion = true);
    }

    /** Names the {@code kicad-cli} program that reads schematics. */
    public KiQuant kicadCli(Path program) {
        return with(copy -> copy.kicadCli = Optional.of(program));
    }

    /**
     * Reads the circuit and quantizes it.
     *
     * @throws RefusedException naming every part at fault
     */
    public Analysis analyze() {
        return new Analysis(Quantization.of(request));
    }

    /**
     * Finds the exact levels over one or two ranges, each such as {@code "JJ1.Flux=0:1:101"}, on all cores.
     *
     * @throws RefusedException naming every part at fault
     */
    public Sweep sweep(String... ranges) {
        Request ranged = with(copy -> copy.variations.addAll(List.of(ranges))).request;
        return new Sweep(LevelSweep.of(ranged, (done, total) -> {}));
    }

    private KiQuant with(Consumer<Request> change) {
        Request copy = request.copy();
        change.accept(copy);
        return new KiQuant(copy);
    }
}
