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

    It takes the arguments of `st.slider`, and these:

    Args:
        format: Any format of `st.slider`, or one of Detent's, such as "currency:EUR".
        marks: Ticks, as a list of values or a dict from value to label.
        snap: Allow only the values in `marks`. With "step", snap to the nearest step instead.
        curve: A non-linear scale: "log", a power such as "pow:2", or "marks" to space them evenly.
        gap: For a range, the minimum distance between the two thumbs.
        drag_span: For a range, dragging the fill moves both thumbs.
        vertical: Show the slider vertically, with the minimum at the bottom.
        tooltip: Show the value at the thumb on hover, drag and keyboard focus, or "always".
        fields: Add an input for typing each value.
        swap: For a range, one thumb can be dragged past the other.
        preview: Show the value under the pointer on hover.
        secondary: A second, paler fill, up to one value or over a list of (start, end) pairs.
        look: A preset style.
        gradient: A list of CSS colours for the track.
        min_text: Text to show at the minimum, such as "Any".
        max_text: Text to show at the maximum, such as "{value}+".
        tooltip_side: Which side of the track the tooltip is on.
        wheel: The mouse wheel moves the slider while it is focused.
        fine: Holding Shift slows a drag.
        reset: A double click or the Delete key resets the slider to its default.
        limits: The lowest and highest values that can be chosen.
        blocked: Values and (start, end) ranges that cannot be chosen.
        segments: Give the track different colours before, between and after the thumbs.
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
    # Only a slider with no format shows all the decimals of a value between two steps.
    values = [*as_list(track.default), *as_list(widget.stored())] if format is None else []
    decimals = _formats.decimals_for(track, has_step, [*values, *marked])
    is_rounded = decimals is not None
    is_in_format = not isinstance(marks, Mapping) and (is_rounded or format is not None)
    listed, extra = _options.split_marks(mark_pairs, curve, is_rounded, is_in_format)
    inside = [number for number in marked if low <= number <= high]
    stops = inside if snap is True else []
    free = Limits.read(track, limits, blocked, _options.gap_for(track, gap), stops)
    # Allow a `max_value` between steps only if the app cannot be relying on the step, as one that
    # counts in twos or in weeks may be.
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
            # Times are sent as wall-clock times, which the user's time zone must not shift.
            "timeZone": "UTC",
        },
    }
    return widget.show(track, data, free.allow)
