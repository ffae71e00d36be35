"""Narration and questions for the events that several families yield."""
