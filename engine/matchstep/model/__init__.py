"""The problem, its graph and its exact numbers: what every other part speaks of."""
