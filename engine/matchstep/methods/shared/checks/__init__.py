"""The checks that more than one family promises."""
