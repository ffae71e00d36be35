"""A trace as the player gets it: scenes, and for each step its words and what changes in the frame."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from matchstep.model import limits
from matchstep.model.mentions import with_labels
from matchstep.model.progress import Progress, silent
from matchstep.run.events import Event, Level
from matchstep.run.trace import Trace
from matchstep_ui.film.charts import Charts
from matchstep_ui.film.frames import FrameBuilder
from matchstep_ui.film.layout import has_own_labels
from matchstep_ui.film.narration import Context, Narration, narrate
from matchstep_ui.film.questions import asks_before
from matchstep_ui.film.quiz import Quiz
from matchstep_ui.film.steps import FilmStep, Frame, Json

_REPORT_EVERY = 5_000
_SHORTENED = {"operations": "single scans are left out", "phases": "only the phases are shown"}
_NO_CHANGE: Frame = {}
"""Shared by all steps that change nothing. Never written to."""


@dataclass(frozen=True, slots=True)
class _EventClass:
    """What all events of one class have in common."""

    kind: int
    narrate: Callable[[Event, Context], Narration]
    line_after: list[int]
    """For each line of pseudocode, the line that this event is on when it comes next."""
    routine: bool
    """A scan that opens no phase, asks nothing and changes no more than the search. Most steps are."""


class _FilmBuilder:
    def __init__(self, trace: Trace) -> None:
        self.trace, self.replay = trace, trace.replay()
        self.context = Context(trace.run, self.replay.state, self.replay.verdicts)
        self.frames = FrameBuilder(self.context, self.replay)
        self.quiz = Quiz(self.context)
        self.charts = Charts(self.context, self.frames.painter.signs)
        self.kinds: dict[str, Json] = {}
        self.steps: list[FilmStep] = []
        self.phases: list[tuple[int, str]] = []
        self._classes: dict[type[Event], _EventClass] = {}
        self._line = -1

    def add_all(self, progress: Progress) -> None:
        trace, done = self.trace, 0
        for position in trace.shown:
            event = trace.events[position]
            known = self._classes.get(type(event))
            if known and known.routine and position == done:
                self._add_routine(event, known)
            else:
                self._add(event, trace.events[done:position], trace.levels[position])
            done = position + 1
            if not len(self.steps) % _REPORT_EVERY:
                progress("Drawing the frames", len(self.steps) / len(trace))

    def _add_routine(self, event: Event, known: _EventClass) -> None:
        change = _NO_CHANGE
        if event.changes:
            self.replay.take(event)
            change = self.frames.search_changes()
        self.steps.append(self._step(known, Level.SCAN, known.narrate(event, self.context), change))

    def _step(self, known: _EventClass, level: Level, words: Narration, change: Frame) -> FilmStep:
        self._line = known.line_after[self._line] if words.line is None else words.line
        edges = self.frames.scene.edges_of(words.links)
        return FilmStep(known.kind, int(level), self._line, words.title, words.text, change, tuple(words.nodes), edges)

    def _add(self, event: Event, skipped: Sequence[Event], level: Level) -> None:
        frames, context, number = self.frames, self.context, len(self.steps)
        if not skipped:
            self.quiz.before(number, event)
        changes = event.changes.union(*{each.changes for each in skipped})
        for each in (*skipped, event):
            self.replay.take(each)
        before = frames.frame
        change = frames.changes_after(event, changes)
        words = narrate(event, context)
        if frames.newly_failed and not words.phase and event.level > Level.PHASE:
            bounds = " and ".join(f"the {bound}" for bound in frames.newly_failed)
            words.text += f" Now {bounds} {'fails' if len(frames.newly_failed) == 1 else 'fail'}."
        step = self._step(self._classes.get(type(event)) or self._meet(event, words.title), level, words, change)
        if context.moved:
            step = step._replace(moved={node: str(amount) for node, amount in context.moved.items()})
        if frames.frame is not before:
            step = step._replace(before={key: value for key, value in before.items() if value is not None})
        self.steps.append(step)

        opener = next((each for each in (event, *reversed(skipped)) if each.opens_phase), None)
        if opener:
            label = words.phase if opener is event else narrate(opener, context).phase
            # Neighbouring phases with one label are one stretch of the timeline.
            if not self.phases or self.phases[-1][1] != label:
                self.phases.append((number, label))
        if event.level < Level.SCAN:
            self.quiz.after(number, event)
            if not event.changes <= {"search"}:
                self.charts.observe(number, event)

    def _meet(self, event: Event, title: str) -> _EventClass:
        self.kinds.setdefault(event.kind, {"name": event.kind, "title": title, "countsAs": event.counts_as})
        code = self.trace.run.algorithm.pseudocode
        lines = [at for at, (_, *kinds) in enumerate(code) if event.kind in kinds] or [-1]
        # Of the lines that can yield it, the next one down; or, round a loop, the last. Before any line is −1.
        line_after = [next((line for line in lines if line >= now), lines[-1]) for now in (*range(len(code)), -1)]
        routine = event.level == Level.SCAN and event.changes <= {"search"}
        routine = routine and not event.opens_phase and not asks_before(type(event))
        known = _EventClass(list(self.kinds).index(event.kind), narrate.dispatch(type(event)), line_after, routine)
        self._classes[type(event)] = known
        return known


def film_of(trace: Trace, progress: Progress = silent) -> Json:
    """The player's types.js describes the result."""
    builder = _FilmBuilder(trace)
    builder.add_all(progress)
    run, painter, shortened = trace.run, builder.frames.painter, _SHORTENED.get(trace.detail)
    algorithm = run.algorithm
    return {
        "algorithm": {
            "title": algorithm.title,
            "citation": algorithm.citation,
            "warning": flaw.warning if (flaw := run.flaw) else "",
            "weighted": algorithm.weighted,
            "firstLine": algorithm.first_line,
            "pseudocode": [text for text, *_ in algorithm.pseudocode],
        },
        "look": {
            "stage": painter.stage,
            "labels": painter.edge_labels,
            "numbers": [painter.number, painter.right_number or painter.number],
            "signs": painter.signs,
            "queue": painter.queue_title,
            "legend": painter.legend,
            "panel": painter.panel,
        },
        "hasForest": builder.frames.has_forest,
        "ownLabels": has_own_labels(run.problem),
        "scale": str(run.problem.scale),
        "maximize": run.problem.maximize,
        "finest": trace.detail,
        "notice": f"This run has over {limits.TRACE_STEPS:,} steps, so {shortened}." if shortened else "",
        "scenes": [scene.as_json() for scene in builder.frames.scenes.values()],
        "checks": [{"name": check.name, "title": check.title, "why": check.why} for check in algorithm.checks],
        "kinds": list(builder.kinds.values()),
        "steps": builder.steps,
        "phases": builder.phases,
        "questions": [question for question in builder.quiz.as_json() if question["step"] < len(trace)],
        "charts": builder.charts.as_json(len(trace)),
    }


def sentences(film: Json) -> list[str]:
    """Each step's words as plain text."""
    texts, labels = [], []
    for step in film["steps"]:
        if "scene" in step.change:
            labels = film["scenes"][step.change["scene"]]["given"]
        texts.append(with_labels(f"{step.title}. {step.text}", labels))
    return texts
