"""A board in a browser: its marks move into place, and its idle buttons are greyed out."""

import pytest
from bare_host import BareHost
from playwright.sync_api import expect

from planarviz import course, gallery, parts

pytestmark = pytest.mark.browser

BLUE_LINE = '.pv-on[data-role="candidate"][data-shape="lines"] path'


def test_a_splice_moves_into_place(page, tmp_path):
    board = course.challenge_lemma_1(parts.embed(gallery.old_town()), "l", "j")
    widget = BareHost(page, tmp_path).show(board)
    onward, status = widget.get_by_role("button", name="Next"), widget.get_by_role("status")
    onward.click()
    expect(status).to_contain_text("cannot lose")

    page.evaluate("() => { window.time = 0; performance.now = () => window.time; }")
    onward.click()
    expect(status).to_contain_text("short cut")
    line = widget.locator(BLUE_LINE)
    for time in (350, 1000):
        before = line.get_attribute("d")
        page.evaluate(f"window.time = {time}")
        expect(line).not_to_have_attribute("d", before)
    expect(widget.locator(".pv-waiting")).to_have_count(0)
    expect(onward).to_be_disabled()
    expect(widget).to_be_focused()
