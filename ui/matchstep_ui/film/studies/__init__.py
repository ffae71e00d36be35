"""Narration, questions and looks of the walks through all optima and through risk."""
