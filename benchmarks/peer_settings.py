"""The fastest settings found with which each peer is right to 1 kHz, tuned for each circuit with the answer in hand."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Grid:
    """A finite-difference basis for the first subsystem, which is solved by shift and invert."""

    variable: int
    half_width: float
    stencil: int
    shift_ghz: float


@dataclass(frozen=True)
class Scqubits:
    """Settings of scqubits' Circuit. Variables are numbered from 1, the periodic ones first."""

    cutoffs: list[int]
    # The node whose flux is each variable. Without it, scqubits chooses the variables.
    nodes: list[int] | None = None
    hierarchy: list[list[int]] | None = None
    kept_levels: list[int] | None = None
    # Without it, extended variables have the harmonic basis.
    grid: Grid | None = None


def _chain(kept_levels: list[int]) -> Scqubits:
    nodes = list(range(1, len(kept_levels) + 1))
    return Scqubits([8] * len(nodes), nodes, [[node] for node in nodes], kept_levels)


# Nested and paired hierarchies were no faster on the chains, and scqubits' own variables need far larger bases there.
# On zero-pi, the grid with a shift just under the ground level solves over 10 times faster than the harmonic basis.
SCQUBITS = {
    "transmon-resonator": Scqubits([8, 9], [1, 2]),
    "zero-pi": Scqubits([10, 8, 80], None, [[1, 3], [2]], [3, 4], Grid(3, 21.0, 9, -3.1)),
    "two-fluxoniums-coupler": Scqubits([9, 26, 26], [2, 1, 3], [[1], [2], [3]], [4, 8, 8]),
    "transmon-chain-3": _chain([6, 6, 6]),
    "transmon-chain-4": _chain([6, 6, 5, 5]),
    "transmon-chain-5": _chain([6, 6, 5, 5, 5]),
    "transmon-chain-6": _chain([6, 5, 5, 5, 5, 5]),
}

# Away from half flux, the lowest levels hold higher excitations, so the sweep needs a larger basis.
SCQUBITS_SWEEP = Scqubits([9, 28, 32], [2, 1, 3], [[1], [2], [3]], [5, 9, 9])

# Truncation numbers. SQcircuit has no hierarchy, so it takes over 10 s on two-fluxoniums-coupler and on chains of 4 or
# more. On zero-pi it drops the uncoupled harmonic mode, and with it six of the eight levels.
SQCIRCUIT = {
    "transmon-resonator": [4, 9],
    "transmon-chain-3": [9, 9, 9],
}

# ARPACK's relative tolerance. An eigenvalue's error goes as its square; the default is the machine's precision.
ARPACK_TOLERANCE = 1e-7

# The matrices are too small or too sparse to gain from more.
BLAS_THREADS = 1

# For get_spectrum_vs_paramvals, which was faster than ParameterSweep. Two processes were slower than one.
SWEEP_PROCESSES = 1
