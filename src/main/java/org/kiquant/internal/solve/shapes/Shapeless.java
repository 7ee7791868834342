package org.kiquant.internal.solve.shapes;

/** The wave functions have no meaning over the chosen coordinates. The message says why, in whole sentences. */
final class Shapeless extends Exception {
    private static final long serialVersionUID = 1L;

    Shapeless(String why) {
        super(why);
    }
}
