"""Feder and Motwani's compression."""

from matchstep.methods.push_relabel.events import Compress, NothingToStrip, Strip
from matchstep.model.mentions import names
from matchstep_ui.film.narration import Context, Narration, narrate


@narrate.register
def _strip(event: Strip, context: Context) -> Narration:
    women, men = len(event.women), len(event.men)
    return Narration(
        "Strip a biclique",
        f"Each of {names(event.women)} has an edge to each of {names(event.men)}. Those {women * men} edges can give "
        f"way to {women + men} through one middle node.",
        (*event.women, *event.men),
        [(woman, man) for woman in event.women for man in event.men],
        phase="compress",
    )


@narrate.register
def _nothing(event: NothingToStrip, context: Context) -> Narration:
    text = "Clique stripping finds no biclique whose star would have fewer edges, so the graph stays as it is."
    return Narration("Nothing to compress", text, phase="compress")


@narrate.register
def _compress(event: Compress, context: Context) -> Narration:
    before = len(context.state.reductions[-1].original.cost)
    return Narration(
        "Reduce: compress",
        f"Each biclique is now a star: {before} edges have become {len(event.graph.cost)}. A woman can reach "
        "exactly the same men as before, so the largest flow is the same too.",
        range(event.graph.sink + 1, len(event.graph.labels)),
        phase="compress",
    )
