"""One module for each command, named after it. Its docstring is the command's summary.

Each has `add_flags(parser)`, and `run(given)`, which may return an exit status.
"""
