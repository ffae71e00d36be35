"""ε-phases and rounding."""

from matchstep.methods.auction.events import OpenBidding
from matchstep.methods.scaling.events import BeginScaling, OpeningRaise, Refined, Unmatch
from matchstep.methods.shared.events.epsilon import ChooseOffset, Round, Scaling, Shrink
from matchstep.model.exact import display, ratio
from matchstep.model.mentions import edge, listing, name
from matchstep_ui.frames.asking import Question, ask_number, asks_before
from matchstep_ui.frames.painter import Painter, paints
from matchstep_ui.frames.telling import Context, Telling, tells


@paints("flowassign", "flowassign-tight", "gabow-tarjan")
class QuantizedPainter(Painter):
    edge_labels = "length"
    queue_title = "Buckets"

    def shows_costs(self) -> bool:
        return self.state.part(Scaling).resting or super().shows_costs()


def whole(context: Context) -> str:
    """What the costs are, and exact prices will be."""
    scale = context.state.problem.scale
    return "whole numbers" if scale == 1 else f"multiples of {display(ratio(1, scale), scale)}"


@tells(BeginScaling)
def _begin(event: BeginScaling, context: Context) -> Telling:
    prices = f"All prices start at 0, and ε at {context.state.amount(event.epsilon)}: above every cost"
    if not event.terminals:
        return Telling(
            "Start scaling", f"{prices}. ε is the error that is allowed on each edge; each phase shrinks it."
        )
    return Telling(
        "Add source and sink",
        f"Flow runs from the source S to the married women, and from the married men to the sink T; arcs in use point "
        f"back, as matched edges do. {prices}.",
        (context.state.graph.source, context.state.graph.sink),
    )


@tells(Shrink)
def _shrink(event: Shrink, context: Context) -> Telling:
    state, q = context.state, context.state.part(Scaling).q
    epsilon = state.amount(event.epsilon)
    last = " This is the last phase." if event.epsilon == 1 else ""
    if last and not context.run.flaw:
        last = " This last ε is too small to hide a better matching."
    text = (
        f"ε is divided by {q}, to {epsilon}. Edges that were near enough before may not be now; those turn red.{last}"
    )
    return Telling("Shrink ε", text, phase=f"ε = {epsilon}")


@tells(Unmatch)
def _unmatch(event: Unmatch, context: Context) -> Telling:
    if not context.state.terminals:
        return Telling(
            "Unmatch", "The phase starts from an empty matching. Only the prices are kept from the last one."
        )
    return Telling(
        "Unmatch",
        "The pairs are forgotten, but not who was married. Those women still draw from the source and are now "
        "surpluses; those men still feed the sink and are deficits.",
        sorted(context.state.fed),
    )


@tells(OpeningRaise)
def _opening(event: OpeningRaise, context: Context) -> Telling:
    state = context.state
    ticks = (state.part(Scaling).q - 1) * (state.epsilon or 0)
    step = state.amount(ticks)
    if not state.terminals:
        return Telling(
            "Opening raise", f"Every man rises by (q − 1)·ε = {step}, so that no link has a negative length."
        )
    return Telling(
        "Opening raise",
        f"In steps of (q − 1)·ε: the source and maidens rise by {step}, the sink and bachelors by "
        f"{state.amount(2 * ticks)}, deficits by {state.amount(3 * ticks)}. Now every arc is ε-proper again, so no "
        f"link has a negative length.",
    )


@tells(Refined)
def _refined(event: Refined, context: Context) -> Telling:
    state = context.state
    pairs = listing([edge(arc) for arc in sorted(state.flow)], 4)
    text = (
        f"With ε = {state.amount(state.epsilon or 0)}, the matching is {pairs}, at {context.total()}. The edges show "
        f"the problem's own numbers for a moment."
    )
    return Telling("Phase over", text)


@tells(ChooseOffset)
def _offset(event: ChooseOffset, context: Context) -> Telling:
    state = context.state
    if event.ruled_out:
        spoilt = listing([f"{state.amount(offset)} ({edge(arc)})" for offset, arc in event.ruled_out], 3)
        risk = f"These offsets would round the ends of an arc apart: {spoilt}."
    else:
        risk = "Every arc is exactly proper already, so any offset is safe."
    text = f"All prices will get one offset and be rounded down. {risk} We take {state.amount(event.offset)}."
    return Telling("Choose an offset", text, (), [arc for _, arc in event.ruled_out], phase="round")


@tells(Round)
def _round(event: Round, context: Context) -> Telling:
    return Telling(
        "Round the prices",
        f"Add {context.state.amount(event.offset)} to every price and round down to {whole(context)}. The error of ε "
        "is gone: matched edges are exactly tight, and no idle edge is below 0.",
    )


@asks_before(Shrink)
def next_epsilon(event: Shrink | OpenBidding, context: Context) -> Question:
    state, q = context.state, context.state.part(Scaling).q
    return ask_number(
        "epsilon",
        f"A new phase begins. ε is {state.amount(state.epsilon or 0)}, and the scaling factor is {q}. What is the "
        f"next ε?",
        state.value(event.epsilon),
        f"Each phase divides ε by the scaling factor: {state.amount(state.epsilon or 0)} ÷ {q} = "
        f"{state.amount(event.epsilon)}.",
    )


@asks_before(Round)
def _rounded_price(event: Round, context: Context) -> Question | None:
    state = context.state
    if not event.prices or event.opens_phase:
        return None
    node, price = max(event.prices, key=lambda entry: entry[1] - state.price[entry[0]])
    return ask_number(
        "round",
        f"The offset is {state.amount(event.offset)}. What price does {name(node)} get from the rounding?",
        state.value(price),
        f"{context.price(node)} + {state.amount(event.offset)} = {state.amount(state.price[node] + event.offset)}, "
        f"which rounds down to {state.amount(price)}.",
    )
