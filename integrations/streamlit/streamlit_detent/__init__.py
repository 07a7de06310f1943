"""Detent, the native range slider, for Streamlit."""

from ._slider import slider

__all__ = ["slider"]
