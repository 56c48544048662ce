// The player of continuous motions. It has all their keyframes, so it needs no kernel.

import { readingTime } from "./autoplay.js";
import {
  Choice,
  describe,
  dropdown,
  group,
  iconButton,
  make,
  makeSvg,
  setIcon,
  slider,
} from "./dom.js";
import { clamp } from "./geometry.js";
import { Stage } from "./stage.js";
import { addTurning, TURNING_HINT, Viewport } from "./viewport.js";

const SPEEDS = [0.25, 0.5, 1, 2];
const NOTCHES = 1000; // of the slider, in each phase
const NUDGE = 0.05; // of a phase
const HURRY_MS = 900; // to go back, or to skip ahead
const REST_MS = [500, 2500]; // between two phases, for the rest of a caption to be read

export class MotionPlayer {
  // This is told whenever the time, the choice or a view has changed.
  onChange = () => {};
  viewports = [];
  time = 0;
  // While it moves by itself: the time that it is heading for, and whether it will play on.
  goal = null;
  isPlaying = false;

  constructor(parent, motions, { chosen, step, turns }) {
    const label = "A motion. Arrow keys go from phase to phase, and Space plays.";
    const stage = (this.stage = new Stage(parent, "motion", label));
    this.motions = motions;
    const top = make("div", "pv-controls", stage.tools);
    const titles = motions.map(({ title }, index) => [String(index), title]);
    this.choice = new Choice(top, "What to show", titles, (index) => this.choose(Number(index)));
    this.choice.element.hidden = motions.length < 2;
    this.hint = make("p", "pv-hint", top, TURNING_HINT);
    this.legend = make("div", "pv-key pv-legend");
    stage.words.before(this.legend);
    this.addControls();
    this.addKeys();
    this.showTurning = addTurning(stage, () => this.viewports);
    for (const { caption } of motions.flatMap(({ phases }) => phases)) {
      stage.reserve(`${caption} and so on`);
    }
    stage.signal.addEventListener("abort", () => this.pause());
    this.choose(chosen, step, turns);
  }

  addControls() {
    const { controls } = this.stage, steps = group(controls);
    iconButton(steps, "back", "Back one phase (←)", () => this.stepBy(-1));
    this.playButton = iconButton(steps, "play", "Play (Space)", () => this.toggle());
    iconButton(steps, "next", "Play the next phase (→)", () => this.stepBy(1));
    this.slider = slider(controls, "Time", (notch) => this.seek(notch / NOTCHES));
    this.speed = dropdown(controls, "Speed (+ and −)", SPEEDS.map((speed) => [speed, `${speed}×`]));
    this.speed.value = 1;
    this.speed.className = "pv-spare";
    this.phaseRow = make("span", "pv-phases", controls);
  }

  addKeys() {
    const { stage } = this;
    const changeSpeed = (by) => () => {
      this.speed.selectedIndex = clamp(this.speed.selectedIndex + by, 0, SPEEDS.length - 1);
    };
    stage.stepWith((by) => this.stepBy(by));
    Object.assign(stage.keys, {
      Home: () => this.seek(0),
      End: () => this.seek(this.end),
      "[": () => this.seek(this.time - NUDGE),
      "]": () => this.seek(this.time + NUDGE),
      " ": () => this.toggle(),
      "+": changeSpeed(1),
      "=": changeSpeed(1),
      "-": changeSpeed(-1),
    });
  }

  choose(index, time = 0, turns = []) {
    const { stage } = this, { viewports, phases, legend } = (this.motion = this.motions[index]);
    [this.chosen, this.end] = [index, phases.length - 1];
    this.choice.show(String(index));
    this.removePictures();
    this.viewports = viewports.map((packed, i) => {
      const viewport = new Viewport(stage, stage.addPicture());
      viewport.turn = turns[i] ?? [0, 0];
      viewport.onTurn = () => {
        this.showTurning();
        this.onChange();
      };
      viewport.load(packed);
      return viewport;
    });
    this.showTurning();
    this.hint.hidden = !viewports.some(({ isInSpace }) => isInSpace);
    this.hint.parentNode.hidden = this.hint.hidden && this.choice.element.hidden;
    this.legend.replaceChildren(...legend.map(entryFor));
    this.phaseRow.replaceChildren();
    const names = phases.map(({ name }, phase) => [String(phase), name]);
    this.phases = new Choice(this.phaseRow, "Phase", names, (phase) => this.goTo(Number(phase)));
    this.slider.max = this.end * NOTCHES;
    this.phase = null;
    this.seek(time);
    stage.fit(true);
  }

  removePictures() {
    const { pictures, camera } = this.stage;
    camera.reset();
    for (const viewport of this.viewports) viewport.close();
    for (const { element, tab } of pictures) [element, tab].forEach((part) => part.remove());
    pictures.length = camera.pictures.length = 0;
  }

  // Phase k runs from time k - 1 to time k.
  show(time, atOnce = false) {
    this.time = clamp(time, 0, this.end);
    for (const viewport of this.viewports) {
      viewport.time = this.time;
      if (atOnce) viewport.draw();
      else viewport.redraw();
    }
    this.slider.value = this.time * NOTCHES;
    this.stage.root.dataset.step = this.time;
    const phase = Math.max(0, Math.ceil(this.time - 1e-9));
    if (phase !== this.phase) this.showPhase(this.phase = phase);
    this.onChange();
  }

  showPhase(phase) {
    const { phases, legend } = this.motion;
    this.stage.caption.textContent = phases[phase].caption;
    this.slider.setAttribute("aria-valuetext", phases[phase].name);
    this.phases.show(String(phase));
    legend.forEach((entry, i) => {
      this.legend.children[i].classList.toggle("pv-idle", !entry.phases.includes(phase));
    });
  }

  seek(time) {
    this.pause();
    this.show(time);
  }

  // A press during a movement ends that movement, so that a presenter need never wait.
  stepBy(by) {
    if (this.goal !== null && by * (this.goal - this.time) > 0) this.seek(this.goal);
    this.goTo(clamp(by > 0 ? Math.floor(this.time) + 1 : Math.ceil(this.time) - 1, 0, this.end));
  }

  goTo(phase) {
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return this.seek(phase);
    this.pause();
    this.glide(phase, () => this.pause());
  }

  // The next phase goes at its own pace. Any other way is hurried.
  glide(goal, then) {
    const way = goal - this.time, isNext = way > 0 && way <= 1;
    const pace = () => {
      if (!isNext) return Math.max(1, Math.abs(way)) / HURRY_MS;
      return this.speed.value / (1000 * this.motion.phases[goal].seconds);
    };
    let before;
    const tick = (now) => {
      const left = goal - this.time, stride = (now - (before ?? now)) * pace();
      before = now;
      this.show(stride < Math.abs(left) ? this.time + Math.sign(left) * stride : goal, true);
      if (this.time === goal) then();
      else this.request = requestAnimationFrame(tick);
    };
    this.goal = goal;
    this.request = requestAnimationFrame(tick);
  }

  toggle() {
    if (this.isPlaying) return this.pause();
    this.seek(this.time === this.end ? 0 : this.time);
    this.setPlaying(true);
    this.playOn();
  }

  playOn() {
    const next = Math.min(Math.floor(this.time) + 1, this.end);
    this.glide(next, () => {
      if (next === this.end) return this.pause();
      const { caption, seconds } = this.motion.phases[next];
      const rest = clamp(readingTime(caption) - 1000 * seconds, ...REST_MS);
      this.timer = setTimeout(() => this.playOn(), rest / this.speed.value);
    });
  }

  pause() {
    cancelAnimationFrame(this.request);
    clearTimeout(this.timer);
    this.goal = null;
    if (this.isPlaying) this.setPlaying(false);
  }

  setPlaying(isPlaying) {
    const [icon, verb] = isPlaying ? ["pause", "Pause"] : ["play", "Play"];
    this.isPlaying = isPlaying;
    describe(setIcon(this.playButton, icon), `${verb} (Space)`);
  }

  get state() {
    return { chosen: this.chosen, step: this.time, turns: this.viewports.map(({ turn }) => turn) };
  }
}

function entryFor({ words, shape, look }) {
  const entry = make("span"),
    swatch = makeSvg("svg", "", entry),
    path = makeSvg("path", "", swatch);
  const width = shape === "areas" ? 11 : Math.min(look.width, 12);
  swatch.setAttribute("viewBox", "-12 -7 24 14");
  path.setAttribute("d", shape === "dots" ? "M0 0h.01" : "M-10 0H10");
  Object.assign(path.style, {
    stroke: `var(--pv-${look.colour})`,
    strokeWidth: width,
    strokeLinecap: shape === "areas" || look.dashes[0] > 2 ? "butt" : "round",
    strokeDasharray: look.dashes.map((length) => length * width).join(" "),
    opacity: look.opacity,
  });
  entry.append(words);
  return entry;
}
