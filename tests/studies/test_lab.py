"""The lab measures what it says, repeats itself, and claims no more than its data show."""

import csv
import io
import math
import random
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

import matchstep
from matchstep import InputError, Trace
from matchstep.methods.registry import plan
from matchstep.studies.lab import EXPERIMENTS
from matchstep.studies.lab.counting import ROUNDS, SCANS, verdict
from matchstep.studies.lab.estimates import estimate, exponent
from matchstep.studies.lab.experiment import Point, doublings
from matchstep.studies.lab.random_costs import formula, least_cost
from matchstep_ui.app.lab_charts import findings_chart
from matchstep_ui.cli import main


def least(experiment, **changes):
    """The smallest settings, at the default density."""
    return {each.name: each.minimum for each in experiment.parameters if each.whole} | changes


@cache
def small(name):
    return EXPERIMENTS[name].run(**least(EXPERIMENTS[name]))


@pytest.mark.parametrize("name", EXPERIMENTS)
def test_the_chart_and_the_csv_hold_every_point(name):
    experiment, findings = EXPERIMENTS[name], small(name)
    rows = list(csv.DictReader(io.StringIO(experiment.csv(findings))))
    assert [float(row[experiment.y]) for row in rows] == [point.estimate.mean for point in findings.points]
    drawn = {
        place: (x, y, margin)
        for trace in findings_chart(experiment, findings).data
        if trace.customdata
        for (place,), x, y, margin in zip(trace.customdata, trace.x, trace.y, trace.error_y.array, strict=True)
    }
    assert drawn == {at: (each.x, each.estimate.mean, each.estimate.margin) for at, each in enumerate(findings.points)}


@pytest.mark.parametrize("name", ["dispersed", "snug-tight"])
def test_the_seed_decides_the_findings(name):
    experiment = EXPERIMENTS[name]
    assert experiment.run(**least(experiment)) == small(name)
    assert experiment.run(**least(experiment, seed=1)).sentence != small(name).sentence


@pytest.mark.parametrize("name", [name for name, each in EXPERIMENTS.items() if each.y in (SCANS, ROUNDS)])
def test_a_point_opens_as_the_very_run_that_was_counted(name):
    for point in {point.series: point for point in small(name).points if point.x <= 16}.values():
        trace = Trace(plan(point.example.problem, point.example.algorithm, point.example.options))
        assert trace.result.certified
        phases = " ".join(event.kind for event in trace.events).split("epsilon")[1:]
        rounds = max((phase.split().count("raise") for phase in phases), default=0)
        assert point.samples[0] == (rounds if name == "rounds" else trace.counts["scans"])


@pytest.mark.parametrize("name", ["random", "size-k", "erdos-renyi"])
def test_a_random_point_opens_as_its_first_draw(name):
    for point in small(name).points:
        result = matchstep.solve(point.example.problem)
        assert result.size == point.x
        assert float(result.cost) == pytest.approx(point.samples[0], abs=0.0005 * point.x)


def test_a_large_point_has_no_example():
    assert EXPERIMENTS["random"].run(largest=101, draws=100).points[-1].example is None


@pytest.mark.parametrize("seed", range(10))
def test_scipy_is_asked_for_the_right_size(seed):
    draw = np.random.default_rng(seed)
    costs = np.where(draw.random((4, 5)) < 0.4, draw.integers(1, 50, (4, 5)), np.inf)
    for size in range(1, 5):
        result = matchstep.solve(costs, size=size)
        for given in (costs, costs.T):
            assert least_cost(given, size) == (result.cost if result.size == size else None)


def test_the_formula_and_the_measurements_agree():
    assert formula(7, 7, 7) == pytest.approx(sum(1 / i**2 for i in range(1, 8)))
    assert formula(1, 3, 5) == 1 / 15
    findings = EXPERIMENTS["size-k"].run(left=3, right=5, draws=2000)
    assert all(estimate(point.samples, 20).covers(formula(point.x, 3, 5)) for point in findings.points)


def test_sparse_graphs_cost_more_than_the_formula_at_small_n():
    findings = EXPERIMENTS["erdos-renyi"].run(largest=10, draws=2000)
    assert findings.points[-1].estimate.mean == pytest.approx(3.77, abs=0.1)
    assert "at n = 10 (clearly above)" in findings.sentence
    assert "within the error bar" in EXPERIMENTS["erdos-renyi"].run(largest=10, draws=500, density=1).sentence


def test_bad_settings_are_refused():
    with pytest.raises(InputError, match="Raise the density"):
        EXPERIMENTS["erdos-renyi"].run(largest=10, draws=100, density=0.05)
    with pytest.raises(InputError, match="Graphs a point"):
        EXPERIMENTS["flip"].run(trials=1)


def test_an_interval_covers_the_truth_nineteen_times_in_twenty():
    draw = random.Random(0)
    covered = sum(estimate([draw.gauss(3, 2) for _ in range(4)]).covers(3) for _ in range(2000))
    assert 1870 <= covered <= 1930
    assert exponent([2, 4, 8], [[3 * math.sqrt(n)] * 2 for n in (2, 4, 8)]).mean == pytest.approx(0.5)


def test_no_winner_is_named_within_the_error_bars():
    def points(*columns):
        return [Point("", x, samples, None) for x, samples in enumerate(columns, 1)]

    first, second = points([10, 20, 30], [10, 20, 30], [60, 71, 80]), points([9, 24, 31], [50, 61, 70], [10, 20, 30])
    assert verdict(first, second, ("A", "B"), "n") == (
        "the two could not be told apart at n = 1; A scanned fewer links at n = 2; B scanned fewer links at n = 3"
    )


def test_sizes_double_and_end_at_the_largest():
    assert [doublings(4, last) for last in (8, 17, 24, 32)] == [[4, 8], [4, 8, 17], [4, 8, 16, 24], [4, 8, 16, 32]]


@pytest.mark.parametrize("name", EXPERIMENTS)
def test_an_experiment_stops_when_its_progress_raises(name):
    def stop(doing, share):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        EXPERIMENTS[name].run(stop)


def test_the_command_prints_the_claim_and_the_finding(capsys, monkeypatch):
    experiment, findings = EXPERIMENTS["random"], small("random")
    shrunk = tuple(replace(each, default=each.minimum) for each in experiment.parameters)
    monkeypatch.setitem(EXPERIMENTS, "random", replace(experiment, parameters=shrunk))
    assert main(["lab", "random", "--csv"]) == 0
    printed = capsys.readouterr().out
    assert all(part in printed for part in (experiment.claim, findings.sentence, experiment.csv(findings)))
