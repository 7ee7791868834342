"""Three-junction flux qubits, plain or shunted: alone, with a resonator, and in pairs. Each is a charge basis."""

import math
from dataclasses import dataclass
from random import Random

import numpy as np
import scipy.linalg
import scipy.sparse
import scipy.sparse.linalg

from devices import products
from devices.axes import resonator
from devices.device import (
    Array,
    Device,
    Figures,
    capacitance,
    capacitor,
    charging,
    inductive,
    inductor,
    junction,
    ladder,
)
from devices.products import Product
from netlists import Part


@dataclass(frozen=True)
class FluxQubit(Device):
    """The large junctions join the ground to an inner island, and that to the outer one, which has the shunt.

    The small junction is `ratio` times the first large one in energy and capacitance, and the second is `skew` times.
    """

    energy: float
    femtofarads: float
    ratio: float
    skew: float
    shunt: float
    flux: float

    def parts(self, name: str = "q") -> list[Part]:
        return [
            junction(self.ratio * self.energy, self.ratio * self.femtofarads, name, flux=self.flux),
            junction(self.energy, self.femtofarads, name + "i"),
            junction(self.skew * self.energy, self.skew * self.femtofarads, name, name + "i"),
        ] + ([capacitor(self.shunt, name)] if self.shunt else [])

    def matrix(self) -> Array:
        """The capacitances, over the inner and the outer island."""
        own = self.femtofarads
        return capacitance((own, [1, 0]), (self.skew * own, [-1, 1]), (self.ratio * own + self.shunt, [0, 1]))

    def body(self, kinetic: Array, count: int, fine: bool) -> tuple[Array, list[Array]]:
        """Its lowest energies, and both islands' charges between their states."""
        inner, outer = (grid.ravel() for grid in np.mgrid[-40:41, -40:41])
        charges = np.array([inner, outer])
        costs = np.einsum("in,ij,jn->n", charges, kinetic, charges)
        # The charges are kept within an ellipse of so many zero-point spreads.
        stiffness = self.energy * np.array([[1 + self.skew, -self.skew], [-self.skew, self.skew + self.ratio]])
        squares, modes = np.linalg.eig(2 * kinetic @ stiffness)
        spreads = modes / np.sqrt(squares) @ np.linalg.inv(modes) @ (2 * kinetic)
        kept = np.flatnonzero(np.einsum("in,ij,jn->n", charges, spreads, charges) < (48 if fine else 38))
        hops = [((0, 1), self.ratio * np.exp(2j * math.pi * self.flux)), ((1, 0), 1), ((-1, 1), self.skew)]
        raising = sum(
            scipy.sparse.eye(len(costs), k=-(81 * first + second), format="csr") * (-self.energy * size / 2)
            for (first, second), size in hops
        )[kept][:, kept]
        matrix = scipy.sparse.diags(costs[kept]) + raising + raising.conj().T
        matrix = matrix.real if self.flux == 0.5 else matrix
        floor = -self.energy * (1 + self.skew + self.ratio)
        if count > 12:
            energies, states = scipy.linalg.eigh(matrix.toarray(), subset_by_index=(0, count - 1))
        else:
            start = np.random.default_rng(0).normal(size=len(kept))
            energies, states = scipy.sparse.linalg.eigsh(matrix.tocsc(), count, sigma=floor, v0=start, tol=1e-12)
        order = np.argsort(energies)
        states = states[:, order]
        return energies[order], [states.conj().T * charge[kept] @ states for charge in charges]

    def solve(self, fine: bool) -> Figures:
        return ladder(self.body(charging(self.matrix()), 5, fine)[0])


@dataclass(frozen=True)
class ReadFluxQubit(Device):
    qubit: FluxQubit
    coupling: float
    femtofarads: float
    nanohenries: float

    def parts(self) -> list[Part]:
        tank = [capacitor(self.femtofarads, "r"), inductor(self.nanohenries, "r")]
        return [*self.qubit.parts(), capacitor(self.coupling, "q", "r"), *tank]

    def solve(self, fine: bool) -> Figures:
        own = scipy.linalg.block_diag(self.qubit.matrix(), self.femtofarads)
        kinetic = charging(own + capacitance((self.coupling, [0, 1, -1])))
        energies, charges = self.qubit.body(kinetic[:2, :2], 60 if fine else 40, fine)
        photons, charge = resonator(kinetic[2, 2], inductive(self.nanohenries), 9 if fine else 7)
        coupling = Product(2, {0: kinetic[0, 2] * charges[0] + kinetic[1, 2] * charges[1], 1: charge})
        names = {"f01(JJ1)": (0,), "anharmonicity(JJ1)": (0, 0), "frequency(L1)": (1,), "shift(JJ1,L1)": (0, 1)}
        return products.solve([energies, photons], [coupling], 8, self.qubit.flux == 0.5).figures(5, names)


@dataclass(frozen=True)
class FluxQubitPair(Device):
    first: FluxQubit
    second: FluxQubit
    coupling: float

    def parts(self) -> list[Part]:
        return [*self.first.parts("a"), *self.second.parts("b"), capacitor(self.coupling, "a", "b")]

    def solve(self, fine: bool) -> Figures:
        own = scipy.linalg.block_diag(self.first.matrix(), self.second.matrix())
        kinetic = charging(own + capacitance((self.coupling, [0, 1, 0, -1])))
        count = 60 if fine else 40
        first, left = self.first.body(kinetic[:2, :2], count, fine)
        second, right = self.second.body(kinetic[2:, 2:], count, fine)
        couplings = [Product(2, {0: left[k], 1: kinetic[k, 2] * right[0] + kinetic[k, 3] * right[1]}) for k in range(2)]
        names = {"f01(JJ1)": (0,), "f01(JJ4)": (1,), "zz(JJ1,JJ4)": (0, 1)}
        real = self.first.flux == self.second.flux == 0.5
        return products.solve([first, second], couplings, 6, real).figures(4, names)


def plain(rng: Random) -> FluxQubit:
    energy = rng.uniform(80, 160)
    flux = rng.choice([0.5, rng.uniform(0.495, 0.505)])
    return FluxQubit(energy, energy / rng.uniform(22, 34), rng.uniform(0.6, 0.75), rng.uniform(0.95, 1.05), 0, flux)


def shunted(rng: Random) -> FluxQubit:
    energy, shunt = rng.uniform(45, 90), rng.uniform(25, 70)
    flux = rng.choice([0.5, rng.uniform(0.48, 0.52)])
    return FluxQubit(energy, energy / rng.uniform(18, 26), rng.uniform(0.36, 0.5), rng.uniform(0.95, 1.05), shunt, flux)


def with_resonator(rng: Random) -> ReadFluxQubit:
    qubit = rng.choice([plain, shunted, shunted])(rng)
    coupling = rng.uniform(2, 6) if qubit.shunt else rng.uniform(0.2, 1)
    return ReadFluxQubit(qubit, coupling, rng.uniform(300, 450), rng.uniform(0.9, 1.5))


def pair(rng: Random) -> FluxQubitPair:
    kind = rng.choice([plain, shunted])
    return FluxQubitPair(kind(rng), kind(rng), rng.uniform(0.2, 1) if kind is shunted else rng.uniform(0.05, 0.4))
