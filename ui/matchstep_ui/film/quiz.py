"""Which questions a film asks, and when."""

from collections import Counter
from collections.abc import Callable
from typing import Any

from matchstep.methods.shared.events.search import Augment
from matchstep.model.mentions import name, route
from matchstep.run.events import Event
from matchstep_ui.film.narration import Context
from matchstep_ui.film.questions import Question, ask_after, ask_before, ask_yes_no
from matchstep_ui.film.steps import Json

_MOST_IN_A_PHASE = 2
_MOST_IN_A_RUN = 12
"""Of one sort of question."""
_DULL = 7
"""The same sum, or the same good news, soon gets dull. So it counts as this many towards the limit for a run."""

Asker = Callable[[Any, Context], Question | None]


class Quiz:
    def __init__(self, context: Context) -> None:
        self._context = context
        self._questions: dict[int, Question] = {}
        self._in_run: Counter[tuple[type, Asker]] = Counter()
        self._in_phase: Counter[tuple[type, Asker]] = Counter()

    def before(self, step: int, event: Event) -> None:
        """Call with the state just before a step."""
        if event.opens_phase:
            self._in_phase.clear()
        self._ask(ask_before, step, event)

    def after(self, step: int, event: Event) -> None:
        """Call with the state and the verdicts just after it."""
        self._ask(ask_after, step + 1, event)
        if isinstance(event, Augment):
            self._ask(_will_the_bound_hold, step, event)

    def _ask(self, asker: Asker, step: int, event: Event) -> None:
        sort = type(event), asker
        if step in self._questions or self._in_run[sort] >= _MOST_IN_A_RUN or self._in_phase[sort] >= _MOST_IN_A_PHASE:
            return
        if question := asker(event, self._context):
            dull = question.topic == "epsilon" or question.answers == ["Yes"]
            self._in_run[sort] += _DULL if dull else 1
            self._in_phase[sort] += 1
            self._questions[step] = question

    def as_json(self) -> Json:
        """Each question stands before the step that answers it."""
        return [{"step": step, **vars(question)} for step, question in sorted(self._questions.items())]


def _will_the_bound_hold(event: Augment, context: Context) -> Question | None:
    """Asked before the augmentation, though it is made from the verdict after it."""
    state = context.state
    keys = ["maiden-bound", "bachelor-bound"]
    if len(state.flow) % 2 == 0:  # The two take turns.
        keys.reverse()
    found = [(key, context.verdicts[key]) for key in keys if key in context.verdicts]
    found = [(key, verdict) for key, verdict in found if verdict.status != "n/a"]
    if not found or event.prices or (state.terminals and max(event.path) < state.graph.source):
        return None
    key, verdict = min(found, key=lambda item: item[1].status == "holds")
    dearest, cheapest = verdict.nodes
    low, high = ("married woman", "maiden") if key == "maiden-bound" else ("bachelor", "married man")
    if verdict.status == "holds" and len(state.flow) < 2:
        return None
    allowing = f", allowing {state.amount(state.allowance)}" if state.allowance else ""
    return ask_yes_no(
        "bound",
        f"Next we augment along {route(event.path)}. Will the {key.replace('-', ' ')} hold afterwards{allowing}?",
        verdict.status == "holds",
        f"The dearest {low} will be {name(dearest)} at {context.price(dearest)}, "
        f"and the cheapest {high} {name(cheapest)} at {context.price(cheapest)}.",
    )
