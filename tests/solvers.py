"""Solvers as students write them: one that is right, and edits that each give it a real bug."""

RIGHT = """\
def solve(costs, show=None):
    if len(costs) > len(costs[0]):
        return [(i, j) for j, i in solve([list(column) for column in zip(*costs)])]
    n, m, INF = len(costs), len(costs[0]), float("inf")
    u, v, owner = [0] * n, [0] * m, [None] * m
    for row in range(n):
        dist, before, done = [INF] * m, [None] * m, []
        i, j, reach = row, None, 0
        while i is not None:
            for k in range(m):
                if k not in done and costs[i][k] is not None and reach + costs[i][k] - u[i] - v[k] < dist[k]:
                    dist[k], before[k] = reach + costs[i][k] - u[i] - v[k], j
            j = min((k for k in range(m) if k not in done), key=dist.__getitem__)
            reach, i = dist[j], owner[j]
            done.append(j)
        u[row] += reach
        for k in done[:-1]:
            u[owner[k]] += reach - dist[k]
            v[k] -= reach - dist[k]
        while j is not None:
            owner[j] = row if before[j] is None else owner[before[j]]
            j = before[j]
        pairs = [(i, j) for j, i in enumerate(owner) if i is not None]
        if show:
            show(pairs=pairs, u=u, v=v, say=f"row {row} is in")
    return pairs
"""
SHOW_LINE = 25


def edited(*changes):
    source = RIGHT
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert source.count(old) == 1, old
        source = source.replace(old, new)
    return source


WRONG_UPDATE = edited("v[k] -= reach", "v[k] += reach")
BIG_M = f"""{RIGHT.replace("solve(", "inner(")}

def solve(costs):
    big = 10**15
    pairs = inner([[big if cost is None else cost for cost in row] for row in costs])
    return [(i, j) for i, j in pairs if costs[i][j] is not None]
"""
GREEDY = """\
def solve(costs):
    columns = []
    for row in costs:
        free = [j for j, cost in enumerate(row) if j not in columns and cost is not None]
        columns.append(min(free, key=row.__getitem__, default=-1))
    return columns
"""


def function_of(source):
    names = {}
    exec(source, names)
    return names["solve"]
