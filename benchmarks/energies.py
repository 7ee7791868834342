"""Parts in the peers' terms: numbered nodes, and energies in gigahertz."""

import math

from netlists import Part

PLANCK = 6.62607015e-34
ELECTRON_CHARGE = 1.602176634e-19
FLUX_QUANTUM = PLANCK / (2 * ELECTRON_CHARGE)


def nodes(part: Part) -> list[int]:
    return [0 if net == "GND" else int(net.removeprefix("n")) for net in part.nets]


def charging_ghz(farads: float) -> float:
    return ELECTRON_CHARGE**2 / (2 * farads) / PLANCK / 1e9


def inductive_ghz(henries: float) -> float:
    return (FLUX_QUANTUM / (2 * math.pi)) ** 2 / henries / PLANCK / 1e9


def above_ground_hz(levels_ghz: list[float]) -> list[float]:
    ground = min(levels_ghz)
    return sorted((level - ground) * 1e9 for level in levels_ghz)
