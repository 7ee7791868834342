package org.kiquant.internal.quantize.hamiltonian;

import java.util.List;
import java.util.stream.Stream;
import org.kiquant.internal.math.exact.ExactMatrix;
import org.kiquant.internal.math.exact.ExactVector;
import org.kiquant.internal.math.exact.Fractions;
import org.kiquant.internal.math.exact.Span;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.quantize.lagrangian.Lagrangian;

/**
 * The directions of a phase space, sorted by how H depends on them.
 *
 * @param linear the capacitors and inductors, in their order of preference as coordinates
 * @param tunnels the junctions and phase slips, likewise
 * @param relaxed the idle directions on which the quadratic form depends; H is minimised over them
 * @param moves how far each of these (a column) moves the state of each linear branch
 * @param strains the sums of the linear branches' states that no idle direction moves. Each has one branch that no
 *     other has, which is its last and so its largest.
 * @param allowed the directions that keep the momentum of every cyclic direction, one on which H doesn't depend
 * @param costless the allowed directions on which the quadratic form doesn't depend; it holds the periodic ones
 * @param unstrained all directions on which the quadratic form doesn't depend: the cyclic and the periodic ones
 */
record Directions(
        List<Branch> linear,
        List<Branch> tunnels,
        ExactMatrix relaxed,
        ExactMatrix moves,
        ExactMatrix strains,
        ExactMatrix allowed,
        ExactMatrix costless,
        ExactMatrix unstrained) {

    static Directions of(PhaseSpace space) {
        Circuit circuit = space.lagrangian().circuit();
        Variable position = space.lagrangian().position();
        // The stiffest springs come first, so that no coordinate is a small difference between two others.
        List<Branch> linear = Stream.of(position, position.dual())
                .flatMap(state -> circuit.linearBySize(state).stream())
                .toList();
        List<Branch> tunnels = Stream.of(position, position.dual())
                .flatMap(state -> circuit.tunnels(state).stream())
                .toList();
        ExactMatrix quadratic = space.states(linear);

        ExactMatrix idle = space.idle();
        ExactMatrix relaxed = idle.select(new Span(idle.timesTransposed(quadratic)).independent());
        ExactMatrix moves = quadratic.timesTransposed(relaxed);
        ExactMatrix conserved = quadratic.above(space.states(tunnels)).kernel().times(space.twoForm());

        return new Directions(
                linear,
                tunnels,
                relaxed,
                moves,
                new Span(moves).relations(),
                conserved.kernel(),
                quadratic.above(conserved).kernel(),
                quadratic.kernel());
    }

    /** A point at which the momenta of all cyclic and periodic directions have a Lagrangian's offset values. */
    ExactVector origin(PhaseSpace space, Lagrangian current) {
        return unstrained
                .times(space.twoForm())
                .solve(unstrained.apply(space.trapped(current)).times(Fractions.MINUS_ONE))
                .orElseThrow(() -> Lagrangian.contradiction(current.circuit()));
    }
}
