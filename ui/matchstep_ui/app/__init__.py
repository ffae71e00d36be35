"""The Streamlit app: a row of pages that share one current problem."""

from importlib import import_module

import streamlit as st

from matchstep_ui.app.address import follow_link, publish
from matchstep_ui.app.callbacks import watching
from matchstep_ui.app.jobs import record_the_gallery
from matchstep_ui.app.navigation import PAGES, page
from matchstep_ui.app.workspace import workspace
from matchstep_ui.browser import bundling


def main() -> None:
    st.set_page_config(page_title="Matchstep", layout="wide")
    st.html(f"<style>{bundling.styles('app/app.css')}</style>")
    chosen = st.navigation([page(name) for name in PAGES], position="top")
    space, name = workspace(), chosen.url_path or "play"
    follow_link(space)
    with watching():
        space.turn_to(name)
        publish(space)
        # One place for progress, so that the page below keeps its elements whether or not there is any.
        st.session_state.progress_slot = st.empty()
        import_module(f"matchstep_ui.app.pages.{name}").show(space)
    record_the_gallery()
