"""A step as SVG, made without a browser. It has the elements of the player's graph.js, and its style sheet."""

import math
import re
import textwrap
from xml.etree.ElementTree import Element, SubElement, tostring

from matchstep_ui.browser import bundling
from matchstep_ui.exports.stills import Still, stills
from matchstep_ui.film.steps import Json

_ANCHORS = {1: "end", 0: "middle", -1: "start"}
_IN_PLAY = {"matched", "tight", "forest", "path", "rival", "focus", "fault", "admissible"}
_BADGES = {"fault": "!", "surplus": "+", "deficit": "−"}
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
EDGE_MEANING = {"cost": "cost", "value": "value", "reduced": "reduced cost", "length": "length"}


def light_styles(*paths: str) -> str:
    """Style sheets with the light theme's colours written in, for viewers that know no variables."""
    colours = dict(re.findall(r"--([\w-]+):[^;]*?light-dark\((#\w+)", bundling.styles("player/theme.css")))
    return re.sub(r"var\(--([\w-]+)\)", lambda found: colours.get(found[1], found[0]), bundling.styles(*paths))


def add(parent: Element, tag: str, classes: str = "", text: str = "", **attributes: object) -> Element:
    """A child element. Its text stays text."""
    named = {
        key.replace("_", "-"): f"{value:g}" if isinstance(value, float) else str(value)
        for key, value in attributes.items()
    }
    element = SubElement(parent, tag, named | ({"class": classes} if classes else {}))
    element.text = _NOT_XML.sub("\ufffd", text)
    return element


def graph_element(still: Still, shape: str = "wide") -> Element:
    layout = still.scene[shape]
    picture = Element("svg", {"class": "ms-graph", "viewBox": f"0 0 {layout['width']} {layout['height']}"})
    picture.set("font-size", str(layout["font"]))
    layers = [add(picture, "g") for _ in range(4)]
    terminals, source = still.frame["terminals"], still.scene["women"] + still.scene["men"]
    for edge in range(len(still.scene["edges"]) if terminals else still.scene["inner"]):
        _edge(still, layout, edge, layers)
    for node in range(len(layout["nodes"])):
        if terminals or node not in (source, source + 1):
            _node(still, layout, node, layers[3], node in (source, source + 1))
    return picture


def _edge(still: Still, layout: Json, edge: int, layers: list[Element]) -> None:
    scene = still.scene
    loop = scene["edges"][edge][1] == scene["women"] + scene["men"]
    classes = [] if loop else still.edge_classes(edge)
    if edge >= scene["inner"]:
        classes.append("dummy")
    if scene["crowded"] and not _IN_PLAY.intersection(classes):
        return
    x, y, *corners = layout["edges"][edge]
    points, names, turned = " ".join(map(str, corners)), " ".join(classes), "matched" in classes
    add(layers[0], "polyline", f"halo {names}", points=points)
    group = add(layers[1], "g", f"edge {names}")
    add(group, "polyline", "line", points=points)
    x1, y1, x2, y2 = corners[:4] if turned else corners[-4:]
    turn = (
        f"translate({x1 if turned else x2} {y1 if turned else y2}) "
        f"rotate({math.degrees(math.atan2(y2 - y1, x2 - x1)) + 180 * turned:.1f})"
    )
    add(
        group,
        "polygon",
        "head",
        points="1 0 -13 -6 -10 0 -13 6",
        transform=f"{turn} scale({min(1, layout['radius'] / 15):.2f})",
    )
    text = (
        f"flow {still.frame.get('loop') or 0}"
        if loop
        else (("★ " if "rival" in classes else "") + still.edge_label(edge)).strip()
    )
    if text and not scene["busy"]:
        label, width = add(layers[2], "g", f"label {names}"), 12 + 8.6 * len(text)
        add(label, "rect", x=x - width / 2, y=y - 10, width=width, height=20, rx=5)
        add(label, "text", text=text, x=x, y=y)


def _node(still: Still, layout: Json, node: int, layer: Element, terminal: bool) -> None:
    x, y, half, text_x, text_y, direction = layout["nodes"][node]
    radius, font, classes = layout["radius"], layout["font"], still.node_classes(node)
    group = add(layer, "g", " ".join(["node", *classes, "terminal" if terminal else ""]))
    for name, pad in (("ring", min(5, radius / 4)), ("body", 0)):
        across, down = half + pad, radius + pad
        corner = 2 if name == "ring" and "cover" in classes else down
        add(group, "rect", name, x=x - across, y=y - down, width=2 * across, height=2 * down, rx=corner)
    add(group, "text", "name", layout["names"][node], x=x, y=y)
    add(group, "text", "badge", next((_BADGES[key] for key in _BADGES if key in classes), ""), x=x, y=y - radius * 0.52)
    first = text_y + font * (-0.36 if layout["twoLines"] else 0.35)
    beside = add(group, "text", "beside", x=text_x, y=first, text_anchor=_ANCHORS[direction])
    add(beside, "tspan", "number", still.figure(node))
    if moved := still.moved.get(node):
        above = {"x": text_x, "y": text_y - font * 1.5} if terminal and layout["twoLines"] else {}
        add(beside, "tspan", "moved", f" {'+' if moved > 0 else ''}{still.amount(moved)}", **above)
    if layout["twoLines"]:
        add(
            beside,
            "tspan",
            "caption",
            still.caption(node),
            x=text_x,
            y=text_y + (font * 1.05 if direction else font * 1.6 + 2 * radius),
        )
    else:
        add(beside, "tspan", "caption", f" {still.caption(node)}")


def step_svg(film: Json, step: int, *, neutral: bool = False) -> str:
    """A file of its own: the graph, with the step's sentence under it."""
    still = next(stills(film, {step}, neutral))
    graph, layout = graph_element(still), still.scene["wide"]
    lines = textwrap.wrap(still.say(f"{still.step.title}. {still.step.text}"), layout["width"] // 10)
    width, height = layout["width"], layout["height"] + 44 + 23 * len(lines)
    page = Element(
        "svg", xmlns="http://www.w3.org/2000/svg", viewBox=f"0 0 {width} {height}", width=str(width), height=str(height)
    )
    page.set("font-family", "Helvetica, Arial, sans-serif")
    add(page, "title", text=" ".join(lines))
    add(page, "style", text=light_styles("player/graph.css"))
    add(page, "rect", width=width, height=height, fill="#ffffff")
    if still.labels in EDGE_MEANING:
        add(
            page,
            "text",
            text=f"edges show {EDGE_MEANING[still.labels]}",
            x=width / 2,
            y=16,
            text_anchor="middle",
            font_size=13,
            fill="#535e70",
        )
    graph.attrib |= {"y": "22", "width": str(width), "height": str(layout["height"])}
    page.append(graph)
    for row, line in enumerate(lines):
        add(page, "text", text=line, x=14, y=layout["height"] + 48 + 23 * row, font_size=17, fill="#1a2230")
    return tostring(page, encoding="unicode")
