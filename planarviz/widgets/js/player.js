// The player. It has every step of a run, and the story that is told of it, so it needs no kernel.

import { Autoplay, readingTime } from "./autoplay.js";
import { CallTree, Pseudocode } from "./calls.js";
import { button, dropdown, group, iconButton, make, slider } from "./dom.js";
import { Excursion } from "./excursion.js";
import { clamp } from "./geometry.js";
import { Route } from "./route.js";
import { Stage, USUAL_CAPTION } from "./stage.js";

const SPEEDS = [0.5, 1, 2, 4, 8];
const MOVE_MS = 700;
const UNFOLD_MS = 1600; // for DDG edges to bend into the path beneath them
const USUAL_LINES = 8; // of pseudocode
const VIEWS = [["beneath", "Paths beneath"], ["dense", "Dense graph"]];
const WALKS = ["candidate", "impossible"];

const isFinger = ({ landmark }) => landmark === "finger";
const isLoss = ({ landmark }) => landmark === "loss";
const isInnerStep = ({ isInner }) => isInner;

function unfolds(picture, number) {
  const { role, before } = picture.marks.get(number)?.dataset ?? {};
  return WALKS.includes(role) && before !== undefined;
}

export class Player {
  // This is told the address of each step that the user goes to. See route.js.
  onStep = () => {};

  constructor(parent, show, address, outer = null) {
    const { stages, frames, calls, listings, notice, isOpening } = (this.run = show);
    const label = "Algorithm player. Arrow keys step, and Space plays.";
    const stage = (this.stage = new Stage(parent, "player", label, outer));
    const route = (this.route = new Route(show));
    route.address = String(address);
    const everyFrame = frames.flatMap((frame) => [frame, ...frame.details ?? []]);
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
    stage.root.classList.toggle("pv-titled", everyFrame.some((frame) => frame.titles));
    this.excursion = new Excursion(stage);
    this.hasCalls = hasCalls;
    this.addControls(!outer);
    this.addKeys();
    // A cover may take the place of the input, whose vertices are then not there to be pointed at.
    stage.pictures[0].pointer.counts = () => this.frame.landmark !== "lift";
    if (hasCode) stage.nameAside("Code", "Show or fold the pseudocode");
    if (route.isTold) stage.layout.wantsAside = false; // one line of it will do
    const heights = isOpening ? [USUAL_LINES] : listings.map(({ length }) => length);
    stage.aside.style.setProperty("--pv-lines", Math.max(...heights));
    this.code = new Pseudocode(stage.aside, listings);
    this.tree = new CallTree(stage.aside, calls, (step) => {
      this.goToStep(step);
      stage.uncover();
    });
    const strip = make("div", "pv-strip");
    stage.foot.prepend(strip);
    this.line = make("p", "pv-current-line", strip); // for when the pseudocode is folded
    this.line.hidden = !hasCode;
    this.skipped = make("p", "pv-skipped", strip);

    stage.notice.textContent = notice;
    this.show(false);
    if (isOpening) {
      stage.reserve(USUAL_CAPTION);
      stage.say("The other steps are being drawn…");
      this.counter.textContent = "0 / …";
    }
    stage.fit();
  }

  get step() {
    return this.route.stop.step;
  }

  // The kernel's end of the widget, if there is one.
  set model(model) {
    if (this.run.frames.some(isInnerStep)) this.excursion.connect(model);
  }

  addControls(canExplore) {
    const { controls, root, signal } = this.stage, { route } = this;
    const steps = group(controls);
    iconButton(steps, "first", "First step (Home)", () => this.go(0)).className = "pv-spare";
    iconButton(steps, "back", "Step back (←)", () => this.stepBy(-1));
    this.autoplay = new Autoplay(steps, () => this.advance(), signal);
    iconButton(steps, "next", "Step forward, into any call (→)", () => this.stepBy(1));
    iconButton(steps, "last", "Last step (End)", () => this.go(route.last)).className = "pv-spare";
    // What differs between the views comes after the switch, so that this stays under the pointer.
    if (route.story.length) this.addSwitch(group(controls, "pv-switch"));
    const jumps = (this.jumps = group(controls, "pv-jumps"));
    button(jumps, "Over", "Step over a call (↓)", () => this.stepOver());
    button(jumps, "Out", "Step out of this call (↑)", () => this.stepOut());
    if (this.run.frames.some(({ details }) => details)) {
      const description = "Open this step into its details, or close it (D)";
      this.detailsButton = button(jumps, "Details", description, () => this.toggleDetails());
      this.stage.keys.d = () => this.toggleDetails();
    }
    this.addLandmarks(group(controls, "pv-landmarks"), canExplore);
    this.slider = slider(controls, "Step", (number) => {
      if (route.inStory) this.go(number, false);
      else this.goToStep(number, false);
    });
    this.counter = make("span", "pv-counter", controls);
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

  addSwitch(parent) {
    const to = (inStory) => () => this.switchTo(inStory);
    this.storyButton = button(parent, "Story", "Story: only the main steps (S)", to(true));
    this.runButton = button(parent, "Full run", "Full run: all the steps (S)", to(false));
    this.stage.keys.s = () => this.switchTo(!this.route.inStory);
  }

  switchTo(inStory) {
    if (inStory === this.route.inStory) return;
    if (inStory) this.route.enterStory();
    else this.route.enterRun();
    this.arrive(false);
  }

  toggleDetails() {
    const { route, step } = this, [first] = route.detailsOf(step);
    if (!first) {
      const steps = route.steps.map(({ step }) => step).filter((i) => this.run.frames[i].details);
      const next = steps.find((other) => other > step) ?? steps[0];
      return this.stage.say(`This step has no details. In the full run, step ${next} has some.`);
    }
    const isClosing = route.opened !== null;
    route.enterRun(isClosing ? { step } : first);
    this.arrive(!isClosing);
  }

  // A run gets only the buttons that it has steps for.
  addLandmarks(parent, canExplore) {
    this.landmarks = [];
    const add = (text, description, key, fits, action = () => this.goToNext(fits)) => {
      if (!this.run.frames.some(fits)) return null;
      this.stage.keys[key] = action;
      const element = button(parent, text, `${description} (${key.toUpperCase()})`, action);
      this.landmarks.push({ element, fits });
      return element;
    };
    if (add("Finger", "Go to the next finger", "n", isFinger)) {
      this.stage.keys.N = () => this.goToNext(isFinger, -1);
    }
    const loss = add("Loss", "Go to the step that loses the shortest cycle", "l", isLoss);
    loss?.classList.add("pv-loss");
    if (canExplore) {
      add("Explore", "Open this step in the explorer", "e", isInnerStep, () => this.explore());
    }
    if (!parent.children.length) parent.remove();
  }

  // If the story has no such step, the full run does.
  goToNext(fits, way = 1) {
    if (this.route.find(fits) === null) this.route.enterRun();
    this.go(this.route.find(fits, way), true);
  }

  explore() {
    const { route, stage } = this;
    this.autoplay.pause();
    if (this.frame.isInner) return this.excursion.begin(this.step);
    const next = route.find(isInnerStep);
    const where = next === null
      ? "They are in the full run."
      : `The next is step ${route.numberAt(next)}.`;
    stage.say(`The explorer opens the steps that seek a cycle Cᵢ. ${where}`);
  }

  // On the way to the paths beneath, the DDG edges of a cycle unfold again.
  changeView(view) {
    this.stage.root.dataset.view = view;
    const picture = this.stage.pictures.at(-1), marks = this.frame.marks.at(-1);
    if (view !== "beneath" || !marks.some((number) => unfolds(picture, number))) return;
    const isWalk = (number) => WALKS.includes(picture.marks.get(number)?.dataset.role);
    picture.show(marks.filter((number) => !isWalk(number)));
    picture.show(marks, UNFOLD_MS / this.speed.value);
  }

  addKeys() {
    const by = (steps) => (event) => this.stepBy(steps * (event.shiftKey ? 10 : 1));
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
      End: () => this.go(this.route.last),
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

  show(moving) {
    const { stages, calls, listings } = this.run, { stage, route } = this;
    const before = this.frame, frame = (this.frame = route.frameAt(route.stop));
    const view = route.inStory ? "story" : "run", isNewView = view !== stage.root.dataset.told;
    if (isNewView) this.dressFor(view);
    stage.pictures.forEach((picture, i) => {
      const duration = frame.marks[i].some((n) => unfolds(picture, n)) ? UNFOLD_MS : MOVE_MS;
      picture.show(frame.marks[i], moving ? duration / this.speed.value : 0);
      picture.pointer.forgetTap();
      picture.setTitle(frame.titles?.[i] ?? stages[i].title);
    });
    // What a story has skipped is not what its caption speaks of.
    const previous = route.inStory ? route.frameAt(route.previousInRun) : before;
    if (!before || !isNewView || route.inStory) {
      this.followTheChange(previous ?? this.run.frames[0], frame);
    }
    if (before) stage.say("");
    stage.caption.textContent = frame.caption;
    this.best.textContent = frame.best;
    this.best.classList.toggle("pv-beaten", isLoss(frame)); // it is then drawn in grey
    this.showWhereabouts();
    const { listing } = calls[frame.call];
    this.line.textContent = listings[listing][frame.line ?? 0]?.trim();
    this.code.show(listing, frame.line);
    this.tree.show(frame.call, this.step);
    // The tab of a picture has its title.
    const isRetitled = (before?.landmark === "lift") !== (frame.landmark === "lift");
    if (before && (isNewView || isRetitled)) stage.fit();
  }

  // A story has no use for a debugger's controls, nor for room for the captions that it skips.
  dressFor(view) {
    const { stage, route, run } = this, { inStory } = route;
    const hadFocus = stage.root.matches(":focus-within");
    const frames = inStory
      ? route.story.map((stop) => route.frameAt(stop))
      : run.frames.flatMap((frame) => [frame, ...frame.details ?? []]);
    stage.root.dataset.told = view;
    this.jumps.hidden = this.tree.element.hidden = inStory || !this.hasCalls;
    for (const { element, fits } of this.landmarks) element.hidden = !frames.some(fits);
    this.storyButton?.setAttribute("aria-pressed", inStory);
    this.runButton?.setAttribute("aria-pressed", !inStory);
    for (const { caption } of frames) stage.reserve(`${caption} and so on`);
    this.slider.max = route.numberAt(route.last);
    const forDetails = !inStory && this.detailsButton ? 2.5 : 0;
    this.counter.style.minWidth = `${2 * this.slider.max.length + 2 + forDetails}ch`;
    if (hadFocus && !stage.root.querySelector(":focus")?.offsetWidth) {
      stage.root.focus({ preventScroll: true }); // the button that had it is now hidden
    }
  }

  showWhereabouts() {
    const { route, step } = this, { inStory, skipped, stop: { detail } } = route;
    const number = (this.slider.value = route.numberAt(route.position));
    const part = inStory || detail === undefined ? "" : `.${detail}`;
    this.counter.textContent = `${number}${part} / ${this.slider.max}`;
    this.stage.root.dataset.step = step;
    this.skipped.textContent = skipped ? `${skipped} step${skipped > 1 ? "s" : ""} skipped` : "";
    this.detailsButton?.setAttribute("aria-pressed", route.opened !== null);
    this.detailsButton?.setAttribute("aria-disabled", !this.run.frames[step].details);
  }

  // Where there is room for only one picture, show one in which something has happened.
  followTheChange(before, frame) {
    const changed = frame.marks.map((marks, i) => String(marks) !== String(before.marks[i]));
    const isLast = this.step === this.run.frames.length - 1;
    if (this.step === 0 || frame.landmark === "lift") this.stage.bringToFront(0);
    else if (frame.landmark) this.stage.bringToFront(changed.length - 1);
    else if (isLast || frame.best !== before.best) {
      this.stage.bringToFront(Math.max(0, changed.indexOf(true)));
    } else if (changed.includes(true)) this.stage.bringToFront(changed.lastIndexOf(true));
  }

  // Shows the stop to which the user has just moved the route.
  arrive(moving) {
    this.autoplay.pause();
    this.show(moving);
    this.onStep(this.route.address);
  }

  // To a position among the stops of the view on show.
  go(position, moving = position === this.route.position + 1) {
    this.route.moveTo(position);
    this.arrive(moving);
  }

  stepBy(count) {
    this.go(this.route.position + count);
  }

  // To a step of the full run.
  goToStep(step, moving = step === this.step + 1) {
    this.route.enterRun({ step });
    this.arrive(moving);
  }

  // Goes to an address that the kernel or the page asks for.
  seek(address) {
    const { route } = this,
      was = route.address,
      [inStory, next] = [route.inStory, route.position + 1];
    if (String(address) === was) return;
    route.address = String(address);
    this.autoplay.pause();
    this.show(route.inStory === inStory && route.position === next);
  }

  // Runs the call that has just begun, or else the one that begins next, to its end.
  stepOver() {
    const { frames, calls } = this.run, { step, route } = this;
    if (route.inStory) return this.stepBy(1);
    if (route.stop.detail !== undefined) return this.goToStep(step, true);
    const opens = (i) => i > 0 && i < frames.length && calls[frames[i].call].first === i;
    const start = [step, step + 1].find(opens);
    if (start === undefined) return this.goToStep(step + 1);
    const inner = frames[start].call, outer = calls[inner].caller;
    const leavesCurrentCall = start > step && outer !== frames[step].call;
    this.goToStep(leavesCurrentCall ? start : calls[inner].last + 1, true);
  }

  stepOut() {
    const { route, step } = this;
    if (route.inStory) return this.stepBy(-1);
    const isInDetail = route.stop.detail !== undefined;
    this.goToStep(isInDetail ? step : this.run.calls[this.frame.call].last + 1, true);
  }

  advance() {
    const { route } = this;
    route.moveTo(route.position === route.last ? 0 : route.position + 1);
    this.show(true);
    this.onStep(route.address);
    return route.position === route.last
      ? null
      : readingTime(this.frame.caption) / this.speed.value;
  }

  destroy() {
    this.stage.destroy();
  }
}
