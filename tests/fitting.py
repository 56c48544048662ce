"""Holds widgets to their screens: all in view at once, and no text too small to read."""

import re

from jupyter_lab import run_all
from playwright.sync_api import expect

LAPTOP, PHONE, HALL = (1280, 720), (375, 667), (1920, 1080)
is_thorough = False  # conftest.py sets it for `make sweep`

BLURRED = """() => [...document.querySelectorAll("[data-pv-veil] ~ *")]
  .filter((cell) => getComputedStyle(cell).filter.includes("blur"))
  .map((cell) => cell.innerText.trim())"""

# Returns what is wrong with one widget, in words.
FAULTS = """async (root, leastCaption) => {
  const frame = () => new Promise(requestAnimationFrame);
  for (let before, calm = 0; calm < 3; await frame()) {
    const now = JSON.stringify(root.getBoundingClientRect());
    [calm, before] = [now === before ? calm + 1 : 0, now];
  }
  root.scrollIntoView({ block: "center", behavior: "instant" });
  await frame();
  const faults = new Set(), box = (element) => element.getBoundingClientRect();
  const isSeen = (element) => element.checkVisibility({ visibilityProperty: true });
  const within = (inner, outer) => inner.left >= outer.left - 1 && inner.top >= outer.top - 1 &&
    inner.right <= outer.right + 1 && inner.bottom <= outer.bottom + 1;

  const isFull = Boolean(root.closest(".pv-full"));
  const notebook = isFull ? null : root.closest(".jp-WindowedPanel-outer");
  const window = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  for (const room of notebook ? [window, box(notebook)] : [window]) {
    if (!within(box(root), room)) faults.add(`${JSON.stringify([box(root), room])} does not fit`);
  }
  const parts = ".pv-picture, .pv-captions, .pv-foot :is(button, select, input)";
  for (const part of [...root.querySelectorAll(parts)].filter(isSeen)) {
    if (!within(box(part), box(root))) faults.add(`${part.className || part.title} is cut off`);
  }
  const pictures = [...root.querySelectorAll(".pv-picture")].filter(isSeen);
  const area = [...root.querySelectorAll(".pv-stages")].find(isSeen);
  if (!pictures.length) faults.add("no picture is on show");
  for (const picture of pictures) {
    if (box(picture).height < 100) faults.add(`a picture is ${box(picture).height} pixels high`);
    if (!within(box(picture.parentElement), box(area))) faults.add("a picture overflows");
  }
  const caption = [...root.querySelectorAll(".pv-captions")].find(isSeen);
  if (caption.firstElementChild.scrollHeight > caption.clientHeight + 3) {
    const text = document.createRange();
    text.selectNodeContents(caption.firstElementChild);
    if (!within(box(text), box(caption))) faults.add("the caption must be scrolled");
  }

  const sizeOf = (element) => parseFloat(getComputedStyle(element).fontSize) *
    (element.getScreenCTM?.().a ?? 1);
  if (sizeOf(caption) < leastCaption) faults.add(`the caption has ${sizeOf(caption)} pixels`);
  const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { parentElement: element, data } = texts.currentNode;
    const isDrawn = data.trim() && isSeen(element) && element.getClientRects().length;
    if (isDrawn && sizeOf(element) < 12) faults.add(`"${data}" has ${sizeOf(element)} pixels`);
  }
  return [...faults].map((fault) => `${root.className}: ${fault}`);
}"""


def resize(page, size):
    page.set_viewport_size({"width": size[0], "height": size[1]})


def assert_fits(widget, least_caption=12):
    faults = widget.evaluate(FAULTS, least_caption)
    assert not faults, f"at {widget.page.viewport_size}: {faults}"


def assert_fills_the_screen(widget):
    widget.get_by_role("button", name="Full screen").dispatch_event("click")
    expect(widget).to_contain_class("pv-full")
    assert_fits(widget, least_caption=24)
    assert tuple(widget.bounding_box().values()) == (0, 0, *widget.page.viewport_size.values())
    widget.page.keyboard.press("Escape")
    expect(widget).not_to_contain_class("pv-full")


def assert_fit_everywhere(page):
    """Every widget of the page, on a laptop, on a phone, and in a lecture hall.

    A full screen is slow to draw, so the quick tests give it only to the last widget of each kind.
    """
    before, widgets = page.viewport_size, page.locator(".pv:not(.pv-question)").all()
    assert widgets
    for size in (LAPTOP, PHONE):
        resize(page, size)
        for widget in widgets:
            assert_fits(widget)
    resize(page, HALL)
    kinds = {widget.get_attribute("class").split()[1]: widget for widget in widgets}
    for widget in widgets if is_thorough else kinds.values():
        assert_fills_the_screen(widget)
    page.set_viewport_size(before)
    assert_fits(widgets[0])  # which waits until all is still


def answer_questions(page):
    """Each "Predict" in turn, with its first choice or with 1. That clears what it had blurred."""
    for question in page.locator(".pv-question").all():
        expect(question).not_to_contain_text("The answer is")
        if question.locator("input").count():
            question.locator("input").fill("1")
        question.get_by_role("button").first.dispatch_event("click")
        expect(question.get_by_role("status")).to_contain_text(re.compile("✓ Right|The answer is"))
    assert not page.evaluate(BLURRED)


def run_lesson(lab, page, name):
    """Runs a notebook of the course, and holds each of its widgets to every screen."""
    page.emulate_media(reduced_motion="reduce")  # which spares the processor
    run_all(lab, page, name)
    answer_questions(page)
    for player in page.locator(".pv-player").all():
        steps = int(player.get_by_role("slider", name="Step").get_attribute("max")) + 1
        assert steps <= 25, f"a player of {name} opens with {steps} steps"
    assert_fit_everywhere(page)
    page.emulate_media(reduced_motion="no-preference")
