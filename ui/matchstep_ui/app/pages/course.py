"""The guided lessons, and the glossary."""

import streamlit as st

from matchstep.model.scenario import Scenario
from matchstep_ui.app.callbacks import when_clicked
from matchstep_ui.app.markup import plain
from matchstep_ui.app.navigation import home_of
from matchstep_ui.app.workspace import FOLDER, Workspace, gallery
from matchstep_ui.film.glossary import GLOSSARY
from matchstep_ui.launch import LAUNCH

_ACROSS = 3


def lessons() -> dict[str, Scenario]:
    """In the order of the course; a lecturer's own come first."""
    ranked = sorted(gallery().items(), key=lambda item: (not item[0].startswith(FOLDER), item[1].lesson or 0))
    return {name: scenario for name, scenario in ranked if scenario.lesson is not None}


def _open_lesson(space: Workspace, name: str, predict: bool) -> None:
    lesson = gallery()[name]
    space.open(lesson, name, predict=predict)
    space.go_to(home_of(lesson))


def next_lesson(space: Workspace) -> None:
    names = list(lessons())
    if space.name in names[:-1]:
        following = names[names.index(space.name) + 1]
        st.button("Next lesson", on_click=when_clicked(_open_lesson, space, following, space.predict))


def show(space: Workspace) -> None:
    st.subheader("A short course", anchor=False)
    st.markdown(
        "You need to have met graphs and Dijkstra's algorithm, and nothing more. Step with the **→** key and read the "
        "notes beside the graph. Then go through it again with questions: predicting is what makes it stick."
    )
    for file, fault in LAUNCH.folder.faults.items():
        st.warning(plain(f"The class's file {file} was left out: {fault}"))
    for number, (name, lesson) in enumerate(lessons().items()):
        if not number % _ACROSS:
            columns = st.columns(_ACROSS)
        with columns[number % _ACROSS].container(border=True, height="stretch", gap="xsmall"):
            st.markdown(f"**{number + 1} · {plain(space.say(lesson.title or name))}**")
            st.markdown(plain(space.say(lesson.description)))
            st.space("stretch")
            with st.container(horizontal=True):
                for label, predict in (("Start", False), ("With questions", True)):
                    st.button(
                        label,
                        key=f"lesson-{name}-{predict}",
                        type="secondary" if predict else "primary",
                        on_click=when_clicked(_open_lesson, space, name, predict),
                    )
    with st.expander("Glossary"):
        entries = sorted((space.say(term), space.say(meaning)) for (term, *_), meaning in GLOSSARY.items())
        st.markdown("\n".join(f"- **{term}**: {plain(meaning)}" for term, meaning in entries))
