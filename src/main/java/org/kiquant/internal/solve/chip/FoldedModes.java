package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kiquant.internal.math.eigen.CoupledSites;
import org.kiquant.internal.math.eigen.SiteOperator;
import org.kiquant.internal.solve.figures.AccuracyBudget;

/**
 * Takes the bonds off those modes of lines that lie above their models' range, and leaves their effect on the other
 * sites. They follow the rest almost at once, so a Schrieffer–Wolff transformation removes them (Bravyi, DiVincenzo and
 * Loss, Ann. Phys. 326, 2793). A mode of frequency F answers a force of frequency f with r = 2F/(F² − f²). That shifts
 * each {@link ScreenedSite} that is bonded to it, and gives any two of those a bond of −g·r·g′.
 *
 * <p>A mode keeps its bonds where the errors of this would matter, as the second mode of a strongly coupled bus may.
 * The cost is linear in the bonds.
 */
final class FoldedModes {
    /** What a site's levels may be off by. The dressing may take most of their aim. */
    private static final double MOST_LEVEL_ERROR = 0.15 * AccuracyBudget.FREQUENCY_HZ;

    /** What the exchange of single quanta may be off by. Only levels that are in resonance move by that much. */
    private static final double MOST_EXCHANGE_ERROR = 0.2 * AccuracyBudget.FREQUENCY_HZ;

    /** The same for the steps from one quantum on each of two sites to both on one, which make their ZZ. */
    private static final double MOST_PAIR_ERROR = AccuracyBudget.SHIFT_HZ;

    /** They may also be off by this fraction of a direct bond, which is a tenth of the aim of a ZZ in its square. */
    private static final double MOST_PAIR_SHARE = AccuracyBudget.SHIFT_FRACTION / 20;

    private final Chip chip;
    private final BitSet above;
    private final BitSet folded;
    private final Map<Integer, ScreenedSite> screened = new TreeMap<>();
    private final double[] errorsHz;

    /** The modes that must keep their bonds after all. */
    private final BitSet kept = new BitSet();

    private FoldedModes(Chip chip, BitSet above, BitSet folded) {
        this.chip = chip;
        this.above = above;
        this.folded = folded;
        errorsHz = new double[chip.sites().count()];
        IntStream.range(0, chip.cells().size())
                .parallel()
                .boxed()
                .flatMap(cell -> ScreenedSite.allIn(chip, cell, above, folded).stream())
                .toList()
                .forEach(site -> screened.put(site.number, site));
        for (ScreenedSite site : screened.values()) {
            site.tooNear.forEach(kept::set);
        }
        if (kept.isEmpty()) {
            screened.values().forEach(this::judge);
        }
    }

    /**
     * The chip with as many of those modes folded away as may be. They stay among its sites, and its cells keep their
     * own levels.
     */
    static Chip of(Chip chip) {
        BitSet above = new BitSet();
        BitSet folded = new BitSet();
        for (int cell = 0; cell < chip.cells().size(); cell++) {
            double rangeHz = chip.cells().get(cell).circuit().rangeHz();
            List<CellSite> sites = chip.levels().get(cell).sites();
            for (int place = 0; place < sites.size(); place++) {
                int site = chip.firstSites()[cell] + place;
                if (sites.get(place).isOscillator() && sites.get(place).energies()[1] > rangeHz) {
                    above.set(site);
                    folded.set(site, !chip.inexact().contains(site) && hasOneOperator(chip.sites(), site));
                }
            }
        }
        while (!folded.isEmpty()) {
            chip.deadline().check();
            FoldedModes trial = new FoldedModes(chip, above, folded);
            if (trial.kept.isEmpty()) {
                return trial.result();
            }
            folded.andNot(trial.kept);
        }
        return chip;
    }

    private static boolean hasOneOperator(CoupledSites sites, int site) {
        List<CoupledSites.Bond> bonds = sites.bondsOf(site);
        return bonds.stream()
                .allMatch(bond -> bond.operatorOn(site).equals(bonds.get(0).operatorOn(site)));
    }

    /**
     * A bond can have only one r, which is taken between a site's transitions. For two ladders of one anharmonicity,
     * that is right for the steps that make their ZZ, and a little wrong for single quanta.
     */
    private void judge(ScreenedSite site) {
        double mostExchangeError = 0;
        for (int k = 0; k < site.induced.size(); k++) {
            ScreenedSite other = screened.get((int) site.induced.indexAt(k));
            if (other != null) {
                double own = site.variationHz(other) / 2;
                double its = other.variationHz(site) / 2;
                double exchangeError = Math.abs(own) + Math.abs(its);
                double pairError = site.isEven() && other.isEven() ? Math.abs(own - its) : exchangeError;
                double direct = pairError > MOST_PAIR_ERROR ? chip.sites().exchange(site.number, other.number) : 0;
                if (above.get(site.number) || above.get(other.number)) {
                    // A high mode that keeps its bonds is never in resonance, and shifts a level by 2g²/F.
                    double highest = Math.max(site.energies()[1], other.energies()[1]);
                    exchangeError *= 4 * direct / highest;
                    pairError = 0;
                }
                if (exchangeError > MOST_EXCHANGE_ERROR || pairError > MOST_PAIR_ERROR + MOST_PAIR_SHARE * direct) {
                    kept.set(site.modeToKeep(other));
                }
                mostExchangeError = Math.max(mostExchangeError, exchangeError);
            }
        }
        if (!(site.errorHz() < MOST_LEVEL_ERROR)) {
            kept.set(site.modeToKeep(site));
        }
        errorsHz[site.number] = site.errorHz() + mostExchangeError;
    }

    private Chip result() {
        List<CellLevels> levels = new ArrayList<>();
        List<double[]> energies = new ArrayList<>();
        for (CellLevels cell : chip.levels()) {
            int first = energies.size();
            for (CellSite bare : cell.sites()) {
                ScreenedSite site = screened.get(energies.size());
                energies.add(site == null ? bare.energies() : site.energies());
            }
            List<BareMode> modes = new ArrayList<>();
            cell.bareModes()
                    .forEach(mode ->
                            modes.add(mode.one().isEmpty() ? mode : mode.lessSureBy(errorsHz[first + mode.site()])));
            levels.add(new CellLevels(cell.sites(), modes, cell.means(), cell.relaxedTerminals(), cell.diagnostics()));
        }
        List<CoupledSites.Bond> bonds = new ArrayList<>();
        for (int site = folded.nextClearBit(0); site < energies.size(); site = folded.nextClearBit(site + 1)) {
            addBondsAfter(site, bonds);
        }
        return new Chip(
                chip.cells(),
                levels,
                chip.firstSites(),
                new CoupledSites(energies, bonds),
                chip.inexact(),
                chip.names(),
                chip.deadline());
    }

    /** Those to later sites. An induced one is added to the direct one that has the same operators. */
    private void addBondsAfter(int first, List<CoupledSites.Bond> bonds) {
        ScreenedSite own = screened.get(first);
        Map<Integer, CoupledSites.Bond> induced = new TreeMap<>();
        for (int k = 0; own != null && k < own.induced.size(); k++) {
            ScreenedSite other = screened.get((int) own.induced.indexAt(k));
            if (other != null && other.number > first) {
                double hertz = (own.induced.valueAt(k) + other.induced.get(first)) / 2;
                induced.put(
                        other.number, new CoupledSites.Bond(first, other.number, own.operator, other.operator, hertz));
            }
        }
        for (CoupledSites.Bond bond : chip.sites().bondsOf(first)) {
            if (bond.first() == first && !folded.get(bond.second())) {
                CoupledSites.Bond like = induced.get(bond.second());
                double added = 0;
                if (like != null
                        && like.onFirst().equals(bond.onFirst())
                        && like.onSecond().equals(bond.onSecond())) {
                    added = like.coefficient();
                    induced.remove(bond.second());
                }
                bonds.add(shifted(bond, added));
            }
        }
        induced.values().forEach(bond -> bonds.add(shifted(bond, 0)));
    }

    /** The bond between the shifted sites, with more strength. */
    private CoupledSites.Bond shifted(CoupledSites.Bond bond, double addedHz) {
        int[] ends = {bond.first(), bond.second()};
        SiteOperator[] operators = {bond.onFirst(), bond.onSecond()};
        double hertz = bond.coefficient() + addedHz;
        for (int end = 0; end < 2; end++) {
            ScreenedSite site = screened.get(ends[end]);
            if (site != null) {
                hertz *= site.scaleOf(operators[end]);
                operators[end] = site.shifted(operators[end]);
            }
        }
        return new CoupledSites.Bond(ends[0], ends[1], operators[0], operators[1], hertz);
    }
}
