"""The auctions."""

from matchstep.methods.auction.events import (
    Bid,
    Bidding,
    CloseBidding,
    GiveUp,
    OpenAuction,
    OpenBidding,
    PathRaise,
    Rest,
    ReverseBid,
    RoundOffers,
    Threshold,
    Turn,
    Weigh,
)
from matchstep.model.mentions import count, name, names
from matchstep_ui.film.narration import Context, Narration, narrate
from matchstep_ui.film.painter import Painter, Row, paints
from matchstep_ui.film.questions import Question, ask_after, ask_before, ask_node, ask_number
from matchstep_ui.film.shared.epsilon import next_epsilon, whole
from matchstep_ui.film.shared.forest import which_path
from matchstep_ui.film.steps import Json

_WORDS = {
    1: ("men", "bachelor", "rises", "falls", "above", "lowest", "cost plus price"),
    -1: ("women", "maiden", "falls", "rises", "below", "highest", "cost minus price"),
}


class _Sides:
    """The words for who bids, and for which way prices go."""

    def __init__(self, context: Context) -> None:
        self.state = context.state
        self.bidding = context.state.part(Bidding)
        self.sign = -1 if self.bidding.men_bid else 1
        self.objects, self.spare, self.rises, self.falls, self.above, self.lowest, self.offer = _WORDS[self.sign]

    def bids(self, node: int) -> bool:
        return (node in self.state.graph.men) == self.bidding.men_bid

    def offers(self, bidder: int) -> dict[int, int]:
        state, graph = self.state, self.state.graph
        costs = {item: graph.cost[graph.arc((bidder, item))] for item in graph.neighbours[bidder]}
        return {item: cost * state.unit + self.sign * state.price[item] for item, cost in costs.items()}


@paints("auction", "bertsekas-castanon", "orlin-ahuja")
class AuctionPainter(Painter):
    edge_labels = "cost"
    queue_title, panel = "Offers", "queue"

    def role(self, node: int) -> str:
        resting = node in self.state.part(Bidding).resting and not self.state.load[node]
        return "resting" if resting else super().role(node)

    def mirrored(self) -> bool:
        return self.state.part(Bidding).men_bid

    def rule(self) -> Json:
        if not (epsilon := self.state.epsilon):
            return super().rule()
        # While bidding, the best offer stands out; in a search, every link of length 0.
        widest = epsilon - 1 if self.state.part(Bidding).resting else 0
        return {"idle": ["0", str(widest)], "matched": ["0", str(epsilon)], "quantum": str(epsilon), "floor": True}

    def queue(self) -> Json:
        return {"columns": ["best few", "as weighed in this turn"], "empty": "Nobody is bidding just now."}

    def row(self, node: int) -> Row | None:
        state = self.state
        if node in state.search.waiting:
            return state.search.distance[node], [name(node), f"waits at ℓ = {state.search.distance[node]}"]
        if (amount := state.part(Bidding).offers.get(node)) is None:
            return None
        sides = _Sides(self.context)
        if sides.bids(node):
            return -amount, [name(node), f"would switch at a price of {state.amount(sides.sign * amount)}"]
        cost = state.graph.cost[state.graph.arc((sides.bidding.turn or 0, node))] * state.unit
        working = f"{state.amount(cost)} {'+' if sides.sign > 0 else '−'} {state.amount(sides.sign * (amount - cost))}"
        return amount, [name(node), f"offer {working} = {state.amount(amount)}"]

    def gauge(self) -> Json:
        bidding = self.state.part(Bidding)
        marks = [] if bidding.threshold is None else [[int(not bidding.men_bid), str(bidding.threshold), "λ ="]]
        return super().gauge() | {"marks": marks}


@narrate.register
def _open(event: OpenAuction, context: Context) -> Narration:
    sides = _Sides(context)
    who = "The men are fewer, so they bid, and prices fall" if event.men_bid else "The left side will bid for the right"
    return Narration(
        "Open the auction",
        f"{who}. What is bid for starts at price 0, and a bidder wants the lowest offer: {sides.offer}. "
        "A bidder's own price just records the best offer seen.",
    )


@narrate.register
def _phase(event: OpenBidding, context: Context) -> Narration:
    epsilon = context.state.amount(event.epsilon)
    if event.epsilon == event.previous:
        text = f"There is just one phase, with ε = {epsilon} from the start: small enough to make the answer exact."
    else:
        text = f"ε shrinks to {epsilon}. Everyone starts unmatched, but the prices stay as they are."
    return Narration("New phase", f"{text} Each bid moves a price by at least ε.", phase=f"ε = {epsilon}")


@narrate.register
def _turn(event: Turn, context: Context) -> Narration:
    wish = "weighs the offers" if _Sides(context).bids(event.node) else "looks for a bidder to win over"
    return Narration("Next turn", f"{name(event.node)} is unmatched, and {wish}.", (event.node,))


@narrate.register
def _weigh(event: Weigh, context: Context) -> Narration:
    node, other, amount = event.node, event.other, context.state.amount
    sign = -1 if context.state.part(Bidding).men_bid else 1
    if (node < other) == (sign > 0):
        text = f"For ‹{node}›, the offer at ‹{other}› is {amount(event.amount)}: {_WORDS[sign][-1]}."
    else:
        text = (
            f"At a price of {amount(sign * event.amount)}, ‹{node}› would be just as good for ‹{other}› as the "
            f"present partner."
        )
    return Narration("Weigh an edge", text, (other,), ((node, other),))


@narrate.register
def _bid(event: Bid, context: Context) -> Narration:
    sides, amount, item = _Sides(context), context.state.amount, name(event.partner)
    best = sides.bidding.offers[event.partner]
    if event.runner_up is None:
        choice = f"{name(event.node)} has only {item} to bid for, whose price {sides.rises} by just ε"
    else:
        second = sides.bidding.offers[event.runner_up]
        choice = (
            f"For {name(event.node)}, the best offer is {item} at {amount(best)}, then {name(event.runner_up)} at "
            f"{amount(second)}. So the price of {item} {sides.rises} by the gap, {amount(second - best)}, plus ε"
        )
    evicted = "" if event.evicted is None else f" {name(event.evicted)} is evicted."
    text = f"{choice}, to {context.price(event.partner)}.{evicted}"
    return Narration("Bid", text, (event.node, event.partner), ((event.node, event.partner),))


@narrate.register
def _threshold(event: Threshold, context: Context) -> Narration:
    sides = _Sides(context)
    finding = f"No {sides.spare} is {sides.above} it, so the {sides.spare} bound holds as it is."
    if event.above:
        finding = f"That leaves {names(event.above)} unmatched and {sides.above} λ, against the {sides.spare} bound."
    text = (
        f"λ = {context.state.amount(event.price)} is the {sides.lowest} price among the married {sides.objects}. "
        f"{finding}"
    )
    return Narration("Set the threshold", text, event.above)


@narrate.register
def _reverse(event: ReverseBid, context: Context) -> Narration:
    sides = _Sides(context)
    ask = context.state.amount(sides.sign * sides.bidding.offers[event.partner])
    return Narration(
        "Reverse bid",
        f"{name(event.partner)} would switch to {name(event.node)} at a price of {ask}, well {sides.above} λ. So "
        f"{name(event.node)} {sides.falls} to {context.price(event.node)} and wins {name(event.partner)}, "
        f"who leaves {name(event.evicted or 0)}.",
        (event.node, event.partner),
        ((event.node, event.partner),),
    )


@narrate.register
def _give_up(event: GiveUp, context: Context) -> Narration:
    sides = _Sides(context)
    return Narration(
        "Settle at λ",
        f"Even at λ = {context.price(event.node)}, nobody would gain more than ε by switching to {name(event.node)}. "
        f"So the price {sides.falls} to λ, and {name(event.node)} stays a {sides.spare}.",
        (event.node,),
    )


@narrate.register
def _rest(event: Rest, context: Context) -> Narration:
    return Narration(
        "Stop bidding",
        f"The best offer for {name(event.node)} has risen by {context.state.amount(event.rise)} in this phase, and "
        f"the limit is {event.limit}·ε. More bids could be a long price war, so {name(event.node)} rests and waits "
        "for a shortest path.",
        (event.node,),
    )


@narrate.register
def _close(event: CloseBidding, context: Context) -> Narration:
    state = context.state
    slack = state.amount(len(state.flow) * (state.epsilon or 0))
    if any(verdict.status == "fails" for verdict in context.verdicts.values()):
        verdict = "But that says nothing about whether the right ones were left out."
    else:
        verdict = f"So with {count(len(state.flow), 'pair')}, the total is within {slack} of the best."
    return Narration(
        "Phase over", f"Every bidder is matched, each within ε of the best offer, at {context.total()}. {verdict}"
    )


@narrate.register
def _round(event: RoundOffers, context: Context) -> Narration:
    sides = _Sides(context)
    offset = context.state.amount(event.offset)
    move = (
        f"Add {offset} to each woman's price and round down"
        if sides.bidding.men_bid
        else f"Take {offset} off each man's price and round up"
    )
    return Narration(
        "Round the prices",
        f"{move}, to {whole(context)}; that offset is chosen to spoil nobody's best offer. Each bidder's price then "
        f"makes the matched edge tight. The error of ε is gone.",
        phase="round",
    )


@ask_before.register
def _who_is_bid_for(event: Turn, context: Context) -> Question | None:
    sides, amount = _Sides(context), context.state.amount
    if not sides.bids(event.node) or len(set((offers := sides.offers(event.node)).values())) < 2:
        return None
    best = [item for item, offer in offers.items() if offer == min(offers.values())]
    reasons = {node: f"{name(event.node)} can bid only along an edge." for node in context.state.graph.vertices}
    reasons |= {item: f"The offer at {name(item)} is {amount(offer)}." for item, offer in offers.items()}
    why = f"An offer is {sides.offer}, and the lowest is {amount(offers[best[0]])}, at {names(best)}."
    question = ask_node("bid", f"{name(event.node)} bids next. For whom?", best, why, reasons)
    question.hide = ["marks"]
    return question


@ask_before.register
def _how_high(event: Bid, context: Context) -> Question | None:
    sides, state = _Sides(context), context.state
    if isinstance(event, ReverseBid) or event.runner_up is None:
        return None
    best, second = (sides.bidding.offers[item] for item in (event.partner, event.runner_up))
    epsilon = state.epsilon or 0
    return ask_number(
        "rise",
        f"{name(event.node)} bids for {name(event.partner)}, and ε is {state.amount(epsilon)}. By how much does that "
        f"price move?",
        state.value(second - best + epsilon),
        f"By the gap from the best offer to the second best, plus ε: {state.amount(second)} − {state.amount(best)} + "
        f"{state.amount(epsilon)} = {state.amount(second - best + epsilon)}.",
    )


@ask_before.register
def _next_epsilon(event: OpenBidding, context: Context) -> Question | None:
    return None if event.epsilon == event.previous else next_epsilon(event, context)


@ask_after.register
def _which_path(event: PathRaise, context: Context) -> Question:
    return which_path(event, context, floor=True)
