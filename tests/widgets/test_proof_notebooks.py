"""The atlas and the quiz, in real JupyterLab."""

import pytest
from fitting import run_lesson
from playwright.sync_api import expect

from planarviz import proof
from planarviz.proof.atlas._variations import question

pytestmark = pytest.mark.browser
expect.set_options(timeout=20_000)


def press(widget, name):
    widget.get_by_role("button", name=name, exact=True).click()


def test_visiting_every_leaf(lab, page):
    run_lesson(lab, page, "07-lemma-3.ipynb")
    atlas = page.locator(".pv-atlas")
    heading = atlas.locator(".pv-heading")
    for name in proof.LEAVES:
        press(atlas, f"Case {name}")
        expect(atlas.locator(".pv-title")).to_have_text(
            f"Case {name}, a hypothetical configuration"
        )
        titles = [heading.inner_text()]
        for _ in range(int(atlas.locator(".pv-counter").inner_text().split("/")[1]) - 1):
            press(atlas, "Step forward (→)")
            titles.append(heading.inner_text())
        assert titles[:4] == ["The assumption", "The crossing", "The trap", "An exit ruled out"]
        harmless = proof.leaf(name).harmless
        assert ("Why it is harmless" if harmless else "The exchange") in titles
        rival = atlas.locator('.pv-on[data-role="rival"][data-shape="lines"]')
        expect(rival).to_have_count(0 if harmless else 1)
        atlas.get_by_label("Verdict").get_by_role("button").first.click()
        expect(atlas.get_by_role("status")).to_contain_text("must be shorter than this rival")

    trial = atlas.get_by_label("Your weights")
    expect(trial).to_contain_text("✓ C is the shortest cycle")
    trial.get_by_label("Arc", exact=True).select_option(index=1)
    atlas.get_by_label("Its weight").fill("-3")
    press(atlas, "Set the weight")
    expect(atlas.get_by_role("alert")).to_contain_text("negative")
    trial.get_by_label("Arc", exact=True).select_option(
        trial.locator("option", has_text="of C:").first.get_attribute("value")
    )
    atlas.get_by_label("Its weight").fill("500")
    page.keyboard.press("Enter")
    expect(trial).to_contain_text("✗ C is the shortest cycle")
    press(atlas, "Restore the weights")
    expect(trial).to_contain_text("✓ C is the shortest cycle")

    quiz = page.locator(".pv-quiz")
    press(quiz, "Case 6e")
    expect(quiz.get_by_role("status")).to_contain_text("Not 6e")
    press(quiz, "Next configuration")
    expect(quiz.get_by_role("status")).to_contain_text("Click a leaf")
    press(quiz, f"Case {question(1).leaf}")
    expect(quiz.get_by_role("status")).to_contain_text("Right")
    expect(quiz).to_contain_text("1 of 2 right")
