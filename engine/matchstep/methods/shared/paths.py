"""A maximal set of compatible augmenting paths, by depth-first search (Ramshaw and Tarjan, Figure 8.2)."""

from collections.abc import Callable, Container, Generator, Iterable, Iterator

from matchstep.methods.shared.events.search import Paths, Probe
from matchstep.model.graph import Path
from matchstep.run.events import Event


def compatible_paths(
    starts: Iterable[int],
    ends: Container[int],
    successors: Callable[[int], Iterable[int]],
    *,
    shared: Container[int] = (),
    most: int | None = None,
) -> Generator[Event, None, tuple[Path, ...]]:
    """Paths that have no node in common but those in `shared`. The links that `successors` gives form no cycle.

    A shared node is never marked: each visit resumes its links where the last one left off.
    """
    paths: list[Path] = []
    marked: set[int] = set()
    untried: dict[int, Iterator[int]] = {}
    for start in starts:
        if len(paths) == most:
            break
        stack = [start]
        while stack and stack[-1] not in ends:
            node = stack[-1]
            if node not in untried:
                untried[node] = iter(successors(node))
            for head in untried[node]:
                yield Probe((node, head), free=head not in marked)
                if head not in marked:
                    stack.append(head)
                    if head not in shared:
                        marked.add(head)
                    break
            else:
                stack.pop()
        if stack:
            paths.append(tuple(stack))
    yield Paths(tuple(paths), searched=True)
    return tuple(paths)
