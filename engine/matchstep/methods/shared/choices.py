"""The choices that an algorithm leaves free. Whichever way they go, it ends on an optimum.

`Chooser` makes each in the usual way. A student's moves come in through a subclass, which must keep to the rule that
each method here states.
"""

from collections import deque
from collections.abc import Callable, Container, Generator, Iterable, Mapping, Sequence

from matchstep.methods.shared.paths import compatible_paths
from matchstep.methods.shared.queues import Queue
from matchstep.model.graph import Arc, Path
from matchstep.run.events import Event


class Chooser:
    def queue(self, usual: Queue) -> Queue:
        """The queue of a search, which may give up any node of least key."""
        return usual

    def tight_path(self, usual: Path) -> Path:
        """Any augmenting path of tight edges."""
        return usual

    def paths(
        self,
        starts: Sequence[int],
        ends: Container[int],
        successors: Callable[[int], Iterable[int]],
        shared: Container[int] = (),
        most: int | None = None,
    ) -> Generator[Event, None, tuple[Path, ...]]:
        """Any maximal set of compatible paths, or any `most` of them."""
        return compatible_paths(starts, ends, successors, shared=shared, most=most)

    def offset(self, usual: int, ruled_out: Mapping[int, Arc]) -> int:
        """Any offset for the rounding that no arc rules out."""
        return usual

    def bidder(self, waiting: deque[int]) -> int:
        """Any unmatched bidder, taken out of `waiting`."""
        return waiting.popleft()

    def ranking(self, usual: tuple[tuple[int, int], ...]) -> tuple[tuple[int, int], ...]:
        """A bidder's (offer, object) pairs, best first, with ties in any order."""
        return usual

    def convert_first(self, usual: bool) -> bool:
        """Whether a matrix that needs both is converted to costs before it is padded."""
        return usual

    def rows_first(self) -> bool:
        """Whether a matrix's rows are reduced before its columns."""
        return True

    def boxes(self, usual: tuple[Arc, ...]) -> tuple[Arc, ...]:
        """Any zeros of which no two share a row or a column."""
        return usual

    def lines(self, usual: tuple[int, ...]) -> tuple[int, ...]:
        """Any fewest rows and columns that cover all the zeros."""
        return usual


USUAL = Chooser()
