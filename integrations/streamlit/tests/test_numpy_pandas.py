"""Gives NumPy and pandas values to every argument. Whatever Streamlit's sliders take, ours must."""

import inspect
from datetime import date, datetime, time, timedelta

import numpy as np
import pandas as pd
import pytest
import streamlit as st
from driver import App
from streamlit.testing.v1 import AppTest

from streamlit_detent import select_slider, slider
from streamlit_detent._track import resolve_track

DAYS = pd.date_range("2025-03-01", periods=3)
ZONED = DAYS.tz_localize("Europe/Berlin")
SPANS = pd.to_timedelta([1, 2, 3], unit="h")
COLUMNS = [
    np.arange(1, 4),
    np.arange(1, 4, dtype=np.uint8),
    np.arange(1, 4) * 0.1,
    np.arange(1, 4, dtype=np.float32) / 4,
    np.array(["S", "M", "L"]),
    np.array([False, True]),
    DAYS,
    DAYS.to_numpy(),
    DAYS.date,
    DAYS.to_period("D"),
    ZONED,
    SPANS,
    SPANS.to_numpy(),
    pd.interval_range(0, 3),
    pd.array([1, 2, None]),
    pd.Categorical(["S", "M", "L"]),
]
CONTAINERS = [
    *COLUMNS,
    *map(list, COLUMNS),
    *(pd.Series(column) for column in COLUMNS),
    *(pd.Index(column) for column in COLUMNS),
    *(pd.DataFrame({"first": column, "other": 0}) for column in COLUMNS),
    np.arange(6).reshape(3, 2),
]
VALUES = [
    *(column[1] for column in COLUMNS),
    *((column[0], column[1]) for column in COLUMNS),
    [np.float64(1.5), np.int64(3)],
    *(np.array([1, 2]), np.array([2]), np.array(2), pd.Series([1, 2]), pd.Index([1, 2])),
    *(pd.DataFrame({"first": [1, 2]}), DAYS[:2], pd.NA, pd.NaT),
    *(np.str_(word) for word in ("hidden", "stretch", "ignore", "%d")),
    # Equal to an option, to within a rounding error.
    *(2, (1, 3), 0.3, (0.1, 0.3), datetime(2025, 3, 2)),
]
TRACKS = {
    "int": {"min_value": 0, "max_value": 9},
    "float": {"min_value": 0.0, "max_value": 9.0, "value": (1.0, 2.0)},
    "date": {"value": date(2025, 3, 3)},
    "time": {"value": time(9), "step": timedelta(minutes=5)},
    "datetime": {"value": datetime(2025, 3, 2), "min_value": DAYS[0], "max_value": DAYS[2]},
    "zoned": {"value": ZONED[1].to_pydatetime(), "min_value": ZONED[0], "max_value": ZONED[2]},
}


def call_each(function, calls):
    """`stored` is no argument, but what session state holds."""
    import streamlit as st

    results = st.session_state.results = []
    for index, call in enumerate(calls):
        arguments = {"label": str(index), **call}
        if "stored" in arguments:
            arguments["key"] = f"stored {index}"
            st.session_state[arguments["key"]] = arguments.pop("stored")
        try:
            results.append(function(**arguments))
        except Exception as error:
            results.append(error)


def is_same(theirs, ours):
    """Streamlit's sliders hand a stored value back as it came, and ours in the slider's type."""
    if isinstance(theirs, (list, tuple)):
        is_pair = isinstance(ours, tuple) and len(ours) == len(theirs)
        return is_pair and all(map(is_same, theirs, ours))
    if isinstance(theirs, datetime) and isinstance(ours, date):
        return theirs.isoformat().startswith(ours.isoformat()[: len("2025-03-01T00:00:00")])
    is_scalar = pd.api.types.is_scalar(theirs) and pd.api.types.is_scalar(ours)
    return str(theirs) == str(ours) or (is_scalar and str(theirs == ours) == "True")


def agrees(call, theirs, ours):
    if isinstance(ours, Exception):
        return False
    # Where `st.select_slider` drops a stored value for its text, ours may find an equal option.
    is_dropped = "stored" in call and not is_same(call["stored"], theirs)
    return is_dropped or is_same(theirs, ours)


def assert_ours_takes_what_theirs_does(pair, calls):
    theirs, ours = (
        AppTest.from_function(call_each, args=(one, calls), default_timeout=120)
        .run()
        .session_state.results
        for one in pair
    )
    taken = [
        (call, expected, found)
        for call, expected, found in zip(calls, theirs, ours, strict=True)
        if not isinstance(expected, Exception)
    ]
    assert taken
    assert [row for row in taken if not agrees(*row)] == []


@pytest.mark.parametrize("track", TRACKS)
def test_the_values_of_a_slider(track):
    names = ["min_value", "max_value", "value", "step"]
    calls = [{**TRACKS[track], name: value} for name in names for value in VALUES]
    # `st.slider` does not notice one stored value for two thumbs, and ours refuses it.
    is_pair = isinstance(TRACKS[track].get("value"), tuple)
    stored = [one for one in VALUES if isinstance(one, (list, tuple)) == is_pair]
    calls += [{**TRACKS[track], "stored": value} for value in stored]
    assert_ours_takes_what_theirs_does((st.slider, slider), calls)


def test_the_options_of_a_select_slider():
    calls = [{"options": options} for options in CONTAINERS]
    assert_ours_takes_what_theirs_does((st.select_slider, select_slider), calls)


@pytest.mark.parametrize("name", ["value", "stored"])
@pytest.mark.parametrize("shape", [list, pd.Index])
def test_the_value_of_a_select_slider(name, shape):
    calls = [{"options": shape(column), name: value} for column in COLUMNS for value in VALUES]
    assert_ours_takes_what_theirs_does((st.select_slider, select_slider), calls)


@pytest.mark.parametrize(
    ("pair", "needed"),
    [((st.slider, slider), {}), ((st.select_slider, select_slider), {"options": [1, 2]})],
)
def test_the_other_arguments(pair, needed):
    names = set(inspect.signature(pair[0]).parameters)
    names -= {"min_value", "max_value", "value", "step", "options"}
    # The manual lists these as stricter than Streamlit's, whatever the type.
    names -= {"args", "kwargs", "format"}
    calls = [{**needed, name: value} for name in sorted(names) for value in VALUES]
    calls += [{**needed, "format": np.str_("%d")}, {**needed, "args": np.array([1])}]
    assert_ours_takes_what_theirs_does(pair, calls)


@pytest.mark.parametrize("days", [DAYS, ZONED, DAYS.as_unit("s"), DAYS.as_unit("ns")])
def test_a_move_between_timestamps_gives_a_datetime_as_in_st_slider(days):
    track = resolve_track(days[0], days[2], days[1], SPANS[0], None)
    moved = track.from_number(track.ends()[0] + 3_600_000)
    assert (type(moved), moved) == (datetime, days[0] + SPANS[0])


def test_a_pair_of_numpy_options_is_kept_in_the_address_and_can_become_one_value():
    def script():
        import numpy as np
        import streamlit as st

        from streamlit_detent import select_slider

        years, value = list(np.arange(2020, 2024)), st.session_state.get("value", (2020, 2022))
        st.text(np.array(select_slider("Years", years, value, key="years", bind="query-params")))

    app = AppTest.from_function(script, default_timeout=30)
    app.query_params["years"] = ["2021", "2023"]
    assert app.run().text[0].value == "[2021 2023]"
    app.session_state.value, app.session_state.years = 2020, np.int64(2022)
    assert app.run().text[0].value == "2022"


@pytest.mark.parametrize("days", [DAYS, ZONED])
def test_the_full_range_of_timestamps_with_nanoseconds_holds_every_row(days):
    rows = pd.Series(days.as_unit("ns") + pd.Timedelta(123_456_789, "ns"))
    ends = (rows.min(), rows.max())
    app = App(slider)
    full = app.show(*ends, ends)
    assert rows.between(*full).all()
    assert [type(end) for end in full] == [datetime, datetime]
    assert app.show(*ends, ends, write=ends) == full
    assert App(slider).show(*reversed(ends), ()) == full
    assert [App(slider).show(*ends, end) for end in ends] == list(full)
    assert rows.between(*App(slider).show(*ends, (rows[1], rows[1]))).sum() == 1
    track = resolve_track(*ends, rows[1], None, None)
    assert track.value_of([track.ends()[1]], track.default) == full[1]
