"""A lecturer's own notes and bookmarks, tied to the step that the player shows."""

from textwrap import shorten

import streamlit as st

from matchstep.model.scenario import Moment, Note
from matchstep_ui.app.callbacks import if_changed, when_clicked
from matchstep_ui.app.markup import plain
from matchstep_ui.app.workspace import Workspace


def edit_notes(space: Workspace) -> None:
    menu = st.popover("Notes", key="notes", on_change="rerun")
    if not menu.open:
        return
    scenario, values = space.scenario, st.session_state

    def add() -> None:
        if values.note.strip():
            note = Note(space.scenario.position or Moment("start"), values.note.strip(), values.bookmark)
            space.amend(notes=(*space.scenario.notes, note))

    with menu, st.container(width=420, key="notes-menu"):
        with st.form("new-note", clear_on_submit=True, border=False):
            st.text_area("A note on this step", key="note", max_chars=2000)
            with st.container(horizontal=True, vertical_alignment="center"):
                st.form_submit_button("Add note", on_click=when_clicked(add), type="primary")
                st.checkbox("Bookmark it under *Jump to*", key="bookmark")
        for number, note in enumerate(scenario.notes):
            others = scenario.notes[:number] + scenario.notes[number + 1 :]
            with st.container(horizontal=True, vertical_alignment="center"):
                st.caption(
                    plain(f"{'★ ' if note.bookmark else ''}{shorten(note.text, 80, placeholder=' …')}"),
                    width="stretch",
                )
                st.button("Remove", key=f"remove-{number}", on_click=when_clicked(space.amend, notes=others))
        title, description = space.key("title"), space.key("description")
        st.text_input(
            "Title",
            scenario.title,
            key=title,
            on_change=if_changed(title, scenario.title, lambda text: space.amend(title=text)),
        )
        st.text_area(
            "What to watch for",
            scenario.description,
            key=description,
            on_change=if_changed(description, scenario.description, lambda text: space.amend(description=text)),
        )
        st.caption("*Share* saves all of this in the scenario file, the link and the lesson.")
