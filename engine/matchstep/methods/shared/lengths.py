"""The length of a link in whole steps of ε, from the reduced cost of its arc."""


def link_length(reduced: int, epsilon: int, forward: bool) -> int:
    """⌈reduced/ε⌉ along the arc, and 1 minus that against it (Ramshaw and Tarjan, §7.3)."""
    steps = -(-reduced // epsilon)
    return steps if forward else 1 - steps


def floor_length(reduced: int, epsilon: int, forward: bool) -> int:
    """Orlin and Ahuja's: ⌊reduced/ε⌋ along the arc, and 0 against it."""
    return reduced // epsilon if forward else 0
