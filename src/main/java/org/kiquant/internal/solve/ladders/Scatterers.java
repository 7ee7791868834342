package org.kiquant.internal.solve.ladders;

import java.util.ArrayList;
import java.util.List;
import org.kiquant.internal.math.numeric.KeyIndex;
import org.kiquant.internal.math.numeric.SparseVector;
import org.kiquant.internal.solve.ladders.BogoliubovModes.Site;

/** The terms U|φ⟩⟨φ| of one {@link TwoQuanta}, which grow, with the pairs of modes, where its residual is. */
final class Scatterers {
    /** The term of a bond of fewer hertz is some hundred hertz at most, and is taken to first order. */
    private static final double STRONG = 5e6;

    /** So many small contributions, each of which is passed over, may add up on one site. */
    private static final int CONTRIBUTIONS = 10;

    /** The terms that are not taken seldom move a state by more than this many hertz. */
    private static final double UNSURE = 1.5e7;

    /** So many terms of second order may be passed over for each entry of the residual. */
    private static final int FAR_TERMS = 30;

    /** With more than this amplitude, a term's pairs are well chosen by their own shifts. */
    private static final double LEADING = 0.1;

    /** A term that is taken, with its φ, and the eigenstate's amplitude on that. */
    static final class Term {
        final Site first;
        final Site second;
        final double bondHertz;
        double[] vector = {};
        double amplitude;

        Term(Site first, Site second) {
            this.first = first;
            this.second = second;
            bondHertz = isOnSite() ? 0 : first.crossShift(second);
        }

        boolean isOnSite() {
            return first.isSame(second);
        }

        double hertz(double energy) {
            return isOnSite() ? first.interaction(energy) : bondHertz;
        }
    }

    final List<Term> terms = new ArrayList<>();

    /** The second order of what the last growth passed over, in hertz. */
    double passedOver;

    private final ModeBasis modes;
    private final PairBasis pairs;
    private final KeyIndex termKeys = new KeyIndex(16, 2);

    Scatterers(ModeBasis modes, PairBasis pairs) {
        this.modes = modes;
        this.pairs = pairs;
    }

    /**
     * Adds the terms that scatter a state of some energy by more than so many hertz, and the pairs into which they do.
     */
    void grow(double[] state, double energy, double hertz) {
        passedOver = 0;
        for (Term term : terms) {
            double source = Math.abs(term.hertz(energy) * term.amplitude);
            // Two quanta on a site need all of their pairs to lie where they should, if they may be in resonance.
            boolean whole = term.isOnSite() && Math.abs(term.amplitude) < LEADING && gapTo(term.first, energy) < 0;
            pairs.addFor(
                    term.first,
                    term.second,
                    hertz / source,
                    (level, amplitude) ->
                            whole || matters(source * amplitude, Math.abs(energy - level) - UNSURE, hertz));
        }
        SparseVector reached = pairs.onSites(state, hertz / modes.mostAnharmonicity() / CONTRIBUTIONS);
        for (int i = 0; i < reached.size(); i++) {
            Site site = modes.localSite((int) reached.indexAt(i));
            double interaction = site.interaction(energy);
            double element = reached.valueAt(i) * interaction;
            if (Math.abs(element) > hertz
                    && !hasTerm(site)
                    && matters(element, Math.min(gapTo(site, energy), Math.abs(interaction)) / 2, hertz)) {
                addTerm(modes.site(site.number()), modes.site(site.number()));
            }
        }
        for (int k = 0; k < terms.size(); k++) {
            if (terms.get(k).isOnSite()) {
                addBonds(terms.get(k).first, state, hertz);
            }
        }
    }

    /** How far two quanta on a site surely lie from the state. */
    private static double gapTo(Site site, double energy) {
        return Math.abs(energy - 2 * site.frequency() - site.anharmonicity()) - UNSURE;
    }

    /** A window has so many pairs that those far from resonance count only by their second order, in the error. */
    private boolean matters(double element, double gap, double hertz) {
        if (!(modes instanceof BandWindow) || element * element * FAR_TERMS > hertz * gap) {
            return true;
        }
        passedOver += element * element / gap;
        return false;
    }

    private boolean hasTerm(Site site) {
        return termKeys.find(PairBasis.keyOf(site.number(), site.number())) >= 0;
    }

    /** A strong bond is taken if both of its sites are, or if the pair of their own modes is scattered by it. */
    private void addBonds(Site site, double[] state, double hertz) {
        SparseVector strengths = site.strengths();
        for (int i = 0; i < strengths.size() && Math.abs(strengths.valueAt(i)) > STRONG; i++) {
            Site other = modes.site((int) strengths.indexAt(i));
            int pair = pairs.find(site.mode(), other.mode());
            if (hasTerm(other)
                    || (pair >= 0 && pair < state.length && Math.abs(state[pair] * site.crossShift(other)) > hertz)) {
                addTerm(site, other);
            }
        }
    }

    void addTerm(Site one, Site other) {
        if (termKeys.placeOf(PairBasis.keyOf(one.number(), other.number())) == terms.size()) {
            terms.add(new Term(one, other));
        }
    }
}
