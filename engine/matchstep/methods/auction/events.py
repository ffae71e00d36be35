"""Events of the auctions. An offer is what an object would cost a bidder in all: the edge's cost plus its price.

Women bid for men, unless the men are fewer and no reduction evens the sides. Then the men bid, every price has
the opposite sign, and so prices fall.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field

from matchstep.methods.shared.events.epsilon import Round, Scaling
from matchstep.methods.shared.events.prices import NewPrices, Raise, Reprice
from matchstep.run.events import Event, Level, PhaseEvent, aspects
from matchstep.run.state import State

_LISTED = 6


@dataclass
class Bidding:
    men_bid: bool = False
    threshold: int | None = None
    """λ, as a price on the screen."""
    turn: int | None = None
    """Whose turn it is."""
    offers: dict[int, int] = field(default_factory=dict)
    """The best few that are weighed in this turn, by the node at the other end."""
    resting: set[int] = field(default_factory=set)

    def new_turn(self, state: State, node: int | None, offers: Iterable[tuple[int, int]] = ()) -> None:
        state.relisted.update(self.offers)
        self.turn, self.offers = node, {other: amount for amount, other in offers}
        state.relisted.update(self.offers)


@dataclass(frozen=True, slots=True)
class OpenAuction(Event):
    """Objects start at price 0, and each bidder at its best offer."""

    kind, changes = "auction", aspects("price", "epsilon")
    unit: int
    epsilon: int
    alpha: int
    men_bid: bool
    prices: NewPrices

    def apply(self, state: State) -> None:
        state.unit, state.epsilon = self.unit, self.epsilon
        state.set_prices(self.prices)
        state.part(Bidding).men_bid, state.part(Scaling).q = self.men_bid, self.alpha
        state.waived = "perfect" if len(state.graph.left) == len(state.graph.right) else "bidding"


@dataclass(frozen=True, slots=True)
class OpenBidding(PhaseEvent):
    """A phase begins: every bidder is unmatched, and the prices are kept."""

    kind, counts_as, changes = "bidding", "phases", aspects("epsilon", "flow")
    epsilon: int
    previous: int

    def apply(self, state: State) -> None:
        state.epsilon, state.waived = self.epsilon, state.waived or "bidding"
        state.unmatch()
        bidding = state.part(Bidding)
        bidding.threshold, bidding.resting = None, set()


@dataclass(frozen=True, slots=True)
class Turn(Event):
    kind, level, changes = "turn", Level.SCAN, aspects("search")
    node: int
    ranked: tuple[tuple[int, int], ...]
    """(amount, the node at the other end) for each of its edges, best first."""

    def apply(self, state: State) -> None:
        state.part(Bidding).new_turn(state, self.node, self.ranked[:_LISTED])


@dataclass(frozen=True, slots=True)
class Weigh(Event):
    """The node whose turn it is works out one edge: an offer, or in a reverse bid the price that it could ask."""

    kind, level, counts_as = "weigh", Level.SCAN, "scans"
    node: int
    other: int
    amount: int


@dataclass(frozen=True, slots=True)
class Bid(Reprice):
    """`node` takes `partner`, whose earlier mate, if any, is evicted."""

    kind, counts_as, changes = "bid", "raises", aspects("price", "flow")
    node: int
    partner: int
    runner_up: int | None
    evicted: int | None

    def apply(self, state: State) -> None:
        if self.evicted is not None:
            state.turn(state.graph.arc((self.evicted, self.partner))[::-1])
        state.turn(state.graph.arc((self.node, self.partner)))
        state.set_prices(self.prices)


@dataclass(frozen=True, slots=True)
class ReverseBid(Bid):
    """An unmatched object cuts its price to win a bidder over."""

    kind = "reverse-bid"


@dataclass(frozen=True, slots=True)
class Threshold(Event):
    """λ is fixed at the lowest price of a matched object."""

    kind, changes = "threshold", aspects("labels")
    price: int
    above: tuple[int, ...]
    """The unmatched objects that cost more."""

    def apply(self, state: State) -> None:
        bidding = state.part(Bidding)
        bidding.new_turn(state, None)
        bidding.threshold = self.price


@dataclass(frozen=True, slots=True)
class GiveUp(Reprice):
    """An unmatched object can win nobody at a price above λ, and drops to λ."""

    kind, counts_as = "give-up", "raises"
    node: int


@dataclass(frozen=True, slots=True)
class Rest(Event):
    """A bidder's best offer has risen too far in this phase: it stops bidding, and waits for a shortest path."""

    kind, changes = "rest", aspects("labels")
    node: int
    rise: int
    limit: int
    """In units of ε."""

    def apply(self, state: State) -> None:
        bidding = state.part(Bidding)
        bidding.new_turn(state, None)
        bidding.resting.add(self.node)
        state.touched.add(self.node)


@dataclass(frozen=True, slots=True)
class PathRaise(Raise):
    """The raise after a search in which a forward link has length ⌊reduced cost / ε⌋, and a backward link 0."""


@dataclass(frozen=True, slots=True)
class CloseBidding(Event):
    """Every bidder is matched, and the bounds can be judged."""

    kind, changes = "sold", aspects("epsilon")

    def apply(self, state: State) -> None:
        state.part(Bidding).new_turn(state, None)
        state.waived = None if state.waived == "bidding" else state.waived


@dataclass(frozen=True, slots=True)
class RoundOffers(Round):
    """The objects' prices are shifted by an offset and rounded; each bidder's price then makes its edge tight."""

    ruled_out: tuple[int, ...]

    @property
    def opens_phase(self) -> bool:
        return True

    def apply(self, state: State) -> None:
        Round.apply(self, state)
        state.part(Bidding).threshold = None
