package org.kiquant.internal.netlist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kiquant.internal.Findings;

/** Carries out {@link Edits} one by one, and reports each that cannot be. */
final class Editor {
    private final Function<Part, List<String>> fieldsOf;
    private final Findings findings;
    private final Map<String, String> joinedInto = new HashMap<>();
    private final Map<String, String> adderOfNewNet = new LinkedHashMap<>();
    private Netlist netlist;

    Editor(Netlist netlist, Function<Part, List<String>> fieldsOf, Findings findings) {
        this.netlist = netlist;
        this.fieldsOf = fieldsOf;
        this.findings = findings;
    }

    /** Names the ground. It connects nothing: an earlier ground stays a net of its own. */
    void ground(String name) {
        existingNet(name, "--ground").ifPresent(net -> {
            if (!net.equals(netlist.ground()) && netlist.nets().contains(netlist.ground())) {
                findings.note(
                        "ground-moved",
                        net + " is the ground, and " + netlist.ground()
                                + " is an ordinary net. To connect the two, give --join.");
            }
            netlist = new Netlist(netlist.parts(), net);
        });
    }

    void add(String text) {
        // A field begins at each name that an equals sign follows, so values may hold spaces.
        String[] pieces = text.strip().split("\\s+(?=[A-Za-z]\\w*\\s*=)", -1);
        String[] words = pieces[0].split("\\s+", 4);
        if (words.length < 4) {
            findings.error(
                    "bad-option",
                    "--add '" + text + "' needs a reference, two nets and a value, as in 'JJ1 a GND 12nH Cj=2fF'.");
            return;
        }
        String reference = words[0];
        if (find(reference).isPresent()) {
            findings.error(
                    "duplicate-reference",
                    reference + " is in the circuit already. Add it under another reference, or change it with --set.",
                    reference);
            return;
        }
        Map<String, String> fields = new LinkedHashMap<>(Map.of(Part.VALUE, words[3]));
        for (int k = 1; k < pieces.length; k++) {
            String[] field = pieces[k].split("=", 2);
            if (fields.put(field[0].strip(), field[1]) != null) {
                findings.error("bad-option", "--add gives " + reference + " its " + field[0] + " twice.", reference);
            }
        }
        Map<String, String> pins = new LinkedHashMap<>();
        for (int pin = 1; pin <= 2; pin++) {
            Optional<String> net = net(words[pin]);
            if (net.isEmpty()) {
                adderOfNewNet.put(words[pin], reference);
            }
            pins.put(String.valueOf(pin), net.orElse(words[pin]));
        }
        Part part = new Part(reference, "", fields, pins, 1, Optional.empty());
        fields.keySet().forEach(field -> takes(part, field));
        List<Part> parts = new ArrayList<>(netlist.parts());
        parts.add(part);
        netlist = new Netlist(parts, netlist.ground());
    }

    void join(String text) {
        String[] names = text.split("=", -1);
        if (names.length != 2) {
            findings.error("bad-option", "--join '" + text + "' needs two nets, as in a=b.");
            return;
        }
        Optional<String> first = existingNet(names[0].strip(), "--join");
        Optional<String> second = existingNet(names[1].strip(), "--join");
        if (first.isPresent() && second.isPresent()) {
            String kept = second.get().equals(netlist.ground()) ? second.get() : first.get();
            netlist = netlist.joined(first.get(), second.get());
            for (String gone : List.of(first.get(), second.get())) {
                joinedInto.replaceAll((name, net) -> net.equals(gone) ? kept : net);
                joinedInto.put(gone, kept);
            }
        }
    }

    void set(String text) {
        String[] sides = text.split("=", 2);
        if (sides.length != 2) {
            findings.error("bad-option", "--set '" + text + "' needs a value, as in C1=70fF or JJ1.Flux=0.5.");
            return;
        }
        String target = sides[0].strip();
        int dot = find(target).isPresent() ? -1 : target.lastIndexOf('.');
        String reference = dot < 0 ? target : target.substring(0, dot);
        String field = dot < 0 ? Part.VALUE : target.substring(dot + 1);
        Optional<Part> part = find(reference);
        if (part.isEmpty()) {
            findings.error(
                    "unknown-reference",
                    "The setting " + target + " names " + reference + ", which is not in the circuit. Its parts are "
                            + Findings.names(netlist.parts().stream()
                                    .map(Part::reference)
                                    .toList()) + ".",
                    reference);
        } else if (takes(part.get(), field)) {
            part.get()
                    .exclusion()
                    .ifPresent(why -> findings.warning(
                            "idle-setting",
                            "A setting has no effect on " + reference + ", which " + why + ".",
                            reference));
            netlist = netlist.mapParts(
                    other -> other.reference().equals(reference) ? other.withField(field, sides[1]) : other);
        }
    }

    /** The result. A new net that reaches only one pin is taken for a slip of the keyboard. */
    Netlist finish() {
        adderOfNewNet.forEach((name, reference) -> {
            String net = joinedInto.getOrDefault(name, name);
            long pins = netlist.parts().stream()
                    .flatMap(part -> part.netByPin().values().stream())
                    .filter(net::equals)
                    .count();
            if (pins == 1) {
                findings.error(
                        "unknown-net",
                        "--add puts " + reference + " on the net " + name + ", which nothing else is on. " + choices(),
                        reference);
            }
        });
        return netlist;
    }

    private boolean takes(Part part, String field) {
        List<String> known = fieldsOf.apply(part);
        if (known.stream().noneMatch(field::equalsIgnoreCase)) {
            findings.error(
                    "unknown-field",
                    part.reference() + " has no field " + field + ". Its fields are " + String.join(", ", known) + ".",
                    part.reference());
            return false;
        }
        return true;
    }

    private Optional<Part> find(String reference) {
        return netlist.parts().stream()
                .filter(part -> part.reference().equals(reference))
                .findFirst();
    }

    /** The net that the user means: the leading slash is optional, and GND or 0 is the ground. */
    private Optional<String> net(String name) {
        Set<String> nets = netlist.nets();
        return Stream.of(name, "/" + name, Netlist.bare(name))
                .map(spelling -> joinedInto.getOrDefault(spelling, spelling))
                .filter(nets::contains)
                .findFirst()
                .or(() -> Optional.of(netlist.ground())
                        .filter(ground -> name.equals(Netlist.GROUND) || name.equals("0")));
    }

    private Optional<String> existingNet(String name, String option) {
        Optional<String> net = net(name);
        if (net.isEmpty()) {
            findings.error("unknown-net", option + " names the net " + name + ", which is not there. " + choices());
        }
        return net;
    }

    private String choices() {
        return "The nets are " + Findings.names(netlist.nets()) + ".";
    }
}
