"""What a program or a saved link could see of release 1, gathered through public names and flags alone.

`python tests/release_1.py`, run on commit 3065a70, wrote fixtures/release-1.json. Later releases may add kinds of
step, checks and JSON keys, and may reword sentences, so those are left out of the comparison.
"""

import contextlib
import io
import json
import random
import zlib
from pathlib import Path

import matchstep
from matchstep_ui.cli import main

FIXTURE = Path(__file__).parent / "fixtures" / "release-1.json"


def command(*arguments):
    """The exit status, and the JSON on each line of the output."""
    printed = io.StringIO()
    with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(io.StringIO()):
        status = main(arguments)
    text = printed.getvalue()
    return status, json.loads(text) if text.startswith("[") else [json.loads(line) for line in text.splitlines()]


def fingerprint(*facts):
    return f"{zlib.crc32(json.dumps(facts, default=str).encode()) % 4096:03x}"


def traced(arguments, kinds=None, checks=None):
    """A fingerprint of each step of `matchstep trace`: its kind, its state and the checks that fail."""
    status, steps = command("trace", *arguments, "--state")
    steps = [step for step in steps if kinds is None or step["kind"] in kinds]
    prints = []
    for step in steps:
        failed = [name for name, found in step["checks"].items() if found == "fails" and name in (checks or [name])]
        prints.append(fingerprint(step["kind"], step["pairs"], step["prices"], step["epsilon"], sorted(failed)))
    return {"status": status, "steps": " ".join(prints)}, steps


def seeded_costs(seed):
    """Small numbers, so that ties abound and the tie-breaks are held."""
    draw = random.Random(seed)
    rows, columns = 2 + int(3 * draw.random()), 2 + int(3 * draw.random())
    return [[None if draw.random() < 0.15 else int(6 * draw.random()) - 1 for _ in range(columns)] for _ in range(rows)]


def seeded_runs(algorithm, options, folder):
    """The arguments of six runs, at every sort of size, with each switch turned in two of them."""
    switches = [f"--option={name}={not value}" for name, value in options.items() if isinstance(value, bool)]
    for seed, size in enumerate(("max", "2", "any", "perfect", "max", "max")):
        path = Path(folder, f"{seed}.txt")
        path.write_text(str(seeded_costs(seed)))
        flags = ["--maximize"] if seed % 2 else []
        yield [str(path), "--algorithm", algorithm, "--size", size, *flags, *(switches if seed >= 4 else [])]


def problem_of(name):
    problem = matchstep.load(name)
    return fingerprint(problem.left, problem.right, problem.edges, problem.maximize, problem.size)


def record(folder):
    kinds, scenarios, seeded = set(), {}, {}
    algorithms = command("algorithms", "--json")[1]
    for name in (entry["name"] for entry in command("scenarios", "--json")[1]):
        trace, steps = traced([name])
        kinds.update(step["kind"] for step in steps)
        answers = {verb: command(verb, name, "--json") for verb in ("solve", "optima")}
        for found in answers["optima"][1]:
            found.pop("matchings", None)
        scenarios[name] = {"problem": problem_of(name), "trace": trace, **answers}
    for entry in algorithms:
        runs = [traced(arguments) for arguments in seeded_runs(entry["name"], entry["options"], folder)]
        kinds.update(step["kind"] for _, steps in runs for step in steps)
        seeded[entry["name"]] = [trace for trace, _ in runs]
    kept = ("weighted", "flawed", "sizes", "options", "checks")
    listed = {entry["name"]: {key: entry[key] for key in kept} for entry in algorithms}
    return {"kinds": sorted(kinds), "algorithms": listed, "scenarios": scenarios, "seeded": seeded}


if __name__ == "__main__":
    import tempfile

    with tempfile.TemporaryDirectory() as scratch:
        FIXTURE.write_text(json.dumps(record(scratch), ensure_ascii=False) + "\n", encoding="utf-8")
