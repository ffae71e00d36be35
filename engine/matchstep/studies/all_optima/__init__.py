"""Every optimal matching, from the prices of one (Vargas Magaña, 2017, §2.2, §2.3 and chapter 4).

The thesis treats perfect matchings. Here the source and the sink of Ramshaw and Tarjan's network carry its results
over to every size, with no reduction to a larger graph, in which one optimum would be counted several times.
"""

from collections.abc import Iterable, Iterator
from functools import cached_property

from matchstep.model.exact import Exact
from matchstep.studies.all_optima.listing import each_optimum
from matchstep.studies.all_optima.preferring import read_tiers, tier_by_tier
from matchstep.studies.all_optima.ties import Pair, Ties


class Optima:
    """The optimal matchings of a problem. `matchstep.optima` makes one. Edges are (left index, right index)."""

    def __init__(self, ties: Ties) -> None:
        self._ties = ties

    @property
    def cost(self) -> Exact:
        """The total that they share, in the user's own sign and units."""
        return self._ties.cost

    @property
    def unique(self) -> bool:
        return self._ties.unique

    @cached_property
    def permanent(self) -> list[Pair]:
        """The edges that are in every optimum."""
        return self._ties.edges(self._ties.permanent)

    @cached_property
    def replaceable(self) -> list[Pair]:
        """The edges that are in some optima and not in others."""
        return self._ties.edges(self._ties.replaceable)

    @cached_property
    def forbidden(self) -> list[Pair]:
        """The edges that are in no optimum. A missing edge is not among them."""
        return self._ties.edges(self._ties.never)

    def __iter__(self) -> Iterator[list[Pair]]:
        """Each optimum once, found only when it is asked for: there may be astronomically many."""
        return each_optimum(self._ties)

    def preferring(self, *tiers: Iterable[Pair]) -> list[Pair]:
        """An optimum with the most edges of the first tier; among those, the most of the second; and so on."""
        *_, last = self._ties, *tier_by_tier(self._ties, read_tiers(self._ties.problem, tiers))
        return list(last.pairs)

    def __repr__(self) -> str:
        return f"<Optima of {self._ties.problem!r}: {'one' if self.unique else 'several'}>"
