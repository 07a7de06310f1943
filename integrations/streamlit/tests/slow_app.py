"""The app that the journeys drive. It takes half a second to rerun, before or after its sliders."""

import json
import math
import time
from datetime import date

import streamlit as st

from streamlit_detent import slider

st.set_page_config(layout="wide")
state = st.session_state
# `st.slider` is left out: set twice in quick succession, it can show one value and return another.
SET_VALUES = {"plain": 35, "rate": 0.00123456, "data": (1234.5678, 700000.123)}


def work(when):
    if st.query_params["slow"] == when:
        time.sleep(0.5)


def as_numbers(value):
    values = value if isinstance(value, tuple) else [value]
    return [(one - date(1970, 1, 1)).days * 864e5 if type(one) is date else one for one in values]


work("before")
left, right = st.columns(2)
with left:
    data, raw = (3.17123, 997358.4967), (math.pi / 7, math.e * 1000)
    values = {
        "theirs": st.slider("Theirs", key="theirs"),
        "plain": slider("Plain", key="plain", fields=True),
        "rate": slider("Rate", 1e-5, 1e-1, 1e-3, curve="log", key="rate"),
        "data": slider("Data", *data, data, key="data", fields=True),
        "raw": slider("Raw", *raw, raw, key="raw"),
    }
with right:
    st.button("Set", key="set", on_click=state.update, args=(SET_VALUES,))
    with st.form("form"):
        days = (date(2025, 1, 1), date(2025, 12, 31))
        values["sent"] = slider("Sent", key="sent", fields=True)
        values["days"] = slider("Days", *days, days, key="days", fields=True)
        st.form_submit_button("Save", key="save")
work("after")
with right.container(key="python"):
    groups = {"returned": values, "set": SET_VALUES}
    st.text(json.dumps({n: {k: as_numbers(v) for k, v in g.items()} for n, g in groups.items()}))
