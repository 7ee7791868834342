"""The circuit of each seed. Kinds whose solvers are quick are drawn more often."""

from collections.abc import Callable
from random import Random

from devices import arrays, couplers, flux_qubits, gyrated, lines, protected
from devices.device import Device

KINDS: dict[str, tuple[int, Callable[[Random], Device]]] = {
    "flux-qubit": (10, flux_qubits.plain),
    "shunted-flux-qubit": (10, flux_qubits.shunted),
    "flux-qubit-resonator": (9, flux_qubits.with_resonator),
    "flux-qubit-pair": (4, flux_qubits.pair),
    "zero-pi": (6, protected.zero_pi),
    "cos-2-phi": (2, protected.cos_two_phi),
    "gmon": (7, couplers.gmon),
    "coupled-fluxoniums": (5, couplers.fluxoniums),
    "snail": (12, arrays.snail),
    "short-array": (6, arrays.short),
    "long-array": (10, arrays.long),
    "unimon": (1, lines.unimon),
    "transmon-lines": (4, lines.transmon),
    "grid-state-qubit": (3, gyrated.grid_state),
    "torus": (11, gyrated.torus),
}


def draw(seed: int) -> tuple[str, Device]:
    rng = Random(seed)
    (kind,) = rng.choices(list(KINDS), [weight for weight, _ in KINDS.values()])
    return kind, KINDS[kind][1](rng)
