"""The first step of a run, and its last ones."""

from matchstep.model.mentions import count, edge, listing, names
from matchstep.run.closing_events import Cheaper, Claim, Cover, Dearer, Hall, Proved, Start, Unproven
from matchstep_ui.film.narration import Context, Narration, narrate
from matchstep_ui.film.questions import Question, ask_before, ask_number, ask_yes_no

_CONDITIONS = {
    "maiden-bound": "the maiden bound fails",
    "bachelor-bound": "the bachelor bound fails",
    "properness": "an idle edge is below 0",
    "tightness": "a matched edge is not tight",
}


@narrate.register
def _start(event: Start, context: Context) -> Narration:
    problem, weighted = context.run.problem, context.run.algorithm.weighted
    sides = f"{count(len(problem.left), 'woman', 'women')} and {count(len(problem.right), 'man', 'men')}"
    wanted = {
        "max": "as many pairs as possible",
        "perfect": "a partner for everyone",
        "any": "any number of pairs",
    }.get(str(problem.size), f"{problem.size} pair{'' if problem.size == 1 else 's'}")
    if not weighted:
        goal = f"We want {wanted}; costs play no part."
    elif problem.maximize:
        goal = f"We want {wanted}, at the highest total value."
    else:
        goal = f"We want {wanted}, at the lowest total cost."
    return Narration("The problem", f"{sides}; an edge is a pair that is allowed. {goal}", phase="start")


@narrate.register
def _cover(event: Cover, context: Context) -> Narration:
    if not event.nodes:
        return Narration("No larger matching", "The graph has no edges, so there can be no pairs.", phase="proof")
    return Narration(
        "No larger matching",
        f"Every edge touches this vertex cover: {names(event.nodes)}. Each pair needs a vertex of the cover to itself, "
        f"so no matching has more than {count(len(event.nodes), 'pair')}.",
        phase="proof",
    )


@narrate.register
def _proved(event: Proved, context: Context) -> Narration:
    state, size = context.state, len(context.state.flow)
    if not event.weighted:
        reason = (
            "as many as the cover has vertices, so it is a maximum matching"
            if state.cover or not state.graph.cost
            else "as asked"
        )
        return Narration("Proof", f"The matching has {count(size, 'pair')}, {reason}.", phase="proof")
    women, men = (sum(state.price[arc[end]] for arc in state.flow) for end in (0, 1))
    rivals = "of any size" if state.problem.size == "any" else f"of size {size}"
    if not size:
        return Narration(
            "Proof", f"The empty matching has {context.total()}, and no matching {rivals} does better.", phase="proof"
        )
    also = " and one price fits both ladders" if state.problem.size == "any" else ""
    taken = f"({state.amount(men)})" if men < 0 else state.amount(men)
    matches = (
        f"this matching's cost, for {context.total()}" if state.problem.maximize else "exactly this matching's cost"
    )
    return Narration(
        "Proof",
        f"The married women's prices minus the married men's give the dual value: {state.amount(women)} − {taken} = "
        f"{state.amount(women - men)}. As the checks hold{also}, no matching {rivals} costs less, and that is "
        f"{matches}.",
        phase="proof",
    )


def _failing(context: Context) -> str:
    failed = [
        text for key, text in _CONDITIONS.items() if key in context.verdicts and context.verdicts[key].status == "fails"
    ]
    return listing(failed) or "no one price fits both ladders, as size any requires"


@narrate.register
def _unproven(event: Unproven, context: Context) -> Narration:
    return Narration(
        "Right, but unproven",
        f"These prices prove nothing: {_failing(context)}. A sound method finds no better matching than this one, "
        f"of {context.total()}, so this run was lucky.",
        phase="verdict",
    )


@narrate.register
def _dearer(event: Dearer, context: Context) -> Narration:
    return Narration(
        "Wrong answer",
        f"These prices prove nothing: {_failing(context)}. And the answer really is worse: it has {context.total()}, "
        f"while another matching{'' if context.state.problem.size == 'any' else ' of that size'} has "
        f"{context.total(event.best)}.",
        phase="verdict",
    )


@narrate.register
def _cheaper(event: Cheaper, context: Context) -> Narration:
    cost = context.state.graph.cost
    better = f"{listing([edge(arc) for arc in event.pairs])}, marked ★," if event.pairs else "The empty matching"
    return Narration(
        "The better matching",
        f"{better} has {context.total(sum(cost[arc] for arc in event.pairs))}. "
        f"This run's matching has {context.total()}.",
    )


@narrate.register
def _hall(event: Hall, context: Context) -> Narration:
    side = ("woman", "women") if event.nodes[0] in context.state.graph.women else ("man", "men")
    reach = f"only {len(event.neighbours)}: {names(event.neighbours)}" if event.neighbours else "nobody"
    return Narration(
        "No perfect matching" if event.kind == "hall" else "Hall's set",
        f"{count(len(event.nodes), *side)}, {names(event.nodes)}, can be paired with {reach}. "
        "That violates Hall's condition: whatever we do, not all of them get a partner.",
        event.neighbours,
        [(node, other) for node in event.nodes for other in context.state.graph.neighbours[node]],
        phase="proof",
    )


@ask_before.register
def _is_it_a_proof(event: Claim, context: Context) -> Question | None:
    if not event.weighted or not context.state.flow:
        return None
    proved = isinstance(event, Proved)
    why = (
        "No idle edge is below 0, matched edges are tight, and neither bound fails."
        if proved
        else f"Here {_failing(context)}."
    )
    if proved and context.run.problem.size == "any":
        why += " At size any, one price must also fit both ladders, and one does."
    question = ask_yes_no("proof", "The run is over. Do these prices prove that its matching is the best?", proved, why)
    question.hide = ["checks"]
    return question


@ask_before.register
def _smallest_cover(event: Cover, context: Context) -> Question:
    return ask_number(
        "cover",
        "The matching can grow no further. How few vertices are enough to touch every edge?",
        len(event.nodes),
        f"Each of the {len(event.nodes)} pairs needs a vertex of its own, and that many are always enough (König's "
        f"theorem).",
    )
