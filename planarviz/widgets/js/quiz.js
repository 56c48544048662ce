// The quiz: a picture, and the decision tree to answer with.

function mountQuiz(parent, requests) {
  const life = new AbortController();
  const root = themedRoot(parent, "pv-quiz", life.signal);
  const stage = new Stage(make("div", "pv-stages", root), new Camera());
  const middle = make("div", "", root);
  const caption = liveCaption(root);
  const controls = make("div", "pv-controls", root);
  button(controls, "Next", "Next configuration", () => requests.send({ action: "next" }));
  const score = make("span", "pv-hint", controls);
  let tree, answer, answered, right = 0, asked = 0;

  function guess(name) {
    const wanted = tree.conditions.get(answer);
    const first = wanted.findIndex((condition, i) => condition !== tree.conditions.get(name)[i]);
    const agreed = first > 0 ? `It is true that ${wanted.slice(0, first).join(", and ")}. But` : "Look at p_k again:";
    const text = name === answer ? `Right: ${wanted.join("; ")}.` : `Not ${name}. ${agreed} the first condition that fits is “${wanted[first]}”.`;
    caption.replaceChildren();
    withSubscripts(verdictLine(caption, name === answer, ""), text);
    tree.show(name);
    if (answered) return;
    [answered, asked, right] = [true, asked + 1, right + (name === answer)];
    score.textContent = `Right at the first try: ${right} of ${asked}`;
  }

  return {
    show(state) {
      tree ??= new CaseTree(middle, state.tree, guess);
      [answer, answered] = [state.page.name, false];
      tree.show(null);
      stage.load(state.page.stage);
      stage.show([...stage.marks.keys()]);
      caption.replaceChildren();
      withSubscripts(caption, "Click a leaf. S is the finger that holds a. If p_k is not on C_i, count how often C_i crosses P before it: even means outside.");
      root.dataset.serial = state.serial;
    },
    destroy() {
      life.abort();
      root.remove();
    },
  };
}

export default { render: editorView(mountQuiz) };
