"""Detent, the native range slider, for Streamlit."""

from ._select_slider import select_slider
from ._slider import slider

__all__ = ["select_slider", "slider"]
