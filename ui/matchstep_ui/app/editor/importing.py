"""Pasting, uploading and generating. Only the content of an upload is read, and never a path."""

from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import streamlit as st

from matchstep import InputError, Problem
from matchstep.formats.reading import FORMATS, ChoiceNeeded, Hints, Reading, read_bytes, read_text
from matchstep.methods.registry import ALGORITHMS
from matchstep.model.generators import GENERATORS
from matchstep.model.mentions import count, listing
from matchstep.model.scenario import DEFAULT_ALGORITHM, Scenario
from matchstep_ui.app.callbacks import if_changed, when_clicked
from matchstep_ui.app.markup import complain, plain
from matchstep_ui.app.workspace import Workspace

_AUTOMATIC = "automatic"


@dataclass
class _Source:
    """What was last pasted or uploaded, kept so that it can be read again with corrections."""

    content: str | bytes
    title: str
    number: int
    hints: Hints
    reading: Reading | None = None
    error: InputError | None = None


def _adopt(space: Workspace, problem: Problem, title: str) -> None:
    """A bare problem keeps the algorithm that was in use, if that is a sound one for costs."""
    current = ALGORITHMS.get(space.scenario.algorithm)
    sound = current and current.weighted and not current.flaw_on(problem, current.read_options({}))
    space.open(Scenario(problem, title, algorithm=space.scenario.algorithm if sound else DEFAULT_ALGORITHM))


def _read(space: Workspace, source: _Source, **corrections: Any) -> None:
    st.session_state.source = source
    source.hints, source.error = replace(source.hints, **corrections), None
    content = source.content
    try:
        source.reading = (
            read_text(content, source.hints) if isinstance(content, str) else read_bytes(content, source.hints)
        )
    except InputError as error:
        source.error = error
        return
    if source.reading.format == "scenario":
        space.open(source.reading.scenario)
    else:
        _adopt(space, source.reading.scenario.problem, source.title)


def _take(space: Workspace, content: str | bytes, title: str) -> None:
    earlier = st.session_state.get("source")
    _read(space, _Source(content, title, earlier.number + 1 if earlier else 0, Hints()))


def bring_in(space: Workspace) -> None:
    values = st.session_state
    paste, upload, generate = st.tabs(["Paste", "Upload", "Generate"])
    with paste, st.form("paste", border=False):
        source = values.get("source")
        st.text_area(
            "A matrix or an edge list",
            source.content if source and isinstance(source.content, str) else "",
            key="pasted",
            height=130,
            placeholder="Cells from a spreadsheet, or\n4 1 3\n2 - 5\nor [[4, 1], [2, None]], or [4 1; 2 5]",
        )
        st.form_submit_button(
            "Read it", type="primary", on_click=when_clicked(lambda: _take(space, values.pasted, "Pasted problem"))
        )
    upload.file_uploader(
        "CSV, text, xlsx, DIMACS, OR-Library, Matrix Market or a scenario; gzipped or not",
        key="uploaded",
        on_change=if_changed(
            "uploaded", values.get("uploaded"), lambda file: _take(space, file.getvalue(), file.name) if file else None
        ),
    )
    with generate:
        _generate(space)
    if source := values.get("source"):
        _report(space, source)


def _generate(space: Workspace) -> None:
    name = st.selectbox("Kind of problem", list(GENERATORS), format_func=lambda name: GENERATORS[name].title)
    generator = GENERATORS[name]
    st.caption(plain(space.say(generator.description)))

    def run() -> None:
        given = {each.name: st.session_state[f"{name}-{each.name}"] for each in generator.parameters}
        try:
            _adopt(space, generator.generate(**given), generator.title)
            st.session_state.pop("source", None)
        except InputError as error:
            space.alert = str(error)

    with st.form("generate", border=False), st.container(horizontal=True, vertical_alignment="bottom"):
        for each in generator.parameters:
            kind = int if each.whole else float
            limits = kind(each.minimum), kind(each.maximum), kind(each.default)
            st.number_input(space.say(each.label), *limits, key=f"{name}-{each.name}", width=118)
        st.form_submit_button("Generate", type="primary", on_click=when_clicked(run))


def _report(space: Workspace, source: _Source) -> None:
    if source.error:
        complain(f"{source.error} Your current problem is unchanged.")
        if isinstance(source.error, ChoiceNeeded):
            with st.container(horizontal=True):
                for number, choice in enumerate(source.error.choices[:12]):
                    label = plain(f"{source.error.hint.replace('_', ' ')}: {_word(choice)}")
                    st.button(
                        label,
                        f"choice-{number}",
                        on_click=when_clicked(_read, space, source, **{source.error.hint: choice}),
                    )
    elif source.reading:
        problem = source.reading.scenario.problem
        forbidden = len(problem.left) * len(problem.right) - len(problem.rows)
        facts = [
            f"Read as {source.reading.format}: {len(problem.left):,} × {len(problem.right):,}, with "
            f"{count(forbidden, 'forbidden pair')}.",
            f"Left: {listing(problem.left)}. Right: {listing(problem.right)}.",
            " ".join(source.reading.remarks),
        ]
        st.success("  \n".join(map(plain, facts)))
    with (
        st.expander("Not right? Correct the reading", expanded=source.error is not None),
        st.container(horizontal=True),
    ):
        _corrections(space, source)


def _word(choice: object) -> str:
    if isinstance(choice, bool):
        return "yes" if choice else "no"
    return _AUTOMATIC if choice is None else str(choice)


def _corrections(space: Workspace, source: _Source) -> None:
    sheets, columns = (source.reading.sheets, source.reading.cost_columns) if source.reading else ((), ())
    choices: dict[str, tuple[str, tuple[object, ...] | None]] = {
        "format": ("Format", tuple(FORMATS)),
        "maximize": ("Maximize", (True, False)),
        "column_labels": ("First row is labels", (True, False)),
        "row_labels": ("First column is labels", (True, False)),
        "decimal": ("Decimal mark", (".", ",")),
        "sheet": ("Sheet", sheets),
        "cost_column": ("Cost column", columns),
        "range": ("Cells, such as A1:D4", None),
        "encoding": ("Encoding, such as cp1251", None if isinstance(source.content, bytes) else ()),
    }

    def correct(hint: str, value: object) -> None:
        _read(space, source, **{hint: None if value in (_AUTOMATIC, "") else value})

    for hint, (label, options) in choices.items():
        current = getattr(source.hints, hint)
        key = f"hint-{hint}-{source.number}-{current}"
        if options is None:
            st.text_input(
                label,
                current or "",
                key=key,
                on_change=if_changed(key, current or "", partial(correct, hint)),
                width=168,
            )
        elif options or current is not None:
            listed = list(dict.fromkeys([_AUTOMATIC, *options, *([] if current is None else [current])]))
            st.selectbox(
                label,
                listed,
                0 if current is None else listed.index(current),
                _word,
                key,
                on_change=if_changed(key, _AUTOMATIC if current is None else current, partial(correct, hint)),
                width=168,
            )
