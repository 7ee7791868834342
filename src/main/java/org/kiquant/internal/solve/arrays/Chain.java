package org.kiquant.internal.solve.arrays;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;

/** Links in series, each with its head at the next one's tail. The nodes between them are its islands. */
record Chain(List<Link> links) {
    int size() {
        return links.size();
    }

    int tail() {
        return links.get(0).tail();
    }

    int head() {
        return links.get(size() - 1).head();
    }

    List<Integer> islands() {
        return links.stream().skip(1).map(Link::tail).toList();
    }

    Chain reversed() {
        return new Chain(IntStream.range(0, size())
                .mapToObj(k -> links.get(size() - 1 - k).reversed())
                .toList());
    }

    /** The links from one place up to another. */
    Chain stretch(int from, int to) {
        return new Chain(links.subList(from, to));
    }

    double median(ToDoubleFunction<Link> measure) {
        return links.stream().mapToDouble(measure).sorted().toArray()[size() / 2];
    }

    /** In the order of the circuit's branches, from whichever end comes first there. */
    List<Branch> junctions() {
        boolean rising = links.get(0).junctions().get(0).index()
                <= links.get(size() - 1).junctions().get(0).index();
        return (rising ? this : reversed())
                .links.stream().flatMap(link -> link.junctions().stream()).toList();
    }

    List<String> parts() {
        return Circuit.partsOf(junctions());
    }

    /** The reference of a JJArray, or those at the two ends, as in JJ2..JJ44. */
    String name() {
        List<String> parts = parts();
        return parts.size() == 1 ? parts.get(0) : parts.get(0) + ".." + parts.get(parts.size() - 1);
    }
}
