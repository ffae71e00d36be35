"""The player and the graph editor: plain JavaScript modules and CSS."""
