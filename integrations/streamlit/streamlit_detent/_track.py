"""The defaults and types of `st.slider`, and their conversion to numbers for the browser."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from numbers import Integral, Real
from typing import Any, NoReturn

from streamlit.errors import StreamlitAPIException

from ._values import is_equal, plain, rounded_up

EPOCH = datetime(1970, 1, 1)
MILLISECOND = timedelta(milliseconds=1)
DAY = timedelta(days=1)
LARGEST_EXACT_INT = 2**53 - 1


def _as_code(text: str) -> str:
    """Wraps text in a code span, because Streamlit renders error messages as Markdown."""
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    space = " " if "`" in text else ""
    return f"{fence}{space}{' '.join(text.split())}{space}{fence}"


def refuse(argument: str, given: object, fix: str) -> NoReturn:
    raise StreamlitAPIException(f"{_as_code(argument)} must be {fix}, not {_as_code(repr(given))}.")


def kind_of(argument: str, value: object) -> type:
    # datetime is a subclass of date, so check it first.
    kinds = ((Integral, int), (Real, float), (datetime, datetime), (date, date), (time, time))
    for family, kind in kinds:
        if isinstance(plain(value), family):
            return kind
    refuse(argument, value, "an int, float, date, time or datetime")


def as_held(number: float) -> float:
    """Rounds a non-integer to the 15 significant digits that a range input keeps."""
    return float(f"{number:.15g}") if number % 1 else number


def as_list(value: Any) -> list[Any]:
    return list(value) if isinstance(value, (list, tuple)) else [value]


@dataclass(frozen=True)
class Track:
    """A slider's bounds, step and default. "Values" are the app's; "numbers" are the browser's."""

    kind: type
    low: Any
    high: Any
    step: Any
    default: Any

    @property
    def has_none(self) -> bool:
        """Whether None is a valid option, rather than a missing value."""
        return False

    def to_number(self, argument: str, value: Any) -> float:
        value = _as_kind(argument, value, self.kind)
        if self.kind in (int, float):
            return as_held(value)
        return (self._wall_clock(value) - EPOCH) // MILLISECOND

    def to_distance(self, argument: str, distance: Any) -> float:
        if self.kind not in (int, float):
            if not isinstance(distance, timedelta) or distance < timedelta(0):
                refuse(argument, distance, "a timedelta of 0 or more")
            return distance // MILLISECOND
        if not isinstance(distance, Real) or not 0 <= float(distance) < math.inf:
            refuse(argument, distance, "a number of 0 or more")
        return float(distance)

    def from_number(self, number: float) -> Any:
        if self.kind in (int, float):
            return self.kind(number)
        # Counting from the minimum preserves its microseconds, which the browser never sees.
        offset = (number - self.to_number("min_value", self.low)) * MILLISECOND
        moment = self._wall_clock(self.low) + offset
        if self.kind is date:
            return moment.date()
        moment = self._in_zone(moment)
        return min(moment if self.kind is datetime else moment.timetz(), self.high)

    def value_of(self, numbers: Sequence[float], held: Any) -> Any:
        """Converts numbers to values. A value that the app gave gets its full precision back."""
        values = {number: self.from_number(number) for number in numbers}
        for own in (self.low, self.high, *as_list(self.default), *as_list(held)):
            if values.get(number := self.numbers(own)[0]) != own:
                values[number] = own
        return self.shaped([values[number] for number in numbers])

    def shaped(self, values: list[Any]) -> Any:
        return tuple(values) if isinstance(self.default, tuple) else values[0]

    def each(self, value: Any) -> list[Any]:
        """Returns a value or a pair as a list."""
        return as_list(value)

    def numbers(self, value: Any) -> list[float]:
        """Converts a value or a pair to the numbers that the browser holds."""
        if self.kind in (int, float):
            return list(map(as_held, as_list(value)))
        return [self.to_number("value", one) for one in as_list(value)]

    def confine(self, argument: str, value: Any) -> Any:
        """Clamps a value from session state to the current bounds."""
        values = sorted(self._from_stored(argument, one) for one in as_list(value))
        if len(values) != len(as_list(self.default)):
            refuse(argument, value, "a pair" if len(as_list(self.default)) > 1 else "one value")
        values = _with_upper_end(values, self.high, as_list(value))
        return self.shaped([min(max(one, self.low), self.high) for one in values])

    def has_lost(self, value: Any) -> bool:
        """Whether `confine` cannot recover this value. A number can always be clamped."""
        return False

    def excludes(self, value: Any) -> bool:
        return not is_equal(self.confine("value", value), value)

    def on_bounds(self, value: Any) -> tuple[bool, bool]:
        values = as_list(value)
        return values[0] == self.low, values[-1] == self.high

    def read(self, text: str) -> Any:
        """Parses one value from the URL. Raises if it is invalid or out of range."""
        value = getattr(self.kind, "fromisoformat", self.kind)(text)
        if not self.low <= value <= self.high:
            raise ValueError(text)
        return value

    def spell(self, value: Any) -> str:
        return str(value.isoformat() if hasattr(value, "isoformat") else value)

    def ends(self) -> tuple[float, float]:
        return self.to_number("min_value", self.low), self.to_number("max_value", self.high)

    def _from_stored(self, argument: str, value: Any) -> Any:
        """Converts a value from session state, as leniently as `st.slider` does."""
        kinds = (self.kind, kind_of(argument, value))
        # An int slider keeps a stored float until the user moves it.
        if kinds == (int, float):
            return _as_kind(argument, value, float)
        if kinds == (date, datetime):
            return value.date()
        value = _as_kind(argument, value, self.kind)
        # If only one of the value and the bounds has a time zone, use the wall-clock time.
        if self.kind in (datetime, time) and (value.tzinfo is None) != (self.low.tzinfo is None):
            return self._in_zone(value.replace(tzinfo=None))
        return value

    def _in_zone(self, reading: Any) -> Any:
        zone = self.low.tzinfo
        # A pytz zone keeps the UTC offset of its original date, unless `localize` is called.
        is_pytz = self.kind is datetime and hasattr(zone, "localize")
        return zone.localize(reading) if is_pytz else reading.replace(tzinfo=zone)

    def _wall_clock(self, value: Any) -> datetime:
        if self.kind is date:
            return datetime.combine(value, time.min)
        if self.kind is time:
            return datetime.combine(EPOCH, value, tzinfo=None)
        moment: datetime = value.astimezone(self.low.tzinfo) if value.tzinfo else value
        return moment.replace(tzinfo=None)


def _as_kind(argument: str, value: Any, kind: type) -> Any:
    own = kind_of(argument, value)
    if own is not kind and (own, kind) != (int, float):
        refuse(argument, value, f"of the slider's type, {kind.__name__}")
    value = plain(value)
    if kind not in (int, float):
        return value
    size = abs(value if own is int else float(value))
    limit = LARGEST_EXACT_INT if kind is int else 1e308
    # Written with `not`, so that NaN fails too.
    if not size <= limit:
        refuse(argument, value, "finite, and small enough for a browser to hold exactly")
    return kind(value)


def _with_upper_end(values: list[Any], high: Any, given: list[Any]) -> list[Any]:
    """Rounds up the second of a pair, or a single value that is at the high bound."""
    ends = [rounded_up(one, given) for one in values]
    return [*values[:-1], ends[-1]] if len(values) == 2 or high in ends else values


def _check_zones(argument: str, values: list[Any]) -> None:
    if len({getattr(value, "tzinfo", None) is None for value in values}) > 1:
        refuse(argument, values[-1], "timezone-aware if the other values are, and naive otherwise")


def _usual_bounds(kind: type, first: Any) -> tuple[Any, Any]:
    if kind in (int, float):
        return (0, 100) if kind is int else (0.0, 1.0)
    if kind is time:
        return time.min.replace(tzinfo=first.tzinfo), time.max.replace(tzinfo=first.tzinfo)
    return first - 14 * DAY, first + 14 * DAY


def _step_for(kind: type, step: Any, low: Any, high: Any) -> Any:
    if kind in (int, float):
        step = _as_kind("step", {int: 1, float: 0.01}[kind] if step is None else step, kind)
        if step == 0:
            refuse("step", step, "a non-zero number")
        return abs(step)
    if step is None:
        return timedelta(minutes=15) if kind is time or high - low < DAY else DAY
    if not isinstance(step, timedelta) or not step:
        refuse("step", step, "a non-zero timedelta")
    # A date has no hours, and the browser no microseconds.
    unit = DAY if kind is date else MILLISECOND
    return math.ceil(abs(step) / unit) * unit


def resolve_track(min_value: Any, max_value: Any, value: Any, step: Any, stored: Any) -> Track:
    """Fills in what the app left out. `stored` is what session state holds, if anything."""
    if value is None and isinstance(stored, (list, tuple)):
        value = ()
    elif value is None:
        value = 0 if min_value is None else min_value
    values = as_list(value)
    if len(values) > 2:
        refuse("value", value, "one value or a pair")
    named = [("value", one) for one in values]
    bounds = {"min_value": min_value, "max_value": max_value}
    named += [(name, bound) for name, bound in bounds.items() if bound is not None]

    kinds = [kind_of(*pair) for pair in named] or [int]
    is_fractional = float in kinds or (isinstance(step, Real) and not isinstance(step, Integral))
    kind = float if kinds[0] is int and is_fractional else kinds[0]
    given = [_as_kind(name, one, kind) for name, one in named]
    for index, (name, _) in enumerate(named):
        _check_zones(name, given[: index + 1])

    values = sorted(given[: len(values)])
    usual = _usual_bounds(kind, given[0] if given else None)
    low, high = sorted(
        fallback if bound is None else _as_kind(name, bound, kind)
        for (name, bound), fallback in zip(bounds.items(), usual, strict=True)
    )
    step = _step_for(kind, step, low, high)
    # As in `st.slider`, a value outside the bounds widens them.
    low, high = min([low, *values]), max([high, *values])
    if low == high:
        refuse("max_value", max_value, "different from `min_value`")
    originals = [one for _, one in named]
    high = rounded_up(high, originals)
    values = _with_upper_end(values, high, originals)
    if kind is datetime and low.tzinfo:
        low = low.astimezone(given[0].tzinfo)
    default = tuple(values or (low, high)) if isinstance(value, (list, tuple)) else values[0]
    return Track(kind, low, high, step, default)
