package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kiquant.Diagnostic;
import org.kiquant.RefusedException;
import org.kiquant.internal.math.eigen.CoupledSites;
import org.kiquant.internal.math.eigen.SiteOperator;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.solve.figures.AccuracyBudget;

/**
 * H = Σ H_cell + Σ g·A⊗B: a circuit's cells, each solved by itself, and the bonds between their sites. The mean of each
 * coupled operator acts on the neighbours as a static force, which is iterated to self-consistency as in Hartree's
 * method. The lines' high modes are then folded away, and nothing else is left out yet but each cell's highest levels.
 * The cost is linear in the cells.
 *
 * @param levels each cell's own, before any {@link FoldedModes} shift them
 * @param firstSites for each cell, the number of its first site among all
 * @param names for each site, its first mode's
 * @param inexact the sites that cannot be trusted to the full accuracy
 */
record Chip(
        List<Cell> cells,
        List<CellLevels> levels,
        int[] firstSites,
        CoupledSites sites,
        Set<Integer> inexact,
        List<String> names,
        Deadline deadline) {
    /** Weak couplings gain a digit or more a round, so forces that need more rounds do not settle. */
    private static final int MOST_ROUNDS = 40;

    /** A force that changes by less than this many hertz a quantum, or by less than this fraction, has settled. */
    private static final double SETTLED_FORCE = AccuracyBudget.SHIFT_HZ / 10;

    private static final double SETTLED_FRACTION = 1e-7;

    /** Forces that move a cell's first level by this fraction have made another qubit of it than was drawn. */
    private static final double MOST_PUSHED = 0.25;

    static Chip of(Circuit circuit, ChipOptions options) {
        Set<Branch> whole = new HashSet<>();
        while (true) {
            Partition partition = new Partition(circuit, whole);
            KronReduction reduction = new KronReduction(circuit, partition, options.deadline());
            List<Cell> cells = forEach(partition.cells().size(), reduction::cell);
            List<double[]> forces = cells.stream()
                    .map(cell -> new double[cell.terminals().size()])
                    .toList();
            List<CellLevels> levels = solved(cells, forces, options);
            int uncut = whole.size();
            for (int k = 0; k < cells.size(); k++) {
                for (Branch terminal : levels.get(k).relaxedTerminals()) {
                    whole.add(reduction.original(k, terminal));
                }
            }
            if (whole.size() == uncut) {
                Chip chip = settled(cells, levels, forces, options);
                return circuit.lines().isEmpty() ? chip : FoldedModes.of(chip);
            }
        }
    }

    /** Each kind of {@link EqualCells} is solved once. */
    private static List<CellLevels> solved(List<Cell> cells, List<double[]> forces, ChipOptions options) {
        Map<List<Long>, Integer> kinds = new HashMap<>();
        List<Integer> firsts = new ArrayList<>();
        int[] kindOf = new int[cells.size()];
        for (int k = 0; k < kindOf.length; k++) {
            kindOf[k] = kinds.computeIfAbsent(EqualCells.keyOf(cells.get(k), forces.get(k)), key -> firsts.size());
            if (kindOf[k] == firsts.size()) {
                firsts.add(k);
            }
        }
        IntFunction<CellLevels> alone = k -> CellLevels.of(cells.get(k), forces.get(k), options);
        List<CellLevels> found;
        try {
            found = forEach(firsts.size(), kind -> alone.apply(firsts.get(kind)));
        } catch (RefusedException ofTheFirsts) {
            // The refusal must name the equal cells' faults too.
            return forEach(cells.size(), alone);
        }
        List<CellLevels> levels = new ArrayList<>();
        for (int k = 0; k < kindOf.length; k++) {
            int first = firsts.get(kindOf[k]);
            CellLevels own = found.get(kindOf[k]);
            levels.add(first == k ? own : EqualCells.renamed(own, cells.get(first), cells.get(k)));
        }
        return levels;
    }

    /** Works on all cores, and refuses with the faults of all. */
    private static <T> List<T> forEach(int count, IntFunction<T> work) {
        Map<Integer, List<Diagnostic>> faults = new ConcurrentSkipListMap<>();
        List<T> results = IntStream.range(0, count)
                .parallel()
                .boxed()
                .<T>mapMulti((k, found) -> {
                    try {
                        found.accept(work.apply(k));
                    } catch (RefusedException refusal) {
                        faults.put(k, refusal.diagnostics());
                    }
                })
                .toList();
        if (!faults.isEmpty()) {
            throw new RefusedException(
                    faults.values().stream().flatMap(List::stream).toList());
        }
        return results;
    }

    /** A biased cell pushes on its neighbours. They are solved again under those forces, until none changes. */
    private static Chip settled(List<Cell> cells, List<CellLevels> first, List<double[]> forces, ChipOptions options) {
        List<CellLevels> levels = new ArrayList<>(first);
        BitSet unsettled = new BitSet();
        for (int round = 0; round < MOST_ROUNDS && (round == 0 || !unsettled.isEmpty()); round++) {
            List<Cell> pushed = new ArrayList<>();
            List<double[]> changed = new ArrayList<>();
            for (int k = 0; k < cells.size(); k++) {
                unsettled.set(k, updateForces(cells.get(k), levels, forces.get(k)));
                if (unsettled.get(k)) {
                    pushed.add(cells.get(k));
                    changed.add(forces.get(k));
                }
            }
            Iterator<CellLevels> again = solved(pushed, changed, options).iterator();
            for (int k = unsettled.nextSetBit(0); k >= 0; k = unsettled.nextSetBit(k + 1)) {
                levels.set(k, again.next());
            }
        }
        for (int k = 0; k < cells.size(); k++) {
            if (Math.abs(levels.get(k).firstHz() / first.get(k).firstHz() - 1) > MOST_PUSHED) {
                unsettled.set(k);
            }
        }
        return bonded(cells, levels, unsettled, options.deadline());
    }

    private static boolean updateForces(Cell cell, List<CellLevels> levels, double[] forces) {
        double[] fresh = new double[forces.length];
        cell.links()
                .forEach(link -> fresh[link.terminal()] +=
                        link.hertz() * levels.get(link.otherCell()).means()[link.otherTerminal()]);
        boolean changed = IntStream.range(0, forces.length)
                .anyMatch(t -> Math.abs(fresh[t] - forces[t]) > SETTLED_FORCE + SETTLED_FRACTION * Math.abs(fresh[t]));
        if (changed) {
            System.arraycopy(fresh, 0, forces, 0, forces.length);
        }
        return changed;
    }

    private static Chip bonded(List<Cell> cells, List<CellLevels> levels, BitSet unsettled, Deadline deadline) {
        int[] firstSites = new int[cells.size()];
        List<double[]> energies = new ArrayList<>();
        Set<Integer> inexact = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (int k = 0; k < cells.size(); k++) {
            firstSites[k] = energies.size();
            List<BareMode> bareModes = levels.get(k).bareModes();
            for (CellSite site : levels.get(k).sites()) {
                if (site.inexact() || unsettled.get(k)) {
                    inexact.add(energies.size());
                }
                int place = energies.size() - firstSites[k];
                names.add(place < bareModes.size() ? bareModes.get(place).name() : "");
                energies.add(site.energies());
            }
        }
        List<CoupledSites.Bond> bonds = new ArrayList<>();
        forEach(cells.size(), k -> bondsAfter(k, cells.get(k), levels, firstSites))
                .forEach(bonds::addAll);
        return new Chip(cells, levels, firstSites, new CoupledSites(energies, bonds), inexact, names, deadline);
    }

    /** The bonds from the k-th cell to later ones. */
    private static List<CoupledSites.Bond> bondsAfter(int k, Cell cell, List<CellLevels> levels, int[] firstSites) {
        Map<Integer, List<Cell.Link>> byNeighbour = cell.links().stream()
                .filter(link -> link.otherCell() > k)
                .collect(Collectors.groupingBy(Cell.Link::otherCell, TreeMap::new, Collectors.toList()));
        List<CoupledSites.Bond> bonds = new ArrayList<>();
        List<CellSite> own = levels.get(k).sites();
        byNeighbour.forEach((later, links) -> {
            List<CellSite> other = levels.get(later).sites();
            for (int t = 0; t < other.size(); t++) {
                for (int b = 0; b < other.get(t).operators().size(); b++) {
                    double[] forces = new double[cell.terminals().size()];
                    for (Cell.Link link : links) {
                        forces[link.terminal()] += link.hertz() * other.get(t).weights()[link.otherTerminal()][b];
                    }
                    for (int s = 0; s < own.size(); s++) {
                        addBonds(
                                firstSites[k] + s,
                                own.get(s),
                                firstSites[later] + t,
                                other.get(t).operators().get(b),
                                forces,
                                bonds);
                    }
                }
            }
        });
        return bonds;
    }

    /** @param forces what an operator of the second site puts on each terminal of the first one's cell */
    private static void addBonds(
            int first,
            CellSite own,
            int second,
            SiteOperator onSecond,
            double[] forces,
            List<CoupledSites.Bond> bonds) {
        for (int a = 0; a < own.operators().size(); a++) {
            double hertz = 0;
            for (int t = 0; t < forces.length; t++) {
                hertz += forces[t] * own.weights()[t][a];
            }
            if (hertz != 0) {
                bonds.add(new CoupledSites.Bond(first, second, own.operators().get(a), onSecond, hertz));
            }
        }
    }
}
