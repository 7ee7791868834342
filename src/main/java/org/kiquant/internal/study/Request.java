package org.kiquant.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kiquant.Diagnostic;
import org.kiquant.internal.input.DesignInput;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.design.Design;
import org.kiquant.internal.model.netlist.Netlist;
import org.kiquant.internal.model.parts.NoiseValues;
import org.kiquant.internal.model.values.Unit;
import org.kiquant.internal.model.values.Value;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.Setting;
import org.kiquant.internal.solve.Settings;
import org.kiquant.internal.solve.coherence.NoiseModel;
import org.kiquant.internal.solve.shapes.ShapeAxis;
import org.kiquant.internal.study.quantities.Quantities;

/**
 * A circuit, and what is asked of it. It is immutable.
 *
 * @param remarks what was found when a setting was typed. It is said only by a study that uses the setting.
 * @param netlist the input's parts, if they have been read already
 */
public record Request(
        DesignInput input, Settings settings, Map<Setting<?>, List<Diagnostic>> remarks, Optional<Netlist> netlist) {
    public static Request of(Path... files) {
        return new Request(DesignInput.of(files), Settings.NONE, Map.of(), Optional.empty());
    }

    public Request with(DesignInput other) {
        return new Request(other, settings, remarks, Optional.empty());
    }

    public Request with(DesignInput.Change change, String text) {
        return with(input.with(change, text));
    }

    /** With a number in a part's field. An edit is a text, as in a design file, so this one has all of its digits. */
    public Request withValue(String target, double value) {
        String field = target.substring(target.lastIndexOf('.') + 1);
        return with(DesignInput.Change.SET, target + "=" + NoiseReader.spelt(field, value));
    }

    public <T> Request with(Setting<T> setting, T value) {
        return withTyped(setting, findings -> value);
    }

    /** With a value that a reader makes of the user's text. A fault is kept, to be reported with all the others. */
    private <T> Request withTyped(Setting<T> setting, Function<Findings, T> reader) {
        Findings findings = new Findings();
        Settings changed = settings.with(setting, reader.apply(findings));
        Map<Setting<?>, List<Diagnostic>> found = new LinkedHashMap<>(remarks);
        found.put(setting, findings.list());
        return new Request(input, changed, found, netlist);
    }

    public Request withHertz(Setting<Double> setting, String typed) {
        return withTyped(
                setting,
                findings -> Value.positive(Optional.of(typed), setting.flag, Unit.HERTZ, findings)
                        .orElseThrow());
    }

    /** A number that is not above zero goes the way of its text, which words the fault. So do those below. */
    public Request withHertz(Setting<Double> setting, double hertz) {
        return NoiseReader.isPositive(hertz) ? with(setting, hertz) : withHertz(setting, String.valueOf(hertz));
    }

    public Request withTemperature(double kelvin) {
        return NoiseReader.isPositive(kelvin)
                ? with(Setting.KELVIN, NoiseValues.kelvin(kelvin))
                : withTemperature(kelvin + "K");
    }

    public Request withTemperature(String typed) {
        return withTyped(Setting.KELVIN, findings -> NoiseReader.kelvin(typed, findings));
    }

    public Request withElements(String reference) {
        List<String> references = new ArrayList<>(settings.get(Setting.ELEMENTS).orElse(List.of()));
        references.add(reference);
        return with(Setting.ELEMENTS, List.copyOf(references));
    }

    /** With one more quantity to show, such as {@code f01(JJ1)}. */
    public Request withQuantity(String name) {
        return withTyped(Setting.DEMAND, findings -> {
            findings.addAll(remarks.getOrDefault(Setting.DEMAND, List.of()));
            return Quantities.of(settings).with(name, findings);
        });
    }

    /** With one more coordinate for the wave functions, if the reader can make one. */
    public Request withShapeAxis(Function<Findings, Optional<ShapeAxis>> reader) {
        return withTyped(Setting.WAVEFUNCTIONS, findings -> {
            findings.addAll(remarks.getOrDefault(Setting.WAVEFUNCTIONS, List.of()));
            return Stream.concat(
                            settings.get(Setting.WAVEFUNCTIONS).orElse(List.of()).stream(),
                            reader.apply(findings).stream())
                    .toList();
        });
    }

    /** With one more of the noise's settings, typed as {@code FluxNoise=2e-6}. */
    public Request withNoise(String typed) {
        return withNoise(typed, Optional.empty());
    }

    public Request withNoise(String name, double value) {
        return withNoise(
                name + "=" + NoiseReader.spelt(name, value), Optional.of(value).filter(NoiseReader::isPositive));
    }

    private Request withNoise(String typed, Optional<Double> number) {
        return withTyped(Setting.NOISE, findings -> {
            findings.addAll(remarks.getOrDefault(Setting.NOISE, List.of()));
            return NoiseReader.with(settings.get(Setting.NOISE).orElse(NoiseModel.USUAL), typed, number, findings);
        });
    }

    public Request without(Setting<?> setting) {
        return new Request(input, settings.without(setting), remarks, netlist);
    }

    /**
     * Without the settings that a job has no use for, with a warning if any was given.
     *
     * @param job the subject of the warning's sentence, such as "A sweep"
     */
    public Request withoutUnused(String job, List<Setting<?>> unused, Findings findings) {
        Request rest = this;
        List<String> flags = new ArrayList<>();
        for (Setting<?> setting : unused) {
            if (settings.has(setting) && !(setting == Setting.LEVELS && settings.skipLevels())) {
                flags.add(setting.flag);
            }
            rest = rest.without(setting);
        }
        if (!flags.isEmpty()) {
            findings.warning(
                    Code.UNUSED_OPTION,
                    job + " makes no use of " + String.join(", ", flags) + ". Leave that out, or give it to analyze.");
        }
        return rest;
    }

    /** With the input's parts, so that no study reads them again. It refuses only an unreadable file. */
    public Request read(Findings findings) {
        return new Request(input, settings, remarks, Optional.of(input.read(findings)));
    }

    /** Reads the design, and gives its model, of which nothing is computed yet. It refuses only an unreadable file. */
    public Model model(Findings findings) {
        return model(netlist.orElseGet(() -> input.read(findings)), findings);
    }

    /** The same for parts that have been read already. */
    public Model model(Netlist parts, Findings findings) {
        remarks.forEach((setting, found) -> findings.addAll(settings.has(setting) ? found : List.of()));
        settings.check(findings);
        return new Model(Design.of(parts, findings), settings, findings);
    }
}
