package org.kiquant.internal.math.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.testing.DenseLevels;

/** Sites and their couplings, written both for the solvers and as one dense matrix over all product states. */
final class ModelSites {
    private record Term(double coefficient, int[] sites, List<ComplexMatrix> factors) {}

    private final int levels;
    private final double[][] energies;
    private final List<Term> terms = new ArrayList<>();

    /** Ladders E(n) = f·n + anharmonicity·n(n − 1)/2. */
    ModelSites(int levels, double anharmonicity, double... frequencies) {
        this.levels = levels;
        energies = Arrays.stream(frequencies)
                .mapToObj(hertz -> IntStream.range(0, levels)
                        .mapToDouble(n -> hertz * n + anharmonicity * n * (n - 1) / 2)
                        .toArray())
                .toArray(double[][]::new);
    }

    static Budget ample() {
        return new Budget(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 1e9);
    }

    /** a·e^(−iθ) + a†·e^(iθ). */
    ComplexMatrix quadrature(double angle) {
        ComplexMatrix matrix = ComplexMatrix.zero(levels);
        for (int n = 1; n < levels; n++) {
            matrix.setHermitian(n, n - 1, Math.sqrt(n) * Math.cos(angle), Math.sqrt(n) * Math.sin(angle));
        }
        return matrix;
    }

    ModelSites add(double coefficient, int[] sites, ComplexMatrix... factors) {
        terms.add(new Term(coefficient, sites, List.of(factors)));
        return this;
    }

    /** Couples two sites' quadratures, of which the second is turned by an angle. */
    ModelSites couple(int first, int second, double hertz, double angle) {
        return add(hertz, new int[] {first, second}, quadrature(0), quadrature(angle));
    }

    ProductHamiltonian hamiltonian() {
        return new ProductHamiltonian(
                energies,
                terms.stream()
                        .map(term -> new Product(
                                term.coefficient,
                                term.sites,
                                term.factors.stream().map(SiteOperator::new).toArray(SiteOperator[]::new)))
                        .toList());
    }

    CoupledSites coupled() {
        return new CoupledSites(
                List.of(energies),
                hamiltonian().products().stream()
                        .map(Product.class::cast)
                        .map(term -> new CoupledSites.Bond(
                                term.sites()[0],
                                term.sites()[1],
                                term.factors()[0],
                                term.factors()[1],
                                term.coefficient()))
                        .toList());
    }

    /** The number of product states. Each has its sites' levels as digits, with the first site's the lowest. */
    int size() {
        return (int) Math.pow(levels, energies.length);
    }

    int level(int state, int site) {
        return state / (int) Math.pow(levels, site) % levels;
    }

    DenseLevels dense() {
        ComplexMatrix matrix = ComplexMatrix.zero(size());
        for (int i = 0; i < size(); i++) {
            for (int site = 0; site < energies.length; site++) {
                matrix.re()[i][i] += energies[site][level(i, site)];
            }
            for (int j = 0; j < size(); j++) {
                for (Term term : terms) {
                    addElement(matrix, term, i, j);
                }
            }
        }
        return new DenseLevels(matrix);
    }

    private void addElement(ComplexMatrix matrix, Term term, int row, int column) {
        double re = term.coefficient;
        double im = 0;
        for (int site = 0; site < energies.length; site++) {
            int m = level(row, site);
            int n = level(column, site);
            int place = Arrays.binarySearch(term.sites, site);
            double a = place >= 0 ? term.factors.get(place).re()[m][n] : m == n ? 1 : 0;
            double b = place >= 0 ? term.factors.get(place).im()[m][n] : 0;
            double next = re * a - im * b;
            im = re * b + im * a;
            re = next;
        }
        matrix.re()[row][column] += re;
        matrix.im()[row][column] += im;
    }
}
