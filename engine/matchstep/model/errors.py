"""What can go wrong: the input is bad or in doubt, or it is fine and has no perfect matching."""


class InputError(ValueError):
    """Bad input, or an algorithm that does not accept this problem. The message names the cause."""


class DoubtWarning(UserWarning):
    """The input was read, but may have been meant in another way. The message names the option that settles it."""


class NoPerfectMatching(Exception):
    """A perfect matching was asked for, and `nodes` have too few `neighbours` for one (Hall's condition)."""

    def __init__(self, side: str, nodes: tuple[str, ...], neighbours: tuple[str, ...]) -> None:
        super().__init__(side, nodes, neighbours)
        self.side = side
        """"left" or "right": where `nodes` are."""
        self.nodes = nodes
        self.neighbours = neighbours

    def __str__(self) -> str:
        reach = f"only {len(self.neighbours)} ({', '.join(self.neighbours)})" if self.neighbours else "none"
        return (
            f"No perfect matching: {len(self.nodes)} on the {self.side} ({', '.join(self.nodes)}) "
            f"can be paired with {reach} on the other side, which violates Hall's condition. "
            "Size max gives the best of the largest matchings."
        )
