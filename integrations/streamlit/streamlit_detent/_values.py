"""Handles NumPy and pandas values, which compare and convert differently from Python's."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from datetime import timedelta
from typing import Any

# `st.select_slider` treats two floats that are closer than this as the same option.
ROUNDING_ERROR = 5e-12


def plain(value: Any) -> Any:
    """Converts a NumPy scalar to a Python number, and a pandas Timestamp to a datetime."""
    if getattr(value, "ndim", None) == 0 and value.dtype.kind in "biuf":
        return value.item()
    if hasattr(value, "to_pydatetime") and not hasattr(value, "__len__"):
        return value.to_pydatetime(warn=False)
    return value


def rounded_up(value: Any, given: Iterable[Any]) -> Any:
    """Rounds up a datetime whose Timestamp had nanoseconds, so that a range still includes it."""
    for one in given:
        if getattr(one, "nanosecond", 0) and plain(one) == value:
            return plain(one + timedelta(microseconds=1))
    return value


def is_equal(one: Any, other: Any) -> bool:
    """A safe `==`. NumPy may return an array from a comparison, and `pandas.NA` returns itself."""
    try:
        return one is other or bool(one == other)
    except (TypeError, ValueError):
        return False


def index_in(options: Sequence[Any], value: Any) -> int | None:
    """As `list.index`, but 0.3 also finds the 0.30000000000000004 that `numpy.arange` makes."""
    for index, option in enumerate(options):
        if is_equal(option, value):
            return index
    if isinstance(value, float):
        for index, option in enumerate(options):
            if isinstance(option, float) and abs(option - value) < ROUNDING_ERROR:
                return index
    return None
