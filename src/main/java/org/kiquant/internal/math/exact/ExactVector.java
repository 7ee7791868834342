package org.kiquant.internal.math.exact;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** An immutable sparse vector of fractions. Its length is that of the space it is used in. */
public final class ExactVector {
    public static final ExactVector ZERO = new ExactVector(new int[0], new BigFraction[0]);

    private final int[] indices;
    private final BigFraction[] values;

    private ExactVector(int[] indices, BigFraction[] values) {
        this.indices = indices;
        this.values = values;
    }

    public static ExactVector unit(int index) {
        return new ExactVector(new int[] {index}, new BigFraction[] {BigFraction.ONE});
    }

    public static ExactVector of(List<BigFraction> entries) {
        Sum sum = new Sum();
        for (int i = 0; i < entries.size(); i++) {
            sum.add(i, entries.get(i));
        }
        return sum.build();
    }

    /** The number of entries that are not zero. */
    public int terms() {
        return indices.length;
    }

    /** The index of the given non-zero entry; indices rise with the term. */
    public int index(int term) {
        return indices[term];
    }

    public BigFraction value(int term) {
        return values[term];
    }

    public boolean isZero() {
        return indices.length == 0;
    }

    public BigFraction get(int index) {
        int term = Arrays.binarySearch(indices, index);
        return term < 0 ? BigFraction.ZERO : values[term];
    }

    public BigFraction dot(ExactVector other) {
        if (other.terms() < terms()) {
            return other.dot(this);
        }
        BigFraction sum = BigFraction.ZERO;
        for (int term = 0; term < indices.length; term++) {
            int match = Arrays.binarySearch(other.indices, indices[term]);
            if (match >= 0) {
                sum = sum.add(values[term].multiply(other.values[match]));
            }
        }
        return sum;
    }

    public ExactVector times(BigFraction factor) {
        return ZERO.plus(factor, this);
    }

    /** This vector plus a multiple of another. */
    public ExactVector plus(BigFraction factor, ExactVector other) {
        if (factor.signum() == 0) {
            return this;
        }
        return new Sum().add(BigFraction.ONE, this).add(factor, other).build();
    }

    /** The same entries, each at its index plus the offset. */
    public ExactVector shifted(int offset) {
        int[] moved = Arrays.stream(indices).map(index -> index + offset).toArray();
        return new ExactVector(moved, values);
    }

    public double[] toDoubles(int length) {
        double[] dense = new double[length];
        for (int term = 0; term < indices.length; term++) {
            dense[indices[term]] = values[term].doubleValue();
        }
        return dense;
    }

    /** Accumulates entries and vectors into a vector. */
    public static final class Sum {
        private final NavigableMap<Integer, BigFraction> entries = new TreeMap<>();

        public Sum add(int index, BigFraction value) {
            BigFraction before = entries.get(index);
            BigFraction after = before == null ? value : before.add(value);
            if (after.signum() == 0) {
                entries.remove(index);
            } else {
                entries.put(index, after);
            }
            return this;
        }

        public Sum add(BigFraction factor, ExactVector vector) {
            boolean plain = factor.equals(BigFraction.ONE);
            for (int term = 0; term < vector.terms(); term++) {
                add(vector.indices[term], plain ? vector.values[term] : factor.multiply(vector.values[term]));
            }
            return this;
        }

        BigFraction get(int index) {
            return entries.getOrDefault(index, BigFraction.ZERO);
        }

        /** The greatest index below this one whose entry is not zero, or −1. */
        int lastBefore(int index) {
            Integer before = entries.lowerKey(index);
            return before == null ? -1 : before;
        }

        public ExactVector build() {
            int[] indices = new int[entries.size()];
            int term = 0;
            for (int index : entries.keySet()) {
                indices[term++] = index;
            }
            return new ExactVector(indices, entries.values().toArray(new BigFraction[0]));
        }
    }
}
