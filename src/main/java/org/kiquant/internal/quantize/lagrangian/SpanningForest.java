package org.kiquant.internal.quantize.lagrangian;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jgrapht.Graph;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.AsUndirectedGraph;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.kiquant.internal.math.exact.ExactMatrix;
import org.kiquant.internal.math.exact.ExactVector;
import org.kiquant.internal.math.exact.Fractions;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Element;
import org.kiquant.internal.model.circuit.Variable;

/**
 * A spanning forest of a circuit, with the paper's fundamental loop matrix F, Eqs. (1) and (2). Kruskal's algorithm
 * finds the forest in b·log b steps for b branches, and each chord's column of F costs the length of its loop.
 *
 * @param loopMatrix F, with a row for each tree branch and a column for each chord: V_chords = FᵀV_tree and
 *     I_tree = −F·I_chords
 */
public record SpanningForest(List<Branch> tree, List<Branch> chords, ExactMatrix loopMatrix) {

    /**
     * The normal forest: capacitors first and inductors last, so that it serves flux and charge variables alike. Among
     * these, the lowest impedances come first, which leaves the weak couplings as chords with short loops.
     */
    public static SpanningForest normal(Circuit circuit) {
        return of(
                circuit,
                Comparator.comparingInt(SpanningForest::normalRank)
                        .thenComparingDouble(
                                branch -> branch.isLinear(Variable.CHARGE) ? -branch.size() : branch.size()));
    }

    /** The forest that takes branches in the given order of preference. */
    public static SpanningForest of(Circuit circuit, Comparator<Branch> preference) {
        List<Branch> order = circuit.branches().stream().sorted(preference).toList();
        Map<Branch, Double> weights = new HashMap<>();
        for (Branch branch : order) {
            weights.put(branch, (double) weights.size());
        }
        Graph<Integer, Branch> graph = new AsUndirectedGraph<>(circuit.graph());
        Set<Branch> chosen = new KruskalMinimumSpanningTree<>(new AsWeightedGraph<>(graph, weights))
                .getSpanningTree()
                .getEdges();
        List<Branch> tree = order.stream().filter(chosen::contains).toList();
        List<Branch> chords =
                order.stream().filter(branch -> !chosen.contains(branch)).toList();

        Rooted rooted = Rooted.of(new AsSubgraph<>(graph, null, chosen), tree);
        ExactMatrix chordFluxes = ExactMatrix.byRows(chords.size(), tree.size(), k -> rooted.fluxOf(chords.get(k)));
        return new SpanningForest(tree, chords, chordFluxes.transpose());
    }

    /** For each node, how far it is from its tree's root, and the place of the tree branch that leads there. */
    private record Rooted(List<Branch> tree, int[] depths, int[] upwards) {
        static Rooted of(Graph<Integer, Branch> forest, List<Branch> tree) {
            Map<Branch, Integer> place = new HashMap<>();
            tree.forEach(branch -> place.put(branch, place.size()));
            int[] depths = new int[forest.vertexSet().size()];
            int[] upwards = new int[depths.length];
            BreadthFirstIterator<Integer, Branch> walk = new BreadthFirstIterator<>(forest);
            while (walk.hasNext()) {
                int node = walk.next();
                depths[node] = walk.getDepth(node);
                upwards[node] = place.getOrDefault(walk.getSpanningTreeEdge(node), -1);
            }
            return new Rooted(tree, depths, upwards);
        }

        /** A chord's flux as a sum of tree fluxes: the deeper of its two ends climbs, until they meet. */
        ExactVector fluxOf(Branch chord) {
            ExactVector.Sum flux = new ExactVector.Sum();
            int[] ends = {chord.tail(), chord.head()};
            while (ends[0] != ends[1]) {
                int side = depths[ends[0]] >= depths[ends[1]] ? 0 : 1;
                Branch branch = tree.get(upwards[ends[side]]);
                boolean fromTail = branch.tail() == ends[side];
                flux.add(upwards[ends[side]], fromTail == (side == 0) ? BigFraction.ONE : Fractions.MINUS_ONE);
                ends[side] = fromTail ? branch.head() : branch.tail();
            }
            return flux.build();
        }
    }

    private static int normalRank(Branch branch) {
        if (branch.element() instanceof Element.Port port) {
            return port.primary() ? 2 : 3;
        }
        if (branch.element() instanceof Element.Tunnel) {
            return branch.isTunnel(Variable.FLUX) ? 1 : 4;
        }
        return branch.isLinear(Variable.CHARGE) ? 0 : 5;
    }

    /** The branches whose fluxes, or charges, Kirchhoff's laws leave free: the tree, or the chords. */
    public List<Branch> free(Variable quantity) {
        return quantity == Variable.FLUX ? tree : chords;
    }

    /** Every branch's flux, or charge, in terms of the free ones: a row for each branch, by its index. */
    ExactMatrix branchMap(Variable quantity) {
        List<Branch> free = free(quantity);
        List<Branch> bound = free(quantity.dual());
        ExactMatrix kirchhoff =
                quantity == Variable.FLUX ? loopMatrix.transpose() : loopMatrix.times(Fractions.MINUS_ONE);
        ExactVector[] rows = new ExactVector[free.size() + bound.size()];
        for (int k = 0; k < free.size(); k++) {
            rows[free.get(k).index()] = ExactVector.unit(k);
        }
        for (int k = 0; k < bound.size(); k++) {
            rows[bound.get(k).index()] = kirchhoff.row(k);
        }
        return new ExactMatrix(List.of(rows), free.size());
    }
}
