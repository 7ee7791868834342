package org.kiquant.internal.model.circuit;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An edge of the multigraph. Its flux is that of its tail less that of its head, and its current flows from tail to
 * head.
 *
 * @param index its place in {@link Circuit#branches()}
 * @param part the reference of the part that the user drew
 * @param label its name in results, such as {@code C1}, {@code JJ1.Cj} or {@code G1.2}
 * @param tail the node at pin 1, or at a port's + pin
 */
public record Branch(int index, String part, String label, int tail, int head, Element element) {

    /** What the label of a fitted junction ends with. */
    public static final String FITTED = ":cosine";

    /** Whether it is no junction of the user's, but only the slight nonlinearity of a lumped array of junctions. */
    public boolean isFitted() {
        return label.endsWith(FITTED);
    }

    /** Another element in this one's place. */
    public Branch with(Element other) {
        return new Branch(index, part, label, tail, head, other);
    }

    public boolean isLinear(Variable state) {
        return element instanceof Element.Linear linear && linear.state() == state;
    }

    public boolean isTunnel(Variable state) {
        return element instanceof Element.Tunnel tunnel && tunnel.state() == state;
    }

    /** Whether another has the same name, nodes and kind of element, whatever its values. */
    boolean isWiredAs(Branch other) {
        boolean sameKind = element instanceof Element.Energetic energetic
                ? element.getClass() == other.element.getClass()
                        && energetic.state() == other.energetic().state()
                : other.element instanceof Element.Port port && port.primary() == ((Element.Port) element).primary();
        return sameKind && equals(other) && tail == other.tail && head == other.head;
    }

    /** Its one or two nodes, which branches in parallel share. */
    public Set<Integer> ends() {
        return Set.copyOf(List.of(tail, head));
    }

    /** Of some branches, those of the given parts and those in parallel with one of them. */
    public static List<Branch> inParallelWith(List<String> parts, List<Branch> branches) {
        List<Set<Integer>> places = branches.stream()
                .filter(branch -> parts.contains(branch.part))
                .map(Branch::ends)
                .toList();
        return branches.stream()
                .filter(branch -> places.contains(branch.ends()))
                .toList();
    }

    /** The element, for a branch that is no port. */
    public Element.Energetic energetic() {
        return (Element.Energetic) element;
    }

    /** E_J/h of a junction, or E_S/h of a phase slip. */
    public double energyHz() {
        return ((Element.Tunnel) element).harmonicsHz().get(0);
    }

    /** The capacitance or inductance, or 0 for any other element. */
    public double size() {
        return element instanceof Element.Linear linear ? linear.size() : 0;
    }

    // Written out because the JVM links a record's own versions at run time, which slows a short run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Branch branch && branch.index == index && branch.label.equals(label);
    }

    @Override
    public int hashCode() {
        return index;
    }
}
