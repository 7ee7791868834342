"""Two junctions on a gyrator: with inductors, which is the grid-state (GKP) qubit, and without, which is a torus."""

import math
from dataclasses import dataclass
from random import Random

import numpy as np
import scipy.linalg
import scipy.optimize
import scipy.sparse

from devices import products
from devices.axes import resonator
from devices.device import (
    QUANTUM_OHMS,
    Array,
    Device,
    Figures,
    capacitance,
    capacitor,
    charging,
    inductive,
    inductor,
    junction,
    levels,
)
from devices.products import Product
from netlists import Part


def gyrator(quanta: float) -> Part:
    return Part("Gyrator", QUANTUM_OHMS / quanta, ("a", "GND", "b", "GND"))


@dataclass(frozen=True)
class GridStateQubit(Device):
    """In the two circular modes of a charge in a magnetic field and a round parabola, those of Fock and Darwin."""

    energies: tuple[float, float]
    femtofarads: float
    nanohenries: float
    quanta: float
    flux: float

    def parts(self) -> list[Part]:
        junctions = [junction(self.energies[k], self.femtofarads, "ab"[k], flux=(self.flux, 0)[k]) for k in range(2)]
        return [*junctions, inductor(self.nanohenries, "a"), inductor(self.nanohenries, "b"), gyrator(self.quanta)]

    def solve(self, fine: bool) -> Figures:
        kinetic = charging(self.femtofarads)[0, 0]
        half = kinetic * self.quanta / (2 * math.pi)
        mean = math.sqrt(half**2 + 2 * kinetic * inductive(self.nanohenries))
        length = math.sqrt(kinetic / mean)
        slow = math.ceil((1.25 if fine else 1) * (24 + 22 * math.sqrt(max(self.energies) / (mean - half))))
        sizes = [slow, 28 if fine else 23]
        # The phases are length·(X₋ + X₊) and length·(P₊ − P₋).
        first, second = zip(*(waves(size, length) for size in sizes), strict=True)
        terms = [
            Product(-self.energies[0] * np.exp(2j * math.pi * self.flux), dict(enumerate(first))),
            Product(-self.energies[1] / 2, {0: second[0].T, 1: second[1]}),
            Product(-self.energies[1] / 2, {0: second[0], 1: second[1].T}),
        ]
        own = [np.diag((mean + sign * half) * np.arange(size)) for sign, size in zip((-1, 1), sizes, strict=True)]
        return levels(products.solve_in_mean_fields(own, terms, sizes, 6).energies)


def waves(size: int, slope: float) -> tuple[Array, Array]:
    """exp(i·slope·X) and exp(i·slope·P) between an oscillator's lowest states. The second is real."""
    points, states = scipy.linalg.eigh_tridiagonal(np.zeros(size + 40), np.sqrt(np.arange(1, size + 40) / 2))
    wave = states[:size] * np.exp(1j * slope * points) @ states[:size].T
    turns = 1j ** np.arange(size)
    return wave, (turns[:, None] * wave * turns.conj()).real


@dataclass(frozen=True)
class Torus(Device):
    """On a grid in Landau's gauge A = (0, B·x₁), about the potential's minimum, with x₁ over q cells.

    The third of the energies is that of a junction between the islands, which has the flux. The resonator, if there
    is one, is its coupling, its capacitance and its inductance.
    """

    p: int
    q: int
    energies: tuple[float, float, float]
    femtofarads: tuple[float, float, float]
    offsets: tuple[float, float]
    flux: float = 0
    tank: tuple[float, float, float] | None = None

    def parts(self) -> list[Part]:
        parts = [junction(self.energies[k], self.femtofarads[k], "ab"[k]) for k in range(2)]
        parts += [Part("OffsetCharge", self.offsets[k], ("ab"[k],)) for k in range(2) if self.offsets[k]]
        if self.energies[2]:
            parts.append(junction(self.energies[2], self.femtofarads[2], "a", "b", self.flux))
        elif self.femtofarads[2]:
            parts.append(capacitor(self.femtofarads[2], "a", "b"))
        if self.tank:
            parts += [capacitor(self.tank[0], "a", "r"), capacitor(self.tank[1], "r"), inductor(self.tank[2], "r")]
        return [*parts, gyrator(self.p / self.q)]

    def potential(self, x: Array) -> Array:
        across = x[0] - x[1] + 2 * math.pi * self.flux
        return -self.energies[0] * np.cos(x[0]) - self.energies[1] * np.cos(x[1]) - self.energies[2] * np.cos(across)

    def momenta(self, points: int) -> tuple[Array, list[Array]]:
        """The grid, and on it the two kinetic momenta, each of which is exact along the grid's lines."""
        first, second = (2 * math.pi * np.arange(count) / points for count in (self.q * points, points))
        # A gyrator with I₁ = V₂/R is a negative field.
        field = -self.p / self.q / (2 * math.pi)
        along: Array = np.zeros((len(first), points, len(first), points), complex)
        across = along.copy()
        for k, x in enumerate(second):
            along[:, k, :, k] = momentum(first, field * x, self.offsets[0], self.q)
        for k, x in enumerate(first):
            across[k, :, k, :] = momentum(second, 0, self.offsets[1] + field * x, 1)
        grid = np.array(np.meshgrid(first, second, indexing="ij")).reshape(2, -1)
        return grid, [scipy.sparse.csr_array(matrix.reshape(grid.shape[1], -1)) for matrix in (along, across)]

    def solve(self, fine: bool) -> Figures:
        coupling, tank, nanohenries = self.tank or (0, 1, 1)
        weights = ([1, 0, 0], [0, 1, 0], [1, -1, 0], [1, 0, -1], [0, 0, 1])
        kinetic = charging(capacitance(*zip((*self.femtofarads, coupling, tank), weights, strict=True)))
        spread = max(((self.energies[k] + self.energies[2]) / (2 * kinetic[k, k])) ** 0.25 for k in range(2))
        grid, momenta = self.momenta(math.ceil(8 * spread + self.p / self.q) + (8 if fine else 5))
        least = scipy.optimize.minimize(self.potential, [0, 0], method="BFGS", jac="cs", tol=1e-12).x
        matrix = sum(kinetic[j, k] * momenta[j] @ momenta[k] for j in range(2) for k in range(2)).toarray()
        matrix += np.diag(self.potential(grid + least[:, None]))
        if not self.tank:
            return levels(scipy.linalg.eigh(matrix, eigvals_only=True, subset_by_index=(0, 5)))
        energies, states = scipy.linalg.eigh(matrix, subset_by_index=(0, 80 if fine else 60))
        photons, charge = resonator(kinetic[2, 2], inductive(nanohenries), 8 if fine else 6)
        own = states.conj().T @ ((kinetic[0, 2] * momenta[0] + kinetic[1, 2] * momenta[1]) @ states)
        solution = products.solve([energies, photons], [Product(2, {0: own, 1: charge})], 5, real=False)
        return solution.figures(5, {"frequency(L1)": (1,)})


def momentum(points: Array, twist: float, offset: float, cells: int) -> Array:
    """−i·d/dx − offset on the waves of wave number twist + k/cells that it is least for."""
    values = (np.arange(len(points)) / cells + twist - offset) % (len(points) / cells)
    values -= (values >= len(points) / cells / 2) * len(points) / cells
    states = np.exp(1j * np.outer(points, values + offset)) / math.sqrt(len(points))
    return states * values @ states.conj().T


def grid_state(rng: Random) -> GridStateQubit:
    energy, quanta = rng.uniform(2, 4.5), rng.choice([0.5, rng.uniform(0.45, 0.55)])
    energies = (energy, energy * rng.choice([1, rng.uniform(0.9, 1.1)]))
    flux = rng.choice([0, rng.uniform(0, 0.5)])
    return GridStateQubit(energies, rng.uniform(1.1, 1.8), 2000 * 16 ** (rng.random() ** 2), quanta, flux)


def torus(rng: Random) -> Torus:
    p, q = rng.choices([(1, 1), (2, 1), (3, 1), (5, 1), (1, 2), (3, 2)], [6, 6, 4, 2, 1, 1])[0]
    third = rng.choice([0, 0, rng.uniform(0.5, 2)])
    energies = (rng.uniform(4, 11), rng.uniform(4, 11), third)
    femtofarads = (rng.uniform(8, 22), rng.uniform(8, 22), rng.uniform(0.5, 3) if third or rng.random() < 0.5 else 0)
    offsets = rng.choice([(0.0, 0.0), (rng.uniform(-0.5, 0.5), rng.uniform(-0.5, 0.5))])
    tank = (rng.uniform(1, 4), rng.uniform(300, 450), rng.uniform(1, 1.5)) if q == 1 and rng.random() < 0.15 else None
    return Torus(p, q, energies, femtofarads, offsets, rng.uniform(0, 0.4) if third else 0, tank)
