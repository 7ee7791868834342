package org.kiquant.internal.math.eigen;

import java.util.Arrays;
import org.kiquant.internal.math.numeric.ComplexVector;

/** A {@link FactorwiseSum}, plus some energy for each state, between some states of a set that all lie in a box. */
final class FactorwiseOperator implements HermitianOperator {
    /** Vector instructions do about so many in the time of one that goes through an index. */
    private static final double MULTIPLICATIONS_AN_OPERATION = 4;

    private final FactorwiseSum sum;
    private final StateBox box;
    private final double[] energies;
    private final double[] diagonal;
    private final boolean complex;
    private final int[] parts;
    private final int[] places;
    private final double cost;

    /** The diagonal is that of the energies and the sum together. */
    FactorwiseOperator(
            FactorwiseSum sum,
            StateBox box,
            ProductStates states,
            int[] members,
            double[] energies,
            double[] diagonal,
            boolean complex) {
        this.sum = sum;
        this.box = box;
        this.energies = energies;
        this.diagonal = diagonal;
        this.complex = complex;
        parts = new int[members.length];
        places = new int[members.length];
        double[][] pattern = new double[2 * box.blocks()][];
        for (int k = 0; k < members.length; k++) {
            parts[k] = 2 * box.blockOf(states, members[k]);
            places[k] = box.placeOf(states, members[k]);
            Arrays.fill(pattern, parts[k], parts[k] + (complex ? 2 : 1), energies);
        }
        cost = sum.work(box, pattern) / MULTIPLICATIONS_AN_OPERATION;
    }

    @Override
    public double[] diagonal() {
        return diagonal;
    }

    @Override
    public boolean complex() {
        return complex;
    }

    @Override
    public double cost() {
        return cost;
    }

    @Override
    public ComplexVector times(ComplexVector vector) {
        double[][] image = sum.times(box, spread(vector));
        ComplexVector product = ComplexVector.zero(size(), complex);
        collect(image, 0, vector.re(), product.re());
        collect(image, 1, vector.im(), product.im());
        return product;
    }

    /** The image of a vector on the other states of the box. */
    double[][] imageOutside(ComplexVector vector) {
        double[][] image = sum.times(box, spread(vector));
        for (int k = 0; k < parts.length; k++) {
            for (int part = parts[k]; part < parts[k] + 2; part++) {
                if (image[part] != null) {
                    image[part][places[k]] = 0;
                }
            }
        }
        return image;
    }

    StateBox box() {
        return box;
    }

    private double[][] spread(ComplexVector vector) {
        double[][] tensor = new double[2 * box.blocks()][];
        for (int half = 0; half < 2; half++) {
            double[] amplitudes = half == 0 ? vector.re() : vector.im();
            for (int k = 0; k < amplitudes.length; k++) {
                if (amplitudes[k] != 0) {
                    if (tensor[parts[k] + half] == null) {
                        tensor[parts[k] + half] = new double[box.size(parts[k] / 2)];
                    }
                    tensor[parts[k] + half][places[k]] = amplitudes[k];
                }
            }
        }
        return tensor;
    }

    private void collect(double[][] image, int half, double[] own, double[] product) {
        for (int k = 0; k < product.length; k++) {
            double[] part = image[parts[k] + half];
            product[k] = energies[k] * own[k] + (part == null ? 0 : part[places[k]]);
        }
    }
}
