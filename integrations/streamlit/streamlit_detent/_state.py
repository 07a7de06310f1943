"""Keeps the value between reruns, and decides which reports from the browser to believe."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import streamlit as st

from ._track import Track, as_list

# Streamlit leaves a key with this prefix out when an app lists or saves its session state.
MEMORIES = "$$STREAMLIT_INTERNAL_KEY_detent"


@dataclass
class Memory:
    value: Any
    has_key: bool
    # Rises when Python sets the value. The browser moves its thumbs only then.
    revision: int = 0


def recall(widget_key: str, key: str | None, track: Track, first: Any = None) -> Memory:
    """`first` takes the place of the default, until there is a stored value."""
    memories: dict[str, Memory] = st.session_state.setdefault(MEMORIES, {})
    # A slider with no key lasts only while Streamlit keeps its widget.
    for name in [name for name, memory in memories.items() if not memory.has_key]:
        if name not in st.session_state:
            del memories[name]
    is_known = widget_key in memories
    memory = memories.setdefault(widget_key, Memory(track.default, key is not None))
    if key is None:
        return memory

    stored = st.session_state.get(key)
    is_outdated = stored == memory.value and _shape(stored) != _shape(track.default)
    if stored is None or is_outdated:
        stored = track.default if first is None or is_known else first
    value = track.confine(f"st.session_state[{key!r}]", stored)
    if value != memory.value:
        memory.revision += 1
    memory.value = st.session_state[key] = value
    return memory


def _shape(value: Any) -> list[type]:
    return [type(one) for one in as_list(value)]


def read_report(report: object, track: Track, revision: int, gap: float | None) -> Any:
    """The value that the browser reports, or None if it is outdated or not one that we offered."""
    if not isinstance(report, dict) or report.get("revision") != revision:
        return None
    numbers = report.get("values")
    if not isinstance(numbers, list) or len(numbers) != len(as_list(track.default)):
        return None
    low, high = (track.to_number("value", bound) for bound in (track.low, track.high))
    for number in numbers:
        if type(number) not in (int, float) or not low <= number <= high:
            return None
        if track.kind is not float and number != int(number):
            return None
    if len(numbers) == 2 and numbers[1] - numbers[0] < (gap or 0) * (1 - 1e-9):
        return None
    return track.shaped([track.from_number(number) for number in numbers])
