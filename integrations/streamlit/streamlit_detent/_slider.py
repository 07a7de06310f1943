from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import date, time, timedelta
from typing import Any, Literal

from . import _formats, _options
from ._limits import Limits
from ._track import as_list, resolve_track
from ._widget import Widget

Scalar = int | float | date | time
Distance = int | float | timedelta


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
    min_text: str | None = None,
    max_text: str | None = None,
    tooltip_side: Literal["above", "below"] = "above",
    wheel: bool = False,
    fine: bool = False,
    reset: bool = False,
    limits: Sequence[Scalar] | None = None,
    blocked: Iterable[Scalar | Sequence[Scalar]] | None = None,
    segments: bool = False,
) -> Any:
    """Show a slider, and return its value as `st.slider` does.

    `marks` is a list of values or a dict from value to label, and `snap` keeps the slider to
    them. `format` is one of `st.slider`'s or of Detent's, such as "currency:EUR". `curve` is
    "log", "marks" or "pow:2". For a pair, `gap` is the least distance between its ends,
    `drag_span` lets the fill drag both, and `swap` lets one pass the other. `fields` adds a box for
    typing each value. `preview` shows the value under the pointer, and `secondary` is a paler
    fill. `look` is a ready form, and `gradient` a list of colours for the track. `min_text` and
    `max_text` word the ends. `wheel`, `fine` and `reset` turn on the mouse wheel, a slow drag with
    Shift, and a double click for the default. `limits` and `blocked` keep values from being chosen.
    """
    widget = Widget(
        label,
        key,
        help,
        on_change,
        args,
        kwargs,
        disabled,
        label_visibility,
        width,
        bind,
        persist_state,
    )
    _options.check_switches(fields=fields)
    track = resolve_track(min_value, max_value, value, step, widget.stored())
    mark_pairs = _options.marks_for(track, marks)
    marked = [number for number, _ in mark_pairs]
    curve = _options.curve_for(track, curve, marked)
    if track.kind is float and step is None:
        track = replace(track, step=_options.fine_step(track, curve, marked))
    low, high = track.ends()
    has_step = step is not None
    # Only a slider with no format spells out a value that lies between its steps.
    values = [*as_list(track.default), *as_list(widget.stored())] if format is None else []
    decimals = _formats.decimals_for(track, has_step, [*values, *marked])
    is_rounded = decimals is not None
    is_in_format = not isinstance(marks, Mapping) and (is_rounded or format is not None)
    listed, extra = _options.split_marks(mark_pairs, curve, is_rounded, is_in_format)
    inside = [number for number in marked if low <= number <= high]
    stops = inside if snap is True else []
    free = Limits.read(track, limits, blocked, _options.gap_for(track, gap), stops)
    # An app that counts in twos or in weeks may rely on getting no other value.
    may_leave_steps = track.kind is float or (step is None and max_value is not None)
    reaches_max = may_leave_steps or track.high in as_list(track.default)
    data = {
        **_options.appearance(look, gradient),
        "step": track.to_distance("step", track.step),
        "stops": stops or (inside if is_rounded else []) + ([high] if reaches_max else []),
        "marks": listed,
        "field": _formats.field_for(track, format, has_step) if fields else None,
        "options": {
            **_formats.format_for(track, format, decimals, has_step),
            "decimals": decimals,
            "extraMarks": {"list": extra} if extra else None,
            **_options.tooltip_for(tooltip, tooltip_side),
            **_options.switches(
                drag_span=drag_span,
                swap=swap,
                preview=preview,
                vertical=vertical,
                wheel=wheel,
                fine=fine,
                reset=reset,
                segments=segments,
            ),
            "curve": curve,
            "snap": _options.check_choice("snap", snap, "step"),
            "gap": free.gap,
            "secondary": _options.secondary_for(track, secondary),
            "minText": _options.text_for("min_text", min_text),
            "maxText": _options.text_for("max_text", max_text),
            "limits": free.limits,
            "blocked": free.blocked or None,
            # Times travel as clock readings, which no viewer's zone may shift.
            "timeZone": "UTC",
        },
    }
    return widget.show(track, data, free.allow)
