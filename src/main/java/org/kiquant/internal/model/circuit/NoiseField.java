package org.kiquant.internal.model.circuit;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The optional fields that set a part's noise. They are on no symbol, and only the coherence reads them. */
public enum NoiseField {
    CAPACITIVE_Q("CapacitiveQ", "C|JJ|SQUID|JJArray|HallGyrator|TLine|Impedance\\d+|"),
    INDUCTIVE_Q("InductiveQ", "L|PhaseSlip|HallGyrator|TLine|Impedance\\d+|"),
    QUASIPARTICLE_DENSITY("QuasiparticleDensity", "L|JJ|SQUID|JJArray"),
    SUPERCONDUCTING_GAP("SuperconductingGap", "L|JJ|SQUID|JJArray"),
    FLUX_NOISE("FluxNoise", "L|JJ|SQUID|JJArray|PhaseSlip"),
    CHARGE_NOISE("ChargeNoise", "JJ|SQUID|JJArray|PhaseSlip|OffsetCharge"),
    CRITICAL_CURRENT_NOISE("CriticalCurrentNoise", "JJ|SQUID|JJArray"),
    NOISE_TEMPERATURE("NoiseTemperature", "R|Port");

    private final String key;
    private final Pattern kinds;

    NoiseField(String key, String kinds) {
        this.key = key;
        this.kinds = Pattern.compile(kinds);
    }

    /** The field's name as it is typed. */
    public String key() {
        return key;
    }

    /** Those that a kind reads. A solver's matrix is the kind with no name. */
    public static List<NoiseField> of(String kind) {
        return Arrays.stream(values())
                .filter(field -> field.kinds.matcher(kind).matches())
                .toList();
    }
}
