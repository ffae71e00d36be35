"""Layers, augmenting paths and augmentations."""

from itertools import pairwise

from matchstep.methods.shared.events.search import Augment, Paths, Probe
from matchstep.methods.unweighted.events import FirstLayer, Layer, Look
from matchstep.model.mentions import count, edge, listing, name, names, route
from matchstep_ui.frames.asking import Question, ask_path, asks_after
from matchstep_ui.frames.painter import Painter, paints
from matchstep_ui.frames.telling import Context, Telling, tells


@paints("hopcroft-karp")
class LayerPainter(Painter):
    queue_title, panel = "Layers", "queue"


@tells(FirstLayer)
def _first_layer(event: FirstLayer, context: Context) -> Telling:
    text = f"Layer 0 holds every maiden: {names(event.maidens)}. Each further layer is one link farther from them."
    if context.run.algorithm.weighted:
        return Telling(
            "Match first",
            f"Costs wait: Hopcroft–Karp finds some matching of the right size. {text}",
            event.maidens,
            phase="match",
        )
    return Telling("New round", text, event.maidens, phase=f"round {event.number}")


@tells(Look)
def _look(event: Look, context: Context) -> Telling:
    tail, head = event.link
    finding = "is new ground" if event.onward else "was reached earlier, so this link adds nothing"
    return Telling("Scan a link", f"From ‹{tail}› a link leads to ‹{head}›, which {finding}.", (head,), (event.link,))


def _bachelors(event: Layer, context: Context) -> list[int]:
    return sorted({head for _, head in event.links if not context.state.load[head]})


@tells(Layer)
def _layer(event: Layer, context: Context) -> Telling:
    nodes = sorted({head for _, head in event.links})
    if not event.depth % 2:
        text = f"Matched edges lead back to {names(nodes)}."
    elif bachelors := _bachelors(event, context):
        text = (
            f"Idle edges lead to {names(nodes)}. This layer holds {count(len(bachelors), 'bachelor')}, so it is the "
            f"last: the shortest augmenting paths have {count(event.depth, 'edge')}."
        )
    else:
        text = f"Idle edges lead to {names(nodes)}. No bachelor is here, so the layers go on."
    return Telling("Next layer", f"Layer {event.depth}: {text[0].lower()}{text[1:]}", nodes)


@tells(Probe)
def _probe(event: Probe, context: Context) -> Telling:
    tail, head = event.link
    finding = "and goes on from there" if event.free else "but has been there before: it is taken, or a dead end"
    text = f"The depth-first search tries the link from ‹{tail}› to ‹{head}›, {finding}."
    return Telling("Try a link", text, (head,), (event.link,))


@tells(Paths)
def _paths(event: Paths, context: Context) -> Telling:
    state, paths = context.state, event.paths
    listed = 3 if len(paths) == 3 and sum(map(len, paths)) <= 12 else 2
    routes = "; ".join(route(path, 8) for path in paths[:listed])
    routes += f"; and {len(paths) - listed} more" * (len(paths) > listed)
    ends = [end for path in paths for end in (path[0], path[-1])]
    if not event.searched:
        quality = ", and every edge on it is tight" if state.epsilon is None else ", and has length 0"
        text = (
            f"Read back from its end, the path {route(paths[0])} leads from a maiden to a "
            f"bachelor{quality * state.priced}."
        )
        return Telling("Trace the path", text, ends)
    sort = "of length 0" if state.priced else "through the layers"
    if len(paths) == 1:
        return Telling("Find paths", f"A depth-first search finds one path {sort} to use: {routes}.", ends)
    apart = "share no woman or man" if state.terminals else "share no node"
    return Telling("Find paths", f"{len(paths)} paths {sort} {apart}, so all can be used: {routes}.", ends)


@tells(Augment)
def _augment(event: Augment, context: Context) -> Telling:
    state, graph, path = context.state, context.state.graph, event.path
    links = list(pairwise(path))
    swaps = []
    for before, node, after in zip(path, path[1:], path[2:], strict=False):
        if node == graph.source:
            swaps.append(f"Through the source, {name(after)} replaces {name(before)} among the women who marry.")
        elif node == graph.sink:
            swaps.append(f"Through the sink, {name(before)} replaces {name(after)} among the men who marry.")
    rise = " Its men rise by ε." if event.prices else ""
    if swaps:
        return Telling("Augment", f"The path {route(path, 7)} turns around. {' '.join(swaps)}{rise}", (), links)
    entering = [edge(link) for link in links if link in graph.cost]
    leaving = [edge(link[::-1]) for link in links if link not in graph.cost]
    change = f"{listing(entering, 3)} {'enters' if len(entering) == 1 else 'enter'} the matching"
    if leaving:
        change += f", and {listing(leaving, 3)} {'leaves' if len(leaving) == 1 else 'leave'}"
    total = f", at {context.total()}" if state.priced else ""
    text = f"Every arrow on the path turns around: {change}.{rise} That makes {count(len(state.flow), 'pair')}{total}."
    return Telling("Augment", text, (), links)


@asks_after(Layer)
def _which_shortest_path(event: Layer, context: Context) -> Question | None:
    state, layer = context.state, context.state.search.distance
    if not (bachelors := _bachelors(event, context)):
        return None

    return ask_path(
        state,
        "Click out a shortest path along the arrows, node by node from a maiden to a bachelor.",
        [node for node, depth in layer.items() if not depth],
        bachelors,
        f"Any path will do that follows the arrows one layer at a time, to a bachelor in layer {event.depth}.",
        lambda link: link[0] in layer and layer.get(link[1]) == layer[link[0]] + 1,
        lambda link: f"{name(link[1])} is not in the layer after {name(link[0])}, so that path is not a shortest one.",
    )
