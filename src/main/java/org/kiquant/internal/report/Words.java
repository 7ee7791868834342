package org.kiquant.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.kiquant.internal.circuit.Branch;
import org.kiquant.internal.circuit.Circuit;
import org.kiquant.internal.circuit.Quantity;
import org.kiquant.internal.hamiltonian.Coordinate;

/** How numbers, sums and coordinates are written for people. Nothing here depends on the machine's locale. */
public final class Words {
    private Words() {}

    static String fixed(double value, int decimals) {
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** Six significant digits, without trailing zeros. */
    static String brief(double value) {
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros();
        double size = Math.abs(value);
        return value == 0 || (size >= 1e-4 && size < 1e7)
                ? rounded.toPlainString()
                : rounded.toString().toLowerCase(Locale.ROOT);
    }

    static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Keeps a user's text from breaking a line or steering the terminal. */
    static String oneLine(String text) {
        StringBuilder line = new StringBuilder(text);
        for (int k = 0; k < line.length(); k++) {
            if (Character.isISOControl(line.charAt(k))) {
                line.setCharAt(k, ' ');
            }
        }
        return line.toString();
    }

    /** A weighted sum, such as {@code a - 0.5 b}. An empty name stands for a constant. */
    static String sum(double[] weights, List<String> names) {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] != 0) {
                String size = brief(Math.abs(weights[k]));
                String sign = weights[k] < 0 ? "-" : "+";
                text.append(text.length() > 0 ? " " + sign + " " : sign.replace("+", ""));
                text.append(
                        size.equals("1") && !names.get(k).isEmpty()
                                ? names.get(k)
                                : (size + " " + names.get(k)).strip());
            }
        }
        return text.length() == 0 ? "0" : text.toString();
    }

    /** A branch's flux or charge, such as {@code Phi(L1)}. */
    static String variable(Quantity quantity, Branch branch) {
        return (quantity == Quantity.FLUX ? "Phi(" : "Q(") + branch.label() + ")";
    }

    static String quantum(Quantity quantity) {
        return quantity == Quantity.FLUX ? "Phi0" : "2e";
    }

    /** What a coordinate is in the drawing's terms. */
    public static String describe(Coordinate coordinate, Circuit circuit) {
        List<Coordinate.Term> terms = coordinate.terms();
        String sum = sum(
                terms.stream().mapToDouble(Coordinate.Term::weight).toArray(),
                terms.stream()
                        .map(term -> variable(term.branch().energetic().state(), term.branch()))
                        .toList());
        if (terms.size() > 1) {
            return "2 pi (" + sum + ")/" + quantum(coordinate.quantity());
        }
        Branch branch = terms.get(0).branch();
        return "2 pi " + sum + "/" + quantum(coordinate.quantity()) + ", from "
                + circuit.nodes().get(branch.tail()) + " to " + circuit.nodes().get(branch.head());
    }
}
