"""Widgets whose values outlast a visit to another mode or page."""

from functools import partial
from typing import Any

import streamlit as st

from matchstep_ui.app.callbacks import if_changed
from matchstep_ui.app.practice.opening import practice_state


def kept(name: str, first: object) -> dict[str, Any]:
    """The `key` and `on_change` of a widget that starts at `first`."""
    fields, key = practice_state().fields, f"practice-{name}"
    value = st.session_state.setdefault(key, fields.setdefault(name, first))
    return {"key": key, "on_change": if_changed(key, value, partial(fields.__setitem__, name))}
