package org.kiquant.internal.solve.chip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.kiquant.Diagnostic;
import org.kiquant.internal.solve.Setting;
import org.kiquant.internal.solve.figures.Kind;
import org.kiquant.internal.solve.figures.Share;
import org.kiquant.internal.study.Request;
import org.kiquant.testing.Chips;
import org.kiquant.testing.Sketch;
import org.kiquant.testing.SolvedChip;

class ChipShareTest {
    private static final int QUBITS = 5;

    /** A line of qubits, two of them damped, each with a readout on one feedline. */
    private static Sketch chip() {
        List<String> parts = new ArrayList<>(Chips.line(13, 14.1, 13, 13.6, 14.9));
        for (int k = 1; k <= QUBITS; k++) {
            parts.add("CG%d C 5fF q%d r%d".formatted(k, k, k));
            parts.add("CR%d C 400fF r%d GND".formatted(k, k));
            parts.add("LR%d L %dpH r%d GND".formatted(k, 1300 - 20 * k, k));
            parts.add("CF%d C 12fF r%d f".formatted(k, k));
        }
        parts.addAll(List.of("P1 Port 50 f GND", "R1 R 2Meg q2 GND", "R2 R 300k q4 GND"));
        return Sketch.of(parts.toArray(String[]::new));
    }

    private static SolvedChip solved(Share share) {
        return chip().chip(
                        Request.of().with(Setting.COHERENCE, true),
                        new ChipOptions(true, true, false, false, (done, total) -> {}, () -> false, share));
    }

    @Test
    void theSharesHaveTheWholeChipsFiguresAndWarningsAndSolveNoOthers() {
        SolvedChip whole = solved(Share.WHOLE);
        Set<Diagnostic> said = new HashSet<>();
        for (int index = 1; index <= 3; index++) {
            Share share = new Share(index, 3);
            SolvedChip part = solved(share);
            said.addAll(part.diagnostics());

            assertThat(share.of(part.qubits())).isEqualTo(share.of(whole.qubits()));
            assertThat(share.of(part.resonators())).isEqualTo(share.of(whole.resonators()));
            assertThat(share.of(part.pairs())).isEqualTo(share.of(whole.pairs()));
            assertThat(part.qubits())
                    .filteredOn(qubit ->
                            qubit.f01().isPresent() || qubit.get(Kind.T1).isPresent())
                    .isEqualTo(share.of(whole.qubits()));
            assertThat(part.pairs())
                    .filteredOn(pair -> pair.shift().isPresent())
                    .isEqualTo(share.of(whole.pairs()));
        }
        assertThat(said).isNotEmpty().containsExactlyInAnyOrderElementsOf(whole.diagnostics());
    }
}
