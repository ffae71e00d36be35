"""One frame of a film, read for drawing on paper. The player's view.js reads frames in the same way."""

from collections.abc import Container, Iterator
from decimal import ROUND_DOWN, Context

from matchstep.methods.shared.lengths import floor_length, link_length
from matchstep.model.exact import display, ratio
from matchstep.model.mentions import with_labels
from matchstep_ui.film import words
from matchstep_ui.film.scenes import LONGEST_FIGURE
from matchstep_ui.film.steps import FilmStep, Frame, Json


class Still:
    def __init__(self, film: Json, frame: Frame, number: int, neutral: bool | None) -> None:
        self.film, self.frame, self.number = film, frame, number
        self._neutral = film["ownLabels"] if neutral is None else neutral
        self.step: FilmStep = film["steps"][number]
        self.moved = {int(node): int(ticks) for node, ticks in (self.step.moved or {}).items()}
        self.scene = film["scenes"][frame["scene"]]
        self.source: int = self.scene["women"] + self.scene["men"]
        self.verdicts = [frame[f"c{check}"] for check in range(len(film["checks"]))]
        self._failed = [verdict for verdict in self.verdicts if verdict[0] == "fails"]
        self._rule: dict[str, Json] = frame.get("rule") or {}
        self.labels = (
            film["look"]["labels"] if self._rule and not frame["costs"] else "value" if film["maximize"] else "cost"
        )
        if not film["algorithm"]["weighted"]:
            self.labels = "none"
        elif self.labels == "length" and "quantum" not in self._rule:
            self.labels = "reduced"

    def say(self, text: str) -> str:
        return with_labels(words.neutral(text) if self._neutral else text, self.scene["labels"])

    def caption(self, node: int) -> str:
        return (
            self.say(self.frame[f"n{node}"][2])
            .replace("unassigned worker", "unassigned")
            .replace("unassigned job", "unassigned")
        )

    def amount(self, ticks: int) -> str:
        scale = int(self.film["scale"]) if self.film["algorithm"]["weighted"] else 1
        return short_figure(ticks, int(self.frame["unit"]) * scale, scale)

    def figure(self, node: int) -> str:
        ticks = self.frame[f"n{node}"][0]
        return "" if ticks is None else self.amount(int(ticks) * self._sign(node))

    def change(self, node: int) -> str:
        ticks = self.moved.get(node, 0) * self._sign(node)
        return f"{'↑' if ticks > 0 else '↓'}{self.amount(abs(ticks))}" if ticks else ""

    def _sign(self, node: int) -> int:
        return int(self.film["look"]["signs"][0 if node < self.scene["women"] else 1])

    def name(self, node: int) -> str:
        return {self.source: "S", self.source + 1: "T"}.get(node) or str(self.scene["labels"][node])

    def _reduced(self, edge: int) -> int:
        tail, head, cost = self.scene["edges"][edge]
        return (
            int(cost) * int(self.frame["unit"])
            - int(self.frame[f"n{tail}"][0] or 0)
            + int(self.frame[f"n{head}"][0] or 0)
        )

    def node_classes(self, node: int) -> list[str]:
        flags = {"focus": node in self.step.nodes, "fault": any(node in each[2] for each in self._failed)}
        return [*self.frame[f"n{node}"][1].split(), *(name for name, on in flags.items() if on)]

    def edge_classes(self, edge: int) -> list[str]:
        classes = (self.frame.get(f"e{edge}") or "").split()
        if rule := self._rule:
            matched, reduced = "matched" in classes, self._reduced(edge)
            ranges = rule if edge < self.scene["inner"] else rule.get("dummies", rule)
            low, high = map(int, ranges["matched" if matched else "idle"])
            if reduced > high if matched else reduced < low:
                classes.append("improper")
            else:
                classes += ["tight", rule.get("name", "")] if low <= reduced <= high else ["slack"]
        flags = {"focus": edge in self.step.edges, "fault": any(edge in each[3] for each in self._failed)}
        return [*classes, *(name for name, on in flags.items() if on)]

    def edge_label(self, edge: int) -> str:
        if self.labels == "length":
            length = floor_length if self._rule.get("floor") else link_length
            forward = "matched" not in self.edge_classes(edge)
            return short_figure(length(self._reduced(edge), int(self._rule["quantum"]), forward), 1, 1)
        if self.labels in ("cost", "value"):
            cost = int(self.scene["edges"][edge][2]) * int(self.frame["unit"])
            return self.amount(cost if self.labels == "cost" else -cost)
        return "" if self.labels == "none" else self.amount(self._reduced(edge))


def short_figure(top: int, bottom: int, scale: int) -> str:
    exact = display(ratio(top, bottom), scale)
    if len(exact) <= LONGEST_FIGURE:
        return exact
    return f"≈{Context(4, ROUND_DOWN).divide(top, bottom).normalize():g}".replace("+", "").replace("-", "−")


def stills(film: Json, wanted: Container[int], neutral: bool | None = None) -> Iterator[Still]:
    frame: Frame = {}
    for number, step in enumerate(film["steps"]):
        if "scene" in step.change:
            frame.clear()
        frame.update(step.change)
        if number in wanted:
            yield Still(film, dict(frame), number, neutral)
