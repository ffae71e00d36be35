"""One coach for each method that can be practised. A coach sets the tasks; the real algorithm does the running."""

from matchstep.model.errors import InputError
from matchstep.practice.coaches.auction import AuctionCoach
from matchstep.practice.coaches.coach import Coach
from matchstep.practice.coaches.hopcroft_karp import HopcroftKarpCoach
from matchstep.practice.coaches.hungarian import HungarianCoach
from matchstep.practice.coaches.matrix import MatrixCoach
from matchstep.practice.coaches.refine import RefineCoach

COACHES: dict[str, type[Coach]] = {
    "hungarian-matrix": MatrixCoach,
    "hungarian": HungarianCoach,
    "hopcroft-karp": HopcroftKarpCoach,
    "auction": AuctionCoach,
    "flowassign": RefineCoach,
}


def coach_for(method: str) -> type[Coach]:
    if method not in COACHES:
        raise InputError(f"{method[:40]!r} is not a method to work by hand. These are: {', '.join(COACHES)}.")
    return COACHES[method]
