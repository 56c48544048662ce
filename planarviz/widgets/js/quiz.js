// The quiz: a picture, and the decision tree to answer with.

import { CaseTree } from "./cases.js";
import { button, make, verdictLine, withSubscripts } from "./dom.js";
import { Stage } from "./stage.js";

const QUESTION = "Click a leaf. S is the finger that holds a. If p_k is not on C_i, " +
  "count how often C_i crosses P before it: even means outside.";

// Both are the conditions on the way to a leaf.
function correction(wanted, guessed) {
  const first = wanted.findIndex((condition, i) => condition !== guessed[i]);
  if (first === 0) return `Count the crossings again: ${wanted[0]}.`;
  const agreed = wanted.slice(0, first).join(", and ");
  return `It is true that ${agreed}. From there, take the branch “${wanted[first]}”.`;
}

export function mountQuiz(parent, link) {
  const stage = new Stage(parent, "quiz", "Quiz on the cases of Lemma 3");
  const picture = stage.addPicture();
  const tree = new CaseTree(stage.tools, link.state.tree, guess);
  const next = () => link.send({ action: "next" });
  button(stage.controls, "Next", "Next configuration", next);
  Object.assign(stage.keys, { PageDown: next, ArrowRight: next });
  const score = make("span", "pv-score", stage.controls);
  stage.reserve(`${QUESTION} And a few more words.`);
  let answer, answered, right = 0, asked = 0;

  function guess(name) {
    const wanted = tree.conditions.get(answer), isRight = name === answer;
    const text = isRight
      ? `Right: ${wanted.join("; ")}.`
      : `Not ${name}. ${correction(wanted, tree.conditions.get(name))}`;
    stage.caption.replaceChildren();
    withSubscripts(verdictLine(stage.caption, isRight), text);
    tree.show(name);
    if (!answered) {
      [answered, asked, right] = [true, asked + 1, right + (isRight ? 1 : 0)];
      score.textContent = `${right} of ${asked} right at the first try`;
    }
    stage.reserve(text);
    stage.fit();
  }

  stage.follow(link, ({ page }) => {
    [answer, answered] = [page.name, false];
    tree.show(null);
    picture.load(page.stage);
    picture.showAll();
    stage.caption.replaceChildren();
    withSubscripts(stage.caption, QUESTION);
  });
  return stage;
}
