package org.kiquant.internal.solve.operators;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Element;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.quantize.hamiltonian.Cosine;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;
import org.kiquant.internal.quantize.lagrangian.PortVariables;
import org.kiquant.internal.solve.frame.Frame;
import org.kiquant.internal.solve.frame.Site;

/**
 * Writes the branches' variables as operators in a frame, by Hamilton's equations. A flux is counted in Φ₀ and a charge
 * in 2e. A branch's state is the one that its energy depends on; the other is known by its rate, ∂(H/h)/∂state.
 */
public record BranchOperators(Hamiltonian hamiltonian, Frame frame) {
    /** A capacitor's charge or an inductor's flux, with its bias. */
    public FrameOperator state(Branch linear) {
        double atCentre = hamiltonian.stored().stateAt(linear, frame.centre());
        return new FrameOperator(slopesOf(linear), List.of(), atCentre, Optional.empty());
    }

    /** The flux across a branch that is no port, or the charge that has passed through it, up to a constant. */
    public FrameOperator variable(Branch branch, Variable quantity) {
        return sum(List.of(new PortVariables.Term(branch, quantity, 1)));
    }

    /** A sum of such variables, as a port's are. */
    FrameOperator sum(List<PortVariables.Term> terms) {
        double[] slopes = new double[2 * frame.size()];
        double[] turns = new double[slopes.length];
        FrameOperator byRate = zero();
        for (PortVariables.Term term : terms) {
            if (term.quantity() == term.branch().energetic().state()) {
                double[] own = slopesOf(term.branch());
                for (int axis = 0; axis < own.length; axis++) {
                    boolean onTorus = term.branch().element() instanceof Element.Tunnel
                            && frame.sites().get(axis % frame.size()).domain() == Site.Domain.TORUS;
                    (onTorus ? turns : slopes)[axis] += term.weight() * own[axis];
                }
            } else {
                byRate = byRate.plus(term.weight(), FrameOperator.integralOf(force(term.branch())));
            }
        }
        // A periodic position is no operator, but its rate is.
        double[] angles = new double[slopes.length];
        for (int site = 0; site < frame.size(); site++) {
            if (frame.sites().get(site).domain() == Site.Domain.CIRCLE) {
                angles[site] = slopes[site];
                slopes[site] = 0;
            }
        }
        if (Dense.dot(angles, angles) > 0) {
            byRate = byRate.plus(1, FrameOperator.integralOf(rateOf(FrameOperator.of(angles))));
        }
        // Nor is a phase on a torus. What a cosine adds to its cyclotron part's rate, it takes from its centre's.
        if (Dense.dot(turns, turns) > 0) {
            byRate = byRate.plus(
                    1, FrameOperator.integralOf(FrameOperator.of(Dense.product(flow(turns), frame.quadratic()))));
        }
        return byRate.plus(1, FrameOperator.of(slopes));
    }

    /** ∂(H/h)/∂state, up to a constant: the branch's current or voltage, in quanta a second. */
    public FrameOperator force(Branch branch) {
        if (branch.element() instanceof Element.Linear) {
            return linear(hamiltonian.stored().forceOf(branch));
        }
        FrameOperator force = zero();
        for (Cosine cosine : cosinesOf(branch)) {
            force = force.plus(Constants.TWO_PI * cosine.harmonic() * cosine.energyHz(), sine(cosine, 1));
        }
        return force;
    }

    /** sin(φ/2) of a junction, through which a quasiparticle tunnels. */
    public FrameOperator halfSine(Branch junction) {
        return cosinesOf(junction).stream()
                .filter(cosine -> cosine.harmonic() == 1)
                .map(cosine -> sine(cosine, 0.5))
                .findFirst()
                .orElse(zero());
    }

    /** A junction's or a slip's own term of H/h. */
    FrameOperator energy(Branch tunnel) {
        FrameOperator energy = zero();
        for (Cosine cosine : cosinesOf(tunnel)) {
            energy = energy.plus(-cosine.energyHz(), FrameOperator.cosine(cosine.coefficients(), cosine.phase()));
        }
        return energy;
    }

    /** The time derivative of a variable or a sum of them, up to a constant, from d(f·y)/dt = 2π·f·J·∇(H/h). */
    FrameOperator rateOf(FrameOperator variable) {
        double[] flow = flow(variable.linear());
        FrameOperator rate = variable.rate().orElse(zero());
        for (Cosine cosine : frame.cosines()) {
            rate = rate.plus(Dense.dot(flow, cosine.coefficients()) * cosine.energyHz(), sine(cosine, 1));
        }
        return rate.plus(1, FrameOperator.of(Dense.product(flow, frame.quadratic())));
    }

    /** 2π·f·J. */
    private double[] flow(double[] slopes) {
        int size = frame.size();
        double[] flow = new double[2 * size];
        Arrays.setAll(flow, axis -> Constants.TWO_PI * (axis < size ? -slopes[size + axis] : slopes[axis - size]));
        return flow;
    }

    /** A linear form of the Hamiltonian's own coordinates z, up to a constant. */
    FrameOperator linear(double[] form) {
        return FrameOperator.of(Dense.product(form, frame.transform()));
    }

    FrameOperator zero() {
        return FrameOperator.of(new double[2 * frame.size()]);
    }

    /** How a branch's state follows the frame's coordinates. */
    private double[] slopesOf(Branch branch) {
        if (branch.element() instanceof Element.Linear) {
            return linear(hamiltonian.stored().stateOf(branch)).linear();
        }
        return cosinesOf(branch).stream()
                .map(cosine -> Dense.scaled(1 / (Constants.TWO_PI * cosine.harmonic()), cosine.coefficients()))
                .findFirst()
                .orElse(zero().linear());
    }

    /** The frame's own cosines will not do, since a SQUID's two are one there. */
    private List<Cosine> cosinesOf(Branch branch) {
        return hamiltonian.cosines().stream()
                .filter(cosine -> cosine.branch().equals(branch))
                .map(cosine -> cosine.in(frame.centre(), frame.transform()))
                .toList();
    }

    /** The sine of a fraction of a cosine's argument. */
    private FrameOperator sine(Cosine cosine, double fraction) {
        return FrameOperator.cosine(
                Dense.scaled(fraction, cosine.coefficients()), fraction * cosine.phase() - Math.PI / 2);
    }
}
