"""One coordinate on a grid, in real matrices, and a circuit of several such coordinates."""

import cmath
import itertools
from dataclasses import dataclass
from functools import cache

import numpy as np

from devices.device import Array
from devices.products import Product, Solution, solve_in_mean_fields


@dataclass(frozen=True)
class Axis:
    """The grid's points x, and on it the matrices of d/dx and of p² = −d²/dx²."""

    points: Array
    slope: Array
    squared: Array

    def wave(self, slope: float) -> Array:
        return np.diag(np.exp(1j * slope * self.points))


@cache
def circle(cutoff: int) -> Axis:
    """A periodic phase with charges up to a cutoff."""
    charges = np.arange(-cutoff, cutoff + 1)
    points = 2 * np.pi * charges / len(charges)
    waves = np.exp(1j * np.outer(points, charges)) / np.sqrt(len(charges))
    return Axis(points, (1j * waves * charges @ waves.conj().T).real, (waves * charges**2 @ waves.conj().T).real)


@cache
def hermite(size: int) -> Axis:
    """The eigenstates of x among an oscillator's lowest states, whose points are those of Gauss and Hermite."""
    lower = np.diag(np.sqrt(np.arange(1, size + 1) / 2), 1)
    points, states = np.linalg.eigh((lower + lower.T)[:size, :size])
    slope = lower - lower.T
    return Axis(points, states.T @ slope[:size, :size] @ states, -states.T @ (slope @ slope)[:size, :size] @ states)


def line(size: int, length: float, centre: float = 0) -> Axis:
    """An extended phase, out to about length·√(2·size) from a centre."""
    unit = hermite(size)
    return Axis(centre + length * unit.points, unit.slope / length, unit.squared / length**2)


@dataclass(frozen=True)
class Cosine:
    """−energy·cos(slopes·x + 2π·flux)."""

    energy: float
    slopes: Array
    flux: float = 0


def solve_circuit(
    axes: list[Axis],
    kinetic: Array,
    springs: Array,
    cosines: list[Cosine],
    kept: list[int],
    count: int,
    double_wells: int = 0,
) -> Solution:
    """H = pᵀ·kinetic·p + ½·xᵀ·springs·x + the cosines, with so many levels kept of each coordinate."""
    own = [kinetic[k, k] * axis.squared + np.diag(springs[k, k] * axis.points**2 / 2) for k, axis in enumerate(axes)]
    products = []
    for j, k in itertools.combinations(range(len(axes)), 2):
        if abs(kinetic[j, k]) > 1e-12:
            products.append(Product(-2 * kinetic[j, k], {j: axes[j].slope, k: axes[k].slope}))
        if abs(springs[j, k]) > 1e-12:
            products.append(Product(springs[j, k], {j: np.diag(axes[j].points), k: np.diag(axes[k].points)}))
    for cosine in cosines:
        coefficient = -cosine.energy * cmath.exp(2j * cmath.pi * cosine.flux)
        factors = {k: axes[k].wave(slope) for k, slope in enumerate(cosine.slopes) if abs(slope) > 1e-12}
        if len(factors) == 1:
            ((k, wave),) = factors.items()
            own[k] = own[k] + (coefficient * wave).real
        else:
            products.append(Product(coefficient, factors))
    return solve_in_mean_fields(own, products, kept, count, double_wells)


def resonator(kinetic: float, spring: float, size: int) -> tuple[Array, Array]:
    """The energies of kinetic·n² + ½·spring·φ², and its charge n between them."""
    frequency = np.sqrt(2 * kinetic * spring)
    lower = np.diag(np.sqrt(np.arange(1, size)), 1)
    return frequency * np.arange(size), np.sqrt(frequency / (4 * kinetic)) * (lower + lower.T)
