"""Circuits for the benchmarks, written as KiCad XML netlists."""

import itertools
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


def square_edges(qubits: int) -> list[tuple[int, int]]:
    """The neighbours in a square lattice that is filled row by row."""
    width = math.isqrt(qubits - 1) + 1
    return [(site - 1, site) for site in range(qubits) if site % width] + [
        (site - width, site) for site in range(width, qubits)
    ]


def five_classes(qubits: int) -> list[int]:
    """For each site of that lattice, a class from 0 to 4 that differs from those within two steps of it."""
    width = math.isqrt(qubits - 1) + 1
    return [(site % width + 2 * (site // width)) % 5 for site in range(qubits)]


def lumped_readout(site: int, farads: float) -> list[Part]:
    resonator = (f"r{site}", "GND")
    return [
        Part("C", farads, (f"q{site}", f"r{site}")),
        Part("C", 400e-15, resonator),
        Part("L", 1.12e-9 + 2e-11 * (site % 7), resonator),
    ]


def patterned(qubits: int, scatter: float = 0.01) -> list[Part]:
    """A square lattice of fixed transmons on a pattern of five frequencies, each with a readout."""
    rng = random.Random(1)
    parts = [Part("C", 80e-18, (f"q{first}", f"q{second}")) for first, second in square_edges(qubits)]
    for site, step in enumerate(five_classes(qubits)):
        josephson = (13e9 + 0.55e9 * step) * rng.gauss(1, scatter)
        parts += [Part("JJ", josephson, (f"q{site}", "GND"), {"Cj": 68e-15}), *lumped_readout(site, 4e-15)]
    return parts


def periodic(qubits: int) -> list[Part]:
    """The same without scatter, as it is drawn before fabrication."""
    return patterned(qubits, scatter=0)


def couplers(qubits: int) -> list[Part]:
    """A square lattice of tunable transmons near 5 GHz, with a tunable coupler near 6 GHz between neighbours."""
    rng = random.Random(1)
    parts: list[Part] = []
    for site, step in enumerate(five_classes(qubits)):
        fields = {"Cj": 76e-15, "Asymmetry": 0.3, "Flux": 0.1}
        parts.append(Part("SQUID", (14.2e9 + 0.35e9 * step) * rng.gauss(1, 0.01), (f"q{site}", "GND"), fields))
        parts += lumped_readout(site, 4e-15)
    for first, second in square_edges(qubits):
        coupler = f"c{first}_{second}"
        fields = {"Cj": 110e-15, "Asymmetry": 0.1, "Flux": 0.2}
        parts.append(Part("SQUID", 36e9 * rng.gauss(1, 0.01), (coupler, "GND"), fields))
        parts += [Part("C", 2.9e-15, (f"q{end}", coupler)) for end in (first, second)]
        parts.append(Part("C", 120e-18, (f"q{first}", f"q{second}")))
    return parts


def fluxonium(qubits: int) -> list[Part]:
    """A square lattice of fluxoniums at half a flux quantum, each with a readout."""
    rng = random.Random(1)
    parts = [Part("C", 150e-18, (f"q{first}", f"q{second}")) for first, second in square_edges(qubits)]
    for site, step in enumerate(five_classes(qubits)):
        ends = (f"q{site}", "GND")
        parts.append(Part("JJ", (3.6e9 + 0.25e9 * step) * rng.gauss(1, 0.01), ends, {"Cj": 17e-15}))
        parts += [Part("L", 163e-9 * rng.gauss(1, 0.01), ends, {"Flux": 0.5}), *lumped_readout(site, 1.5e-15)]
    return parts


def heavy_hex(qubits: int) -> list[Part]:
    """Fixed transmons on the corners and the edges of a honeycomb, with quarter-wave readouts, eight to a feedline."""
    rng = random.Random(1)
    width = math.isqrt(qubits) + 1
    # The honeycomb is drawn as a brick wall. A corner has two even coordinates, and an edge one odd one.
    cells = ((row, column) for row in itertools.count() for column in range(width))
    wall = ((row, column) for row, column in cells if row % 2 == 0 or (row - 1 + column) % 4 == 0)
    sites = {place: site for site, place in enumerate(itertools.islice(wall, qubits))}
    parts: list[Part] = []
    for (row, column), site in sites.items():
        qubit, readout, feedline = f"q{site}", f"r{site}", f"feed{site // 8}"
        josephson = 12.55e9 if (row + column) % 2 else (11.5e9, 11.9e9)[(row + column) // 2 % 2] + 0.1e9 * (row % 4)
        quarter_period = 0.25 / (7e9 + 60e6 * (site % 8)) * rng.gauss(1, 5e-4)
        parts += [
            Part("JJ", josephson * rng.gauss(1, 0.01), (qubit, "GND"), {"Cj": 64e-15}),
            Part("C", 4e-15, (qubit, readout)),
            Part("TLine", 50, (readout, "GND", "GND", "GND"), {"Delay": quarter_period}),
            Part("C", 8e-15, (readout, feedline)),
        ]
        earlier = [sites[place] for place in ((row - 1, column), (row, column - 1)) if place in sites]
        parts += [Part("C", 80e-18, (f"q{other}", qubit)) for other in earlier]
        parts += [Part("Port", 50, (feedline, "GND"))] * (0 if site % 8 else 2)
    return parts
