package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.kiquant.internal.math.eigen.CoupledSites;
import org.kiquant.internal.math.eigen.SiteOperator;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.Ranking;
import org.kiquant.internal.math.numeric.SparseVector;
import org.kiquant.internal.solve.figures.AccuracyBudget;
import org.kiquant.internal.solve.ladders.Ladder;

/**
 * A site whose operator O has bonds g·O·(b + b†) to {@link FoldedModes}. Those modes are bonded to each other too,
 * which changes the force on each from g to g̃. The site's levels shift to second order in g, and the error counts the
 * fourth.
 */
final class ScreenedSite {
    /** A bond whose elements are below this many hertz induces none above a hundred, and is dropped. */
    private static final double LEAST_BOND = 1e4;

    /** The modes pass a few hundredths of a force on to each other at most, so more rounds than this do not settle. */
    private static final int MOST_ROUNDS = 12;

    /** An induced bond whose elements are below this many hertz is dropped, as any other is. */
    private static final double LEAST_INDUCED = 100;

    /**
     * A step with this fraction of its level's variance matters little, and so does a mode with that of another's
     * error.
     */
    private static final double FAINT = 0.03;

    /** A folded mode lies at least so many times above the site's transitions, or the states that could decay to it. */
    private static final double CLEARANCE = 1.15;

    /** What is left, for a ladder, of the terms that are taken as for an oscillator: about twice its α/f. */
    private static final double UNEVENNESS = 2 * Ladder.MOST_ANHARMONICITY;

    /** A squared element that is this fraction of the first step's breaks no symmetry. */
    private static final double ROUNDING = 1e-12;

    /** The size of ⟨1|X|0⟩ and of ⟨1|P|0⟩. */
    private static final double STEP = Math.sqrt(0.5);

    final int number;
    final SiteOperator operator;

    /** The coefficient of the bond that the modes make to each other site. */
    final SparseVector induced = new SparseVector(4);

    /** The modes that cannot be folded into this site at all. */
    final List<Integer> tooNear = new ArrayList<>();

    private final CoupledSites sites;
    private final CellSite bare;
    private final SparseVector couplings = new SparseVector(4);
    private final SparseVector forces = new SparseVector(4);

    /** How much each induced coefficient would be greater at the highest transition. */
    private final SparseVector variations = new SparseVector(4);

    /** The range of the transitions that matter. */
    private double lowHz = Double.POSITIVE_INFINITY;

    private double highHz;
    private CellSite shifted;
    private double errorHz;

    /** The weight that stays on the site. */
    private double residue = 1;

    /** @param above the sites above the range of their lines, of which those that are folded are some */
    private ScreenedSite(Chip chip, int cell, int number, SiteOperator operator, BitSet above, BitSet folded) {
        this.number = number;
        this.operator = operator;
        sites = chip.sites();
        bare = chip.levels().get(cell).sites().get(number - chip.firstSites()[cell]);
        shifted = bare;
        List<BareMode> modes =
                bare.isOscillator() ? List.of() : chip.levels().get(cell).bareModes();
        int[] singles = modes.stream()
                .flatMap(mode -> mode.one().stream())
                .mapToInt(BareMode.Level::number)
                .toArray();
        int top = modes.stream().mapToInt(BareMode::highestLevel).max().orElse(1);
        if (above.get(number)) {
            // It only passes on the slow motion of others.
            lowHz = 0;
        } else {
            addTransitions(0);
            Arrays.stream(singles).forEach(this::addTransitions);
        }
        double leastHz = CLEARANCE * Math.max(highHz, keepsParity() ? 0 : twoQuantaHz(singles, top, above));
        for (CoupledSites.Bond bond : sites.bondsOf(number)) {
            int mode = bond.other(number);
            if (folded.get(mode) && bond.bound() > LEAST_BOND) {
                couplings.add(mode, STEP * bond.coefficient());
                if (!bond.operatorOn(number).equals(operator) || sites.energy(mode, 1) < leastHz) {
                    tooNear.add(mode);
                }
            }
        }
        if (tooNear.isEmpty()) {
            spread(folded);
            shift(top, above.get(number) ? 0 : pullHz(folded));
            errorHz = above.get(number) && Double.isFinite(errorHz) ? 0 : errorHz;
        }
    }

    /** The sites of a cell that are bonded to folded modes, and are not folded themselves. */
    static List<ScreenedSite> allIn(Chip chip, int cell, BitSet above, BitSet folded) {
        List<ScreenedSite> found = new ArrayList<>();
        for (int place = 0; place < chip.levels().get(cell).sites().size(); place++) {
            int site = chip.firstSites()[cell] + place;
            for (CoupledSites.Bond bond : folded.get(site)
                    ? List.<CoupledSites.Bond>of()
                    : chip.sites().bondsOf(site)) {
                if (folded.get(bond.other(site)) && bond.bound() > LEAST_BOND) {
                    found.add(new ScreenedSite(chip, cell, site, bond.operatorOn(site), above, folded));
                    break;
                }
            }
        }
        return found;
    }

    private void addTransitions(int from) {
        double variance = Math.pow(operator.spread(from), 2);
        for (int to = 0; to < bare.energies().length; to++) {
            if (to != from && operator.square(to, from) > FAINT * variance) {
                double hertz = Math.abs(bare.energies()[to] - bare.energies()[from]);
                lowHz = Math.min(lowHz, hertz);
                highHz = Math.max(highHz, hertz);
            }
        }
        lowHz = Math.min(lowHz, highHz);
    }

    /** If so, two quanta cannot turn into one of a mode. */
    private boolean keepsParity() {
        return operator.square(2, 0) + operator.square(1, 1) < ROUNDING * operator.square(1, 0);
    }

    /** The energy of the highest state that has a figure, on this site or with a strongly bonded one. */
    private double twoQuantaHz(int[] singles, int top, BitSet above) {
        double partnerHz = sites.partners(number, AccuracyBudget.FREQUENCY_HZ).stream()
                .filter(other -> !above.get(other))
                .mapToDouble(other -> sites.energy(other, 1))
                .max()
                .orElse(0);
        return Math.max(
                bare.energies()[top],
                bare.energies()[Arrays.stream(singles).max().orElse(1)] + partnerHz);
    }

    /** About how far its other bonds move its first level. */
    private double pullHz(BitSet folded) {
        double pull = 0;
        for (CoupledSites.Bond bond : sites.bondsOf(number)) {
            int other = bond.other(number);
            if (!folded.get(other) && bond.bound() > AccuracyBudget.FREQUENCY_HZ) {
                double exchange = Math.abs(bond.coefficient())
                        * bond.onFirst().spread(0)
                        * bond.onSecond().spread(0);
                double detuning = Math.max(sites.energy(other, 1) - highHz, lowHz - sites.energy(other, 1));
                pull += exchange * exchange / Math.max(exchange, detuning);
            }
        }
        return pull;
    }

    /** Passes the forces from mode to mode, g̃ = g − G·r·g̃, and from those to the other sites. */
    private void spread(BitSet folded) {
        SparseVector added = couplings;
        for (int round = 0; added.size() > 0 && round < MOST_ROUNDS; round++) {
            SparseVector next = new SparseVector(4);
            for (int k = 0; k < added.size(); k++) {
                int mode = (int) added.indexAt(k);
                forces.add(mode, added.valueAt(k));
                double moved = -STEP * added.valueAt(k) * response(mode, middleHz());
                double more = -STEP * added.valueAt(k) * response(mode, highHz) - moved;
                for (CoupledSites.Bond bond : sites.bondsOf(mode)) {
                    int other = bond.other(mode);
                    double size = Math.abs(moved) * bond.bound();
                    if (size < LEAST_INDUCED) {
                        break;
                    } else if (!folded.get(other) && other != number) {
                        induced.add(other, moved * bond.coefficient());
                        variations.add(other, more * bond.coefficient());
                    } else if (other != number && size > LEAST_BOND) {
                        next.add(other, STEP * moved * bond.coefficient());
                    }
                }
            }
            added = next;
        }
        errorHz = added.size() > 0 ? Double.POSITIVE_INFINITY : 0;
    }

    /**
     * An oscillator has f′² = f² − 2f·σ(f′), with σ = |O₀₁|²·Σ g·r·g̃, and the residue 1/(1 + dσ/df). A ladder takes
     * that residue too. For any other site it is in the error.
     */
    private void shift(int top, double pullHz) {
        double variance = Math.pow(operator.spread(0), 2);
        double hertz = isEven() ? middleHz() : highHz;
        double shiftHz = 0;
        double slope = 0;
        double[] strengths = new double[couplings.size()];
        double[] modesHz = new double[couplings.size()];
        for (int k = 0; k < strengths.length; k++) {
            int mode = (int) couplings.indexAt(k);
            modesHz[k] = sites.energy(mode, 1);
            strengths[k] = couplings.valueAt(k) * forces.get(mode);
            double own = strengths[k] * variance * response(mode, hertz);
            shiftHz += own;
            slope += own * response(mode, hertz) * hertz / modesHz[k];
            // What the modes pass to each other is taken at one frequency.
            errorHz += UNEVENNESS * Math.abs(own * (1 - couplings.valueAt(k) / forces.get(mode))) * hertz / modesHz[k];
        }
        residue = isEven() ? 1 / (1 + slope) : 1;
        errorHz += (isEven() ? UNEVENNESS : 2) * Math.abs(slope) * (pullHz + Math.abs(shiftHz));
        if (bare.isOscillator()) {
            double bareHz = bare.energies()[1];
            shifted = bare.oscillatingAt(Math.sqrt(bareHz * (bareHz - 2 * residue * shiftHz)));
        } else {
            ShiftedLevels levels = ShiftedLevels.of(bare, operator, Dense.scaled(residue, strengths), modesHz, top);
            shifted = levels.site();
            errorHz += levels.lostShare() * Math.abs(shiftHz);
            // A mean that has changed would push on the neighbours.
            errorHz += levels.movedMean() * sites.bondsOf(number).get(0).bound();
        }
    }

    private double response(int mode, double hertz) {
        double own = sites.energy(mode, 1);
        return 2 * own / Math.max(own * own - hertz * hertz, own * own * (1 - 1 / CLEARANCE));
    }

    private double middleHz() {
        return (lowHz + highHz) / 2;
    }

    /** Whether it is an oscillator, or a ladder that is nearly one. */
    boolean isEven() {
        return highHz - lowHz <= Ladder.MOST_ANHARMONICITY * highHz;
    }

    /** How much more the induced exchange with another site is at this one's highest transition. */
    double variationHz(ScreenedSite other) {
        return variations.get(other.number) * operator.spread(0) * other.operator.spread(0);
    }

    /**
     * The lowest of the modes that add much to the errors of the bond to another site, or of this one's own levels. A
     * line's modes add with alternate signs, so it is better to keep its lowest than its weightiest.
     */
    int modeToKeep(ScreenedSite other) {
        double[] weights = new double[couplings.size()];
        IntToDoubleFunction hertz = k -> sites.energy((int) couplings.indexAt(k), 1);
        Arrays.setAll(
                weights,
                k -> Math.abs(couplings.valueAt(k) * other.forces.get(couplings.indexAt(k)))
                        / Math.pow(hertz.applyAsDouble(k), 3));
        double least = FAINT * Arrays.stream(weights).max().orElseThrow();
        return (int) couplings.indexAt(
                Ranking.greatest(weights.length, k -> weights[k] < least ? 0 : 1 / hertz.applyAsDouble(k)));
    }

    double errorHz() {
        return errorHz;
    }

    double[] energies() {
        return shifted.energies();
    }

    /** One of the site's operators, between the shifted levels, but for its {@link #scaleOf scale}. */
    SiteOperator shifted(SiteOperator own) {
        return shifted.operators().get(bare.operators().indexOf(own));
    }

    double scaleOf(SiteOperator own) {
        double squeeze = bare.isOscillator() ? bare.energies()[1] / shifted.energies()[1] : 1;
        return Math.sqrt(own.equals(operator) ? residue * squeeze : 1 / squeeze);
    }
}
