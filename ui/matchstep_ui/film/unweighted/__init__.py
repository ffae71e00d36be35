"""Narration, questions and looks of the unweighted methods."""
