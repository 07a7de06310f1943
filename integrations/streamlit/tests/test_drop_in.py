"""Makes the same calls on `st.slider` and on ours, and compares what comes of them."""

import inspect
import json
import re
from datetime import date, datetime, time, timedelta
from pathlib import Path

import numpy as np
import pytest
import streamlit as st
from streamlit.testing.v1 import AppTest

from streamlit_detent import select_slider, slider

DAY = date(2025, 3, 29)
ACCEPTED = [
    {"label": 3},
    {"label": None},
    {"disabled": 0},
    {"disabled": np.bool_(True)},
    {"on_change": "rerun"},
    {"on_change": "ignore"},
    {"on_change": None},
    {"on_change": print, "args": "x", "kwargs": {"end": ""}},
    {"key": "filters__price"},
    {"key": "_price_"},
    {"key": 7},
    {"key": "a b/c.d"},
    {"help": "Why"},
    {"label_visibility": "hidden"},
    {"label_visibility": "collapsed"},
    {"width": 200},
    {"width": 200, "key": "narrow"},
    {"key": "a", "bind": "query-params"},
    {"key": "a", "persist_state": "session"},
    {"value": np.int64(5), "max_value": np.int64(9)},
    {"value": np.float32(0.5)},
    {"value": 3, "max_value": 7.5},
    {"value": [2, 1]},
    {"step": -2},
    {"value": DAY, "step": timedelta(hours=12)},
    {"value": time(9), "step": timedelta(microseconds=10)},
    *({"format": one} for one in ["%d%%", "$%.2f", "%,d", "", "plain", "localized", "percent"]),
    *({"format": one} for one in ["dollar", "euro", "yen", "compact", "scientific"]),
    *({"format": one} for one in ["engineering", "accounting", "bytes"]),
    *({"value": DAY, "format": one} for one in ["MMM D", "localized", "distance", "iso8601"]),
    {"value": datetime(2020, 1, 1, 9, 30), "format": "calendar"},
]
REFUSED = [
    {"on_change": "go"},
    {"key": ""},
    {"label_visibility": "gone"},
    {"width": 0},
    {"width": "content"},
    {"width": 2.5},
    {"bind": "query-params"},
    {"bind": "url", "key": "a"},
    {"persist_state": "session"},
    {"persist_state": "ever", "key": "a"},
    {"value": "3"},
    {"value": (1, 2, 3)},
    {"value": (1, DAY)},
    {"min_value": 3, "max_value": 3},
    {"max_value": 2**60},
    {"step": 0},
    {"value": DAY, "step": 1},
    {"value": DAY, "step": timedelta(0)},
    {"format": 3},
]


def run_both(script, *args, pair=(st.slider, slider)):
    """Runs a script, which takes the function to call, once with each."""
    return [
        AppTest.from_function(script, args=(one, *args), default_timeout=30).run() for one in pair
    ]


def call_once(slider, arguments):
    import streamlit as st

    st.session_state.result = slider(**{"label": "Same", **arguments})


@pytest.mark.parametrize("arguments", ACCEPTED, ids=repr)
def test_both_accept_and_return_the_same(arguments):
    theirs, ours = run_both(call_once, arguments)
    assert [list(theirs.exception), list(ours.exception)] == [[], []]
    expected = theirs.session_state.result
    # `st.slider` hands a NumPy default back as it came, but only until the first move.
    expected = expected.item() if isinstance(expected, np.generic) else expected
    assert repr(ours.session_state.result) == repr(expected)


@pytest.mark.parametrize("arguments", REFUSED, ids=repr)
def test_both_refuse(arguments):
    assert [len(app.exception) for app in run_both(call_once, arguments)] == [1, 1]


@pytest.mark.parametrize(
    ("places", "key", "faults"),
    [
        (["page", "sidebar"], None, 0),
        (["one form", "another form"], None, 0),
        (["page", "page"], None, 1),
        (["page", "sidebar"], "twice", 1),
    ],
)
def test_twins_are_told_apart_by_their_place_alone(places, key, faults):
    def script(slider, places, key):
        import streamlit as st

        for place in places:
            with {"page": st.container(), "sidebar": st.sidebar}.get(place) or st.form(place):
                slider("Twin", key=key)

    assert [len(app.exception) for app in run_both(script, places, key)] == [faults, faults]


def test_session_state_can_be_saved_as_json():
    def script(slider):
        import json
        from datetime import date

        import streamlit as st

        slider("Keyed", value=(2, 8), key="span")
        slider("Unkeyed", value=date(2025, 1, 1))
        st.text(json.dumps(st.session_state.to_dict()))

    theirs, ours = (json.loads(app.text[0].value) for app in run_both(script))
    assert {key: value for key, value in ours.items() if not key.startswith("detent-")} == theirs


@pytest.mark.parametrize(("stored", "in_url"), [(2.0, None), (2.5, None), (30, "70"), (30, "x")])
def test_a_stored_value_and_the_address_are_taken_alike(stored, in_url):
    def script(slider):
        import streamlit as st

        st.text(repr(slider("Same", 0, 100, key="same", bind="query-params")))

    results = []
    for one in (st.slider, slider):
        app = AppTest.from_function(script, args=(one,), default_timeout=30)
        app.session_state.same = stored
        app.query_params.update({"same": in_url} if in_url else {})
        results.append(app.run().text[0].value)
    assert results[0] == results[1]


SELECT_SLIDERS = (st.select_slider, select_slider)
SIZES = ["S", "M", "L"]


@pytest.mark.parametrize(
    "arguments",
    [
        {"options": SIZES},
        {"options": SIZES, "value": "L", "key": "size", "help": "Why", "width": 200},
        {"options": SIZES, "value": ["L", "S"]},
        {"options": SIZES, "format_func": str.lower, "on_change": "ignore"},
        {"options": range(2000), "value": 1500},
        {"options": np.array([1.5, 2.5]), "value": 2.5},
        {"options": {"a": 1, "b": 2}},
        {"options": [DAY, None]},
        {"options": ["only"]},
    ],
    ids=repr,
)
def test_both_select_sliders_accept_and_return_the_same(arguments):
    theirs, ours = run_both(call_once, arguments, pair=SELECT_SLIDERS)
    assert [list(theirs.exception), list(ours.exception)] == [[], []]
    assert repr(ours.session_state.result) == repr(theirs.session_state.result)


@pytest.mark.parametrize(
    "arguments",
    [
        {},
        {"options": SIZES, "value": "XL"},
        {"options": SIZES, "value": ("S", "XL")},
        {"options": SIZES, "value": ("S", "M", "L")},
        {"options": SIZES, "format_func": "upper"},
        {"options": SIZES, "bind": "query-params"},
    ],
    ids=repr,
)
def test_both_select_sliders_refuse(arguments):
    apps = run_both(call_once, arguments, pair=SELECT_SLIDERS)
    assert [len(app.exception) for app in apps] == [1, 1]


def test_a_stored_option_outlasts_a_new_list_that_has_it():
    def script(select_slider):
        import streamlit as st

        st.session_state.setdefault("size", "M")
        st.text(select_slider("Size", st.session_state.get("sizes", ["S", "M"]), key="size"))

    for app in run_both(script, pair=SELECT_SLIDERS):
        seen = [app.text[0].value]
        for sizes in (["XS", "S", "M"], ["L", "XL"]):
            app.session_state.sizes = sizes
            seen.append(app.run().text[0].value)
        assert seen == ["M", "M", "L"]


@pytest.mark.parametrize(("theirs", "ours"), [(st.slider, slider), SELECT_SLIDERS])
def test_takes_every_parameter_of_streamlits_own_in_its_place_and_with_its_default(theirs, ours):
    def shape(function):
        parameters = inspect.signature(function).parameters.values()
        return [(one.name, one.kind, one.default) for one in parameters]

    assert shape(ours)[: len(shape(theirs))] == shape(theirs)


@pytest.mark.parametrize("function", [slider, select_slider])
def test_the_manual_names_every_parameter(function):
    manual = (Path(__file__).parents[3] / "docs/streamlit.md").read_text(encoding="utf-8")
    assert set(inspect.signature(function).parameters) <= set(re.findall(r"`(\w+)[`=]", manual))


def test_both_refuse_a_key_that_another_widget_has():
    def script(slider):
        import streamlit as st

        st.number_input("Other", value=0, key="taken")
        slider("Same", key="taken")

    assert [len(app.exception) for app in run_both(script)] == [1, 1]
