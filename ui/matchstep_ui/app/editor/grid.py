"""The matrix as a grid. Every cell is text, since a column of numbers would round them."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import pandas as pd
import streamlit as st

from matchstep import InputError
from matchstep.formats.reading import read_cost
from matchstep.model.editing import rename, set_costs
from matchstep.model.exact import Exact, ratio, spell
from matchstep.model.scenario import Scenario
from matchstep_ui.app.answer import show_grouping
from matchstep_ui.app.callbacks import if_changed
from matchstep_ui.app.editor.changes import change, optimum
from matchstep_ui.app.workspace import Workspace

GRID_SIDE = 60
_LABEL = "label"
_UNEDITED: Mapping[str, Any] = {"edited_rows": {}, "added_rows": [], "deleted_rows": []}


def show_grid(space: Workspace) -> None:
    values = st.session_state
    current, answer = space.scenario.problem, st.container()
    if current.places or current.ranked:
        with answer:
            show_grouping(current, optimum(current))
    # The grid holds its edits against the scenario that it started from. It starts afresh, and loses the cursor,
    # only when the problem was changed from elsewhere.
    if values.get("grid_at") != space.revision or values.get("grid_key") not in values:
        values.grid_at, values.grid_base, values.grid_key = space.revision, space.scenario, space.key("grid")
    problem = values.grid_base.problem
    left, right = problem.left[:GRID_SIDE], problem.right[:GRID_SIDE]
    whole = (left, right) == (problem.left, problem.right)
    cells = [[label, *[""] * len(right)] for label in left]
    corner = (problem.rows < GRID_SIDE) & (problem.columns < GRID_SIDE)
    shown = zip(
        problem.rows[corner].tolist(), problem.columns[corner].tolist(), problem.amounts[corner].tolist(), strict=True
    )
    for row, column, amount in shown:
        cells[row][column + 1] = spell(ratio(amount, problem.scale))
    columns = {_LABEL: st.column_config.TextColumn(" ", pinned=True)}
    columns |= {str(number): st.column_config.TextColumn(label) for number, label in enumerate(right)}
    st.data_editor(
        pd.DataFrame(cells, columns=list(columns), dtype="string"),
        column_config=columns,
        hide_index=True,
        disabled=not whole,
        key=values.grid_key,
        on_change=if_changed(
            values.grid_key, values.get(values.grid_key, _UNEDITED), partial(_take_edits, space, values.grid_base)
        ),
    )
    if whole:
        st.caption("Type over a cell. An empty cell is a forbidden pair; 0 is a cost.")
    else:
        st.caption(f"The first {GRID_SIDE} rows and columns. A problem this large is edited in its file.")


def _take_edits(space: Workspace, base: Scenario, edits: Mapping[str, Any]) -> None:
    problem, faults = base.problem, []

    def edit(current: Scenario) -> Scenario:
        edited = replace(current, problem=problem, preferences=base.preferences)
        costs: dict[tuple[int, int], Exact | None] = {}
        for row, cells in edits["edited_rows"].items():
            for column, text in cells.items():
                try:
                    if column == _LABEL:
                        edited = rename(edited, 0, int(row), text or "")
                    else:
                        costs[int(row), int(column)] = read_cost(text or "", problem.maximize)
                except InputError as error:
                    place = "label" if column == _LABEL else f"column {problem.right[int(column)]}"
                    faults.append(f"Row {problem.left[int(row)]}, {place}: {error} That cell is not applied.")
        return set_costs(edited, costs)

    change(space, edit)
    st.session_state.grid_at = space.revision
    space.alert = " ".join(faults) or space.alert
