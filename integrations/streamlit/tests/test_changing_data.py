"""Runs one seeded script with Streamlit's slider and with ours, while its data changes.

Until the two differ they must return the same. A difference must be one of `DIFFERENCES`, and ours
must then return what the manual says. `SEED` and `RUNS` vary the scripts.
"""

import os
import random
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from pathlib import Path

import pytest
import streamlit as st
from driver import App

from streamlit_detent import select_slider, slider

SEED, RUNS = int(os.environ.get("SEED", 2026)), int(os.environ.get("RUNS", 6))
# Each is the start of a row in the manual.
CHOSEN_STAYS = "Chosen, and the bounds change"
CHOSEN_RETURNS = "Chosen, and it is shown again"
UNTOUCHED_STAYS = "Untouched, and the bounds change around it"
UNTOUCHED_FOLLOWS = "Untouched, and the first or last option changes"
DIFFERENCES = [CHOSEN_STAYS, CHOSEN_RETURNS, UNTOUCHED_STAYS, UNTOUCHED_FOLLOWS]
# The rows of the data are numbered 0 to 11. These give each row's value.
KINDS = {
    "int": lambda row: 1000 * row - 3000,
    "float": lambda row: round(3.14159265 + 111.948 * row, 8),
    "date": lambda row: date(2025, 1, 1) + timedelta(days=9 * row),
    "time": lambda row: time(row + 6, 15),
    "datetime": lambda row: datetime(2025, 1, 1, 9, 30) + timedelta(hours=31 * row),
    "options": lambda row: f"Week {row}",
}


@dataclass(frozen=True)
class Call:
    """In row numbers. A value is a tuple of one or two."""

    low: int
    high: int
    value: tuple


def any_rows(chance, low, high, count):
    return tuple(sorted(chance.randint(low, high) for _ in range(count)))


def any_call(chance, count, before=None):
    low, high = sorted(chance.sample(range(12), 2))
    if before:
        grown = [(min(low, before.low), before.high), (before.low, max(high, before.high))]
        low, high = chance.choice([(low, high), (before.low, before.high), *grown])
    ends = (low, high) if count == 2 else (chance.choice([low, high]),)
    return Call(low, high, chance.choice([ends, any_rows(chance, low, high, count)]))


def by_the_manual(held, is_chosen, before, call, was_hidden, has_options):
    """Returns the rows, whether they are still chosen, and the listed difference that applies."""
    inside = tuple(min(max(row, call.low), call.high) for row in held)
    has_new_bounds = (before.low, before.high) != (call.low, call.high)
    if has_options and inside != held:
        return call.value, False, None
    if is_chosen:
        is_reset = has_new_bounds and not has_options
        return inside, True, CHOSEN_RETURNS if was_hidden else CHOSEN_STAYS if is_reset else None
    if was_hidden or inside != held:
        return call.value, False, None
    if held[0] == before.low != call.low or held[-1] == before.high != call.high:
        return call.value, False, UNTOUCHED_FOLLOWS if has_options else None
    return held, False, UNTOUCHED_STAYS if has_new_bounds and not has_options else None


def compare(kind, seed):
    """Yields each listed difference that comes up."""
    chance, value_of, has_options = random.Random(seed), KINDS[kind], kind == "options"
    pair = (st.select_slider, select_slider) if has_options else (st.slider, slider)
    theirs, ours = map(App, pair)
    count = chance.choice([1, 2])
    log = [seed]

    def shaped(rows):
        return tuple(map(value_of, rows)) if count == 2 else value_of(rows[0])

    def show(app, call, **actions):
        values = [value_of(row) for row in range(call.low, call.high + 1)]
        track = [values] if has_options else [values[0], values[-1]]
        return app.show(*track, shaped(call.value), **actions)

    call = any_call(chance, count)
    held, is_chosen = call.value, False
    assert show(ours, call) == show(theirs, call) == shaped(held)
    for action in chance.choices(["data", "hide", "move", "write", "delete"], [8, 3, 1, 1, 1], k=8):
        rows, difference = any_rows(chance, call.low, call.high, count), None
        log.append((action, call, rows))
        if action == "move":
            # The browser reports no move that changes nothing.
            if rows == held:
                continue
            held, is_chosen = rows, True
            found = [app.move(shaped(rows)) for app in (theirs, ours)]
        elif action == "write":
            held, is_chosen = rows, True
            found = [show(app, call, write=shaped(rows)) for app in (theirs, ours)]
        else:
            before, call = call, any_call(chance, count, call)
            if action != "data":
                for app in (theirs, ours):
                    app.hide(delete=action == "delete")
            is_chosen &= action != "delete"
            held, is_chosen, difference = by_the_manual(
                held, is_chosen, before, call, action != "data", has_options
            )
            reruns = chance.random() < 0.25
            found = [show(app, call, rerun=reruns) for app in (theirs, ours)]
        assert found[1] == shaped(held), (log, call)
        if found[0] != found[1]:
            assert difference, (log, call, found)
            yield difference
            # Bring Streamlit's slider to our value, so that the next difference is a new one.
            theirs.move(shaped(held))


def test_every_difference_is_listed_and_every_listed_one_comes_up():
    seeds = [(kind, f"{SEED} {kind} {run}") for kind in KINDS for run in range(RUNS)]
    assert {found for one in seeds for found in compare(*one)} == set(DIFFERENCES)


@pytest.mark.parametrize("difference", DIFFERENCES)
def test_the_manual_lists_the_difference(difference):
    manual = (Path(__file__).parents[3] / "docs/edge-cases.md").read_text(encoding="utf-8")
    assert f"| {difference} " in manual
