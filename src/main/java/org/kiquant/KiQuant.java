package org.kiquant;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.kiquant.internal.app.desktop.Project;
import org.kiquant.internal.input.DesignFile;
import org.kiquant.internal.input.DesignInput.Change;
import org.kiquant.internal.input.InputFile;
import org.kiquant.internal.input.Provenance;
import org.kiquant.internal.input.Sources;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.netlist.Netlist;
import org.kiquant.internal.output.annotate.Annotations;
import org.kiquant.internal.output.reports.ReportFrame;
import org.kiquant.internal.solve.Setting;
import org.kiquant.internal.study.FrequencyRange;
import org.kiquant.internal.study.Request;
import org.kiquant.internal.study.ShapeAxisReader;
import org.kiquant.internal.study.sweep.SweepAxis;

/**
 * A circuit to quantize, with the options of the command line. It is immutable: each method returns a changed copy, and
 * nothing is read until {@link #analyze}, {@link #sweep}, {@link #scatter} or an export. An option that such a call
 * has no use for gets the warning {@code unused-option} among its diagnostics. A value is a text as it
 * is typed on the command line, or a number in SI units. A bad one is refused by that call, with all other faults.
 *
 * <pre>{@code
 * Analysis analysis = KiQuant.read(Path.of("chip.kicad_sch")).set("JJ1.Flux", 0.25).analyze();
 * double lowest = analysis.modes().get(0).frequencyHz();
 * }</pre>
 */
public final class KiQuant {
    static final Progress SILENT = (share, done, total) -> {};

    private final Request request;
    private final Progress progress;
    private final boolean unsaved;

    private KiQuant(Request request, Progress progress, boolean unsaved) {
        this.request = request;
        this.progress = progress;
        this.unsaved = unsaved;
    }

    static KiQuant of(Request request) {
        return new KiQuant(request, SILENT, false);
    }

    /**
     * The circuit in schematics, boards, netlists, matrices or design files. Several files are joined by net name. With
     * no file the circuit is empty, and {@link #add} builds it.
     */
    public static KiQuant read(Path... files) {
        return of(Request.of(files));
    }

    /** The root sheet of the design in a project's folder, as {@code kiquant open} and KiCad's button find it. */
    public static Path rootSchematic(Path folder) {
        return new Project(folder).rootSchematic();
    }

    /** Takes the annotations off schematics or projects. It <b>rewrites</b> them, and returns those that changed. */
    public static List<Path> unannotate(Path... files) {
        return List.copyOf(Annotations.remove(List.of(files)));
    }

    /** kiquant's version. */
    public static String version() {
        Properties properties = new Properties();
        try (InputStream stream = KiQuant.class.getResourceAsStream("version.properties")) {
            properties.load(stream);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return properties.getProperty("version", "");
    }

    /** Overrides a value, as in {@code set("C1", "70fF")}, or a field, as in {@code set("JJ1.Flux", "0.5")}. */
    public KiQuant set(String target, String value) {
        return set(target + "=" + value);
    }

    /**
     * The same for a number in SI units, as in {@code set("C1", 70e-15)}. That of a junction, a SQUID or a phase slip
     * is its energy in hertz, however it is drawn; one so small that it may be meant in henries, amperes or volts is
     * refused.
     */
    public KiQuant set(String target, double value) {
        return with(request.withValue(target, value));
    }

    /** The same in one text, such as {@code "C1=70fF"}. */
    public KiQuant set(String setting) {
        return with(Change.SET, setting);
    }

    /** Adds a two-pin part, as in {@code add("JJ1 a GND 12nH Cj=2fF")}. */
    public KiQuant add(String part) {
        return with(Change.ADD, part);
    }

    /** Makes two nets one. */
    public KiQuant join(String net, String other) {
        return join(net + "=" + other);
    }

    /** The same in one text, such as {@code "a=b"}. */
    public KiQuant join(String nets) {
        return with(Change.JOIN, nets);
    }

    /** Puts a prefix before the nets of one of the files, as in {@code prefix(Path.of("a.csv"), "q1_")}. */
    public KiQuant prefix(Path file, String prefix) {
        return prefix(file + "=" + prefix);
    }

    /** The same in one text, which may name the file by its place, such as {@code "1=q1_"}. */
    public KiQuant prefix(String naming) {
        return with(Change.PREFIX, naming);
    }

    /** Renames a net of one of the files, before they are joined. */
    public KiQuant rename(Path file, String net, String name) {
        return rename(file + ":" + net + "=" + name);
    }

    /** The same in one text, such as {@code "a.csv:2=pad"}. */
    public KiQuant rename(String naming) {
        return with(Change.RENAME, naming);
    }

    /** Selects one of the variants of a KiCad project. */
    public KiQuant variant(String name) {
        return with(Change.VARIANT, name);
    }

    /** Names the ground net. */
    public KiQuant ground(String net) {
        return with(Change.GROUND, net);
    }

    /** Chooses the variables of the derivation; {@link Variables#AUTO} by default. */
    public KiQuant variables(Variables variables) {
        return with(Setting.VARIABLES, variables);
    }

    /** Gives this capacitance, such as {@code "2fF"}, to each junction that has no {@code Cj}. */
    public KiQuant defaultCj(String value) {
        return with(Change.DEFAULT_CJ, value);
    }

    /** The same in farads. */
    public KiQuant defaultCj(double farads) {
        return defaultCj(String.valueOf(farads));
    }

    /** Gives this inductance, such as {@code "1uH"}, to each phase slip that has no {@code Ls}. */
    public KiQuant defaultLs(String value) {
        return with(Change.DEFAULT_LS, value);
    }

    /** The same in henries. */
    public KiQuant defaultLs(double henries) {
        return defaultLs(String.valueOf(henries));
    }

    /** Lists only the modes up to a frequency, such as {@code "12GHz"}, and models lines that far. */
    public KiQuant upTo(String frequency) {
        return with(request.withHertz(Setting.UP_TO, frequency));
    }

    /** The same in hertz. */
    public KiQuant upTo(double hertz) {
        return with(request.withHertz(Setting.UP_TO, hertz));
    }

    /** Asks for this many exact levels, with the ground level. Without it, they are found only if that is quick. */
    public KiQuant levels(int count) {
        return with(Setting.LEVELS, count);
    }

    /** The error allowed to each exact level; {@code "1kHz"} by default. */
    public KiQuant tolerance(String frequency) {
        return with(request.withHertz(Setting.TOLERANCE, frequency));
    }

    /** The same in hertz. */
    public KiQuant tolerance(double hertz) {
        return with(request.withHertz(Setting.TOLERANCE, hertz));
    }

    /** The time allowed to one spectrum; 60 seconds by default. */
    public KiQuant timeLimit(Duration limit) {
        return timeLimit(limit.toMillis() / 1e3);
    }

    /** The same in seconds. */
    public KiQuant timeLimit(double seconds) {
        return with(Setting.SECONDS, seconds);
    }

    /** The memory allowed to the solver; 1000 megabytes by default. */
    public KiQuant memoryLimit(double megabytes) {
        return with(Setting.MEGABYTES, megabytes);
    }

    /** Asks for the flux and charge matrix elements of a part's branches. */
    public KiQuant elements(String reference) {
        return with(request.withElements(reference));
    }

    /** Asks for a quantity by its name, such as {@code "f01(JJ1)"}; see {@link Analysis#quantities}. */
    public KiQuant show(String quantity) {
        return with(request.withQuantity(quantity));
    }

    /**
     * Asks for {@link Analysis#wavefunctions} over a coordinate, such as {@code "JJ1"} or {@code "x2=-10:10:201"}. Call
     * it twice for a grid.
     */
    public KiQuant wavefunctions(String coordinate) {
        return with(request.withShapeAxis(findings -> ShapeAxisReader.parse(coordinate, findings)));
    }

    /** The same over evenly spaced numbers of radians. */
    public KiQuant wavefunctions(String coordinate, double from, double to, int points) {
        return with(request.withShapeAxis(findings -> ShapeAxisReader.evenly(coordinate, from, to, points, findings)));
    }

    /** Asks for each level's charge dispersion, which takes one or two more solutions for each island. */
    public KiQuant chargeDispersion() {
        return with(Setting.CHARGE_DISPERSION, true);
    }

    /** Finds {@link Analysis#qubits} and {@link Analysis#pairs} as a check does, where the exact levels lack them. */
    public KiQuant dressed() {
        return with(Setting.DRESSED, true);
    }

    /** Asks for each qubit's T1 and dephasing, which takes two more solutions for each loop and island. */
    public KiQuant coherence() {
        return with(Setting.COHERENCE, true);
    }

    /** Asks for those at a temperature, such as {@code "30mK"}. */
    public KiQuant temperature(String value) {
        return with(request.withTemperature(value));
    }

    /** The same in kelvin. */
    public KiQuant temperature(double kelvin) {
        return with(request.withTemperature(kelvin));
    }

    /** Asks for those with one noise set for all parts, as in {@code noise("CapacitiveQ", "3e6")}. */
    public KiQuant noise(String name, String value) {
        return noise(name + "=" + value);
    }

    /** The same for a number in SI units. That of {@code SuperconductingGap} is Δ/h in hertz. */
    public KiQuant noise(String name, double value) {
        return with(request.withNoise(name, value));
    }

    /** The same in one text, such as {@code "CapacitiveQ=3e6"}. */
    public KiQuant noise(String setting) {
        return with(request.withNoise(setting));
    }

    /** Names the {@code kicad-cli} program that reads schematics. */
    public KiQuant kicadCli(Path program) {
        return with(request.with(request.input().withKicadCli(program)));
    }

    /** Adds the warning that a netlist from an open editor may be newer than the schematic beside it. */
    public KiQuant unsaved() {
        return new KiQuant(request, progress, true);
    }

    /** Names what is told when the circuit has been read, and of each point of a sweep. */
    public KiQuant progress(Progress listener) {
        return new KiQuant(request, Objects.requireNonNull(listener), unsaved);
    }

    /** Its files and all that they use, such as sub-sheets, which no output should replace. It looks into them now. */
    public List<Path> inputs() {
        return List.copyOf(InputFile.withAllTheyUse(request.input().files()));
    }

    /** The files and the edits as the content of a design file that is to lie at this path. Nothing is written. */
    public String toDesignFile(Path file) {
        Findings findings = new Findings();
        Sources design = request.input().sources(findings);
        findings.refuseOnErrors();
        return DesignFile.write(design, file);
    }

    /** The page that {@code --out} writes when a job on this circuit is refused, with the faults on its drawing. */
    public String toRefusalHtml(RefusedException refusal) {
        // A refusal that was serialised has lost its netlist. Without memory, drawing the circuit could fail too.
        Optional<Netlist> drawn = Objects.requireNonNullElse(refusal.netlist, Optional.<Netlist>empty())
                .filter(netlist -> refusal.diagnostics().stream().noneMatch(Code.TOO_LARGE::marks));
        Provenance provenance =
                drawn.isPresent() ? Provenance.withDrawings(request.input()) : Provenance.of(request.input());
        return ReportFrame.refusal(refusal.diagnostics(), drawn.orElse(Netlist.of(List.of())), provenance);
    }

    /**
     * Reads the circuit and quantizes it.
     *
     * @throws RefusedException naming every part at fault
     */
    public Analysis analyze() {
        return attempt().analyze();
    }

    /**
     * The same, with a warning if a schematic has annotations that are out of date.
     *
     * @param inPlace whether to <b>write</b> the results, or the refusal, on the schematics themselves, with a backup
     */
    public Analysis analyzeAndAnnotate(boolean inPlace) {
        return attempt().annotate(inPlace, Optional.empty());
    }

    /** The same, and it <b>writes</b> an annotated copy of the schematics into {@code annotated} within a folder. */
    public Analysis analyzeAndAnnotate(boolean inPlace, Path folder) {
        return attempt().annotate(inPlace, Optional.of(folder));
    }

    /**
     * Finds the exact levels over one or two ranges, each such as {@code "JJ1.Flux=0:1:101"}, on all cores.
     *
     * @throws RefusedException naming every part at fault
     */
    public Sweep sweep(String... ranges) {
        return attempt().sweep(findings -> SweepAxis.parse(List.of(ranges), findings).stream());
    }

    /** The same over evenly spaced numbers, in the units of {@link #set(String, double)}. */
    public Sweep sweep(String target, double from, double to, int points) {
        return attempt().sweep(findings -> SweepAxis.evenly(target, from, to, points, findings).stream());
    }

    /** The same over any numbers. */
    public Sweep sweep(String target, double[] values) {
        return attempt().sweep(findings -> SweepAxis.of(target, values, findings).stream());
    }

    /** The same over a grid. */
    public Sweep sweep(String target, double[] values, String other, double[] others) {
        return attempt()
                .sweep(findings -> Stream.concat(
                        SweepAxis.of(target, values, findings).stream(),
                        SweepAxis.of(other, others, findings).stream()));
    }

    /** The same ranges as {@link #sweep(String...)} takes, for a sweep that several machines share. */
    public SweepRun prepareSweep(String... ranges) {
        return new SweepRun(this, List.of(ranges), false);
    }

    /**
     * Finds the S-parameters between the ports, over a range such as {@code "4GHz:7GHz:301"} or at one frequency.
     *
     * @throws RefusedException naming every part at fault
     */
    public SParameters scatter(String frequencies) {
        return attempt().scatter(findings -> FrequencyRange.parse(frequencies, findings));
    }

    /** The same in hertz. For one frequency, give it as both ends, with one point. */
    public SParameters scatter(double fromHz, double toHz, int points) {
        return attempt().scatter(findings -> FrequencyRange.of(fromHz, toHz, points, findings));
    }

    /**
     * Gives the circuit as the input of another program.
     *
     * @throws RefusedException naming every part at fault, or that the program cannot hold
     */
    public ExportedCircuit export(ExportTarget target) {
        return attempt().export(target, findings -> new double[0], false);
    }

    /**
     * Gives a SPICE netlist whose analysis runs over a range such as {@code "4GHz:7GHz:301"}.
     *
     * @throws RefusedException naming every part at fault
     */
    public ExportedCircuit exportSpice(String frequencies) {
        return attempt().export(ExportTarget.SPICE, findings -> FrequencyRange.parse(frequencies, findings), false);
    }

    /** The same in hertz. */
    public ExportedCircuit exportSpice(double fromHz, double toHz, int points) {
        return attempt()
                .export(ExportTarget.SPICE, findings -> FrequencyRange.of(fromHz, toHz, points, findings), false);
    }

    /**
     * Gives the script for QuTiP without its collapse operators, which is quicker.
     *
     * @throws RefusedException naming every part at fault
     */
    public ExportedCircuit exportLosslessQutip() {
        return attempt().export(ExportTarget.QUTIP, findings -> new double[0], true);
    }

    Request request() {
        return request;
    }

    Attempt attempt() {
        return new Attempt(request, progress, unsaved);
    }

    private KiQuant with(Request changed) {
        return new KiQuant(changed, progress, unsaved);
    }

    private KiQuant with(Change change, String text) {
        return with(request.with(change, text));
    }

    private <T> KiQuant with(Setting<T> setting, T value) {
        return with(request.with(setting, value));
    }
}
