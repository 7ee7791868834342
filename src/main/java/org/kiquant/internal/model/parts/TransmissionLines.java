package org.kiquant.internal.model.parts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.kiquant.internal.math.exact.ExactVector;
import org.kiquant.internal.math.numeric.UnionFind;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.circuit.Line;
import org.kiquant.internal.model.circuit.Stub;
import org.kiquant.internal.model.circuit.Synthesis;
import org.kiquant.internal.model.netlist.Netlist;
import org.kiquant.internal.model.netlist.Part;
import org.kiquant.internal.model.values.Unit;
import org.kiquant.internal.model.values.Value;

/**
 * Lossless lines. Driven evenly, a line is two open stubs of half its delay, and driven oddly two shorted ones; a
 * transformer takes the sum and the difference of its ports. A line that the drawing shorts or leaves open at one end
 * is a single stub, which takes fewer modes.
 */
public final class TransmissionLines {
    private static final Set<String> TUNNELS = Set.of("JJ", "SQUID", "JJArray", "PhaseSlip");

    /** The kinds whose pins a direct current does not join. */
    private static final Set<String> BLOCKING = Set.of("C", "OffsetCharge");

    private static final Field<Value> DELAY = Field.positive("Delay", Unit.SECOND);

    static final PartKind KIND =
            new PartKind("TLine", 4, List.of(IdealMultiports.OHMS, DELAY), TransmissionLines::expand);

    /**
     * How a line is wired.
     *
     * @param far the port that is shorted or open; 0 if both are in use
     * @param opens for each of its one or two stubs, whether it is open
     */
    private record Ends(int far, List<Boolean> opens) {}

    private final Map<String, Ends> ends = new HashMap<>();

    /** The parts that a direct current joins to a junction or a phase slip, other than through the ground. */
    private final Set<String> onTunnels = new HashSet<>();

    /** Looks over the netlist's wiring, if there is a line among its typed parts. */
    public TransmissionLines(Netlist netlist, List<TypedPart> parts) {
        List<TypedPart> lines = parts.stream().filter(part -> part.is(KIND)).toList();
        if (!lines.isEmpty()) {
            Map<String, Integer> pinsOnNet = Netlist.pinsOnNets(netlist.parts());
            // Matrices and offset charges reach the ground without a pin.
            pinsOnNet.put(netlist.ground(), 2);
            lines.forEach(line -> ends.put(line.reference(), endsOf(line.nets(), pinsOnNet)));
            findTunnels(netlist);
        }
    }

    private static Ends endsOf(List<String> nets, Map<String, Integer> pinsOnNet) {
        for (int port = 2; port >= 1; port--) {
            List<String> pair = nets.subList(2 * port - 2, 2 * port);
            boolean shorted = pair.get(0).equals(pair.get(1));
            if (shorted || pair.stream().anyMatch(net -> pinsOnNet.getOrDefault(net, 0) == 1)) {
                return new Ends(port, List.of(!shorted));
            }
        }
        return new Ends(0, List.of(true, false));
    }

    private static void expand(Placement part) {
        double ohms = part.amount(IdealMultiports.OHMS).toDouble();
        double delay = part.find(DELAY).map(Value::toDouble).orElse(0.0);
        if (delay == 0) {
            part.giveUp();
            return;
        }
        TransmissionLines lines = part.assembly().plan.lines();
        LineNeeds needs = part.assembly().lineNeeds;
        Ends own = Objects.requireNonNull(lines.ends.get(part.reference()));
        double seconds = delay / own.opens.size();
        // On a junction itself the high modes are too strong to be made up for.
        boolean lean = needs.lean() && !lines.onTunnels.contains(part.reference());
        Optional<LineModel> model =
                LineModel.of(own.opens, seconds, new LineNeeds(needs.upToHz(), lean), !lines.onTunnels.isEmpty());
        if (model.isEmpty()) {
            part.refuse(
                    Code.LINE_TOO_LONG,
                    " is " + Math.round(needs.upToHz().orElseThrow() * delay) + " wavelengths long at the highest"
                            + " frequency asked for, which takes too many modes. Check its Delay, ask for a lower"
                            + " frequency, or draw it as several lines.");
            return;
        }
        List<Integer> ports = own.far == 0 ? List.of(1, 2) : List.of(3 - own.far);
        List<Integer> nodes = ports.stream()
                .flatMap(port -> Stream.of(part.pin(2 * port - 1), part.pin(2 * port)))
                .toList();
        String ending = own.far == 0 ? "" : (own.opens.get(0) ? "open" : "shorted") + " at port " + own.far;
        LineModel found = model.get();
        Line line = new Line(part.reference(), ending, nodes, ohms, found.stubs(), seconds, lean, found.rangeHz());
        double farads = delay / ohms / 2;
        new FosterNetwork(part, stagesOf(line)).place(ports, new double[] {farads, farads}, Optional.of(line));
    }

    private static List<Synthesis.Stage> stagesOf(Line line) {
        boolean single = line.stubs().size() == 1;
        double ohms = line.ohms() / line.stubs().size();
        double farads = line.stubSeconds() / ohms;
        double henries = line.stubSeconds() * ohms;
        List<Synthesis.Stage> stages = new ArrayList<>();
        for (Stub stub : line.stubs()) {
            String term = single ? "stub" : stub.open() ? "even" : "odd";
            ExactVector turns =
                    ExactVector.unit(0).plus(BigFraction.of(single ? 0 : stub.open() ? 1 : -1), ExactVector.unit(1));
            if (stub.open()) {
                stages.add(Synthesis.Stage.of(term, turns, farads, 0));
            }
            for (int k = 0; k < stub.poles().length; k++) {
                double weight = stub.weights()[k];
                stages.add(Synthesis.Stage.of(term, turns, farads * stub.poles()[k] / weight, henries * weight));
            }
        }
        return stages;
    }

    private void findTunnels(Netlist netlist) {
        List<Part> parts = netlist.parts();
        UnionFind joined = new UnionFind(parts.size());
        Map<String, Integer> firstOnNet = new HashMap<>();
        List<Integer> tunnels = new ArrayList<>();
        for (int k = 0; k < parts.size(); k++) {
            Part part = parts.get(k);
            String kind = Catalogue.kindOf(part).map(PartKind::name).orElse("C");
            for (String net : part.netByPin().values()) {
                if (!BLOCKING.contains(kind) && !net.equals(netlist.ground())) {
                    joined.join(k, firstOnNet.merge(net, k, (first, later) -> first));
                }
            }
            if (TUNNELS.contains(kind)) {
                tunnels.add(k);
            }
        }
        Set<Integer> roots = tunnels.stream().map(joined::root).collect(Collectors.toSet());
        IntStream.range(0, parts.size())
                .filter(k -> roots.contains(joined.root(k)))
                .forEach(k -> onTunnels.add(parts.get(k).reference()));
    }
}
