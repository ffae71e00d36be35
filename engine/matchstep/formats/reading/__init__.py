"""Reading problems from files, pasted text and Python objects. docs/formats.md says how ambiguity is settled."""

from matchstep.formats.reading.costs import read_cost
from matchstep.formats.reading.hints import FORMATS, ChoiceNeeded, Hints, Reading
from matchstep.formats.reading.objects import as_problem
from matchstep.formats.reading.sources import read_bytes, read_file, read_text

__all__ = [
    "FORMATS",
    "ChoiceNeeded",
    "Hints",
    "Reading",
    "as_problem",
    "read_bytes",
    "read_cost",
    "read_file",
    "read_text",
]
