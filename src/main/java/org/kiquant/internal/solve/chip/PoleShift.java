package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.Complex_F64;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.solve.figures.AccuracyBudget;
import org.kiquant.internal.solve.loss.PieceEquations;

/**
 * How far the resistors move one mode of a linearised circuit. The mode's own branches see an admittance 1/Z(s). They
 * are first stiffened by η, so that the lossless 1/Z + η/s vanishes at the very frequency that the nonlinear circuit
 * has. The pole is then a root of the lossy 1/Z + η/s, by Newton's method. Where there are several, it is the one with
 * the greatest residue, which is the one most like those branches.
 *
 * <p>That modes are the zeros of an admittance is black-box quantization (Nigg et al., Phys. Rev. Lett. 108, 240502);
 * the stiffening is our own. Each step factors the {@link PieceEquations} once.
 *
 * @param hertz the pole's frequency, less the lossless one
 * @param dampingHz half of its linewidth
 * @param gain the branches' share in the pole, over that in the lossless mode
 * @param split whether other poles have so much of the branches that this one is strongly mixed
 * @param misfitHz how far the linearised circuit's mode was from the given frequency
 */
record PoleShift(double hertz, double dampingHz, double gain, boolean split, double misfitHz) {
    /** Newton's method needs a handful of steps near a root, so with this many there is none. */
    private static final int MOST_STEPS = 40;
    /** A readout shares its branches with a filter or two, and seldom with more. */
    private static final int MOST_ROOTS = 4;

    /** The last step, as a fraction of s. The error is about its square. */
    private static final double LAST_STEP = 1e-7;

    /** A root whose gain is this near to 1 is the same mode, and no other is looked for. */
    private static final double ALIKE = 0.1;

    /** A root that lies further than this fraction of s away is another mode, or no oscillation. */
    private static final double FARTHEST = 0.5;

    private static final Complex_F64 ONE = new Complex_F64(1, 0);

    private record Root(Complex_F64 s, Complex_F64 residue) {}

    /** The stiffened admittance of one network. */
    private record Admittance(PieceEquations network, Map<Branch, Complex_F64> currents, Complex_F64 stiffness) {
        /** The step to the root if it were linear, and the residue of its inverse there. */
        Root tangent(Complex_F64 s, PieceEquations.Impedance z) {
            Complex_F64 siemens = ONE.divide(z.ohms());
            Complex_F64 added = stiffness.divide(s);
            Complex_F64 fall = z.slope().times(siemens).times(siemens).plus(added.divide(s));
            Complex_F64 residue = new Complex_F64(-1, 0).divide(fall);
            return new Root(s.minus(siemens.plus(added).times(residue)), residue);
        }

        Optional<Root> root(Complex_F64 start, List<Root> known) {
            Complex_F64 s = start;
            for (int step = 0; step < MOST_STEPS; step++) {
                Root next = deflated(s, tangent(s, network.impedance(s, currents)), known);
                if (!(next.s.minus(start).getMagnitude() < FARTHEST * start.getMagnitude())) {
                    break;
                }
                if (next.s.minus(s).getMagnitude() < LAST_STEP * s.getMagnitude()) {
                    return Optional.of(next);
                }
                s = next.s;
            }
            return Optional.empty();
        }
    }

    /** A circuit without and with its resistors, and a mode's own branches. A shift is empty where it has no pole. */
    record Networks(PieceEquations lossless, PieceEquations lossy, List<Branch> own) {

        /** Of the linear circuit's own mode near some frequency. */
        Optional<PoleShift> near(double hertz) {
            Complex_F64 start = new Complex_F64(0, Constants.TWO_PI * hertz);
            Admittance seen = new Admittance(lossless, lossless.shape(start, own), new Complex_F64(0, 0));
            Optional<Root> mode = seen.root(start, List.of());
            return at(mode.map(root -> root.s.imaginary / Constants.TWO_PI).orElse(hertz));
        }

        /** Of the mode that is known to lie at some frequency. */
        Optional<PoleShift> at(double hertz) {
            Complex_F64 start = new Complex_F64(0, Constants.TWO_PI * hertz);
            Map<Branch, Complex_F64> currents = lossless.shape(start, own);
            PieceEquations.Impedance z = lossless.impedance(start, currents);
            Complex_F64 stiffness = new Complex_F64(-start.divide(z.ohms()).real, 0);
            Complex_F64 unit = new Admittance(lossless, currents, stiffness).tangent(start, z).residue;
            Admittance seen = new Admittance(lossy, currents, stiffness);
            List<Root> roots = new ArrayList<>();
            Optional<Root> found = seen.root(start, roots);
            while (found.isPresent()) {
                roots.add(found.get());
                boolean alike = roots.get(0).residue.divide(unit).minus(ONE).getMagnitude() < ALIKE;
                Complex_F64 aside =
                        start.plus(new Complex_F64(roots.get(0).s.minus(start).getMagnitude(), 0));
                found = alike || roots.size() == MOST_ROOTS ? Optional.empty() : seen.root(aside, roots);
            }
            if (roots.isEmpty()) {
                return Optional.empty();
            }
            Root best = Collections.max(roots, Comparator.comparingDouble(root -> root.residue.divide(unit).real));
            double all = roots.stream()
                    .mapToDouble(root -> root.residue.divide(unit).getMagnitude())
                    .sum();
            Complex_F64 gain = best.residue.divide(unit);
            return Optional.of(new PoleShift(
                    best.s.imaginary / Constants.TWO_PI - hertz,
                    -best.s.real / Constants.TWO_PI,
                    gain.getMagnitude(),
                    gain.real < AccuracyBudget.PURE * Math.max(1, all),
                    unit.divide(z.ohms()).getMagnitude() / Constants.TWO_PI));
        }
    }

    /** The distance in the complex plane. */
    double sizeHz() {
        return Math.hypot(hertz, dampingHz);
    }

    /** The tangent of the function whose inverse lacks the known poles. */
    private static Root deflated(Complex_F64 s, Root tangent, List<Root> known) {
        if (known.isEmpty()) {
            return tangent;
        }
        Complex_F64 value = tangent.residue.divide(s.minus(tangent.s));
        Complex_F64 fall = value.divide(s.minus(tangent.s));
        for (Root root : known) {
            Complex_F64 term = root.residue.divide(s.minus(root.s));
            value = value.minus(term);
            fall = fall.minus(term.divide(s.minus(root.s)));
        }
        return new Root(s.minus(value.divide(fall)), value.times(value).divide(fall));
    }
}
