"""Circuits for the benchmarks, written as KiCad XML netlists."""

import math
import random
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree


@dataclass(frozen=True)
class Part:
    """A part with its symbol's name, a value in SI units or hertz, and the nets of its pins in their order."""

    symbol: str
    value: float
    nets: tuple[str, ...]
    fields: dict[str, float] = field(default_factory=dict)


def write(parts: list[Part], path: Path) -> Path:
    """Writes the parts, numbered within each symbol in the order given."""
    export = ElementTree.Element("export", version="E")
    components = ElementTree.SubElement(export, "components")
    nets = ElementTree.SubElement(export, "nets")
    by_name: dict[str, ElementTree.Element] = {}
    counts: dict[str, int] = {}
    for part in parts:
        counts[part.symbol] = counts.get(part.symbol, 0) + 1
        reference = f"{part.symbol}{counts[part.symbol]}"
        component = ElementTree.SubElement(components, "comp", ref=reference)
        ElementTree.SubElement(component, "value").text = f"{part.value:.12e}"
        ElementTree.SubElement(component, "libsource", part=part.symbol)
        for name, number in part.fields.items():
            ElementTree.SubElement(component, "property", name=name, value=f"{number:.12e}")
        for pin, net in enumerate(part.nets, 1):
            if net not in by_name:
                by_name[net] = ElementTree.SubElement(nets, "net", name=net)
            ElementTree.SubElement(by_name[net], "node", ref=reference, pin=str(pin))
    ElementTree.ElementTree(export).write(path)
    return path


def transmon_with_resonator(site: str, josephson_hz: float, henries: float) -> list[Part]:
    qubit, resonator = f"q{site}", f"r{site}"
    return [
        Part("JJ", josephson_hz, (qubit, "GND")),
        Part("C", 72e-15, (qubit, "GND")),
        Part("C", 5e-15, (qubit, resonator)),
        Part("C", 400e-15, (resonator, "GND")),
        Part("L", henries, (resonator, "GND")),
    ]


def lattice(qubits: int, seed: int = 1) -> list[Part]:
    """A square lattice of coupled transmons, each with a resonator: two modes a qubit."""
    rng = random.Random(seed)
    width = math.isqrt(qubits - 1) + 1
    parts: list[Part] = []
    for site in range(qubits):
        parts += transmon_with_resonator(str(site), rng.uniform(13e9, 15.5e9), rng.uniform(1.2e-9, 1.35e-9))
        earlier = [site - width] + ([site - 1] if site % width else [])
        parts += [Part("C", 80e-18, (f"q{other}", f"q{site}")) for other in earlier if other >= 0]
    return parts
