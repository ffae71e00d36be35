"""The neutral words that can stand in for the papers' own."""

import re

NEUTRAL = {
    "maiden bound": "worker bound",
    "bachelor bound": "job bound",
    "maiden and bachelor bounds": "worker and job bounds",
    "a maiden": "an unassigned worker",
    "a bachelor": "an unassigned job",
    "a married": "an assigned",
    "who marry": "that are assigned",
    "maidens": "unassigned workers",
    "maiden": "unassigned worker",
    "bachelors": "unassigned jobs",
    "bachelor": "unassigned job",
    "unmarried": "unassigned",
    "married": "assigned",
    "marries": "takes",
    "marry": "assign",
    "women's": "workers'",
    "women’s": "workers’",
    "men's": "jobs'",
    "men’s": "jobs’",
    "women": "workers",
    "woman": "worker",
    "men": "jobs",
    "man": "job",
}
"""Longer phrases come before the words in them."""

_PAPERS = re.compile(rf"\b({'|'.join(NEUTRAL)})\b", re.IGNORECASE)


def neutral(text: str) -> str:
    def swap(found: re.Match[str]) -> str:
        word = NEUTRAL.get(found[0].lower(), found[0])
        return word[0].upper() + word[1:] if found[0][0].isupper() else word

    return _PAPERS.sub(swap, text)
