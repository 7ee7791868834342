package org.kiquant;

/** The variables in which a Hamiltonian is derived. */
public enum Variables {
    /** A request only: flux without phase slips, else charge without junctions, else mixed. */
    AUTO,
    /** The fluxes of the tree's branches. Phase slips are refused. */
    FLUX,
    /** The charges of the fundamental loops. Josephson junctions are refused. */
    CHARGE,
    /** Tree fluxes together with the phase slips' charges, which serves every circuit. */
    MIXED
}
