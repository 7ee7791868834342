package org.kiquant.internal.model.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kiquant.testing.Sketch;

class JunctionArrayTest {
    private static final String SMALL = "JJ1 JJ 4GHz a b | Cj=15fF";

    @Test
    void anArrayHasTheModesOfItsJunctionsDrawnOneByOne() {
        Sketch part = Sketch.of(SMALL, "JA1 JJArray 50GHz a b | Count=3 | Cj=20fF | Cg=2fF | Flux=0.3");
        Sketch drawn = Sketch.of(
                SMALL,
                "JJ2 JJ 50GHz a m | Cj=20fF",
                "JJ3 JJ 50GHz m n | Cj=20fF | Flux=0.3",
                "JJ4 JJ 50GHz n b | Cj=20fF",
                "C1 C 2fF m GND",
                "C2 C 2fF n GND");

        assertThat(part.frequencies()).hasSize(3).containsExactly(drawn.frequencies(), within(1.0));
    }

    @Test
    void aCountMustBeAWholeNumberWithinTheLimit() {
        for (String count : List.of("0", "2.5", "-3", "1001", "1e30", "many")) {
            assertThat(Sketch.of(SMALL, "JA1 JJArray 50GHz a b | Cj=20fF | Count=" + count)
                            .errors())
                    .containsExactly("bad-value JA1");
        }
        assertThat(Sketch.of(SMALL, "JA1 JJArray 50GHz a b | Cj=20fF").errors()).containsExactly("missing-value JA1");
    }

    @Test
    void anArrayWithoutCapacitanceIsNamedOnce() {
        assertThat(Sketch.of(SMALL, "JA1 JJArray 50GHz a b | Count=20").errors())
                .containsExactly("singular-junction JA1");
    }
}
