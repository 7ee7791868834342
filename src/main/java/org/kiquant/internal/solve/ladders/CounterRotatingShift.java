package org.kiquant.internal.solve.ladders;

import org.kiquant.internal.solve.ladders.BogoliubovModes.Site;

/**
 * What two quanta feel of each other where a counter-rotating step brings one to an anharmonic site. It is taken to
 * first order in the anharmonicity α, less what the Hamiltonian already has to all orders for the strong bonds. The
 * expansion is our own. For two weakly coupled qubits, its leading term is 2g²(α + α′)/(f + f′)². It costs one pass
 * over the state for each site.
 */
final class CounterRotatingShift {
    /** The higher orders are below this fraction of the first one's terms, if none of those cancelled. */
    private static final double HIGHER_ORDERS = 0.2;

    /** The same for a strong bond, which lacks only the higher orders in its strength. */
    private static final double HIGHER_STRENGTHS = 0.02;

    private static final double ROOT_HALF = Math.sqrt(0.5);

    private double hertz;
    private double size;
    private double excludedSize;

    /**
     * Adds a site's terms: of its uneven levels, of its second step's element, and of the leap to its third level.
     * A mode of frequency F that has the amplitude u in the site's a has f = u·(F − f₀) in the force on it, and
     * v = −f/(F + f₀) in its a†.
     *
     * @param both the state with both quanta on the site
     */
    void add(Site site, double[] both, double[] state, PairBasis pairs) {
        double uu = 0;
        double uv = 0;
        double uf = 0;
        double vf = 0;
        double[] forces = new double[pairs.modeCount()];
        double[] raisings = new double[forces.length];
        for (int place = 0; place < forces.length; place++) {
            forces[place] = pairs.frequencyAt(place) - site.frequency();
            raisings[place] = -forces[place] / (forces[place] + 2 * site.frequency());
        }
        for (int p = 0; p < state.length; p++) {
            double half = both[p] * state[p] * ROOT_HALF;
            double firstF = forces[pairs.placeOf(p, 0)];
            double secondF = forces[pairs.placeOf(p, 1)];
            double firstV = raisings[pairs.placeOf(p, 0)];
            double secondV = raisings[pairs.placeOf(p, 1)];
            uu += 2 * half;
            uv += half * (firstV + secondV);
            uf += half * (firstF + secondF);
            vf += half * (firstV * secondF + secondV * firstF);
        }
        Ladder ladder = site.ladder();
        double[] terms = {
            2 * ladder.anharmonicity() * uv * uv,
            2 * (ladder.stretch() - 1) * uf * uv,
            Math.sqrt(6) * ladder.third() * uu * vf
        };
        for (double term : terms) {
            hertz += term;
            size += Math.abs(term);
        }
    }

    /** Takes out the part of one quantum at each end of a bond, which is some weight of the state. */
    void exclude(Ladder first, Ladder second, double strength, double weight) {
        double scale = weight * strength * strength;
        double sum = first.frequency() + second.frequency();
        for (Ladder ladder : new Ladder[] {first, second}) {
            double levels = 2 * scale * ladder.anharmonicity() / (sum * sum);
            double element = -2 * scale * (ladder.stretch() - 1) / sum;
            hertz -= levels + element;
            excludedSize += Math.abs(levels) + Math.abs(element);
        }
    }

    double hertz() {
        return hertz;
    }

    double error() {
        return HIGHER_ORDERS * Math.abs(size - excludedSize) + HIGHER_STRENGTHS * excludedSize;
    }
}
