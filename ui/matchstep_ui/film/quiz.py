"""Which questions a film asks, and when."""

from collections import Counter

from matchstep.methods.shared.events.search import Augment
from matchstep.model.mentions import name, route
from matchstep.run.events import Event
from matchstep_ui.film.narration import ByEvent, Context
from matchstep_ui.film.painter import Json
from matchstep_ui.film.questions import Question, ask_yes_no, asks_after, asks_before

_MOST_IN_A_PHASE = 2
_MOST_IN_A_RUN = 12
"""Of one topic, at most so many are asked in a phase, and in a run."""


class Quiz:
    def __init__(self, context: Context) -> None:
        self._context = context
        self._questions: dict[int, Question] = {}
        self._asked: Counter[tuple[type, object]] = Counter()
        self._phase = 0

    def before(self, step: int, event: Event) -> None:
        """Call with the state just before a step."""
        self._phase += event.opens_phase
        self._ask(asks_before, step, event)

    def after(self, step: int, event: Event) -> None:
        """Call with the state and the verdicts just after it."""
        self._ask(asks_after, step + 1, event)
        if isinstance(event, Augment):
            self._ask(_bound_asker, step, event)

    def _ask(self, askers: ByEvent[Question | None], step: int, event: Event) -> None:
        asker = askers.of(type(event))
        if asker is None or step in self._questions:
            return
        in_run, in_phase = (type(event), askers), (type(event), (askers, self._phase))
        if (
            self._asked[in_run] < _MOST_IN_A_RUN
            and self._asked[in_phase] < _MOST_IN_A_PHASE
            and (question := asker(event, self._context))
        ):
            self._asked.update((in_run, in_phase))
            if question.topic == "epsilon" or question.answers == ["Yes"]:
                # The same sum, or the same good news, soon gets dull.
                self._asked[in_run] += _MOST_IN_A_RUN // 2
            self._questions[step] = question

    def as_json(self) -> Json:
        """Each question stands before the step that answers it."""
        return [{"step": step, **vars(question)} for step, question in sorted(self._questions.items())]


_bound_asker: ByEvent[Question | None] = ByEvent()


@_bound_asker(Augment)
def _will_the_bound_hold(event: Augment, context: Context) -> Question | None:
    """Asked before the augmentation, though it is made from the verdict after it."""
    state = context.state
    keys = ("maiden-bound", "bachelor-bound")[:: 1 if len(state.flow) % 2 else -1]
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
