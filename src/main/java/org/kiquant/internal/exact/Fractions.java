package org.kiquant.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** Conversions between exact fractions and decimals. */
public final class Fractions {
    public static final BigFraction HALF = BigFraction.of(1, 2);
    public static final BigFraction MINUS_ONE = BigFraction.of(-1);

    private Fractions() {}

    public static BigFraction of(BigDecimal decimal) {
        BigInteger digits = decimal.unscaledValue();
        BigInteger power = BigInteger.TEN.pow(Math.abs(decimal.scale()));
        return decimal.scale() >= 0 ? BigFraction.of(digits, power) : BigFraction.of(digits.multiply(power));
    }

    /** The first continued-fraction convergent that lies within the tolerance of the value. */
    public static BigFraction near(double value, double tolerance) {
        return Math.abs(value) <= tolerance ? BigFraction.ZERO : BigFraction.from(value, tolerance, 100);
    }

    /** The greatest fraction of which both are whole multiples. */
    public static BigFraction gcd(BigFraction a, BigFraction b) {
        BigInteger left = a.getNumerator().multiply(b.getDenominator());
        BigInteger right = b.getNumerator().multiply(a.getDenominator());
        return BigFraction.of(left.gcd(right), a.getDenominator().multiply(b.getDenominator()))
                .abs();
    }
}
