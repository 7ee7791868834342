#!/usr/bin/env python3
"""Compares an empty Java program, a small circuit, a chip of 300 modes and one mode of many parts, as processes."""

import argparse
import json
import os
import subprocess
import tempfile
from pathlib import Path

import netlists
from processes import KIQUANT, run, side_by_side

CAPACITORS = 2000


def parallel_tank() -> list[netlists.Part]:
    """One LC mode, whose capacitance is drawn as many unequal capacitors side by side."""
    nets = ("a", "GND")
    capacitors = [netlists.Part("C", (1 + k / CAPACITORS) * 1e-16, nets) for k in range(CAPACITORS)]
    return [*capacitors, netlists.Part("L", 1e-9, nets)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=15)
    parser.add_argument("--chip", type=Path, help="a netlist to use in place of the 150-qubit lattice")
    options = parser.parse_args()
    tools = os.path.join(os.environ["JAVA_HOME"], "bin", "") if os.environ.get("JAVA_HOME") else ""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        source = folder / "Empty.java"
        source.write_text("public class Empty { public static void main(String[] arguments) {} }")
        subprocess.run([tools + "javac", str(source)], check=True)
        files = [
            netlists.write(netlists.transmon_with_resonator("1", 15e9, 1.3e-9), folder / "small.xml"),
            options.chip or netlists.write(netlists.lattice(150), folder / "chip.xml"),
            netlists.write(parallel_tank(), folder / "tank.xml"),
        ]
        commands = [[KIQUANT, "analyze", str(file), "--json", "-"] for file in files]
        run(commands[0])  # Builds, if need be.
        empty, small, chip, tank = side_by_side([[tools + "java", "-cp", name, "Empty"], *commands], options.rounds)

    print(f"{'':<16}{'Seconds':>9}{'Ratio to the row above':>24}")
    print(f"{'Empty program':<16}{empty.seconds:>9.3f}")
    for timing, above in ((small, empty), (chip, small)):
        label = f"{len(json.loads(timing.output)['modes'])} modes"
        print(f"{label:<16}{timing.seconds:>9.3f}{timing.seconds / above.seconds:>24.1f}")
    print(f"One mode of {CAPACITORS} capacitors: {tank.seconds:.3f} s, ", end="")
    print(f"{tank.seconds / small.seconds:.1f} times the small circuit")
    # A child's peak starts at this script's own size, which would hide the two smaller ones.
    print(f"Peak memory of the largest: {chip.peak_megabytes:.0f} MB")


if __name__ == "__main__":
    main()
