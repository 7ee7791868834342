package org.kiquant.internal.app.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.kiquant.KiQuant;
import org.kiquant.Variables;
import org.kiquant.internal.app.cli.Flags.Flag;
import org.kiquant.internal.app.files.FileKind;
import org.kiquant.internal.app.files.OutputFile.Content;

/** The options of every command that reads one circuit. They end its help. */
final class CircuitOptions {
    private final ApiOptions<KiQuant> options;
    private final Flag<Path> files;
    private final Flag<Path> savedDesign;
    private final Flag<Path> json;
    private final Flag<Path> folder;
    private final Flag<Boolean> force;

    CircuitOptions(ApiOptions<KiQuant> options) {
        this.options = options;
        Flags flags = options.flags;
        files = flags.files("A schematic, board, netlist, matrix or design file. Several are joined by net name.");
        options.one(
                "--variables KIND", Variables.class, "auto (the default), flux, charge or mixed.", KiQuant::variables);
        options.many("--set REF[.Field]=VALUE", "Overrides a value or a field.", KiQuant::set);
        options.text("--variant NAME", "Selects one of a KiCad project's variants.", KiQuant::variant);
        options.many("--add PART", "Adds a two-pin part, as in 'JJ1 a GND 12nH Cj=2fF'.", KiQuant::add);
        options.many("--join A=B", "Makes two nets one.", KiQuant::join);
        options.text("--ground NET", "Names the ground net.", KiQuant::ground);
        options.text("--default-cj VALUE", "The Cj of each junction that has none.", KiQuant::defaultCj);
        options.text("--default-ls VALUE", "The Ls of each phase slip that has none.", KiQuant::defaultLs);
        options.many("--prefix FILE=TEXT", "Puts a prefix before the nets of one file.", KiQuant::prefix);
        options.many("--rename FILE:OLD=NEW", "Renames a net of one file.", KiQuant::rename);
        savedDesign = flags.path("--save-design FILE", "Saves the files and the edits as a design file.");
        options.one("--kicad-cli PATH", Path.class, "The kicad-cli program that reads schematics.", KiQuant::kicadCli);
        json = flags.json();
        folder = flags.path("--out DIR", "Writes the reports into this folder.");
        force = flags.force();
    }

    static void declareLevels(ApiOptions<KiQuant> options) {
        options.one("--levels N", Integer.class, "The number of exact levels, with the ground level.", KiQuant::levels);
        options.text("--tolerance FREQUENCY", "The error allowed to a level (1kHz).", KiQuant::tolerance);
        options.one("--time-limit SECONDS", Double.class, "The time allowed to one spectrum (60).", KiQuant::timeLimit);
        options.one(
                "--memory-limit MB", Double.class, "The memory allowed to the solver (1000).", KiQuant::memoryLimit);
    }

    static void declareShow(ApiOptions<KiQuant> options) {
        options.many("--show NAME", "Gives a quantity by its name, such as f01(JJ1) or zz(JJ1,JJ2).", KiQuant::show);
    }

    static void declareCoherence(ApiOptions<KiQuant> options) {
        options.toggle("--coherence", "Gives each qubit's T1 and dephasing, by channel.", KiQuant::coherence);
        declareNoise(options);
    }

    static void declareNoise(ApiOptions<KiQuant> options) {
        options.text("--temperature VALUE", "The temperature for the lifetimes (15mK).", KiQuant::temperature);
        options.many("--noise NAME=VALUE", "Sets a noise for all parts, as in CapacitiveQ=3e6.", KiQuant::noise);
    }

    Optional<Path> folder() {
        return folder.value();
    }

    boolean forced() {
        return force.isGiven();
    }

    boolean namesJson() {
        return json.isGiven();
    }

    Outputs outputs(PrintWriter out, PrintWriter err) {
        return outputs(out, err, true);
    }

    /** A folder that is not the whole job's, since shards share it, gets none of the reports. */
    Outputs outputs(PrintWriter out, PrintWriter err, boolean whole) {
        KiQuant circuit = circuit();
        Outputs outputs = new Outputs(out, err, json.value(), folder.value().filter(place -> whole), force.isGiven())
                .protect(circuit.inputs())
                .expectNamed(savedDesign.value(), FileKind.DESIGN);
        return outputs.onRefusal(refusal ->
                outputs.write(Outputs.PAGE, Optional.empty(), () -> circuit.toRefusalHtml(refusal), Content.REFUSAL));
    }

    /** The circuit, whose jobs show their progress and save the design as soon as it has been read. */
    KiQuant circuit(Outputs outputs) {
        KiQuant circuit = circuit();
        return circuit.progress(new ProgressBar(outputs.err) {
            @Override
            public void circuitRead() {
                savedDesign
                        .value()
                        .ifPresent(file -> outputs.file(file).write(circuit.toDesignFile(file), Content.RESULT));
            }
        });
    }

    private KiQuant circuit() {
        return options.applyTo(KiQuant.read(files.values().toArray(new Path[0])));
    }
}
