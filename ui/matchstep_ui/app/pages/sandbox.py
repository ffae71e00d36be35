"""Free play's own address."""

from matchstep_ui.app.pages import practice
from matchstep_ui.app.workspace import Workspace


def show(space: Workspace) -> None:
    practice.show(space, first="free")
