"""What `st.slider` has and a component is not offered. All use of Streamlit's internals is here."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import Any

import streamlit as st
from streamlit.elements.lib.form_utils import current_form_id
from streamlit.elements.lib.utils import compute_and_register_element_id
from streamlit.runtime.scriptrunner import get_script_run_ctx


def form_id() -> str:
    """Empty outside a form."""
    return current_form_id(st._main._active_dg)


def place() -> object:
    """What tells two widgets with the same arguments apart."""
    return form_id(), st._main._active_dg._root_container


def claim_key(key: str) -> str:
    """Refuses a key that is taken, and returns an id for it that differs from page to page."""
    # A keyed container would refuse it too, but loses the focus if it moves.
    return compute_and_register_element_id(
        "detent", user_key=key, dg=None, key_as_main_identity=True
    )


def is_in_opening_dialog() -> bool:
    """Closing a dialog runs no script, so only its opening shows that it was closed."""
    context = get_script_run_ctx(suppress_warning=True)
    is_opening = getattr(context, "has_dialog_opened", False)
    return is_opening and "dialog" in st._main._active_dg._ancestor_block_types


def was_just_set(key: str) -> bool:
    """Whether a callback, or the script so far, has written this key. The value may be the same."""
    context = get_script_run_ctx(suppress_warning=True)
    return context is not None and context.session_state.is_new_state_value(key)


def store(key: str, value: Any) -> None:
    """Writes a key so that `was_just_set` does not count it. `st.rerun` would keep that mark."""
    st.session_state[key] = value
    context = get_script_run_ctx(suppress_warning=True)
    # If another widget had this key before, its value would hide an unmarked one.
    if context is not None and widget_id(key) == key:
        with suppress(AttributeError, KeyError):
            state = context.session_state._state
            state._old_state[key] = value
            del state._new_session_state[key]


def widget_id(widget_key: str) -> str:
    """Clearing session state makes Streamlit forget a widget's key, but not its id."""
    context = get_script_run_ctx(suppress_warning=True)
    try:
        return context.session_state._state._get_widget_id(widget_key) if context else widget_key
    except AttributeError:
        return widget_key


def state_of(id_or_key: str) -> Any:
    """Unlike `st.session_state`, this takes an id. An earlier callback may have cleared it."""
    context = get_script_run_ctx(suppress_warning=True)
    if context is None or id_or_key not in context.session_state:
        return {}
    return context.session_state[id_or_key]


def call_back_first(widget_key: str, callback: Callable[[], None]) -> None:
    """Streamlit runs a component's callback after a button's, so this makes it ordinary."""
    context = get_script_run_ctx(suppress_warning=True)
    if context is None:
        return
    try:
        state = context.session_state._state
        widgets = state._new_widget_state
        metadata = widgets.widget_metadata[state._get_widget_id(widget_key)]
        widgets.set_widget_metadata(replace(metadata, callback=callback, callbacks=None))
    except (AttributeError, KeyError, TypeError):
        warnings.warn(
            "streamlit-detent: with this Streamlit, a button's callback may see the slider's "
            "old value. Read it in the script instead.",
            stacklevel=1,
        )
