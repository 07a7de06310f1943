"""Validates Detent's own arguments, and converts them for the JavaScript renderer."""

from __future__ import annotations

import math
import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from itertools import pairwise
from typing import Any

from ._track import Track, as_list, refuse

MARK_LIMIT = 1000
LOOKS = ("bar", "pill", "fader", "hairline", "dots")


def check_switches(**switches: object) -> None:
    for argument, given in switches.items():
        # 0, 1 and NumPy's booleans pass too.
        if not isinstance(given, Hashable) or given not in (True, False):
            refuse(argument, given, "True or False")


def switches(**given: object) -> dict[str, bool]:
    """Validates boolean arguments, and returns them with camelCase names such as `dragSpan`."""
    check_switches(**given)
    return {
        re.sub("_(.)", lambda found: found[1].upper(), name): bool(on) for name, on in given.items()
    }


def check_among(argument: str, given: object, *allowed: str | None) -> None:
    if not isinstance(given, str | None) or given not in allowed:
        refuse(argument, given, " or ".join(map(repr, allowed)))


def check_choice(argument: str, given: object, word: str) -> Any:
    if not isinstance(given, bool) and given != word:
        refuse(argument, given, f"True, False or {word!r}")
    return given


def text_for(argument: str, given: object) -> str | None:
    if not isinstance(given, str | None):
        refuse(argument, given, "a string")
    return given


def tooltip_for(tooltip: object, side: object) -> dict[str, Any]:
    check_among("tooltip_side", side, "above", "below")
    return {"tooltip": check_choice("tooltip", tooltip, "always"), "tooltipSide": side}


def appearance(look: object, gradient: Any) -> dict[str, Any]:
    check_among("look", look, *LOOKS, None)
    return {"look": look, "gradient": gradient_for(gradient)}


def marks_for(track: Track, marks: Any) -> list[tuple[float, str | None]]:
    if marks is None:
        return []
    if isinstance(marks, str) or not isinstance(marks, Iterable):
        refuse("marks", marks, "a list of values, or a dict from value to label")
    pairs = list(marks.items() if isinstance(marks, Mapping) else ((one, one) for one in marks))
    if len(pairs) > MARK_LIMIT:
        refuse("marks", len(pairs), f"limited to {MARK_LIMIT} values")
    return [
        (track.to_number("marks", value), None if label is None else str(label))
        for value, label in pairs
    ]


def split_marks(
    marks: list[tuple[float, str | None]], curve: str | None, is_rounded: bool, is_in_format: bool
) -> tuple[Sequence[object], Sequence[object]]:
    """Returns the marks for the datalist, and those for src/adapters/streamlit/marks.ts."""
    # With a computed bound, round marks fall between steps, where a datalist rejects them. But
    # `curve="marks"` reads only the datalist, so it still needs them there.
    listed = [] if is_rounded and curve != "marks" else marks
    if is_in_format:
        return [(number, None) for number, _ in listed], [(number, True) for number, _ in marks]
    return listed, marks if is_rounded else []


def secondary_for(track: Track, given: Any) -> Any:
    if given is None:
        return None
    if not isinstance(given, (list, tuple)):
        return track.to_number("secondary", given)
    if not all(isinstance(pair, (list, tuple)) and len(pair) == 2 for pair in given):
        refuse("secondary", given, "one value, or a list of pairs")
    return [[track.to_number("secondary", end) for end in pair] for pair in given]


def gradient_for(given: Any) -> str | None:
    if given is None:
        return None
    is_list = isinstance(given, (list, tuple)) and len(given) > 1
    if not is_list or not all(isinstance(stop, str) for stop in given):
        refuse("gradient", given, "a list of two or more CSS colours")
    return ", ".join(given)


def curve_for(track: Track, curve: Any, marks: Any) -> Any:
    if curve is None:
        return None
    if not isinstance(curve, str) or not re.fullmatch(r"log|marks|pow:(?=.*[1-9])\d*\.?\d+", curve):
        refuse("curve", curve, "log, marks or a power such as pow:2")
    if curve == "log" and track.to_number("min_value", track.low) < 0:
        refuse("curve", curve, "a non-logarithmic scale if `min_value` is below 0")
    if curve == "marks" and not marks:
        refuse("curve", curve, "log or a power such as pow:2 if no `marks` are given")
    return curve


def fine_step(track: Track, curve: str | None, marks: list[float]) -> float:
    """Returns a float slider's default step: 0.01, or less if that would be too coarse."""
    low, high = track.ends()
    length = high - low
    # On a non-linear scale, every 5% of the track must span at least one step.
    if curve == "log" and low:
        room = low * ((high / low) ** 0.05 - 1)
    elif curve == "marks":
        joints = sorted({low, high, *marks})
        room = min(end - start for start, end in pairwise(joints)) * min(1, (len(joints) - 1) / 20)
    elif curve and curve.startswith("pow:"):
        power = float(curve[4:])
        room = length * min(0.05**power, 1 - 0.95**power)
    else:
        room = length if length > 0.01 else length / 100
    # A finer step would be lost in the 15 digits that the browser keeps.
    room = max(room, 1e-14 * max(abs(low), abs(high)), 1e-20)
    return float(f"1e{min(-2, math.floor(math.log10(room)))}")


def gap_for(track: Track, gap: Any) -> float | None:
    if gap is None:
        return None
    distance = track.to_distance("gap", gap)
    length = track.to_number("max_value", track.high) - track.to_number("min_value", track.low)
    if len(as_list(track.default)) < 2 or distance > length:
        refuse("gap", gap, "used with a pair of values, and at most `max_value - min_value`")
    return distance
