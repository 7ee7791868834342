package org.kiquant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.kiquant.testing.Near.assertNear;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kiquant.testing.Run;
import org.kiquant.testing.Si;

class ApiTest {
    private static final Path FLUXONIUM = Path.of("test-fixtures/examples/fluxonium/fluxonium.xml");

    @Test
    void aFewLinesGiveTheModesAndTheHamiltonian() {
        Analysis analysis = KiQuant.read(FLUXONIUM)
                .set("L1.Flux", "0")
                .add("C1 qubit GND 11fF")
                .analyze();
        double charging = Si.chargingHz(30e-15);
        double inductive = Si.inductiveHz(160e-9);
        double share = 4e9 / (4e9 + inductive);
        Mode mode = analysis.modes().get(0);

        assertThat(analysis.variables()).isEqualTo(Variables.FLUX);
        assertNear(
                new double[] {
                    mode.frequencyHz(),
                    mode.anharmonicityHz(),
                    analysis.crossKerrHz(0, 0),
                    mode.junctionParticipation().get("JJ1"),
                    mode.participation().get("C1")
                },
                Math.sqrt(8 * charging * (4e9 + inductive)),
                -charging * share,
                -2 * charging * share,
                share,
                11.0 / 60);
        assertNear(analysis.hamiltonian().quadraticHz()[0], inductive, 0);
        assertThat(analysis.hamiltonian().cosines())
                .containsExactly(new CanonicalHamiltonian.CosineTerm("JJ1", 4e9, List.of(1.0, 0.0), 0));
        assertThat(analysis.hamiltonian().coordinates().get(0).references()).containsExactly("JJ1");
    }

    @Test
    void itGivesWhatTheCommandLineGives() {
        KiQuant circuit = KiQuant.read(FLUXONIUM);
        circuit.set("JJ1", "9GHz");

        assertThat(circuit.analyze().toJson())
                .isEqualTo(Run.of("analyze", FLUXONIUM, "--json", "-").out());
        assertThat(circuit.analyze()).hasToString(Run.of("analyze", FLUXONIUM).out());
    }

    @Test
    void aRefusalCarriesItsDiagnostics() {
        RefusedException refusal = catchThrowableOfType(
                RefusedException.class,
                () -> KiQuant.read(FLUXONIUM)
                        .variables(Variables.CHARGE)
                        .set("L1", "x")
                        .analyze());

        assertThat(refusal.diagnostics()).extracting(Diagnostic::code).containsExactly("bad-value", "wrong-variables");
    }
}
