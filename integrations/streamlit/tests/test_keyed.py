"""When a slider with a key keeps its value, and when it takes a new `value`."""

from datetime import date, datetime, time

import pytest
from driver import App
from streamlit.testing.v1 import AppTest

from streamlit_detent import select_slider, slider

# Five rising values of each type.
SCALES = {
    "int": [100, 500, 900, 8000, 50000],
    "float": [1 / 3, 0.5, 0.9, 80.01, 2000 / 3],
    "date": [date(2025, month, 1) for month in range(1, 6)],
    "time": [time(hour) for hour in range(1, 6)],
    "datetime": [datetime(2025, month, 1, 9, 30, 0, 7) for month in range(1, 6)],
}


def test_a_moved_slider_that_is_hidden_and_shown_with_another_value_keeps_its_own():
    app = App(slider)
    app.show(0, 100, 10)
    assert app.move(80) == 80
    app.hide()
    assert app.show(0, 100, 30) == 80


def test_an_untouched_value_inside_the_track_stays_when_a_bound_grows():
    app = App(slider)
    assert [app.show(0, top, top // 2) for top in (100, 120)] == [50, 50]


@pytest.mark.parametrize("kind", SCALES)
@pytest.mark.parametrize("options", [{}, {"in_form": True}, {"bind": "query-params"}], ids=repr)
def test_an_untouched_pair_follows_its_bounds(kind, options):
    app, scale = App(slider, **options), SCALES[kind]
    for low, high in [(0, 2), (3, 4), (0, 4), (0, 1), (0, 2)]:
        ends = (scale[low], scale[high])
        assert app.show(*ends, ends) == app.test.session_state.k == ends
        assert app.test.query_params == {}


@pytest.mark.parametrize("kind", SCALES)
def test_an_untouched_single_value_is_replaced_if_it_is_excluded_or_its_bound_moves(kind):
    app, (a, b, c, d, e) = App(slider), SCALES[kind]
    calls = [(a, c, b), (a, d, c), (c, e, d), (a, c, c), (a, e, e), (b, e, c)]
    assert [app.show(*call) for call in calls] == [b, b, d, c, e, e]


def test_a_bound_that_moves_by_less_than_the_browser_sees_is_followed():
    app, low = App(slider), datetime(2025, 1, 1)
    for high in (datetime(2025, 2, 1, microsecond=micro) for micro in (1, 2)):
        assert app.show(low, high, (low, high)) == (low, high)


def test_an_untouched_select_slider_follows_its_first_and_last_option():
    app = App(select_slider)
    for years in (range(2020, 2024), range(2020, 2026), range(2018, 2026), range(1990, 1995)):
        assert app.show(years, (years[0], years[-1])) == (years[0], years[-1])
    assert app.move((1991, 1994)) == (1991, 1994)
    assert app.show(range(1990, 1999), (1990, 1998)) == (1991, 1994)
    # Once its options are gone, it is untouched again.
    assert app.show(range(2000, 2005), (2000, 2004)) == (2000, 2004)
    assert app.show(range(2000, 2009), (2000, 2008)) == (2000, 2008)


@pytest.mark.parametrize(
    ("function", "track"), [(slider, (0, 100)), (select_slider, (range(101),))]
)
@pytest.mark.parametrize(
    ("options", "expected"),
    [({}, 70), ({"in_form": True}, 70), ({"persist_state": "session"}, 10)],
    ids=repr,
)
def test_an_untouched_slider_that_is_shown_again_takes_the_new_value_unless_it_persists(
    function, track, options, expected
):
    app = App(function, **options)
    assert [app.show(*track, value) for value in (10, 40)] == [10, 10]
    app.hide()
    assert app.show(*track, 70) == expected


def test_our_own_write_is_not_taken_for_the_apps_after_st_rerun():
    app = App(slider)
    app.show(100, 900, (100, 900), rerun=True)
    assert app.show(8000, 50000, (8000, 50000)) == (8000, 50000)


@pytest.mark.parametrize("value", [100, 40])
@pytest.mark.parametrize("is_first", [True, False])
def test_a_value_from_session_state_stays_also_if_it_equals_the_default(value, is_first):
    app = App(slider)
    if not is_first:
        app.show(0, 100, 100)
    app.show(0, 100, 100, write=value)
    app.hide()
    assert app.show(0, 200, 200) == value
    assert app.show(0, 200, 200, delete=True) == 200
    assert app.show(0, 300, 300) == 300


def test_a_value_from_the_address_stays():
    app = App(slider, bind="query-params")
    app.test.query_params["k"] = "100"
    assert [app.show(0, top, top) for top in (100, 200)] == [100, 100]


def test_a_move_counts_though_the_bounds_changed_while_it_was_on_its_way():
    app = App(slider)
    app.show(0, 100, 100)
    revision = app.sent()["revision"]
    app.show(0, 200, 200)
    assert app.move(30, revision) == 30


def test_an_untouched_slider_takes_the_value_of_another_page_with_the_same_key(tmp_path):
    (tmp_path / "pages").mkdir()
    for name, value in [("main.py", 10), ("pages/other.py", 70)]:
        code = f"from streamlit_detent import slider\nslider('Score', 0, 100, {value}, key='k')"
        (tmp_path / name).write_text(code)
    app = AppTest.from_file(tmp_path / "main.py", default_timeout=30).run()
    assert app.switch_page("pages/other.py").run().session_state.k == 70
