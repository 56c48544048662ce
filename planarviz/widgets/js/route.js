// Where a player is, and which stops lie before and behind it: those of the story, or of the run.
//
// A stop is a step, or one of the details into which a step opens. Its address is "12" for step 12
// and "12.3" for its detail 3. That ends in "-story" or "-run" if the view is not the usual one.

import { clamp } from "./geometry.js";

const ADDRESS = /^(\d+)(?:\.(\d+))?(?:-(story|run))?$/;

export const isAddress = (text) => ADDRESS.test(text);

// A step sums up its details, so it comes after them.
function order(a, b) {
  const rank = ({ detail }) => detail ?? Number.MAX_SAFE_INTEGER;
  return a.step - b.step || rank(a) - rank(b);
}

export class Route {
  inStory = false;
  // The step whose details are among the stops of the full run.
  opened = null;
  position = 0;

  constructor({ frames, story }) {
    this.frames = frames;
    this.story = story?.stops ?? [];
    this.isTold = Boolean(story?.isTold);
    this.stops = this.steps = frames.map((_, step) => ({ step }));
  }

  get stop() {
    return this.stops[this.position];
  }

  get last() {
    return this.stops.length - 1;
  }

  frameAt({ step, detail, caption }) {
    const whole = this.frames[step], { call, isInner } = whole;
    const frame = detail === undefined ? whole : { ...whole.details[detail], call, isInner };
    return caption === undefined ? frame : { ...frame, caption };
  }

  detailsOf(step) {
    return (this.frames[step].details ?? []).map((_, detail) => ({ step, detail }));
  }

  // What comes just before this stop in the run, whether or not the story has it.
  get previousInRun() {
    const { step, detail } = this.stop;
    return detail ? { step, detail: detail - 1 } : { step: Math.max(0, step - 1) };
  }

  // How many steps lie between the story's previous stop and this one. Details count only within
  // a step that the story opens.
  get skipped() {
    const before = this.stops[this.position - 1];
    if (!this.inStory || !before) return 0;
    const { step, detail } = this.stop;
    if (step === before.step) return (detail ?? this.detailsOf(step).length) - before.detail - 1;
    return step - before.step - 1;
  }

  storyHas(stop) {
    return this.story.some((other) => !order(other, stop));
  }

  usuallyInStory(stop) {
    return this.isTold && this.storyHas(stop);
  }

  get address() {
    const { step, detail } = this.stop, view = this.inStory ? "-story" : "-run";
    const isUsual = this.inStory === this.usuallyInStory(this.stop);
    return `${step}${detail === undefined ? "" : `.${detail}`}${isUsual ? "" : view}`;
  }

  set address(text) {
    const [, number = 0, part, view] = ADDRESS.exec(text) ?? [];
    const step = Math.min(Number(number), this.frames.length - 1);
    const stop = this.detailsOf(step)[part] ?? { step };
    if (view ? view === "story" : this.usuallyInStory(stop)) this.enterStory(stop);
    else this.enterRun(stop);
  }

  // At the last of its stops that is not after `stop`.
  enterStory(stop = this.stop) {
    if (!this.story.length) return this.enterRun(stop);
    [this.inStory, this.opened, this.stops] = [true, null, this.story];
    this.position = Math.max(0, this.story.findLastIndex((other) => order(other, stop) <= 0));
  }

  enterRun({ step, detail } = this.stop) {
    step = clamp(step, 0, this.frames.length - 1);
    [this.inStory, this.opened] = [false, detail === undefined ? null : step];
    const details = detail === undefined ? [] : this.detailsOf(step);
    this.stops = [...this.steps.slice(0, step), ...details, ...this.steps.slice(step)];
    this.position = step + (detail ?? 0);
  }

  // An opened step closes when it is left.
  moveTo(position) {
    this.position = clamp(position, 0, this.last);
    if (this.opened !== null && this.stop.step !== this.opened) this.enterRun();
  }

  // The position of the nearest stop whose frame `fits`. After the last comes the first again.
  find(fits, way = 1) {
    const count = this.stops.length;
    for (let distance = 1; distance <= count; distance++) {
      const position = (this.position + way * distance + count) % count;
      if (fits(this.frameAt(this.stops[position]))) return position;
    }
    return null;
  }

  // The number that the counter and the slider show for a position.
  numberAt(position) {
    return this.inStory ? position : this.stops[position].step;
  }
}
