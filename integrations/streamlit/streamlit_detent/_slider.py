from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import nullcontext
from datetime import date, time, timedelta
from functools import cache
from pathlib import Path
from typing import Any, Literal

import streamlit as st
from streamlit.elements.lib.form_utils import current_form_id
from streamlit.errors import StreamlitAPIException

from . import _options
from ._state import read_report, recall
from ._track import as_list, refuse, resolve_track
from ._url import read_url, write_url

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


def _check_widget_arguments(on_change: Any, args: Any, kwargs: Any, width: Any) -> None:
    if not callable(on_change):
        _options.check_among("on_change", on_change, "rerun", "ignore", None)
    if not isinstance(args, Iterable | None):
        refuse("args", args, "a list or a tuple")
    if not isinstance(kwargs, Mapping | None):
        refuse("kwargs", kwargs, "a dict")
    if width != "stretch" and not (isinstance(width, int) and width > 0):
        refuse("width", width, '"stretch" or a number of pixels')


def _widget_key(name: str | None, arguments: object) -> str:
    """With no key, a slider is known by its arguments and its place, as Streamlit's own are."""
    # A component's key must not have two underscores together.
    if name is not None and "__" not in name:
        return f"detent-{name}"
    container = st._main._active_dg
    identity = name or (arguments, current_form_id(container), container._root_container)
    return f"detent-{hashlib.sha256(repr(identity).encode()).hexdigest()[:16]}"


def slider(
    label: str,
    min_value: Scalar | None = None,
    max_value: Scalar | None = None,
    value: Scalar | Sequence[Scalar] | None = None,
    step: Distance | None = None,
    format: str | Mapping[str, Any] | None = None,
    key: str | int | None = None,
    help: str | None = None,
    on_change: Callable[..., object] | Literal["rerun", "ignore"] | None = "rerun",
    args: Sequence[Any] | None = None,
    kwargs: Mapping[str, Any] | None = None,
    *,
    disabled: bool = False,
    label_visibility: Literal["visible", "hidden", "collapsed"] = "visible",
    width: Literal["stretch"] | int = "stretch",
    bind: Literal["query-params"] | None = None,
    persist_state: Literal["page", "session"] | None = None,
    marks: Mapping[Any, str | None] | Iterable[Scalar] | None = None,
    snap: bool | Literal["step"] = False,
    curve: str | None = None,
    gap: Distance | None = None,
    drag_span: bool = False,
    vertical: bool = False,
    tooltip: bool | Literal["always"] = False,
    fields: bool = False,
    swap: bool = False,
    preview: bool = False,
    secondary: Scalar | Sequence[Sequence[Scalar]] | None = None,
    look: Literal["bar", "pill", "fader", "hairline", "dots"] | None = None,
    gradient: Sequence[str] | None = None,
) -> Any:
    """Show a slider, and return its value as `st.slider` does.

    `marks` is a list of values or a dict from value to label, and `snap` keeps the slider to
    them. `format` is one of `st.slider`'s or of Detent's, such as "currency:EUR". `curve` is
    "log", "marks" or "pow:2". For a pair, `gap` is the least distance between its ends,
    `drag_span` lets the fill drag both, and `swap` lets one pass the other. `fields` adds a box for
    typing each value. `preview` shows the value under the pointer, and `secondary` is a paler
    fill. `look` is a ready form, and `gradient` a list of colours for the track.
    """
    _check_widget_arguments(on_change, args, kwargs, width)
    _options.check_switches(
        drag_span=drag_span, vertical=vertical, fields=fields, swap=swap, preview=preview
    )
    _options.check_among("label_visibility", label_visibility, "visible", "hidden", "collapsed")
    _options.check_among("bind", bind, "query-params", None)
    _options.check_among("persist_state", persist_state, "page", "session", None)
    _options.check_among("look", look, *_options.LOOKS, None)
    name = None if key is None else str(key)
    if name is None and (bind or persist_state):
        refuse("key", key, "given with `bind` or `persist_state`")
    stored = None if name is None else st.session_state.get(name)
    track = resolve_track(min_value, max_value, value, step, stored)
    mark_pairs = _options.marks_for(track, marks)
    least_gap = _options.gap_for(track, gap)
    data = {
        "label": "" if label is None else str(label),
        "help": None if help is None else str(help),
        "look": look,
        "gradient": _options.gradient_for(gradient),
        "min": track.to_number("min_value", track.low),
        "max": track.to_number("max_value", track.high),
        "step": track.to_distance("step", track.step),
        "marks": mark_pairs,
        "field": _options.FIELD_TYPES.get(track.kind, "number") if fields else None,
        "options": {
            **_options.format_for(track, format),
            "curve": _options.curve_for(track, curve, mark_pairs),
            "snap": _options.check_choice("snap", snap, "step"),
            "tooltip": _options.check_choice("tooltip", tooltip, "always"),
            "gap": least_gap,
            "dragSpan": bool(drag_span),
            "swap": bool(swap),
            "preview": bool(preview),
            "secondary": _options.secondary_for(track, secondary),
            "vertical": bool(vertical),
            # Times travel as clock readings, which no viewer's zone may shift.
            "timeZone": "UTC",
        },
    }

    widget_key = _widget_key(name, (data, track, width))
    url_key = name if bind else None
    memory = recall(widget_key, name, track, read_url(url_key, track) if url_key else None)

    def on_report() -> None:
        report = st.session_state[widget_key].get("report")
        reported = read_report(report, track, memory.revision, least_gap)
        if disabled or reported is None or reported == memory.value:
            return
        memory.value = reported
        if name is not None:
            st.session_state[name] = reported
        if callable(on_change):
            on_change(*(args or ()), **(kwargs or {}))

    def draw() -> None:
        if url_key:
            write_url(url_key, track, memory.value)
        current = {
            "key": widget_key,
            "disabled": bool(disabled),
            "labelVisibility": label_visibility,
            "values": [track.to_number("value", one) for one in as_list(memory.value)],
            "revision": memory.revision,
        }
        _component()(
            key=widget_key,
            data=data | current,
            default={"report": None},
            width=width,
            on_report_change=on_report,
        )

    # The container has the CSS class `st-key-<key>`, and refuses a key that is taken.
    with nullcontext() if name is None else st.container(key=name, width=width):
        # A component always asks for a rerun, but in a fragment that leaves the app alone.
        (st.fragment(draw) if on_change == "ignore" else draw)()
    return memory.value
