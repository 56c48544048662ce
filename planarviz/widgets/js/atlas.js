// The atlas: the kernel sends a page for each leaf, and its frames step in the browser.

function mountAtlas(parent, requests) {
  const life = new AbortController();
  const root = themedRoot(parent, "pv-atlas", life.signal);
  root.tabIndex = 0;
  const top = make("div", "", root);
  let tree, page, step = 0, aside = null, arc = null, timer = null;
  const send = (action, more) => requests.send({ action, leaf: page.name, ...more }, action === "show");

  const camera = new Camera();
  const stage = new Stage(make("div", "pv-stages", root), camera);
  const controls = make("div", "pv-controls", root);
  const steps = make("span", "pv-group", controls);
  setIcon(button(steps, "", "Step back (←)", () => go(step - 1)), "back");
  const play = setIcon(button(steps, "", "Play or pause (Space)", togglePlay), "play");
  setIcon(button(steps, "", "Step forward (→)", () => go(step + 1)), "next");
  const counter = make("span", "pv-counter", controls);
  const heading = make("b", "pv-heading", controls);
  const weights = button(controls, "Weights", "Show the weights", () => showWeights(weights.ariaPressed !== "true"));
  camera.addButtons(controls);
  const caption = liveCaption(root);

  const panes = make("div", "pv-panes", root);
  const verdict = make("section", "pv-pane", panes);
  verdict.setAttribute("aria-label", "Verdict");
  const trial = make("section", "pv-pane", panes);
  trial.setAttribute("aria-label", "Your weights");
  const assumptions = make("div", "", trial);
  const form = make("form", "pv-controls", trial);
  const arcs = make("select", "", form);
  arcs.setAttribute("aria-label", "Arc");
  const value = field(form, "Its weight", "", 3);
  button(form, "Set", "Set the weight", () => form.requestSubmit());
  button(form, "Restore", "Restore the weights", () => send("restore"));
  const remark = make("p", "pv-remark pv-fails", trial);
  remark.setAttribute("role", "alert");
  const reading = make("p", "pv-notice pv-reading", root);
  if (requests.offline) {
    form.hidden = true;
    make("p", "pv-notice", trial, "Changing the weights needs a running notebook.");
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (arc !== null) send("weigh", { arc, value: value.value });
    else remark.textContent = "First click an arc in the picture, or choose one from the list.";
  });
  arcs.addEventListener("change", () => arcs.value && choose(Number(arcs.value)));
  if (!requests.offline) {
    stage.element.classList.add("pv-pickable");
    stage.onPick = (index) => {
      choose(index);
      value.focus({ preventScroll: true });
      value.select();
    };
  }

  function choose(index) {
    arcs.value = arc = index;
    value.value = stage.targets[arc][0].split(" ").at(-1);
    showWeights(true);
  }

  function showWeights(wanted) {
    weights.ariaPressed = wanted;
    draw(0);
  }

  function draw(duration) {
    const frame = aside ?? page.frames[step];
    stage.show([...frame.marks, ...(weights.ariaPressed === "true" ? page.weights : [])], duration);
    counter.textContent = aside ? "" : `${step + 1} / ${page.frames.length}`;
    for (const [element, text] of [[heading, frame.title], [caption, frame.caption]]) {
      element.replaceChildren();
      withSubscripts(element, text);
    }
    root.dataset.step = step;
  }

  function go(index, playing = false) {
    if (!playing) pause();
    const next = Math.max(0, Math.min(page.frames.length - 1, index));
    const forwards = next > step;
    [step, aside] = [next, null];
    draw(forwards ? 1100 : 0);
  }

  function pause() {
    clearTimeout(timer);
    timer = null;
    setIcon(play, "play");
  }

  function advance() {
    go((step + 1) % page.frames.length, true);
    setIcon(play, "pause");
    timer = setTimeout(advance, 1500 + 30 * page.frames[step].caption.length);
    if (step === page.frames.length - 1 || !root.isConnected) pause();
  }

  function togglePlay() {
    if (timer === null) advance();
    else pause();
  }

  function link(parent, text, frame) {
    const element = button(parent, "", `Draw ${frame.title}`, () => {
      pause();
      aside = frame;
      draw(1100);
    });
    withSubscripts(element, text).className = "pv-link";
  }

  function fillPanes() {
    verdict.replaceChildren();
    const head = page.real ? "Some weights make this drawing real." : "No weights make this drawing real. These clash:";
    make("b", "pv-line", verdict, head);
    for (const frame of page.clash) link(verdict, frame.title, frame);
    const stronger = page.harmless && !page.real ? " The paper allows this crossing, but here it cannot even occur." : "";
    make("p", "pv-notice", verdict, `A linear program says so, of this drawing and not of the general case.${stronger}`);

    assumptions.replaceChildren(make("b", "pv-line", null, "With the present weights:"));
    for (const { text, tested, rival } of page.assumptions) {
      const line = tested ? verdictLine(assumptions, !rival, "") : make("span", "pv-line", assumptions, "? ");
      withSubscripts(line, tested ? `${text} ` : "The dense graph needs P to be shortest.");
      if (rival) link(line, "(rival)", rival);
    }
    arcs.replaceChildren(new Option("Click an arc…", ""), ...stage.targets.map(([text], i) => new Option(text, i)));
    arcs.value = arc ?? "";
    reading.replaceChildren();
    if (page.reading) withSubscripts(reading, `How we read it: ${page.reading}`);
  }

  const keys = { ArrowRight: () => go(step + 1), ArrowLeft: () => go(step - 1), " ": togglePlay };
  root.addEventListener("keydown", (event) => {
    event.stopPropagation();
    const owned = event.target.closest("form") || (event.key === " " && event.target !== root);
    if (owned || !Object.hasOwn(keys, event.key)) return;
    event.preventDefault();
    keys[event.key]();
  });

  return {
    show(state) {
      tree ??= new CaseTree(top, state.tree, (leaf) => send("show", { leaf }));
      if (state.page.name !== page?.name) [step, arc, value.value] = [0, null, ""];
      [page, aside] = [state.page, null];
      pause();
      tree.show(page.name);
      stage.load(page.stage);
      fillPanes();
      remark.textContent = state.remark;
      draw(0);
      root.dataset.leaf = page.name;
    },
    destroy() {
      pause();
      stage.finish();
      life.abort();
      root.remove();
    },
  };
}

export default { render: editorView(mountAtlas) };
