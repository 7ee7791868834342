package org.kiquant.internal.hamiltonian;

import org.kiquant.internal.circuit.Branch;

/**
 * One term −E·cos(w·z + phase) of H/h.
 *
 * @param harmonic 1 for the branch's leading cosine, 2 for its second harmonic, and so on
 */
public record Cosine(Branch branch, int harmonic, double energyHz, double[] coefficients, double phase) {}
