package org.kiquant.testing;

/** The constants that expected values are made of, typed apart from the product's. */
public final class Si {
    public static final double H = 6.62607015e-34;
    public static final double E = 1.602176634e-19;
    public static final double PHASE_FLUX = H / (4 * Math.PI * E);

    private Si() {}

    /** E_C/h = e²/2Ch. */
    public static double chargingHz(double farads) {
        return E * E / (2 * farads * H);
    }

    /** E_L/h = (Φ₀/2π)²/Lh. */
    public static double inductiveHz(double henries) {
        return PHASE_FLUX * PHASE_FLUX / (henries * H);
    }

    public static double resonanceHz(double henries, double farads) {
        return 1 / (2 * Math.PI * Math.sqrt(henries * farads));
    }
}
