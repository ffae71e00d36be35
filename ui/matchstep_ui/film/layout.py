"""Where nodes, edges and labels go. A scene has a wide layout, and a narrow one for phones and half-screens."""

import math
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean

import numpy as np

from matchstep.model.graph import Arc, Graph
from matchstep_ui.film.steps import Json

Point = tuple[float, float]

LABELLED_EDGES = 48
"""With more edges than this, only those in play have labels."""
CROWDED_EDGES = 600
"""With more than this, only matched, tight and forest edges are drawn."""
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_LONGEST_LABEL = 11
_LABEL_HEIGHT = 21


@dataclass(frozen=True)
class _Sheet:
    """The measures of one layout. `women` and `knee` are from the left edge, and mirrored on the right."""

    width: int
    height: int
    women: int
    terminal: int
    knee: int
    radius: int


_SHEETS = {
    ("wide", False): _Sheet(820, 380, 190, 0, 0, 22),
    ("wide", True): _Sheet(890, 405, 305, 88, 152, 22),
    ("narrow", False): _Sheet(440, 400, 98, 0, 0, 17),
    ("narrow", True): _Sheet(480, 420, 162, 19, 52, 17),
}


def shown_label(label: str) -> str:
    """x1 is shown as x₁; any other label as it is."""
    return label.translate(_LOWERED) if re.fullmatch(r"[a-z∅][0-9]+′?", label) else label


def _short(label: str, longest: int) -> str:
    return label if len(label) <= longest else f"{label[: longest - 1]}…"


def _width(text: str) -> float:
    """In ems, roughly, for a broad sans-serif face."""
    return sum(
        1 if unicodedata.east_asian_width(c) in "WF" or c in "MWmw" else 0.42 if c in "₀₁₂₃₄₅₆₇₈₉′il " else 0.63
        for c in text
    )


def lay_out(graph: Graph, arcs: Sequence[Arc], shape: str, terminals: bool, label_characters: int) -> Json:
    """`arcs` are the graph's edges, then any dummy arcs. Their labels have up to `label_characters` characters."""
    sheet = _SHEETS[shape, terminals]
    rows = max(len(graph.left), len(graph.right), len(graph.middle), 1)
    floor = 26 if (graph.sink, graph.source) in arcs[-1:] else 0
    height = max(sheet.height, rows * (19 if shape == "wide" else 34) + floor)
    pitch = min((height - floor) / rows, 125)
    radius = min(sheet.radius, pitch * 0.4)
    font = max(min(radius * 0.82, 17), min(radius * 1.08, 13.5), 10.5)
    names = [_short(shown_label(label), _LONGEST_LABEL if shape == "wide" else 6) for label in graph.labels]
    names[graph.source], names[graph.sink] = "S", "T"

    middle = sorted(range(graph.sink + 1, len(names)), key=lambda node: fmean(graph.neighbours[node]))
    nodes: list[list[float]] = [[] for _ in names]
    for column, outward in ((graph.women, -1), (graph.men, 1), (middle, 0)):
        half = max((_width(names[node]) * font / 2 + 5 for node in column), default=0)
        half = radius if half < radius + 3 else half + 2
        # A long name widens its node to both sides, but leaves most of the room beside it for the price.
        x = sheet.width / 2 + outward * (
            sheet.width / 2 - sheet.women - (half - radius) * (0.4 if shape == "wide" else 0.8)
        )
        step = min((height - floor) / max(len(column), 1), pitch * 1.25 if outward else height)
        for row, node in enumerate(column):
            y = (height - floor) / 2 + (row - (len(column) - 1) / 2) * step
            text = (
                (x + outward * (half + (25 if terminals and outward > 0 else 20 if terminals else 12)), y)
                if outward
                else (x, y - radius - font * 0.4)
            )
            nodes[node] = [x, y, half, *text, -outward]
    for node, outward in ((graph.source, -1), (graph.sink, 1)):
        x, y = sheet.width / 2 + outward * (sheet.width / 2 - sheet.terminal), (height - floor) / 2
        beside = (
            (x + outward * (radius + 9), y, -outward) if shape == "wide" else (x + outward * radius, y - 52, outward)
        )
        nodes[node] = [x, y, radius, *beside]

    lines = [_line(graph, arc, nodes, radius, sheet, height) for arc in arcs]
    spots = _place_labels(lines[: len(graph.cost)], 13 + 8.6 * label_characters)
    spots += [line[1] if len(line) == 3 else _between(line[1], line[2], 0.5) for line in lines[len(graph.cost) :]]
    return {
        "width": sheet.width,
        "height": round(height),
        "radius": round(radius, 1),
        "font": round(font, 1),
        "twoLines": pitch >= 34,
        "tall": height > sheet.height * 1.25,
        "names": names,
        "nodes": [[round(number, 1) for number in node] for node in nodes],
        "edges": [
            [round(n) for point in (spot, *line) for n in point] for spot, line in zip(spots, lines, strict=True)
        ],
    }


def _line(graph: Graph, arc: Arc, nodes: list[list[float]], radius: float, sheet: _Sheet, height: float) -> list[Point]:
    """An arc's corners, from the rim of its tail to the rim of its head."""
    (x1, y1, half1, *_), (x2, y2, half2, *_) = nodes[arc[0]], nodes[arc[1]]
    first, last = (x1 + half1 - radius, y1), (x2 - half2 + radius, y2)
    corners: list[Point] = []
    if arc == (graph.sink, graph.source):
        corners = [(x1, height - 12), (x2, height - 12)]
    elif arc[0] == graph.source:
        corners = [(sheet.knee, y2)]  # It reaches the woman level, between the price and the caption.
    elif arc[1] == graph.sink:
        corners = [(sheet.width - sheet.knee, y1)]
    after, before = (corners[0], corners[-1]) if corners else (last, first)
    rim = radius + min(5, radius / 4)
    return [
        _between(first, after, rim / math.dist(first, after)),
        *corners,
        _between(last, before, rim / math.dist(last, before)),
    ]


def _between(start: Point, end: Point, share: float) -> Point:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def _place_labels(lines: list[list[Point]], width: float) -> list[Point]:
    """A spot on each line: off other labels above all, then off other lines, then near the tail."""
    if not lines or len(lines) > LABELLED_EDGES:
        return [_between(line[0], line[-1], 0.18 + 0.07 * (number % 5)) for number, line in enumerate(lines)]
    starts, ends = (np.array([line[end] for line in lines]) for end in (0, -1))
    run = ends - starts
    margin = np.minimum((width / 2 + 13) / np.maximum(abs(run[:, :1]), 1), 0.45)
    shares = margin + (1 - 2 * margin) * np.linspace(0, 1, 33)
    spots = starts[:, None] + shares[..., None] * run[:, None]  # line, candidate, coordinate

    offsets = spots[:, :, None] - starts
    along = np.clip((offsets * run).sum(-1) / (run * run).sum(-1), 0, 1)
    gaps = np.linalg.norm(offsets - along[..., None] * run, axis=-1)
    fixed = np.maximum(0, 16 - gaps).sum(-1) + 6 * abs(shares - 0.22)

    chosen = fixed.argmin(axis=1)
    everyone = np.arange(len(lines))
    for _ in range(8):
        before = chosen.copy()
        for line in everyone:
            others = np.delete(spots[everyone, chosen], line, axis=0)
            depth = np.maximum(0, np.array([width + 2, _LABEL_HEIGHT + 2]) - abs(spots[line][:, None] - others))
            overlap = depth.prod(-1)
            chosen[line] = (fixed[line] + (200 * (overlap > 0) + overlap).sum(-1)).argmin()
        if (before == chosen).all():
            break
    return [(x, y) for x, y in spots[everyone, chosen].tolist()]
