"""The greedy start."""

from matchstep.methods.hungarian.events import GreedyPrice
from matchstep.model.mentions import name
from matchstep_ui.film.narration import Context, Narration, narrate


@narrate.register
def _greedy(event: GreedyPrice, context: Context) -> Narration:
    (node, _), *_ = event.prices
    verb = "rises" if node in context.state.graph.women else "falls"
    return Narration(
        "Greedy start",
        f"{name(node)} {verb} to {context.price(node)}, just enough to make the edge to {name(event.partner)} tight. "
        "That saves searching later, but this side need no longer start at one common price.",
        (node,),
        ((node, event.partner),),
    )
