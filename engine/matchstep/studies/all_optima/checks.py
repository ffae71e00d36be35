"""A second opinion on the classes of the edges, which SciPy's components gave."""

from matchstep.methods.shared.checks.second_opinion import cyclic_components, residual_digraph
from matchstep.model.mentions import count, edge
from matchstep.run.checks import Verdict, check, not_applicable, verdict
from matchstep.run.state import State
from matchstep.studies.all_optima.events import Survey


@check(
    "classes",
    "Classes are right",
    "A second search finds the components of the tight arrows anew. The replaceable edges must be just the tight ones "
    "inside a component.",
    "labels",
)
def classes(state: State) -> Verdict:
    graph, found = state.graph, state.part(Survey).classes
    if len(found) < len(graph.cost) or not found:
        return not_applicable("applies once every edge has its class")
    tight = residual_digraph(state, lambda link: not state.reduced_cost(graph.arc(link))).copy()
    if state.problem.size == "any":
        tight.add_edges_from([(graph.source, graph.sink), (graph.sink, graph.source)])
    component = {node: number for number, nodes in enumerate(cyclic_components(tight)) for node in nodes}
    for arc, given in found.items():
        on_a_cycle = not state.reduced_cost(arc) and arc[0] in component and component[arc[0]] == component.get(arc[1])
        right = "replaceable" if on_a_cycle else "permanent" if arc in state.flow else "never"
        if given != right:
            return verdict(False, f"{edge(arc)} is called {given}, and should be {right}", arcs=(arc,))
    return verdict(True, f"a second search agrees on {count(len(found), 'edge')}", (len(found),))
