"""Narration of a student's own work."""
