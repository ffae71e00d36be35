"""The player, with the pickers above it."""

from dataclasses import replace
from functools import partial

import streamlit as st

from matchstep import InputError
from matchstep.methods.registry import plan
from matchstep.model.problem import playable
from matchstep.run.running import Run
from matchstep.studies.counterexample import find_counterexample
from matchstep_ui.app import jobs
from matchstep_ui.app.answer import TOO_LARGE, show_answer
from matchstep_ui.app.callbacks import when_clicked
from matchstep_ui.app.components import show_current
from matchstep_ui.app.markup import complain
from matchstep_ui.app.notes import edit_notes
from matchstep_ui.app.pages.course import next_lesson
from matchstep_ui.app.pickers import pick_algorithm, pick_options, pick_scenario, pick_size
from matchstep_ui.app.sharing import share
from matchstep_ui.app.workspace import Workspace


def show(space: Workspace) -> None:
    scenario, run, refusal = space.scenario, None, ""
    try:
        run = plan(scenario.problem, scenario.algorithm, scenario.options)
    except InputError as error:
        refusal = str(error)
    bar, messages = st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="pickers"), st.empty()
    with bar:
        pick_scenario(space)
        pick_algorithm(space)
        pick_size(space)
        pick_options(space)
        st.space("stretch")
    try:
        with bar:
            if run and run.flaw:
                _offer_to_break(space, run)
            next_lesson(space)
            edit_notes(space)
            share(space, run)
        if run and playable(run.problem):
            show_current(space, jobs.film(run))
        elif run:
            st.info(f"{TOO_LARGE} Here is the result with its proof.")
            show_answer(run)
    except InputError as error:
        refusal = str(error)
    if refusal or space.alert:
        with messages:
            complain(refusal or space.alert)


def _offer_to_break(space: Workspace, run: Run) -> None:
    st.button(
        "Break it",
        help="Find a smallest problem on which this run's method goes wrong.",
        on_click=when_clicked(st.session_state.update, breaking=space.revision),
    )
    if st.session_state.get("breaking") == space.revision:
        try:
            found = jobs.remembered(f"break {run.algorithm.name} {run.options}", partial(find_counterexample, run))
        except InputError:
            del st.session_state.breaking
            raise
        space.open(replace(found, options=space.scenario.options))
        st.rerun()
