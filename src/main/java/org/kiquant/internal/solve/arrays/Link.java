package org.kiquant.internal.solve.arrays;

import java.util.List;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.model.circuit.Branch;

/**
 * The junctions between two neighbouring nodes of an array: one, or a SQUID's two. Their cosines add up as phasors to
 * one, −E·cos(θ + 2π·bias), with θ the phase from the tail to the head.
 *
 * @param farads the capacitance between the two nodes
 */
record Link(int tail, int head, List<Branch> junctions, double farads) {
    Link reversed() {
        return new Link(head, tail, junctions, farads);
    }

    double energyHz() {
        return Math.hypot(sum(0), sum(-Math.PI / 2));
    }

    /** In flux quanta. */
    double bias() {
        return Math.atan2(sum(-Math.PI / 2), sum(0)) / Constants.TWO_PI;
    }

    /** 1 for a junction that points from the tail to the head, and else −1. */
    int sense(Branch junction) {
        return junction.tail() == tail ? 1 : -1;
    }

    /** The phase of one of its junctions where the link carries no current. */
    double restingPhase(Branch junction) {
        return Constants.TWO_PI * (sense(junction) * junction.energetic().bias() - bias());
    }

    /** √(2E_C/E_J), which is the zero-point variance of its phase if it stands alone and is harmonic. */
    double variance() {
        return 1 / (2 * Math.sqrt(energyHz() * Network.mass(farads)));
    }

    private double sum(double turn) {
        double sum = 0;
        for (Branch junction : junctions) {
            double phase =
                    Constants.TWO_PI * sense(junction) * junction.energetic().bias();
            sum += junction.energyHz() * Math.cos(phase + turn);
        }
        return sum;
    }
}
