from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import date, time, timedelta
from functools import cache
from pathlib import Path
from typing import Any, Literal

import streamlit as st
from streamlit.errors import StreamlitAPIException

from . import _options
from ._state import read_report, recall
from ._track import as_list, refuse, resolve_track

Scalar = int | float | date | time
Distance = int | float | timedelta


@cache
def _renderer() -> str:
    return (Path(__file__).parent / "frontend" / "slider.js").read_text(encoding="utf-8")


def _component() -> Callable[..., Any]:
    try:
        return st.components.v2.component("streamlit-detent.slider", js="slider.js")
    except StreamlitAPIException:
        # With no server, as under AppTest, Streamlit has not looked for packaged files.
        return st.components.v2.component("streamlit-detent.slider", js=_renderer())


def _check_widget_arguments(
    label: Any, key: Any, help: Any, on_change: Any, args: Any, kwargs: Any
) -> None:
    for argument, given, kinds, fix in (
        ("label", label, str, "a string"),
        ("key", key, str | int | None, "a string or an int"),
        ("help", help, str | None, "a string"),
        ("args", args, list | tuple | None, "a list or a tuple"),
        ("kwargs", kwargs, Mapping | None, "a dict"),
    ):
        if not isinstance(given, kinds):
            refuse(argument, given, fix)
    if on_change is not None and not callable(on_change):
        refuse("on_change", on_change, "a function")


def slider(
    label: str,
    min_value: Scalar | None = None,
    max_value: Scalar | None = None,
    value: Scalar | Sequence[Scalar] | None = None,
    step: Distance | None = None,
    format: str | Mapping[str, Any] | None = None,
    key: str | int | None = None,
    help: str | None = None,
    on_change: Callable[..., object] | None = None,
    args: Sequence[Any] | None = None,
    kwargs: Mapping[str, Any] | None = None,
    *,
    disabled: bool = False,
    marks: Mapping[Any, str | None] | Iterable[Scalar] | None = None,
    snap: bool | Literal["step"] = False,
    curve: str | None = None,
    gap: Distance | None = None,
    drag_span: bool = False,
    vertical: bool = False,
    tooltip: bool | Literal["always"] = False,
    fields: bool = False,
) -> Any:
    """Show a slider, and return its value as `st.slider` does.

    `marks` is a list of values or a dict from value to label, and `snap` keeps the slider to
    them. `format` is one of Detent's, such as "percent" or "currency:EUR". `curve` is "log",
    "marks" or "pow:2". For a pair, `gap` is the least distance between its ends, and `drag_span`
    lets the fill drag both. `fields` adds a box for typing each value.
    """
    _check_widget_arguments(label, key, help, on_change, args, kwargs)
    _options.check_switches(
        disabled=disabled, drag_span=drag_span, vertical=vertical, fields=fields
    )
    name = None if key is None else str(key)
    stored = None if name is None else st.session_state.get(name)
    track = resolve_track(min_value, max_value, value, step, stored)
    mark_pairs = _options.marks_for(track, marks)
    least_gap = _options.gap_for(track, gap)
    data = {
        "label": label,
        "help": help,
        "min": track.to_number("min_value", track.low),
        "max": track.to_number("max_value", track.high),
        "step": track.to_distance("step", track.step),
        "marks": mark_pairs,
        "field": _options.FIELD_TYPES.get(track.kind, "number") if fields else None,
        "options": {
            "format": _options.format_for(track, format),
            "curve": _options.curve_for(track, curve, mark_pairs),
            "snap": _options.check_choice("snap", snap, "step"),
            "tooltip": _options.check_choice("tooltip", tooltip, "always"),
            "gap": least_gap,
            "dragSpan": drag_span,
            "vertical": vertical,
            # Times travel as clock readings, which no viewer's zone may shift.
            "timeZone": "UTC",
        },
    }

    # With no key, a slider is known by its arguments, as Streamlit's own widgets are.
    fingerprint = hashlib.sha256(repr((data, track)).encode()).hexdigest()[:16]
    widget_key = f"detent-{fingerprint if name is None else name}"
    memory = recall(widget_key, name, track)

    def on_report() -> None:
        report = st.session_state[widget_key].get("report")
        reported = read_report(report, track, memory.revision, least_gap)
        if disabled or reported is None or reported == memory.value:
            return
        memory.value = reported
        if name is not None:
            st.session_state[name] = reported
        if on_change:
            on_change(*(args or ()), **(kwargs or {}))

    values = [track.to_number("value", one) for one in as_list(memory.value)]
    current = {
        "key": widget_key,
        "disabled": disabled,
        "values": values,
        "revision": memory.revision,
    }
    _component()(
        key=widget_key, data=data | current, default={"report": None}, on_report_change=on_report
    )
    return memory.value
