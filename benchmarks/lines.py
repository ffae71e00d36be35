"""One line of the table of results."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Line:
    what: str
    measured: float
    reference: float
    against: str
    most: float | None
    """The largest ratio of the two that meets the target, if there is one."""
    unit: str = "ms"

    def __str__(self) -> str:
        ratio, most = self.measured / self.reference, self.most

        def times(number: float) -> str:
            return f"{1 / number:.3g}× quicker" if most and most < 1 and number < 1 else f"{number:.3g}×"

        figures = [f"{number:,.{number < 100:d}f} {self.unit}" for number in (self.measured, self.reference)]
        target = "none" if most is None else times(most) if most < 1 else f"≤ {times(most)}"
        missed = " (missed)" if most and ratio > most else ""
        return f"| {self.what} | {figures[0]} | {self.against}: {figures[1]} | {times(ratio)} | {target}{missed} |"
