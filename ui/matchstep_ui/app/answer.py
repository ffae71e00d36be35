"""A result and its proof, without the animation."""

import pandas as pd
import streamlit as st

from matchstep import NoPerfectMatching, Problem, Result
from matchstep.model import limits
from matchstep.model.exact import display, spell
from matchstep.model.mentions import count
from matchstep.model.places import choices_met, groups, named_pairs
from matchstep.model.problem import total_word
from matchstep.run.running import Run
from matchstep_ui.app import jobs
from matchstep_ui.app.markup import plain

TOO_LARGE = f"The animation stops at {limits.PLAY_SIDE} a side and {limits.PLAY_EDGES:,} edges."


def total(problem: Problem, result: Result) -> str:
    return f"{count(result.size, 'pair')}, {total_word(problem)} {display(result.cost, problem.scale)}"


def about_copies(problem: Problem) -> str:
    """Empty if the problem has no places."""
    if not problem.places:
        return ""
    return "Each place is a numbered copy, #1, #2, …, with the same costs. The answer puts the copies together again."


def show_grouping(problem: Problem, result: Result) -> None:
    """The answer in the user's terms, if those are choices or places."""
    if problem.ranked:
        st.markdown(f"**{choices_met(problem, result.pairs)}**")
    if found := groups(problem, result.pairs):
        rows = [(each.name, f"{len(each.partners)} of {each.capacity}", ", ".join(each.partners)) for each in found]
        st.dataframe(pd.DataFrame(rows, columns=["name", "places filled", "by"]), hide_index=True)
        st.caption(plain(about_copies(problem)))


def offer_grouping(run: Run) -> None:
    """Beside the player, which knows only the copies."""
    if run.problem.places or run.problem.ranked:
        with st.popover("Who gets what"):
            try:
                show_grouping(run.problem, jobs.result(run))
            except NoPerfectMatching as error:
                st.warning(plain(str(error)))


def show_answer(run: Run) -> None:
    problem = run.problem
    try:
        result = jobs.result(run)
    except NoPerfectMatching as error:
        st.warning(plain(str(error)))
        return
    if not result.certified:
        st.warning(
            f"{total(problem, result)}. **Not proved**: the prices do not vouch for it, so it may not be the best."
        )
    elif result.prices:
        st.success(f"{total(problem, result)}. **Proved best**: the dual value of the prices below equals this total.")
    else:
        st.success(f"{total(problem, result)}. The size is **proved**; this algorithm ignores costs.")
    show_grouping(problem, result)
    columns = st.columns([3, 2, 2])
    pairs = named_pairs(problem, result.pairs)
    columns[0].dataframe(pd.DataFrame(pairs, columns=["left", "right"]), hide_index=True)
    if result.prices:
        sides = ("left", problem.left, result.prices.left), ("right", problem.right, result.prices.right)
        for column, (side, labels, prices) in zip(columns[1:], sides, strict=True):
            column.dataframe(pd.DataFrame({side: labels, "price": [spell(price) for price in prices]}), hide_index=True)
