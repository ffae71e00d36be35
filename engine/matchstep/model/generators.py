"""Seeded problems: random models, and the cases that the papers build to be hard.

The same parameters and seed always give the same problem. A hard case has no randomness and ignores the seed.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from matchstep.model import limits
from matchstep.model.errors import InputError
from matchstep.model.problem import Problem, default_labels, from_arrays, from_edges

Mask = NDArray[np.bool_]
"""Which pairs are edges: a row for each left node."""

_SIDE = math.isqrt(limits.SOLVE_EDGES)
_COST = 10**9


@dataclass(frozen=True)
class Parameter:
    """One field of a generator's form. It takes whole numbers if its default is an int."""

    name: str
    label: str
    minimum: float
    maximum: float
    default: float

    @property
    def whole(self) -> bool:
        return isinstance(self.default, int)

    def read(self, value: Any) -> float:
        number: Any = value if isinstance(value, Real) and not isinstance(value, bool) else math.nan
        if not self.minimum <= number <= self.maximum or (self.whole and number != int(number)):
            kind = "a whole number" if self.whole else "a number"
            raise InputError(f"{self.label} must be {kind} from {self.minimum:,} to {self.maximum:,}, not {value!r}.")
        return int(number) if self.whole else float(number)


SEED = Parameter("seed", "Seed", 0, 2**32 - 1, 0)


@dataclass(frozen=True)
class Generator:
    title: str
    description: str
    parameters: tuple[Parameter, ...]
    """What a form should ask for. The seed is among them if it matters."""
    build: Callable[..., Problem]
    """Takes every parameter, already checked."""

    def generate(self, **values: float) -> Problem:
        """A problem from parameters given by name. Those left out have their defaults; `seed` is always accepted."""
        names = [parameter.name for parameter in self.parameters]
        if unknown := sorted(set(values) - {*names, SEED.name}):
            raise InputError(f"{self.title} has no parameter {unknown[0]!r}. It has {', '.join(names)}.")
        return self.build(**{each.name: each.read(values.get(each.name, each.default)) for each in self.parameters})


def erdos_renyi_mask(random: np.random.Generator, left: int, right: int, density: float) -> Mask:
    """Each pair is an edge with probability `density`, independently."""
    return random.random((left, right)) < density


def dispersed_degree_mask(
    random: np.random.Generator, left: int, right: int, density: float, dispersion: float
) -> Mask:
    """Each left node has a uniformly random degree within r of density·right, and uniformly random neighbours.

    The radius r is dispersion·right·min(density, 1 − density), so dispersion runs from 0 to 1 (Vargas Magaña, 2017,
    chapter 5). The thesis takes the centre and the radius to be whole. Here the radius is rounded down, and a centre
    that is not whole is rounded at random for each node, which keeps the expected density exact.
    """
    centre = round(density * right, 9)
    radius = math.floor(round(dispersion * min(centre, right - centre), 9))
    degrees = np.floor(centre + random.random(left)) + random.integers(-radius, radius, left, endpoint=True)
    return random.permuted(np.arange(right) < degrees[:, None], axis=1)


def _problem(costs: NDArray[Any], mask: Mask | None = None) -> Problem:
    rows, columns = np.nonzero(np.ones(costs.shape, dtype=bool) if mask is None else mask)
    left, right = default_labels("x", costs.shape[0]), default_labels("y", costs.shape[1])
    return from_arrays(left, right, rows, columns, costs[rows, columns])


def _with_random_costs(random: np.random.Generator, mask: Mask, highest: int) -> Problem:
    return _problem(random.integers(1, highest, mask.shape, endpoint=True), mask)


def _complete(left: int, right: int, highest: int, seed: int) -> Problem:
    return _with_random_costs(np.random.default_rng(seed), np.ones((left, right), dtype=bool), highest)


def _erdos_renyi(left: int, right: int, density: float, highest: int, seed: int) -> Problem:
    random = np.random.default_rng(seed)
    return _with_random_costs(random, erdos_renyi_mask(random, left, right, density), highest)


def _dispersed_degree(left: int, right: int, density: float, dispersion: float, highest: int, seed: int) -> Problem:
    random = np.random.default_rng(seed)
    return _with_random_costs(random, dispersed_degree_mask(random, left, right, density, dispersion), highest)


def _points(left: int, right: int, extent: int, seed: int) -> Problem:
    points = np.random.default_rng(seed).integers(0, extent, (left + right, 2), endpoint=True)
    squares = ((points[:left, None] - points[None, left:]) ** 2).sum(axis=2)
    return _problem(np.rint(np.sqrt(squares)).astype(np.int64))


def _convex(left: int, right: int, longest: int, highest: int, seed: int) -> Problem:
    """A left node's neighbours are consecutive, in the order of the right nodes."""
    random = np.random.default_rng(seed)
    lengths = random.integers(1, min(longest, right), (left, 1), endpoint=True)
    starts = random.integers(0, right - lengths, endpoint=True)
    return _with_random_costs(random, (starts <= np.arange(right)) & (np.arange(right) < starts + lengths), highest)


def _large_prices(length: int, bound: int) -> Problem:
    """Ramshaw and Tarjan's Figure 3.5 at length 4: the last search finds the bachelor at distance 2·length·bound."""
    dear = [(node, node, bound) for node in range(length)]
    cheap = [(node + 1, node, -bound) for node in range(length - 1)]
    fork = [(length, length, -bound), (length + 1, length, -bound)]
    return from_edges(default_labels("x", length + 2), default_labels("y", length + 1), dear + cheap + fork)


def _crowded(left: int, right: int) -> Problem:
    """Goldberg and Kennedy, §6."""
    if left <= right:
        raise InputError("This case needs more left nodes than right nodes.")
    return _problem(np.zeros((left, right), dtype=np.int64))


def _crowded_with_costs(left: int, right: int, alpha: int) -> Problem:
    """Goldberg and Kennedy, §10. The lone edge is there only to set the first ε."""
    edges = [*_crowded(left, right).edges, (left, right, alpha)]
    return from_edges(default_labels("x", left + 1), default_labels("y", right + 1), edges)


def _price_war(size: int, gap: int) -> Problem:
    costs = np.zeros((size, size), dtype=np.int64)
    costs[:, -1] = gap
    return _problem(costs)


def _machol_wien(size: int) -> Problem:
    return _problem(np.outer(np.arange(size), np.arange(size)))


def _sides(left: int, right: int, most: int = _SIDE) -> tuple[Parameter, Parameter]:
    return Parameter("left", "Left nodes", 1, most, left), Parameter("right", "Right nodes", 1, most, right)


_HIGHEST = Parameter("highest", "Highest cost", 1, _COST, 20)
_DENSITY = Parameter("density", "Density", 0.0, 1.0, 0.5)
_SIZE = Parameter("size", "Nodes a side", 2, _SIDE, 4)

GENERATORS: Mapping[str, Generator] = {
    "complete": Generator(
        "Complete", "Every pair is an edge, with a uniformly random cost.", (*_sides(5, 5), _HIGHEST, SEED), _complete
    ),
    "erdos-renyi": Generator(
        "Erdős–Rényi",
        "Each pair is an edge with the same probability.",
        (*_sides(6, 6), _DENSITY, _HIGHEST, SEED),
        _erdos_renyi,
    ),
    "dispersed-degree": Generator(
        "Dispersed degrees",
        "The left nodes' degrees are spread evenly around their mean: all equal at dispersion 0, widest at 1.",
        (*_sides(6, 6), _DENSITY, Parameter("dispersion", "Dispersion", 0.0, 1.0, 0.7), _HIGHEST, SEED),
        _dispersed_degree,
    ),
    "points": Generator(
        "Points in the plane",
        "The nodes are random points in a square, and a cost is their distance, rounded to a whole number.",
        (*_sides(5, 5), Parameter("extent", "Side of the square", 1, 10**6, 30), SEED),
        _points,
    ),
    "convex": Generator(
        "Convex",
        "Each left node's neighbours are consecutive, as Glover's algorithm needs.",
        (*_sides(6, 6), Parameter("longest", "Most neighbours", 1, _SIDE, 3), _HIGHEST, SEED),
        _convex,
    ),
    "ties": Generator(
        "Many ties",
        "A complete graph with very few different costs, and so usually many optima.",
        (*_sides(5, 5), Parameter("highest", "Different costs", 1, 10, 2), SEED),
        _complete,
    ),
    "large-prices": Generator(
        "Large Hungarian prices",
        "A path of alternating costs drives the prices to their bound (Ramshaw and Tarjan, Figure 3.5 and Prop 3-9).",
        (
            Parameter("length", "Dear edges on the path", 1, _SIDE, 4),
            Parameter("bound", "Largest cost, C̄", 1, _COST, 1),
        ),
        _large_prices,
    ),
    "crowded": Generator(
        "Slow push-relabel",
        "With too many left nodes, labels creep up in small steps unless updated globally (Goldberg and Kennedy, §6).",
        _sides(8, 4),
        _crowded,
    ),
    "crowded-costs": Generator(
        "Slow cost scaling",
        "The same graph at cost 0, and a lone edge of cost α: prices creep likewise (Goldberg and Kennedy, §10).",
        (*_sides(6, 3, _SIDE - 1), Parameter("alpha", "Cost of the lone edge, α", 2, _COST, 2)),
        _crowded_with_costs,
    ),
    "price-war": Generator(
        "Auction price war",
        "All bidders want the same objects, of which there is one too few, and outbid each other by ε at a time.",
        (_SIZE, Parameter("gap", "Cost of the unwanted object", 1, _COST, 10)),
        _price_war,
    ),
    "machol-wien": Generator(
        "Machol–Wien",
        "The cost of row i and column j is i·j, so each augmentation undoes the matching before it.",
        (_SIZE,),
        _machol_wien,
    ),
}
