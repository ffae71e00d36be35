"""Shrinking ε, and rounding it away."""

from typing import Protocol

from matchstep.methods.shared.events.epsilon import ChooseOffset, Round, Scaling, Shrink
from matchstep.model.exact import display, ratio
from matchstep.model.mentions import edge, listing, name
from matchstep_ui.film.narration import Context, Narration, narrate
from matchstep_ui.film.questions import Question, ask_before, ask_number


class NewEpsilon(Protocol):
    """An event that opens a phase with a smaller ε."""

    @property
    def epsilon(self) -> int: ...


def whole(context: Context) -> str:
    """What the costs are, and exact prices will be."""
    scale = context.state.problem.scale
    return "whole numbers" if scale == 1 else f"multiples of {display(ratio(1, scale), scale)}"


@narrate.register
def _shrink(event: Shrink, context: Context) -> Narration:
    state, q = context.state, context.state.part(Scaling).q
    epsilon = state.amount(event.epsilon)
    last = " This is the last phase." if event.epsilon == 1 else ""
    if last and not context.run.flaw:
        last = " This last ε is too small to hide a better matching."
    text = (
        f"ε is divided by {q}, to {epsilon}. Edges that were near enough before may not be now; those turn red.{last}"
    )
    return Narration("Shrink ε", text, phase=f"ε = {epsilon}")


@narrate.register
def _offset(event: ChooseOffset, context: Context) -> Narration:
    state = context.state
    if event.ruled_out:
        spoilt = listing([f"{state.amount(offset)} ({edge(arc)})" for offset, arc in event.ruled_out], 3)
        risk = f"These offsets would round the ends of an arc apart: {spoilt}."
    else:
        risk = "Every arc is exactly proper already, so any offset is safe."
    text = f"All prices will get one offset and be rounded down. {risk} We take {state.amount(event.offset)}."
    return Narration("Choose an offset", text, (), [arc for _, arc in event.ruled_out], phase="round")


@narrate.register
def _round(event: Round, context: Context) -> Narration:
    return Narration(
        "Round the prices",
        f"Add {context.state.amount(event.offset)} to every price and round down to {whole(context)}. The error of ε "
        "is gone: matched edges are exactly tight, and no idle edge is below 0.",
    )


@ask_before.register(Shrink)
def next_epsilon(event: NewEpsilon, context: Context) -> Question:
    state, q = context.state, context.state.part(Scaling).q
    return ask_number(
        "epsilon",
        f"A new phase begins. ε is {state.amount(state.epsilon or 0)}, and the scaling factor is {q}. What is the "
        f"next ε?",
        state.value(event.epsilon),
        f"Each phase divides ε by the scaling factor: {state.amount(state.epsilon or 0)} ÷ {q} = "
        f"{state.amount(event.epsilon)}.",
    )


@ask_before.register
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
