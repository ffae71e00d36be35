"""Events that set prices."""

from dataclasses import dataclass

from matchstep.run.events import Event, aspects
from matchstep.run.state import State

NewPrices = tuple[tuple[int, int], ...]
"""(node, new price in ticks) for each node that an event reprices."""


@dataclass(frozen=True, slots=True)
class Reprice(Event):
    changes = aspects("price")
    prices: NewPrices

    def apply(self, state: State) -> None:
        state.set_prices(self.prices)


@dataclass(frozen=True, slots=True)
class FirstPrices(Reprice):
    """Women at 0 and men at C̄, so that no reduced cost is negative."""

    kind = "prices"


@dataclass(frozen=True, slots=True)
class Raise(Reprice):
    """Each node of the forest moves by `reach` less its distance: up, or down if the search ran backward."""

    kind, counts_as = "raise", "raises"
    reach: int
    goal: int


@dataclass(frozen=True, slots=True)
class Settle(Reprice):
    """At size `any`: a last raise, only until the maidens cost as much as the bachelors."""

    kind, counts_as = "settle", "raises"
    reach: int
