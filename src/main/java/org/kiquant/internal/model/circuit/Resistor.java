package org.kiquant.internal.model.circuit;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.kiquant.internal.math.exact.ExactMatrix;
import org.kiquant.internal.math.exact.ExactVector;

/**
 * A resistor or a port. Its branch is a one-port that is open or shorted, which is all that the lossless stages see.
 *
 * @param port whether it is a matched line, and so a port of the scattering matrix
 * @param shorted whether the lossless circuit has a wire in its place, rather than nothing
 * @param held the flux that has passed across the wire, in Φ₀, or the charge that has passed through the gap, in 2e,
 *     while the direct current died away
 */
public record Resistor(Branch branch, double ohms, boolean port, boolean shorted, double held) {
    private static final PortLaw WIRE = PortLaw.ofImpedance(ExactMatrix.zero(1, 1));
    private static final PortLaw GAP = PortLaw.ofAdmittance(ExactMatrix.zero(1, 1));

    public Resistor(Branch branch, double ohms, boolean port, boolean shorted) {
        this(branch, ohms, port, shorted, 0);
    }

    /** What the lossless circuit keeps constant: a wire's flux, or a gap's charge. */
    public Variable frozen() {
        return shorted ? Variable.FLUX : Variable.CHARGE;
    }

    public Multiport lossless() {

        ExactVector value = held == 0 ? ExactVector.ZERO : ExactVector.of(List.of(BigFraction.from(held)));
        return shorted
                ? new Multiport(List.of(branch), WIRE, value, ExactVector.ZERO)
                : new Multiport(List.of(branch), GAP, ExactVector.ZERO, value);
    }

    public Resistor withShorted(boolean wire) {
        return new Resistor(branch, ohms, port, wire);
    }

    public Resistor holding(double quanta) {
        return new Resistor(branch, ohms, port, shorted, quanta);
    }

    /** The same resistor on another circuit's branch. */
    public Resistor on(Branch other) {
        return new Resistor(other, ohms, port, shorted, held);
    }
}
