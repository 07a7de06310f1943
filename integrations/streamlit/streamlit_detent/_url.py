"""`bind="query-params"`: keeps a slider's value in the URL."""

from __future__ import annotations

from typing import Any

import streamlit as st

from ._track import Track
from ._values import is_equal


def read_url(key: str, track: Track) -> Any:
    """Returns the value in the URL, or None if it is missing or invalid."""
    try:
        values = [track.read(text) for text in st.query_params.get_all(key)]
    except (TypeError, ValueError):
        return None
    is_whole = len(values) == len(track.numbers(track.default))
    return track.confine(key, track.shaped(values)) if is_whole else None


def write_url(key: str, track: Track, value: Any) -> None:
    texts = [] if is_equal(value, track.default) else list(map(track.spell, track.each(value)))
    if st.query_params.get_all(key) == texts:
        return
    if texts:
        st.query_params[key] = texts
    else:
        del st.query_params[key]
