from datetime import date, datetime, time, timedelta, timezone

import pytest
import streamlit as st
from streamlit.errors import StreamlitAPIException
from streamlit.testing.v1 import AppTest

from streamlit_detent import slider
from streamlit_detent._moment import plain_pattern
from streamlit_detent._options import fine_step
from streamlit_detent._state import read_report
from streamlit_detent._track import as_list, resolve_track

NOON = datetime(2025, 3, 29, 12)
CALLS = [
    (),
    (5,),
    (None, 2.5),
    (0, 10, 3, 0.5),
    (0.0, 1.0, [0.8, 0.2]),
    (10, 0, 4),
    (0, 10, 25),
    (0, 10, ()),
    (0, 10, (3,)),
    (None, None, date(2025, 3, 29)),
    (None, None, (time(9), time(17))),
    (None, None, NOON),
    (None, None, NOON.replace(tzinfo=timezone.utc)),
    (NOON, NOON + timedelta(hours=3)),
]


@pytest.mark.parametrize("arguments", CALLS)
def test_returns_what_streamlits_own_slider_does(arguments):
    assert repr(slider("Same", *arguments)) == repr(st.slider("Same", *arguments))


@pytest.mark.parametrize("arguments", CALLS)
def test_has_the_bounds_and_step_of_streamlits_own_slider(arguments):
    def app(arguments):
        import streamlit as st

        st.slider("Same", *arguments)

    theirs = AppTest.from_function(app, args=(arguments,)).run(timeout=30).slider[0]
    track = resolve_track(*[*arguments, None, None, None, None][:4], stored=None)
    unit = 1 if track.kind in (int, float) else 1000
    length = track.to_number("", track.high) - track.to_number("", track.low)
    assert length == pytest.approx((theirs.max - theirs.min) / unit, abs=0 if unit == 1 else 1)
    assert track.to_distance("", track.step) == theirs.step / unit
    for value in as_list(track.default):
        assert track.from_number(track.to_number("", value)) == value


@pytest.mark.parametrize(
    ("argument", "given"),
    [
        ("value", {"value": "3"}),
        ("value", {"value": (1, 2, 3)}),
        ("value", {"value": float("nan")}),
        ("max_value", {"max_value": date(2025, 1, 1)}),
        ("max_value", {"min_value": 3, "max_value": 3}),
        ("max_value", {"max_value": 2**60}),
        ("min_value", {"value": NOON, "min_value": NOON.replace(tzinfo=timezone.utc)}),
        ("step", {"step": 0}),
        ("step", {"value": date(2025, 1, 1), "step": 1}),
        ("format", {"format": "currncy:EUR"}),
        ("secondary", {"secondary": [1, 2]}),
        ("look", {"look": "round"}),
        ("gradient", {"gradient": "red"}),
        ("marks", {"marks": ["a"]}),
        ("snap", {"snap": "yes"}),
        ("curve", {"curve": "log", "min_value": -1}),
        ("gap", {"value": (1, 2), "gap": 500}),
        ("vertical", {"vertical": "yes"}),
        ("on_change", {"on_change": "go"}),
        ("limits", {"limits": (1, 2, 3)}),
        ("limits", {"limits": (200, 300)}),
        ("blocked", {"blocked": "5"}),
        ("max_text", {"max_text": 5}),
        ("tooltip_side", {"tooltip_side": "left"}),
    ],
)
def test_a_wrong_argument_is_named(argument, given):
    with pytest.raises(StreamlitAPIException, match=f"^`{argument}`"):
        slider(**{"label": "Wrong", **given})


@pytest.mark.parametrize(
    "values",
    [
        None,
        [],
        [5],
        [5, 101],
        [-1, 50],
        [50, 20],
        [20, 22],
        [1.5, 50],
        ["1", 50],
        [True, 50],
        [float("nan"), 50],
    ],
)
def test_a_report_that_we_never_offered_is_dropped(values):
    track = resolve_track(0, 100, (20, 40), None, None)
    assert read_report({"values": [10, 50.0], "revision": 1}, track, 1, 5) == (10, 50)
    assert read_report({"values": [10, 50], "revision": 0}, track, 1, 5) is None
    assert read_report({"values": values, "revision": 1}, track, 1, 5) is None


def test_session_state_gives_the_value_and_new_bounds_confine_it():
    def app():
        import streamlit as st

        from streamlit_detent import slider

        st.text(repr(slider("Kept", 0, st.session_state.top, key="kept")))

    test = AppTest.from_function(app, default_timeout=30)
    test.session_state.top, test.session_state.kept = 100, (30, 80)
    assert test.run().text[0].value == "(30, 80)"
    test.session_state.top = 50
    assert test.run().text[0].value == "(30, 50)"


def test_a_keyed_value_may_be_set_after_the_slider_is_drawn():
    def app():
        import streamlit as st

        from streamlit_detent import slider

        st.text(slider("Late", key="late"))
        st.session_state.late = 7

    test = AppTest.from_function(app, default_timeout=30)
    assert [test.run().text[0].value, test.run().text[0].value] == ["0", "7"]
    assert not test.exception


@pytest.mark.parametrize(
    ("pattern", "plain"),
    [("L", "MM/DD/YYYY"), ("ll [at] LT", "MMM D, YYYY [at] h:mm A"), ("DDD", "DDD")],
)
def test_moments_local_patterns_are_spelt_out(pattern, plain):
    assert plain_pattern(pattern) == plain


@pytest.mark.parametrize("token", ["ww", "X", "Z", "Mo", "DDDo", "kk", "gggg", "d", "SS"])
def test_a_date_token_that_we_cannot_show_is_refused_by_name(token):
    with pytest.raises(StreamlitAPIException, match=f"token `{token}`"):
        slider("Day", value=NOON, format=f"YYYY {token}")


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"value": 5, "limits": (20, 80)}, 20),
        ({"value": 50, "blocked": [(30, 60), 60]}, 61),
        ({"value": (0.3, 0.9), "step": 0.1, "blocked": [(0.25, 0.75)]}, (0.2, 0.9)),
        ({"value": 50, "marks": [0, 50, 90], "snap": True, "blocked": [50]}, 90),
        ({"value": time(10), "blocked": [(time(9), time(12))]}, time(9)),
    ],
)
def test_a_value_that_cannot_be_chosen_goes_to_the_nearest_that_can(given, expected):
    assert slider(repr(given), **given) == expected


def test_many_sliders_with_no_key_look_at_session_state_a_few_times_each(monkeypatch):
    def app():
        from streamlit_detent import slider

        for index in range(300):
            slider(f"Slider {index}")

    looks = []
    proxy = type(st.session_state)
    contains = proxy.__contains__
    monkeypatch.setattr(proxy, "__contains__", lambda *given: looks.append(1) or contains(*given))
    assert not AppTest.from_function(app, default_timeout=60).run().run().exception
    assert 0 < len(looks) < 300 * 10


@pytest.mark.parametrize(
    ("low", "high", "curve", "marks", "step"),
    [
        (0.0, 1.0, None, [], 0.01),
        (0.0, 0.05, None, [], 0.01),
        (0.0, 0.005, None, [], 1e-5),
        (1.0, 1e4, "log", [], 0.01),
        (1e-5, 0.1, "log", [], 1e-6),
        (1e-12, 1e-3, "log", [], 1e-12),
        (0.0, 1.0, "pow:3", [], 1e-4),
        (0.0, 1.0, "marks", [0.001, 0.1], 1e-4),
    ],
)
def test_the_usual_step_gives_way_where_the_track_would_have_no_values(
    low, high, curve, marks, step
):
    assert fine_step(resolve_track(low, high, None, None, None), curve, marks) == step


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"value": (20, 22), "gap": 4.5}, (20, 25)),
        ({"value": (98, 99), "gap": 5}, (95, 100)),
        ({"value": (20, 22), "gap": 5, "blocked": [(23, 40)]}, (20, 40)),
        ({"value": (time(9), time(9)), "gap": timedelta(hours=1)}, (time(9), time(10))),
    ],
)
def test_a_pair_that_is_narrower_than_its_gap_is_widened(given, expected):
    assert slider(repr(given), **given) == expected
