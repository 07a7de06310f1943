"""Keeps the value between reruns, and validates the values that the browser reports."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from secrets import randbits
from typing import Any

import streamlit as st

from ._internals import form_id, is_in_opening_dialog, store, was_just_set
from ._limits import keeps_gap
from ._track import Track, as_held
from ._values import is_equal

# Streamlit leaves a key with this prefix out when an app lists or saves its session state.
MEMORIES = "$$STREAMLIT_INTERNAL_KEY_detent"


@dataclass
class Memory:
    value: Any
    has_key: bool
    # The type and the number of values in the last run.
    shape: object
    # What the browser holds for `value`.
    numbers: list[float]
    # Incremented when Python sets the value, which then overrides the browser's. It starts at
    # random, because the browser may still hold a revision from before session state was cleared.
    revision: int = field(default_factory=lambda: randbits(48))
    # The browser reported a move in this run.
    is_reported: bool = False
    # The user, the URL or session state set the value. Otherwise it is just an earlier default.
    is_chosen: bool = False
    # Whether the value was at the minimum, and whether it was at the maximum.
    on_bounds: tuple[bool, bool] = (False, False)
    # Tells sliders with the same key on two pages apart.
    page_id: str | None = None


def _is_lost(widget_key: str, memory: Memory) -> bool:
    """Whether a slider with no key is gone: Streamlit dropped its widget and it was not moved."""
    return not (memory.has_key or memory.is_reported or widget_key in st.session_state)


def _forget_lost(memories: dict[str, Memory]) -> None:
    for name in [name for name, memory in memories.items() if _is_lost(name, memory)]:
        del memories[name]


def _is_shown_again(widget_key: str, memory: Memory, page_id: str | None) -> bool:
    """Whether it reappears after a run without it, when Streamlit would have dropped its state."""
    return widget_key not in st.session_state or page_id != memory.page_id or is_in_opening_dialog()


def _is_left_behind(memory: Memory, track: Track) -> bool:
    """Whether new bounds exclude the value, or the bound that it was at has moved."""
    pairs = zip(memory.on_bounds, track.on_bounds(memory.value), strict=True)
    return track.excludes(memory.value) or any(before and not now for before, now in pairs)


def recall(
    widget_key: str,
    key: str | None,
    track: Track,
    *,
    from_url: Any,
    page_id: str | None,
    persists: bool,
) -> Memory:
    """Returns the slider's state. As in `st.slider`, the URL wins only on the first run."""
    memories: dict[str, Memory] = st.session_state.setdefault(MEMORIES, {})
    if widget_key in memories and _is_lost(widget_key, memories[widget_key]):
        del memories[widget_key]
    is_known = widget_key in memories
    # Clean up only when the count doubles, so that many sliders do not take quadratic time.
    if not is_known and len(memories).bit_count() == 1:
        _forget_lost(memories)
    numbers = track.numbers(track.default)
    shape = (track.kind, len(numbers))
    memory = memories.setdefault(widget_key, Memory(track.default, key is not None, shape, numbers))
    is_reported, memory.is_reported = memory.is_reported, False
    if key is None:
        return memory

    stored = st.session_state.get(key)
    if from_url is not None and not is_known:
        stored = from_url
    is_missing = stored is None and not (key in st.session_state and track.has_none)
    is_outdated = memory.shape != shape and is_equal(stored, memory.value)
    # In a form the user may have moved the thumb without submitting, so any write must reset it.
    is_new = bool(form_id()) and was_just_set(key) and not is_reported

    if is_missing or is_outdated or track.has_lost(stored):
        stored, is_new = track.default, is_new or memory.is_chosen
        memory.is_chosen = False
    elif memory.is_chosen or not is_known or was_just_set(key) or stored is not memory.value:
        memory.is_chosen = True
    elif not persists and _is_shown_again(widget_key, memory, page_id):
        stored = track.default
    elif _is_left_behind(memory, track):
        # Keep the revision, so that a drag in progress or an unsubmitted move still counts. That is
        # safe only if the browser's numbers mean the same as before, which new options can change.
        if track.numbers(stored) == memory.numbers:
            memory.numbers = numbers
        stored = track.default
    memory.shape, memory.page_id = shape, page_id
    remember(memory, key, track, track.confine(f"st.session_state[{key!r}]", stored), is_new)
    return memory


def remember(
    memory: Memory,
    key: str | None,
    track: Track,
    value: Any,
    is_new: bool = False,
    reported: Sequence[float] = (),
) -> None:
    """Stores a value, and increments the revision if the browser does not have it yet."""
    numbers = track.numbers(value)
    # Streamlit may stop a superseded run at this write, so do it before changing `memory`.
    if key is not None:
        store(key, value)
    if is_new or numbers != list(reported or memory.numbers):
        memory.revision += 1
    memory.value, memory.numbers, memory.on_bounds = value, numbers, track.on_bounds(value)
    if reported:
        memory.is_chosen = True


def is_current(report: Any, revision: int) -> bool:
    """Whether the user made this move after Python last set the value."""
    return isinstance(report, dict) and report.get("revision") == revision


def read_report(
    report: Any, track: Track, revision: int, gap: float | None, held: Sequence[float] = ()
) -> Any:
    """Returns the browser's numbers, or None if they are outdated or invalid."""
    numbers = report.get("values") if is_current(report, revision) else None
    if not isinstance(numbers, list) or len(numbers) != len(track.numbers(track.default)):
        return None
    low, high = track.ends()
    for number in numbers:
        if type(number) not in (int, float) or not low <= as_held(number) <= high:
            return None
        if track.kind is not float and number % 1 and number not in held:
            return None
    return tuple(map(as_held, numbers)) if keeps_gap(numbers, gap) else None
