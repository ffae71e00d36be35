"""Maximum matchings by augmenting paths, with the costs ignored."""
