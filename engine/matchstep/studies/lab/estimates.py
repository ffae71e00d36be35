"""Means with their 95% intervals, and what may fairly be said of them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import stdtrit


@dataclass(frozen=True)
class Estimate:
    mean: float
    margin: float
    """Half the width of the interval. 0 if nothing is random."""

    def covers(self, value: float) -> bool:
        return abs(self.mean - value) <= self.margin

    def __str__(self) -> str:
        """To the place of the margin's second digit."""
        if not self.margin:
            return f"{self.mean:,.{0 if self.mean.is_integer() else 2}f}".replace("-", "−")
        places = max(0, 1 - math.floor(math.log10(self.margin)))
        return f"{self.mean:,.{places}f} ± {self.margin:,.{places}f}".replace("-", "−")


def estimate(samples: Sequence[float], looks: int = 1) -> Estimate:
    """Student's interval; widened, after Bonferroni, where so many `looks` must all be right 95 times in 100."""
    if min(samples) == max(samples):
        return Estimate(float(samples[0]), 0)
    quantile = stdtrit(len(samples) - 1, 1 - 0.025 / looks)
    return Estimate(float(np.mean(samples)), float(quantile * np.std(samples, ddof=1) / math.sqrt(len(samples))))


def excess(first: Sequence[float], second: Sequence[float], looks: int = 1) -> Estimate:
    """By how much the first exceeds the second, trial by trial on the same graphs."""
    return estimate([one - other for one, other in zip(first, second, strict=True)], looks)


def exponent(sizes: Sequence[float], samples: Sequence[Sequence[float]]) -> Estimate:
    """The slope on logarithmic axes. Each trial gives one least-squares fit, from its own graph at each size."""
    return estimate(np.polyfit(np.log(sizes), np.log(np.maximum(samples, 1)), 1)[0].round(12).tolist())
