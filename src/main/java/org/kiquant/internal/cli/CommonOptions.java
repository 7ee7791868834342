package org.kiquant.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.kiquant.Variables;
import org.kiquant.internal.pipeline.Request;

/** The options of every command that reads a circuit. */
final class CommonOptions {
    private final Request request = new Request();
    private Optional<Path> json = Optional.empty();
    private Optional<Path> folder = Optional.empty();

    void declareIn(Flags flags) {
        flags.files(
                "A .kicad_sch, a .kicad_pro or an XML netlist. Several are joined by net name.", request.files::addAll);
        flags.one(
                "--levels N",
                Integer.class,
                "The number of exact levels, with the ground level.",
                count -> request.levels = OptionalInt.of(count));
        flags.one(
                "--tolerance FREQUENCY",
                String.class,
                "The error allowed to a level (1kHz).",
                text -> request.tolerance = Optional.of(text));
        flags.one(
                "--time-limit SECONDS",
                Double.class,
                "The time allowed to one spectrum (60).",
                limit -> request.timeLimit = Optional.of(limit));
        flags.one(
                "--memory-limit MB",
                Double.class,
                "The memory allowed to the solver (1000).",
                limit -> request.memoryLimit = Optional.of(limit));
        flags.one(
                "--variables KIND",
                Variables.class,
                "auto (the default), flux, charge or mixed.",
                kind -> request.variables = kind);
        flags.many("--set REF[.Field]=VALUE", "Overrides a value or a field.", request.settings::add);
        flags.many("--add PART", "Adds a two-pin part, as in 'JJ1 a GND 12nH Cj=2fF'.", request.additions::add);
        flags.many("--join A=B", "Makes two nets one.", request.joins::add);
        flags.one("--ground NET", String.class, "Names the ground net.", net -> request.ground = Optional.of(net));
        flags.one(
                "--default-cj VALUE",
                String.class,
                "The Cj of each junction that has none.",
                text -> request.defaultCj = Optional.of(text));
        flags.one(
                "--default-ls VALUE",
                String.class,
                "The Ls of each phase slip that has none.",
                text -> request.defaultLs = Optional.of(text));
        flags.one(
                "--kicad-cli PATH",
                Path.class,
                "The kicad-cli program that reads schematics.",
                path -> request.kicadCli = Optional.of(path));
        flags.one(
                "--json FILE",
                Path.class,
                "Writes the result as JSON; - prints it instead.",
                path -> json = Optional.of(path));
        flags.one("--out DIR", Path.class, "Writes the reports into this folder.", path -> folder = Optional.of(path));
        flags.help();
    }

    Request request() {
        return request;
    }

    Outputs outputs(PrintWriter out, PrintWriter err) {
        return new Outputs(out, err, json, folder, request.files);
    }
}
