"""Plotly charts of measurements with their uncertainty. A series has its own marker and dash as well as its colour."""

from collections.abc import Sequence
from itertools import cycle

import numpy as np
import plotly.graph_objects as go
from numpy.typing import NDArray

from matchstep.studies.lab.experiment import Experiment, Findings

_COLOURS = ("#2a7fd4", "#d9731a", "#9560d8", "#1b9470")
"""Each stands out on both the light and the dark paper."""
_MARKERS = ("circle", "square", "diamond", "triangle-up")
_DASHES = ("dash", "dot", "dashdot")
_GREY = "#7f8999"
_STEADY_DAYS = 30
"""From here on the normal law describes an average well enough to draw its band."""


def _figure(x: str, y: str, log_x: bool, log_y: bool = False) -> go.Figure:
    return go.Figure(
        layout={
            "xaxis": {"title": x, "type": "log" if log_x else "linear"},
            "yaxis": {"title": y, "type": "log" if log_y else "linear"},
            "legend": {"orientation": "h", "yanchor": "bottom", "y": 1.02},
            "margin": {"l": 8, "r": 8, "t": 30, "b": 8},
            "height": 400,
            "dragmode": False,
        }
    )


def findings_chart(experiment: Experiment, findings: Findings) -> go.Figure:
    """Each measured point carries its place in `findings.points` as custom data."""
    figure = _figure(experiment.x, experiment.y, experiment.log_x, experiment.log_y)
    for (name, curve), dash in zip(findings.curves.items(), cycle(_DASHES)):
        line = {"color": _GREY, "dash": dash}
        figure.add_scatter(x=[*curve], y=[*curve.values()], name=name, mode="lines", line=line, hoverinfo="skip")
    names = dict.fromkeys(point.series for point in findings.points)
    for name, colour, symbol in zip(names, _COLOURS, _MARKERS, strict=False):
        own = {place: point for place, point in enumerate(findings.points) if point.series == name}
        figure.add_scatter(
            x=[point.x for point in own.values()],
            y=[point.estimate.mean for point in own.values()],
            error_y={"array": [point.estimate.margin for point in own.values()], "thickness": 1.5, "width": 7},
            customdata=[[place] for place in own],
            hovertext=[
                f"{name}<br>{experiment.x} = {point.x}: {point.estimate}<br>"
                + ("Click to step through it" if point.example else "Too large to step through")
                for point in own.values()
            ],
            hoverinfo="text",
            name=name,
            mode="markers" if findings.curves else "lines+markers",
            marker={
                "color": colour,
                "size": 9,
                "symbol": [symbol if p.example else f"{symbol}-open" for p in own.values()],
            },
            line={"color": colour, "width": 1.5},
        )
    if experiment.log_y:
        figure.update_yaxes(dtick="D2", tickformat="~s")
    return figure.update_xaxes(tickvals=sorted({point.x for point in findings.points}))


def running_averages(plans: Sequence[tuple[str, float, NDArray[np.float64]]], total: str) -> go.Figure:
    """For each plan's name, exact expectation and daily totals: the average so far, and the line that it nears."""
    figure = _figure("days", f"average {total} so far", log_x=True)
    for (name, exact, daily), colour, dash in zip(plans, _COLOURS, cycle(_DASHES)):
        days = np.unique(np.geomspace(1, len(daily), 400).round().astype(int))
        late = days[days >= _STEADY_DAYS]
        reach = 1.96 * daily.std(ddof=1) / np.sqrt(late)
        band = {"x": [*late, *late[::-1]], "y": [*(exact + reach), *(exact - reach)[::-1]], "fill": "toself"}
        figure.add_scatter(**band, mode="none", fillcolor=colour, opacity=0.2, showlegend=False, hoverinfo="skip")
        width = 3 if colour == _COLOURS[0] else 1.5
        averages = daily.cumsum()[days - 1] / days
        figure.add_scatter(x=days, y=averages, name=name, mode="lines", line={"color": colour, "width": width})
        level = {"x": [1, len(daily)], "y": [exact, exact], "line": {"color": colour, "dash": dash, "width": 1.5}}
        figure.add_scatter(**level, mode="lines", name=f"its expected {total}, {exact:.6g}")
    return figure.update_xaxes(dtick=1)
