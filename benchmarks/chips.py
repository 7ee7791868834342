#!/usr/bin/env python3
"""Times kiquant check on large chips of several kinds and on many small ones, and against scqubits patch by patch."""

import argparse
import json
import tempfile
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import Any

import contenders
import netlists
from processes import KIQUANT, ROOT, Timing, run, side_by_side

SECTIONS = ("folder", "size", "kinds", "peer")
KINDS: dict[str, Callable[[int], list[netlists.Part]]] = {
    "plain": netlists.patterned,
    "periodic": netlists.periodic,
    "heavy-hex": netlists.heavy_hex,
    "couplers": netlists.couplers,
    "fluxonium": netlists.fluxonium,
}
FIGURES = (("qubits", "f01"), ("qubits", "anharmonicity"), ("resonators", "frequency"), ("pairs", "zz"))


def check(path: Path) -> list[str]:
    return [KIQUANT, "check", str(path), "--json", "-"]


def doubts(design: dict[str, Any]) -> Counter[str]:
    """How many figures there are of each doubt. One of a mixed level counts as that alone."""

    def doubt(owner: dict[str, Any], figure: str) -> str:
        if owner.get(f"{figure}_hz") is None:
            return "absent"
        return "mixed" if owner[f"{figure}_mixed"] else "none" if owner[f"{figure}_settled"] else "unsettled"

    return Counter(doubt(owner, figure) for group, figure in FIGURES for owner in design[group])


def compare_kinds(files: dict[str, list[Path]], rounds: int) -> None:
    """Each kind's smaller and larger chip, against the larger of the first kind. A SQUID counts as one junction."""
    # A chip that fails a rule has its figures all the same.
    timings = side_by_side([check(path) for pair in files.values() for path in pair], rounds, statuses=(0, 1))
    counts = ("Figures", "Absent", "Unsettled", "Mixed")
    heads = ("Junctions", "Seconds", "Per junction", "To smaller", "Peak MB", *counts)
    print(f"{'Kind':<10}" + "".join(f"{head:>13}" for head in heads))
    unit = 0.0
    for kind, small, large in zip(files, timings[::2], timings[1::2], strict=True):
        design = json.loads(large.output)["designs"][0]
        junctions = sum(len(qubit["references"]) for qubit in design["qubits"])
        unit = unit or large.seconds / junctions
        found = doubts(design)
        ratios = (large.seconds, large.seconds / junctions / unit, large.seconds / small.seconds)
        row = (junctions, *(f"{each:.2f}" for each in ratios), round(large.peak_megabytes), found.total())
        print(f"{kind:<10}" + "".join(f"{cell:>13}" for cell in (*row, *(found[name.lower()] for name in counts[1:]))))
    print(flush=True)


def chip_file(kind: str, qubits: int, given: Path | None, folder: Path) -> Path:
    name = f"{kind}-{qubits}.xml"
    return given / name if given else netlists.write(KINDS[kind](qubits), folder / name)


def show(labels: tuple[str, str], timings: list[Timing]) -> None:
    for label, timing in zip(labels, timings, strict=True):
        print(f"{label:<28}{timing.seconds:>8.2f} s{timing.peak_megabytes:>7.0f} MB")
    print(f"{'Ratio':<28}{timings[1].seconds / timings[0].seconds:>8.1f}\n", flush=True)


def agreement(ours: dict[str, Any], theirs: dict[str, Any]) -> None:
    """How many of the peer's figures lie within the promised accuracy of kiquant's."""
    figures = (("qubits", "f01_hz", 1e5, 0), ("qubits", "anharmonicity_hz", 5e5, 0), ("pairs", "zz_hz", 1e3, 0.02))
    for group, key, absolute, relative in figures:
        own = {frozenset(item["references"]): item[key] for item in ours[group]}
        both = [(own[frozenset(item["references"])], item[key]) for item in theirs[group]]
        near = sum(abs(first - second) <= absolute + relative * abs(first) for first, second in both)
        print(f"{key}: {near} of {len(both)} agree")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--only", nargs="+", choices=SECTIONS, default=SECTIONS)
    parser.add_argument("--chips", nargs=2, type=Path, help="netlists to use for 1,000 and for 10,000 qubits")
    parser.add_argument("--kinds", nargs="+", choices=KINDS, default=KINDS, help="to compare with the plain chip")
    parser.add_argument("--qubits", nargs=2, type=int, default=(100, 1000), help="the two sizes of each kind")
    parser.add_argument("--files", type=Path, help="a folder with a netlist KIND-QUBITS.xml to use for each of those")
    parser.add_argument("--venv", type=Path, default=ROOT / "target" / "benchmark-peers", help="for the pinned peers")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        small, large = options.chips or [
            netlists.write(netlists.lattice(n), folder / f"{n}.xml") for n in (1000, 10000)
        ]
        designs = folder / "designs"
        designs.mkdir()
        first, *_ = [netlists.write(netlists.lattice(3, seed), designs / f"{seed}.xml") for seed in range(200)]
        run(check(first))  # Builds, if need be.
        if "folder" in options.only:
            show(
                ("One design of 3 qubits", "200 of them"), side_by_side([check(first), check(designs)], options.rounds)
            )
        if "size" in options.only:
            show(("1,000 qubits", "10,000 qubits"), side_by_side([check(small), check(large)], options.rounds))
        if "kinds" in options.only:
            files = {
                kind: [chip_file(kind, qubits, options.files, folder) for qubits in options.qubits]
                for kind in ("plain", *options.kinds)
            }
            compare_kinds(files, options.rounds)
        if "peer" in options.only:
            script = [*contenders.install_peers(options.venv, "chip_with_scqubits.py"), str(small)]
            timings = side_by_side([check(small), script], options.rounds)
            show(("1,000 qubits", "The same with scqubits"), timings)
            agreement(json.loads(timings[0].output)["designs"][0], json.loads(timings[1].output))


if __name__ == "__main__":
    main()
