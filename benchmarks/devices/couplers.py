"""Two qubits on an inductive coupler with a junction: transmons, as in the gmon, and fluxoniums."""

from dataclasses import dataclass
from random import Random

import numpy as np

from devices.axes import Cosine, circle, line, solve_circuit
from devices.device import Device, Figures, capacitance, capacitor, charging, inductive, inductor, junction
from devices.protected import fluxonium_axis
from netlists import Part

# The coordinates are the two qubits' nodes, and the mean and the difference of the coupler's two.
QUBITS = np.eye(4)[:2]
ENDS = np.array([[0, 0, 1, 0.5], [0, 0, 1, -0.5]])
ACROSS = ENDS[0] - ENDS[1]
NAMES = {"f01(JJ1)": (0,), "f01(JJ2)": (1,), "zz(JJ1,JJ2)": (0, 1)}


@dataclass(frozen=True)
class Coupler:
    """A junction between two nodes, each with an inductor to the ground."""

    energy: float
    femtofarads: float
    nanohenries: float
    flux: float

    def parts(self) -> list[Part]:
        ends = [inductor(self.nanohenries, end) for end in "cd"]
        return [junction(self.energy, self.femtofarads, "c", "d", self.flux), *ends]


@dataclass(frozen=True)
class Gmon(Device):
    energies: tuple[float, float]
    femtofarads: float
    shunt: float
    coupler: Coupler

    def parts(self) -> list[Part]:
        qubits = [junction(self.energies[k], self.femtofarads, "ab"[k], "cd"[k]) for k in range(2)]
        return [*qubits, *self.coupler.parts(), capacitor(self.shunt, "a"), capacitor(self.shunt, "b")]

    def solve(self, fine: bool) -> Figures:
        coupler = self.coupler
        own = [(self.femtofarads, row) for row in QUBITS - ENDS] + [(self.shunt, row) for row in QUBITS]
        kinetic = charging(capacitance(*own, (coupler.femtofarads, ACROSS)))
        springs = inductive(coupler.nanohenries) * ENDS.T @ ENDS
        cosines = [Cosine(self.energies[k], QUBITS[k] - ENDS[k]) for k in range(2)]
        cosines.append(Cosine(coupler.energy, ACROSS, coupler.flux))
        stiff = [line(24 if fine else 18, (2 * kinetic[k, k] / springs[k, k]) ** 0.25) for k in (2, 3)]
        axes = [circle(16 if fine else 14)] * 2 + stiff
        kept = [12, 12, 6, 6] if fine else [10, 10, 5, 5]
        return solve_circuit(axes, kinetic, springs, cosines, kept, 6).figures(6, NAMES)


@dataclass(frozen=True)
class CoupledFluxoniums(Device):
    """Each fluxonium's inductor ends on one of the coupler's nodes, which have a stray capacitance to the ground."""

    energies: tuple[float, float]
    fluxes: tuple[float, float]
    femtofarads: float
    nanohenries: float
    stray: float
    coupler: Coupler

    def parts(self) -> list[Part]:
        qubits = [junction(self.energies[k], self.femtofarads, "ab"[k], flux=self.fluxes[k]) for k in range(2)]
        loops = [inductor(self.nanohenries, "ab"[k], "cd"[k]) for k in range(2)]
        return [*qubits, *self.coupler.parts(), *loops, capacitor(self.stray, "c"), capacitor(self.stray, "d")]

    def solve(self, fine: bool) -> Figures:
        coupler = self.coupler
        own = [(self.femtofarads, row) for row in QUBITS] + [(self.stray, row) for row in ENDS]
        kinetic = charging(capacitance(*own, (coupler.femtofarads, ACROSS)))
        loops = QUBITS - ENDS
        springs = inductive(self.nanohenries) * loops.T @ loops + inductive(coupler.nanohenries) * ENDS.T @ ENDS
        cosines = [Cosine(self.energies[k], QUBITS[k], self.fluxes[k]) for k in range(2)]
        cosines.append(Cosine(coupler.energy, ACROSS, coupler.flux))
        energies = [*self.energies, 0, coupler.energy]
        axes = [fluxonium_axis(kinetic[k, k], springs[k, k], energies[k], fine) for k in range(4)]
        kept = [16, 16, 6, 8] if fine else [12, 12, 5, 6]
        return solve_circuit(axes, kinetic, springs, cosines, kept, 4, double_wells=2).figures(4, NAMES)


def gmon(rng: Random) -> Gmon:
    """The coupler's inductance is over twice its loop's, so the loop has one well."""
    coupler = Coupler(rng.uniform(90, 150), rng.uniform(6, 14), rng.uniform(0.15, 0.25), rng.uniform(0, 0.5))
    return Gmon((rng.uniform(17, 22), rng.uniform(17, 22)), rng.uniform(1.5, 3), rng.uniform(80, 100), coupler)


def fluxoniums(rng: Random) -> CoupledFluxoniums:
    coupler = Coupler(
        rng.uniform(2, 4), rng.uniform(1, 2), rng.uniform(40, 90), rng.choice([0, rng.uniform(-0.5, 0.5)])
    )
    first, second = (rng.choice([0.5, rng.uniform(0.48, 0.52)]) for _ in range(2))
    energies = (rng.uniform(3.5, 5.5), rng.uniform(3.5, 5.5))
    nanohenries = rng.uniform(250, 800)
    return CoupledFluxoniums(energies, (first, second), rng.uniform(16, 24), nanohenries, rng.uniform(0.3, 1), coupler)
