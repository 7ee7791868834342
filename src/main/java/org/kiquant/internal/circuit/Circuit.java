package org.kiquant.internal.circuit;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;

/**
 * A lossless lumped circuit.
 *
 * @param nodes each node's name: a net, or a node inside a composite part
 * @param storages every linear branch, in exactly one storage
 */
public record Circuit(
        List<String> nodes,
        List<Branch> branches,
        List<Storage> storages,
        List<Multiport> multiports,
        List<CutSeries> cutSeries) {

    /** A new directed multigraph of the nodes and branches. */
    public Graph<Integer, Branch> graph() {
        Graph<Integer, Branch> graph = new DirectedPseudograph<>(null, null, false);
        for (int node = 0; node < nodes.size(); node++) {
            graph.addVertex(node);
        }
        for (Branch branch : branches) {
            graph.addEdge(branch.tail(), branch.head(), branch);
        }
        return graph;
    }

    /** The junctions, for flux, or the phase slips, for charge. */
    public List<Branch> tunnels(Quantity state) {
        return branches.stream().filter(branch -> branch.isTunnel(state)).toList();
    }

    /** The references of the given branches' parts, each once. */
    public static List<String> partsOf(Collection<Branch> branches) {
        return List.copyOf(
                new LinkedHashSet<>(branches.stream().map(Branch::part).toList()));
    }
}
