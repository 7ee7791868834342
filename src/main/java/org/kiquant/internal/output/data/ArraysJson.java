package org.kiquant.internal.output.data;

import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.arrays.LumpedArray;

/** The long junction arrays of an analysis, as JSON. */
final class ArraysJson {
    private ArraysJson() {}

    /** Adds nothing for a circuit that has none. */
    static void write(Json json, Model result) {
        if (result.arrayEffects().isEmpty()) {
            return;
        }
        json.objects("arrays", result.arrayEffects(), effects -> {
            LumpedArray array = effects.array();
            json.put("name", array.name());
            json.strings("references", array.parts());
            json.put("count", array.count());
            json.put("inductance_h", array.henries());
            json.put("slip_rates_hz", array.slipsHz());
            effects.qubit().ifPresent(qubit -> json.put("qubit", qubit));
            effects.slipWidthHz().ifPresent(hertz -> json.put("slip_width_hz", hertz));
            effects.slipDephasingSeconds().ifPresent(seconds -> json.put("slip_tphi_s", Json.finite(seconds)));
            result.coherence()
                    .ifPresent(coherence -> coherence
                            .quasiparticleSeconds(effects)
                            .ifPresent(seconds -> json.put("quasiparticle_t1_s", Json.finite(seconds))));
            json.objects("modes", effects.modes(), mode -> {
                json.put("frequency_hz", mode.frequency().value());
                json.put("frequency_error_hz", mode.frequency().error());
                mode.shift().ifPresent(shift -> {
                    json.put("dispersive_shift_hz", shift.value());
                    json.put("dispersive_shift_error_hz", shift.error());
                });
            });
        });
    }
}
