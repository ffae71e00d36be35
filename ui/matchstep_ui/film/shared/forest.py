"""Growing a shortest-path forest, and raising prices along it."""

from collections.abc import Callable

from matchstep.methods.shared.events.prices import FirstPrices, Raise, Settle
from matchstep.methods.shared.events.search import Aim, Follow, Join, Label, Plant, Reach, Rooted, Scan, Select, Stuck
from matchstep.methods.shared.lengths import floor_length, link_length
from matchstep.model.graph import Link
from matchstep.model.mentions import count, edge, listing, name, names
from matchstep_ui.film.narration import Context, Narration, narrate
from matchstep_ui.film.questions import Question, ask_after, ask_before, ask_node, ask_number, ask_path


def ends(context: Context) -> tuple[str, str]:
    """What the search starts from, and what it looks for."""
    if context.state.terminals:
        return "surplus", "deficit"
    return ("bachelor", "maiden") if context.state.search.backward else ("maiden", "bachelor")


def _the_roots(context: Context, roots: tuple[int, ...]) -> str:
    word = ends(context)[0]
    plural = "surpluses" if word == "surplus" else f"{word}s"
    return f"{word if len(roots) == 1 else plural} {names(roots, 4)}"


def _labels(context: Context, nodes: list[int]) -> str:
    distance = context.state.search.distance
    return listing([f"{name(node)} at {context.distance(distance[node])}" for node in nodes], 4)


@narrate.register
def _first_prices(event: FirstPrices, context: Context) -> Narration:
    negated = "Each value now counts as a negative cost. " if context.state.problem.maximize else ""
    return Narration(
        "First prices",
        f"{negated}Every woman starts at 0 and every man at {context.cost(context.state.graph.largest_cost)}, the "
        f"largest cost, signs aside. So no reduced cost is negative: it is the cost, minus the woman's price, plus "
        f"the man's.",
    )


@narrate.register
def _aim(event: Aim, context: Context) -> Narration:
    text = f"The matching has {count(event.size - 1, 'pair')}. An augmenting path would make it {event.size}."
    return Narration("New search", text, phase=f"size {event.size}")


@narrate.register
def _plant(event: Plant, context: Context) -> Narration:
    return Narration(
        "Plant the roots", f"The search starts from {_the_roots(context, event.roots)}, at ℓ = 0.", event.roots
    )


def _offer(event: Scan | Label, context: Context, distance: Callable[[int], str]) -> str:
    here, offer = context.state.search.distance[event.tail], event.offer
    return (
        f"Through ‹{event.tail}›, the way to ‹{event.head}› has length {distance(here)} + {distance(offer - here)} = "
        f"{distance(offer)}"
    )


@narrate.register
def _scan(event: Scan, context: Context) -> Narration:
    known, distance = context.state.search.distance.get(event.head), context.distance
    reason = "past Λ" if known is None else f"no better than {distance(known)}"
    text = f"{_offer(event, context, distance)}. That is {reason}, so nothing changes."
    return Narration("Scan a link", text, (event.head,), ((event.tail, event.head),))


@narrate.register
def _label(event: Label, context: Context) -> Narration:
    reason = "It is the first way found" if event.previous is None else f"That beats {context.distance(event.previous)}"
    text = f"{_offer(event, context, context.distance)}. {reason}, so it becomes the label ℓ."
    return Narration("Label", text, (event.head,), ((event.tail, event.head),))


@narrate.register
def _rooted(event: Rooted, context: Context) -> Narration:
    search = context.state.search
    near = sorted(search.waiting, key=lambda node: (search.distance[node], node))
    found = f"One link away: {_labels(context, near)}." if near else "No link leads on from there."
    return Narration(
        "Start a forest",
        f"Search from {_the_roots(context, event.roots)} for the nearest {ends(context)[1]}; "
        f"ℓ is the shortest distance found so far. {found}",
        event.roots,
        [(search.parent[node], node) for node in near],
    )


@narrate.register
def _select(event: Select, context: Context) -> Narration:
    label = context.distance(context.state.search.distance[event.node])
    text = f"{name(event.node)} has the smallest label, {label}. No link is negative, so no shorter way can turn up."
    return Narration("Take the nearest", text, (event.node,))


@narrate.register
def _follow(event: Follow, context: Context) -> Narration:
    text = (
        f"The matched edge from {name(event.tail)} to {name(event.head)} has length 0, so crossing it adds no distance."
    )
    return Narration("Follow the matched edge", text, (event.head,), ((event.tail, event.head),))


@narrate.register
def _join(event: Join, context: Context) -> Narration:
    state, node, parent = context.state, event.node, event.parent
    label, link = context.distance(state.search.distance[node]), (parent, node)
    if not event.via_queue:
        how = (
            f"{name(node)} follows {name(parent)} over their matched edge, which has length 0, so also at ℓ = {label}."
        )
    else:
        how = f"{name(node)} is the nearest waiting node, at ℓ = {label} through {name(parent)}, and joins."
    if event.relabelled:
        onward = f"Its links put {_labels(context, list(event.relabelled))}."
    elif event.leads_on:
        onward = f"{name(node)} is already married, so the search goes on."
    else:
        onward = "Its links bring no node nearer."
    return Narration(
        "Grow the forest", f"{how} {onward}", (node,), [link, *((node, head) for head in event.relabelled)]
    )


@narrate.register
def _reach(event: Reach, context: Context) -> Narration:
    goal, label = ends(context)[1], context.distance(context.state.search.distance[event.node])
    return Narration(
        f"A {goal} joins",
        f"{name(event.node)} is the nearest waiting node, at ℓ = {label} through {name(event.parent)}. "
        f"It is a {goal}, so the search stops: no augmenting path is shorter.",
        (event.node,),
        ((event.parent, event.node),),
    )


@narrate.register
def _stuck(event: Stuck, context: Context) -> Narration:
    return Narration(
        "No way on",
        f"Everything that can be reached from {_the_roots(context, event.roots)} has been, and it holds no "
        f"{ends(context)[1]}. So no augmenting path starts there.",
        event.roots,
    )


@narrate.register
def _raise(event: Raise, context: Context) -> Narration:
    state, goal, reach = context.state, name(event.goal), context.distance(event.reach)
    title, verb = ("Lower prices", "falls") if state.search.backward else ("Raise prices", "rises")
    tight = "is tight" if state.epsilon is None else "has length 0"
    if not event.reach:
        return Narration("No raise needed", f"{goal} is at distance 0: the path to it {tight} already.", (event.goal,))
    amount = f"{reach} minus its own ℓ"
    if state.epsilon is not None:
        amount = f"({reach} − ℓ)·ε, with ε = {state.amount(state.epsilon)}"
    return Narration(
        title,
        f"The nearest {ends(context)[1]}, {goal}, is at distance {reach}, so each node in the forest {verb} by "
        f"{amount}. "
        f"Now the path to {goal} {tight}, and no link has turned negative.",
        (event.goal,),
    )


@narrate.register
def _settle(event: Settle, context: Context) -> Narration:
    return Narration(
        "No more pairs pay",
        f"One more pair would pay only along a path shorter than {context.distance(event.reach)}, the gap between the "
        "bachelors' and the maidens' prices. There is none, so prices move just far enough to close that gap.",
    )


@ask_before.register
def _who_joins(event: Select, context: Context) -> Question | None:
    search = context.state.search
    least = search.distance[event.node]
    nearest = sorted(node for node in search.waiting if search.distance[node] == least)
    if len(nearest) == len(search.waiting):
        return None
    reasons = {node: f"{name(node)} is in the forest already." for node in search.forest}
    for node in range(len(context.state.price)):
        if node in search.waiting:
            reasons[node] = f"{name(node)} has ℓ = {context.distance(search.distance[node])}."
        reasons.setdefault(node, f"No link from the forest has reached {name(node)} yet.")
    tie = f", a tie; this run takes {name(event.node)}" if len(nearest) > 1 else ""
    why = f"Of the waiting nodes, the smallest label is {context.distance(least)}, at {names(nearest)}{tie}."
    return ask_node("join", "Which node joins the forest next?", nearest, why, reasons)


@ask_before.register
def _how_much(event: Raise, context: Context) -> Question | None:
    state, distance = context.state, context.state.search.distance
    if not event.prices:
        return None
    node, price = max(event.prices, key=lambda entry: distance[entry[0]])
    change = abs(price - state.price[node])
    working = f"{context.distance(event.reach)} − {context.distance(distance[node])}"
    if state.epsilon is not None:
        working = f"({working})·{state.amount(state.epsilon)}"
    return ask_number(
        "raise",
        f"The search has reached {name(event.goal)}. By how much does the price of {name(node)} "
        f"{'fall' if state.search.backward else 'rise'}?",
        state.value(change),
        f"It moves by the distance of {name(event.goal)} minus its own"
        f"{'' if state.epsilon is None else ', times ε'}: {working} = {state.amount(change)}.",
    )


@ask_after.register(Raise)
def which_path(event: object, context: Context, floor: bool = False) -> Question:
    """With `floor`, forward lengths are rounded down and backward ones are 0."""
    state, graph, epsilon = context.state, context.state.graph, context.state.epsilon

    def length(link: Link) -> int:
        arc = link if link in graph.cost else graph.arc(link)
        reduced = state.reduced_cost(arc)
        if epsilon is None:
            return reduced
        return (floor_length if floor else link_length)(reduced, epsilon, forward=link == arc)

    def objection(link: Link) -> str:
        if epsilon is None:
            return f"{edge(graph.arc(link))} has reduced cost {state.amount(length(link))}, so it is not tight."
        return f"The link from {name(link[0])} to {name(link[1])} has length {length(link)}, not 0."

    free = {node for node in graph.vertices if not state.load[node] and (node in state.fed or not state.terminals)}
    starts = [node for node in graph.women if node in free and (state.search.backward or node in state.search.forest)]
    finishes = [
        node for node in graph.men if node in free and (not state.search.backward or node in state.search.forest)
    ]
    start, end = ("surplus", "deficit") if state.terminals else ("maiden", "bachelor")
    start, end = f"a {start}", f"a {end}"
    # A search from one root has prepared paths for that root alone.
    if len(starts) < len(free.intersection(graph.women)):
        start = name(starts[0])
    if len(finishes) < len(free.intersection(graph.men)):
        end = name(finishes[0])
    usable = "tight edges" if epsilon is None else "links of length 0"
    return ask_path(
        state,
        f"Click out a path that can be used now, node by node from {start} to {end}.",
        starts,
        finishes,
        f"Any path from {start} to {end} will do, if it follows the arrows and uses only {usable}.",
        lambda link: not length(link),
        objection,
    )
