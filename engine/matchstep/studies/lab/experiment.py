"""What an experiment is, and what it finds."""

import csv
import io
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from matchstep.model.generators import Parameter
from matchstep.model.progress import Progress, silent
from matchstep.model.scenario import Scenario
from matchstep.studies.lab.estimates import Estimate, estimate


@dataclass(frozen=True)
class Point:
    series: str
    x: int
    samples: Sequence[float]
    """One for each trial."""
    example: Scenario | None
    """The first trial, if it is small enough to step through."""
    details: Mapping[str, float] = field(default_factory=dict)
    """Further columns for the table."""

    @property
    def estimate(self) -> Estimate:
        return estimate(self.samples)


@dataclass(frozen=True)
class Findings:
    sentence: str
    points: Sequence[Point]
    curves: Mapping[str, Mapping[int, float]] = field(default_factory=dict)
    """What theory says, by name: a value for each x."""


@dataclass(frozen=True)
class Experiment:
    name: str
    title: str
    claim: str
    method: str
    x: str
    y: str
    parameters: tuple[Parameter, ...]
    measure: Callable[..., Findings]
    """Takes a Progress, and every parameter by name."""
    log_x: bool = True
    log_y: bool = True

    def run(self, progress: Progress = silent, **values: float) -> Findings:
        """Parameters that are left out have their defaults."""
        return self.measure(progress, **{p.name: p.read(values.get(p.name, p.default)) for p in self.parameters})

    def table(self, findings: Findings) -> list[dict[str, object]]:
        return [
            {"series": point.series, self.x: point.x, "trials": len(point.samples), self.y: point.estimate.mean}
            | {"95% margin": point.estimate.margin, **point.details}
            | {name: curve.get(point.x) for name, curve in findings.curves.items()}
            for point in findings.points
        ]

    def csv(self, findings: Findings) -> str:
        rows, text = self.table(findings), io.StringIO()
        writer = csv.DictWriter(text, list({key: None for row in rows for key in row}), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
        return text.getvalue()


def doublings(first: int, last: int) -> list[int]:
    """first, twice that, and so on while well short of last; and then last."""
    return [first, *(first << shift for shift in range(1, (2 * last // (3 * first)).bit_length())), last]
