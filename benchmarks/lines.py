"""One line of the table of results."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Line:
    what: str
    measured: float
    reference: float
    against: str
    most: float
    """The largest ratio of the two that meets the target."""
    unit: str = "ms"

    def __str__(self) -> str:
        ratio = self.measured / self.reference

        def times(number: float) -> str:
            return f"{1 / number:.3g}× quicker" if self.most < 1 and number < 1 else f"{number:.3g}×"

        figures = [f"{number:,.{number < 100:d}f} {self.unit}" for number in (self.measured, self.reference)]
        target = times(self.most) if self.most < 1 else f"≤ {times(self.most)}"
        cells = self.what, figures[0], f"{self.against}: {figures[1]}", times(ratio), target
        return f"| {' | '.join(cells)}{'' if ratio <= self.most else ' (missed)'} |"
