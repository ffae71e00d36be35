"""A student's own solver: `checking` finds its smallest failing matrix, and `recording` turns it into a run.

Code is named only on the command line or in Python. Nothing that reads a scenario, a link or an upload imports this.
"""
