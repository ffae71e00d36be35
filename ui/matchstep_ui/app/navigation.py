"""The pages. Each is a module of `pages` with a function `show(workspace)`; its name is its address."""

from typing import NoReturn

import streamlit as st
from streamlit.navigation.page import StreamlitPage

from matchstep.model.scenario import Scenario

PAGES = {
    "play": "Play",
    "course": "Course",
    "edit": "Your problem",
    "compare": "Compare",
    "sandbox": "Sandbox",
    "optima": "All optima",
    "stochastic": "Stochastic",
    "lab": "Lab",
}


def page(name: str) -> StreamlitPage:
    return st.Page(lambda: None, title=PAGES[name], url_path=name, default=name == "play")


def home_of(scenario: Scenario) -> str:
    """The page that a lesson's data are for."""
    return "stochastic" if scenario.risk else "optima" if scenario.preferences else "play"


def go_to(name: str) -> NoReturn:
    st.switch_page(page(name))
