"""A run of any algorithm: its events, its State, the checks on it, and how it ends."""
