"""A graph as the player gets it. A run has one scene for each graph that it works on."""

from collections.abc import Iterable

from matchstep.methods.shared.lengths import link_length
from matchstep.model.graph import Arc, Graph, Link
from matchstep.run.state import State
from matchstep_ui.film.layout import LABELLED_EDGES, lay_out, rows_of, shown_label
from matchstep_ui.film.steps import Json

LONGEST_FIGURE = 9
"""The player shortens a longer number in the picture, marks it with ≈, and gives it in full on hover."""
_MEASURED = 40
"""Of more numbers than this, only the extremes are measured."""


def _breadth(figure: str) -> float:
    """In digits. The small ones of a fraction are narrower."""
    return len(figure) + 1 if len(figure) > LONGEST_FIGURE else sum(1 if sign.isascii() else 0.7 for sign in figure)


class Scene:
    def __init__(self, graph: Graph, weighted: bool) -> None:
        self.graph, self.weighted = graph, weighted
        self.arcs: list[Arc] = [*graph.cost, *map(graph.dummy_arc, graph.vertices), (graph.sink, graph.source)]
        self.index = {arc: number for number, arc in enumerate(self.arcs)}
        self._of_link = self.index | {arc[::-1]: number for arc, number in self.index.items()}
        self.terminals = False
        self.loop = False
        """Whether the arcs from the sink back to the source are drawn."""
        self._edge_characters = 1
        self._widest_figure = "00"

    def edges_of(self, links: Iterable[Link]) -> tuple[int, ...]:
        return tuple(map(self._of_link.__getitem__, links))

    def measure(self, state: State, labels: str) -> None:
        """Make room for the numbers of this state, so that the picture need not shift when they come."""
        women, men = state.price[: len(self.graph.left)], state.price[len(self.graph.left) : self.graph.source]
        if self.weighted:
            prices = state.price if len(state.price) <= _MEASURED else (min(state.price), max(state.price))
            self._widest_figure = max([self._widest_figure, *map(state.amount, prices)], key=_breadth)
        if len(self.graph.cost) <= _MEASURED:
            amounts = [
                cost * state.unit if labels == "cost" else state.reduced_cost(arc)
                for arc, cost in self.graph.cost.items()
            ]
        else:
            amounts = [self.graph.largest_cost * state.unit + (0 if labels == "cost" else max(men) - min(women))]
        if labels == "length" and state.epsilon:
            texts = [str(link_length(ticks, state.epsilon, forward=True)) for ticks in amounts]
        else:
            texts = [state.amount(ticks) for ticks in amounts]
        self._edge_characters = max([self._edge_characters, *map(len, texts)])

    def as_json(self) -> Json:
        graph = self.graph
        arcs = list(graph.cost)
        if self.terminals:
            arcs = self.arcs if self.loop else self.arcs[:-1]
        return {
            "labels": [shown_label(label) for label in graph.labels],
            "given": graph.labels,
            "women": len(graph.left),
            "men": len(graph.right),
            "edges": [[*arc, str(graph.cost.get(arc, 0) if self.weighted else 0)] for arc in arcs],
            "inner": len(graph.cost),
            "terminals": self.terminals,
            "loop": self.loop,
            "quiet": len(graph.cost) > LABELLED_EDGES,
            "rows": rows_of(graph),
            "places": lay_out(graph),
            "edgeCharacters": min(self._edge_characters, LONGEST_FIGURE),
            "widestFigure": self._widest_figure if len(self._widest_figure) <= LONGEST_FIGURE else "≈0.000e0",
        }
