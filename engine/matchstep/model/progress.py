"""How long work reports on itself."""

from collections.abc import Callable

Progress = Callable[[str, float | None], None]
"""Called with what is being done and the share that is done, if known. It stops the work by raising."""


def silent(doing: str, share: float | None) -> None:
    """Report to no one."""
