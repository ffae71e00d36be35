"""Matchstep's front ends: the app, the player, the exports and the command line. Only `show` is public."""

from matchstep_ui.exports.notebook import show

__all__ = ["show"]
