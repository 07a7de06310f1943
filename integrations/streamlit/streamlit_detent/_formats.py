"""Chooses how the browser shows a value: its format, its decimals and its input type."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping
from datetime import date, datetime, time
from decimal import Decimal
from typing import Any

from ._moment import plain_pattern
from ._track import Track, as_held, as_list, refuse

NUMBER_FORMATS = r"number|percent|compact|duration|clock|currency:[a-z]{3}|unit:[a-z-]+"
TIME_FORMATS = r"date|month|time|datetime"
STREAMLIT_NUMBER_FORMATS: dict[str, Any] = {
    "localized": "number",
    "dollar": "currency:USD",
    "euro": "currency:EUR",
    "yen": "currency:JPY",
    "scientific": {"notation": "scientific"},
    "engineering": {"notation": "engineering"},
}
ISO_PATTERNS: dict[type, str] = {
    date: "YYYY-MM-DD",
    time: "HH:mm:ss",
    datetime: "YYYY-MM-DD[T]HH:mm:ss",
}
FIELD_TYPES = {date: "date", time: "time", datetime: "datetime-local"}
# A number with this many significant decimals was probably computed, not typed.
COMPUTED_DIGITS = 8


def _fraction(number: float) -> str:
    """The digits after the point."""
    return f"{Decimal(str(as_held(number))):f}".partition(".")[2].rstrip("0")


def _is_computed(number: object) -> bool:
    return isinstance(number, float) and len(_fraction(number).lstrip("0")) >= COMPUTED_DIGITS


def _is_short(number: float) -> bool:
    """A short bound such as 0.001 or 0.999 was typed on purpose, so it must not be rounded."""
    return len(Decimal(str(number)).normalize().as_tuple().digits) <= 3


def decimals_for(track: Track, has_step: bool, values: Iterable[Any]) -> int | None:
    """Returns how many decimals to show, or None if no rounding is needed."""
    if track.kind is not float:
        return None
    low, high, step = track.low, track.high, track.step
    decimals = len(_fraction(step))
    has_computed = any(map(_is_computed, (low, high, step, *values)))
    if not has_step:
        has_more = any(len(_fraction(one)) > decimals and not _is_short(one) for one in (low, high))
        return decimals if has_more or has_computed else None
    if not has_computed:
        return None
    if _is_computed(step):
        decimals = 1 - math.floor(math.log10(step))
    # From 0.125 in whole steps, each value has three decimals.
    return min(20, max(2, decimals, 0 if _is_computed(low) else len(_fraction(low))))


def field_for(track: Track, given: Any, has_step: bool) -> str:
    """Returns the linked input's type. Formatted or rounded values need a text input."""
    # The type must not depend on the current value: a new type rebuilds the input and loses focus.
    is_rounded = decimals_for(track, has_step, as_list(track.default)) is not None
    return FIELD_TYPES.get(track.kind, "text" if given is not None or is_rounded else "number")


def format_for(track: Track, given: Any, decimals: int | None, has_step: bool) -> dict[str, Any]:
    """Converts `format` to a Detent format, plus a printf or Moment.js pattern if it is one."""
    is_number = track.kind in (int, float)
    # As in `st.slider`, the year 2024 has no separator.
    usual = {int: {"useGrouping": False}, float: "number"}.get(track.kind, track.kind.__name__)
    unpadded = {"maximumFractionDigits": 20 if decimals is None else decimals}
    if given is None and track.kind is float and not has_step and track.step < 0.01:
        return {"format": unpadded, "pattern": None}
    if given is None:
        return {"format": usual, "pattern": None}
    if is_number and isinstance(given, Mapping):
        return {"format": dict(given), "pattern": None}
    if isinstance(given, str):
        if re.fullmatch(NUMBER_FORMATS if is_number else TIME_FORMATS, given.strip(), re.I):
            return {"format": given, "pattern": None}
        if is_number and given == "plain":
            return {"format": {"useGrouping": False, **unpadded}, "pattern": None}
        if is_number and given in STREAMLIT_NUMBER_FORMATS:
            return {"format": STREAMLIT_NUMBER_FORMATS[given], "pattern": None}
        if not is_number and given in ("localized", "distance", "calendar"):
            return {"format": usual, "pattern": None}
        if not is_number and given == "iso8601":
            return {"format": usual, "pattern": {"text": ISO_PATTERNS[track.kind]}}
        if not is_number or "%" in given or given in ("", "accounting", "bytes"):
            # The dict keeps an empty pattern, and any outer spaces, from being stripped.
            return {
                "format": usual,
                "pattern": {"text": given if is_number else plain_pattern(given)},
            }
    examples = 'a printf string such as "%d%%", a name such as currency:EUR or dollar, or a dict'
    refuse("format", given, examples if is_number else 'a pattern such as "DD/MM/YY", or a name')
