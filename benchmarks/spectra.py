#!/usr/bin/env python3
"""Compares kiquant's exact levels with those of scqubits and SQcircuit at 1 kHz, and prints Markdown tables."""

import argparse
import json
import os
import statistics
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import circuits
import contenders
import netlists
import peer_settings
from processes import KIQUANT, ROOT, Timing, run, side_by_side

TOLERANCE_HZ = 1e3
WARM_UP_SECONDS = 3
TIMED_SECONDS = 2
PEERS = {"scqubits": peer_settings.SCQUBITS.keys(), "SQcircuit": peer_settings.SQCIRCUIT.keys()}
COMPARED = ["transmon-resonator", "zero-pi", "two-fluxoniums-coupler", *(f"transmon-chain-{n}" for n in (3, 4, 5))]


@dataclass(frozen=True)
class Setup:
    peer_runner: list[str]
    warm_kiquant: list[str]
    rounds: int


@dataclass(frozen=True)
class Result:
    seconds: float
    peak_megabytes: float
    deviation_hz: float


def progress(message: str) -> None:
    print(f"{message} ...", file=sys.stderr, flush=True)


def print_table(title: str, header: list[str], rows: list[list[str]]) -> None:
    lines = [header, ["---", *["---:"] * (len(header) - 1)], *rows]
    print(f"\n### {title}\n", *(f"| {' | '.join(cells)} |" for cells in lines), sep="\n", flush=True)


def deviation(who: str, levels: list[float], reference: list[float], slack: list[float] | None = None) -> float:
    """The greatest distance from the reference. Ends the run if a level is further than the tolerance and its slack."""
    if len(levels) != len(reference):
        sys.exit(f"FAILED: {who} has {len(levels)} levels against {len(reference)}.")
    distances = [abs(level - right) for level, right in zip(levels, reference, strict=True)]
    for level, (distance, extra) in enumerate(zip(distances, slack or [0.0] * len(levels), strict=True)):
        if not distance <= TOLERANCE_HZ + extra:
            sys.exit(f"FAILED: {who} is off by {distance:.0f} Hz at level {level}; {TOLERANCE_HZ + extra:.0f} allowed.")
    return max(distances)


def stated_error(who: str, errors: list[float], diagnostics: list[dict[str, str]]) -> float:
    """The greatest of kiquant's errors. Ends the run if it has not converged."""
    if any(diagnostic["code"] == "unconverged" for diagnostic in diagnostics):
        sys.exit(f"FAILED: {who} warns that it has not converged.")
    return deviation(f"{who}, by its own estimate,", errors, [0.0] * len(errors))


def analyze(file: Path, levels: int) -> list[str]:
    return [KIQUANT, "analyze", str(file), "--levels", str(levels), "--json", "-"]


def checked(who: str, name: str, timing: Timing) -> Result:
    """A run's figures, once its levels are found right. A warm run gives its own times."""
    report = json.loads(timing.output)
    off = deviation(f"{who} on {name}", report.get("spectrum", report)["levels_hz"], circuits.expected_hz(name))
    return Result(statistics.median(report.get("seconds", [timing.seconds])), timing.peak_megabytes, off)


def peers_of(name: str) -> list[str]:
    return [peer for peer, names in PEERS.items() if name in names]


def whole_processes(setup: Setup, name: str) -> dict[str, Result]:
    progress(f"{name}, as whole processes")
    commands = {"kiquant": analyze(circuits.netlist(name), circuits.LEVELS)}
    commands |= {peer: [*setup.peer_runner, peer, "once", name] for peer in peers_of(name)}
    timings = side_by_side(list(commands.values()), setup.rounds)
    return {who: checked(who, name, timing) for who, timing in zip(commands, timings, strict=True)}


def warm(setup: Setup, name: str) -> dict[str, Result]:
    progress(f"{name}, warm")
    commands = {"kiquant": [*setup.warm_kiquant, str(circuits.netlist(name)), str(circuits.LEVELS)]}
    commands |= {peer: [*setup.peer_runner, peer, "warm", name] for peer in peers_of(name)}
    repeats = [str(WARM_UP_SECONDS), str(TIMED_SECONDS), str(setup.rounds)]
    return {who: checked(who, name, run([*command, *repeats])) for who, command in commands.items()}


def print_comparison(title: str, results: dict[str, dict[str, Result]], *, whole: bool) -> None:
    """Only a whole process's peak memory is shown: a warm one's includes its harness and its repeats' garbage."""
    sides = ["kiquant", *PEERS]
    header = ["Circuit", *(f"{who} (ms)" for who in sides), "Best peer / kiquant"]
    header += ["Peak MB, in that order"] * whole + ["Deviation (Hz), in that order"]
    rows, ratios = [], []
    for name, by_side in results.items():
        ratios.append(min(by_side[peer].seconds for peer in peers_of(name)) / by_side["kiquant"].seconds)
        times = [f"{by_side[who].seconds * 1e3:.{0 if whole else 1}f}" if who in by_side else "–" for who in sides]
        memory = ", ".join(f"{result.peak_megabytes:.0f}" for result in by_side.values())
        deviations = ", ".join(f"{result.deviation_hz:.0f}" for result in by_side.values())
        rows.append([name, *times, f"{ratios[-1]:.1f}", *[memory] * whole, deviations])
    mean = ["Geometric mean", *[""] * len(sides), f"{statistics.geometric_mean(ratios):.1f}"]
    print_table(title, header, [*rows, mean + [""] * (len(header) - len(mean))])


def print_pair(title: str, accuracy: str, labels: list[str], timings: list[Timing], accuracies: list[str]) -> None:
    """A table of kiquant's process, then its peer's."""
    rows = [
        [label, f"{timing.seconds:.2f}", f"{timing.seconds / timings[0].seconds:.1f}", f"{timing.peak_megabytes:.0f}"]
        + [figure]
        for label, timing, figure in zip(labels, timings, accuracies, strict=True)
    ]
    print_table(title, ["Whole process", "Seconds", "Ratio to kiquant", "Peak MB", accuracy], rows)


def compare_circuits(setup: Setup) -> None:
    results = {name: whole_processes(setup, name) for name in COMPARED}
    print_comparison(f"{circuits.LEVELS} levels, as whole processes", results, whole=True)
    results = {name: warm(setup, name) for name in COMPARED}
    print_comparison(f"{circuits.LEVELS} levels, warm build and solve", results, whole=False)


def compare_sweep(setup: Setup) -> None:
    progress("The sweep")
    command = [KIQUANT, "sweep", str(circuits.netlist(circuits.SWEPT))]
    command += ["--vary", f"JJ1.Flux=0:1:{circuits.SWEEP_POINTS}", "--levels", str(circuits.LEVELS), "--json", "-"]
    timings = side_by_side([command, [*setup.peer_runner, "scqubits", "sweep"]], setup.rounds)
    ours, theirs = (json.loads(timing.output) for timing in timings)
    apart = max(
        deviation(f"scqubits, against kiquant at {point['values']},", levels, point["levels_hz"], point["error_hz"])
        for point, levels in zip(ours["points"], theirs["levels_hz"], strict=True)
    )
    errors = [error for point in ours["points"] for error in point["error_hz"]]
    stated = stated_error("kiquant's sweep", errors, ours["diagnostics"])
    title = f"A {circuits.SWEEP_POINTS}-point flux sweep of {circuits.SWEPT}, {circuits.LEVELS} levels"
    accuracies = [f"{stated:.0f} stated", f"{apart:.0f} from kiquant"]
    print_pair(title, "Greatest error (Hz)", ["kiquant", "scqubits"], timings, accuracies)


def compare_chain(setup: Setup) -> None:
    progress("The long chain")
    transmons, levels, short = 12, 13, "transmon-chain-6"
    with tempfile.TemporaryDirectory() as folder:
        file = netlists.write(circuits.transmon_chain(transmons), Path(folder) / "chain.xml")
        timings = side_by_side([analyze(file, levels), [*setup.peer_runner, "scqubits", "once", short]], setup.rounds)
    report = json.loads(timings[0].output)
    errors = report["spectrum"]["error_hz"]
    if len(errors) != levels:
        sys.exit(f"FAILED: kiquant gave {len(errors)} of the long chain's {levels} levels.")
    stated = stated_error("kiquant on the long chain", errors, report["diagnostics"])
    labels = [f"kiquant, {transmons} transmons, {levels} levels", f"scqubits, 6 transmons, {circuits.LEVELS} levels"]
    accuracies = [f"{stated:.0f} stated", f"{checked('scqubits', short, timings[1]).deviation_hz:.0f} from the fixture"]
    print_pair("Chains of transmons", "Greatest error (Hz)", labels, timings, accuracies)


def main() -> None:
    parts = {"circuits": compare_circuits, "sweep": compare_sweep, "chain": compare_chain}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=3, help="runs of each process, and the least warm repeats (3)")
    parser.add_argument("--only", nargs="+", choices=list(parts), default=list(parts), help="the parts to run (all)")
    parser.add_argument(
        "--venv",
        type=Path,
        default=ROOT / "target" / "benchmark-peers",
        help="the virtual environment to install the pinned peers into, new or existing (target/benchmark-peers)",
    )
    options = parser.parse_args()
    if options.rounds < 1:
        parser.error("--rounds must be at least 1")
    progress(f"Installing the peers into {options.venv}")
    setup = Setup(contenders.install_peers(options.venv), contenders.build_kiquant(), options.rounds)
    print(f"Medians; rounds: {options.rounds}; processors: {os.cpu_count()}. Peers: {contenders.pinned_versions()}.")
    for name in options.only:
        parts[name](setup)


if __name__ == "__main__":
    main()
