"""Making a change to the current problem, and saying how the optimum moved."""

from collections.abc import Callable
from dataclasses import replace

from matchstep import InputError, Problem, Result
from matchstep.methods.registry import plan
from matchstep.model.exact import display
from matchstep.model.mentions import listing
from matchstep.model.problem import restate
from matchstep.model.scenario import Scenario
from matchstep_ui.app import jobs
from matchstep_ui.app.answer import total
from matchstep_ui.app.workspace import OWN, Workspace


def change(space: Workspace, edit: Callable[[Scenario], Scenario]) -> None:
    """A change that fails leaves everything as it was, and says why."""
    try:
        edited = edit(space.scenario)
    except InputError as error:
        space.alert = str(error)
        return
    if space.name != OWN:
        # What the gallery says of its own numbers would no longer be true.
        title = f"{edited.title} (edited)".strip()
        edited = replace(edited, title=title, description="", notes=(), topic="", lesson=None, teaching=None)
    if edited.problem == space.scenario.problem:
        space.alert = ""
        return
    space.open(edited)
    space.edited_at = space.revision


def optimum(problem: Problem) -> Result:
    """Where no perfect matching exists, the best of the largest."""
    return jobs.result(plan(restate(problem, size="max" if problem.size == "perfect" else None), "hungarian"))


def movement(space: Workspace) -> str:
    """The best answer; after an edit, also how it differs from the one before."""
    problem = space.scenario.problem
    now = optimum(problem)
    text = f"Best: {total(problem, now)}."
    if problem.size == "perfect" and now.size < max(len(problem.left), len(problem.right)):
        text = f"No perfect matching. {text}"
    if space.edited_at != space.revision or not space.earlier:
        return text
    earlier = space.earlier[-1][0].problem
    before = optimum(earlier)
    difference = now.cost - before.cost
    if before.size != now.size:
        text += f" Before this change: {total(earlier, before)}."
    elif difference:
        text += (
            f" That is {display(max(difference, -difference), problem.scale)} {'more' if difference > 0 else 'less'} "
            f"than before."
        )
    else:
        text += " The same total as before."
    old, new = (
        {f"{each.left[row]}–{each.right[column]}" for row, column in result.pairs}
        for each, result in ((earlier, before), (problem, now))
    )
    moves = [
        f"{word}: {listing(sorted(pairs), 4)}." for word, pairs in (("In", new - old), ("Out", old - new)) if pairs
    ]
    return " ".join([text, *(moves or ["The pairs are the same."])])
