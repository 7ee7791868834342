package org.kiquant.internal.solve.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kiquant.RefusedException;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.numeric.Cholesky;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;
import org.kiquant.internal.solve.frame.Frame;
import org.kiquant.internal.solve.frame.Site;
import org.kiquant.internal.solve.modes.NormalModes;
import org.kiquant.internal.solve.modes.Williamson;
import org.kiquant.internal.solve.spectrum.Spectrum;
import org.kiquant.internal.solve.spectrum.Wavefunctions;

/**
 * Chooses the grid, and finds each level's {@link Amplitude} or {@link Density} and the {@link RelaxedPotential} on it.
 */
public final class ShapeFinder {
    /** The points along each side of a picture, and along a curve. They are odd, so that one lies in the middle. */
    static final int USUAL_SIDE = 101;

    private static final int USUAL_CURVE = 401;

    /** The usual range leaves this weight of a level outside each end, where its amplitude is too small to see. */
    private static final double UNSEEN = 1e-5;

    /** Two levels mix by about their errors over their gap. Above this, that shows in a picture. */
    private static final double VISIBLE_MIXING = 0.02;

    private final NamedCoordinates named;
    private final NormalModes modes;
    private final Budget budget;
    private final Wavefunctions functions;
    private final Frame frame;

    /** The coordinates in terms of the frame's. */
    private final LinearForms forms;

    /** Their values at the deepest minimum. */
    private final double[] middle;

    private final List<StateChain> states = new ArrayList<>();

    private ShapeFinder(NamedCoordinates named, NormalModes modes, Spectrum spectrum, Budget budget) throws Shapeless {
        this.named = named;
        this.modes = modes;
        this.budget = budget;
        functions = new Wavefunctions(spectrum, budget);
        frame = functions.frame();
        if (frame.has(Site.Domain.CELL) || frame.has(Site.Domain.TORUS)) {
            throw new Shapeless(
                    "A gyrator or a turns ratio leaves the junctions' phases without a plain period, so a level"
                            + " is a band of states. Shunt each of them with an"
                            + " inductor, or leave out --wavefunctions.");
        }
        Hamiltonian hamiltonian = modes.hamiltonian();
        forms = named.forms.in(frame);
        middle = named.forms.at(hamiltonian.relaxed(modes.minimum().point(), hamiltonian::isActive));
        for (int level = 0; level < spectrum.count(); level++) {
            states.add(new StateChain(
                    functions.expansions(level),
                    site -> forms.dependOn(site) || forms.dependOn(frame.size() + site),
                    budget));
        }
    }

    /** It refuses where they have no meaning, or exceed the budget. */
    public static LevelShapes of(
            NamedCoordinates named, NormalModes modes, Spectrum spectrum, Budget budget, Findings findings) {
        try {
            LevelShapes shapes = new ShapeFinder(named, modes, spectrum, budget).shapes(findings);
            warnOfMixing(spectrum, findings);
            return shapes;
        } catch (Shapeless shapeless) {
            throw new RefusedException(named.error(String.valueOf(shapeless.getMessage())));
        } catch (Budget.Exhausted exhausted) {
            throw new RefusedException(named.error("They exceed the limit on " + exhausted.getMessage()
                    + ". Ask for fewer --levels or points, or raise the limit."));
        }
    }

    private LevelShapes shapes(Findings findings) throws Shapeless {
        double[] periods = new double[forms.count()];
        List<double[]> axes = new ArrayList<>();
        for (int k = 0; k < periods.length; k++) {
            periods[k] = Periods.of(forms.endingIn(k), frame).ofLast().orElse(0);
            double[] given = named.axes.get(k).values();
            axes.add(
                    given.length > 0
                            ? given
                            : usualRange(k, periods[k]).grid(periods.length == 1 ? USUAL_CURVE : USUAL_SIDE));
        }
        PointGrid grid = new PointGrid(axes);
        List<double[]> densities = new ArrayList<>();
        List<ComplexVector> amplitudes = new ArrayList<>();
        for (StateChain state : states) {
            if (Amplitude.existsOver(named.forms)) {
                ComplexVector amplitude = Amplitude.of(state, frame).on(grid, named.forms, budget);
                amplitudes.add(amplitude);
                densities.add(IntStream.range(0, grid.size())
                        .mapToDouble(amplitude::weight)
                        .toArray());
            } else {
                densities.add(density(state).on(grid, budget));
            }
        }
        return new LevelShapes(
                named.axes.stream().map(ShapeAxis::name).toList(),
                grid,
                periods,
                potential(grid, findings),
                RelaxedPotential.zeroPointHz(modes, named.forms),
                densities,
                amplitudes);
    }

    private Density density(StateChain state) throws Shapeless {
        return new Density(forms, Periods.of(forms, frame), middle, state);
    }

    /** One period about the deepest well, or else all places where some level can be seen. */
    private Interval usualRange(int coordinate, double period) throws Shapeless {
        if (period > 0) {
            return Interval.at(Math.IEEEremainder(middle[coordinate], period)).widened(period / 2);
        }
        LinearForms own = forms.only(coordinate);
        Periods periods = Periods.of(own, frame);
        Interval range = Interval.at(middle[coordinate]);
        for (StateChain state : states) {
            if (periods.sides().isEmpty()) {
                Density alone = new Density(own, periods, new double[] {middle[coordinate]}, state);
                double[] places = alone.range(0).grid(4 * USUAL_CURVE);
                double[] weights = alone.on(new PointGrid(List.of(places)), budget);
                range = range.hull(Interval.holding(
                        places, weights, UNSEEN * Arrays.stream(weights).sum()));
            } else {
                range = range.hull(density(state).range(coordinate));
            }
        }
        // Whole steps of a power of ten, of which the range has ten or more.
        double step = Math.pow(10, Math.floor(Math.log10(range.width())) - 1);
        return new Interval(step * Math.floor(range.low() / step), step * Math.ceil(range.high() / step));
    }

    /**
     * The frame's H has lost its constant, which the two energies at the frame's centre give back. Where it has folded
     * many high modes into a few, it has changed their zero-point energy too.
     */
    private double[] potential(PointGrid grid, Findings findings) {
        Hamiltonian hamiltonian = modes.hamiltonian();
        DMatrixRMaj unfolded = Dense.gram(Dense.product(hamiltonian.root(), frame.transform()));
        double groundHz = functions.groundHz()
                + oscillatorsHz(unfolded)
                - oscillatorsHz(frame.quadratic())
                + RelaxedPotential.energyHz(hamiltonian, frame.centre())
                + frame.cosines().stream()
                        .mapToDouble(cosine -> cosine.energyHz() * Math.cos(cosine.phase()))
                        .sum();
        RelaxedPotential potential = new RelaxedPotential(hamiltonian, named.forms);
        double[] values = new double[grid.size()];
        for (int k = 0; k < values.length; k++) {
            budget.spend(Math.pow(2 * hamiltonian.size(), 3));
            values[k] = potential.at(grid.point(k)) - groundHz;
        }
        if (!potential.isProven()) {
            findings.add(Code.UNPROVEN_MINIMUM.warning(
                    "At some values of " + named.names() + ", the other coordinates have too many"
                            + " wells to try them all. The potential there is that of the deepest that a search found.",
                    named.parts));
        }
        return values;
    }

    /** The zero-point energy that a quadratic form gives the frame's plain oscillators by themselves. */
    private double oscillatorsHz(DMatrixRMaj form) {
        int[] axes = IntStream.range(0, form.numRows)
                .filter(axis -> frame.sites().get(axis % frame.size()).domain() == Site.Domain.LINE
                        && !frame.sites().get(axis % frame.size()).nonlinear())
                .toArray();
        if (axes.length == 0) {
            return 0;
        }
        Cholesky factor = Cholesky.of(CommonOps_DDRM.extract(form, axes, axes.length, axes, axes.length, null))
                .orElseThrow();
        return Arrays.stream(Williamson.of(Dense.transposed(factor.lower()), 0).frequencies())
                        .sum()
                / 2;
    }

    private static void warnOfMixing(Spectrum spectrum, Findings findings) {
        double[] levels = spectrum.levelsHz();
        double[] errors = spectrum.errorsHz();
        List<String> close = IntStream.range(1, levels.length)
                .filter(k -> VISIBLE_MIXING * (levels[k] - levels[k - 1]) <= Math.max(errors[k], errors[k - 1]))
                .mapToObj(k -> (k - 1) + " with " + k)
                .toList();
        if (!close.isEmpty()) {
            findings.warning(
                    Code.MIXED_LEVELS,
                    "Some levels are so close, for their errors, that their wave functions may be any mixtures: "
                            + Wording.names(close) + ". Lower --tolerance if they are not truly degenerate.");
        }
    }
}
