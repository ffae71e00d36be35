"""A film as a lesson shows it: only the steps, words and questions that have been taught."""

import re
from collections import Counter
from collections.abc import Mapping

from matchstep.model.scenario import Scenario
from matchstep.run.events import Level
from matchstep_ui.film.program import LOWERED
from matchstep_ui.film.steps import FilmStep, Frame, Json

_NUMBERED = re.compile(r"(?<=\b[xy])\d+\b")
_SEARCH_CLASSES = ("forest", "waiting")


def place_in(course: Mapping[str, Scenario], scenario: Scenario) -> Json:
    """Which lesson this is, if it still runs what that lesson runs."""

    def essence(each: Scenario) -> tuple[object, ...]:
        return each.lesson, each.title, each.algorithm, each.options, each.problem

    for number, (name, lesson) in enumerate(course.items(), 1):
        if essence(lesson) == essence(scenario):
            return {"name": name, "number": number, "of": len(course)}
    return None


def tailored(film: Json, teaching: Json) -> Json:
    """`teaching` is a `Teaching` as JSON. Every step stays in the film, so links and notes still find theirs."""
    sentences, titles, timeline = (_by_step(teaching[key]) for key in ("sentences", "titles", "timeline"))
    skipped = {kind["name"] for kind in film["kinds"] if {kind["name"], "all"} & set(teaching["skips"])}
    phases = film["phases"][:1] if timeline else film["phases"]
    asks_from = teaching["asks_from"] and (teaching["asks_from"]["event"], teaching["asks_from"]["occurrence"])
    seen: Counter[str] = Counter()
    steps: list[FilmStep] = []
    first_asked = 0
    for number, step in enumerate(film["steps"]):
        kind = film["kinds"][step.kind]["name"]
        seen[kind] += 1
        if (kind, seen[kind]) == asks_from:
            first_asked = number + 1
        if 0 < number < len(film["steps"]) - 1 and kind in skipped:
            step = step._replace(level=int(Level.SCAN))
        if (kind, seen[kind]) in timeline:
            phases = [*(phase for phase in phases if phase[0] < number), (number, timeline[kind, seen[kind]])]
        step = step._replace(title=titles.get((kind, seen[kind]), step.title))
        if (kind, seen[kind]) in sentences:
            step = step._replace(text=sentences[kind, seen[kind]])
            if "all" in teaching["skips"]:
                # The sentence then tells of several steps, and the last one's price moves would mislead.
                step = step._replace(moved=None)
        if "search" in teaching["hides"]:
            step = step._replace(change=_without_search(step.change))
        steps.append(step)
    topics = teaching["asks"]
    questions = [
        each
        for each in film["questions"]
        if each["step"] >= first_asked and (topics is None or each["topic"] in topics)
    ]
    look = film["look"] | {"labels": teaching["labels"] or film["look"]["labels"]}
    kinds = [kind | {"skipped": kind["name"] in skipped} for kind in film["kinds"]]
    return film | {"steps": steps, "questions": questions, "look": look, "phases": phases, "kinds": kinds}


def _by_step(texts: Json) -> dict[tuple[str, int], str]:
    """A lesson's words are a user's text, in which ‹3› is no mention."""
    return {
        (at["event"], at["occurrence"]): _NUMBERED.sub(lambda n: n[0].translate(LOWERED), text.replace("‹", "〈"))
        for at, text in texts
    }


def _without_search(change: Frame) -> Frame:
    def plain(classes: str) -> str:
        return " ".join(each for each in classes.split() if each not in _SEARCH_CLASSES)

    cleared = dict(change)
    for key, value in change.items():
        if value and re.fullmatch(r"n\d+", key):
            figure, classes, caption = value
            cleared[key] = figure, plain(classes), re.sub(r"( · )?(ℓ = |layer ).*", "", caption)
        elif value and re.fullmatch(r"e\d+", key):
            cleared[key] = plain(value) or None
    return cleared
