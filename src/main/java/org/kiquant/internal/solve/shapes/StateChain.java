package org.kiquant.internal.solve.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.solve.spectrum.Wavefunctions;

/**
 * One level as a matrix product state (Schollwöck, Ann. Phys. 326, 96) over some sites of the frame, with all others
 * traced out. The mean of a product of one-site operators then costs the cube of the ranks for each site, however many
 * product states the level has.
 */
final class StateChain {
    /**
     * One site's tensor, as [right bond][left bond], each a vector over its orbitals.
     *
     * @param last whether it is the last of its cluster, whose right bond leads only to sites that are traced out
     */
    record Link(int site, Orbitals orbitals, List<List<ComplexVector>> tensor, boolean last) {}

    final List<Link> links = new ArrayList<>();
    private final Budget budget;

    StateChain(List<Wavefunctions.Expansion> factors, IntPredicate kept, Budget budget) {
        this.budget = budget;
        for (Wavefunctions.Expansion factor : factors) {
            add(
                    factor,
                    IntStream.range(0, factor.sites().length)
                            .filter(place -> kept.test(factor.sites()[place]))
                            .toArray());
        }
    }

    /** A product state is a string with a character for each site's level, and is a key by its content. */
    private void add(Wavefunctions.Expansion factor, int[] places) {
        Map<String, ComplexVector> whole = new LinkedHashMap<>();
        ComplexVector amplitudes = factor.amplitudes();
        for (int k = 0; k < amplitudes.size() && places.length > 0; k++) {
            StringBuilder levels = new StringBuilder();
            for (short level : factor.products().get(k)) {
                levels.append((char) level);
            }
            whole.put(
                    levels.toString(),
                    new ComplexVector(
                            new double[] {amplitudes.re()[k]},
                            new double[] {amplitudes.im()[k]}));
        }
        Map<String, ComplexVector> rest = whole;
        for (int place : places) {
            int used = 1
                    + whole.keySet().stream()
                            .mapToInt(state -> state.charAt(place))
                            .max()
                            .orElseThrow();
            ComplexMatrix unit = ComplexMatrix.identity(used);
            List<ComplexVector> levels = IntStream.range(0, used)
                    .mapToObj(k -> new ComplexVector(unit.re()[k], unit.im()[k]))
                    .toList();
            PrincipalVectors natural =
                    PrincipalVectors.of(columns(whole, place, levels).values(), budget);
            Orbitals orbitals =
                    new Orbitals(factor.bases().get(place), factor.ownLevels().get(place), natural, budget);
            rest = columns(
                    rest,
                    place,
                    levels.stream()
                            .map(level -> ComplexVector.overlaps(natural.vectors(), level))
                            .toList());
            PrincipalVectors bond = PrincipalVectors.of(rest.values(), budget);
            rest.replaceAll((others, column) -> ComplexVector.overlaps(bond.vectors(), column));
            boolean last = place == places[places.length - 1];
            List<List<ComplexVector>> tensor = (last ? bond.roots() : bond.vectors())
                    .stream().map(column -> cut(column, orbitals.count())).toList();
            links.add(new Link(factor.sites()[place], orbitals, tensor, last));
        }
    }

    /** Moves one site from a state's keys into its vectors, where each of its levels has the given components. */
    private Map<String, ComplexVector> columns(
            Map<String, ComplexVector> state, int place, List<ComplexVector> levels) {
        Map<String, ComplexVector> columns = new LinkedHashMap<>();
        int width = levels.get(0).size();
        state.forEach((product, bond) -> {
            String others = product.substring(0, place) + '\0' + product.substring(place + 1);
            ComplexVector column =
                    columns.computeIfAbsent(others, key -> ComplexVector.zero(bond.size() * width, true));
            budget.hold(32.0 * columns.size() * column.size());
            ComplexVector level = levels.get(product.charAt(place));
            for (int left = 0; left < bond.size(); left++) {
                for (int k = 0; k < width; k++) {
                    column.re()[left * width + k] += bond.re()[left] * level.re()[k] - bond.im()[left] * level.im()[k];
                    column.im()[left * width + k] += bond.re()[left] * level.im()[k] + bond.im()[left] * level.re()[k];
                }
            }
        });
        return columns;
    }

    private static List<ComplexVector> cut(ComplexVector column, int width) {
        return IntStream.range(0, column.size() / width)
                .mapToObj(k -> new ComplexVector(
                        Arrays.copyOfRange(column.re(), k * width, (k + 1) * width),
                        Arrays.copyOfRange(column.im(), k * width, (k + 1) * width)))
                .toList();
    }

    /** The mean of exp(i·slopes·y), as a vector of one entry. The slopes vanish on the sites that are traced out. */
    ComplexVector mean(double[] slopes) {
        List<ComplexVector> rows = List.of(one());
        for (Link link : links) {
            List<ComplexVector> operator =
                    link.orbitals.displacement(slopes[link.site], slopes[slopes.length / 2 + link.site]);
            int right = link.last ? 1 : link.tensor.size();
            budget.spend(
                    4.0 * link.tensor.size() * rows.size() * operator.size() * (rows.size() + operator.size() + right));
            List<ComplexVector> next = IntStream.range(0, right)
                    .mapToObj(k -> ComplexVector.zero(right, true))
                    .toList();
            for (int ket = 0; ket < link.tensor.size(); ket++) {
                List<ComplexVector> moved = link.tensor.get(ket).stream()
                        .map(part -> ComplexVector.combination(operator, part))
                        .toList();
                for (int left = 0; left < rows.size(); left++) {
                    ComplexVector image = ComplexVector.combination(moved, rows.get(left));
                    for (int bra = 0; bra < right; bra++) {
                        ComplexVector part =
                                link.tensor.get(link.last ? ket : bra).get(left);
                        next.get(bra).re()[link.last ? 0 : ket] += part.dotReal(image, 0);
                        next.get(bra).im()[link.last ? 0 : ket] += part.dotImaginary(image, 0);
                    }
                }
            }
            rows = next;
        }
        return rows.get(0);
    }

    /** The wave function, as a vector of one entry, given each link's orbitals' values. No site may be traced out. */
    ComplexVector value(List<ComplexVector> orbitalValues) {
        ComplexVector bond = one();
        for (int j = 0; j < links.size(); j++) {
            List<List<ComplexVector>> tensor = links.get(j).tensor;
            ComplexVector values = orbitalValues.get(j);
            ComplexVector conjugate = new ComplexVector(values.re(), Dense.scaled(-1, values.im()));
            ComplexVector next = ComplexVector.zero(tensor.size(), true);
            for (int right = 0; right < next.size(); right++) {
                ComplexVector joined = ComplexVector.combination(tensor.get(right), bond);
                next.set(right, conjugate.dotReal(joined, 0), conjugate.dotImaginary(joined, 0));
            }
            bond = next;
        }
        return bond;
    }

    private static ComplexVector one() {
        return new ComplexVector(new double[] {1}, new double[] {0});
    }
}
