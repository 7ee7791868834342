#!/usr/bin/env python3
"""Holds kiquant against independent solvers on seeded circuits, and counts the figures that are off with no warning.

References and answers are kept, a file for each seed, so a run that is stopped goes on where it was. Runs over
different seeds may share the folder, and a run over all of them then only counts. The exit status is 1 if a figure is
off with no warning.
"""

import os

# The matrices are small, so further threads only wait for each other. NumPy reads this when it is loaded.
os.environ.setdefault("OMP_NUM_THREADS", "1")

import argparse
import hashlib
import json
import re
import shlex
import subprocess
import sys
import time
from collections.abc import Callable
from functools import cached_property, partial
from pathlib import Path
from typing import Any, TypedDict, TypeVar

import contenders
import netlists
import verdicts
from devices.device import Device
from devices.kinds import KINDS, draw
from verdicts import Answer, Estimates, Tally

HERE = Path(__file__).resolve().parent
Kept = TypeVar("Kept")


class Reference(TypedDict):
    seconds: float
    figures: Estimates


class Kiquant:
    """One JVM for all circuits, which is started when the first is asked for."""

    def __init__(self, class_path: str | None, time_limit: float) -> None:
        self.class_path = class_path
        self.time_limit = time_limit

    @cached_property
    def process(self) -> "subprocess.Popen[str]":
        java = [contenders.JAVA, "-XX:+UseSerialGC", "-cp", self.class_path] if self.class_path else None
        command = [*(java or contenders.build_kiquant()[:-1]), str(HERE / "Commands.java")]
        return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")

    def answer(self, device: Device, names: list[str], netlist: Path) -> Answer:
        arguments = [*command_for(netlists.write(device.parts(), netlist), names), "--json", "-"]
        arguments += ["--time-limit", f"{self.time_limit:g}"]
        assert self.process.stdin and self.process.stdout
        start = time.perf_counter()
        print(*arguments, sep="\t", file=self.process.stdin, flush=True)
        status, _, printed = self.process.stdout.readline().partition("\t")
        if not status:
            sys.exit(f"The JVM ended at {netlist}.")
        netlist.unlink()
        result = json.loads(printed) if printed.strip() else {}
        said = result.get("diagnostics", [])
        return Answer(
            status=int(status),
            seconds=time.perf_counter() - start,
            figures=figures_in(result),
            doubted=doubted_in(result),
            warnings=[each["code"] for each in said if each["severity"] == "warning"],
            errors=[each["code"] for each in said if each["severity"] == "error"],
        )


def command_for(netlist: Path, names: list[str]) -> list[str]:
    return ["analyze", str(netlist), *(word for name in names for word in ("--show", name))]


def figures_in(result: dict[str, Any]) -> Estimates:
    shown = result.get("quantities", {})
    return {name: (each["value"], each["error"]) for name, each in shown.items() if each["value"] is not None}


def doubted_in(result: dict[str, Any]) -> list[str]:
    """The figures that are flagged as mixed, or that name a part whose label is in doubt."""
    doubts = [each for each in result.get("diagnostics", []) if each["code"] == "doubtful-labels"]
    parts = {part for each in doubts for part in each["references"]}
    shown = result.get("quantities", {})
    return [
        name
        for name, each in shown.items()
        if not name.startswith("level(") and (each.get("mixed") or parts & set(re.findall(r"\w+", name)))
    ]


def reference_of(device: Device) -> Reference:
    """With no figures if its iteration does not converge."""
    start = time.process_time()
    try:
        figures = {name: (1e9 * value, 1e9 * error) for name, (value, error) in device.reference().items()}
    except ArithmeticError:
        figures = {}
    return Reference(seconds=time.process_time() - start, figures=figures)


def kept(file: Path, compute: Callable[[], Kept], again: bool = False) -> Kept:
    if again or not file.exists():
        file.parent.mkdir(parents=True, exist_ok=True)
        draft = file.with_suffix(f".{os.getpid()}")
        draft.write_text(json.dumps(compute()))
        draft.replace(file)
    found: Kept = json.loads(file.read_text())
    return found


def seed_range(text: str) -> range:
    first, _, end = text.partition(":")
    return range(int(first), int(end) if end else int(first) + 1)


def options() -> argparse.Namespace:
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "kiquant-survey"
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("seeds", nargs="+", type=seed_range, help="one seed, or FIRST:END without END, as 0:10000")
    parser.add_argument("--kind", action="append", choices=KINDS, help="only those seeds that draw this kind")
    parser.add_argument("--folder", type=Path, default=cache, help=f"where results are kept ({cache})")
    parser.add_argument("--again", action="store_true", help="ask kiquant again, as after a change of it")
    parser.add_argument("--references-only", action="store_true", help="solve and keep the references, and stop")
    parser.add_argument("--write", action="store_true", help="write each netlist, and print its command and reference")
    parser.add_argument("--time-limit", type=float, default=20, help="kiquant's seconds for one circuit (20)")
    parser.add_argument("--class-path", help="of the kiquant to run (the launcher's, which is built if need be)")
    return parser.parse_args()


def main() -> int:
    chosen = options()
    # Results belong to the solvers and generators that made them.
    sources = b"".join(file.read_bytes() for file in sorted((HERE / "devices").glob("*.py")))
    folder = chosen.folder / hashlib.sha256(sources).hexdigest()[:12]
    kiquant = Kiquant(chosen.class_path, chosen.time_limit)
    tallies = {kind: Tally() for kind in chosen.kind or KINDS}
    for seed in sorted({seed for seeds in chosen.seeds for seed in seeds}):
        kind, device = draw(seed)
        if kind not in tallies:
            continue
        if sys.stderr.isatty():
            print(f"{seed} {kind:24}", end="\r", file=sys.stderr)
        reference = kept(folder / "references" / f"{seed}.json", partial(reference_of, device))
        tallies[kind].reference_seconds += reference["seconds"]
        names, netlist = list(reference["figures"]), folder / f"{seed}.xml"
        if chosen.write:
            command = shlex.join(["kiquant", *command_for(netlists.write(device.parts(), netlist), names)])
            print(device, command, reference["figures"], sep="\n")
        elif not names:
            tallies[kind].unsolved.append(seed)
        elif not chosen.references_only:
            ask = partial(kiquant.answer, device, names, netlist)
            tallies[kind].add(seed, reference["figures"], kept(folder / "answers" / f"{seed}.json", ask, chosen.again))
    if not chosen.write:
        print(verdicts.report(tallies))
    return int(any(tally.wrong for tally in tallies.values()))


if __name__ == "__main__":
    sys.exit(main())
