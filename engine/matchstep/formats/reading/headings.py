"""What the words and numbers at the edge of a table say about its layout."""

import re
import unicodedata
from collections.abc import Sequence
from itertools import pairwise

from matchstep.formats.reading.numerals import Kind, kind_of, whole_number


def _vocabulary(words: str) -> frozenset[str]:
    return frozenset(words.split())


TAILS = _vocabulary("from source src origin tail left row i u von")
HEADS = _vocabulary("to target dst dest destination head right column col j v nach")
WORKERS = _vocabulary("worker workers agent agents person people employee employees staff student woman women bidder")
JOBS = _vocabulary("job jobs task tasks machine machines project projects object item man men")
NUMBERED = _vocabulary(
    "team crew group room course class driver truck van vehicle bus site depot plant factory city store order "
    "operator player swimmer shift day week year"
)
"""Things that often go by a number. Unlike those above, they do not settle what a column holds."""
INDICES = _vocabulary("id index no nr number name names label node vertex")
TOTALS = _vocabulary("total totals sum grand summe gesamt somme suma totale totaal итого 合計 合计")
CAPTIONS = _vocabulary("table problem example exercise question matrix instance case figure")
CAPACITIES = _vocabulary(
    "capacity capacities slots places seats spots quota kapazität plätze capacité capacidad plazas"
)
AMOUNTS = _vocabulary("supply supplies demand demands available availability required requirement requirements")
"""These head a margin of capacities too, but could also name a job."""
NOTES = _vocabulary("note notes comment comments remark remarks description info notiz bemerkung kommentar")
STAMPS = _vocabulary(
    "timestamp zeitstempel horodateur email mail e address username start completion time submitted date"
)
"""What a form adds to each answer."""
CHOICE = re.compile(r"choice|pref|wish|wahl|wunsch|choix|v(?:œ|oe)u|elección")
VAGUE_CHOICE = re.compile(r"rank|option|opción|pick|priority|favou?rite")
_COUNTING = _vocabulary("of max maximum total")
_COUNTED = _vocabulary("students people workers members participants jobs tasks size group load")
_ROMAN = re.compile(r"\b(?=[ivx])x{0,3}(?:ix|iv|v?i{0,3})\b")
_COSTS = _vocabulary(
    "cost costs weight weights distance dist length price profit value score time duration benefit utility "
    "kosten gewicht preis coût cout poids prix costo coste custo peso koszt стоимость вес 成本 费用 コスト"
)


def fold(text: str) -> str:
    """The text without what typing varies: case, width and spacing."""
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())


def words(heading: str) -> list[str]:
    return re.findall(r"[^\W_]+", fold(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading[:200])))


def says(heading: str, vocabulary: frozenset[str]) -> bool:
    """Whether the heading is such a word and no more: `Job` and `job_id` are, and `Job 1` is not."""
    found = set(words(heading))
    return bool(found & vocabulary) and found <= vocabulary | INDICES


def names_places(heading: str, vocabulary: frozenset[str] = CAPACITIES | AMOUNTS) -> bool:
    """`Capacity` and `Number of places` do, and `Max students` may."""
    found = set(words(heading))
    if vocabulary != CAPACITIES and found & {"max", "maximum"} and found & _COUNTED:
        return found <= INDICES | _COUNTING | _COUNTED
    return bool(found & vocabulary) and found <= CAPACITIES | AMOUNTS | INDICES | _COUNTING


def is_stamp(heading: str) -> bool:
    """`Timestamp` and `Start time` are, and `Time` and `ID` are not."""
    return says(heading, STAMPS) and not says(heading, _COSTS)


def is_corner(corner: str, labels: Sequence[str]) -> bool:
    """Whether the corner describes the labels, as `Worker` or `from/to` does, and is not one of them."""
    if re.fullmatch(r"[^\d#]+[\\/][^\d#]+", corner[:200]):
        return corner == "left\\right" or not any("\\" in other or "/" in other for other in labels)
    return corner.strip() == "#" or says(corner, WORKERS | JOBS | INDICES)


def names_a_cost(heading: str) -> bool:
    return not _COSTS.isdisjoint(words(heading))


def may_be_label(cell: str) -> bool:
    """Whether a cell is a word, or one of the signs for a forbidden pair that people also use as a name."""
    return kind_of(cell) is Kind.WORD or cell.strip().lower() in ("x", "na", "missing")


def are_words(cells: Sequence[str]) -> bool:
    """Whether the cells can only be labels. A few may be blank, which is a fault of its own."""
    return Kind.WORD in map(kind_of, cells) and all(may_be_label(cell) or not cell.strip() for cell in cells)


def is_prose(cells: Sequence[str]) -> bool:
    """Whether words read as a sentence, like `Costs for today`, and not as a row of headings."""
    first, *others = cells
    return (first[:1].isupper() and any(word.islower() for word in others)) or cells[-1].endswith((":", "="))


def integers(cells: Sequence[str]) -> list[int] | None:
    """The cells' values, if all are whole numbers."""
    values = [whole_number(cell.strip().removesuffix(".0")) for cell in cells]
    return None if None in values else [value for value in values if value is not None]


def count_up(cells: Sequence[str]) -> bool:
    """Whether the cells are 1, 2, 3, … or 0, 1, 2, …"""
    return integers(cells) in (list(range(len(cells))), list(range(1, len(cells) + 1)))


def step_of(cells: Sequence[str]) -> int | None:
    """The difference, if the cells are whole numbers that go by equal steps."""
    steps = {after - before for before, after in pairwise(integers(cells) or [])}
    return steps.pop() if len(steps) == 1 else None


def are_alike(cells: Sequence[str]) -> bool:
    """Whether labels form one series: A, B, C, or I, II, or Job 1, Job 2."""
    stems = {re.sub(r"\d+|\b\w\b", "#", _ROMAN.sub("#", fold(cell))) for cell in cells}
    return len(stems) == 1
