"""What every kind of circuit gives to the survey. Values are in gigahertz, femtofarads and nanohenries."""

import math
from abc import ABC, abstractmethod
from typing import Any

import numpy as np

from netlists import Part

Array = Any
Figures = dict[str, float]

PLANCK = 6.62607015e-34
ELECTRON = 1.602176634e-19
QUANTUM_OHMS = PLANCK / (2 * ELECTRON) ** 2

# What rounding and the iterations' residuals may leave in any figure.
LEAST_ERROR = 5e-9


class Device(ABC):
    """A circuit with its own equations. Its parts are numbered within each symbol, as JJ1, JJ2, L1."""

    @abstractmethod
    def parts(self) -> list[Part]: ...

    @abstractmethod
    def solve(self, fine: bool) -> Figures:
        """The levels, as level(N), and the figures whose labels are clear, in the smaller or the larger basis."""

    def reference(self) -> dict[str, tuple[float, float]]:
        """Each figure and its error, which is the most that any of them changes from the smaller basis."""
        coarse, fine = self.solve(fine=False), self.solve(fine=True)
        changes = {name: abs(value - coarse[name]) for name, value in fine.items() if name in coarse}
        return {name: (fine[name], max(changes.values()) + LEAST_ERROR) for name in changes}


def levels(energies: Array) -> Figures:
    return {f"level({k})": float(energies[k] - energies[0]) for k in range(1, len(energies))}


def ladder(energies: Array, junction: str = "JJ1") -> Figures:
    """The levels of a lone qubit, whose figures are those of its lowest three."""
    first, second = float(energies[1] - energies[0]), float(energies[2] - energies[0])
    return levels(energies) | {f"f01({junction})": first, f"anharmonicity({junction})": second - 2 * first}


def capacitance(*capacitors: tuple[float, Array]) -> Array:
    """The matrix of some capacitors, each with the weights of the coordinates in its phase."""
    return sum(size * np.outer(weights, weights) for size, weights in capacitors)


def charging(femtofarads: Array) -> Array:
    """K in the kinetic energy nᵀKn, which for one capacitor is 4·E_C."""
    return 2 * ELECTRON**2 / PLANCK * 1e6 * np.linalg.inv(np.atleast_2d(femtofarads))


def inductive(nanohenries: float) -> float:
    """E_L in the energy ½·E_L·φ². The same function takes E_L to the inductance."""
    return PLANCK / (4 * math.pi * ELECTRON) ** 2 / nanohenries


def junction(gigahertz: float, femtofarads: float, tail: str, head: str = "GND", flux: float = 0) -> Part:
    return Part("JJ", gigahertz * 1e9, (tail, head), {"Cj": femtofarads * 1e-15} | ({"Flux": flux} if flux else {}))


def capacitor(femtofarads: float, tail: str, head: str = "GND") -> Part:
    return Part("C", femtofarads * 1e-15, (tail, head))


def inductor(nanohenries: float, tail: str, head: str = "GND") -> Part:
    return Part("L", nanohenries * 1e-9, (tail, head))
