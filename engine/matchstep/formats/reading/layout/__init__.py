"""Giving each row and column of a table its role, and doubting the guesses.

A line leaves the table only through `Report.set_aside`, with its role. What remains at the end holds the costs.
"""
