// The atlas. The kernel sends a page for each leaf, and its frames step in the browser.

import { Autoplay, readingTime } from "./autoplay.js";
import { CaseTree } from "./cases.js";
import {
  button,
  dropdown,
  field,
  group,
  iconButton,
  make,
  setOptions,
  verdictLine,
  withSubscripts,
} from "./dom.js";
import { clamp } from "./geometry.js";
import { Stage } from "./stage.js";

const MOVE_MS = 1400;

export function mountAtlas(parent, link) {
  const stage = new Stage(parent, "atlas", "Atlas of Lemma 3. Arrow keys step, and Space plays.");
  const picture = stage.addPicture();
  // `detour` is a frame that a link in the aside has asked for, in place of the step's own.
  let page, step = 0, detour = null, showsWeights = false;
  const send = (action, more) => {
    link.send({ action, leaf: page.name, drawing: page.drawing, ...more }, action === "show");
  };

  stage.nameAside("Cases", "Show or fold the cases and the verdict");
  Object.assign(stage.layout, { sideHeight: 44, needsAside: true });
  const tree = new CaseTree(stage.aside, link.state.tree, (leaf) => {
    send("show", { leaf, drawing: 0 });
    stage.uncover();
  });
  const panes = foldedPanes(stage.aside);
  const verdict = make("section", "pv-pane", panes.element);
  verdict.setAttribute("aria-label", "Verdict");
  const trial = new Trial(panes.element, link.live, send, stage);
  const reading = make("p", "pv-notice", stage.aside);

  const steps = group(stage.controls);
  iconButton(steps, "back", "Step back (←)", () => go(step - 1));
  const autoplay = new Autoplay(steps, advance, stage.signal);
  iconButton(steps, "next", "Step forward (→)", () => go(step + 1));
  const counter = make("span", "pv-counter", stage.controls);
  const heading = make("b", "pv-heading", stage.controls);
  const drawings = dropdown(stage.controls, "The drawings of this case");
  drawings.addEventListener("change", () => {
    send("show", { drawing: Number(drawings.value) });
    stage.root.focus({ preventScroll: true }); // so that the arrows step again
  });
  const weights = button(stage.controls, "Weights", "Show the weights", () => {
    showsWeights = !showsWeights;
    draw(0);
  });
  stage.stepWith((by) => go(step + by));
  stage.keys[" "] = () => autoplay.toggle();

  trial.onChoice = (arc) => {
    showsWeights = true;
    draw(0);
    return picture.targets[arc].text.split(" ").at(-1);
  };
  picture.pointer.canPick = () => link.live;
  picture.pointer.onPick = (arc) => {
    panes.open();
    trial.edit(arc);
  };

  function draw(duration) {
    const frame = detour ?? page.frames[step];
    picture.show([...frame.marks, ...(showsWeights ? page.weights : [])], duration);
    // The hint about zooming would lie on the bars' numbers.
    const hasBars = frame.marks.some((n) => picture.marks.get(n)?.dataset.role === "bar-total");
    picture.crowded.style.visibility = hasBars ? "hidden" : "";
    weights.setAttribute("aria-pressed", showsWeights);
    counter.textContent = detour ? "" : `${step + 1} / ${page.frames.length}`;
    for (const [element, text] of [[heading, frame.title], [stage.caption, frame.caption]]) {
      element.replaceChildren();
      withSubscripts(element, text);
    }
    // The key keeps its room, so that the picture does not move.
    for (const entry of picture.key.children) {
      entry.classList.toggle("pv-unused", !frame.key.includes(entry.textContent));
    }
    stage.root.dataset.step = step;
  }

  function showStep(index) {
    const next = clamp(index, 0, page.frames.length - 1), duration = next > step ? MOVE_MS : 0;
    [step, detour] = [next, null];
    draw(duration);
  }

  function go(index) {
    autoplay.pause();
    const drawing = page.drawing + 1;
    if (index === page.frames.length && drawing < page.drawings.length) send("show", { drawing });
    else showStep(index);
  }

  function advance() {
    showStep((step + 1) % page.frames.length);
    return step === page.frames.length - 1 ? null : readingTime(page.frames[step].caption);
  }

  function addLink(parent, text, frame) {
    const element = button(parent, "", `Draw ${frame.title}`, () => {
      autoplay.pause();
      stage.uncover();
      detour = frame;
      draw(MOVE_MS);
    });
    withSubscripts(element, text).className = "pv-link";
  }

  stage.follow(link, (state) => {
    if (state.page.name !== page?.name || state.page.drawing !== page.drawing) {
      step = 0;
      trial.forget();
    }
    [page, detour] = [state.page, null];
    autoplay.pause();
    tree.show(page.name);
    const count = page.drawings.length;
    setOptions(drawings, page.drawings.map((when, i) => [i, `${i + 1} of ${count}: ${when}`]));
    [drawings.value, drawings.hidden] = [page.drawing, count === 1];
    picture.load(page.stage);
    showVerdict(verdict, page, addLink);
    trial.show(page.assumptions, picture.targets, addLink);
    reading.replaceChildren();
    if (page.reading) withSubscripts(reading, `How we read it: ${page.reading}`);
    const rivals = page.assumptions.flatMap(({ rival }) => rival ?? []);
    for (const { caption } of [...page.frames, ...page.clash, ...rivals]) stage.reserve(caption);
    stage.say(state.remark, true);
    draw(0);
    Object.assign(stage.root.dataset, { leaf: page.name, drawing: page.drawing });
  });
  return stage;
}

// The argument can be followed without the linear program, so that waits until it is asked for.
function foldedPanes(parent) {
  const toggle = button(parent, "Second opinion", "Second opinion", () => show(element.hidden));
  toggle.className = "pv-link pv-unfold";
  const element = make("div", "pv-panes", parent);
  function show(isOpen) {
    element.hidden = !isOpen;
    toggle.setAttribute("aria-expanded", isOpen);
  }
  show(false);
  return { element, open: () => show(true) };
}

function showVerdict(pane, { real, harmless, clash }, addLink) {
  const head = real
    ? "Some weights make this drawing real."
    : "No weights make this drawing real. These clash:";
  pane.replaceChildren(make("b", "pv-line", null, head));
  for (const frame of clash) addLink(pane, frame.title, frame);
  let scope = "A linear program says so, of this drawing and not of the general case.";
  if (harmless && !real) scope += " The paper allows this crossing, but here it cannot even occur.";
  make("p", "pv-notice", pane, scope);
}

// The pane in which the reader tries other weights.
class Trial {
  // This is told the arc that is chosen, and returns its weight.
  onChoice = () => "";

  constructor(parent, canWeigh, send, stage) {
    this.stage = stage;
    const pane = make("section", "pv-pane", parent);
    pane.setAttribute("aria-label", "Your weights");
    this.assumptions = make("div", "", pane);
    const form = make("form", "pv-controls", pane);
    this.arcs = dropdown(form, "Arc");
    this.weight = field(form, "Its weight", "", 3);
    button(form, "Set", "Set the weight", () => form.requestSubmit());
    button(form, "Restore", "Restore the weights", () => send("restore"));
    form.hidden = !canWeigh;
    if (!canWeigh) make("p", "pv-notice", pane, "Changing the weights needs a running notebook.");

    this.arcs.addEventListener("change", () => this.arcs.value && this.choose(this.arcs.value));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      stage.uncover();
      if (this.arc !== null) send("weigh", { arc: this.arc, value: this.weight.value });
      else stage.say("First click an arc in the picture, or choose one from the list.", true);
    });
  }

  choose(arc) {
    this.arcs.value = this.arc = Number(arc);
    this.weight.value = this.onChoice(this.arc);
  }

  edit(arc) {
    this.choose(arc);
    if (this.stage.layout.place === "folded") return; // a tap only asks what the arc weighs
    const { aside } = this.stage, field = this.weight.getBoundingClientRect();
    const scroller = [aside, aside.parentElement].find((e) => e.scrollHeight > e.clientHeight);
    if (scroller) scroller.scrollTop += field.bottom + 8 - scroller.getBoundingClientRect().bottom;
    this.weight.focus({ preventScroll: true });
    this.weight.select();
  }

  forget() {
    [this.arc, this.weight.value] = [null, ""];
  }

  show(assumptions, targets, addLink) {
    const list = this.assumptions;
    list.replaceChildren(make("b", "pv-line", null, "With the present weights:"));
    for (const { text, tested, rival } of assumptions) {
      const line = tested ? verdictLine(list, !rival) : make("span", "pv-line", list, "? ");
      withSubscripts(line, tested ? `${text} ` : "The DDG needs P to be shortest.");
      if (rival) addLink(line, "(rival)", rival);
    }
    setOptions(this.arcs, [["", "Click an arc…"], ...targets.map(({ text }, i) => [i, text])]);
    this.arcs.value = this.arc ?? "";
  }
}
