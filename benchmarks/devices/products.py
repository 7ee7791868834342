"""The lowest levels of a sum of products of small matrices, by Davidson's method in the whole tensor product."""

import math
from dataclasses import dataclass
from functools import reduce

import numpy as np
import scipy.linalg

from devices.device import Array, Figures, levels

# A level's error is about the square of its residual over a gap, and so a few hertz.
RESIDUAL = 2e-5
MOST_ITERATIONS = 200

# Further levels are followed, so that one which starts too high is not missed.
SPARE_LEVELS = 3

# A state names a level that has this much of it. kiquant calls a level mixed only below 0.7.
CLEAR = 0.85


@dataclass(frozen=True)
class Product:
    """A coefficient times one matrix on each of some bodies, by their places."""

    coefficient: complex
    factors: dict[int, Array]


@dataclass(frozen=True)
class Solution:
    """The lowest energies, and their states as tensors over the bodies' levels."""

    energies: Array
    states: Array

    def energy(self, *excited: int) -> float:
        """Above the ground level, of the state with a quantum in each given body; NaN if no level is clearly that."""
        quanta = [excited.count(body) for body in range(self.states.ndim - 1)]
        weights = abs(self.states[(slice(None), *quanta)]) ** 2
        return float(self.energies[weights.argmax()] - self.energies[0]) if weights.max() > CLEAR else math.nan

    def figures(self, count: int, names: dict[str, tuple[int, ...]]) -> Figures:
        """Some levels, and figures by the bodies that they excite: one for a frequency, two for E₁₁ − E₁₀ − E₀₁."""
        named = {
            name: self.energy(*bodies) - (sum(self.energy(body) for body in bodies) if len(bodies) > 1 else 0)
            for name, bodies in names.items()
        }
        return levels(self.energies[:count]) | {name: value for name, value in named.items() if not math.isnan(value)}


def solve(own: list[Array], products: list[Product], count: int, real: bool) -> Solution:
    """Of the bodies' own energies and the products. In a real problem, each product stands for its real part."""
    shape = [len(energies) for energies in own]
    bare = reduce(np.add.outer, own).ravel()
    diagonal = bare.copy()
    for product in products:
        entries = [np.diag(product.factors[k]) if k in product.factors else np.ones(n) for k, n in enumerate(shape)]
        diagonal += (product.coefficient * reduce(np.multiply.outer, entries)).real.ravel()

    def apply(block: Array) -> Array:
        image = block * bare
        for product in products:
            part = block
            for body, matrix in product.factors.items():
                after = math.prod(shape[body + 1 :])
                if after == 1:
                    part = part.reshape(-1, shape[body]) @ matrix.T
                else:
                    part = matrix @ part.reshape(-1, shape[body], after)
            part = product.coefficient * part.reshape(block.shape)
            image += part.real if real else part
        return image

    followed = min(count + SPARE_LEVELS, len(bare))
    starts = np.argsort(diagonal)[: 2 * followed]
    basis: Array = np.zeros((len(starts), len(bare)), float if real else complex)
    basis[np.arange(len(starts)), starts] = 1
    images = apply(basis)
    for _ in range(MOST_ITERATIONS):
        values, weights = np.linalg.eigh(basis.conj() @ images.T)
        states = weights[:, :followed].T @ basis
        residuals = weights[:, :followed].T @ images - values[:followed, None] * states
        norms = np.linalg.norm(residuals, axis=1)
        # A spare level needs only to be known to lie above those that are wanted.
        allowed = np.maximum(RESIDUAL, 0.1 * (values[:followed] - values[count - 1]))
        wanting = np.flatnonzero(norms > allowed)
        if len(wanting) == 0:
            return Solution(values[:count], states[:count].reshape(count, *shape))
        if len(basis) > 7 * followed:
            basis, images = (weights[:, : 2 * followed].T @ rows for rows in (basis, images))
        gaps = diagonal - values[wanting, None]
        steps = residuals[wanting] / np.maximum(abs(gaps), 0.05 * (values[followed - 1] - values[0]))
        for _ in range(2):
            steps = orthonormal(steps - (steps @ basis.conj().T) @ basis)
        basis, images = np.vstack([basis, steps]), np.vstack([images, apply(steps)])
    raise ArithmeticError("The reference's iteration does not converge")


def orthonormal(rows: Array) -> Array:
    rows = rows / np.linalg.norm(rows, axis=1, keepdims=True)
    values, vectors = scipy.linalg.eigh(rows.conj() @ rows.T)
    kept = values > 1e-10
    return (vectors[:, kept] / np.sqrt(values[kept])).T @ rows


def solve_in_mean_fields(
    own: list[Array], products: list[Product], kept: list[int], count: int, double_wells: int = 0
) -> Solution:
    """A real problem, with each body cut to its lowest levels in the mean (Hartree) field of the others.

    The first few bodies may have two wells. They make no field, which would trap each of them in one.
    """
    grounds = [np.linalg.eigh(matrix)[1][:, 0] for matrix in own]
    fields = [np.zeros_like(matrix) for matrix in own]
    spectra = list(own)
    for _ in range(3):
        for body in reversed(range(len(own))):
            fields[body] = np.zeros_like(own[body])
            for product in (each for each in products if body in each.factors):
                means = {k: grounds[k] @ matrix @ grounds[k] for k, matrix in product.factors.items() if k != body}
                others = (mean if k >= double_wells else 0 for k, mean in means.items())
                fields[body] += (product.coefficient * math.prod(others) * product.factors[body]).real
            spectra[body] = np.linalg.eigh(own[body] + fields[body])
            grounds[body] = spectra[body][1][:, 0]
    vectors = [spectrum[1][:, :size] for spectrum, size in zip(spectra, kept, strict=True)]
    whole = products + [Product(-1, {body: field}) for body, field in enumerate(fields)]
    cut = [
        Product(product.coefficient, {k: vectors[k].T @ matrix @ vectors[k] for k, matrix in product.factors.items()})
        for product in whole
    ]
    return solve([spectrum[0][:size] for spectrum, size in zip(spectra, kept, strict=True)], cut, count, real=True)
