package org.kiquant.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.kiquant.RefusedException;
import org.kiquant.internal.kicad.KicadCli;

/** Outside programs that some tests need. Without one such a test is skipped, but under CI=true it fails. */
public final class Programs {
    private Programs() {}

    public static Path kicadCli() {
        try {
            return KicadCli.find(Optional.empty()).program();
        } catch (RefusedException absent) {
            require(false, "KiCad 9 (kicad-cli)");
            throw absent;
        }
    }

    public static void requireShell() {
        require(Files.isExecutable(Path.of("/bin/sh")), "a POSIX shell");
    }

    public static void require(boolean present, String what) {
        assertThat(present || !"true".equals(System.getenv("CI")))
                .as("CI must have %s", what)
                .isTrue();
        Assumptions.assumeTrue(present, "This test needs " + what + ", which is not installed");
    }

    /** Copies a file or a folder with all that is in it. */
    public static Path copy(Path from, Path to) throws IOException {
        try (Stream<Path> paths = Files.walk(from)) {
            for (Path path : paths.toList()) {
                Path target = to.resolve(from.relativize(path).toString());
                Files.createDirectories(target.getParent());
                Files.copy(path, target, StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        return to;
    }
}
