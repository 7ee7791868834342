"""Prints the exact levels of fluxoniums whose inductor is a junction array, as levels.tsv has them.

Nothing here shares a step with kiquant's model. Each circuit is a small junction with its capacitor across an array,
one end of which is grounded. Each is solved in two sizes of basis, and the last column is how far the two differ.

    python reference.py > levels.tsv
"""

import itertools
import math

import numpy as np
import scipy.sparse as sparse
from scipy.linalg import eigh, expm, null_space
from scipy.sparse.linalg import LinearOperator, eigsh, lobpcg

KINETIC = 2 * 1.602176634e-19**2 / 6.62607015e-34 * 1e6  # 2e²/h, in GHz times fF
LEVELS = 4


def oscillator(size, variance):
    """The position and the squared momentum in an oscillator's states."""
    lowering = np.diag(np.sqrt(np.arange(1, size + 1)), 1)
    position = math.sqrt(variance) * (lowering + lowering.T)
    squared = -(lowering - lowering.T) @ (lowering - lowering.T) / (4 * variance)
    return position[:size, :size], squared[:size, :size]


def lowest(apply, diagonal, count):
    """The lowest eigenvalues above the first."""
    start = np.random.default_rng(1).normal(0, 1e-3, (len(diagonal), count + 1))
    start[np.argsort(diagonal)[: count + 1], range(count + 1)] = 1
    shape = (len(diagonal),) * 2
    operator = LinearOperator(shape, matvec=apply, matmat=apply, dtype=float)
    guide = sparse.diags(1 / (diagonal - diagonal.min() + 5))
    values = np.sort(lobpcg(operator, start, M=guide, largest=False, tol=3e-4, maxiter=300)[0])
    return values[1:count] - values[0]


def collective(size, mass, inductive, small, flux):
    """The phase across the array on a grid, and the lowest states that it has in a rough potential."""
    reach = 2 + size / 24 + math.sqrt(2 * 70 / inductive)
    grid = np.linspace(-reach, reach, 161)
    steps = np.subtract.outer(np.arange(161), np.arange(161))
    squared = np.where(steps == 0, math.pi**2 / 3, 2 * (-1.0) ** steps / np.maximum(steps**2, 1))
    own = KINETIC / mass * squared / (grid[1] - grid[0]) ** 2 - np.diag(small * np.cos(grid + 2 * math.pi * flux))
    states = eigh(own + np.diag(inductive * grid**2 / 2))[1][:, :size]
    return grid, states, states.T @ own @ states


def partitions(total, largest):
    if total == 0:
        yield ()
    for first in range(min(total, largest), 0, -1):
        yield from ((first, *rest) for rest in partitions(total - first, first))


def equal(count, big, big_c, small, small_c, flux, quanta, size):
    """Equal junctions in their symmetric Fock space, whose centre of mass is traded for the phase across them."""
    states = [p for total in range(quanta + 1) for p in partitions(total, total) if len(p) <= count]
    place = {state: k for k, state in enumerate(states)}

    def summed(one):
        matrix = np.zeros((len(states),) * 2, dtype=one.dtype)
        for state in states:
            filled = np.bincount(state + (0,) * (count - len(state)), minlength=quanta + 1)
            for old in np.flatnonzero(filled):
                rest = list(state)
                if old:
                    rest.remove(old)
                for new in range(quanta - sum(rest) + 1):
                    after = tuple(sorted(rest + [new] * (new > 0), reverse=True))
                    weight = math.sqrt(filled[old] * (filled[new] + (new != old)))
                    matrix[place[after], place[state]] += one[new, old] * weight
        return matrix

    variance = math.sqrt(KINETIC / big_c / big / 2)
    position, squared = oscillator(quanta + 40, variance)
    still = null_space(summed(np.triu(position)))
    turn = still.T @ summed(expm(1j * position)) @ still * math.exp(variance / count / 2)
    kinetic = still.T @ summed(KINETIC / big_c * squared) @ still
    grid, shapes, own = collective(size, small_c + big_c / count, 0.9 * big / count, small, flux)
    cosine = shapes.T * np.cos(grid / count) @ shapes
    sine = shapes.T * np.sin(grid / count) @ shapes
    terms = [(own, np.eye(len(turn))), (np.eye(size), kinetic), (-big * cosine, turn.real), (big * sine, turn.imag)]
    return of_products(terms)


def of_products(terms, count=LEVELS):
    """The levels of a sum of products of two matrices."""
    rows, columns = terms[0][0].shape[0], terms[0][1].shape[0]

    def apply(block):
        waves = block.reshape(rows, columns, -1).transpose(1, 0, 2).reshape(columns, -1)
        images = sum(left @ (right @ waves).reshape(columns, rows, -1) for left, right in terms)
        return images.transpose(1, 0, 2).reshape(block.shape)

    return lowest(apply, sum(np.outer(left.diagonal(), right.diagonal()) for left, right in terms).ravel(), count)


def uneven(bigs, big_cs, ground_c, small, small_c, flux, quanta, size, levels=LEVELS):
    """Any junctions, with capacitances to the ground, in the Fock space of the modes that keep the total phase."""
    count = len(bigs)
    below = np.triu(np.ones((count, count)))[1:]
    masses = np.diag(big_cs) + small_c + ground_c * below.T @ below
    shares = 1 / bigs / np.sum(1 / bigs)
    inner = null_space(np.ones((1, count)))
    inverse_squares, shapes = eigh(inner.T @ masses @ inner, inner.T * bigs @ inner)
    frame = np.column_stack([shares, inner @ shapes])
    inverse = KINETIC * np.linalg.inv(frame.T @ masses @ frame)
    widths = (KINETIC / inverse_squares / 2) ** 0.25
    states = np.array([s for s in itertools.product(range(quanta + 1), repeat=count - 1) if sum(s) <= quanta])

    def product(factors):
        matrix = 1
        for m in range(count - 1):
            matrix = matrix * factors.get(m, np.eye(quanta + 1))[np.ix_(states[:, m], states[:, m])]
        return matrix

    ladders = [oscillator(quanta + 30, width**2) for width in widths]
    slopes = [(np.triu(x) - np.tril(x)) / (2 * width**2) for (x, _), width in zip(ladders, widths)]
    grid, waves, own = collective(size, KINETIC / inverse[0, 0], 0.9 / np.sum(1 / bigs), small, flux)
    steps = np.subtract.outer(np.arange(len(grid)), np.arange(len(grid)))
    slope = waves.T @ (np.sign(steps) * (-1.0) ** steps / np.maximum(abs(steps), 1)) @ waves / (grid[1] - grid[0])
    kinetic = sum(inverse[m + 1, m + 1] * product({m: ladders[m][1]}) for m in range(count - 1))
    for m, n in itertools.combinations(range(count - 1), 2):
        kinetic -= 2 * inverse[m + 1, n + 1] * product({m: slopes[m], n: slopes[n]})
    coupling = sum(-2 * inverse[0, m + 1] * product({m: slopes[m]}) for m in range(count - 1))
    terms = [(own, np.eye(len(states))), (np.eye(size), kinetic), (slope, coupling)]
    for j in range(count):
        turn = product({m: expm(1j * frame[j, m + 1] * ladders[m][0]) for m in range(count - 1)})
        terms.append((-bigs[j] * waves.T * np.cos(shares[j] * grid) @ waves, turn.real.copy()))
        terms.append((bigs[j] * waves.T * np.sin(shares[j] * grid) @ waves, turn.imag.copy()))
    return of_products(terms, levels)


def slips(count, big, big_c, small, small_c, flux, most):
    """The shift of f01 by slips alone: half of its change when every junction's offset goes from 0 to 1/2."""
    found = []
    for offset in (0, 0.5):
        states = list(itertools.combinations_with_replacement(range(-most - (offset > 0), most + 1), count))
        place = {state: k for k, state in enumerate(states)}
        charges = np.array(states) + offset
        total = charges.sum(1) ** 2 * small_c / (big_c + count * small_c)
        diagonal = KINETIC / big_c * ((charges**2).sum(1) - total)
        entries = []
        for k, state in enumerate(states):
            entries.append((tuple(n + 1 for n in state), k, -small / 2 * math.cos(2 * math.pi * flux)))
            for n in set(state):
                last = count - 1 - state[::-1].index(n)
                weight = math.sqrt(state.count(n) * (state.count(n + 1) + 1))
                entries.append(((*state[:last], n + 1, *state[last + 1 :]), k, -big / 2 * weight))
        rows, columns, values = zip(*[(place[to], k, value) for to, k, value in entries if to in place])
        raising = sparse.csr_matrix((values, (rows, columns)), shape=(len(states),) * 2)
        found.append(np.ptp(eigsh(raising + raising.T + sparse.diags(diagonal), 2, which="SA", tol=1e-11)[0]))
    return (found[0] + found[1]) / 2, (found[0] - found[1]) / 2


def show(count, bigs, big_cs, ground_c, small, small_c, flux, coarse, fine):
    lists = [" ".join(f"{value:g}" for value in values) for values in (bigs, big_cs)]
    levels = " ".join(f"{level:.7f}" for level in fine)
    print(count, *lists, ground_c, small, small_c, flux, levels, f"{max(abs(fine - coarse)):.1e}", sep="\t", flush=True)


EQUAL = [
    (6, 40, 30, 9, 12, 0.5),
    (6, 25, 40, 6, 20, 0.3),
    (8, 100, 40, 20, 10, 0.45),
    (12, 55, 22, 6.5, 23.5, 0.5),
    (12, 55, 22, 6.5, 23.5, 0.0),
    (12, 25, 25, 5, 20, 0.4),
    (20, 30, 20, 8, 8, 0.5),
    (43, 48, 22, 4, 15.5, 0.5),
    (43, 22, 36, 9, 8, 0.2),
    (100, 105, 40, 3, 19.5, 0.5),
    (100, 40, 25, 4, 40, 0.35),
    (200, 60, 30, 4, 20, 0.1),
]
UNEVEN = [
    ([60, 66, 57, 63, 54, 69], [50, 52, 44, 55, 47, 50], 0.5, 14, 25, 0.5),
    ([50, 80, 65, 45, 70, 60], [60, 60, 60, 60, 60, 60], 3, 12, 30, 0.3),
]

if __name__ == "__main__":
    print("# count\tEJ (GHz)\tCj (fF)\tCg (fF)\tsmall EJ (GHz)\tits C (fF)\tflux\tlevels (GHz)\terror (GHz)")
    for count, big, big_c, *rest in EQUAL:
        found = [equal(count, big, big_c, *rest, quanta, size) for quanta, size in ((12, 36), (14, 48))]
        show(count, [big], [big_c], 0, *rest, *found)
    for bigs, big_cs, *rest in UNEVEN:
        found = [uneven(np.array(bigs), big_cs, *rest, quanta, size) for quanta, size in ((6, 14), (8, 16))]
        show(len(bigs), bigs, big_cs, *rest, *found)
