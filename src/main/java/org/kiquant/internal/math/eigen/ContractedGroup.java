package org.kiquant.internal.math.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.HermitianSpectrum;

/**
 * A few states that stand for a group of sites among others: its own lowest levels, and its response to the operators
 * that couple it. The response is a block Krylov space of H from each O|k⟩, so that one vector does the work of many
 * high levels. A direction is taken in while the energy that it may give a level is above a threshold. Each costs one
 * product with H and with each operator.
 */
public final class ContractedGroup {
    /** Levels may be degenerate with the first that is left out. No gap is taken as less than this fraction of it. */
    private static final double LEAST_GAP = 0.01;

    /** Less than this fraction of a vector is not new: it would have lost half of its digits. */
    private static final double DEPENDENT = 1e-7;

    /** A direction that H reaches from the subspace, with the size of the element that leads there, in hertz. */
    private record Candidate(ComplexVector direction, double hertz) {}

    /** An operator on one of the group's sites, and the size of what multiplies it in the whole H. */
    private static final class Coupling {
        final SiteOperator factor;
        final HermitianOperator matrix;
        double hertz;

        Coupling(SiteOperator factor, HermitianOperator matrix) {
            this.factor = factor;
            this.matrix = matrix;
        }
    }

    private final int[] places;
    private final Eigenstates own;
    private final double omitted;
    private final Budget budget;
    private final HermitianOperator matrix;
    private final List<Coupling> couplings = new ArrayList<>();
    private final List<ComplexVector> basis = new ArrayList<>();
    private final List<ComplexVector> images = new ArrayList<>();
    private final PriorityQueue<Candidate> open = new PriorityQueue<>(Comparator.comparingDouble(each -> -each.hertz));

    /**
     * @param places the group's sites among all
     * @param own the lowest levels of its Hamiltonian: as many as were wanted, or all within the wanted span
     */
    public ContractedGroup(
            int[] places, ProductHamiltonian hamiltonian, Eigenstates own, WantedLevels wanted, Budget budget) {
        this.places = places;
        this.own = own;
        this.budget = budget;
        omitted = own.count() < wanted.levels() ? wanted.span() : own.energy(own.count() - 1) - own.energy(0);
        matrix = new Projection(
                        hamiltonian.products(), hamiltonian::siteEnergy, own.basis(), own.isComplex(), 0, budget)
                .whole();
    }

    int[] places() {
        return places;
    }

    Eigenstates own() {
        return own;
    }

    /** The greatest root mean square of an operator in the group's own levels. */
    double size(int place, SiteOperator factor) {
        HermitianOperator operator = coupling(place, factor).matrix;
        return own.levels().stream()
                .mapToDouble(level -> image(operator, level.vector()).norm())
                .max()
                .orElseThrow();
    }

    /** Notes that H has an operator on one of the sites, times something of a given size. */
    void couple(int place, SiteOperator factor, double hertz) {
        coupling(place, factor).hertz += hertz;
    }

    /** Grows the subspace until no direction is worth so much energy, and returns the eigenstates of H within it. */
    Eigenstates grow(double leastHz) {
        for (int level = basis.size(); level < own.count(); level++) {
            take(own.levels().get(level).vector().padded(matrix.size(), matrix.complex()), gap -> 1);
        }
        double least = Math.sqrt(leastHz * omitted);
        while (!open.isEmpty() && open.element().hertz > least) {
            Candidate next = open.remove();
            double left = outside(next.direction).norm();
            if (left > DEPENDENT) {
                next.direction.scale(1 / left);
                if (left < 0.5) {
                    open.add(new Candidate(next.direction, left * next.hertz));
                } else {
                    take(next.direction, gap -> Math.min(1, left * next.hertz / gap));
                }
            }
        }
        HermitianSpectrum ritz = HermitianSpectrum.inBlocks(between(basis, images));
        List<Eigenstates.Level> levels = new ArrayList<>();
        for (int k = 0; k < basis.size(); k++) {
            levels.add(new Eigenstates.Level(
                    ritz.values()[k],
                    0,
                    ComplexVector.combination(basis, ritz.vectors().get(k))));
        }
        return new Eigenstates(own.basis(), levels, own.shortage());
    }

    /** A coupled operator between some of the group's states. */
    SiteOperator operator(int place, SiteOperator factor, Eigenstates states) {
        HermitianOperator operator = coupling(place, factor).matrix;
        List<ComplexVector> vectors = states.levels().stream()
                .map(level -> level.vector().padded(matrix.size(), true))
                .toList();
        return new SiteOperator(
                between(vectors, vectors.stream().map(operator::times).toList()));
    }

    /**
     * How far the group's states outside the subspace could lower each level of the whole. To second order, that is
     * at most the squared length of what H takes out of the subspace, over the gap to the first level that is left out.
     */
    double[] costs(Eigenstates states, Eigenstates whole) {
        double[] lengths = new double[whole.count()];
        addEscape(matrix, 1, states, whole, lengths);
        couplings.forEach(coupling -> addEscape(coupling.matrix, coupling.hertz, states, whole, lengths));
        double[] costs = new double[whole.count()];
        Arrays.setAll(costs, k -> lengths[k] * lengths[k] / Math.max(omitted - whole.energy(k), LEAST_GAP * omitted));
        return costs;
    }

    private void addEscape(
            HermitianOperator operator, double factor, Eigenstates states, Eigenstates whole, double[] lengths) {
        List<ComplexVector> escapes = new ArrayList<>();
        for (Eigenstates.Level level : states.levels()) {
            escapes.add(outside(image(operator, level.vector())));
        }
        double[] weights = whole.weightsIn(
                places[0],
                escapes.stream().map(each -> each.padded(each.size(), true)).toList());
        Arrays.setAll(lengths, k -> lengths[k] + factor * Math.sqrt(weights[k]));
    }

    /** Adds a unit vector. Its amplitude in a level, which depends on its height, weighs all that it leads to. */
    private void take(ComplexVector vector, DoubleUnaryOperator amplitudeAtGap) {
        ComplexVector image = image(matrix, vector);
        basis.add(vector);
        images.add(image);
        double height = vector.dotReal(image, 0) - own.energy(0);
        double amplitude = amplitudeAtGap.applyAsDouble(Math.max(height - omitted / 2, omitted / 2));
        offer(image.copy(), amplitude);
        for (Coupling coupling : couplings) {
            ComplexVector coupled = image(coupling.matrix, vector);
            if (matrix.complex()) {
                offer(coupled, amplitude * coupling.hertz);
            } else {
                offer(new ComplexVector(coupled.re(), new double[0]), amplitude * coupling.hertz);
                offer(new ComplexVector(coupled.im(), new double[0]), amplitude * coupling.hertz);
            }
        }
    }

    private void offer(ComplexVector direction, double factor) {
        double length = direction.norm();
        if (length > 0) {
            direction.scale(1 / length);
            open.add(new Candidate(direction, factor * length));
        }
    }

    /** Takes the subspace's share out of a vector, and returns it. */
    private ComplexVector outside(ComplexVector vector) {
        budget.spend(4.0 * basis.size() * vector.size());
        boolean parts = vector.isComplex() && !matrix.complex();
        for (ComplexVector known : basis) {
            if (parts) {
                Dense.addMultiple(vector.re(), -Dense.dot(known.re(), vector.re()), known.re());
                Dense.addMultiple(vector.im(), -Dense.dot(known.re(), vector.im()), known.re());
            } else {
                vector.add(-known.dotReal(vector, 0), -known.dotImaginary(vector, 0), known, 0);
            }
        }
        return vector;
    }

    private ComplexVector image(HermitianOperator operator, ComplexVector vector) {
        budget.spend(operator.cost());
        return operator.times(vector.padded(operator.size(), operator.complex()));
    }

    private Coupling coupling(int place, SiteOperator factor) {
        for (Coupling known : couplings) {
            if (known.factor.equals(factor)) {
                return known;
            }
        }
        Product alone = new Product(1, new int[] {Arrays.binarySearch(places, place)}, new SiteOperator[] {factor});
        HermitianOperator operator = new Projection(List.of(alone), state -> 0, own.basis(), true, 0, budget).whole();
        couplings.add(new Coupling(factor, operator));
        return couplings.get(couplings.size() - 1);
    }

    private ComplexMatrix between(List<ComplexVector> vectors, List<ComplexVector> mapped) {
        budget.spend(2.0 * vectors.size() * vectors.size() * matrix.size());
        ComplexMatrix elements = ComplexMatrix.zero(vectors.size());
        for (int i = 0; i < vectors.size(); i++) {
            for (int j = 0; j <= i; j++) {
                ComplexVector image = mapped.get(j);
                elements.setHermitian(
                        i,
                        j,
                        vectors.get(i).dotReal(image, 0),
                        i == j ? 0 : vectors.get(i).dotImaginary(image, 0));
            }
        }
        return elements;
    }
}
