package org.kiquant.internal.math.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kiquant.internal.math.numeric.Dense;

/**
 * Solves a Hamiltonian in which some groups of sites each stand as one {@link ContractedGroup}. Two flux qubits so cost
 * the sum of their bases and not the product. All that joins a group to the rest must be products of two factors. The
 * group's first site counts its states, and its other sites have one level each.
 */
public final class Contraction {
    /** The share of the tolerance that the groups' own levels may take, and the same for their subspaces. */
    public static final double GROUP_SHARE = 0.25;

    /** A subspace that costs too much grows until its threshold is so much lower. */
    private static final double TIGHTER = 0.03;

    /** The levels are handed on in products of the sites' levels, down to this weight: enough for four digits. */
    private static final double LEAST_WEIGHT = 1e-10;

    /** Each further group multiplies those products, so the least weight rises by this factor. */
    private static final double COARSER = 10;

    private final ProductHamiltonian hamiltonian;
    private final List<ContractedGroup> groups;

    /** For each site its group, or −1. */
    private final int[] groupOf;

    /** The terms that are not inside one group. */
    private final List<Term> outer = new ArrayList<>();

    public Contraction(ProductHamiltonian hamiltonian, List<ContractedGroup> groups, double window) {
        this.hamiltonian = hamiltonian;
        this.groups = groups;
        groupOf = new int[hamiltonian.sites()];
        Arrays.fill(groupOf, -1);
        for (int g = 0; g < groups.size(); g++) {
            for (int place : groups.get(g).places()) {
                groupOf[place] = g;
            }
        }
        for (Term term : hamiltonian.products()) {
            int first = groupOf[term.sites()[0]];
            if (first < 0 || Arrays.stream(term.sites()).anyMatch(place -> groupOf[place] != first)) {
                outer.add(term);
            }
        }
        for (Term term : outer) {
            for (int k = 0; k < term.sites().length; k++) {
                int place = term.sites()[k];
                if (groupOf[place] >= 0 && term instanceof Product product) {
                    double other = size(product.sites()[1 - k], product.factors()[1 - k], window);
                    groups.get(groupOf[place])
                            .couple(place, product.factors()[k], Math.abs(product.coefficient()) * other);
                }
            }
        }
    }

    /** The levels in the contracted basis, and the same in the products of all sites' levels. */
    public record Solution(Eigenstates contracted, Eigenstates expanded) {}

    /** The solver takes a contracted Hamiltonian, to the tolerance that the groups leave of the given one. */
    public Solution solve(Function<ProductHamiltonian, Eigenstates> solver, double tolerance) {
        double allowed = GROUP_SHARE * tolerance / groups.size();
        double[] thresholds = new double[groups.size()];
        Arrays.fill(thresholds, allowed);
        while (true) {
            List<Eigenstates> parts = IntStream.range(0, thresholds.length)
                    .mapToObj(g -> groups.get(g).grow(thresholds[g]))
                    .toList();
            Eigenstates whole = solver.apply(contracted(parts));
            double[] errors = new double[whole.count()];
            boolean enough = true;
            for (int g = 0; g < thresholds.length; g++) {
                double[] costs = groups.get(g).costs(parts.get(g), whole);
                Dense.addMultiple(errors, 1, costs);
                if (Arrays.stream(costs).anyMatch(cost -> cost > allowed)) {
                    thresholds[g] *= TIGHTER;
                    enough = false;
                }
            }
            if (enough || whole.shortage().isPresent()) {
                return new Solution(whole, expanded(whole, parts, errors));
            }
        }
    }

    private Eigenstates expanded(Eigenstates whole, List<Eigenstates> parts, double[] errors) {
        double floor = parts.stream().mapToDouble(part -> part.energy(0)).sum();
        double ownErrors = groups.stream()
                .mapToDouble(group -> group.own().levels().stream()
                        .mapToDouble(Eigenstates.Level::error)
                        .max()
                        .orElseThrow())
                .sum();
        List<Eigenstates.Level> levels = new ArrayList<>();
        for (Eigenstates.Level level : whole.levels()) {
            levels.add(new Eigenstates.Level(
                    floor + level.energy(), level.error() + errors[levels.size()] + ownErrors, level.vector()));
        }
        Optional<String> shortage = Stream.concat(parts.stream(), Stream.of(whole))
                .flatMap(each -> each.shortage().stream())
                .findFirst();
        Eigenstates states = new Eigenstates(whole.basis(), levels, shortage);
        double least = LEAST_WEIGHT * Math.pow(COARSER, groups.size() - 1);
        for (int g = 0; g < parts.size(); g++) {
            states =
                    BasisChange.toProducts(groups.get(g).places(), parts.get(g)).apply(states, least);
        }
        return states;
    }

    private ProductHamiltonian contracted(List<Eigenstates> parts) {
        double[][] energies = hamiltonian.energies().clone();
        for (int g = 0; g < parts.size(); g++) {
            Eigenstates part = parts.get(g);
            int[] places = groups.get(g).places();
            Arrays.stream(places).forEach(place -> energies[place] = new double[1]);
            energies[places[0]] = part.levels().stream()
                    .mapToDouble(level -> level.energy() - part.energy(0))
                    .toArray();
        }
        IdentityHashMap<SiteOperator, SiteOperator> onGroups = new IdentityHashMap<>();
        List<Term> terms = new ArrayList<>();
        for (Term term : outer) {
            if (term instanceof Product product) {
                int[] sites = product.sites().clone();
                SiteOperator[] factors = product.factors().clone();
                for (int k = 0; k < sites.length; k++) {
                    int place = sites[k];
                    if (groupOf[place] >= 0) {
                        ContractedGroup group = groups.get(groupOf[place]);
                        sites[k] = group.places()[0];
                        factors[k] = onGroups.computeIfAbsent(
                                factors[k], factor -> group.operator(place, factor, parts.get(groupOf[place])));
                    }
                }
                terms.add(new Product(product.coefficient(), sites, factors));
            } else {
                terms.add(term);
            }
        }
        return new ProductHamiltonian(energies, terms);
    }

    /** The greatest root mean square of an operator in the levels of its site, or of its group, within a window. */
    private double size(int place, SiteOperator factor, double window) {
        if (groupOf[place] >= 0) {
            return groups.get(groupOf[place]).size(place, factor);
        }
        double[] energies = hamiltonian.energies()[place];
        double size = 0;
        for (int level = 0; level < energies.length && energies[level] <= window; level++) {
            size = Math.max(size, Math.hypot(factor.spread(level), factor.diagonal(level)));
        }
        return size;
    }
}
