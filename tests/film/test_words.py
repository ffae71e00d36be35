"""The neutral words."""

import pytest

from matchstep_ui.film.words import neutral


@pytest.mark.parametrize("mark", "'’")
def test_possessives_stay_english(mark):
    said = "Women's prices minus the married men's; a woman's, a man's; the maidens' and a bachelor's"
    meant = (
        "Workers' prices minus the assigned jobs'; a worker's, a job's; the unassigned workers' and an unassigned job's"
    )
    assert neutral(said.replace("'", mark)) == meant.replace("'", mark)
