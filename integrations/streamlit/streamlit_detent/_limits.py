"""Applies `limits`, `blocked` and `gap` in Python too, so that it agrees with the browser."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain, product
from typing import Any

from ._track import Track, as_held, as_list, refuse


def keeps_gap(numbers: Sequence[float], gap: float | None) -> bool:
    return numbers[-1] - numbers[0] >= (gap or 0) * (1 - 1e-9)


@dataclass(frozen=True)
class Limits:
    track: Track
    limits: list[float] | None
    # Each is [start, end]. For a single value, the two are equal.
    blocked: list[list[float]]
    gap: float | None
    stops: list[float]

    @classmethod
    def read(
        cls, track: Track, limits: Any, blocked: Any, gap: float | None, stops: list[float]
    ) -> Limits:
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
            gap,
            stops,
        )

    def is_free(self, number: float) -> bool:
        low, high = self.limits or (-math.inf, math.inf)
        is_blocked = any(
            start < number < end or start == number == end for start, end in self.blocked
        )
        return low <= number <= high and not is_blocked

    def free_beside(self, *numbers: float) -> list[float]:
        """Returns the allowed steps next to these numbers, the bounds and the blocked ranges."""
        low, high = self.track.ends()
        step = self.track.to_distance("step", self.track.step)
        edges = [*numbers, low, high, *(self.limits or []), *chain(*self.blocked)]
        steps = (round((edge - low) / step) + offset for edge in edges for offset in (-1, 0, 1))
        candidates = self.stops or [as_held(round(low + count * step, 12)) for count in steps]
        return [one for one in candidates if low <= one <= high and self.is_free(one)]

    def nearest(self, number: float) -> float:
        if self.is_free(number):
            return number
        if not (free := self.free_beside()):
            refuse(
                "blocked" if self.blocked else "limits",
                self.blocked or self.limits,
                "set so that at least one value can be chosen",
            )
        return min(free, key=lambda one: (abs(one - number), -one))

    def allow(self, numbers: list[float]) -> list[float]:
        """Returns the nearest allowed values. A pair within `gap` widens upwards if it can."""
        numbers = list(map(self.nearest, numbers))
        if not self.gap or keeps_gap(numbers, self.gap):
            return numbers
        low, high = numbers
        tops = [high, *self.free_beside(low + self.gap)]
        bottoms = [low, *self.free_beside(*(top - self.gap for top in tops))]
        pairs = (list(pair) for pair in product(bottoms, tops) if keeps_gap(pair, self.gap))
        return min(pairs, key=lambda pair: (abs(pair[0] - low), pair[1]), default=numbers)
