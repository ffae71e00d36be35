"""Narration, questions and looks of the auctions."""
