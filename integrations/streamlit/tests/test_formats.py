"""How values read in the output, the boxes and the marks."""

from playwright.sync_api import expect


def test_a_step_keeps_the_cents_of_the_minimum(page, address):
    page.goto(f"{address}?page=formats")
    output = page.locator(".st-key-cents output")
    expect(output).to_have_text("$0.99")
    page.get_by_role("slider", name="Cents").press("ArrowRight")
    expect(output).to_have_text("$1.99")
