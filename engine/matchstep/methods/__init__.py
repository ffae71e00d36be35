"""The algorithms being taught. Each is a generator of events, and knows nothing of drawing or wording.

Ties go to the lower-numbered node unless a module says otherwise, so every run repeats exactly.
"""
