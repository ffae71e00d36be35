"""Making moves at the desk as a student does: by clicking and typing."""

from urllib.parse import parse_qs, urlsplit

from playwright.sync_api import expect

from matchstep.model.exact import spell
from matchstep.model.mentions import with_labels
from matchstep.practice.saving import attempt_token, read_token
from matchstep.practice.standing import work_through
from matchstep_ui.film.layout import shown_label

DESK = "[data-matchstep-desk]"


class Student:
    def __init__(self, page, touch=False):
        self.page, self.desk, self.touch = page, page.locator(DESK), touch

    def open(self, server, attempt):
        self.page.goto(f"{server}/practice?attempt={attempt_token(attempt)}")
        expect(self.desk).to_be_visible()

    @property
    def standing(self):
        """Worked out from the page's address."""
        (token,) = parse_qs(urlsplit(self.page.evaluate("location.href")).query)["attempt"]
        return work_through(read_token(token))

    def answered(self, act):
        turn = self.desk.get_attribute("data-turn")
        act()
        expect(self.desk).not_to_have_attribute("data-turn", turn)

    def hit(self, target):
        (target.tap if self.touch else target.click)()

    def press(self, label):
        self.answered(lambda: self.hit(self.desk.get_by_role("button", name=label, exact=True)))

    def enter(self, answer):
        """Click and type an answer. One of a single node, pair or cell sends itself."""
        standing = self.standing
        task, graph = standing.task, standing.state.graph
        labels = [shown_label(label) for label in graph.labels]
        for node in answer.nodes:
            if task.pick == "lines":
                name = f"{'Row' if node in graph.women else 'Column'} {labels[node]}"
                self.hit(self.desk.get_by_role("button", name=name, exact=True))
            else:
                self.hit(self.desk.locator(f"[data-node='{node}'] .name").first)
        for row, column in sorted(set(answer.cells).symmetric_difference(task.boxes)):
            self.hit(self.desk.get_by_role("button", name=f"{labels[row]}–{labels[column]}:"))
        for blank in task.blanks:
            if blank.key in answer.numbers:
                field = self.desk.get_by_label(with_labels(blank.label, labels), exact=True)
                field.fill(spell(answer.numbers[blank.key]))

    def make(self, answer):
        standing = self.standing
        if answer.option:
            self.press(standing.task.options[answer.option])
        elif standing.task.pick in ("node", "pair", "cell"):
            self.answered(lambda: self.enter(answer))
        else:
            self.enter(answer)
            self.press("Answer" if standing.attempt.exam else "Check")
