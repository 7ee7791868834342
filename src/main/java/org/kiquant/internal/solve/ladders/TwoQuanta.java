package org.kiquant.internal.solve.ladders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.solve.figures.AccuracyBudget;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.ladders.BogoliubovModes.Site;
import org.kiquant.internal.solve.ladders.Scatterers.Term;

/**
 * One eigenstate of two quanta. In pairs of modes, H = D + Σ U|φ⟩⟨φ| with D diagonal. There is a term for each
 * anharmonic site, where φ has both quanta on it, and for each strong bond, where φ has one at each end. As for an
 * impurity in a crystal (Koster and Slater, Phys. Rev. 95, 1167), the levels are the roots of det(1 − U⟨φ|(E −
 * D)⁻¹|φ′⟩), with a row for each term. Newton's method finds the pole of ⟨b|(E − H)⁻¹|b⟩ for the bare state b. Terms
 * and pairs are added until the residual is small. That bounds the error, however near a resonance is. With t terms and
 * p pairs, a step costs t²p/2.
 */
final class TwoQuanta {
    /** A pair with a smaller amplitude in the bare state, and so a weight below 10⁻⁵, is left out of it. */
    private static final double LEAST_BARE = 3e-3;

    /** No entry of the residual is left above this fraction of the aim, which leaves room for other errors. */
    private static final double RESIDUAL = 0.06;

    /** The error is this many such entries, since several terms may add to one. */
    private static final double RESIDUALS = 3;

    /** A bare state that is spread over more eigenstates than this has none that deserves its name. */
    private static final int MOST_ROOTS = 16;

    /** After so many products, some tens of milliseconds, a state known to be mixed is searched no further. */
    private static final double MOST_WORK = 3e7;

    /** After so many, some seconds, no state is. */
    private static final double ALL_WORK = 2e9;

    /** These end a search that does not close, as in a band. At their limits, one step takes half of all work. */
    private static final int MOST_STEPS = 60;

    private static final int MOST_PAIRS = 20_000;
    private static final int MOST_TERMS = 300;

    /** An eigenvalue with its error, and the bare state's weight in its eigenstate. */
    private record Root(double hertz, double error, double weight, BandLeaks leaks) {}

    /** A figure, with the part of its error that is due to bands. */
    record Found(Estimate estimate, BandLeaks leaks) {}

    private final ModeBasis modes;
    private final Site first;
    private final Site second;
    private final Runnable checkTime;

    /** Energies count from the sum of the two sites' own modes. */
    private final double origin;

    private final PairBasis pairs;
    private final Scatterers scatterers;
    private final List<Term> terms;
    private final double[] bare;
    private double[] levels = {};

    /** The bare state, less the eigenstates that are found. */
    private double[] probe;

    private double[] state = {};
    private double energy;
    private double work;

    TwoQuanta(ModeBasis modes, Site first, Site second, Runnable checkTime) {
        this.checkTime = checkTime;
        this.modes = modes;
        this.first = first;
        this.second = second;
        origin = modes.frequency(first.mode()) + modes.frequency(second.mode());
        pairs = new PairBasis(modes);
        scatterers = new Scatterers(modes, pairs);
        terms = scatterers.terms;
        pairs.addFor(first.named(), second.named(), LEAST_BARE, PairBasis.Filter.ALL);
        bare = pairs.stateOn(first.named(), second.named(), new double[0]);
        probe = bare.clone();
        scatterers.addTerm(first, first);
        scatterers.addTerm(second, second);
    }

    /**
     * Finds eigenstates until one has more of the bare state than any other can. If that is spread over too many, the
     * error is their spread, and above the accuracy. Empty if a pure state may have been missed.
     */
    Optional<Found> solve(double absolute, double relative) {
        List<Root> found = new ArrayList<>();
        double left = 1;
        for (int attempt = 0; attempt < MOST_ROOTS && (work < MOST_WORK || !isMixed(left)); attempt++) {
            // Just beside a level of the diagonal, where the resolvent has no pole but its parts do.
            energy = (first.isSame(second) ? first.anharmonicity() : 0) + RESIDUAL * absolute;
            if (!converge(RESIDUAL * absolute, RESIDUAL * relative)) {
                break;
            }
            Root root = corrected(RESIDUALS * RESIDUAL * (absolute + relative * Math.abs(energy)));
            if (found.stream()
                    .allMatch(other -> Math.abs(other.hertz() - root.hertz())
                            > root.error() - root.leaks().errorHz())) {
                found.add(root);
                left -= root.weight();
            }
            if (likeliest(found).weight() > left) {
                return Optional.of(estimate(likeliest(found), likeliest(found).error()));
            }
            Dense.addMultiple(probe, -Dense.dot(probe, state) / Dense.dot(state, state), state);
        }
        if (!isMixed(left)) {
            return Optional.empty();
        }
        Root best = likeliest(found);
        double spread = found.stream()
                .mapToDouble(other -> Math.abs(other.hertz() - best.hertz()))
                .max()
                .orElseThrow();
        double error = best.error() + Math.max(spread, absolute + relative * Math.abs(best.hertz()));
        return Optional.of(estimate(best, error));
    }

    /** Whether a root is found, and the figure is of mixed states whatever has the weight that is left. */
    private boolean isMixed(double left) {
        return left < AccuracyBudget.PURE || (left < 1 && singlesWeight() < AccuracyBudget.PURE);
    }

    /** The least weight of the two sites in the modes that are most like them. */
    private double singlesWeight() {
        return first.isSame(second) ? first.weight() : Math.min(weightIn(first, second), weightIn(second, first));
    }

    private static double weightIn(Site own, Site other) {
        double amplitude = other.modes().get(own.mode());
        return own.weight() + amplitude * amplitude;
    }

    private Found estimate(Root root, double error) {
        boolean mixed = Math.min(root.weight(), singlesWeight()) < AccuracyBudget.PURE;
        return new Found(new Estimate(root.hertz(), error, mixed, true), root.leaks());
    }

    private static Root likeliest(List<Root> roots) {
        return Collections.max(roots, Comparator.comparingDouble(Root::weight));
    }

    /** Goes on until no entry of the residual is above some hertz plus a fraction of the energy. */
    private boolean converge(double absolute, double relative) {
        tabulate();
        for (int step = 0; step < MOST_STEPS && pairs.size() < MOST_PAIRS && terms.size() < MOST_TERMS; step++) {
            checkTime.run();
            double residual = improve();
            double least = absolute + relative * Math.abs(energy);
            if (!Double.isFinite(residual) || work > ALL_WORK) {
                return false;
            }
            if (residual < least) {
                int before = pairs.size() + terms.size();
                scatterers.grow(state, origin + energy, least);
                if (pairs.size() + terms.size() == before) {
                    return true;
                }
                tabulate();
            }
        }
        return false;
    }

    /** Extends the vectors to the pairs that are new. */
    private void tabulate() {
        int known = levels.length;
        probe = Arrays.copyOf(probe, pairs.size());
        levels = Arrays.copyOf(levels, pairs.size());
        for (int p = known; p < levels.length; p++) {
            levels[p] = pairs.frequencyAt(pairs.placeOf(p, 0)) + pairs.frequencyAt(pairs.placeOf(p, 1)) - origin;
        }
        for (Term term : terms) {
            term.vector = pairs.stateOn(term.first, term.second, term.vector);
        }
    }

    /** Takes the resolvent of the probe for the eigenstate, and its mean for the energy. Returns the residual. */
    private double improve() {
        int count = terms.size();
        work += count * count / 2.0 * levels.length;
        double[] free = new double[levels.length];
        for (int p = 0; p < free.length; p++) {
            free[p] = 1 / Math.copySign(Math.max(1, Math.abs(energy - levels[p])), energy - levels[p]);
        }
        DMatrixRMaj matrix = new DMatrixRMaj(count, count);
        DMatrixRMaj sources = new DMatrixRMaj(count, 1);
        double[] hertz = new double[count];
        for (int k = 0; k < count; k++) {
            double[] weighted = times(free, terms.get(k).vector);
            hertz[k] = terms.get(k).hertz(origin + energy);
            sources.set(k, hertz[k] * Dense.dot(weighted, probe));
            for (int j = 0; j <= k; j++) {
                double green = Dense.dot(weighted, terms.get(j).vector);
                matrix.set(j, k, -hertz[j] * green);
                matrix.set(k, j, (j == k ? 1 : 0) - hertz[k] * green);
            }
        }
        DMatrixRMaj strengths = new DMatrixRMaj(count, 1);
        if (!CommonOps_DDRM.solve(matrix, sources, strengths)) {
            return Double.NaN;
        }
        double[] source = probe.clone();
        for (int k = 0; k < count; k++) {
            Dense.addMultiple(source, strengths.get(k), terms.get(k).vector);
        }
        return adopt(times(free, source));
    }

    private static double[] times(double[] factors, double[] vector) {
        double[] product = new double[vector.length];
        for (int p = 0; p < product.length; p++) {
            product[p] = factors[p] * vector[p];
        }
        return product;
    }

    /** The true amplitude of two quanta on one site is that on φ over the root of the site's stretch. */
    private double adopt(double[] image) {
        double square = Dense.dot(image, image);
        for (Term term : terms) {
            term.amplitude = Dense.dot(image, term.vector);
            if (term.isOnSite()) {
                double stretch = term.first.ladder().stretch();
                square += term.amplitude * term.amplitude * (1 / stretch - 1);
            }
        }
        for (Term term : terms) {
            term.amplitude /= Math.sqrt(square);
        }
        state = Dense.scaled(1 / Math.sqrt(square), image);
        energy -= Dense.dot(image, probe) / square;
        return Math.sqrt(Dense.dot(probe, probe) / square);
    }

    /** The eigenstate's energy with the rest of the counter-rotating terms, and with every error. */
    private Root corrected(double residual) {
        CounterRotatingShift counter = new CounterRotatingShift();
        double error = residual + scatterers.passedOver;
        double worstSite = 0;
        for (Term term : terms) {
            Site site = term.first;
            double share = term.amplitude * term.amplitude;
            if (term.isOnSite()) {
                counter.add(site, term.vector, state, pairs);
                error += site.errorHz() * share
                        + 2 * Math.abs(site.anharmonicity() * term.amplitude) * Bands.LEAST_AMPLITUDE;
                worstSite = Math.max(worstSite, site.errorHz());
            } else {
                counter.exclude(site.ladder(), term.second.ladder(), site.strengthTo(term.second), share);
            }
        }
        double overlap = Dense.dot(bare, 0, state, 0, bare.length);
        double weight =
                overlap * overlap / (first.isSame(second) ? first.ladder().stretch() : 1);
        // An error in a site's frequency counts as far as the interaction moves the quanta about. A bound often does.
        double most = 0;
        for (double amplitude : state) {
            most = Math.max(most, amplitude * amplitude);
        }
        double moved = Math.max(0, 1 - most);
        double bound = worstSite * (moved + 2 * Math.sqrt(moved * Math.max(0, 1 - weight)));
        error += bound < residual ? bound : errorFromFrequencies();
        BandLeaks leaks = new BandLeaks(
                modes, pairs, state, pairs.find(first.mode(), second.mode()), origin + energy, residual / RESIDUALS);
        return new Root(energy + counter.hertz(), error + counter.error() + leaks.errorHz(), weight, leaks);
    }

    private double errorFromFrequencies() {
        double errorHz = 0;
        for (Term term : terms) {
            if (term.isOnSite()) {
                double one = term.first.modes().get(first.mode());
                double other = term.first.modes().get(second.mode());
                errorHz +=
                        term.first.errorHz() * Math.abs(pairs.quantaOn(term.first, state) - one * one - other * other);
            }
        }
        return errorHz;
    }
}
