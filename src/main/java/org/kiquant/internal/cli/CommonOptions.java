package org.kiquant.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kiquant.Variables;
import org.kiquant.internal.pipeline.Request;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of every command that reads a circuit. */
final class CommonOptions {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A .kicad_sch, a .kicad_pro or an XML netlist. Several are one circuit, joined by net name.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--variables", paramLabel = "KIND", description = "auto (the default), flux, charge or mixed.")
    private Variables variables = Variables.AUTO;

    @Option(names = "--set", paramLabel = "REF[.Field]=VALUE", description = "Overrides a value or a field.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--add", paramLabel = "PART", description = "Adds a two-pin part, as in 'JJ1 a GND 12nH Cj=2fF'.")
    private List<String> additions = new ArrayList<>();

    @Option(names = "--join", paramLabel = "A=B", description = "Makes two nets one.")
    private List<String> joins = new ArrayList<>();

    @Option(names = "--ground", paramLabel = "NET", description = "Names the ground net.")
    private @Nullable String ground;

    @Option(names = "--default-cj", paramLabel = "VALUE", description = "The Cj of each junction that has none.")
    private @Nullable String defaultCj;

    @Option(names = "--default-ls", paramLabel = "VALUE", description = "The Ls of each phase slip that has none.")
    private @Nullable String defaultLs;

    @Option(names = "--kicad-cli", paramLabel = "PATH", description = "The kicad-cli program that reads schematics.")
    private @Nullable Path kicadCli;

    @Option(names = "--json", paramLabel = "FILE", description = "Writes the result as JSON; - prints it instead.")
    private @Nullable Path json;

    @Option(names = "--out", paramLabel = "DIR", description = "Writes the reports into this folder.")
    private @Nullable Path folder;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    Request request() {
        Request request = new Request();
        request.files.addAll(files);
        request.variables = variables;
        request.settings.addAll(settings);
        request.additions.addAll(additions);
        request.joins.addAll(joins);
        request.ground = Optional.ofNullable(ground);
        request.defaultCj = Optional.ofNullable(defaultCj);
        request.defaultLs = Optional.ofNullable(defaultLs);
        request.kicadCli = Optional.ofNullable(kicadCli);
        return request;
    }

    Outputs outputs(PrintWriter out, PrintWriter err) {
        return new Outputs(out, err, Optional.ofNullable(json), Optional.ofNullable(folder), files);
    }
}
