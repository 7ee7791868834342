"""The 0-π and the cos 2φ qubit: a heavy periodic phase on a grid, with the light phases' levels at each point."""

import math
from dataclasses import dataclass
from random import Random

import numpy as np
import scipy.linalg

from devices.axes import Axis, circle, line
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
    levels,
)
from netlists import Part


def along_circle(heavy: Axis, arms: list[tuple[Axis, Array]], kinetic: Array, size: int, count: int) -> Array:
    """The lowest energies, among the lowest products of the arms' local levels, of which there are `size`.

    An arm is an axis and its potential at each point of the heavy phase, which is the first in the kinetic matrix.
    """
    points = len(heavy.points)
    each = min(size // points, *(len(axis.points) for axis, _ in arms))
    local = [
        np.linalg.eigh(kinetic[k, k] * axis.squared + potential[:, :, None] * np.eye(len(axis.points)))
        for k, (axis, potential) in enumerate(arms, 1)
    ]
    indices = np.indices([points] + [each] * len(arms)).reshape(len(arms) + 1, -1)
    # Each point keeps as many states as any other, so that the kinetic energy finds them wherever it leads.
    energies = sum(values[indices[0], level] for (values, _), level in zip(local, indices[1:], strict=True))
    ranks = np.argsort(energies.reshape(points, -1), axis=1)[:, : size // points]
    kept = (ranks + np.arange(points)[:, None] * each ** len(arms)).ravel()
    place = indices[0, kept]
    states = [vectors[place, :, level[kept]] for (_, vectors), level in zip(local, indices[1:], strict=True)]
    overlaps = [rows @ rows.T for rows in states]
    slopes = [rows @ axis.slope @ rows.T for rows, (axis, _) in zip(states, arms, strict=True)]
    between = np.ix_(place, place)
    matrix = np.diag(energies[kept]) + kinetic[0, 0] * heavy.squared[between] * math.prod(overlaps)
    for k, slope in enumerate(slopes):
        matrix -= 2 * kinetic[0, k + 1] * heavy.slope[between] * slope * math.prod(overlaps[:k] + overlaps[k + 1 :])
    if len(arms) == 2:
        matrix -= 2 * kinetic[1, 2] * np.eye(points)[between] * slopes[0] * slopes[1]
    return scipy.linalg.eigh(matrix, eigvals_only=True, subset_by_index=(0, count - 1))


def fluxonium_axis(kinetic: float, spring: float, energy: float, fine: bool) -> Axis:
    """A grid that reaches the far wells of a cosine in a weak spring, and resolves each."""
    tail = 5.6 if fine else 5
    reach = math.pi + tail * (2 * kinetic / spring) ** 0.25
    momentum = 2 + tail * ((spring + energy) / (2 * kinetic)) ** 0.25
    return line(math.ceil(reach * momentum / 2), math.sqrt(reach / momentum))


@dataclass(frozen=True)
class ZeroPi(Device):
    """The junctions have the phases φ + θ and φ − θ, and differ by `skew`. The inductors have −φ ± ζ."""

    energy: float
    femtofarads: float
    skew: float
    nanohenries: float
    shunt: float
    flux: float

    def parts(self) -> list[Part]:
        return [
            junction(self.energy, self.femtofarads, "a", "b", self.flux),
            junction(self.skew * self.energy, self.skew * self.femtofarads, "c", "d"),
            inductor(self.nanohenries, "b", "c"),
            inductor(self.nanohenries, "d", "a"),
            capacitor(self.shunt, "a", "c"),
            capacitor(self.shunt, "b", "d"),
        ]

    def solve(self, fine: bool) -> Figures:
        own, spring = self.femtofarads, 2 * inductive(self.nanohenries)
        kinetic = charging(capacitance((own, [1, 1]), (self.skew * own, [-1, 1]), (2 * self.shunt, [1, 0])))
        heavy = circle(math.ceil((5.2 if fine else 4.5) * (self.energy / kinetic[0, 0]) ** 0.25))
        light = fluxonium_axis(kinetic[1, 1], spring, 2 * self.energy, fine)
        theta, phi = heavy.points[:, None], light.points
        cosines = np.cos(phi + theta + 2 * math.pi * self.flux) + self.skew * np.cos(phi - theta)
        arm = (light, spring * phi**2 / 2 - self.energy * cosines)
        qubit = along_circle(heavy, [arm], kinetic, len(heavy.points) * (26 if fine else 21), 6)
        zeta = math.sqrt(2 * charging(2 * self.shunt)[0, 0] * spring)
        whole = np.sort(np.add.outer(qubit, zeta * np.arange(6)).ravel())[:6]
        return levels(whole) | {"f01(JJ1)": float(qubit[1] - qubit[0])}


@dataclass(frozen=True)
class CosTwoPhi(Device):
    """Two arms of a junction and an inductor across a shunt. The light phases are the inductors'."""

    energies: tuple[float, float]
    femtofarads: float
    nanohenries: tuple[float, float]
    shunt: float
    flux: float

    def parts(self) -> list[Part]:
        return [
            junction(self.energies[0], self.femtofarads, "a", flux=self.flux),
            inductor(self.nanohenries[0], "top", "a"),
            junction(self.energies[1], self.femtofarads, "top", "b"),
            inductor(self.nanohenries[1], "b"),
            capacitor(self.shunt, "top"),
        ]

    def solve(self, fine: bool) -> Figures:
        own = self.femtofarads
        kinetic = charging(capacitance((self.shunt, [1, 0, 0]), (own, [1, -1, 0]), (own, [1, 0, -1])))
        heavy = circle(14 if fine else 12)
        arms = []
        for energy, nanohenries, flux in zip(self.energies, self.nanohenries, (self.flux, 0), strict=True):
            spring = inductive(nanohenries)
            axis = fluxonium_axis(kinetic[1, 1], spring, energy, fine)
            across = heavy.points[:, None] - axis.points + 2 * math.pi * flux
            arms.append((axis, spring * axis.points**2 / 2 - energy * np.cos(across)))
        return ladder(along_circle(heavy, arms, kinetic, len(heavy.points) * (36 if fine else 28), 6))


def zero_pi(rng: Random) -> ZeroPi:
    """From the soft qubit that has been built towards the protected one that is proposed."""
    depth = rng.random() ** 2
    skew = rng.choice([1, rng.uniform(0.9, 1.1)])
    flux = rng.choice([0, 0.5, rng.uniform(0, 0.5)])
    return ZeroPi(
        rng.uniform(5, 10), 17 * 0.1**depth, skew, 430 * 8**depth, 100 * 4**depth * rng.uniform(0.8, 1.2), flux
    )


def cos_two_phi(rng: Random) -> CosTwoPhi:
    energy, spring, uneven = rng.uniform(10, 17), rng.uniform(0.9, 1.8), rng.uniform(0, 0.6)
    return CosTwoPhi(
        (energy, energy * rng.uniform(0.9, 1.1)),
        rng.uniform(7, 11),
        (inductive(spring) * (1 + uneven), inductive(spring) * (1 - uneven)),
        rng.uniform(250, 500),
        rng.choice([0.5, rng.uniform(0.48, 0.52)]),
    )
