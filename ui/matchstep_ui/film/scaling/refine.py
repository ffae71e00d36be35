"""The phases of FlowAssign and Gabow–Tarjan."""

from matchstep.methods.scaling.events import BeginScaling, OpeningRaise, Refined, Unmatch
from matchstep.methods.shared.events.epsilon import Scaling
from matchstep.model.mentions import edge, listing
from matchstep_ui.film.narration import Context, Narration, narrate
from matchstep_ui.film.painter import Painter, paints


@paints("flowassign", "flowassign-tight", "gabow-tarjan")
class QuantizedPainter(Painter):
    edge_labels = "length"
    queue_title = "Buckets"

    def shows_costs(self) -> bool:
        return self.state.part(Scaling).resting or super().shows_costs()


@narrate.register
def _begin(event: BeginScaling, context: Context) -> Narration:
    prices = f"All prices start at 0, and ε at {context.state.amount(event.epsilon)}: above every cost"
    if not event.terminals:
        return Narration(
            "Start scaling", f"{prices}. ε is the error that is allowed on each edge; each phase shrinks it."
        )
    return Narration(
        "Add source and sink",
        f"Flow runs from the source S to the married women, and from the married men to the sink T; arcs in use point "
        f"back, as matched edges do. {prices}.",
        (context.state.graph.source, context.state.graph.sink),
    )


@narrate.register
def _unmatch(event: Unmatch, context: Context) -> Narration:
    if not context.state.terminals:
        return Narration(
            "Unmatch", "The phase starts from an empty matching. Only the prices are kept from the last one."
        )
    return Narration(
        "Unmatch",
        "The pairs are forgotten, but not who was married. Those women still draw from the source and are now "
        "surpluses; those men still feed the sink and are deficits.",
        sorted(context.state.fed),
    )


@narrate.register
def _opening(event: OpeningRaise, context: Context) -> Narration:
    state = context.state
    ticks = (state.part(Scaling).q - 1) * (state.epsilon or 0)
    step = state.amount(ticks)
    if not state.terminals:
        return Narration(
            "Opening raise", f"Every man rises by (q − 1)·ε = {step}, so that no link has a negative length."
        )
    return Narration(
        "Opening raise",
        f"In steps of (q − 1)·ε: the source and maidens rise by {step}, the sink and bachelors by "
        f"{state.amount(2 * ticks)}, deficits by {state.amount(3 * ticks)}. Now every arc is ε-proper again, so no "
        f"link has a negative length.",
    )


@narrate.register
def _refined(event: Refined, context: Context) -> Narration:
    state = context.state
    pairs = listing([edge(arc) for arc in sorted(state.flow)], 4)
    text = (
        f"With ε = {state.amount(state.epsilon or 0)}, the matching is {pairs}, at {context.total()}. The edges show "
        f"the problem's own numbers for a moment."
    )
    return Narration("Phase over", text)
