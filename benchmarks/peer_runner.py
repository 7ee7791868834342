"""Runs one peer inside the peers' virtual environment, and prints its result as JSON.

peer_runner.py PEER once CIRCUIT
peer_runner.py PEER warm CIRCUIT WARM_UP_SECONDS TIMED_SECONDS LEAST_REPEATS
peer_runner.py scqubits sweep
"""

import importlib
import json
import sys
import time
from collections.abc import Callable


def repeat(solve: Callable[[], list[float]], seconds: float, least: int) -> dict[str, list[float]]:
    """Solves until both the time and the count are reached."""
    times: list[float] = []
    levels: list[float] = []
    while len(times) < least or sum(times) < seconds:
        start = time.perf_counter()
        levels = solve()
        times.append(time.perf_counter() - start)
    return {"seconds": times, "levels_hz": levels}


def main() -> None:
    name, *task = sys.argv[1:]
    peer = importlib.import_module(f"with_{name.lower()}")  # A process pays for one peer's imports only.
    match task:
        case ["once", circuit]:
            print(json.dumps({"levels_hz": peer.levels_hz(circuit)}))
        case ["warm", circuit, warm_up, timed, least]:
            repeat(lambda: peer.levels_hz(circuit), float(warm_up), 1)
            print(json.dumps(repeat(lambda: peer.levels_hz(circuit), float(timed), int(least))))
        case ["sweep"]:
            print(json.dumps({"levels_hz": peer.sweep_hz()}))
        case _:
            sys.exit(__doc__)


if __name__ == "__main__":
    main()
