"""All use of Streamlit's private API, for `st.slider` behaviour that components lack."""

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
    """Returns the id of the enclosing form, or an empty string outside one."""
    return current_form_id(st._main._active_dg)


def place() -> object:
    """Returns the form and root container, which tell identical widgets apart."""
    return form_id(), st._main._active_dg._root_container


def claim_key(key: str) -> str:
    """Raises if the key is already in use. Returns an id for it that differs between pages."""
    # A keyed container would also detect duplicates, but it loses focus if it moves.
    return compute_and_register_element_id(
        "detent", user_key=key, dg=None, key_as_main_identity=True
    )


def is_in_opening_dialog() -> bool:
    """Whether this is in a dialog that is opening. Closing one causes no rerun to detect."""
    context = get_script_run_ctx(suppress_warning=True)
    is_opening = getattr(context, "has_dialog_opened", False)
    return is_opening and "dialog" in st._main._active_dg._ancestor_block_types


def was_just_set(key: str) -> bool:
    """Whether a callback or this run has assigned the key, even to the same value."""
    context = get_script_run_ctx(suppress_warning=True)
    return context is not None and context.session_state.is_new_state_value(key)


def store(key: str, value: Any) -> None:
    """Sets a key without making `was_just_set` true, since that flag would survive `st.rerun`."""
    st.session_state[key] = value
    context = get_script_run_ctx(suppress_warning=True)
    # If another widget had this key before, keep the flag, or that widget's value would win.
    if context is not None and widget_id(key) == key:
        with suppress(AttributeError, KeyError):
            state = context.session_state._state
            state._old_state[key] = value
            del state._new_session_state[key]


def widget_id(widget_key: str) -> str:
    """Returns the widget's id, which still works after the app clears session state."""
    context = get_script_run_ctx(suppress_warning=True)
    try:
        return context.session_state._state._get_widget_id(widget_key) if context else widget_key
    except AttributeError:
        return widget_key


def state_of(id_or_key: str) -> Any:
    """Returns a widget's state by id or key, or {} if an earlier callback has cleared it."""
    context = get_script_run_ctx(suppress_warning=True)
    if context is None or id_or_key not in context.session_state:
        return {}
    return context.session_state[id_or_key]


def call_back_first(widget_key: str, callback: Callable[[], None]) -> None:
    """Registers an ordinary widget callback, because a component's would run after a button's."""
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
            "streamlit-detent: in this version of Streamlit, a button's callback may see the "
            "slider's old value. Read the value in the script instead.",
            stacklevel=1,
        )
