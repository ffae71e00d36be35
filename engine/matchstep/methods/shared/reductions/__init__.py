"""Ways to fit a method that needs a perfect matching, or a known size, to any problem."""
