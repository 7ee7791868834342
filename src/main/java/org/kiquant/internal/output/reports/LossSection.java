package org.kiquant.internal.output.reports;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.model.Prefix;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.output.document.Block;
import org.kiquant.internal.output.document.Inline;
import org.kiquant.internal.output.document.Table;
import org.kiquant.internal.output.notation.Shares;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.loss.Damping;
import org.kiquant.internal.solve.loss.Pole;

/** The qubits' Purcell decay, the modes' linewidths, and what is overdamped. */
final class LossSection {
    private static final int DIGITS = 5;

    private LossSection() {}

    static Block of(Model result, Damping damping) {
        Block explanation = Block.explanation(
                "With the resistors and ports as the only loss. The modes are the exact poles of the linearised",
                " circuit, and their lifetime is 1/κ.");
        return Block.section("loss", "Loss", explanation, qubits(result), modes(result, damping), overdamped(damping));
    }

    private static Block qubits(Model result) {
        String caveat = ", linearised; at f01 it may differ much";
        return Table.of(result.purcell())
                .words("Qubit", each -> each.part())
                .fixed("At (GHz)", 3, each -> each.hertz() / 1e9)
                .numbers("Purcell T1", each -> Wording.seconds(each.seconds(), 3))
                .words("Of", each -> each.atF01() ? "the level, at f01" : "mode " + (each.mode() + 1) + caveat)
                .titled("Purcell decay");
    }

    private static Block modes(Model result, Damping damping) {
        List<Pole> poles = damping.poles().modes();
        IntFunction<String> quality = mode -> Wording.significant(result.modes().quality(mode), DIGITS);
        return Table.of(ArraysSection.shownModes(result))
                .numbers("Mode", mode -> mode + 1)
                .fixed("Frequency (GHz)", 6, mode -> poles.get(mode).frequencyHz() / 1e9)
                .numbers("Linewidth", mode -> linewidth(poles.get(mode)))
                .numbers("Q", mode -> poles.get(mode).decayRateHz() == 0 ? "infinite" : quality.apply(mode))
                .numbers("Lifetime", mode -> lifetime(result, mode, poles.get(mode)))
                .words("Lost in", mode -> channels(poles.get(mode)))
                .titled(Inline.phrase("Loss of the modes, with the linewidth as kappa/2 pi"));
    }

    /** The time constant is that of the amplitude, as RC is. */
    private static Block overdamped(Damping damping) {
        return Table.of(damping.poles().overdamped())
                .words("Time constant", pole -> Wording.seconds(1 / (Math.PI * pole.decayRateHz()), DIGITS))
                .words("Energy in", pole -> Shares.text(Shares.of(pole)))
                .words("Lost in", LossSection::channels)
                .titled("Overdamped modes, which decay without oscillating");
    }

    private static String linewidth(Pole pole) {
        return Wording.prefixed(pole.decayRateHz(), DIGITS, Prefix.ATTO, Prefix.TERA, "Hz");
    }

    private static String lifetime(Model result, int mode, Pole pole) {
        return result.purcell().stream().anyMatch(each -> each.atF01() && each.mode() == mode)
                ? "see Purcell T1"
                : Wording.seconds(1 / (Constants.TWO_PI * pole.decayRateHz()), DIGITS);
    }

    private static String channels(Pole pole) {
        Map<String, Double> shares = new LinkedHashMap<>(pole.ratesHz());
        double whole = pole.decayRateHz();
        shares.replaceAll((part, rate) -> rate / whole);
        return whole == 0 ? "" : Shares.text(shares);
    }
}
