"""Doubts, choices and places, as the command line and `load` tell of them."""

import json
import warnings

import pytest

import matchstep
from matchstep_ui.cli import main

NUMBERED = "Van,saw,sand\n1,8,25\n2,12,7\n"
WISHES = "name,1st,2nd\nIda,oboe,harp\nJo,oboe,harp\nKim,oboe,harp\nLu,oboe,\nMo,oboe,\nNed,oboe,drum\nOli,oboe,\n"


@pytest.fixture
def written(tmp_path):
    def write(text):
        (tmp_path / "input").write_text(text)
        return str(tmp_path / "input")

    return write


@pytest.mark.parametrize("command", ["solve", "optima"])
def test_a_doubt_reaches_a_pipe_and_the_json(command, written, capsys):
    assert main([command, written(NUMBERED), "--json"]) == 0
    out, err = capsys.readouterr()
    (doubt,) = json.loads(out)["doubts"]
    assert (doubt["flag"], doubt["choices"]) == ("--labels", ["columns", "both"])
    assert err == f"matchstep: warning: {doubt['message']}\n"
    assert main([command, written(NUMBERED), "--json", "--labels", "both"]) == 0
    out, err = capsys.readouterr()
    assert (json.loads(out)["cost"], json.loads(out).get("doubts", []), err) == ("15", [], "")


def test_the_verdict_does_not_hide_a_doubt(written, capsys):
    main(["solve", written(NUMBERED)])
    assert capsys.readouterr().out.endswith("(proved best; but the reading is in doubt)\n")


def test_load_warns_at_the_callers_line(written):
    with pytest.warns(matchstep.DoubtWarning, match="labels='both'") as caught:
        assert len(matchstep.load(written(NUMBERED)).right) == 3
    assert caught[0].filename == __file__
    with warnings.catch_warnings(action="error"):
        problem = matchstep.load(written(NUMBERED), labels="both", capacity=2)
    assert problem.right == ("saw #1", "saw #2", "sand #1", "sand #2")


def test_places_are_grouped_again_and_choices_counted(written, capsys):
    assert main(["solve", written(WISHES), "--capacity", "2", "--json"]) == 0
    answer = json.loads(capsys.readouterr().out)
    assert (answer["cost"], answer["choices"]) == ("8", {"by_rank": [2, 3], "none": 2})
    assert ["Ned", "drum"] in answer["pairs"]
    assert answer["places"][2] == {"name": "drum", "capacity": 2, "partners": ["Ned"]}

    assert main(["solve", written("name,1st,2nd\nIda,oboe,harp\nJo,oboe,drum\n"), "--capacity", "2"]) == 0
    assert capsys.readouterr().out.splitlines() == [
        "oboe (2 of 2)  Ida, Jo",
        "harp (0 of 2)  -",
        "drum (0 of 2)  -",
        "2 got their first choice, 0 their second, and 0 got none.",
        "2 pairs, cost 2, by hungarian (proved best)",
    ]
