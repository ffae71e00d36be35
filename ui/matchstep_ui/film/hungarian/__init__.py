"""Narration, questions and looks of the Hungarian family."""
