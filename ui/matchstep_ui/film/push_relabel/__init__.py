"""Narration, questions and looks of the push-relabel methods."""
