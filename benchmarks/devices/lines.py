"""One junction among ideal transmission lines: the unimon, and a transmon with its readout and filter.

Without the junction, the network's impedance at its place is a sum of modes, each of which adds to the junction's
phase. The low modes are found exactly. The endless rest is fitted where the impedance is smooth, at real s, and then
replaced by the few modes of its Gauss rule.
"""

import math
from dataclasses import dataclass
from random import Random

import numpy as np
import scipy.linalg
import scipy.optimize

from devices.axes import Cosine, circle, line, solve_circuit
from devices.device import QUANTUM_OHMS, Array, Device, Figures, capacitor, charging, junction
from netlists import Part


@dataclass(frozen=True)
class Line:
    ohms: float
    picoseconds: float
    ends: tuple[str, str]


@dataclass(frozen=True)
class JunctionOnLines(Device):
    """The first capacitor is the junction's own. Modes below `exact_ghz` are kept as they are."""

    energy: float
    flux: float
    capacitors: list[tuple[float, str, str]]
    lines: list[Line]
    exact_ghz: float

    def parts(self) -> list[Part]:
        lines = [
            Part("TLine", each.ohms, (each.ends[0], "GND", each.ends[1], "GND"), {"Delay": each.picoseconds * 1e-12})
            for each in self.lines
        ]
        others = [capacitor(*each) for each in self.capacitors[1:]]
        return [junction(self.energy, *self.capacitors[0], flux=self.flux), *others, *lines]

    def node(self, net: str) -> Array:
        nets = {end for each in self.lines for end in each.ends} | {end for each in self.capacitors for end in each[1:]}
        return np.array([net == other for other in sorted(nets - {"GND"})], float)

    def admittance(self, s: Array) -> Array:
        """The nodes' matrix in siemens, at each of some complex frequencies in radians a nanosecond."""
        s = np.asarray(s)[..., None, None]
        matrix = 0
        for femtofarads, tail, head in self.capacitors:
            across = self.node(tail) - self.node(head)
            matrix = matrix + s * femtofarads * 1e-6 * np.outer(across, across)
        for each in self.lines:
            near, far = (self.node(end) for end in each.ends)
            decay = np.exp(-s * each.picoseconds * 1e-3)
            own, mutual = np.outer(near, near) + np.outer(far, far), np.outer(near, far) + np.outer(far, near)
            matrix = matrix + ((1 + decay**2) * own - 2 * decay * mutual) / (1 - decay**2) / each.ohms
        return matrix

    def impedance(self, s: Array) -> Array:
        across = self.node(self.capacitors[0][1]) - self.node(self.capacitors[0][2])
        return np.linalg.inv(self.admittance(s)) @ across @ across

    def low_modes(self) -> tuple[Array, Array]:
        """The poles ω of the impedance, and their terms r·s/(s² + ω²)."""

        def determinant(omega: Array) -> Array:
            sines = math.prod(np.sin(omega * each.picoseconds * 1e-3) for each in self.lines)
            return np.linalg.det(self.admittance(1j * omega).imag) * sines

        trial = 2 * math.pi * np.arange(1.0001, self.exact_ghz, 0.004)
        crossings = np.flatnonzero(np.diff(np.sign(determinant(trial))))
        poles = np.array([scipy.optimize.brentq(determinant, *trial[k : k + 2], xtol=1e-12) for k in crossings])
        # A residue is the mean, round a small circle, of the function times the distance.
        ring = 1e-3 * np.exp(2j * math.pi * (np.arange(8) + 0.5) / 8)
        return poles, abs(2 * (self.impedance(1j * poles[:, None] + ring) * ring).mean(axis=1))

    def island(self) -> float:
        """The capacitance of the junction's island to a direct current, where the lines are shorts; 0 if it is none."""
        net = self.capacitors[0][1]
        shorted = any(net in each.ends for each in self.lines)
        return 0 if shorted else math.fsum(size for size, *ends in self.capacitors if net in ends)

    def modes(self, rule: int) -> tuple[Array, Array]:
        """Each mode's frequency, and the variance that it gives to the junction's phase."""
        poles, residues = self.low_modes()
        s = np.geomspace(20, 1e6, 120)
        whole = self.impedance(s)
        rest = whole - (residues * s[:, None] / (s[:, None] ** 2 + poles**2)).sum(axis=1)
        rest -= 1e6 / (s * self.island()) if self.island() else 0
        grid = np.geomspace(2 * math.pi * self.exact_ghz, 1e6, 400)
        shapes = grid * s[:, None] / (s[:, None] ** 2 + grid**2)
        weights = scipy.optimize.nnls(shapes / rest[:, None], np.ones_like(s), maxiter=100_000)[0]
        nodes, weights = gauss_rule(grid**-0.5, weights, rule)
        omegas = np.concatenate([poles, nodes[::-1] ** -2])
        return omegas / (2 * math.pi), math.pi / QUANTUM_OHMS * np.concatenate([residues / poles, weights[::-1]])

    def solve(self, fine: bool) -> Figures:
        frequencies, variances = self.modes((3 if self.island() else 4) + fine)
        low = int(np.count_nonzero(frequencies < self.exact_ghz))
        slopes, springs, high = np.sqrt(2 * variances), np.diag(frequencies), len(frequencies) - low
        axes = [line(30, 1.0)] + [line(12, 1.0)] * (len(frequencies) - 1)
        if self.island():
            kinetic = scipy.linalg.block_diag(charging(self.island()), springs / 2)
            axes, slopes, springs = [circle(16), *axes], [1, *slopes], scipy.linalg.block_diag(0, springs)
            kept = [10 + 2 * fine] + [4 + fine] * low + [3] * high
        else:
            # The low modes are turned so that the first alone holds the junction's phase, and is the qubit.
            turn = scipy.linalg.block_diag(scipy.linalg.qr(slopes[:low, None])[0], np.eye(high))
            slopes, springs = slopes @ turn, turn.T @ springs @ turn
            kinetic = springs / 2
            kept = [10 + 2 * fine] + [3 + fine] * (low - 1) + [4 + fine] * 2 + [4] * (high - 2)
        solution = solve_circuit(
            axes, kinetic, springs, [Cosine(self.energy, slopes, self.flux)], kept, 5 if self.island() else 4
        )
        names: dict[str, tuple[int, ...]] = {"f01(JJ1)": (0,), "anharmonicity(JJ1)": (0, 0)}
        if self.island() and low == 1:
            names |= {"frequency(TLine1)": (1,), "shift(JJ1,TLine1)": (0, 1)}
        return solution.figures(3, names)


def gauss_rule(points: Array, weights: Array, size: int) -> tuple[Array, Array]:
    """The nodes and weights that share a measure's first 2·size moments, by Lanczos's method."""
    rows = [np.sqrt(weights / weights.sum())]
    while len(rows) < size:
        step = points * rows[-1]
        for row in 2 * rows:
            step = step - (row @ step) * row
        rows.append(step / np.linalg.norm(step))
    nodes, vectors = scipy.linalg.eigh(np.array(rows) * points @ np.array(rows).T)
    return nodes, weights.sum() * vectors[0] ** 2


def unimon(rng: Random) -> JunctionOnLines:
    """The junction's energy is below that of the lines' inductance, so there is one well."""
    ohms, delay = rng.uniform(85, 110), rng.uniform(30, 38)
    lines = [Line(ohms, delay, ("a", "GND")), Line(ohms, delay * rng.choice([1, rng.uniform(0.9, 1)]), ("b", "GND"))]
    energy = rng.uniform(0.55, 0.85) * QUANTUM_OHMS * 1e3 / (4 * math.pi**2 * 2 * ohms * delay)
    flux = rng.choice([0.5, rng.uniform(0.4, 0.5)])
    return JunctionOnLines(energy, flux, [(rng.uniform(1, 3), "a", "b")], lines, 13)


def quarter_wave(rng: Random, name: str, gigahertz: float, pieces: int) -> list[Line]:
    """From its open end, the net name + 0, to the ground, with a tap between each two pieces."""
    shares = [rng.uniform(1, 2) for _ in range(pieces)]
    nets = [f"{name}{k}" for k in range(pieces)] + ["GND"]
    ohms = rng.uniform(45, 60)
    return [Line(ohms, 250 / gigahertz * shares[k] / sum(shares), (nets[k], nets[k + 1])) for k in range(pieces)]


def transmon(rng: Random) -> JunctionOnLines:
    readout, pieces = rng.uniform(6.5, 7.8), rng.choices([1, 2, 3], [4, 2, 1])[0]
    capacitors = [(2.0, "q", "GND"), (rng.uniform(65, 85), "q", "GND"), (rng.uniform(2, 7), "q", "r0")]
    lines = quarter_wave(rng, "r", readout, pieces)
    if pieces > 1:
        lines += quarter_wave(rng, "f", readout + rng.uniform(-0.1, 0.1), rng.randint(1, 3))
        capacitors.append((rng.uniform(2, 6), "r1", "f0"))
    return JunctionOnLines(rng.uniform(11, 16), 0, capacitors, lines, 15)
