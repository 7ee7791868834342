"""The circuits on which kiquant meets its peers. kiquant reads the test fixtures; the peers get the same parts here."""

import json
from pathlib import Path

from netlists import Part
from processes import ROOT

FIXTURES = ROOT / "test-fixtures" / "cases" / "qubits"
LEVELS = 8
SWEPT = "two-fluxoniums-coupler"
SWEEP_POINTS = 101


def transmon_chain(count: int) -> list[Part]:
    junctions = [Part("JJ", (14 + n) * 1e9, (f"n{n}", "GND"), {"Cj": 70e-15}) for n in range(1, count + 1)]
    return junctions + [Part("C", 2e-15, (f"n{n}", f"n{n + 1}")) for n in range(1, count)]


# The nets are GND and n1, n2, ..., whose numbers are the peers' nodes.
PARTS = {
    "transmon-resonator": [
        Part("JJ", 15e9, ("n1", "GND"), {"Cj": 72e-15}),
        Part("C", 5e-15, ("n1", "n2")),
        Part("C", 400e-15, ("n2", "GND")),
        Part("L", 1.3e-9, ("n2", "GND")),
    ],
    "zero-pi": [
        Part("JJ", 10e9, ("n1", "n2"), {"Cj": 968.511466e-18}),
        Part("JJ", 10e9, ("n3", "n4"), {"Cj": 968.511466e-18}),
        Part("L", 4.08653782e-6, ("n2", "n3")),
        Part("L", 4.08653782e-6, ("n4", "n1")),
        Part("C", 484.255733e-15, ("n1", "n3")),
        Part("C", 484.255733e-15, ("n2", "n4")),
    ],
    "two-fluxoniums-coupler": [
        Part("JJ", 4e9, ("n1", "GND"), {"Cj": 19.3702293e-15, "Flux": 0.5}),
        Part("L", 163.461513e-9, ("n1", "GND")),
        Part("JJ", 18e9, ("n2", "GND"), {"Cj": 77.4809173e-15}),
        Part("JJ", 4.2e9, ("n3", "GND"), {"Cj": 19.3702293e-15, "Flux": 0.5}),
        Part("L", 181.623903e-9, ("n3", "GND")),
        Part("C", 2e-15, ("n1", "n2")),
        Part("C", 2e-15, ("n2", "n3")),
    ],
    **{f"transmon-chain-{count}": transmon_chain(count) for count in (3, 4, 5, 6)},
}


def netlist(name: str) -> Path:
    return FIXTURES / f"{name}.xml"


def expected_hz(name: str) -> list[float]:
    levels: list[float] = json.loads((FIXTURES / f"{name}.expected.json").read_text())["expect"]["levels_hz"]
    return levels
