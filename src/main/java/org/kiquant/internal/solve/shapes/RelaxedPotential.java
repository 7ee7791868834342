package org.kiquant.internal.solve.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.Ranking;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.quantize.hamiltonian.Cosine;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;
import org.kiquant.internal.quantize.minimum.DeepestMinimum;
import org.kiquant.internal.solve.modes.NormalModes;

/**
 * The least classical energy at given values of some coordinates. Each coordinate takes the place of one entry of z,
 * its pivot. What is left is a Hamiltonian again, whose {@link DeepestMinimum} is found at each point.
 */
final class RelaxedPotential {
    /** A slope this near to a whole number is that number. */
    private static final double ROUNDING = 1e-9;

    private final Hamiltonian whole;
    private final LinearForms forms;

    /** z = free·z′ + steps·(q − constants), where z′ has the pivots' places to spare. */
    private final DMatrixRMaj free;

    private final DMatrixRMaj steps;
    private final DMatrixRMaj root;
    private final double[] periods;
    private boolean proven = true;

    RelaxedPotential(Hamiltonian whole, LinearForms forms) {
        this.whole = whole;
        this.forms = forms;
        int width = 2 * whole.size();
        periods = whole.periods().clone();
        free = CommonOps_DDRM.identity(width);
        List<Integer> pivots = new ArrayList<>();
        for (int row = 0; row < forms.count(); row++) {
            pivots.add(eliminate(Dense.row(
                    LinearForms.of(Dense.product(forms.slopes(), free), forms.constants())
                            .slopes(),
                    row)));
        }
        steps = new DMatrixRMaj(width, forms.count());
        DMatrixRMaj inverse =
                LinearForms.inverseOf(pivots.stream().map(forms::column).toList());
        List<double[]> rows = new ArrayList<>(List.of(Dense.rows(Dense.product(whole.root(), free))));
        for (int k = 0; k < pivots.size(); k++) {
            CommonOps_DDRM.insert(Dense.block(inverse, k, k + 1, 0, pivots.size()), steps, pivots.get(k), 0);
            // A spring of its own holds each spare place at 0.
            rows.add(Dense.row(CommonOps_DDRM.identity(width), pivots.get(k)));
        }
        root = Dense.matrix(rows, width);
    }

    /**
     * Makes one entry follow the others so that a form stays at 0. It is the extended one with the greatest slope, or
     * else the periodic one with the least, which keeps the others' periods where any can.
     */
    private int eliminate(double[] form) {
        int pivot = Ranking.greatest(
                form.length,
                axis -> form[axis] == 0
                        ? Double.NEGATIVE_INFINITY
                        : periods[axis] == 0 ? Math.abs(form[axis]) : -Math.abs(form[axis]));
        DMatrixRMaj follow = CommonOps_DDRM.identity(form.length);
        for (int axis = 0; axis < form.length; axis++) {
            follow.add(pivot, axis, -form[axis] / form[pivot]);
            if (axis != pivot && form[axis] != 0 && periods[axis] > 0) {
                double turns = form[axis] * periods[axis] / (form[pivot] * periods[pivot]);
                boolean kept = Math.abs(turns - Math.rint(turns)) < ROUNDING;
                periods[axis] = periods[pivot] == 0 ? 0 : kept ? periods[axis] : Double.POSITIVE_INFINITY;
            }
        }
        periods[pivot] = 0;
        free.setTo(Dense.product(free, follow));
        return pivot;
    }

    /** H/h at a point z. */
    static double energyHz(Hamiltonian hamiltonian, double[] point) {
        double[] strain = hamiltonian.strain(point);
        return Dense.dot(strain, strain) / 2
                - hamiltonian.cosines().stream()
                        .mapToDouble(cosine -> cosine.energyHz() * Math.cos(cosine.argument(point)))
                        .sum();
    }

    /** The least H/h where the coordinates have these values. */
    double at(double[] values) {
        double[] from = values.clone();
        Dense.addMultiple(from, -1, forms.constants());
        double[] origin = Dense.product(from, Dense.transposed(steps));
        List<Cosine> cosines = whole.cosines().stream()
                .map(cosine -> withoutRounding(cosine.in(origin, free)))
                .toList();
        Hamiltonian rest = new Hamiltonian(
                whole.coordinates(),
                root,
                Arrays.copyOf(whole.strain(origin), root.numRows),
                cosines,
                periods,
                whole.stored());
        DeepestMinimum minimum = DeepestMinimum.of(rest);
        proven &= minimum.diagnostics().stream().noneMatch(Code.UNPROVEN_MINIMUM::marks);
        return energyHz(rest, rest.relaxed(minimum.point(), rest::isActive));
    }

    /** Whether each minimum so far is known to be the deepest. */
    boolean isProven() {
        return proven;
    }

    /**
     * Half the sum of the other modes' frequencies; NaN at a flat minimum. A coordinate's own mode is the one in which
     * it yields most to a steady force, as it does along the relaxed potential.
     */
    static double zeroPointHz(NormalModes modes, LinearForms forms) {
        int size = forms.pairs();
        if (modes.count() < size) {
            return Double.NaN;
        }
        double[] hertz = modes.frequenciesHz().clone();
        for (double[] form : Dense.rows(Dense.product(forms.slopes(), modes.symplecticMap()))) {
            int own = Ranking.greatest(
                    size, m -> hertz[m] == 0 ? -1 : Math.pow(Math.hypot(form[m], form[size + m]), 2) / hertz[m]);
            hertz[own] = 0;
        }
        return Arrays.stream(hertz).sum() / 2;
    }

    private static Cosine withoutRounding(Cosine cosine) {
        double[] slopes = Arrays.stream(cosine.coefficients())
                .map(slope -> Math.abs(slope) < ROUNDING ? 0 : slope)
                .toArray();
        return new Cosine(cosine.branch(), cosine.harmonic(), cosine.energyHz(), slopes, cosine.phase());
    }
}
