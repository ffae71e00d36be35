"""A trace as the player gets it: scenes, and for each step its words and what changes in the frame."""

from collections.abc import Sequence
from dataclasses import dataclass

from matchstep.model import limits
from matchstep.model.mentions import with_labels
from matchstep.model.progress import Progress, silent
from matchstep.run.events import Event, Level
from matchstep.run.trace import Trace, uncollected
from matchstep_ui.film.charts import Charts
from matchstep_ui.film.frames import FrameBuilder
from matchstep_ui.film.narration import Context, Teller, teller_of
from matchstep_ui.film.painter import Json
from matchstep_ui.film.questions import asks_before
from matchstep_ui.film.quiz import Quiz

_REPORT_EVERY = 5_000
_SHORTENED = {"operations": "single scans are left out", "phases": "only the phases are shown"}
_NOTHING: Json = {}
"""Shared by all steps that have no change or no extra. Never written to."""


@dataclass(frozen=True, slots=True)
class _EventClass:
    """What all events of one class have in common."""

    kind: int
    tell: Teller
    line_after: list[int]
    """For each line of pseudocode, the line that this event is on when it comes next."""
    routine: bool
    """A scan that opens no phase, asks nothing and changes no more than the search. Most steps are."""


class _FilmBuilder:
    def __init__(self, trace: Trace) -> None:
        self.trace, self.replay = trace, trace.replay()
        self.context = Context(trace.run, self.replay.state, self.replay.verdicts)
        self.frames, self.quiz, self.charts = (
            FrameBuilder(self.context, self.replay),
            Quiz(self.context),
            Charts(self.context),
        )
        self.kinds: dict[str, list[Json]] = {}
        self.steps: list[Json] = []
        self.phases: list[tuple[int, str]] = []
        self._sorts: dict[type[Event], _EventClass] = {}
        self._line = -1

    def add_all(self, progress: Progress) -> None:
        events, levels, frames, context, steps = (
            self.trace.events,
            self.trace.levels,
            self.frames,
            self.context,
            self.steps,
        )
        done = 0
        for position in self.trace.shown:
            event = events[position]
            sort = self._sorts.get(type(event))
            if sort and sort.routine and position == done:
                change = _NOTHING
                if event.changes:
                    self.replay.take(event)
                    change = frames.touched_changes()
                narration = sort.tell(event, context)
                self._line = sort.line_after[self._line]
                edges = frames.scene.edges_of(narration.links)
                steps.append(
                    (
                        sort.kind,
                        2,
                        self._line,
                        narration.title,
                        narration.text,
                        change,
                        narration.nodes,
                        edges,
                        _NOTHING,
                    )
                )
            else:
                self._add(event, events[done:position], levels[position])
            done = position + 1
            if not len(steps) % _REPORT_EVERY:
                progress("Drawing the frames", len(steps) / len(self.trace))

    def _add(self, event: Event, skipped: Sequence[Event], level: Level) -> None:
        frames, context, number = self.frames, self.context, len(self.steps)
        if not skipped:
            self.quiz.before(number, event)
        changes = event.changes.union(*{each.changes for each in skipped})
        for each in (*skipped, event):
            self.replay.take(each)
        before = frames.frame
        change = frames.changes_after(changes)
        narration = teller_of(type(event))(event, context)
        if frames.newly_failed and not narration.phase and event.level > Level.PHASE:
            bounds = " and ".join(f"the {bound}" for bound in frames.newly_failed)
            narration.text += f" Now {bounds} fail{'s' * (len(frames.newly_failed) == 1)}."
        sort = self._sorts.get(type(event)) or self._meet(event, narration.title)
        self._line = sort.line_after[self._line]
        extra: Json = {"moved": {node: str(amount) for node, amount in context.moved.items()}} if context.moved else {}
        if frames.frame is not before:
            extra["beside"] = {key: value for key, value in before.items() if key[0] != "q" and value is not None}
        edges = frames.scene.edges_of(narration.links)
        self.steps.append(
            (
                sort.kind,
                int(level),
                self._line,
                narration.title,
                narration.text,
                change,
                tuple(narration.nodes),
                edges,
                extra,
            )
        )

        opener = next((each for each in (event, *reversed(skipped)) if each.opens_phase), None)
        if opener:
            label = narration.phase if opener is event else teller_of(type(opener))(opener, context).phase
            # Neighbouring phases with one label are one stretch of the timeline.
            if not self.phases or self.phases[-1][1] != label:
                self.phases.append((number, label))
        if event.level < Level.SCAN:
            self.quiz.after(number, event)
            if not event.changes <= {"search"}:
                self.charts.observe(number, event)

    def _meet(self, event: Event, title: str) -> _EventClass:
        entry = self.kinds.setdefault(event.kind, [len(self.kinds), event.kind, title, event.counts_as])
        code = self.trace.run.algorithm.pseudocode
        lines = [at for at, (_, *kinds) in enumerate(code) if event.kind in kinds] or [-1]
        # Of the lines that can yield it, the next one down; or, round a loop, the last. Before any line is −1.
        line_after = [next((line for line in lines if line >= now), lines[-1]) for now in (*range(len(code)), -1)]
        routine = event.level == Level.SCAN and event.changes <= {"search"}
        routine = routine and not event.opens_phase and not asks_before.of(type(event))
        sort = self._sorts[type(event)] = _EventClass(entry[0], teller_of(type(event)), line_after, routine)
        return sort


@uncollected()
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
            "pseudocode": [text for text, *_ in algorithm.pseudocode],
        },
        "look": {
            "stage": painter.stage,
            "labels": painter.edge_labels,
            "number": painter.number,
            "queue": painter.queue_title,
            "legend": painter.legend,
            "panel": painter.panel,
        },
        "scale": str(run.problem.scale),
        "maximize": run.problem.maximize,
        "finest": trace.detail,
        "notice": f"This run has over {limits.TRACE_STEPS:,} steps, so {shortened}." if shortened else "",
        "scenes": [scene.as_json() for scene in builder.frames.scenes.values()],
        "checks": [{"name": check.name, "title": check.title, "why": check.why} for check in algorithm.checks],
        "kinds": [entry[1:] for entry in builder.kinds.values()],
        "steps": builder.steps,
        "phases": builder.phases,
        "questions": [question for question in builder.quiz.as_json() if question["step"] < len(trace)],
        "charts": builder.charts.as_json(len(trace)),
    }


def sentences(film: Json) -> list[str]:
    """Each step's words as plain text."""
    texts, labels = [], []
    for _, _, _, title, text, change, *_ in film["steps"]:
        if "scene" in change:
            labels = film["scenes"][change["scene"]]["given"]
        texts.append(with_labels(f"{title}. {text}", labels))
    return texts
