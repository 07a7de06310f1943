"""The app that the browser tests drive."""

import time as clock
from datetime import date, datetime, time, timedelta, timezone

import pytz
import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx

from streamlit_detent import select_slider, slider

state = st.session_state
state.runs = state.get("runs", 0) + 1


def show(name, value):
    st.text(f"{name}={value!r}")


def note(word, *, suffix):
    state.calls = [*state.get("calls", []), (word, state.level, suffix)]


def set_slowly():
    clock.sleep(1)
    state.level = 5


show("runs", state.runs)
if st.query_params.get("page") == "types":
    zone = timezone(timedelta(hours=2))
    show("float", slider("Float", value=0.2))
    show("date", slider("Date", value=date(2025, 3, 29)))
    show("time", slider("Time", value=(time(9), time(17))))
    show("moment", slider("Moment", value=datetime(2025, 3, 29, 9, 30, tzinfo=zone)).isoformat())
    show("typed", slider("Typed", 0, 1000, 5, fields=True))
    show("snapped", slider("Snapped", value=0, marks={0: "Low", 70: "<b>High</b>"}, snap=True))
    slider("Off", disabled=True, help="Not today")
elif st.query_params.get("page") == "drop-in":
    berlin = pytz.timezone("Europe/Berlin")
    slider("Share", format="%d%%", value=40, key="filters__share", width=240)
    slider("Cost", 0.0, 5000.0, 1234.5, format="$%,.2f", label_visibility="collapsed")
    slider("Start", value=datetime(2020, 1, 1, 9, 30), format="MM/DD/YY - hh:mm")
    slider("Look", look="pill", gradient=["red", "blue"], label_visibility="hidden")
    show("quiet", slider("Quiet", on_change="ignore"))
    show("bound", slider("Bound", key="bound", bind="query-params"))
    show("swapped", slider("Swapped", value=(20, 40), swap=True, secondary=60, preview=True))
    ends = [berlin.localize(datetime(2025, month, 1, 12)) for month in (1, 7)]
    show("summer", slider("Summer", *ends).isoformat())
    st.button("Rerun")
elif st.query_params.get("page") == "form":
    chosen = st.slider if "theirs" in st.query_params else slider
    with st.form("form", clear_on_submit="clear" in st.query_params):
        show("sent", chosen("Sent", 0, 100, 10, key="sent"))
        st.form_submit_button("Save", on_click=lambda: state.update(saved=state.sent))
        st.form_submit_button("Back to 10", on_click=lambda: state.update(sent=10))
    st.button("Discard", on_click=lambda: state.update(sent=10))
    show("saved", state.get("saved"))
elif st.query_params.get("page") == "words":
    sizes = ["s", "m", "l", "xl"]
    show("size", select_slider("Size", sizes, "m", str.upper, key="size", bind="query-params"))
    show("sizes", select_slider("Sizes", sizes, ("s", "l")))
    show("hour", slider("Hour", 0, 24, 11, blocked=[(9, 12)], limits=(8, 18), reset=True))
    slider("Budget", 0, 500, 500, format="dollar", max_text="{value}+")
    slider("Day", value=date(2025, 3, 29), format="ll [is day] DDD")
    slider("Misspelt", gradient=["red", "bleu"])
    slider("Wrong", look="` ![image](/never.png) **bold**")
elif st.query_params.get("page") == "exact":
    show("rate", slider("Rate", 1e-5, 1e-1, 1e-3, curve="log", key="rate"))
    data, raw = (3.17123, 997358.4967), (1 / 3, 2000 / 3)
    show("data", slider("Data", *data, data))
    show("raw", slider("Raw", *raw, raw))
    times = (datetime(2025, 1, 1, 9, 30, 1, 5), datetime(2025, 1, 9, 7, 5, 2, 999))
    show("times", tuple(map(str, slider("Times", *times, times))))
    show("small", slider("Small", 0.0, 1.0, 0.001, step=0.01, reset=True))
    show("odd", slider("Odd", 1, 10, step=2))
    show("marked", slider("Marked", value=37, marks=[0, 50, 100], snap=True))
    show("narrow", slider("Narrow", value=(20, 22), gap=5))
    state.setdefault("mixed", (2.5, 7))
    show("mixed", slider("Mixed", 0, 10, key="mixed"))
    low = 0.003 if st.checkbox("Shift") else 0.0
    show("shifted", slider("Shifted", low, 1.0, 0.5, key="shifted"))
elif st.query_params.get("page") == "data":

    @st.dialog("Edit")
    def edit(score):
        show("score", slider("Score", 0, 100, score, key="score"))

    low, high = st.radio("Bounds", [(100, 900), (8000, 50000), (100, 2000), (100, 500)])
    show("price", slider("Price", low, high, (low, high), key="price"))
    with st.form("form"):
        show("waiting", slider("Waiting", low, high, (low, high), key="waiting"))
        st.form_submit_button("Send")
    for score in (10, 70):
        if st.button(f"Edit {score}"):
            edit(score)
elif st.query_params.get("page") == "formats":
    slider("Cents", 0.99, 49.99, step=1.0, format="dollar", key="cents")
    ends = (3.14159265, 1234.56789)
    for name in ("dollar", "euro", "localized", "plain", "$%.2f", None):
        show(name, slider(f"As {name}", *ends, ends, format=name, fields=True))
    slider("Stepped", *ends, ends, step=10.0, format="dollar", fields=True)
    slider("Mean", 0.0, 100.0, 100 / 3, fields=True)
    slider("Tiny", 0.000123456789, 0.00456789, fields=True)
    slider("Tiny marks", 1e-5, 1e-3, curve="log", marks=[1e-5, 1e-4], format="%.0e")
    slider("Round marks", *ends, ends, marks=[100, 500], format="dollar")
    slider("Named marks", marks={0: "Off", 50: None}, format="%d%%")
    show("named", slider("Named stops", *ends, (100, 900), marks={100: "A", 500: "B"}, snap=True))
    slider("Bare marks", 0.0, 1.0, marks=[0.25, 0.5])
    slider("Snapped marks", marks=[0, 40], snap=True, format="%d%%")
    slider("Day marks", value=date(2025, 3, 29), marks=[date(2025, 4, 1)], format="MMM D")
elif st.query_params.get("page") == "typed":
    for name, top, pattern in [
        ("Share", 1.0, "percent"),
        ("Money", 900000, "dollar"),
        ("Printf", 9000.0, "$%,.2f net"),
        ("Points", 100, "%d%%"),
        ("Account", 9000, "accounting"),
        ("Hex", 255, "%x"),
        ("Length", 900, "duration"),
    ]:
        show(name, slider(name, -top, top, top / 4 if top == 1 else 25, None, pattern, fields=True))
    slider("Narrow", 0.0, 98765432.1, (1e7, 9e7), format="dollar", fields=True, width=180)
    with st.form("form"):
        show("sent", slider("Sent", format="dollar", fields=True))
        st.form_submit_button("Send")
elif st.query_params.get("page") == "boxes":
    with st.form("form", enter_to_submit="no-enter" not in st.query_params):
        days = slider("Days", value=(date(2025, 3, 20), date(2025, 3, 29)), fields=True)
        slider("Hours", value=(time(9), time(17)), fields=True)
        show("days", tuple(map(str, days)))
        show("count", slider("Count", fields=True))
        show("first", st.form_submit_button("First", disabled="off" in st.query_params))
        st.form_submit_button("Second")
elif st.query_params.get("page") == "overtaken":

    def wait():
        with st.spinner("Waiting"):
            while not state.get("go"):
                clock.sleep(0.05)

    st.checkbox("Go", key="go")
    is_locked = st.checkbox("Lock")
    with st.form("form"):
        slider("First", on_change=wait)
        show("second", slider("Second", disabled=is_locked))
        st.form_submit_button("Send")
elif st.query_params.get("page") == "notice":
    if not state.get("moving"):
        st.info("Choose a value")
    show("moving", slider("Moving", key="moving"))
elif st.query_params.get("page") == "clear":
    st.button("Clear in a callback", on_click=state.clear)
    if st.button("Clear before"):
        state.clear()
    show("bare", slider("Bare", 0, 100, 10))
    show("keyed", slider("Keyed", 0, 100, 10, key="keyed"))
    show("word", select_slider("Word", range(101), 10))
    if st.button("Clear after"):
        state.clear()
        st.text("Cleared")
    if st.button("Lose the session"):
        # As after a restart of the server, or "Clear cache" in the menu.
        get_script_run_ctx().session_state._state.clear()
        st.rerun()
elif st.query_params.get("page") == "places":
    with st.sidebar:
        show("side", slider("Side"))
    with st.tabs(["One", "Two"])[1]:
        show("tab", slider("Tab", marks=[0, 50, 100]))
    st.fragment(lambda: show("fragment", slider("Fragment")))()
    with st.form("form"):
        show("form", slider("Form", key="in_form"))
        st.form_submit_button("Send")
    st.button("Rerun")
else:
    top = 50 if st.checkbox("Narrow") else 100
    st.button("Set", on_click=lambda: state.update(level=10))
    st.button("Set slowly", on_click=set_slowly)
    # The label changes with the value, so each rerun sends new data.
    label = f"Level {state.get('level')}"
    show(
        "level",
        slider(
            label, 0, top, 20, key="level", on_change=note, args=("moved",), kwargs={"suffix": "!"}
        ),
    )
    show("calls", state.get("calls", []))
    show("span", slider("Span", value=(20, 40), drag_span=True))
