"""Reading problems from files, pasted text and Python objects. docs/formats.md says how ambiguity is settled.

A table goes through three folders: `splitting` makes cells of it, `layout` gives its rows and columns their roles,
and `shapes` reads the costs as a matrix, an edge list or choices. Each writes what it decided into one `Report`.
"""

from matchstep.formats.reading.costs import read_cost
from matchstep.formats.reading.hints import FORMATS, LABELS, ChoiceNeeded, Hints
from matchstep.formats.reading.objects import as_problem
from matchstep.formats.reading.report import Doubt, Report, Role
from matchstep.formats.reading.sources import Reading, read_bytes, read_file, read_text

__all__ = [
    "FORMATS",
    "LABELS",
    "ChoiceNeeded",
    "Doubt",
    "Hints",
    "Reading",
    "Report",
    "Role",
    "as_problem",
    "read_bytes",
    "read_cost",
    "read_file",
    "read_text",
]
