"""The auction, and the two methods that build on it."""
