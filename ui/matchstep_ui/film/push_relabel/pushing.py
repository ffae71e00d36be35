"""Push-relabel, with heights or with prices."""

from matchstep.methods.push_relabel.events import (
    Balanced,
    Choose,
    Examine,
    Flood,
    GlobalUpdate,
    OpenCirculation,
    Push,
    Pushing,
    Relabel,
    Saturate,
    Stripped,
    Tighten,
)
from matchstep.methods.shared.events.epsilon import Scaling
from matchstep.model.graph import Arc
from matchstep.model.mentions import count, name, names
from matchstep.run.state import State
from matchstep_ui.film.narration import Context, Narration, narrate
from matchstep_ui.film.painter import Painter, Row, paints
from matchstep_ui.film.questions import Question, ask_before, ask_node, ask_number, residual_links
from matchstep_ui.film.steps import Json


def _excess(state: State, node: int) -> int:
    """Where there is no circulation, the source and the sink just give and take."""
    absorbs = state.loop is None and node in (state.graph.source, state.graph.sink)
    return 0 if absorbs else state.part(Pushing).excess[node]


def _rank(state: State, node: int) -> int:
    """A node's height, or how many whole steps of ε it has risen in this phase."""
    if not state.priced:
        return state.part(Pushing).height[node]
    opening = state.part(Scaling).opening
    return (state.price[node] - opening[node]) // state.epsilon if opening and state.epsilon else 0


@paints("goldberg-kennedy")
class PushPainter(Painter):
    queue_title, panel = "Excesses", "queue"
    legend = (("edge", "tight admissible", "Admissible: an excess may be pushed along it."),)

    def role(self, node: int) -> str:
        excess = _excess(self.state, node)
        return f"{'excess' if excess > 0 else 'deficit'} {abs(excess)}" if excess else super().role(node)

    def classes(self, node: int) -> list[str]:
        excess = _excess(self.state, node)
        classes = [each for each in super().classes(node) if each not in ("surplus", "deficit")]
        if excess:
            classes.append("surplus" if excess > 0 else "deficit")
        return classes

    def rule(self) -> Json:
        if not (epsilon := self.state.epsilon):
            return super().rule()
        edges = {"idle": ["0", str(epsilon - 1)], "matched": [str(epsilon + 1), str(2 * epsilon)]}
        dummies = {"idle": [str(-2 * epsilon), str(-epsilon - 1)], "matched": [str(1 - epsilon), "0"]}
        return edges | {"dummies": dummies, "name": "admissible"}

    def queue(self) -> Json:
        rank = "steps of ε risen" if self.state.priced else "height"
        return {"columns": [rank, "nodes with an excess"], "grouped": True, "empty": "No node has an excess."}

    def row(self, node: int) -> Row | None:
        if _excess(self.state, node) <= 0:
            return None
        return _rank(self.state, node), [str(_rank(self.state, node)), name(node)]

    def summary(self) -> str:
        state = self.state
        waiting = sum(max(0, _excess(state, node)) for node in state.part(Pushing).excess)
        if not waiting and not state.graph.middle:
            return super().summary()
        standing = (
            f"ε = {state.amount(state.epsilon)}"
            if state.epsilon
            else f"{state.part(Pushing).excess[state.graph.sink]} at the sink"
        )
        return f"{count(waiting, 'unit')} of excess on the way; {standing}."


@paints("push-relabel", "feder-motwani")
class HeightPainter(PushPainter):
    number = "height"

    def figure(self, node: int) -> int | None:
        height = self.state.part(Pushing).height
        return height[node] if height else None

    def marks(self) -> dict[Arc, str]:
        return dict.fromkeys(self.state.part(Stripped).arcs, "forest")

    def rule(self) -> Json:
        return {"idle": ["-1", "-1"], "matched": ["1", "1"], "name": "admissible"} if self.state.terminals else None


@narrate.register
def _flood(event: Flood, context: Context) -> Narration:
    return Narration(
        "Flood",
        f"The source stands at height {len(context.state.price)}, the number of nodes, and sends one unit to every "
        f"woman. "
        "Each now has an excess, which may only flow one step downhill.",
        context.state.graph.women,
        phase="push and relabel",
    )


@narrate.register
def _circulation(event: OpenCirculation, context: Context) -> Narration:
    return Narration(
        "Close the circuit",
        f"Up to {count(event.loop_capacity, 'unit')} may flow from the sink back to the source, each at cost "
        f"{context.cost(event.loop_cost)}: a reward that makes every pair pay. The source's price passes that reward "
        f"on to its arcs, which are now bargains.",
        (),
        ((context.state.graph.sink, context.state.graph.source),),
    )


@narrate.register
def _saturate(event: Saturate, context: Context) -> Narration:
    if not event.links:
        return Narration(
            "Fill the bargains", "No link has a negative reduced cost, so the flow is already right for this ε."
        )
    return Narration(
        "Fill the bargains",
        f"A unit goes along every link of negative reduced cost: {len(event.links)} in all. Now no link is below 0, "
        "but flow no longer balances. Pushes must carry each excess (+) to a deficit (−).",
        (),
        event.links,
    )


@narrate.register
def _choose(event: Choose, context: Context) -> Narration:
    least = "has risen least in this phase" if context.state.priced else "is lowest"
    return Narration("Choose an excess", f"Of the nodes with an excess, {name(event.node)} {least}.", (event.node,))


@narrate.register
def _examine(event: Examine, context: Context) -> Narration:
    tail, head = event.link
    if event.purpose == "push":
        text = f"Is the link from ‹{tail}› to ‹{head}› admissible?"
    elif event.purpose == "relabel":
        text = f"How far must ‹{tail}› rise to open the link to ‹{head}›?"
    else:
        text = f"The backward search of a global update goes from ‹{head}› to ‹{tail}›."
    return Narration("Scan a link", text, (), (event.link,))


@narrate.register
def _push(event: Push, context: Context) -> Narration:
    state, graph, (tail, head) = context.state, context.state.graph, event.link
    why = "is admissible" if state.priced else f"drops from height {_rank(state, tail)} to {_rank(state, head)}"
    if _excess(state, head) > 0:
        outcome = f"Now {name(head)} has the excess."
    elif state.priced:
        outcome = "It cancels a deficit there."
    else:
        outcome = (
            "It has arrived: that is one more pair."
            if head == graph.sink
            else "It found no way to the sink, and has gone home."
        )
    text = f"The link from {name(tail)} to {name(head)} {why}, so one unit goes along it. {outcome}"
    return Narration("Push", text, (head,), (event.link,))


@narrate.register
def _relabel(event: Relabel, context: Context) -> Narration:
    state, (node, head) = context.state, event.link
    if state.priced:
        lift = f"So its price rises as far as ε-optimality allows, to {context.price(node)}"
    else:
        lift = f"So it rises to height {_rank(state, node)}, one above the lowest node that its arrows lead to"
    stuck = "no admissible link" if state.priced else "no arrow that leads one step down"
    text = f"{name(node)} has an excess but {stuck}. {lift}; that opens the link to {name(head)}."
    return Narration("Relabel", text, (node,), (event.link,))


@narrate.register
def _update(event: GlobalUpdate, context: Context) -> Narration:
    if context.state.priced:
        search = "One backward search from the deficits raises each node by its distance from them"
    else:
        search = "One backward search sets each height to the distance to the sink, or else n plus that to the source"
    text = (
        f"{search}. That lifts {count(len(event.levels), 'node')} at once, and gives every excess an admissible path."
    )
    if not event.levels:
        text = "A backward search finds that every excess has an admissible path already, so nothing is lifted."
    return Narration("Global update", text, [node for node, _ in event.levels])


@narrate.register
def _balanced(event: Balanced, context: Context) -> Narration:
    state = context.state
    if state.priced:
        text = f"The flow is a circulation again: {count(len(state.flow), 'pair')}, at {context.total()}."
    else:
        text = (
            f"{count(state.part(Pushing).excess[state.graph.sink], 'unit')} reached the sink; any others went back to "
            f"the source."
        )
    return Narration("No excess left", text)


@narrate.register
def _tighten(event: Tighten, context: Context) -> Narration:
    women = [node for node, _ in event.prices]
    text = f"The matched edge is below 0 at {names(women)}. Lowering that price until it is tight harms no other check."
    return Narration("Tighten", text, women)


@ask_before.register
def _how_high(event: Relabel, context: Context) -> Question:
    state, ((node, level),), head = context.state, event.levels, event.link[1]
    if not state.priced:
        why = (
            f"Its lowest neighbour along the arrows is {name(head)}, at {level - 1}, and it goes one above that, to "
            f"{level}."
        )
        return ask_number(
            "relabel", f"{name(node)} has an excess and no way down. To what height does it rise?", level, why
        )
    floor = (
        "0"
        if node in state.graph.women or node == state.graph.sink
        else f"−2ε = {state.amount(-2 * (state.epsilon or 0))}"
    )
    rise = level - state.price[node]
    return ask_number(
        "relabel",
        f"{name(node)} must be relabelled, and no link out of it may fall below {floor}. By how much does its price "
        "rise? (Against an arc, a link has minus the arc's reduced cost.)",
        state.value(rise),
        f"The link to {name(head)} is nearest to that limit, with {state.amount(rise)} to spare.",
    )


@ask_before.register
def _where_to(event: Push, context: Context) -> Question | None:
    state, node = context.state, event.link[0]
    heads = [head for tail, head in residual_links(state) if tail == node]
    if node >= state.graph.source or len(heads) < 2:
        return None
    if state.priced:
        limit = (state.epsilon or 0) * (1 if node in state.graph.women else -1)
        cost = {
            head: state.reduced_cost(arc := state.graph.arc((node, head))) * (1 if arc[0] == node else -1)
            for head in heads
        }
        valid = [head for head in heads if cost[head] < limit]
        facts = {head: f"The link to {name(head)} has reduced cost {state.amount(cost[head])}." for head in heads}
        why = f"A link from this side is admissible below {state.amount(limit)}; against an arc, the sign turns."
    else:
        valid = [head for head in heads if _rank(state, head) == _rank(state, node) - 1]
        facts = {head: f"{name(head)} is at height {_rank(state, head)}." for head in heads}
        why = f"{name(node)} is at height {_rank(state, node)}, and flow goes exactly one step down."
    reasons = {
        other: f"No arrow leads from {name(node)} to {name(other)}." for other in range(len(state.price))
    } | facts
    question = ask_node(
        "push",
        f"{name(node)} has an excess. Where can it be pushed?",
        valid,
        f"{why} That allows {names(valid)}.",
        reasons,
    )
    question.hide = ["marks"]
    return question
