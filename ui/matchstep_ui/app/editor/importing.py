"""Pasting, uploading and generating. Only the content of an upload is read, and never a path."""

import streamlit as st

from matchstep import InputError
from matchstep.model.generators import GENERATORS
from matchstep_ui.app.callbacks import if_changed, when_clicked
from matchstep_ui.app.editor.reading_report import show_reading
from matchstep_ui.app.editor.reading_source import adopt, take
from matchstep_ui.app.markup import plain
from matchstep_ui.app.workspace import Workspace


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
            placeholder="Cells from a sheet, code, LaTeX, or\n4 1 3\n2 - 5\nor name, first choice, second choice",
        )
        st.form_submit_button(
            "Read it", type="primary", on_click=when_clicked(lambda: take(space, values.pasted, "Pasted problem"))
        )
    upload.file_uploader(
        "CSV, text, xlsx, AMPL, DIMACS, OR-Library, Matrix Market or a scenario; gzipped or not",
        key="uploaded",
        on_change=if_changed(
            "uploaded", values.get("uploaded"), lambda file: take(space, file.getvalue(), file.name) if file else None
        ),
    )
    with generate:
        _generate(space)
    if source := values.get("source"):
        show_reading(space, source)


def _generate(space: Workspace) -> None:
    name = st.selectbox("Kind of problem", list(GENERATORS), format_func=lambda name: GENERATORS[name].title)
    generator = GENERATORS[name]
    st.caption(plain(space.say(generator.description)))

    def run() -> None:
        given = {each.name: st.session_state[f"{name}-{each.name}"] for each in generator.parameters}
        try:
            adopt(space, generator.generate(**given), generator.title)
            st.session_state.pop("source", None)
        except InputError as error:
            space.alert = str(error)

    with st.form("generate", border=False), st.container(horizontal=True, vertical_alignment="bottom"):
        for each in generator.parameters:
            kind = int if each.whole else float
            limits = kind(each.minimum), kind(each.maximum), kind(each.default)
            st.number_input(space.say(each.label), *limits, key=f"{name}-{each.name}", width=118)
        st.form_submit_button("Generate", type="primary", on_click=when_clicked(run))
