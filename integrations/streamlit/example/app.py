"""Run with: streamlit run integrations/streamlit/example/app.py"""

from datetime import date, time, timedelta

import streamlit as st

from streamlit_detent import select_slider, slider

st.title("Detent")

heat = slider(
    "Oven",
    50,
    250,
    180,
    marks={50: "Warm", 180: "Bake", 250: "Grill"},
    snap=True,
    format="unit:celsius",
    help="The thumb glides to the nearest mark.",
)
price = slider(
    "Price",
    1,
    10_000,
    (20, 800),
    key="price",
    curve="log",
    format="currency:USD",
    marks={1: "$1", 100: "$100", 10_000: "$10,000"},
    tooltip=True,
    fields=True,
)
st.button("Any price", on_click=lambda: st.session_state.update(price=(1, 10_000)))
stay = slider(
    "Stay",
    date(2027, 6, 1),
    date(2027, 8, 31),
    (date(2027, 7, 3), date(2027, 7, 17)),
    gap=timedelta(days=2),
    drag_span=True,
)
size = select_slider("Size", ["XS", "S", "M", "L", "XL"], "M")

with st.sidebar:
    alarm = slider("Alarm", value=time(7, 30), fields=True)
    gain = slider("Gain", -12.0, 12.0, 3.0, 0.5, marks=[-12, 0, 12], vertical=True)

st.code(f"{heat = }\n{price = }\n{stay = }\n{size = }\n{alarm = }\n{gain = }")
