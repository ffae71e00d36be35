"""Packs films, and what goes with them, into the bytes that the player opens."""

import gzip
import json
from collections.abc import Sequence
from dataclasses import asdict

from matchstep.model.scenario import Scenario
from matchstep_ui.film.glossary import glossary_for
from matchstep_ui.film.steps import FilmStep, Json
from matchstep_ui.film.words import NEUTRAL


def compress(film: Json) -> bytes:
    text = json.dumps(film, ensure_ascii=False, separators=(",", ":"), check_circular=False)
    return gzip.compress(text.encode(errors="replace"), compresslevel=3, mtime=0)


def decompress(packed: bytes) -> Json:
    film = json.loads(gzip.decompress(packed))
    return film | {"steps": [FilmStep(*step) for step in film["steps"]]}


def settings_of(scenario: Scenario, *, neutral: bool = False, predict: bool = False) -> Json:
    """All that the player shows beside the film itself."""
    return {
        "title": scenario.title,
        "description": scenario.description,
        "notes": [{**asdict(note.at), "text": note.text, "bookmark": note.bookmark} for note in scenario.notes],
        "position": scenario.position and asdict(scenario.position),
        "detail": scenario.detail,
        "view": scenario.view,
        "neutral": neutral,
        "predict": predict,
        "words": list(NEUTRAL.items()),
        "glossary": list(glossary_for(scenario.algorithm).items()),
    }


def pack(key: str, films: Sequence[bytes], settings: Sequence[Json]) -> bytes:
    """A line of JSON, then the compressed films. While `key` stays the same, a running player keeps its place."""
    header = json.dumps({"key": key, "settings": settings, "sizes": [len(film) for film in films]})
    return b"".join([header.encode(), b"\n", *films])
