package org.kiquant;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kiquant.internal.study.check.CheckRequest;
import org.kiquant.internal.study.rules.ScatterOptions;

/**
 * Designs to check, with the options of {@code kiquant check}. It is immutable: each method returns a changed copy, and
 * nothing is read until {@link #run} or {@link #prepare}.
 *
 * <pre>{@code
 * CheckReport report = Check.of(Path.of("chips")).rules(Path.of("rules.json")).run();
 * report.designs().forEach(design -> System.out.println(design.file() + " " + design.status()));
 * }</pre>
 */
public final class Check {
    private final CheckRequest request;
    private final Progress progress;
    private final boolean forced;
    private final boolean split;

    private Check(CheckRequest request, Progress progress, boolean forced, boolean split) {
        this.request = request;
        this.progress = progress;
        this.forced = forced;
        this.split = split;
    }

    /** The designs in some files and folders. */
    public static Check of(Path first, Path... more) {
        List<Path> paths = Stream.concat(Stream.of(first), Stream.of(more)).toList();
        return new Check(CheckRequest.EMPTY.withPaths(paths), KiQuant.SILENT, false, false);
    }

    /** Names the rules file. Without one, a design fails only by a fault of structure, or for lack of a qubit's f01. */
    public Check rules(Path file) {
        return with(request.withRules(file));
    }

    /** Names the schematic that the designs are layouts of. */
    public Check schematic(Path file) {
        return with(request.withSchematic(file));
    }

    /** Passes over the files and folders in a folder that match a pattern, such as {@code "old-*"}. */
    public Check exclude(String pattern) {
        return with(request.excluding(pattern));
    }

    /** Asks for the yield where each junction's energy has this relative standard deviation, such as 0.01. */
    public Check junctionScatter(double sigma) {
        return withScatter(ScatterOptions.Key.SIGMA, sigma);
    }

    /** The same as it is typed, such as {@code "1%"}. */
    public Check junctionScatter(String text) {
        return with(request.with(request.scatter().withTyped(ScatterOptions.Key.SIGMA, text)));
    }

    /** The number of the yield's samples; 2000 by default. */
    public Check samples(int count) {
        return withScatter(ScatterOptions.Key.SAMPLES, count);
    }

    /** The same as it is typed. */
    public Check samples(String text) {
        return with(request.with(request.scatter().withTyped(ScatterOptions.Key.SAMPLES, text)));
    }

    /** The seed of those samples; 1 by default. */
    public Check seed(int seed) {
        return withScatter(ScatterOptions.Key.SEED, seed);
    }

    /** The same as it is typed. */
    public Check seed(String text) {
        return with(request.with(request.scatter().withTyped(ScatterOptions.Key.SEED, text)));
    }

    /** Overrides a value or a field in every design, as {@link KiQuant#set(String, String)} does. */
    public Check set(String target, String value) {
        return withEach(circuit -> circuit.set(target, value));
    }

    /** As {@link KiQuant#set(String, double)}. */
    public Check set(String target, double value) {
        return withEach(circuit -> circuit.set(target, value));
    }

    /** As {@link KiQuant#set(String)}. */
    public Check set(String setting) {
        return withEach(circuit -> circuit.set(setting));
    }

    /** Adds a part to every design, as {@link KiQuant#add} does. */
    public Check add(String part) {
        return withEach(circuit -> circuit.add(part));
    }

    /** Makes two nets one in every design. */
    public Check join(String net, String other) {
        return withEach(circuit -> circuit.join(net, other));
    }

    /** As {@link KiQuant#join(String)}. */
    public Check join(String nets) {
        return withEach(circuit -> circuit.join(nets));
    }

    /** Names the ground net of every design. */
    public Check ground(String net) {
        return withEach(circuit -> circuit.ground(net));
    }

    /** As {@link KiQuant#variant}. */
    public Check variant(String name) {
        return withEach(circuit -> circuit.variant(name));
    }

    /** As {@link KiQuant#defaultCj(String)}. */
    public Check defaultCj(String value) {
        return withEach(circuit -> circuit.defaultCj(value));
    }

    /** As {@link KiQuant#defaultCj(double)}. */
    public Check defaultCj(double farads) {
        return withEach(circuit -> circuit.defaultCj(farads));
    }

    /** As {@link KiQuant#defaultLs(String)}. */
    public Check defaultLs(String value) {
        return withEach(circuit -> circuit.defaultLs(value));
    }

    /** As {@link KiQuant#defaultLs(double)}. */
    public Check defaultLs(double henries) {
        return withEach(circuit -> circuit.defaultLs(henries));
    }

    /** Asks for each qubit's T1 and each resonator's linewidth, as a rule on them does. */
    public Check coherence() {
        return withEach(KiQuant::coherence);
    }

    /** As {@link KiQuant#temperature(String)}. */
    public Check temperature(String value) {
        return withEach(circuit -> circuit.temperature(value));
    }

    /** As {@link KiQuant#temperature(double)}. */
    public Check temperature(double kelvin) {
        return withEach(circuit -> circuit.temperature(kelvin));
    }

    /** As {@link KiQuant#noise(String, String)}. */
    public Check noise(String name, String value) {
        return withEach(circuit -> circuit.noise(name, value));
    }

    /** As {@link KiQuant#noise(String, double)}. */
    public Check noise(String name, double value) {
        return withEach(circuit -> circuit.noise(name, value));
    }

    /** As {@link KiQuant#noise(String)}. */
    public Check noise(String setting) {
        return withEach(circuit -> circuit.noise(setting));
    }

    /** Names the {@code kicad-cli} program that reads schematics. */
    public Check kicadCli(Path program) {
        return withEach(circuit -> circuit.kicadCli(program));
    }

    /**
     * The time allowed to the whole check; by default ten minutes, or a minute for each design if that is more. A
     * design that is not done by then fails as {@code unsettled}, with the figures that were found.
     */
    public Check timeLimit(Duration limit) {
        return timeLimit(limit.getSeconds() + limit.getNano() / 1e9);
    }

    /** The same in seconds. */
    public Check timeLimit(double seconds) {
        return with(request.withTimeLimit(seconds));
    }

    /** Names what is told of the progress, and is given the interim reports. */
    public Check progress(Progress listener) {
        return new Check(request, Objects.requireNonNull(listener), forced, split);
    }

    /** Lets a shard's file replace an input of another kind, such as a design file, that has its name. */
    public Check force() {
        return new Check(request, progress, true, split);
    }

    /**
     * Gives each {@linkplain CheckRun#runShard shard} a share of every design's figures, in place of whole designs.
     * Only their merge then has a verdict. A run without shards is the same as ever.
     */
    public Check split() {
        return new Check(request, progress, forced, true);
    }

    /**
     * Checks the designs, on all cores. A design that is refused is among the results, and stops no other. An
     * interruption of this thread ends the check as its time limit would.
     *
     * @throws RefusedException if the rules cannot be read, or the time limit is not above zero
     */
    public CheckReport run() {
        return prepare().runAll();
    }

    /** Finds the designs now, for a run that can be stopped or split into shards. */
    public CheckRun prepare() {
        return new CheckRun(request, progress, forced, split);
    }

    private Check with(CheckRequest changed) {
        return new Check(changed, progress, forced, split);
    }

    private Check withEach(UnaryOperator<KiQuant> change) {
        return with(request.with(change.apply(KiQuant.of(request.circuit())).request()));
    }

    private Check withScatter(ScatterOptions.Key key, Number value) {
        return with(request.with(request.scatter().with(key, value)));
    }
}
