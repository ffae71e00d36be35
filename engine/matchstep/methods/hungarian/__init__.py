"""The Hungarian method: on the graph, with lazy prices, on the matrix, and two flawed shortcuts."""
