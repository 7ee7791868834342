package org.kiquant.internal.solve.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kiquant.internal.math.numeric.Ranking;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Element;
import org.kiquant.internal.model.circuit.Variable;

/**
 * Finds the arrays of a circuit, however they are drawn. An island is a node that two links and some small capacitors
 * touch, and nothing else. A run of links over islands is cut at each link that is unlike the others, such as a
 * fluxonium's small junction, and the long stretches that remain are the arrays. The cost is linear in the branches.
 */
final class ChainSearch {
    /** Shorter arrays are within reach of the exact levels. */
    static final int FEWEST_LINKS = 6;

    /** That of E_J/E_C = 10. With less, the terms of {@link CurrentPhase} stop falling before the last. */
    private static final double MOST_VARIANCE = Math.sqrt(2 / 10.0);

    /** A link with less than this fraction of its run's energy, or squared plasma frequency, is no part of it. */
    private static final double ALIKE = 0.5;

    private final Network network;
    private final Findings findings;
    private final Map<Integer, List<Link>> linksFrom = new HashMap<>();
    private final List<Chain> stretches = new ArrayList<>();

    private ChainSearch(Network network, Findings findings) {
        this.network = network;
        this.findings = findings;
    }

    /** Whether enough nodes have junctions to several others. It is quick, since every circuit is asked. */
    static boolean mayFind(Circuit circuit) {
        int[] neighbour = new int[circuit.nodes().size()];
        Arrays.fill(neighbour, -1);
        BitSet between = new BitSet();
        for (Branch branch : circuit.branches()) {
            for (int k = 0; k < 2 && branch.isTunnel(Variable.FLUX); k++) {
                int end = k == 0 ? branch.tail() : branch.head();
                int other = branch.tail() + branch.head() - end;
                between.set(end, between.get(end) || (neighbour[end] >= 0 && neighbour[end] != other));
                neighbour[end] = other;
            }
        }
        return between.cardinality() >= FEWEST_LINKS - 1;
    }

    /** Each array, with the ground at its head if it ends there. It warns of those whose junctions are too small. */
    static List<Chain> of(Circuit circuit, Network network, Findings findings) {
        ChainSearch search = new ChainSearch(network, findings);
        Map<Set<Integer>, List<Branch>> byEnds = new LinkedHashMap<>();
        Set<Integer> others = new HashSet<>(Set.of(network.ground()));
        for (Branch branch : circuit.branches()) {
            if (isPlainJunction(branch)) {
                byEnds.computeIfAbsent(branch.ends(), ends -> new ArrayList<>()).add(branch);
            } else if (!branch.isLinear(Variable.CHARGE)) {
                others.addAll(branch.ends());
            }
        }
        List<Link> links = byEnds.values().stream().map(search::linkOf).toList();
        others.forEach(search.linksFrom::remove);
        search.linksFrom.entrySet().removeIf(node -> !search.isIsland(node.getKey(), node.getValue()));
        Set<Branch> seen = new HashSet<>();
        for (Link link : links) {
            if (!seen.contains(link.junctions().get(0))) {
                Chain run = search.runThrough(link);
                seen.addAll(run.junctions());
                search.split(run);
            }
        }
        return search.arrays();
    }

    private static boolean isPlainJunction(Branch branch) {
        return branch.isTunnel(Variable.FLUX)
                && branch.tail() != branch.head()
                && ((Element.Tunnel) branch.element())
                        .harmonicsHz().stream().skip(1).allMatch(hertz -> hertz == 0);
    }

    private Link linkOf(List<Branch> junctions) {
        int tail = junctions.get(0).tail();
        int head = junctions.get(0).head();
        // The ground has too many capacitors to look through for each link.
        double farads = tail == network.ground() ? -network.farads(head, tail) : -network.farads(tail, head);
        Link link = new Link(tail, head, junctions, Math.max(0, farads));
        linksFrom.computeIfAbsent(tail, node -> new ArrayList<>()).add(link);
        linksFrom.computeIfAbsent(head, node -> new ArrayList<>()).add(link.reversed());
        return link;
    }

    /** A node with more capacitance of its own than a link has is a pad. */
    private boolean isIsland(int node, List<Link> links) {
        return links.size() == 2
                && network.farads(node, node)
                        < 1.5 * (links.get(0).farads() + links.get(1).farads());
    }

    private Chain runThrough(Link link) {
        Chain ahead = from(link);
        return from(ahead.reversed().links().get(0)).reversed();
    }

    /** From a link on, up to a node that is no island, or once around a ring. */
    private Chain from(Link start) {
        List<Link> links = new ArrayList<>(List.of(start));
        Link last = start;
        while (last.head() != start.tail() && linksFrom.containsKey(last.head())) {
            List<Link> two = linksFrom.getOrDefault(last.head(), List.of());
            last = two.get(two.get(0).head() == last.tail() ? 1 : 0);
            links.add(last);
        }
        return new Chain(links);
    }

    /** Cuts a run where its links change between like and unlike the median. A ring loses its weakest link. */
    private void split(Chain run) {
        if (run.tail() == run.head()) {
            int weakest = Ranking.greatest(run.size(), k -> -run.links().get(k).energyHz());
            List<Link> before = run.links().subList(0, weakest);
            List<Link> after = run.links().subList(weakest + 1, run.size());
            List<List<Link>> rests = linksFrom.containsKey(run.tail())
                    ? List.of(Stream.concat(after.stream(), before.stream()).toList())
                    : List.of(before, after);
            rests.stream().filter(rest -> !rest.isEmpty()).forEach(rest -> split(new Chain(rest)));
            return;
        }
        double energy = run.median(Link::energyHz);
        double plasma = run.median(link -> link.energyHz() / link.farads());
        Predicate<Link> like =
                link -> link.energyHz() >= ALIKE * energy && link.energyHz() >= ALIKE * plasma * link.farads();
        Predicate<Link> deep = link -> link.variance() <= MOST_VARIANCE;
        if (run.median(Link::variance) > MOST_VARIANCE) {
            warnOfSmallJunctions(run);
        } else if (run.links().stream().allMatch(like.and(deep))) {
            stretches.add(run);
        } else if (run.links().stream().anyMatch(like.and(deep))) {
            int from = 0;
            for (int to = 1; to <= run.size(); to++) {
                if (to == run.size()
                        || like.and(deep).test(run.links().get(to))
                                != like.and(deep).test(run.links().get(from))) {
                    split(run.stretch(from, to));
                    from = to;
                }
            }
        }
    }

    private void warnOfSmallJunctions(Chain run) {
        if (run.size() >= FEWEST_LINKS) {
            findings.add(Code.SMALL_ARRAY_JUNCTIONS.warning(
                    "The junctions of " + run.name() + " have E_J/E_C = "
                            + Wording.significant(2 / Math.pow(run.median(Link::variance), 2), 2)
                            + ", and the model of arrays needs 10. They are taken one by"
                            + " one, which seldom ends in time."
                            + " Check that each has its Cj.",
                    run.parts()));
        }
    }

    /** The long stretches, and the short ones that go on from them, as where a readout shares a few junctions. */
    private List<Chain> arrays() {
        Map<Integer, Double> energyAtEnd = new HashMap<>();
        for (Chain chain : stretches) {
            if (chain.size() >= FEWEST_LINKS) {
                energyAtEnd.put(chain.tail(), chain.median(Link::energyHz));
                energyAtEnd.put(chain.head(), chain.median(Link::energyHz));
            }
        }
        energyAtEnd.remove(network.ground());
        Predicate<Chain> goesOn = chain -> Stream.of(chain.tail(), chain.head())
                .anyMatch(end -> chain.median(Link::energyHz) >= ALIKE * energyAtEnd.getOrDefault(end, Double.NaN));
        return stretches.stream()
                .filter(chain -> chain.size() >= FEWEST_LINKS || (chain.size() > 1 && goesOn.test(chain)))
                .map(chain -> chain.tail() == network.ground() ? chain.reversed() : chain)
                .toList();
    }
}
