"""Follows a replay, and works out what each step changes in the frame.

A frame is a flat map. `n3` is node 3 as [figure, classes, caption], `e5` the classes of edge 5, `q3` node 3's row
in the queue panel and `c0` the first check as [status, detail, nodes, edges]; the forest's keys are in
forest_layout.py, and the others are named in `_whole`.
A step holds only the keys that it changes, with null for a key that goes, so a film grows with what happens.
"""

from matchstep.model.graph import Arc, Graph
from matchstep.run.events import Aspect, Event
from matchstep.run.trace import Replay
from matchstep_ui.film.bound_sentences import BOUNDS, bound_sentence
from matchstep_ui.film.forest_layout import ForestLayout, lay_out_event
from matchstep_ui.film.narration import Context
from matchstep_ui.film.painter import painter_for
from matchstep_ui.film.scenes import Scene
from matchstep_ui.film.steps import Frame


class FrameBuilder:
    def __init__(self, context: Context, replay: Replay) -> None:
        self.context, self.state = context, context.state
        self.painter = painter_for(context)
        self.scenes: dict[Graph, Scene] = {}
        self.frame: Frame = {}
        self.newly_failed: list[str] = []
        """The bounds that the last step broke."""
        self.has_forest = False
        self._replay = replay
        self._check_keys = {check.name: f"c{number}" for number, check in enumerate(context.run.algorithm.checks)}
        self._marks: dict[Arc, str] = {}
        self._prices: list[int] | None = None
        self._unit = 1
        self.scene = self._enter()

    def _enter(self) -> Scene:
        graph = self.state.graph
        self.scene = self.scenes[graph] = self.scenes.get(graph) or Scene(graph, self.context.run.algorithm.weighted)
        self.frame, self._marks, self._prices = {}, {}, None
        self._forest = ForestLayout(self.state, self.painter, self.scene)
        return self.scene

    def changes_after(self, event: Event, changes: frozenset[Aspect]) -> Frame:
        """What differs from the last frame, after events that end with this one and changed these aspects."""
        state = self.state
        if state.graph is not self.scene.graph:
            self._enter()
        everything = not self.frame or "epsilon" in changes
        self.context.moved, self.newly_failed = {}, []
        wanted: Frame = {}
        for name in self._replay.check():
            key, found = self._check_keys[name], self._replay.verdicts[name]
            if found.status == "fails" and name in BOUNDS and self.frame.get(key, [""])[0] != "fails":
                self.newly_failed.append(name.replace("-", " "))
            potentials = self.context.run.algorithm.potentials
            detail = bound_sentence(state, name, found, potentials) if name in BOUNDS else found.detail
            wanted[key] = found.status, detail, found.nodes, self.scene.edges_of(found.arcs)
        if everything or not changes <= {"search"}:
            wanted |= self._whole()
            marks = self.painter.marks()
            state.touched_arcs.update(arc for arc, _ in marks.items() ^ self._marks.items())
            self._marks = marks
        if everything:
            state.touched.update(range(len(state.price)))
        if everything or "price" in changes:
            self._note_prices()
        self._forest.follow_search()
        lay_out_event(event, self._forest)
        return self._with_touched({key: value for key, value in wanted.items() if self.frame.get(key) != value})

    def search_changes(self) -> Frame:
        """The same, after an event that changed only the search."""
        self._forest.follow_search()
        return self._with_touched({})

    def _with_touched(self, change: Frame) -> Frame:
        """What is known to have changed, with the forest and the nodes and edges that were touched."""
        state, painter, frame = self.state, self.painter, self.frame
        if forest := self._forest.take_change():
            change |= forest
            self.has_forest = True
        for node in state.touched:
            figure, key = painter.figure(node), f"n{node}"
            look = figure if figure is None else str(figure), " ".join(painter.classes(node)), painter.caption(node)
            if frame.get(key) != look:
                change[key] = look
        for node in state.touched | state.relisted:
            row = painter.row(node)
            if frame.get(key := f"q{node}") != (line := row and (str(row[0]), row[1])):
                change[key] = line
        for arc in state.touched_arcs:
            if frame.get(key := f"e{self.scene.index[arc]}") != (classes := self._edge(arc)):
                change[key] = classes
        state.touched.clear()
        state.relisted.clear()
        state.touched_arcs.clear()
        frame.update(change)
        return change

    def _edge(self, arc: Arc) -> str | None:
        state = self.state
        classes = (
            "matched" if state.saturated(arc) else "",
            "forest" if arc in state.search.tree else "",
            self._marks.get(arc),
        )
        return " ".join(filter(None, classes)) or None

    def _whole(self) -> Frame:
        state, painter = self.state, self.painter
        self.scene.terminals |= state.terminals
        self.scene.loop |= state.loop is not None
        return {
            "scene": list(self.scenes).index(state.graph),
            "unit": str(state.unit),
            "terminals": state.terminals,
            "loop": state.loop,
            "size": len(state.flow),
            "costs": painter.shows_costs(),
            "remark": painter.code_remark(),
            "rule": painter.rule(),
            "queue": painter.queue(),
            "gauge": painter.gauge(),
            "summary": painter.summary(),
        }

    def _note_prices(self) -> None:
        state = self.state
        if self._prices is not None and self._unit == state.unit:
            moves = ((node, state.price[node] - self._prices[node]) for node in sorted(state.touched))
            self.context.moved = {node: amount for node, amount in moves if amount}
        self._prices, self._unit = state.price.copy() if state.priced else None, state.unit
        self.scene.measure(state, self.painter.edge_labels)
