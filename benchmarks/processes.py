"""Times whole processes side by side."""

import os
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
KIQUANT = str(ROOT / "kiquant")


@dataclass(frozen=True)
class Timing:
    seconds: float
    peak_megabytes: float
    output: str


def run(command: list[str], statuses: tuple[int, ...] = (0,)) -> Timing:
    with tempfile.TemporaryFile("w+") as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=output)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in statuses:
            raise subprocess.CalledProcessError(process.returncode, command)
        output.seek(0)
        return Timing(seconds, usage.ru_maxrss / 1024, output.read())


def side_by_side(commands: list[list[str]], rounds: int, statuses: tuple[int, ...] = (0,)) -> list[Timing]:
    """The median of each command. They take turns, so that a busy spell slows them all alike."""
    table = [[run(command, statuses) for command in commands] for _ in range(rounds)]
    return [
        Timing(statistics.median(t.seconds for t in column), max(t.peak_megabytes for t in column), column[-1].output)
        for column in zip(*table, strict=True)
    ]
