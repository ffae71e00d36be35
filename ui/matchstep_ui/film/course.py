"""What the Course page and the static site both say."""

INTRODUCTION = (
    "You need to have met graphs and Dijkstra's algorithm, and nothing more. Step with the → key and read the notes "
    "beside the graph. Then go through it again with questions: predicting is what makes it stick."
)
SYMBOLS = "With n vertices, m edges, s pairs, and C the largest cost in whole steps."
