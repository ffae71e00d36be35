"""A result and its proof, without the animation."""

import pandas as pd
import streamlit as st

from matchstep import NoPerfectMatching, Problem, Result
from matchstep.model import limits
from matchstep.model.exact import display, spell
from matchstep.model.mentions import count
from matchstep.model.problem import total_word
from matchstep.run.running import Run
from matchstep_ui.app import jobs
from matchstep_ui.app.markup import plain

TOO_LARGE = f"The animation stops at {limits.PLAY_SIDE} a side and {limits.PLAY_EDGES:,} edges."


def total(problem: Problem, result: Result) -> str:
    return f"{count(result.size, 'pair')}, {total_word(problem)} {display(result.cost, problem.scale)}"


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
    columns = st.columns([3, 2, 2])
    pairs = [(problem.left[row], problem.right[column]) for row, column in result.pairs]
    columns[0].dataframe(pd.DataFrame(pairs, columns=["left", "right"]), hide_index=True)
    if result.prices:
        sides = ("left", problem.left, result.prices.left), ("right", problem.right, result.prices.right)
        for column, (side, labels, prices) in zip(columns[1:], sides, strict=True):
            column.dataframe(pd.DataFrame({side: labels, "price": [spell(price) for price in prices]}), hide_index=True)
