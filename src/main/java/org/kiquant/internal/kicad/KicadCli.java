package org.kiquant.internal.kicad;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kiquant.Diagnostic;
import org.kiquant.RefusedException;

/** KiCad's own command-line program, which alone knows a schematic's connections for certain. */
public record KicadCli(Path program, Duration patience) {

    public static final String SETTING = "KIQUANT_KICAD_CLI";

    private static final Duration PATIENCE = Duration.ofMinutes(5);

    public static KicadCli find(Optional<Path> explicit) {
        return find(explicit, System.getenv(), System.getProperty("os.name", ""));
    }

    /** Takes an explicit path, else the one in {@value #SETTING}, else the first on PATH or in a usual place. */
    static KicadCli find(Optional<Path> explicit, Map<String, String> environment, String system) {
        Optional<Path> chosen = explicit.or(() -> variable(environment, SETTING).map(Path::of));
        List<Path> places = chosen.map(List::of).orElseGet(() -> places(environment, system));
        for (Path place : places) {
            if (Files.isRegularFile(place) && Files.isExecutable(place)) {
                return new KicadCli(place.toAbsolutePath(), PATIENCE);
            }
        }
        throw new RefusedException(Diagnostic.error(
                "no-kicad",
                "Reading a schematic takes kicad-cli, which is not at "
                        + places.stream().map(Path::toString).collect(Collectors.joining(", "))
                        + ". Install KiCad 9, give its path by --kicad-cli or " + SETTING
                        + ", or name an exported XML netlist instead.",
                List.of()));
    }

    private static List<Path> places(Map<String, String> environment, String system) {
        boolean windows = system.startsWith("Windows");
        String name = windows ? "kicad-cli.exe" : "kicad-cli";
        Set<Path> places = new LinkedHashSet<>();
        for (String folder : variable(environment, "PATH").orElse("").split(File.pathSeparator, -1)) {
            if (!folder.isEmpty()) {
                places.add(Path.of(folder.replace("\"", ""), name));
            }
        }
        if (windows) {
            variable(environment, "ProgramFiles").ifPresent(base -> places.addAll(versions(Path.of(base, "KiCad"))));
            variable(environment, "LOCALAPPDATA")
                    .ifPresent(base -> places.addAll(versions(Path.of(base, "Programs", "KiCad"))));
        } else if (system.startsWith("Mac")) {
            String bundle = "Applications/KiCad/KiCad.app/Contents/MacOS/kicad-cli";
            places.add(Path.of("/", bundle));
            variable(environment, "HOME").ifPresent(home -> places.add(Path.of(home, bundle)));
        } else {
            Stream.of("/usr/bin/kicad-cli", "/usr/local/bin/kicad-cli", "/snap/bin/kicad.kicad-cli")
                    .forEach(place -> places.add(Path.of(place)));
        }
        return List.copyOf(places);
    }

    /** Windows installs each version in a folder of its own; the newest comes first. */
    private static List<Path> versions(Path base) {
        String[] found = base.toFile().list((folder, name) -> name.matches("\\d{1,3}\\.\\d{1,3}"));
        return Stream.of(found == null || found.length == 0 ? new String[] {"9.0"} : found)
                .sorted(Comparator.comparingDouble(version -> -Double.parseDouble(version)))
                .map(version -> base.resolve(version).resolve("bin").resolve("kicad-cli.exe"))
                .toList();
    }

    private static Optional<String> variable(Map<String, String> environment, String name) {
        return environment.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(name)
                        && !entry.getValue().isEmpty())
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** The XML netlist of a schematic. Nothing is written into the project. */
    byte[] exportNetlist(Path schematic) throws IOException {
        Path folder = Files.createTempDirectory("kiquant");
        Path netlist = folder.resolve("netlist.xml");
        Path log = folder.resolve("log.txt");
        try {
            // The absolute path cannot be taken for an option, and no shell sees it.
            Process process = new ProcessBuilder(
                            program.toString(),
                            "sch",
                            "export",
                            "netlist",
                            "--format",
                            "kicadxml",
                            "-o",
                            netlist.toString(),
                            schematic.toAbsolutePath().toString())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            int status = await(process);
            if (status != 0 || !Files.exists(netlist)) {
                String said = new String(Files.readAllBytes(log), StandardCharsets.UTF_8).strip();
                throw new IOException(
                        program + " made no netlist of " + schematic.getFileName() + " (exit status " + status + ": "
                                + said.substring(Math.max(0, said.length() - 300))
                                + "). Check that this KiCad is version 9 or later, and opens the schematic.");
            }
            return Files.readAllBytes(netlist);
        } finally {
            Files.deleteIfExists(netlist);
            Files.deleteIfExists(log);
            Files.deleteIfExists(folder);
        }
    }

    private int await(Process process) throws IOException {
        try {
            process.getOutputStream().close();
            if (!process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new IOException(program + " did not finish in " + patience.toSeconds()
                        + " s. Export the XML netlist from KiCad, and name that file instead.");
            }
            return process.exitValue();
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new IOException("the wait for " + program + " was interrupted.", interruption);
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}
