// Steps by itself, and rests on each step for as long as its caption takes to read.

import { describe, iconButton, setIcon } from "./dom.js";

const MS_PER_WORD = 330; // 180 words a minute, since these words are mathematics
const MS_TO_LOOK = 900;

export function readingTime(text) {
  return MS_TO_LOOK + MS_PER_WORD * text.split(/\s+/).filter(Boolean).length;
}

export class Autoplay {
  timer = null;

  // `advance` takes one step. It returns how many milliseconds to rest, or null after the last.
  constructor(parent, advance, signal, what = "") {
    [this.advance, this.what] = [advance, what];
    this.button = iconButton(parent, "play", "", () => this.toggle());
    this.showState();
    signal.addEventListener("abort", () => this.pause());
  }

  toggle() {
    if (this.timer === null) this.step();
    else this.pause();
  }

  step() {
    const rest = this.button.isConnected ? this.advance() : null;
    this.timer = rest === null ? null : setTimeout(() => this.step(), rest);
    this.showState();
  }

  pause() {
    if (this.timer === null) return;
    clearTimeout(this.timer);
    this.timer = null;
    this.showState();
  }

  showState() {
    const [icon, verb] = this.timer === null ? ["play", "Play"] : ["pause", "Pause"];
    if (icon === this.icon) return;
    this.icon = icon;
    describe(setIcon(this.button, icon), `${verb}${this.what} (Space)`);
  }
}
