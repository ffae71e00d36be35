"""What every run of every algorithm must satisfy."""

import itertools

import pytest

from matchstep import InputError, NoPerfectMatching, Trace
from matchstep.methods.registry import plan
from matchstep.run.closing_events import Cheaper, Dearer, Hall, Proved, Unproven
from oracle import expected


def settings_of(algorithm):
    """Option values to try: both positions of a switch, every choice, a number's default and its least."""
    values = [
        (False, True) if isinstance(option.default, bool) else option.choices or {option.default, option.span[0]}
        for option in algorithm.options
    ]
    names = [option.name for option in algorithm.options]
    return [dict(zip(names, chosen, strict=True)) for chosen in itertools.product(*values)]


def may_refuse(problem, algorithm, options):
    """Only a size that the entry does not list; or, by the entry's own rule, forbidden pairs or unusual options."""
    if ("K" if isinstance(problem.size, int) else problem.size) not in algorithm.sizes:
        return True
    full = len(problem.edges) == len(problem.left) * len(problem.right)
    usual = algorithm.read_options(options) == algorithm.read_options({})
    return algorithm.refusal is not None and not (full and usual)


def hold_to_contract(problem, algorithm, options, answer=expected):
    """Returns the trace, or None if the algorithm refuses the problem."""
    try:
        run = plan(problem, algorithm.name, options)
    except InputError:
        assert may_refuse(problem, algorithm, options), f"{algorithm.name} refuses {problem}"
        return None
    trace, promises = Trace(run), run.promises
    for event, replay in trace.walk():
        for name in replay.check():
            assert name not in promises or replay.verdicts[name].status != "fails", (event, replay.verdicts[name])
    assert not replay.state.reductions

    if (right := answer(problem)) is None:
        assert isinstance(event, Hall) and replay.verdicts["proof"].status == "holds"
        with pytest.raises(NoPerfectMatching):
            _ = trace.result
        return trace
    size, total = right
    result, cost = trace.result, {(i, j): amount for i, j, amount in problem.edges}
    assert len({i for i, _ in result.pairs}) == len({j for _, j in result.pairs}) == result.size
    assert result.cost == sum(cost[pair] for pair in result.pairs)
    assert size is None or result.size == size
    assert result.certified == isinstance(event, Proved) == (replay.verdicts["proof"].status == "holds")
    assert result.certified or run.flaw
    if algorithm.weighted and result.cost != total:
        assert not result.certified
        assert isinstance(trace.events[-2], Dearer) and isinstance(event, Cheaper)
        assert sum(cost[x, y - len(problem.left)] for x, y in event.pairs) == total
    elif not result.certified:
        assert isinstance(event, Unproven)
    return trace
