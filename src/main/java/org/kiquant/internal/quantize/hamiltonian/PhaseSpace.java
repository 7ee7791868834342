package org.kiquant.internal.quantize.hamiltonian;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.kiquant.Diagnostic;
import org.kiquant.internal.math.exact.ExactMatrix;
import org.kiquant.internal.math.exact.ExactVector;
import org.kiquant.internal.math.exact.Fractions;
import org.kiquant.internal.math.exact.Span;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Element;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.quantize.lagrangian.Lagrangian;

/**
 * The first-order form L = ½żᵀWz + cᵀż − H(z) of Faddeev and Jackiw (Phys. Rev. Lett. 60, 1692), in SI units. In flux
 * variables z = (q, x), with q the charges of the capacitors and phase slips, whose fluxes are a·x, and W = [0 −a; aᵀ
 * G]. H is a sum over the branches, each a function of one linear form of z, its state.
 *
 * <p>Element values enter H alone, with positive weights. So every null space here follows from the wiring and the
 * ideal multiports, and is found exactly, by sparse elimination.
 */
public final class PhaseSpace {
    /** Each branch has its share in each mode, and a mesh of them fills its exact elimination. */
    private static final int MOST_BRANCHES = 20_000;

    private final Lagrangian lagrangian;
    private final Map<Branch, Integer> momentumOf = new LinkedHashMap<>();
    private final ExactMatrix twoForm;
    private final Span columns;

    public PhaseSpace(Lagrangian lagrangian) {
        this.lagrangian = lagrangian;
        int branches = lagrangian.circuit().branches().size();
        if (branches > MOST_BRANCHES) {
            throw Code.TOO_LARGE.refusal(branches + " branches would be solved together, and the limit is "
                    + MOST_BRANCHES + ". Give extracted capacitances as a matrix, or take a part of the circuit.");
        }
        // With the largest first, each loop of capacitors is closed by its smallest, which keeps the sums well scaled.
        List<Branch> kinetic = lagrangian.circuit().branches().stream()
                .filter(branch -> branch.element() instanceof Element.Energetic energetic
                        && energetic.state() != lagrangian.position())
                .sorted(Comparator.comparingDouble(branch -> -branch.size()))
                .toList();
        kinetic.forEach(branch -> momentumOf.put(branch, momentumOf.size()));
        ExactMatrix incidence = lagrangian
                .branchMap()
                .select(kinetic.stream().map(Branch::index).toList());
        twoForm = ExactMatrix.zero(kinetic.size(), kinetic.size())
                .beside(incidence.times(Fractions.MINUS_ONE))
                .above(incidence.transpose().beside(lagrangian.gyration()));
        columns = new Span(twoForm.transpose());
    }

    Lagrangian lagrangian() {
        return lagrangian;
    }

    /** W. */
    public ExactMatrix twoForm() {
        return twoForm;
    }

    /** The null space of W: directions with no dynamics of their own. */
    ExactMatrix idle() {
        return columns.relations();
    }

    /** The direction X with WX = f, along which a form f that vanishes on the idle directions generates motion. */
    ExactVector flowOf(ExactVector form) {
        return columns.weightsOf(form).orElseThrow();
    }

    /** Each branch's state, as a linear form of z. */
    public ExactMatrix states(List<Branch> branches) {
        return ExactMatrix.byRows(branches.size(), twoForm.width(), k -> {
            Integer momentum = momentumOf.get(branches.get(k));
            return momentum != null
                    ? ExactVector.unit(momentum)
                    : lagrangian.branchMap().row(branches.get(k).index()).shifted(momentumOf.size());
        });
    }

    /** The part of a branch's state that the frozen variables hold, in any Lagrangian of this structure. */
    BigFraction frozenState(Branch branch, Lagrangian current) {
        return momentumOf.containsKey(branch)
                ? BigFraction.ZERO
                : current.branchOffsets().get(branch.index());
    }

    /** c, likewise. The momentum of a direction v is vᵀ(Wz + c). */
    ExactVector trapped(Lagrangian current) {
        ExactVector.Sum sum =
                new ExactVector.Sum().add(BigFraction.ONE, current.trapped().shifted(momentumOf.size()));
        momentumOf.forEach((branch, momentum) ->
                sum.add(momentum, current.branchOffsets().get(branch.index()).negate()));
        return sum.build();
    }

    /**
     * An error for each junction, or each phase slip, whose cosine depends on an idle direction. Such a circuit is not
     * the limit of one with a small stray (Rymarz and DiVincenzo, Phys. Rev. X 13, 021017), so none is assumed.
     */
    public List<Diagnostic> singularities(Variable state) {
        List<Branch> tunnels = lagrangian.circuit().tunnels(state);
        ExactMatrix dependence = states(tunnels).timesTransposed(idle());
        List<Branch> singular = IntStream.range(0, tunnels.size())
                .filter(k -> !dependence.row(k).isZero())
                .mapToObj(tunnels::get)
                .toList();
        String fault = state == Variable.FLUX
                ? " has no capacitance across it, so the circuit has no well-defined Hamiltonian."
                        + " Set its Cj field, draw a capacitor beside it, or give --default-cj."
                : " has no inductance in series with it, so the circuit has no well-defined Hamiltonian."
                        + " Set its Ls field, draw an inductor in series, or give --default-ls.";
        Code code = state == Variable.FLUX ? Code.SINGULAR_JUNCTION : Code.SINGULAR_PHASE_SLIP;
        return Circuit.partsOf(singular).stream()
                .map(part -> code.error(part + fault, part))
                .toList();
    }
}
