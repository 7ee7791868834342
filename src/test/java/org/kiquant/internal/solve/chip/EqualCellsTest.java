package org.kiquant.internal.solve.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kiquant.Diagnostic;
import org.kiquant.RefusedException;
import org.kiquant.testing.Sketch;

class EqualCellsTest {
    private static final ChipOptions ALL = new ChipOptions(true, true, false, false, (done, total) -> {}, () -> false);

    /** A SQUID with a mode of strays, which takes the general method and has a note. */
    private static List<String> cell(int number, String flux) {
        return Stream.of(
                        "SQ# SQUID 28GHz a# m# | Cj=2fF | Asymmetry=0.2 | Flux=" + flux,
                        "L# L 20pH m# GND",
                        "C# C 70fF a# GND")
                .map(line -> line.replace("#", String.valueOf(number)))
                .toList();
    }

    private static Chip chipOf(List<List<String>> cells) {
        return Chip.of(
                Sketch.of(cells.stream().flatMap(List::stream).toArray(String[]::new))
                        .circuit(),
                ALL);
    }

    @Test
    void anEqualCellSharesTheLevelsButHasTheNamesThatItWouldHaveAlone() {
        List<CellLevels> levels = chipOf(List.of(cell(1, "0.2"), cell(12, "0.2"), cell(3, "0.2000001")))
                .levels();
        CellLevels alone = chipOf(List.of(cell(12, "0.2"))).levels().get(0);
        assertThat(levels.get(1).sites()).isSameAs(levels.get(0).sites());
        assertThat(levels.get(2).sites()).isNotSameAs(levels.get(0).sites());
        assertThat(levels.get(1).diagnostics()).isNotEmpty().isEqualTo(alone.diagnostics());
        assertThat(levels.get(1).bareModes())
                .usingRecursiveComparison()
                .withEqualsForType(
                        (first, second) -> first.equals(second) || Math.abs(first - second) < 1e6, Double.class)
                .isEqualTo(alone.bareModes());
    }

    @Test
    void equalCellsThatAreSingularAreAllNamed() {
        Sketch bare = Sketch.of("JJ1 JJ 14GHz a GND", "L1 L 9nH a GND", "JJ2 JJ 14GHz b GND", "L2 L 9nH b GND");
        assertThat(catchThrowableOfType(RefusedException.class, () -> Chip.of(bare.circuit(), ALL))
                        .diagnostics())
                .flatExtracting(Diagnostic::references)
                .containsExactly("JJ1", "JJ2");
    }
}
