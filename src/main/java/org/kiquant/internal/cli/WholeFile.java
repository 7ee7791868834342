package org.kiquant.internal.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import org.kiquant.Diagnostic;
import org.kiquant.RefusedException;

/** Writes a file whole or not at all, and never over one of the user's designs. */
final class WholeFile {
    private static final Pattern DESIGN = Pattern.compile("(?i).*\\.(kicad_\\w+|xml|net)");

    private WholeFile() {}

    static void write(Path file, String content, List<Path> inputs) {
        try {
            if (Files.exists(file) && isDesign(file, inputs)) {
                throw refusal(file, "it is an input, or another design file");
            }
            if (file.toString().equals("-")) {
                throw refusal(file, "only --json can print to standard output");
            }
            if (Files.isDirectory(file)) {
                throw refusal(file, "it is a folder");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device cannot be replaced.
                Files.writeString(file, content);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (IOException fault) {
            String reason = fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
            throw refusal(file, reason == null ? "its folder cannot be made or written to" : reason);
        }
    }

    private static void replace(Path target, String content) throws IOException {
        Files.createDirectories(Objects.requireNonNull(target.getParent()));
        Path draft = target.resolveSibling(".kiquant-" + Long.toHexString(new Random().nextLong()) + ".tmp");
        try {
            Files.writeString(draft, content);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static boolean isDesign(Path file, List<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, file)) {
                return true;
            }
        }
        return DESIGN.matcher(file.toString()).matches();
    }

    private static RefusedException refusal(Path file, String cause) {
        return new RefusedException(Diagnostic.error(
                "unwritable-file", "Cannot write " + file + ": " + cause + ". Choose another path.", List.of()));
    }
}
