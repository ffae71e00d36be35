"""How a step is put into words. Each kind of event has one teller, in the module of its family.

Sentences name nodes by mention (see `matchstep.model.mentions`), and use no "she" or "he", so that the switch to
neutral words can be made word by word.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from matchstep.model.exact import display, ratio
from matchstep.model.graph import Link
from matchstep.model.problem import total_word
from matchstep.run.checks import Verdict
from matchstep.run.events import Event
from matchstep.run.running import Run
from matchstep.run.state import State

Outcome = TypeVar("Outcome")
Handler = TypeVar("Handler", bound=Callable[..., Any])


@dataclass(slots=True)
class Narration:
    title: str
    text: str
    nodes: Sequence[int] = ()
    """What the eye should go to."""
    links: Sequence[Link] = ()
    phase: str = ""
    """The timeline's label, from an event that opens a phase."""


@dataclass
class Context:
    """What tellers, askers and painters may read."""

    run: Run
    state: State
    verdicts: Mapping[str, Verdict]
    moved: dict[int, int] = field(default_factory=dict)
    """By how many ticks this step changed each price that it changed."""

    @property
    def distance(self) -> Callable[[int], str]:
        """Spells a distance: an amount of money, unless links are measured in ε or just counted."""
        return self.state.amount if self.state.epsilon is None and self.state.priced else str

    def price(self, node: int) -> str:
        return self.state.amount(self.state.price[node])

    def cost(self, steps: int) -> str:
        """One of the graph's integer costs, or a sum of them."""
        return self.state.amount(steps * self.state.unit)

    def total(self, steps: int | None = None) -> str:
        """ "cost 12" or "value 12", in the user's own sign: of the current matching, unless another sum is given."""
        state, problem = self.state, self.state.problem
        steps = sum(state.graph.cost[arc] for arc in state.flow) if steps is None else steps
        number = display(ratio(-steps if problem.maximize else steps, problem.scale), problem.scale)
        return f"{total_word(problem)} {number}"

    @property
    def best(self) -> str:
        return "most valuable" if self.state.problem.maximize else "cheapest"


class ByEvent(Generic[Outcome]):
    """Functions of (event, context), each for one class of events and its subclasses."""

    def __init__(self) -> None:
        self._registered: dict[type, Callable[[Any, Context], Outcome]] = {}
        self._resolved: dict[type, Callable[[Any, Context], Outcome] | None] = {}

    def __call__(self, *kinds: type[Event]) -> Callable[[Handler], Handler]:
        def register(function: Handler) -> Handler:
            self._registered |= dict.fromkeys(kinds, function)
            self._resolved.clear()
            return function

        return register

    def of(self, kind: type[Event]) -> Callable[[Any, Context], Outcome] | None:
        if kind not in self._resolved:
            self._resolved[kind] = next(
                (self._registered[base] for base in kind.__mro__ if base in self._registered), None
            )
        return self._resolved[kind]


tells: ByEvent[Narration] = ByEvent()


Teller = Callable[[Any, Context], Narration]


def teller_of(kind: type[Event]) -> Teller:
    """An event without a teller of its own is told by its docstring."""
    return tells.of(kind) or _tell_by_docstring


def _tell_by_docstring(event: Event, context: Context) -> Narration:
    return Narration(event.kind.capitalize(), " ".join((type(event).__doc__ or "").split()), phase=event.kind)
