"""When a slider with a key keeps its value, and when it takes a new `value`."""

from driver import App

from streamlit_detent import slider


def test_a_moved_slider_that_is_hidden_and_shown_with_another_value_keeps_its_own():
    app = App(slider)
    app.show(0, 100, 10)
    assert app.move(80) == 80
    app.hide()
    assert app.show(0, 100, 30) == 80


def test_an_untouched_value_inside_the_track_stays_when_a_bound_grows():
    app = App(slider)
    assert [app.show(0, top, top // 2) for top in (100, 120)] == [50, 50]
