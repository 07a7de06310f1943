"""Checks Detent's own arguments, and spells them as the renderer takes them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from datetime import date, datetime, time
from typing import Any

from ._track import Track, as_list, refuse

MARK_LIMIT = 1000
NUMBER_FORMATS = r"number|percent|compact|duration|currency:[a-z]{3}|unit:[a-z-]+"
TIME_FORMATS = r"date|month|time|datetime"
FIELD_TYPES = {date: "date", time: "time", datetime: "datetime-local"}


def check_switches(**switches: object) -> None:
    for argument, given in switches.items():
        if not isinstance(given, bool):
            refuse(argument, given, "True or False")


def check_choice(argument: str, given: object, word: str) -> Any:
    if not isinstance(given, bool) and given != word:
        refuse(argument, given, f"True, False or {word!r}")
    return given


def marks_for(track: Track, marks: Any) -> list[tuple[float, str | None]]:
    if marks is None:
        return []
    if isinstance(marks, str) or not isinstance(marks, Iterable):
        refuse("marks", marks, "a list of values, or a dict from value to label")
    pairs = list(marks.items() if isinstance(marks, Mapping) else ((one, one) for one in marks))
    if len(pairs) > MARK_LIMIT:
        refuse("marks", len(pairs), f"at most {MARK_LIMIT} in number")
    return [
        (track.to_number("marks", value), None if label is None else str(label))
        for value, label in pairs
    ]


def format_for(track: Track, given: Any) -> Any:
    is_number = track.kind in (int, float)
    if given is None:
        # As in `st.slider`, the year 2024 has no separator.
        return {int: {"useGrouping": False}, float: "number"}.get(track.kind, track.kind.__name__)
    if is_number and isinstance(given, Mapping):
        return dict(given)
    known = NUMBER_FORMATS if is_number else TIME_FORMATS
    if not isinstance(given, str) or not re.fullmatch(known, given.strip(), re.IGNORECASE):
        examples = "number, percent, compact, duration, currency:EUR, unit:celsius or a dict"
        refuse("format", given, examples if is_number else "date, month, time or datetime")
    return given


def curve_for(track: Track, curve: Any, marks: Any) -> Any:
    if curve is None:
        return None
    if not isinstance(curve, str) or not re.fullmatch(r"log|marks|pow:(?=.*[1-9])\d*\.?\d+", curve):
        refuse("curve", curve, "log, marks or a power such as pow:2")
    if curve == "log" and track.to_number("min_value", track.low) < 0:
        refuse("curve", curve, "another curve while `min_value` is below 0")
    if curve == "marks" and not marks:
        refuse("curve", curve, "another curve while there are no `marks`")
    return curve


def gap_for(track: Track, gap: Any) -> float | None:
    if gap is None:
        return None
    distance = track.to_distance("gap", gap)
    length = track.to_number("max_value", track.high) - track.to_number("min_value", track.low)
    if len(as_list(track.default)) < 2 or distance > length:
        refuse("gap", gap, "no wider than the track, on a slider with a pair of values")
    return distance
