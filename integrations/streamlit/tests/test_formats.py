"""How values read in the output, the boxes and the marks."""

import pytest
from playwright.sync_api import expect
from test_browser import box, shows, thumb

from streamlit_detent._formats import decimals_for
from streamlit_detent._track import resolve_track


def part(page, name, selector):
    return page.locator(".slider", has=page.get_by_text(name, exact=True)).locator(selector)


def test_a_step_keeps_the_cents_of_the_minimum(page, address):
    page.goto(f"{address}?page=formats")
    output = page.locator(".st-key-cents output")
    expect(output).to_have_text("$0.99")
    thumb(page, "Cents").press("ArrowRight")
    expect(output).to_have_text("$1.99")


def test_unrounded_bounds_read_rounded_and_come_back_whole(page, address):
    page.goto(f"{address}?page=formats")
    for name, low, high in [
        ("As dollar", "$3.14", "$1,234.57"),
        ("As euro", "€3.14", "€1,234.57"),
        ("As localized", "3.14", "1,234.57"),
        ("As plain", "3.14", "1234.57"),
        ("As $%.2f", "$3.14", "$1234.57"),
        ("As None", "3.14", "1,234.57"),
        ("Stepped", "$3.14", "$1,234.57"),
    ]:
        expect(box(page, f"{name} 1/2")).to_have_value(low)
        expect(box(page, f"{name} 2/2")).to_have_value(high)
        ends = part(page, name, "output").text_content().split("\N{EN DASH}")
        assert [end.strip() for end in ends] == [low, high]
    for name, text in [("Mean", "33.33"), ("Tiny", "0.00012")]:
        expect(box(page, name)).to_have_value(text)
        expect(part(page, name, "output")).to_have_text(text)
    for end, text, pair in [
        (1, "10", (10.00159265, 1234.56789)),
        (2, "$1,000", (10.00159265, 1000.00159265)),
        (2, "1234.57", (10.00159265, 1234.56789)),
        (1, "3.14", (3.14159265, 1234.56789)),
    ]:
        box(page, f"As dollar {end}/2").fill(text)
        page.keyboard.press("Enter")
        shows(page, f"dollar={pair}")


def test_a_list_of_marks_is_in_the_format(page, address):
    page.goto(f"{address}?page=formats")
    for name, labels in [
        ("Tiny marks", ["1e-5", "1e-4"]),
        ("Round marks", ["$100", "$500"]),
        ("Named marks", ["Off"]),
        ("Named stops", ["A", "B"]),
        ("Bare marks", ["0.25", "0.5"]),
        ("Snapped marks", ["0%", "40%"]),
        ("Day marks", ["Apr 1"]),
    ]:
        expect(part(page, name, ".range-label")).to_have_text(labels)
    thumb(page, "Snapped marks").press("ArrowRight")
    expect(thumb(page, "Snapped marks")).to_have_attribute("aria-valuetext", "40%")
    thumb(page, "Named stops 2/2").press("ArrowLeft")
    shows(page, "named=(100.0, 500.0)")


def test_a_box_shows_and_reads_the_format(page, address):
    page.goto(f"{address}?page=typed")
    for name, before, typed, value, after in [
        ("Share", "25%", "40", 0.4, "40%"),
        ("Money", "$25", "$250,000", 250000, "$250,000"),
        ("Printf", "$25.00 net", "$1,250.50 net", 1250.5, "$1,250.50 net"),
        ("Points", "25%", "-40%", -40, "-40%"),
        ("Account", "25", "(1,200)", -1200, "(1,200)"),
        ("Hex", "25", "16", 16, "16"),
        ("Length", "25", "90", 90, "90"),
    ]:
        expect(box(page, name)).to_have_value(before)
        box(page, name).select_text()
        page.keyboard.type(f"{typed}\n")
        shows(page, f"{name}={value}")
        expect(box(page, name)).to_have_value(after)
    for end in (1, 2):
        assert box(page, f"Narrow {end}/2").evaluate("box => box.scrollWidth <= box.clientWidth")
    # Enter on text that cannot be read submits nothing, so only the second one causes a run.
    for typed in ("lots", "42"):
        box(page, "Sent").select_text()
        page.keyboard.type(f"{typed}\n")
        page.wait_for_timeout(300)
    shows(page, "sent=42", "runs=9")


@pytest.mark.parametrize(
    ("low", "high", "step", "decimals"),
    [
        (0.0, 1.0, None, None),
        (0.99, 49.99, None, None),
        (0.0, 1234.567, None, 2),
        (0.001, 0.999, None, None),
        (0.99, 49.99, 1.0, None),
        (0.00001, 1.0, 0.01, None),
        (0.0, 1.0, 1 / 64, None),
        (0.1 + 0.2, 1.0, 0.1, None),
        (1 / 3, 100.0, 5.0, 2),
        (1 / 3, 100.0, 0.001, 3),
        (0.125, 200 / 3, 1.0, 3),
        (0.0, 0.1, 0.1 / 30, 4),
        (0, 100, None, None),
    ],
)
def test_text_is_rounded_only_where_the_numbers_are_not(low, high, step, decimals):
    track = resolve_track(low, high, None, step, None)
    assert decimals_for(track, step is not None, []) == decimals
