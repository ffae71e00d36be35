"""The four modes of the Practice page."""
