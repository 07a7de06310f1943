"""Runs a script under `AppTest`, and moves its slider as the browser would."""

import json
from datetime import date, datetime, time, timedelta

from streamlit.testing.v1 import AppTest

EPOCH = datetime(1970, 1, 1)


def as_number(value):
    if isinstance(value, time):
        value = datetime.combine(EPOCH, value)
    elif type(value) is date:
        value = datetime.combine(value, time.min)
    return (value - EPOCH) // timedelta(milliseconds=1) if isinstance(value, datetime) else value


def script(function):
    from contextlib import nullcontext

    import streamlit as st

    state = st.session_state
    plan = state.plan
    if "write" in plan:
        state.k = plan.pop("write")
    if plan.pop("delete", False):
        del state.k
    state.result = None
    if plan["call"] is not None:
        with st.form("form") if plan["in_form"] else nullcontext():
            state.result = function("Slider", *plan["call"], key="k", **plan["options"])
    if plan.pop("rerun", False):
        st.rerun()


class App:
    """An app with one slider, whose key is `k`. Each method returns what the slider returned."""

    def __init__(self, function, in_form=False, **options):
        self.test = AppTest.from_function(script, args=(function,), default_timeout=30)
        self.fixed = {"in_form": in_form, "options": options}
        self.report = None

    def show(self, *call, **actions):
        """The actions are `write=value` and `delete=True` before it, and `rerun=True` after it."""
        self.test.session_state.plan = {**self.fixed, "call": call or None, **actions}
        if not call:
            self.report = None
        return self.run(self.test._tree.get_widget_states() if self.test._tree else None)

    def hide(self, **actions):
        return self.show(**actions)

    def sent(self):
        """What our renderer gets."""
        return json.loads(self.test.get("bidi_component")[0].proto.json)

    def move(self, value, revision=None):
        for theirs in (*self.test.slider, *self.test.select_slider):
            theirs.set_value(value)
            return self.run(self.test._tree.get_widget_states())
        data = self.sent()
        values = value if isinstance(value, tuple) else [value]
        words = data.get("words")
        numbers = [words.index(str(one)) if words else as_number(one) for one in values]
        report = {"values": numbers, "revision": revision or data["revision"]}
        self.report = (self.test.get("bidi_component")[0].proto.id, json.dumps({"report": report}))
        return self.run(self.test._tree.get_widget_states())

    def run(self, states):
        # The browser sends the last report again with every rerun.
        if self.report:
            states.widgets.add(id=self.report[0], json_value=self.report[1])
        self.test._run(states)
        assert [error.message for error in self.test.exception] == []
        return self.test.session_state.result
