package org.kiquant.internal.study.check;

import java.util.Optional;
import java.util.function.Supplier;

/** Solves once a schematic that several designs need, and forgets it when the last of them has had it. */
final class SharedSolution {
    private int uses;
    private Optional<Solution> kept = Optional.empty();

    synchronized void expectUse() {
        uses++;
    }

    synchronized Solution get(Supplier<Solution> solver) {
        Solution solution = kept.orElseGet(solver);
        uses--;
        kept = uses > 0 ? Optional.of(solution) : Optional.empty();
        return solution;
    }
}
