"""Finished work that later runs may use again, held in memory up to a cap.

A key must name all that its value depends on, so that the store can never change a result.
"""

from collections import OrderedDict
from collections.abc import Hashable
from threading import Lock
from typing import Any

import numpy as np

DEFAULT_CAP_BYTES = 600_000_000
LARGEST_SHARE = 1 / 20
"""No value may take more of the cap. A run's sets would otherwise push each other out."""


def seed_key(seed: np.random.SeedSequence) -> Hashable:
    """What stands for a seed in a key."""
    return seed.entropy, seed.spawn_key


class Store:
    """Values by key. Those unused for longest make way, and states do so before results."""

    def __init__(self) -> None:
        self.cap_bytes: float = DEFAULT_CAP_BYTES
        """0 turns the store off."""
        self.bytes_held: float = 0
        self._states: OrderedDict[Hashable, tuple[Any, float]] = OrderedDict()
        self._results: OrderedDict[Hashable, tuple[Any, float]] = OrderedDict()
        self._lock = Lock()

    def would_keep(self, size_bytes: float) -> bool:
        """Whether a value of this size is small enough to be kept."""
        return 0 < size_bytes <= self.cap_bytes * LARGEST_SHARE

    def find(self, key: Hashable) -> Any:
        """The value with this key, which must not be changed, or None."""
        with self._lock:
            for shelf in (self._states, self._results):
                if key in shelf and self.cap_bytes:
                    shelf.move_to_end(key)
                    return shelf[key][0]
        return None

    def keep(
        self, key: Hashable, value: object, size_bytes: float, *, is_result: bool = False
    ) -> None:
        """Hold a value, and drop others if it needs their room."""
        shelf = self._results if is_result else self._states
        with self._lock:
            if key in shelf or not self.would_keep(size_bytes):
                return
            shelf[key] = value, size_bytes
            self.bytes_held += size_bytes
            while self.bytes_held > self.cap_bytes:
                self.bytes_held -= (self._states or self._results).popitem(last=False)[1][1]

    def clear(self) -> None:
        """Drop everything."""
        with self._lock:
            self._states.clear()
            self._results.clear()
            self.bytes_held = 0


STORE = Store()
