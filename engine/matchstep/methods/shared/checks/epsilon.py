"""For checks that apply only while there is an ε."""

from collections.abc import Callable

from matchstep.methods.shared.events.epsilon import Scaling
from matchstep.run.checks import Verdict, not_applicable
from matchstep.run.state import State

ONLY_A_TRIAL = "these prices are only a trial"


def while_scaling(run: Callable[[State, int], Verdict]) -> Callable[[State], Verdict]:
    """Give a check ε, or find that there is none."""

    def guarded(state: State) -> Verdict:
        if state.epsilon is None:
            return not_applicable("applies only during the scaling phases")
        if state.part(Scaling).set_aside:
            return not_applicable(ONLY_A_TRIAL)
        return run(state, state.epsilon)

    return guarded


def within_phase(run: Callable[[State, int], Verdict]) -> Callable[[State], Verdict]:
    """For what a phase promises only once its opening has adjusted the prices to the new ε."""

    def guarded(state: State, epsilon: int) -> Verdict:
        if not state.part(Scaling).opening:
            return not_applicable("not promised until the phase has fitted the prices to its ε")
        return run(state, epsilon)

    return while_scaling(guarded)
