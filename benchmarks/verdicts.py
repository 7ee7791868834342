"""Holds kiquant's answers against the survey's references, and counts what it finds for each kind of circuit."""

import statistics
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TypedDict

# These warnings are about the linearised circuit's modes or about a figure that is absent, and excuse no error.
NO_EXCUSE = {"strong-nonlinearity", "equal-minima", "unproven-minimum", "flat-minimum", "three-wave-resonance"}
NO_EXCUSE |= {"cubic-terms", "missing-figures", "beyond-range"}

# These excuse only the figures that they are about.
ABOUT_LABELS = {"doubtful-labels", "mixed-levels"}

# Each figure's value and error, in hertz.
Estimates = dict[str, tuple[float, float]]


class Answer(TypedDict):
    status: int
    seconds: float
    figures: Estimates
    doubted: list[str]
    warnings: list[str]
    errors: list[str]


@dataclass
class Tally:
    """Of one kind. Its lists hold seeds, or lines that begin with one."""

    circuits: int = 0
    absent: int = 0
    warned: int = 0
    off_with_warning: int = 0
    margins: list[float] = field(default_factory=list)
    seconds: float = 0
    reference_seconds: float = 0
    warnings: Counter[str] = field(default_factory=Counter)
    refused: list[str] = field(default_factory=list)
    incomplete: list[int] = field(default_factory=list)
    unsolved: list[int] = field(default_factory=list)
    wrong: list[str] = field(default_factory=list)

    def add(self, seed: int, reference: Estimates, answer: Answer) -> None:
        """A figure is off if it is further from the reference than the sum of both errors."""
        self.circuits += 1
        self.seconds += answer["seconds"]
        if answer["status"] != 0:
            self.refused.append(f"{seed} (exit {answer['status']}, {' '.join(answer['errors'])})")
            return
        warnings = set(answer["warnings"]) - NO_EXCUSE
        self.warned += bool(warnings)
        self.warnings.update(warnings)
        absent = len(reference.keys() - answer["figures"].keys())
        self.absent += absent
        self.incomplete += [seed] if absent else []
        for name in (name for name in reference if name in answer["figures"]):
            (value, error), (expected, doubt) = answer["figures"][name], reference[name]
            self.margins.append(doubt)
            if abs(value - expected) <= error + doubt:
                continue
            if warnings - ABOUT_LABELS or name in answer["doubted"]:
                self.off_with_warning += 1
            else:
                self.wrong.append(f"{seed}: {name} is {value:.0f} ± {error:.0f} Hz, not {expected:.0f} ± {doubt:.0f}")

    def row(self) -> list[object]:
        counts = [self.circuits, len(self.refused), self.warned, len(self.margins), self.absent, self.off_with_warning]
        margin = f"{statistics.median(self.margins):.0f}" if self.margins else ""
        return [*counts, len(self.wrong), margin, f"{self.seconds:.1f}", f"{self.reference_seconds:.1f}"]


def report(tallies: dict[str, Tally]) -> str:
    """A table in Markdown, and below it the seeds that want a look."""
    heads = ["Kind", "Circuits", "Refused", "Warned", "Figures", "Absent", "Off, warned", "Off, no warning"]
    heads += ["Reference's median error (Hz)", "kiquant (s)", "Reference (s)"]
    rows = [[kind, *tally.row()] for kind, tally in tallies.items()]
    totals = [sum(int(str(row[column])) for row in rows) for column in range(1, 8)]
    table: list[Sequence[object]] = [heads, ["---"] + ["---:"] * (len(heads) - 1), *rows, ["All", *totals, "", "", ""]]
    lines = ["| " + " | ".join(map(str, row)) + " |" for row in table]
    for kind, tally in tallies.items():
        remarks = {
            "Warnings": [f"{code} {count}" for code, count in tally.warnings.most_common()],
            "Refused": tally.refused,
            "With absent figures": list(map(str, tally.incomplete)),
            "Left out, since the reference did not converge": list(map(str, tally.unsolved)),
        }
        own = [f"  {title}: {', '.join(items)}" for title, items in remarks.items() if items]
        own += [f"  WRONG {line}" for line in tally.wrong]
        lines += ["", kind, *own] if own else []
    return "\n".join(lines)
