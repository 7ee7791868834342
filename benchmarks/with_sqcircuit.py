"""Builds and solves circuits that have no loop with SQcircuit."""

import math
import warnings

import SQcircuit

import circuits
import peer_settings
from energies import ELECTRON_CHARGE, FLUX_QUANTUM, PLANCK, above_ground_hz, nodes
from netlists import Part

# SQcircuit's own constants have seven or eight digits, which moves levels by several kilohertz.
SQcircuit.units.hbar = PLANCK / (2 * math.pi)
SQcircuit.units.e = ELECTRON_CHARGE
SQcircuit.units.Phi0 = FLUX_QUANTUM

# It warns of every node that has no inductor. The levels are checked anyway.
warnings.filterwarnings("ignore", "Matrix is singular")


def levels_hz(name: str) -> list[float]:
    edges: dict[tuple[int, ...], list[object]] = {}
    for part in circuits.PARTS[name]:
        edges.setdefault(tuple(sorted(nodes(part))), []).extend(_elements(part))
    circuit = SQcircuit.Circuit(edges)
    circuit.set_trunc_nums(peer_settings.SQCIRCUIT[name])
    levels, _ = circuit.diag(circuits.LEVELS)
    return above_ground_hz(levels.tolist())


def _elements(part: Part) -> list[object]:
    if part.symbol == "JJ":
        return [SQcircuit.Junction(part.value, "Hz"), SQcircuit.Capacitor(part.fields["Cj"], "F")]
    return [SQcircuit.Capacitor(part.value, "F") if part.symbol == "C" else SQcircuit.Inductor(part.value, "H")]
