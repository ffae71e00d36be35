"""The sizes past which input is refused, or shown with less."""

from matchstep.model.errors import InputError

FILE_BYTES = 25 * 1024 * 1024
SOLVE_SIDE = 5_000
SOLVE_EDGES = 1_000_000
COST_DIGITS = 400
"""On either side of the decimal point."""
DENOMINATOR_DIGITS = 1_000
"""Of the common denominator of all costs, which many different fractions can blow up."""
PLAY_SIDE = 200
PLAY_EDGES = 10_000
TRACE_STEPS = 200_000
TRACE_EVENTS = 5_000_000
"""State changes that one recording may hold, shown or not. It bounds the memory that a trace takes."""


def check_shape(left: int, right: int, edges: int = 0) -> None:
    """Refuse a problem that is too large to solve. Call it before allocating."""
    if max(left, right) > SOLVE_SIDE:
        raise InputError(f"The problem is {left:,} × {right:,}; the limit is {SOLVE_SIDE:,} a side.")
    if edges > SOLVE_EDGES:
        raise InputError(f"The problem has {edges:,} edges or more; the limit is {SOLVE_EDGES:,} edges.")
