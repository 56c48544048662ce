// The player. It has every step of a run, so it needs no kernel.

import { Autoplay, readingTime } from "./autoplay.js";
import { CallTree, Pseudocode } from "./calls.js";
import { button, dropdown, group, iconButton, make, slider } from "./dom.js";
import { Excursion } from "./excursion.js";
import { clamp } from "./geometry.js";
import { Stage, USUAL_CAPTION } from "./stage.js";

const SPEEDS = [0.5, 1, 2, 4, 8];
const MOVE_MS = 700;
const UNFOLD_MS = 1600; // for DDG edges to bend into the path beneath them
const USUAL_LINES = 8; // of pseudocode
const VIEWS = [["beneath", "Paths beneath"], ["dense", "Dense graph"]];
const WALKS = ["candidate", "impossible"];

function unfolds(picture, number) {
  const { role, before } = picture.marks.get(number)?.dataset ?? {};
  return WALKS.includes(role) && before !== undefined;
}

export class Player {
  // This is told of each step that the user goes to.
  onStep = () => {};

  constructor(parent, show, step, outer = null) {
    const { stages, frames, calls, listings, notice, isOpening } = (this.run = show);
    const label = "Algorithm player. Arrow keys step, and Space plays.";
    const stage = (this.stage = new Stage(parent, "player", label, outer));
    this.last = frames.length - 1;
    for (const content of stages) stage.addPicture().load(content);
    this.best = make("strong", "pv-best", stage.pictures[0].heading);
    this.best.hidden = !frames[0].best;
    // With one picture at a time, the best answer stays in view.
    stage.onFront = (index) => {
      const isAlone = stage.root.dataset.order === "single";
      const { heading } = stage.pictures[isAlone ? index : 0];
      if (this.best.parentNode !== heading) heading.append(this.best);
    };

    // A user's own steps are one call with no name, and may have no pseudocode.
    const hasCalls = Boolean(calls[0].label), hasCode = listings[0].length > 0;
    stage.root.classList.toggle("pv-flat", !hasCalls);
    stage.root.classList.toggle("pv-titled", frames.some((frame) => frame.titles));
    this.excursion = new Excursion(stage);
    this.addControls(hasCalls, !outer);
    this.addKeys();
    // A cover may take the place of the input, whose vertices are then not there to be pointed at.
    stage.pictures[0].pointer.counts = () => frames[this.step].landmark !== "lift";
    if (hasCode) stage.nameAside("Code", "Show or fold the pseudocode");
    const heights = isOpening ? [USUAL_LINES] : listings.map(({ length }) => length);
    stage.aside.style.setProperty("--pv-lines", Math.max(...heights));
    this.code = new Pseudocode(stage.aside, listings);
    this.tree = new CallTree(stage.aside, calls, (index) => {
      this.go(index);
      stage.uncover();
    });
    this.tree.element.hidden = !hasCalls;
    this.line = make("p", "pv-current-line"); // in place of the pseudocode, when that is folded
    if (hasCode) stage.foot.prepend(this.line);

    for (const { caption } of frames) stage.reserve(`${caption} and so on`);
    stage.notice.textContent = notice;
    this.show(step, false);
    if (isOpening) {
      stage.reserve(USUAL_CAPTION);
      stage.say("The other steps are being drawn…");
      this.counter.textContent = "0 / …";
    }
    stage.fit();
  }

  // The kernel's end of the widget, if there is one.
  set model(model) {
    if (this.run.frames.some(({ isInner }) => isInner)) this.excursion.connect(model);
  }

  addControls(hasCalls, canExplore) {
    const { controls, root, signal } = this.stage;
    const steps = group(controls);
    iconButton(steps, "first", "First step (Home)", () => this.go(0)).className = "pv-spare";
    iconButton(steps, "back", "Step back (←)", () => this.go(this.step - 1));
    this.autoplay = new Autoplay(steps, () => this.advance(), signal);
    iconButton(steps, "next", "Step forward, into any call (→)", () => this.go(this.step + 1));
    iconButton(steps, "last", "Last step (End)", () => this.go(this.last)).className = "pv-spare";
    const jumps = group(controls, "pv-jumps");
    button(jumps, "Over", "Step over a call (↓)", () => this.stepOver());
    button(jumps, "Out", "Step out of this call (↑)", () => this.stepOut());
    jumps.hidden = !hasCalls;
    this.addLandmarks(group(controls, "pv-landmarks"), canExplore);
    this.slider = slider(controls, "Step", (index) => this.go(index, false));
    this.slider.max = this.last;
    this.counter = make("span", "pv-counter", controls);
    this.counter.style.minWidth = `${2 * String(this.last).length + 2}ch`;
    this.speed = dropdown(controls, "Speed (+ and −)", SPEEDS.map((speed) => [speed, `${speed}×`]));
    this.speed.value = 1;
    this.speed.className = "pv-speed";
    if (root.querySelector("[data-view]")) {
      const view = dropdown(controls, "What to show of the search", VIEWS);
      view.className = "pv-view";
      view.addEventListener("change", () => this.changeView(view.value));
      root.dataset.view = view.value;
    }
  }

  // A run gets only the buttons that it has steps for.
  addLandmarks(parent, canExplore) {
    const { frames } = this.run;
    const add = (text, description, key, action) => {
      this.stage.keys[key] = action;
      return button(parent, text, `${description} (${key.toUpperCase()})`, action);
    };
    const has = (name) => frames.some(({ landmark }) => landmark === name);
    if (has("finger")) {
      add("Finger", "Go to the next finger", "n", () => this.goToLandmark("finger"));
      this.stage.keys.N = () => this.goToLandmark("finger", -1);
    }
    if (has("loss")) {
      const description = "Go to the step that loses the shortest cycle";
      add("Loss", description, "l", () => this.goToLandmark("loss")).className = "pv-loss";
    }
    if (canExplore && frames.some(({ isInner }) => isInner)) {
      add("Explore", "Open this step in the explorer", "e", () => this.explore());
    }
    if (!parent.children.length) parent.remove();
  }

  // The nearest step that `fits`, forwards or backwards. After the last comes the first again.
  nextStep(fits, way = 1) {
    const { frames } = this.run;
    let index = this.step;
    do index = (index + way + frames.length) % frames.length; while (!fits(frames[index]));
    return index;
  }

  goToLandmark(name, way = 1) {
    this.go(this.nextStep(({ landmark }) => landmark === name, way), true);
  }

  explore() {
    this.autoplay.pause();
    if (this.run.frames[this.step].isInner) return this.excursion.begin(this.step);
    const next = this.nextStep(({ isInner }) => isInner);
    this.stage.say(`The explorer opens the steps that seek a cycle Cᵢ. The next is step ${next}.`);
  }

  // On the way to the paths beneath, the DDG edges of a cycle unfold again.
  changeView(view) {
    this.stage.root.dataset.view = view;
    const picture = this.stage.pictures.at(-1), marks = this.run.frames[this.step].marks.at(-1);
    if (view !== "beneath" || !marks.some((number) => unfolds(picture, number))) return;
    const isWalk = (number) => WALKS.includes(picture.marks.get(number)?.dataset.role);
    picture.show(marks.filter((number) => !isWalk(number)));
    picture.show(marks, UNFOLD_MS / this.speed.value);
  }

  addKeys() {
    const by = (steps) => (event) => this.go(this.step + steps * (event.shiftKey ? 10 : 1));
    const changeSpeed = (by) => () => {
      this.speed.selectedIndex = clamp(this.speed.selectedIndex + by, 0, SPEEDS.length - 1);
    };
    Object.assign(this.stage.keys, {
      ArrowRight: by(1),
      PageDown: by(1),
      ArrowLeft: by(-1),
      PageUp: by(-1),
      ArrowDown: () => this.stepOver(),
      ArrowUp: () => this.stepOut(),
      Home: () => this.go(0),
      End: () => this.go(this.last),
      " ": () => this.autoplay.toggle(),
      "+": changeSpeed(1),
      "=": changeSpeed(1),
      "-": changeSpeed(-1),
    });
    // Firefox would also press the button that has the focus.
    this.stage.root.addEventListener(
      "keyup",
      (event) => event.key === " " && event.preventDefault(),
    );
  }

  show(index, moving) {
    const { stages, frames, calls, listings } = this.run, { stage } = this;
    const before = frames[this.step];
    const frame = frames[this.step = clamp(index, 0, this.last)];
    stage.pictures.forEach((picture, i) => {
      const duration = frame.marks[i].some((n) => unfolds(picture, n)) ? UNFOLD_MS : MOVE_MS;
      picture.show(frame.marks[i], moving ? duration / this.speed.value : 0);
      picture.pointer.forgetTap();
      picture.setTitle(frame.titles?.[i] ?? stages[i].title);
    });
    this.followTheChange(before ?? frames[0], frame);
    if (before) stage.say("");
    // The tab of a picture has its title.
    if (before && (before.landmark === "lift") !== (frame.landmark === "lift")) stage.fit();
    stage.caption.textContent = frame.caption;
    this.best.textContent = frame.best;
    this.best.classList.toggle("pv-beaten", frame.landmark === "loss"); // it is then drawn in grey
    this.counter.textContent = `${this.step} / ${this.last}`;
    this.slider.value = stage.root.dataset.step = this.step;
    const { listing } = calls[frame.call];
    this.line.textContent = listings[listing][frame.line ?? 0]?.trim();
    this.code.show(listing, frame.line);
    this.tree.show(frame.call, this.step);
  }

  // Where there is room for only one picture, show one in which something has happened.
  followTheChange(before, frame) {
    const changed = frame.marks.map((marks, i) => String(marks) !== String(before.marks[i]));
    if (this.step === 0 || frame.landmark === "lift") this.stage.bringToFront(0);
    else if (frame.landmark) this.stage.bringToFront(changed.length - 1);
    else if (this.step === this.last || frame.best !== before.best) {
      this.stage.bringToFront(Math.max(0, changed.indexOf(true)));
    } else if (changed.includes(true)) this.stage.bringToFront(changed.lastIndexOf(true));
  }

  go(index, moving = index === this.step + 1) {
    this.autoplay.pause();
    this.show(index, moving);
    this.onStep(this.step);
  }

  // Goes to a step that the kernel or the page's address asks for.
  seek(index) {
    if (index === this.step) return;
    this.autoplay.pause();
    this.show(index, index === this.step + 1);
  }

  // Runs the call that has just begun, or else the one that begins next, to its end.
  stepOver() {
    const { frames, calls } = this.run, { step } = this;
    const opens = (i) => i > 0 && i <= this.last && calls[frames[i].call].first === i;
    const start = [step, step + 1].find(opens);
    if (start === undefined) return this.go(step + 1);
    const inner = frames[start].call, outer = calls[inner].caller;
    const leavesCurrentCall = start > step && outer !== frames[step].call;
    this.go(leavesCurrentCall ? start : calls[inner].last + 1, true);
  }

  stepOut() {
    const { frames, calls } = this.run;
    this.go(calls[frames[this.step].call].last + 1, true);
  }

  advance() {
    this.show(this.step === this.last ? 0 : this.step + 1, true);
    this.onStep(this.step);
    const rest = readingTime(this.run.frames[this.step].caption) / this.speed.value;
    return this.step === this.last ? null : rest;
  }

  destroy() {
    this.stage.destroy();
  }
}
