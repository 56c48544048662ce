"""The atlas and the quiz, in real JupyterLab. tests/course/test_atlas.py reads every leaf."""

import pytest
from fitting import PHONE, assert_fits, resize, run_lesson
from playwright.sync_api import expect

from planarviz.proof.atlas import question

pytestmark = pytest.mark.browser
expect.set_options(timeout=20_000)

# The height of the green part, frame by frame, on its way to its bar.
HEIGHTS = """async (atlas) => {
  atlas.querySelector('[aria-label^="Step forward"]').click();
  const part = atlas.querySelector('.pv-on[data-role="cycle"][data-before] path'), heights = [];
  do {
    heights.push(part.getBBox().height);
    await new Promise(requestAnimationFrame);
  } while (heights.at(-1) > 0);
  return heights;
}"""


def press(widget, name):
    widget.get_by_role("button", name=name, exact=True).click()


def step_to(atlas, title):
    for _ in range(15):
        if atlas.locator(".pv-heading").text_content() == title:
            return
        atlas.press("ArrowRight")
    raise AssertionError(f"no step is called {title}")


def test_the_atlas_and_the_quiz(lab, page):
    run_lesson(lab, page, "07-lemma-3.ipynb")
    story = page.locator(".pv-player").nth(1)
    story.get_by_role("button", name="Last step").click()
    expect(story.get_by_role("status")).to_contain_text("With the repair")
    atlas = page.locator(".pv-atlas")
    title, key = atlas.locator(".pv-title"), atlas.locator(".pv-key")
    expect(atlas.get_by_label("The drawings of this case")).to_be_hidden()
    step_to(atlas, "Two ways")
    heights = atlas.evaluate(HEIGHTS)
    assert heights[0] > 100 and heights == sorted(heights, reverse=True)
    expect(key.get_by_text("what it saves")).to_be_hidden()
    step_to(atlas, "The contradiction")
    expect(key.get_by_text("what it saves")).to_be_visible()

    press(atlas, "Case 6c")
    expect(title).to_have_text("Case 6c, a hypothetical configuration")
    step_to(atlas, "Why it is harmless")
    atlas.press("ArrowRight")
    expect(title).to_have_text("Case 6c, second drawing, a hypothetical configuration")
    atlas.get_by_label("The drawings of this case").select_option(index=0)
    expect(title).to_have_text("Case 6c, a hypothetical configuration")
    expect(atlas.get_by_label("Verdict", exact=True)).to_be_hidden()
    press(atlas, "Second opinion")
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

    resize(page, PHONE)
    assert_fits(atlas)  # with the list of drawings
