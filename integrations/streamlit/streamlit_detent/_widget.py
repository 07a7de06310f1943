"""What `slider` and `select_slider` share: Streamlit's widget arguments, and the component."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import streamlit as st
from streamlit.errors import StreamlitAPIException

from ._internals import call_back_first, claim_key, place, state_of, widget_id
from ._options import check_among
from ._state import is_current, read_report, recall, remember
from ._track import Track, refuse
from ._url import read_url, write_url


@cache
def _renderer() -> str:
    return (Path(__file__).parent / "frontend" / "slider.js").read_text(encoding="utf-8")


def _component() -> Callable[..., Any]:
    try:
        return st.components.v2.component("streamlit-detent.slider", js="slider.js")
    except StreamlitAPIException:
        # With no server, as under AppTest, Streamlit has not registered the package's files.
        return st.components.v2.component("streamlit-detent.slider", js=_renderer())


def _widget_key(name: str | None, arguments: object) -> str:
    """With no key, a slider is identified by its arguments and container, as in Streamlit."""
    # A component's key must not contain a double underscore.
    if name is not None and "__" not in name:
        return f"detent-{name}"
    identity = name or (arguments, place())
    return f"detent-{hashlib.sha256(repr(identity).encode()).hexdigest()[:16]}"


@dataclass
class Widget:
    """The arguments that every Streamlit widget takes."""

    label: Any
    key: str | int | None
    help: str | None
    on_change: Any
    args: Any
    kwargs: Any
    disabled: bool
    label_visibility: str
    width: Any
    bind: str | None
    persist_state: str | None

    def __post_init__(self) -> None:
        if not callable(self.on_change):
            check_among("on_change", self.on_change, "rerun", "ignore", None)
        if not isinstance(self.args, Iterable | None):
            refuse("args", self.args, "a list or a tuple")
        if not isinstance(self.kwargs, Mapping | None):
            refuse("kwargs", self.kwargs, "a dict")
        if self.width != "stretch" and not (isinstance(self.width, int) and self.width > 0):
            refuse("width", self.width, '"stretch" or a number of pixels')
        check_among("label_visibility", self.label_visibility, "visible", "hidden", "collapsed")
        check_among("bind", self.bind, "query-params", None)
        check_among("persist_state", self.persist_state, "page", "session", None)
        self.name = None if self.key is None else str(self.key)
        if self.name is None and (self.bind or self.persist_state):
            refuse("key", self.key, "set when `bind` or `persist_state` is used")

    def stored(self) -> Any:
        return None if self.name is None else st.session_state.get(self.name)

    def show(
        self,
        track: Track,
        own: dict[str, Any],
        allow: Callable[[list[float]], list[float]] | None = None,
    ) -> Any:
        """Renders the slider. `own` is extra data for it; `allow` corrects blocked values."""
        name = self.name
        low, high = track.ends()
        data = {
            "label": "" if self.label is None else str(self.label),
            "help": None if self.help is None else str(self.help),
            "min": low,
            "max": high,
            "defaults": track.numbers(track.default),
            **own,
        }
        widget_key = _widget_key(
            name, (data, track.kind, isinstance(track.default, tuple), self.width)
        )
        url_key = name if self.bind else None
        memory = recall(
            widget_key,
            name,
            track,
            from_url=read_url(url_key, track) if url_key else None,
            page_id=None if name is None else claim_key(name),
            persists=self.persist_state is not None,
        )

        if allow and (allowed := allow(memory.numbers)) != memory.numbers:
            remember(memory, name, track, track.value_of(allowed, memory.value))

        drawn_id = widget_id(widget_key)

        def take_report() -> bool:
            """Applies the browser's report, and returns whether the value changed."""
            report = state_of(drawn_id).get("report")
            gap = own["options"].get("gap")
            numbers = read_report(report, track, memory.revision, gap, memory.numbers)
            if not is_current(report, memory.revision) or numbers == tuple(memory.numbers):
                return False
            if self.disabled or numbers is None:
                # A new revision moves the thumbs back to Python's value.
                memory.revision += 1
                return False
            remember(memory, name, track, track.value_of(numbers, memory.value), reported=numbers)
            return True

        def on_report() -> None:
            if take_report():
                memory.is_reported = True
                if callable(self.on_change):
                    self.on_change(*(self.args or ()), **(self.kwargs or {}))

        def draw() -> None:
            nonlocal drawn_id
            # A superseded run may stop before our callback, and no later run calls it again.
            take_report()
            if url_key:
                write_url(url_key, track, memory.value)
            current = {
                "key": widget_key,
                "name": name,
                "disabled": bool(self.disabled),
                "labelVisibility": self.label_visibility,
                "values": memory.numbers,
                "revision": memory.revision,
            }
            _component()(
                key=widget_key,
                data=data | current,
                default={"report": None},
                width=self.width,
                on_report_change=on_report,
            )
            drawn_id = widget_id(widget_key)
            call_back_first(widget_key, on_report)

        # A component always triggers a rerun. In a fragment, only the fragment reruns.
        if self.on_change == "ignore":
            st.fragment(draw)()
        else:
            draw()
        return memory.value
