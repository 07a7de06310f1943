"""`limits` and `blocked`. Python moves a value off them as the browser does."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from ._track import Track, as_list, refuse


@dataclass(frozen=True)
class Limits:
    track: Track
    limits: list[float] | None
    # Pairs. The ends of one that is a single value are equal.
    blocked: list[list[float]]
    stops: list[float]

    @classmethod
    def read(cls, track: Track, limits: Any, blocked: Any, stops: Sequence[Any]) -> Limits:
        if limits is not None and len(as_list(limits)) != 2:
            refuse("limits", limits, "a low and a high value")
        if isinstance(blocked, str) or not isinstance(blocked, Iterable | None):
            refuse("blocked", blocked, "a list of values and pairs")
        stretches = [as_list(one) for one in ([] if blocked is None else blocked)]
        if any(len(one) not in (1, 2) for one in stretches):
            refuse("blocked", blocked, "a list of values and pairs")
        return cls(
            track,
            None if limits is None else sorted(track.to_number("limits", end) for end in limits),
            [sorted(track.to_number("blocked", one[end]) for end in (0, -1)) for one in stretches],
            [value for value, _ in stops],
        )

    def is_free(self, number: float) -> bool:
        low, high = self.limits or (-math.inf, math.inf)
        is_blocked = any(
            start < number < end or start == number == end for start, end in self.blocked
        )
        return low <= number <= high and not is_blocked

    def nearest(self, number: float) -> float:
        if self.is_free(number):
            return number
        low, high = self.track.ends()
        step = self.track.to_distance("step", self.track.step)
        edges = [low, high, *(self.limits or []), *(end for pair in self.blocked for end in pair)]
        # The nearest free step lies beside one of the edges.
        steps = (round((edge - low) / step) + offset for edge in edges for offset in (-1, 0, 1))
        candidates = self.stops or [round(low + count * step, 12) for count in steps]
        free = [one for one in candidates if low <= one <= high and self.is_free(one)]
        if not free:
            refuse(
                "blocked" if self.blocked else "limits",
                self.blocked or self.limits,
                "so that a value is left",
            )
        return min(free, key=lambda one: (abs(one - number), -one))
