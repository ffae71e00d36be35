"""A graph as the player gets it. A run has one scene for each graph that it works on."""

from collections.abc import Iterable

from matchstep.methods.shared.lengths import link_length
from matchstep.model.graph import Arc, Graph, Link
from matchstep.run.state import State
from matchstep_ui.film.layout import CROWDED_EDGES, LABELLED_EDGES, lay_out, shown_label
from matchstep_ui.film.steps import Json

LONGEST_FIGURE = 9
"""The player shortens a longer number in the picture, marks it with ≈, and gives it in full on hover."""


class Scene:
    def __init__(self, graph: Graph, weighted: bool) -> None:
        self.graph, self.weighted = graph, weighted
        self.arcs: list[Arc] = [*graph.cost, *map(graph.dummy_arc, graph.vertices), (graph.sink, graph.source)]
        self.index = {arc: number for number, arc in enumerate(self.arcs)}
        self._of_link = self.index | {arc[::-1]: number for arc, number in self.index.items()}
        self.terminals = False
        self.loop = False
        """Whether the arcs from the sink back to the source are drawn."""
        self._characters = 1

    def edges_of(self, links: Iterable[Link]) -> tuple[int, ...]:
        return tuple(map(self._of_link.__getitem__, links))

    def measure(self, state: State, labels: str) -> None:
        """Make room for the edge labels of this state."""
        if len(self.graph.cost) <= LABELLED_EDGES:
            quantum = state.epsilon if labels == "length" else None
            for arc, cost in self.graph.cost.items():
                ticks = cost * state.unit if labels == "cost" else state.reduced_cost(arc)
                text = str(link_length(ticks, quantum, arc not in state.flow)) if quantum else state.amount(ticks)
                self._characters = max(self._characters, min(len(text), LONGEST_FIGURE))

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
            "busy": len(graph.cost) > LABELLED_EDGES,
            "crowded": len(graph.cost) > CROWDED_EDGES,
            **{shape: lay_out(graph, arcs, shape, self.terminals, self._characters) for shape in ("wide", "narrow")},
        }
