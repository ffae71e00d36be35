"""Writing scenarios as files and links, and problems and results as CSV."""

from matchstep.formats.saving.links import from_link, to_link
from matchstep.formats.saving.scenario_file import json_schema, scenario_json
from matchstep.formats.saving.tables import matrix_csv, pairs_csv

__all__ = ["from_link", "json_schema", "matrix_csv", "pairs_csv", "scenario_json", "to_link"]
