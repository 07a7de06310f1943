"""`bind="query-params"`: keeps a slider's value in the page's address."""

from __future__ import annotations

from typing import Any

import streamlit as st

from ._track import Track, as_list


def read_url(key: str, track: Track) -> Any:
    """The value in the address, or None if it has none that suits the track."""
    parse = getattr(track.kind, "fromisoformat", track.kind)
    try:
        values = [parse(text) for text in st.query_params.get_all(key)]
        is_on_track = all(track.low <= value <= track.high for value in values)
    except (TypeError, ValueError):
        return None
    is_whole = len(values) == len(as_list(track.default))
    return track.shaped(sorted(values)) if is_on_track and is_whole else None


def write_url(key: str, track: Track, value: Any) -> None:
    texts = [] if value == track.default else [_spell(one) for one in as_list(value)]
    if st.query_params.get_all(key) == texts:
        return
    if texts:
        st.query_params[key] = texts
    else:
        del st.query_params[key]


def _spell(value: Any) -> str:
    return str(value.isoformat() if hasattr(value, "isoformat") else value)
