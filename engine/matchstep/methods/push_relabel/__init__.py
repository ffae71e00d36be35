"""Push-relabel: for a maximum matching, after compression, and with costs."""
