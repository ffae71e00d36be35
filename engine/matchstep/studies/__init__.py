"""Questions that take more than one run: all optima, risk, the lab and counterexamples."""
