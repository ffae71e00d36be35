"""A table as ranked choices: a name in each row, then its first choice, its second, and so on. The rank is the cost."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from matchstep.formats.reading import headings
from matchstep.formats.reading.assembly import labels_in_order
from matchstep.formats.reading.hints import Hints, quote, quote_all
from matchstep.formats.reading.layout.dropped import doubt_dropped
from matchstep.formats.reading.numerals import Kind, kind_of, may_be_cost
from matchstep.formats.reading.report import Report, Role
from matchstep.formats.reading.shapes.edge_columns import named_ends
from matchstep.formats.reading.shapes.names import identity, names_of
from matchstep.formats.reading.table import Row, Table, filled, is_missing, label
from matchstep.model import limits
from matchstep.model.errors import InputError
from matchstep.model.problem import Problem, from_edges

_LOOK_AHEAD = 10
_SAMPLE_ROWS = 200
_WIDEST = 500
_ORDINALS = {
    word: rank
    for series in (
        "first second third fourth fifth sixth seventh eighth ninth tenth",
        "erst zweit dritt viert fünft",
        "erste zweite dritte vierte fünfte",
        "premier deuxième troisième quatrième cinquième",
        "primera segunda tercera cuarta quinta",
    )
    for rank, word in enumerate(series.split(), 1)
}
_CHOICE = re.compile(r"choice|pref|wish|wahl|wunsch|choix|v(?:œ|oe)u|elección")
_VAGUE_CHOICE = re.compile(r"rank|option|opción|pick|priority|favou?rite")
_NAMES = headings.WORKERS | {"name", "pupil", "applicant", "participant", "candidate", "nom", "nombre", "surname"}
_NOT_NAMES = frozenset({"id", "number", "no", "email", "mail", "user"})


@dataclass(frozen=True)
class ChoiceColumns:
    start: int
    """The row that the table begins with."""
    headed: bool
    names: list[int]
    ranks: dict[int, int]
    """For each column of choices, its rank."""


def find_choice_columns(table: Table, hints: Hints) -> ChoiceColumns | None:
    """None if the table is no list of choices."""
    if hints.format not in (None, "choices") or hints.insist_on_edges:
        return None
    insisted = hints.format == "choices"
    if max(map(len, table.rows[:_SAMPLE_ROWS])) > _WIDEST and not insisted:
        return None
    for start, row in enumerate(table.rows[:_LOOK_AHEAD] if hints.headed is not False else ()):
        body = table.rows[start + 1 : start + _SAMPLE_ROWS]
        if ranks := _ranks_by_heading(row, body, insisted):
            return ChoiceColumns(start, True, _name_columns(row, ranks), ranks)
    start = next((at for at, row in enumerate(table.rows[:_LOOK_AHEAD]) if not _is_title(table, at)), 0)
    first, *rest = rows = table.rows[start : start + _SAMPLE_ROWS]
    if not insisted and (named_ends(first) or not _look_like_choices(rows)):
        return None
    headed = _is_heading(first, rest) if hints.headed is None else hints.headed
    columns = _columns(rest if headed else rows)
    names = _name_columns(first, {}) if headed else [next((at for at, cells in enumerate(columns) if filled(cells)), 0)]
    after = range(names[-1] + 1, len(columns))
    chosen = [at for at in after if headings.are_words(columns[at])] or list(after)
    chosen = [at for at in chosen if not (headed and at < len(first) and headings.says(first[at], headings.NOTES))]
    return ChoiceColumns(start, headed, names, {column: rank for rank, column in enumerate(chosen, 1)})


def _columns(rows: Sequence[Row]) -> list[Row]:
    width = max(map(len, rows), default=0)
    return [tuple(row[at] if at < len(row) else "" for row in rows) for at in range(width)]


def _rank(heading: str) -> int | None:
    """The rank in a heading such as `First choice`, `2nd` or `pref_3`. A form may put its question before it."""
    text = headings.fold(heading[-200:])
    text = inner[1] if (inner := re.search(r"\[(.*)\]$", text)) else text
    words = re.findall(r"[^\W\d_]+", re.sub(r"(?<=\w)(wahl|wunsch)", r" \1", text))
    ranks = [_ORDINALS[word] for word in words if word in _ORDINALS] or list(
        map(int, re.findall(r"\d{1,4}", text)[-1:])
    )
    alone = set(words) <= {*_ORDINALS, "st", "nd", "rd", "th"} and bool(words)
    return ranks[0] if ranks and (alone or _CHOICE.search(heading.lower()) or _VAGUE_CHOICE.search(text)) else None


def _ranks_by_heading(heading: Row, body: list[Row], insisted: bool) -> dict[int, int]:
    ranks = {column: rank for column, cell in enumerate(heading) if (rank := _rank(cell)) is not None}
    if not body or (len(ranks) == len(filled(heading)) and heading[0].strip()) or len(set(ranks.values())) < len(ranks):
        return {}
    picks = [[row[column].strip() for column in ranks if column < len(row) and _is_pick(row[column])] for row in body]
    if not insisted:
        numbered = not headings.are_words([cell for row in picks for cell in row][:_SAMPLE_ROWS])
        plain = all(_CHOICE.search(heading[column].lower()) for column in ranks)
        distinct = all(len(set(row)) == len(row) and headings.integers(row) is not None for row in picks)
        if (len(ranks) < 2 and (numbered or len(heading) > 2)) or (numbered and not (plain and distinct)):
            return {}
    return {column: rank for rank, column in enumerate(sorted(ranks, key=ranks.__getitem__), 1)}


def _name_columns(heading: Row, ranks: dict[int, int]) -> list[int]:
    others = [column for column in range(len(heading)) if column not in ranks]
    words = {column: set(headings.words(heading[column])) for column in others}
    named = [column for column in others if words[column] & _NAMES and not words[column] & _NOT_NAMES]
    parts = [column for column in named if words[column] & {"first", "last", "given", "family", "surname"}]
    addresses = [column for column in others if words[column] & {"email", "mail", "username"}]
    plain = [column for column in others if heading[column].strip() and not headings.is_stamp(heading[column])]
    before = [column for column in plain if column < min(ranks, default=len(heading))]
    return parts if len(parts) > 1 else (named or before or addresses or others or [0])[:1]


def _is_title(table: Table, index: int) -> bool:
    """A lone cell may also be someone who chose nothing."""
    cells, set_apart = filled(table.rows[index]), table.numbers[index + 1 :][:1] > [table.numbers[index] + 1]
    return len(cells) == 1 and (set_apart or " " in cells[0].strip())


def _look_like_choices(rows: list[Row]) -> bool:
    """Words only, a row for each name, and the same words in different columns."""
    rows = [tuple(filled(row)) for row in rows]
    if len(rows) < 2 or any(kind_of(cell) is Kind.NUMBER for row in rows[1:] for cell in row[1:]):
        return False
    columns = [{cell.strip() for cell in cells if not may_be_cost(cell)} - {""} for cells in _columns(rows)[1:]]
    shared = any(count > 1 for count in Counter(cell for cells in columns for cell in cells).values())
    return shared and len({row[0] for row in rows}) == len(rows)


def _is_heading(first: Row, rest: list[Row]) -> bool:
    picks = {identity(label(cell)) for row in rest for cell in row[1:]}
    if not first[0].strip() and rest and rest[0][0].strip():
        return True
    named = not _NAMES.isdisjoint(headings.words(first[0])) and not re.search(r"\d|\b\w\b", first[0])
    return (named or headings.is_stamp(first[0])) or (
        picks.isdisjoint(identity(label(cell)) for cell in filled(first[1:])) and headings.count_up(first[1:])
    )


def _is_pick(cell: str) -> bool:
    return bool(cell.strip()) and (kind_of(cell) is not Kind.MARKER or cell.strip() == "X")


def read_choices(table: Table, columns: ChoiceColumns, hints: Hints, report: Report) -> Problem:
    if hints.maximize:
        raise InputError("A choice costs its rank, so maximizing would seek the worst choices. Leave out --maximize.")
    table = report.set_aside(table, "row", range(columns.start), Role.TITLE, sure=False)
    limits.check_shape(len(table.rows) - columns.headed, 0)
    width = len(table.rows[0]) if columns.headed else max(map(len, table.rows))
    if long := next((at for at, row in enumerate(table.rows) if filled(row[width:])), None):
        raise InputError(f"{table.place(long, width)}: this cell has no heading. Put a name with a comma in quotes.")
    limits.check_shape(0, width, width * len(table.rows))
    table = replace(table, rows=[(*row[:width], *("" for _ in range(width - len(row)))) for row in table.rows])
    body = table.part(int(columns.headed))
    ranks = {column: rank for column, rank in columns.ranks.items() if column < width}
    picks = [
        (at, row[column], rank)
        for at, row in enumerate(body.rows)
        for column, rank in ranks.items()
        if _is_pick(row[column])
    ]
    if not picks:
        raise InputError("There are no choices here. Each row holds a name, then a first choice, a second, and so on.")
    _report(table, columns, ranks, hints, report)
    names = names_of((cell for _, cell, _ in picks), report.remarks)
    right = labels_in_order(names.values())
    index_of = {name: index for index, name in enumerate(right)}
    best: dict[tuple[int, int], int] = {}
    for at, cell, rank in sorted(picks, key=lambda pick: pick[2]):
        best.setdefault((at, index_of[names[cell]]), rank)
    if len(best) < len(picks):
        report.remarks.append(f"A choice named twice in a row keeps its better rank ({len(picks) - len(best):,}).")
    edges = [(*pair, rank) for pair, rank in best.items()]
    return replace(from_edges(_choosers(body, columns.names), right, edges), ranked=True)


def _choosers(body: Table, columns: list[int]) -> list[str]:
    first_at: dict[str, int] = {}
    names = [" ".join(label(row[column]) for column in columns).strip().removesuffix(":") for row in body.rows]
    for index, name in enumerate(names):
        if is_missing(name):
            raise InputError(f"{body.place(index, columns[0])}: these choices have no name. Give them one.")
        if (earlier := first_at.setdefault(identity(name), index)) != index:
            raise InputError(
                f"{body.place(index, columns[0])}: {quote(name)} has already chosen, in row {body.numbers[earlier]}. "
                "Keep one of the rows, or tell the two names apart."
            )
    return names


def _report(table: Table, columns: ChoiceColumns, ranks: dict[int, int], hints: Hints, report: Report) -> None:
    def names(indices: Sequence[int]) -> str:
        return quote_all((columns.headed and table.rows[0][at].strip()) or table.column_name(at) for at in indices)

    body = table.part(int(columns.headed))
    unused = [at for at in range(table.count("column")) if at not in ranks and at not in columns.names]
    report.area = table.block()
    report.mark(table, "row", range(columns.headed), Role.LABEL)
    report.mark(table, "column", columns.names, Role.LABEL)
    report.mark(table, "column", unused, Role.UNUSED)
    report.remarks.append(
        f"The columns {names(list(ranks))} hold choices. A first choice costs 1, a second 2, and so on."
    )
    if unused := [at for at in unused if filled(tuple(table.column(at)))]:
        report.remarks.append(f"Columns not used: {names(unused)}.")
    doubt_dropped(table, "both", hints, report)
    if hints.format == "choices":
        return
    counted = [at for at in unused if at > columns.names[0] and Kind.NUMBER in map(kind_of, body.column(at))]
    answers = {"choices": "each row is a name and its choices"}
    if counted:
        report.doubt(f"The numbers in the column {names(counted)} are not used.", "format", answers)
    elif not any(headings.are_words(body.column(at)) for at in ranks):
        seen = f"The numbers under {names(list(ranks))} are read as the names of what is chosen, but may be costs."
        report.doubt(seen, "format", answers | {"matrix": "they are costs"})
    elif not (columns.headed and any(map(_rank, table.rows[0]))):
        first = "headings" if columns.headed else "a name and its choices"
        report.doubt(
            f"No heading says so, but the rows are read as ranked choices, and the first as {first}.", "format", answers
        )
