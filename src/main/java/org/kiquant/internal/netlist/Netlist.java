package org.kiquant.internal.netlist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kiquant.internal.Findings;

/**
 * The parts of a circuit.
 *
 * @param ground the name of the ground net, which need not occur
 */
public record Netlist(List<Part> parts, String ground) {

    public static final String GROUND = "GND";

    public Netlist {
        parts = List.copyOf(parts);
    }

    /** A netlist whose ground is the net {@code GND} or {@code 0}; where both occur they are one. */
    public static Netlist of(List<Part> parts) {
        Netlist plain = new Netlist(parts, GROUND);
        Set<String> nets = plain.nets();
        List<String> grounds = Stream.of(GROUND, "0")
                .flatMap(name ->
                        Stream.of(name, "/" + name).filter(nets::contains).limit(1))
                .toList();
        if (grounds.isEmpty()) {
            return plain;
        }
        Netlist grounded = new Netlist(parts, grounds.get(0));
        return grounds.size() == 1 ? grounded : grounded.joined(grounds.get(0), grounds.get(1));
    }

    /** Several files as one circuit: nets of one name are joined, a leading slash aside. */
    public static Netlist union(List<Netlist> files, Findings findings) {
        Map<String, String> firstSpelling = new HashMap<>();
        List<Part> parts = new ArrayList<>();
        for (Netlist file : files) {
            Set<String> nets = file.nets();
            for (String net : nets) {
                if (files.size() > 1 && net.startsWith("/") && nets.contains(bare(net))) {
                    findings.error(
                            "ambiguous-net",
                            "One file has both the nets " + net + " and " + bare(net)
                                    + ", which joining files by name would short. Rename one of them.");
                }
            }
            UnaryOperator<String> rename = net -> files.size() == 1
                    ? net
                    : firstSpelling.computeIfAbsent(net.equals(file.ground) ? GROUND : bare(net), key -> net);
            file.parts.forEach(part -> parts.add(part.withNets(rename)));
        }
        Set<String> seen = new HashSet<>();
        Set<String> repeated = new LinkedHashSet<>();
        parts.stream().map(Part::reference).filter(name -> !seen.add(name)).forEach(repeated::add);
        for (String reference : repeated) {
            findings.error(
                    "duplicate-reference",
                    reference + " names more than one part. Give each part a reference of its own.",
                    reference);
        }
        return of(parts);
    }

    /** The nets that some pin is on. */
    public Set<String> nets() {
        Set<String> nets = new LinkedHashSet<>();
        parts.forEach(part -> nets.addAll(part.netByPin().values()));
        return nets;
    }

    public Netlist mapParts(UnaryOperator<Part> change) {
        return new Netlist(parts.stream().map(change).toList(), ground);
    }

    /** Makes two nets one, under the first name unless the second is the ground. */
    public Netlist joined(String first, String second) {
        String kept = second.equals(ground) ? second : first;
        return mapParts(part -> part.withNets(net -> net.equals(first) || net.equals(second) ? kept : net));
    }

    static String bare(String net) {
        return net.startsWith("/") ? net.substring(1) : net;
    }
}
