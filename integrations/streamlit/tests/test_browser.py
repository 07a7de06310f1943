import pytest
from playwright.sync_api import expect


def shows(page, *lines):
    for line in lines:
        expect(page.get_by_text(line, exact=True)).to_be_visible()


def thumb(page, name):
    return page.get_by_role("slider", name=name)


def hold(page, slider, start, end):
    expect(slider).to_have_attribute("data-range-ready", "")
    # Waits until the sliders above have their height.
    slider.hover()
    box = slider.bounding_box()
    for fraction in (start, end):
        x = box["x"] + 10 + (box["width"] - 20) * fraction
        page.mouse.move(x, box["y"] + box["height"] / 2, steps=5)
        if fraction == start:
            page.mouse.down()


def drag(page, slider, start, end):
    hold(page, slider, start, end)
    page.mouse.up()


def test_one_rerun_on_release_with_the_callback_and_the_focus_kept(page, address):
    page.goto(address)
    level = thumb(page, "Level")
    level.evaluate("input => window.first = input")
    hold(page, level, 0.2, 0.7)
    shows(page, "runs=1", "level=20")
    page.mouse.up()
    shows(page, "runs=2", "level=70", "calls=[('moved', 70, '!')]", "span=(20, 40)", "Level 70")
    expect(level).to_be_focused()
    assert level.evaluate("input => window.first === input")


def test_a_span_drag_is_one_rerun(page, address):
    page.goto(address)
    drag(page, thumb(page, "Span 1/2"), 0.3, 0.8)
    shows(page, "span=(70, 90)", "runs=2", "level=20")


def test_the_value_survives_new_bounds_and_python_can_set_it(page, address):
    page.goto(address)
    level = thumb(page, "Level")
    drag(page, level, 0.2, 0.4)
    shows(page, "level=40")
    page.get_by_text("Narrow").click()
    expect(level).to_have_attribute("max", "50")
    expect(level).to_have_value("40")
    for _ in range(2):
        page.get_by_role("button", name="Set", exact=True).click()
        expect(level).to_have_value("10")
        drag(page, level, 0.2, 0.8)
        shows(page, "level=40")


def test_an_untouched_filter_follows_its_bounds_and_a_moved_one_stays(page, address):
    page.goto(f"{address}?page=data")
    page.get_by_text("(8000, 50000)").click()
    shows(page, "price=(8000, 50000)", "waiting=(8000, 50000)", "runs=2")
    for name in ("Price", "Waiting"):
        holds(page, f"{name} 1/2", "8000")
        holds(page, f"{name} 2/2", "50000")
    page.get_by_text("(100, 900)").click()
    for name in ("Waiting", "Price"):
        holds(page, f"{name} 2/2", "900")
        thumb(page, f"{name} 2/2").press("ArrowLeft")
    shows(page, "price=(100, 899)")
    # The move in the form is not submitted, so Python takes that slider for untouched.
    for bounds, high in [("(100, 2000)", 899), ("(100, 500)", 500), ("(100, 2000)", 500)]:
        page.get_by_text(bounds, exact=True).click()
        shows(page, f"price=(100, {high})", f"waiting={bounds}")
        holds(page, "Waiting 2/2", str(high))
    page.get_by_role("button", name="Send").click()
    shows(page, "waiting=(100, 500)")


def test_a_dialog_starts_at_its_value_until_a_person_moves_it(page, address):
    page.goto(f"{address}?page=data")
    for score, expected, moves in [(10, 10, False), (70, 70, True), (10, 71, False)]:
        page.get_by_role("button", name=f"Edit {score}").click()
        shows_and_returns(page, "Score", expected)
        if moves:
            thumb(page, "Score").press("ArrowRight")
            shows_and_returns(page, "Score", expected + 1)
        # This runs no script.
        page.get_by_role("button", name="Close").click()
        expect(thumb(page, "Score")).to_be_hidden()


def test_a_rerun_never_pulls_the_thumb_from_under_the_pointer(page, address):
    page.goto(address)
    level = thumb(page, "Level")
    expect(level).to_be_visible()
    page.get_by_role("button", name="Set slowly").click()
    hold(page, level, 0.2, 0.9)
    shows(page, "level=5", "Level 5")
    expect(level).to_have_value("90")
    page.mouse.up()
    shows(page, "level=90")


def test_each_type_comes_back_as_itself(page, address):
    page.goto(f"{address}?page=types")
    for name, line in [
        ("Float", "float=0.21"),
        ("Date", "date=datetime.date(2025, 3, 30)"),
        ("Time 2/2", "time=(datetime.time(9, 0), datetime.time(17, 15))"),
        ("Moment", "moment='2025-03-30T09:30:00+02:00'"),
        ("Snapped", "snapped=70"),
    ]:
        thumb(page, name).press("ArrowRight")
        shows(page, line)
    assert "9:30" in thumb(page, "Moment").get_attribute("aria-valuetext")
    expect(page.locator(".range-label").last).to_have_text("<b>High</b>")
    field = page.get_by_role("spinbutton", name="Typed")
    field.fill("737")
    field.press("Enter")
    shows(page, "typed=737")
    expect(thumb(page, "Off")).to_be_disabled()
    page.get_by_role("button", name="?").click()
    shows(page, "Not today")


def test_sidebar_tab_fragment_and_form(page, address):
    page.goto(f"{address}?page=places")
    drag(page, thumb(page, "Fragment"), 0, 0.3)
    shows(page, "fragment=30", "runs=1")
    drag(page, thumb(page, "Form"), 0, 0.6)
    page.get_by_role("button", name="Rerun").click()
    shows(page, "runs=2", "form=0")
    expect(thumb(page, "Form")).to_have_value("60")
    page.get_by_role("button", name="Send").click()
    shows(page, "form=60")
    thumb(page, "Side").press("End")
    shows(page, "side=100")
    page.get_by_role("tab", name="Two").click()
    page.locator(".range-label", has_text="50").click()
    shows(page, "tab=50", "fragment=30")


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_colours_and_font_follow_the_theme(page, address, scheme):
    page.emulate_media(color_scheme=scheme)
    page.goto(address)
    read = "one => ['color', 'fontFamily'].map(name => getComputedStyle(one)[name])"
    assert page.locator(".slider").first.evaluate(read) == page.locator(".stApp").evaluate(read)
    token = "(input, name) => getComputedStyle(input).getPropertyValue(name)"
    accent = thumb(page, "Level").evaluate(token, "--range-accent")
    assert accent == thumb(page, "Level").evaluate(token, "--st-primary-color") != ""


def test_the_renderer_comes_as_a_file_and_not_with_every_rerun(page, address):
    with page.expect_response("**/slider.js") as renderer:
        page.goto(address)
    assert renderer.value.ok


def test_formats_labels_and_width_are_taken_as_st_slider_takes_them(page, address):
    page.goto(f"{address}?page=drop-in")
    shows(page, "40%", "$1,234.50", "01/01/20 - 09:30")
    assert (
        page.locator(".st-key-filters__share").get_by_role("slider").bounding_box()["width"] == 240
    )
    for name in ("Cost", "Look"):
        expect(page.get_by_text(name, exact=True)).to_be_hidden()
        expect(thumb(page, name)).to_be_visible()
    token = "(input, name) => getComputedStyle(input).getPropertyValue(name)"
    assert thumb(page, "Look").evaluate(token, "--range-track-gradient") == "red, blue"
    assert thumb(page, "Look").evaluate(token, "--range-track-size") != ""


def test_an_ignored_change_waits_for_the_next_rerun(page, address):
    page.goto(f"{address}?page=drop-in")
    drag(page, thumb(page, "Quiet"), 0, 0.3)
    page.get_by_role("button", name="Rerun").click()
    shows(page, "quiet=30", "runs=2")


def test_a_bound_value_comes_from_the_address_and_goes_to_it(page, address):
    page.goto(f"{address}?page=drop-in&bound=70")
    shows(page, "bound=70")
    thumb(page, "Bound").press("ArrowRight")
    page.wait_for_url("**bound=71")
    thumb(page, "Bound").press("Home")
    page.wait_for_url("**page=drop-in")


def test_thumbs_swap_and_a_pytz_zone_follows_the_season(page, address):
    page.goto(f"{address}?page=drop-in")
    drag(page, thumb(page, "Swapped 1/2"), 0.2, 0.7)
    shows(page, "swapped=(40, 70)")
    thumb(page, "Summer").press("End")
    shows(page, "summer='2025-07-01T12:00:00+02:00'")


@pytest.mark.parametrize("whose", ["theirs", "ours"])
def test_a_submit_callback_reads_and_sets_the_key(page, address, whose):
    page.goto(f"{address}?page=form&{whose}=1")
    sent = thumb(page, "Sent")

    def send(key, button, *lines):
        sent.press(key)
        expect(sent).not_to_have_value("10")
        # `st.slider` tells its form a moment after a key.
        page.wait_for_timeout(400)
        page.get_by_role("button", name=button).click()
        shows(page, *lines)

    send("End", "Save", "saved=100", "sent=100")
    send("Home", "Save", "saved=0", "sent=0")
    send("End", "Back to 10", "sent=10")
    expect(sent).to_have_value("10")
    # Python sets the value that it has already, over a move that was never submitted.
    send("End", "Discard", "runs=5")
    expect(sent).to_have_value("10")
    # `st.slider` would now submit the 100 that it no longer shows.
    if whose == "ours":
        page.get_by_role("button", name="Save").click()
        shows(page, "saved=10", "sent=10")


def test_a_form_that_clears_itself_gets_a_warning_and_no_false_value(page, address):
    with page.expect_console_message(lambda line: "clear_on_submit" in line.text):
        page.goto(f"{address}?page=form&clear=1")
    thumb(page, "Sent").press("End")
    for runs in (2, 3):
        page.get_by_role("button", name="Save").click()
        shows(page, f"runs={runs}", "sent=100")
        expect(thumb(page, "Sent")).to_have_value("100")


def test_select_slider_shows_texts_and_returns_options(page, address):
    page.goto(f"{address}?page=words&size=L")
    shows(page, "size='l'", "sizes=('s', 'l')")
    page.locator(".st-key-size .range-label", has_text="XL").click()
    shows(page, "size='xl'")
    expect(thumb(page, "Size").first).to_have_attribute("aria-valuetext", "XL")
    page.wait_for_url("**size=XL")
    thumb(page, "Sizes 1/2").press("ArrowRight")
    shows(page, "sizes=('m', 'l')")


def test_python_and_the_thumb_agree_on_blocked_values(page, address):
    page.goto(f"{address}?page=words")
    hour = thumb(page, "Hour")
    for key, value in [("ArrowLeft", 9), ("End", 18), ("Delete", 12)]:
        hour.press(key)
        shows(page, f"hour={value}")
        expect(hour).to_have_value(str(value))
    shows(page, "$500+", "Mar 29, 2025 is day 88")


def test_bad_text_stays_text_and_a_bad_gradient_leaves_the_track(page, address):
    page.goto(f"{address}?page=words")
    error = page.get_by_test_id("stException")
    expect(error).to_contain_text("![image](/never.png) **bold**")
    expect(error.locator("img, strong:text-is('bold')")).to_have_count(0)
    token = "input => getComputedStyle(input).getPropertyValue('--range-track-gradient')"
    assert thumb(page, "Misspelt").evaluate(token) == ""


CLEARED = ("Bare", "Keyed", "Word")


def shows_and_returns(page, name, value):
    shows(page, f"{name.lower()}={value}")
    expect(thumb(page, name)).to_have_value(str(value))


@pytest.mark.parametrize("button", ["Clear in a callback", "Clear before", "Lose the session"])
def test_sliders_show_what_they_return_once_session_state_is_gone(page, address, button):
    page.goto(f"{address}?page=clear")
    for _ in range(2):
        for name in CLEARED:
            thumb(page, name).press("End")
            shows_and_returns(page, name, 100)
        page.get_by_role("button", name=button).click()
        for name in CLEARED:
            shows_and_returns(page, name, 10)


@pytest.mark.parametrize("name", CLEARED)
def test_a_move_counts_after_a_run_that_ended_by_clearing_session_state(page, address, name):
    page.goto(f"{address}?page=clear")
    page.get_by_role("button", name="Clear after").click()
    shows(page, "Cleared")
    thumb(page, name).press("End")
    shows_and_returns(page, name, 100)


def holds(page, name, value, text=None):
    expect(thumb(page, name)).to_have_value(value)
    if text:
        expect(thumb(page, name)).to_have_attribute("aria-valuetext", text)


def test_a_log_slider_shows_its_value_and_uses_its_whole_track(page, address):
    page.goto(f"{address}?page=exact")
    rate = thumb(page, "Rate")
    shows(page, "rate=0.001")
    expect(page.locator(".st-key-rate output")).to_have_text("0.001")
    for start, end, value in [(0.5, 0.25, 1e-4), (0.25, 0.05, 1.6e-5), (0.05, 0.75, 1e-2)]:
        drag(page, rate, start, end)
        assert float(rate.input_value()) == pytest.approx(value, rel=0.07)
        shows(page, f"rate={float(rate.input_value())}")
    for key, value in [("Home", 1e-5), ("End", 0.1)]:
        rate.press(key)
        shows(page, f"rate={value}")


def test_bounds_from_unrounded_data_stay_and_can_be_reached(page, address):
    page.goto(f"{address}?page=exact")
    for name, low, above, below, high in [
        ("Data", 3.17123, 3.18123, 997358.49123, 997358.4967),
        ("Raw", 1 / 3, 0.343333333333333, 666.653333333333, 2000 / 3),
        (
            "Times",
            "2025-01-01 09:30:01.000005",
            "2025-01-02 09:30:01.000005",
            "2025-01-08 09:30:01.000005",
            "2025-01-09 07:05:02.000999",
        ),
    ]:
        for end, key, pair in [
            (1, "ArrowRight", (above, high)),
            (2, "ArrowLeft", (above, below)),
            (1, "Home", (low, below)),
            (2, "End", (low, high)),
        ]:
            thumb(page, f"{name} {end}/2").press(key)
            shows(page, f"{name.lower()}={pair}")
    holds(page, "Data 2/2", "997358.4967", "997,358.50")


def test_a_value_between_the_stops_is_shown_as_it_is_returned(page, address):
    page.goto(f"{address}?page=exact")
    shows(page, "small=0.001", "marked=37", "narrow=(20, 25)")
    holds(page, "Small", "0.001", "0.001")
    holds(page, "Marked", "37")
    holds(page, "Narrow 2/2", "25")
    for name, key, line in [
        ("Small", "ArrowRight", "small=0.01"),
        ("Small", "Delete", "small=0.001"),
        ("Marked", "ArrowRight", "marked=50"),
        ("Marked", "ArrowLeft", "marked=0"),
        ("Odd", "End", "odd=9"),
        ("Mixed 2/2", "ArrowRight", "mixed=(2.5, 8)"),
        ("Shifted", "ArrowRight", "shifted=0.51"),
    ]:
        thumb(page, name).press(key)
        shows(page, line)
    page.get_by_text("Shift", exact=True).click()
    expect(thumb(page, "Shifted")).to_have_attribute("min", "0.003")
    holds(page, "Shifted", "0.51")
    shows(page, "shifted=0.51")


def box(page, name):
    return page.locator(f".fields [aria-label='{name}']")


def test_enter_in_a_box_submits_the_form_and_dates_get_no_warning(page, address):
    page.goto(f"{address}?page=boxes")
    expect(box(page, "Days 2/2")).to_have_value("2025-03-29")
    expect(box(page, "Hours 2/2")).to_have_value("17:00")
    box(page, "Days 2/2").fill("2025-03-30")
    box(page, "Days 2/2").press("Enter")
    shows(page, "days=('2025-03-20', '2025-03-30')", "first=True", "runs=2")
    box(page, "Count").fill("42")
    box(page, "Count").press("Enter")
    shows(page, "count=42", "runs=3")
    expect(box(page, "Count")).to_be_focused()


@pytest.mark.parametrize("reason", ["no-enter", "off"])
def test_enter_submits_nothing_where_streamlits_own_boxes_would_not(page, address, reason):
    page.goto(f"{address}?page=boxes&{reason}=1")
    box(page, "Count").fill("42")
    box(page, "Count").press("Enter")
    holds(page, "Count", "42")
    page.get_by_role("button", name="Second").click()
    shows(page, "count=42", "first=False", "runs=2")


def test_a_move_counts_though_its_run_was_stopped_before_the_callback(page, address):
    page.goto(f"{address}?page=overtaken")
    for name in ("First", "Second"):
        thumb(page, name).press("End")
    page.get_by_role("button", name="Send").click()
    shows(page, "Waiting")
    page.get_by_text("Go", exact=True).click()
    shows_and_returns(page, "Second", 100)


def test_a_move_that_comes_after_python_disabled_the_slider_is_taken_back(page, address):
    page.goto(f"{address}?page=overtaken")
    thumb(page, "Second").press("End")
    page.get_by_text("Lock", exact=True).click()
    expect(thumb(page, "Second")).to_be_disabled()
    page.get_by_role("button", name="Send").click()
    shows(page, "runs=3")
    shows_and_returns(page, "Second", 0)


def test_a_keyed_slider_keeps_the_focus_when_an_element_above_it_goes(page, address):
    page.goto(f"{address}?page=notice")
    thumb(page, "Moving").press("ArrowRight")
    expect(page.get_by_text("Choose a value")).to_be_hidden()
    shows(page, "moving=1")
    page.keyboard.press("ArrowRight")
    shows_and_returns(page, "Moving", 2)
