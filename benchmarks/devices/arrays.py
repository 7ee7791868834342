"""A small junction across an array of large ones: a SNAIL, a flux qubit of a few junctions, or a fluxonium.

The coordinates are the array's whole phase φ and the modes of its junctions' differences. Both solvers leave out phase
slips in the array, so its junctions are drawn with E_J/E_C of 70 or more, where each slips at some ten hertz.
"""

import math
from dataclasses import dataclass
from random import Random

import numpy as np
import scipy.linalg

from devices.axes import Cosine, line, solve_circuit
from devices.device import LEAST_ERROR, Array, Device, Figures, capacitor, charging, junction, ladder
from devices.protected import fluxonium_axis
from netlists import Part


@dataclass(frozen=True)
class Loop(Device):
    """`count` junctions of `energy` and `femtofarads`, with `stray` from each island between them to the ground.

    With `pads`, which are the capacitances of its two ends to the ground, the loop floats.
    """

    count: int
    energy: float
    femtofarads: float
    stray: float
    small: float
    shunt: float
    flux: float
    pads: tuple[float, float] | None = None
    one_symbol: bool = False

    def parts(self) -> list[Part]:
        nets = ["low" if self.pads else "GND"] + [f"n{k + 1}" for k in range(self.count)]
        parts = [
            junction(self.small, 1.5, nets[-1], nets[0], self.flux),
            capacitor(self.shunt - 1.5, nets[-1], nets[0]),
        ]
        if self.pads:
            parts += [capacitor(self.pads[0], nets[0]), capacitor(self.pads[1], nets[-1])]
        if self.one_symbol:
            fields = {"Count": self.count, "Cj": self.femtofarads * 1e-15, "Cg": self.stray * 1e-15}
            return [*parts, Part("JJArray", self.energy * 1e9, (nets[-1], nets[0]), fields)]
        parts += [junction(self.energy, self.femtofarads, nets[k + 1], nets[k]) for k in range(self.count)]
        return parts + [capacitor(self.stray, net) for net in nets[1:-1] if self.stray]

    def modes(self) -> tuple[Array, Array]:
        """The junctions' phases by the coordinates, φ first, and the coordinates' capacitances."""
        islands = np.tri(self.count + 1, self.count, -1)
        grounded: Array = np.full(self.count + 1, self.stray, float)
        grounded[[0, -1]] = self.pads or 0
        if self.pads:
            # A floating loop has no charge, which holds the weighted mean of its islands' phases still.
            islands -= np.average(islands, axis=0, weights=grounded)
        matrix = self.femtofarads * np.eye(self.count) + self.shunt + islands.T * grounded @ islands
        differences = scipy.linalg.null_space(np.ones((1, self.count)))
        differences = differences @ np.linalg.eigh(differences.T @ matrix @ differences)[1]
        phases = np.column_stack([np.full(self.count, 1 / self.count), differences])
        return phases, phases.T @ matrix @ phases

    def solve(self, fine: bool) -> Figures:
        """With every cosine whole, in all of the modes, about the potential's minimum."""
        phases, matrix = self.modes()
        kinetic = charging(matrix)
        trial = np.linspace(-math.pi, math.pi, 2001)
        bias = 2 * math.pi * self.flux
        potential = -self.count * self.energy * np.cos(trial / self.count) - self.small * np.cos(trial + bias)
        length = (2 * kinetic[0, 0] * self.count / self.energy) ** 0.25
        axes = [line(40 if fine else 32, length, trial[potential.argmin()])]
        axes += [line(14 if fine else 12, (2 * kinetic[k, k] / self.energy) ** 0.25) for k in range(1, self.count)]
        cosines = [Cosine(self.energy, row) for row in phases] + [Cosine(self.small, np.eye(self.count)[0], self.flux)]
        kept = [14] + [7] * (self.count - 1) if fine else [11] + [5] * (self.count - 1)
        return ladder(solve_circuit(axes, kinetic, 0 * kinetic, cosines, kept, 3).energies)


@dataclass(frozen=True)
class LongLoop(Device):
    """Too many modes for a basis: φ moves in their ground energy. The error is the expansion's last terms."""

    loop: Loop

    def parts(self) -> list[Part]:
        return self.loop.parts()

    def solve(self, fine: bool) -> Figures:
        return self.expansion(*(3 * [fine]))

    def reference(self) -> dict[str, tuple[float, float]]:
        best = self.solve(fine=True)
        others = [self.expansion(*(term != dropped for term in range(3))) for dropped in range(3)]
        error = sum(max(abs(other[name] - best[name]) for name in best) for other in others) + LEAST_ERROR
        return {name: (value, error) for name, value in best.items()}

    def expansion(self, finite_count: bool, squeezing: bool, loading: bool) -> Figures:
        """With or without each of three last terms, which are named where they enter."""
        loop, count = self.loop, self.loop.count
        matrix = loop.modes()[1]
        unit = charging(1)[0, 0]
        kinetic, modes = unit / matrix[0, 0], unit / np.diag(matrix)[1:]
        axis = fluxonium_axis(kinetic, loop.energy / count, loop.small, fine=True)
        # The wave functions have vanished long before a junction's own phase comes near to its barrier.
        mean = np.clip(axis.points / count, -1.1, 1.1)
        potential = count * gaussian_energy(loop.energy, modes, count, mean)
        # The orders past the second are those of one junction. Like the second, they count about count − 3 times.
        potential += (count - 3 * finite_count) * higher_orders(loop.energy, modes.mean(), mean)
        # The modes' widths change with φ, which costs φ some kinetic energy.
        potential += squeezing * kinetic * (count - 1) * (np.tan(mean) / (2 * count)) ** 2 / 8
        potential -= loop.small * np.cos(axis.points + 2 * math.pi * loop.flux)
        energies, states = np.linalg.eigh(kinetic * axis.squared + np.diag(potential))
        # The capacitances to the ground couple φ to each mode. Their fourth order is about their sum times the second.
        couplings = matrix[0, 1:] ** 2 / (matrix[0, 0] * np.diag(matrix)[1:])
        frequencies = np.sqrt(2 * modes * softened(loop.energy, modes, count, np.zeros(1))[0])
        gaps = (energies[None, :] - energies[:3, None])[:, :, None]
        momenta = (states[:, :3].T @ axis.slope @ states)[:, :, None] ** 2
        shifts = kinetic * (couplings * momenta * gaps / (frequencies + gaps)).sum(axis=(1, 2))
        return ladder(energies[:3] + shifts * (1 if loading else 0.9 - couplings.sum()))


def softened(energy: float, modes: Array, count: int, mean: Array) -> tuple[Array, Array]:
    """A junction's stiffness and the variance of its phase, in the best Gaussian state of modes with given K."""
    variance = np.zeros_like(mean)
    for _ in range(20):
        stiffness = energy * np.cos(mean) * np.exp(-variance / 2)
        variance = np.sqrt(modes / 2).sum() / np.sqrt(stiffness) / count
    return stiffness, variance


def gaussian_energy(energy: float, modes: Array, count: int, mean: Array) -> Array:
    """For each junction, with the second order of the cubic and the quartic terms. One mode stands for no array."""
    stiffness, variance = softened(energy, modes, count, mean)
    frequencies = np.sqrt(2 * stiffness) * np.sqrt(modes).mean()
    # The phases add up to φ, so each is anticorrelated with every other.
    shared = 1 / (count - 1) if count > 1 else 0
    cubic = np.tan(mean) ** 2 * variance**3 * (1 - shared**2) / 18
    quartic = variance**4 * (1 + shared**3) / 96
    return frequencies * len(modes) / count / 4 - stiffness - stiffness**2 * (cubic + quartic) / frequencies


def higher_orders(energy: float, kinetic: float, mean: Array) -> Array:
    """What gaussian_energy misses of one junction's least energy at a mean phase, from its levels under a current."""
    means, missed = [], []
    for tilt in np.linspace(0, 0.45, 6):
        axis = line(16, (2 * kinetic / energy) ** 0.25, tilt)
        force = energy * math.sin(tilt)
        matrix = kinetic * axis.squared - np.diag(energy * np.cos(axis.points) + force * axis.points)
        values, states = np.linalg.eigh(matrix)
        means.append(states[:, 0] ** 2 @ axis.points)
        missed.append(values[0] + force * means[-1])
    missed = missed - gaussian_energy(energy, np.array([kinetic]), 1, np.array(means))
    return np.polyval(np.polyfit(np.square(means), missed, 2), mean**2)


def snail(rng: Random) -> Loop:
    """From a Kerr-cat qubit's junctions to an amplifier's, with the shunt that gives 4 to 8 GHz."""
    energy, ratio = 250 * 15 ** rng.random(), rng.uniform(0.08, 0.29)
    shunt = 2 * charging(1)[0, 0] * energy / 3 / rng.uniform(5, 8) ** 2
    return Loop(3, energy, energy / rng.uniform(18, 28), 0, ratio * energy, shunt, rng.uniform(0, 0.5))


def short(rng: Random) -> Loop:
    count, energy = rng.choices([3, 4, 5], [6, 3, 1])[0], rng.uniform(70, 120)
    small, flux = energy / count * rng.uniform(0.3, 1), rng.choice([0.5, rng.uniform(0.3, 0.5)])
    stray, shunt = rng.choice([0, rng.uniform(0.02, 0.1)]), rng.uniform(20, 50)
    return Loop(count, energy, rng.uniform(22, 35), stray, small, shunt, flux, one_symbol=rng.random() < 0.3)


def long(rng: Random) -> LongLoop:
    count = round(12 * 9 ** rng.random())
    energy = min(max(count * rng.uniform(0.6, 1.6), 50), 120)
    flux, stray = rng.choice([0.5, rng.uniform(0, 0.5)]), rng.uniform(0.01, 0.05)
    pads = (rng.uniform(3, 8), rng.uniform(3, 8)) if count > 60 or rng.random() < 0.5 else None
    small, shunt, one_symbol = rng.uniform(3, 7), rng.uniform(15, 25), rng.random() < 0.5
    return LongLoop(Loop(count, energy, rng.uniform(28, 42), stray, small, shunt, flux, pads, one_symbol))
