package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.kiquant.internal.math.eigen.DressedStates;
import org.kiquant.internal.math.eigen.Excitation;
import org.kiquant.internal.math.eigen.LevelShifts;
import org.kiquant.internal.math.eigen.SiteCluster;
import org.kiquant.internal.math.numeric.SparseVector;
import org.kiquant.internal.solve.figures.AccuracyBudget;
import org.kiquant.internal.solve.ladders.LevelAssignment;

/**
 * The ground level and some groups of states, solved in one cluster of sites. The states of one group each get an
 * eigenstate of their own.
 */
final class PatchLevels {
    /** With more of a state's energy in an oscillator's last level, the missing ones would show in a figure. */
    private static final double TOP_LEVEL_HZ = AccuracyBudget.FREQUENCY_HZ / 10;

    /** Setting a cluster up costs about as much as walking so many elements. */
    private static final int OVERHEAD = 10_000;

    /** Above the ground level: group after group, and rising within each. */
    final double[] energies;

    /** The weight that each eigenstate has in its group's own product states, group after group. */
    final double[] weights;

    final boolean converged;

    /** Whether no site is inexact, and no oscillator is driven to the last of the levels that it has. */
    final boolean trusted;

    final long work;
    private final List<DressedStates> states = new ArrayList<>();
    private final int firstCount;

    PatchLevels(Chip chip, LevelShifts shifts, int[] sites, List<List<Excitation>> groups, double tolerance) {
        SiteCluster cluster = new SiteCluster(shifts, sites);
        Runnable watch = chip.deadline()::check;
        DressedStates ground = new DressedStates(cluster, List.of(Excitation.NONE), tolerance, watch);
        firstCount = groups.get(0).size();
        int count = 0;
        for (List<Excitation> group : groups) {
            count += group.size();
        }
        energies = new double[count];
        weights = new double[count];
        IntPredicate oscillator = site -> chip.sites().energies(site).length == CellSite.OSCILLATOR_LEVELS;
        boolean allConverged = ground.isConverged();
        boolean exact = true;
        int place = 0;
        for (List<Excitation> group : groups) {
            DressedStates found = new DressedStates(cluster, group, tolerance, watch);
            states.add(found);
            for (int target = 0; target < group.size(); target++, place++) {
                energies[place] = found.energy(target) - ground.energy(0);
                for (int state = 0; state < group.size(); state++) {
                    weights[place] += found.weight(target, state);
                }
            }
            Arrays.sort(energies, place - group.size(), place);
            allConverged &= found.isConverged();
            exact &= found.topLevelHertz(oscillator) < TOP_LEVEL_HZ;
        }
        for (int site : sites) {
            exact &= !chip.inexact().contains(site);
        }
        converged = allConverged;
        trusted = exact;
        work = OVERHEAD + cluster.work();
    }

    /** The place of a state's own eigenstate among those of the first group, by rising energy. */
    int rank(int state, IntFunction<String> names) {
        DressedStates group = states.get(0);
        double[] levels = new double[firstCount];
        Arrays.setAll(levels, group::energy);
        SparseVector[] amplitudes = new SparseVector[levels.length];
        for (int k = 0; k < levels.length; k++) {
            SparseVector own = new SparseVector(2 * levels.length);
            for (int target = 0; target < levels.length; target++) {
                own.set(target, Math.sqrt(group.weight(target, k)));
            }
            amplitudes[k] = own.sorted();
        }
        double level = levels[LevelAssignment.of(amplitudes, levels, names)[state]];
        Arrays.sort(levels);
        return Arrays.binarySearch(levels, level);
    }

    /** The sites that have more than some weight in the first group's eigenstates, with their levels. */
    SortedMap<Integer, Integer> singles(double leastWeight) {
        return states.get(0).singles(leastWeight);
    }
}
