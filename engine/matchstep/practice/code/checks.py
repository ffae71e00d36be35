"""The checks on a student's code. They allow for what a right program may do on its way."""

from dataclasses import replace

from matchstep.methods.shared.checks import potentials
from matchstep.methods.unweighted.checks import is_matching
from matchstep.model.graph import Arc
from matchstep.model.mentions import edge
from matchstep.practice.code.events import Working
from matchstep.run.checks import Verdict, not_applicable, verdict
from matchstep.run.proof import proof
from matchstep.run.state import State


def _matching(state: State) -> Verdict:
    for pair in state.part(Working).forbidden:
        return verdict(False, f"{edge(pair)} is forbidden", nodes=pair)
    return is_matching.run(state)


def _properness(state: State) -> Verdict:
    """Many programs start u at 0 whatever the costs, and mend a row's negative costs when its turn comes."""
    found = potentials.properness.run(state)
    if found.status != "fails" or state.part(Working).returned:
        return found
    below = [(state.reduced_cost(arc), arc) for arc in state.graph.cost if arc not in state.flow]
    faults = [(reduced, arc) for reduced, arc in below if reduced < 0 and not _awaits_its_turn(state, arc)]
    if faults:
        return potentials.on_edge(state, False, min(faults)[1])
    return not_applicable("below 0 only in lines that have not had their turn")


def _awaits_its_turn(state: State, arc: Arc) -> bool:
    """Whether one end is untouched, and the edge would be in order if it cost 0."""
    graph, (woman, man) = state.graph, arc
    shorter = min(len(graph.left), len(graph.right))
    ends = [end for end, side in ((woman, graph.left), (man, graph.right)) if len(side) == shorter]
    return state.price[woman] <= state.price[man] and any(not state.load[end] and not state.price[end] for end in ends)


CHECKS = (
    replace(is_matching, run=_matching),
    potentials.tightness,
    replace(potentials.properness, run=_properness),
    *potentials.BOUNDS,
    proof,
)
"""A step's sentence tells of the first that fails, so the likelier causes come first."""
