package org.kiquant.internal.solve.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kiquant.testing.Near.assertNear;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.kiquant.KiQuant;
import org.kiquant.Levels;
import org.kiquant.testing.Programs;
import org.kiquant.testing.Run;
import org.kiquant.testing.Si;

/** The example after Rymarz, Bosco, Ciani and DiVincenzo, Phys. Rev. X 11, 011032. */
class GkpQubitTest {
    private static final String EXAMPLE = "test-fixtures/examples/gkp-qubit/gkp-qubit";

    /**
     * The levels are from Lanczos on a sinc grid of 88 × 88 phases, 0.66 apart, in the symmetric gauge. A grid of
     * 72 × 72, 0.72 apart, agrees to 1.4 kHz.
     */
    @ParameterizedTest
    @CsvSource({
        "0, 993415900, 1498058970, 2354854790, 3352528260, 4181521500",
        "0.5, 627990543, 1732532520, 2453512610, 3127010690, 3861415390"
    })
    void itHasTheLevelsOfAGrid(ArgumentsAccessor row) {
        Levels levels = KiQuant.read(Path.of(EXAMPLE + ".xml"))
                .set("L1.Flux", row.getDouble(0))
                .set("L2.Flux", row.getDouble(0))
                .levels(6)
                .analyze()
                .levels()
                .orElseThrow();

        for (int k = 1; k < 6; k++) {
            assertThat(levels.energiesHz()[k]).isCloseTo(row.getDouble(k), within(1e3));
        }
    }

    /** An electron in a magnetic field and a round well has the modes √(ω₀² + ω_c²/4) ± ω_c/2, with ω_c = 1/RC. */
    @Test
    void itsNetlistAndItsSchematicHaveTheModesOfFockAndDarwin() {
        double cyclotron = 1 / (2 * Math.PI * 12906.4 * 1.435e-15);
        double well = Math.sqrt(8 * Si.chargingHz(1.435e-15) * (3.5e9 + Si.inductiveHz(2.335e-6)));
        double mean = Math.hypot(well, cyclotron / 2);

        Run exported = Run.of("analyze", EXAMPLE + ".xml", "--levels", 0, "--json", "-");
        assertNear(exported.frequencies(), mean - cyclotron / 2, mean + cyclotron / 2);

        Programs.kicadCli();
        Run drawn = Run.of("analyze", EXAMPLE + ".kicad_sch", "--levels", 0, "--json", "-");
        assertThat(drawn.json().get("hamiltonian")).isEqualTo(exported.json().get("hamiltonian"));
    }
}
