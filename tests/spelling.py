"""Reading a number back from a sentence."""

import re
from fractions import Fraction

_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉⁄", "01234567890123456789/")


def ticks_of(text, state):
    whole, part = re.fullmatch(r"−?([0-9./]*)(.*)", text).groups()
    value = Fraction(whole) + Fraction(part.translate(_PLAIN) or 0)
    ticks = value * state.unit * state.problem.scale
    assert ticks.denominator == 1, text
    return -int(ticks) if text.startswith("−") else int(ticks)
