package org.kiquant.internal.math.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The span of a list of vectors, by Gaussian elimination in the order given. Earlier vectors are preferred as its
 * basis, and no result depends on the pivots. The cost follows the fill, so each pivot is the entry that the later
 * vectors reach last. Thousands of branches in parallel or in series then leave none.
 */
public final class Span {
    /**
     * What is left of an independent vector once the earlier rows' pivots are cleared from it.
     *
     * @param cleared the multiples of the earlier rows that it has lost
     */
    private record Row(ExactVector vector, int pivot, ExactVector cleared) {}

    private final ExactMatrix vectors;
    private final List<Row> rows = new ArrayList<>();
    private final Map<Integer, Integer> rowByPivot = new HashMap<>();
    private final List<Integer> independent = new ArrayList<>();

    /** The multiples of the rows that add up to each other vector, by its place. */
    private final Map<Integer, ExactVector> dependent = new LinkedHashMap<>();

    public Span(ExactMatrix vectors) {
        this.vectors = vectors;
        int[] nextUse = new int[vectors.width()];
        int[][] laterUses = laterUses(nextUse);
        for (int i = 0; i < vectors.height(); i++) {
            ExactVector vector = vectors.row(i);
            for (int term = 0; term < vector.terms(); term++) {
                nextUse[vector.index(term)] = laterUses[i][term];
            }
            ExactVector.Sum cleared = new ExactVector.Sum();
            ExactVector rest = reduce(vector, cleared);
            if (rest.isZero()) {
                dependent.put(i, cleared.build());
                continue;
            }
            int pivot = rest.index(0);
            for (int term = 1; term < rest.terms(); term++) {
                pivot = nextUse[rest.index(term)] > nextUse[pivot] ? rest.index(term) : pivot;
            }
            rowByPivot.put(pivot, rows.size());
            rows.add(new Row(rest, pivot, cleared.build()));
            independent.add(i);
        }
    }

    /** The places of the vectors that don't depend on earlier ones. */
    public List<Integer> independent() {
        return List.copyOf(independent);
    }

    /** For each other vector, the weights of a vanishing sum; its last weight is 1, and is that vector's. */
    public ExactMatrix relations() {
        List<ExactVector> relations = new ArrayList<>();
        for (Map.Entry<Integer, ExactVector> each : dependent.entrySet()) {
            relations.add(ExactVector.unit(each.getKey()).plus(Fractions.MINUS_ONE, onVectors(each.getValue())));
        }
        return new ExactMatrix(relations, vectors.height());
    }

    /** The reduced row echelon form, which is the same for every list with this span. */
    public ExactMatrix echelon() {
        // Each of its columns has the weights of the given column on the earliest independent ones.
        ExactMatrix columns = vectors.transpose();
        Span span = new Span(columns);
        return ExactMatrix.byRows(
                        columns.height(),
                        columns.height(),
                        j -> span.weightsOf(columns.row(j)).orElseThrow())
                .transpose()
                .select(span.independent);
    }

    /** The weights of the independent vectors that add up to the target, if it lies in the span. */
    public Optional<ExactVector> weightsOf(ExactVector target) {
        ExactVector.Sum cleared = new ExactVector.Sum();
        return reduce(target, cleared).isZero() ? Optional.of(onVectors(cleared.build())) : Optional.empty();
    }

    /** For each entry of each vector, the next vector that has it too. The array is given each entry's first one. */
    private int[][] laterUses(int[] first) {
        Arrays.fill(first, vectors.height());
        int[][] later = new int[vectors.height()][];
        for (int i = later.length - 1; i >= 0; i--) {
            ExactVector vector = vectors.row(i);
            later[i] = new int[vector.terms()];
            for (int term = 0; term < vector.terms(); term++) {
                later[i][term] = first[vector.index(term)];
                first[vector.index(term)] = i;
            }
        }
        return later;
    }

    /** Clears the pivots from a vector, from the first row on, and notes the multiple of each row that this takes. */
    private ExactVector reduce(ExactVector vector, ExactVector.Sum cleared) {
        NavigableSet<Integer> due = new TreeSet<>();
        addRowsOf(vector, due);
        if (due.isEmpty()) {
            return vector;
        }
        ExactVector.Sum rest = new ExactVector.Sum().add(BigFraction.ONE, vector);
        for (Integer place = due.first(); place != null; place = due.higher(place)) {
            Row row = rows.get(place);
            BigFraction entry = rest.get(row.pivot);
            if (entry.signum() != 0) {
                BigFraction factor = entry.divide(row.vector.get(row.pivot));
                cleared.add(place, factor);
                rest.add(factor.negate(), row.vector);
                addRowsOf(row.vector, due);
            }
        }
        return rest.build();
    }

    private void addRowsOf(ExactVector vector, Set<Integer> due) {
        for (int term = 0; term < vector.terms(); term++) {
            Integer row = rowByPivot.get(vector.index(term));
            if (row != null) {
                due.add(row);
            }
        }
    }

    /** Turns multiples of the rows into those of the given vectors, from the last row back. */
    private ExactVector onVectors(ExactVector multiples) {
        ExactVector.Sum left = new ExactVector.Sum().add(BigFraction.ONE, multiples);
        ExactVector.Sum weights = new ExactVector.Sum();
        for (int place = left.lastBefore(rows.size()); place >= 0; place = left.lastBefore(place)) {
            BigFraction weight = left.get(place);
            weights.add(independent.get(place), weight);
            left.add(weight.negate(), rows.get(place).cleared);
        }
        return weights.build();
    }
}
