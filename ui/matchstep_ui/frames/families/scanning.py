"""The labeling method, and Glover's sweep."""

from matchstep.methods.unweighted.events import FreshLabels, NextMan, ScanVertex, Serve, Sweep
from matchstep.model.mentions import count, name, names
from matchstep_ui.frames.asking import Question, ask_node, ask_path, asks_after, asks_before
from matchstep_ui.frames.painter import Json, Painter, Row, paints
from matchstep_ui.frames.telling import Context, Telling, tells


@paints("labeling")
class LabelPainter(Painter):
    queue_title = "Waiting"

    def caption(self, node: int) -> str:
        parent = self.state.search.parent.get(node)
        return " · ".join(filter(None, (self.role(node), "" if parent is None else f"from {name(parent)}")))

    def queue(self) -> Json:
        return {"columns": ["labelled, not yet scanned", "label"], "empty": "Nobody is waiting to be scanned."}

    def row(self, node: int) -> Row | None:
        search = self.state.search
        if node not in search.waiting:
            return None
        turn = search.distance[node] + len(self.state.price) * (node in self.state.graph.women)
        return turn, [name(node), name(search.parent[node]) if node in search.parent else "a maiden"]


@paints("glover")
class IntervalPainter(Painter):
    stage = "intervals"
    queue_title, panel = "Candidates", "queue"

    def queue(self) -> Json:
        return {"columns": ["candidate", "interval ends at"], "empty": "No candidates just now."}

    def row(self, node: int) -> Row | None:
        if node not in self.state.part(Sweep).candidates:
            return None
        last = self.state.graph.neighbours[node][-1]
        return last, [name(node), name(last)]


@tells(FreshLabels)
def _fresh(event: FreshLabels, context: Context) -> Telling:
    text = f"No vertex has a label. The maidens wait to be scanned: {names(event.maidens)}."
    return Telling("New search", text, event.maidens, phase=f"size {len(context.state.flow) + 1}")


@tells(ScanVertex)
def _scan(event: ScanVertex, context: Context) -> Telling:
    vertex, reached = name(event.vertex), names(event.labelled)
    if event.vertex in context.state.graph.women:
        text = f"Idle edges lead from {vertex} to {reached}, now labelled “from {vertex}”."
        text = text if event.labelled else f"No idle edge leads from {vertex} to a man without a label."
    elif event.labelled:
        text = f"{vertex} is married, so the partner, {reached}, is labelled “from {vertex}” and waits."
    else:
        text = f"{vertex} is a bachelor. The labels now lead back to a maiden: an augmenting path."
    return Telling("Scan a vertex", text, (event.vertex,))


@tells(NextMan)
def _next_man(event: NextMan, context: Context) -> Telling:
    man = name(event.man)
    text = f"{man} lies in the interval of {count(len(event.candidates), 'maiden')}: {names(event.candidates)}."
    if not event.candidates:
        text = f"No maiden's interval holds {man}, who stays a bachelor. No other choice so far would have done better."
    links = [(woman, event.man) for woman in event.candidates]
    return Telling("Next man", text, (event.man, *event.candidates), links, phase="sweep")


@tells(Serve)
def _serve(event: Serve, context: Context) -> Telling:
    woman, man = event.path
    text = f"{name(man)} takes {name(woman)}, the only candidate."
    if len(context.state.part(Sweep).candidates) > 1:
        text = (
            f"{name(man)} takes {name(woman)}, whose interval ends first, at "
            f"{name(context.state.graph.neighbours[woman][-1])}. "
            f"Any later man who could take {name(woman)} can take one of the others instead."
        )
    return Telling("Match the most urgent", text, event.path, ((woman, man),))


@asks_after(ScanVertex)
def _which_path(event: ScanVertex, context: Context) -> Question | None:
    state, graph = context.state, context.state.graph
    if event.vertex in graph.women or event.labelled:
        return None
    return ask_path(
        state,
        "Click out an augmenting path, node by node from a maiden to a bachelor.",
        [woman for woman in graph.women if not state.load[woman]],
        [man for man in graph.men if not state.load[man]],
        "Any path from a maiden to a bachelor will do, if it follows the arrows.",
    )


@asks_before(Serve)
def _who_is_served(event: Serve, context: Context) -> Question | None:
    graph, (chosen, man) = context.state.graph, event.path
    ends = {woman: graph.neighbours[woman][-1] for woman in context.state.part(Sweep).candidates}
    if len(ends) < 2:
        return None
    valid = [woman for woman, last in ends.items() if last == ends[chosen]]
    reasons = {node: f"{name(node)} is not a maiden with an edge to {name(man)}." for node in graph.vertices}
    reasons |= {woman: f"{name(woman)} can wait until {name(last)}." for woman, last in ends.items()}
    why = f"The interval that ends first ends at {name(ends[chosen])}: that of {names(valid)}."
    return ask_node("serve", f"Whom should {name(man)} take?", valid, why, reasons)
