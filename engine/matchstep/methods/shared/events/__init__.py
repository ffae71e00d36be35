"""The events that more than one family yields."""
