from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Literal

from streamlit.dataframe_util import convert_anything_to_list

from . import _options
from ._track import Track, as_list, refuse
from ._values import index_in
from ._widget import Widget

# With more options than this, only the first and last get a label under the track.
MOST_LABELS = 50


@dataclass(frozen=True)
class Choices(Track):
    """A track over a list of options. The browser holds the selected option's index."""

    options: list[Any]
    format_func: Callable[[Any], Any]

    @property
    def has_none(self) -> bool:
        return any(option is None for option in self.options)

    def index_of(self, value: Any) -> int | None:
        if (index := index_in(self.options, value)) is not None:
            return index
        # Each rerun redefines the app's enums and classes, so fall back to comparing their labels.
        with suppress(Exception):
            return [self.spell(option) for option in self.options].index(self.spell(value))
        return None

    def numbers(self, value: Any) -> list[float]:
        return [self.index_of(one) or 0 for one in self.each(value)]

    def value_of(self, numbers: Sequence[float], held: Any) -> Any:
        return self.shaped([self.options[int(number)] for number in numbers])

    def shaped(self, values: list[Any]) -> Any:
        return tuple(values) if len(values) > 1 else values[0]

    def confine(self, argument: str, value: Any) -> Any:
        return self.value_of(sorted(self.numbers(value)), value)

    def has_lost(self, value: Any) -> bool:
        """Whether the value is no longer an option. `st.select_slider` then uses the default."""
        indexes = [self.index_of(one) for one in self.each(value)]
        return None in indexes or len(indexes) != len(self.each(self.default))

    def excludes(self, value: Any) -> bool:
        return self.has_lost(value)

    def on_bounds(self, value: Any) -> tuple[bool, bool]:
        indexes = self.numbers(value)
        return indexes[0] == self.low, indexes[-1] == self.high

    def read(self, text: str) -> Any:
        return self.options[[self.spell(option) for option in self.options].index(text)]

    def spell(self, value: Any) -> str:
        return str(self.format_func(value))

    def ends(self) -> tuple[float, float]:
        return 0, len(self.options) - 1

    def each(self, value: Any) -> list[Any]:
        return _each(self.options, value)


def _each(options: list[Any], value: Any) -> list[Any]:
    """Returns a value or a pair as a list. An option that is itself a tuple is one value."""
    return as_list(value) if index_in(options, value) is None else [value]


def _resolve(options: Any, value: Any, format_func: Any, stored: Any) -> Choices:
    listed = list(convert_anything_to_list(options))
    if not listed:
        refuse("options", options, "a list of at least one option")
    if not callable(format_func):
        refuse("format_func", format_func, "a function")
    if value is None and index_in(listed, None) is None:
        value = (listed[0], listed[-1]) if len(_each(listed, stored)) == 2 else listed[0]
    indexes = [index_in(listed, one) for one in _each(listed, value)]
    if len(indexes) not in (1, 2) or None in indexes:
        refuse("value", value, "one of `options`, or a pair of them")
    ordered = [listed[index] for index in sorted(one for one in indexes if one is not None)]
    default = tuple(ordered) if len(ordered) > 1 else ordered[0]
    return Choices(int, 0, len(listed) - 1, 1, default, listed, format_func)


def select_slider(
    label: str,
    options: Iterable[Any] = (),
    value: Any = None,
    format_func: Callable[[Any], Any] = str,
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
    drag_span: bool = False,
    vertical: bool = False,
    tooltip: bool | Literal["always"] = False,
    tooltip_side: Literal["above", "below"] = "above",
    wheel: bool = False,
    reset: bool = False,
    look: Literal["bar", "pill", "fader", "hairline", "dots"] | None = None,
    gradient: Sequence[str] | None = None,
) -> Any:
    """Show a slider over a list, and return the option or the pair as `st.select_slider` does.

    Each option gets a label under the track. The extra arguments work as they do in `slider`.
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
    track = _resolve(options, value, format_func, widget.stored())
    words = [track.spell(option) for option in track.options]
    marks = list(enumerate(words))
    data = {
        **_options.appearance(look, gradient),
        "step": 1,
        "stops": [],
        "words": words,
        "marks": marks if len(marks) <= MOST_LABELS else [marks[0], marks[-1]],
        "field": None,
        "options": {
            **_options.tooltip_for(tooltip, tooltip_side),
            **_options.switches(drag_span=drag_span, vertical=vertical, wheel=wheel, reset=reset),
            "snap": "step",
        },
    }
    return widget.show(track, data)
