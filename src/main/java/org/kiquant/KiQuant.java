package org.kiquant;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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

    private KiQuant with(Consumer<Request> change) {
        Request copy = request.copy();
        change.accept(copy);
        return new KiQuant(copy);
    }
}
