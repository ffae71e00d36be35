"""The priority queues of the forest search. `put` inserts a node, or decreases its key."""

import heapq
from collections import defaultdict
from typing import Protocol


class Queue(Protocol):
    def put(self, node: int, key: int) -> bool:
        """False if the key is too large to keep."""

    def take(self) -> int | None:
        """Remove a node of least key; None if there is none."""


class Heap:
    """A binary heap. A decreased key leaves a stale entry behind, which `take` skips."""

    def __init__(self) -> None:
        self._entries: list[tuple[int, int]] = []
        self._key: dict[int, int] = {}

    def put(self, node: int, key: int) -> bool:
        self._key[node] = key
        heapq.heappush(self._entries, (key, node))
        return True

    def take(self) -> int | None:
        while self._entries:
            key, node = heapq.heappop(self._entries)
            if self._key.get(node) == key:
                del self._key[node]
                return node
        return None


class Buckets:
    """Dial's buckets for keys 0 to `limit`, first in, first out. The front only moves up."""

    def __init__(self, limit: int) -> None:
        self._limit = limit
        self._buckets: defaultdict[int, dict[int, None]] = defaultdict(dict)
        self._key: dict[int, int] = {}
        self._front = 0

    def put(self, node: int, key: int) -> bool:
        if key > self._limit:
            return False
        if node in self._key:
            del self._buckets[self._key[node]][node]
        self._key[node] = key
        self._buckets[key][node] = None
        return True

    def take(self) -> int | None:
        if not self._key:
            return None
        while not self._buckets.get(self._front):
            self._front += 1
        node = next(iter(self._buckets[self._front]))
        del self._buckets[self._front][node], self._key[node]
        return node
