package org.kiquant;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kiquant.testing.Programs;
import org.kiquant.testing.Run;

class LauncherTest {
    @TempDir
    Path folder;

    @Test
    void itBuildsOnceForTwoStartsAndAgainWhenASourceChanges() throws IOException {
        Programs.requireShell();
        Path checkout = folder.resolve("a checkout");
        for (String name : List.of("kiquant", "pom.xml", ".mvn", "src/main", "test-fixtures/examples")) {
            Programs.copy(Path.of(name), checkout.resolve(name));
        }
        Path launcher = Files.createSymbolicLink(folder.resolve("link"), checkout.resolve("kiquant"));
        Supplier<Run> start =
                () -> Run.process(launcher, "analyze", "test-fixtures/examples/fluxonium/fluxonium.xml", "--json", "-");

        CompletableFuture<Run> first = CompletableFuture.supplyAsync(start, task -> new Thread(task).start());
        Run second = start.get();
        assertThat(first.join().frequencies()).hasSize(1).isEqualTo(second.frequencies());
        assertThat(first.join().err() + second.err()).contains("building");
        assertThat(start.get().err()).doesNotContain("building");

        Files.writeString(checkout.resolve("src/main/java/Broken.java"), "class Broken {");
        Run broken = start.get();
        assertThat(broken.status()).isEqualTo(3);
        assertThat(broken.out()).isEmpty();
        assertThat(broken.err()).contains("Broken.java", "the build failed");
    }
}
