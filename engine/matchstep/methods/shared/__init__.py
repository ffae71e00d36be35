"""What more than one family of algorithms is built from."""
