// The controls of a recorded tour, for a widget with too many states to carry them all.

import { Autoplay, readingTime } from "./autoplay.js";
import { group, iconButton, make } from "./dom.js";

export class TourBar {
  left = -1; // the stop at which the reader last was, to go on from after a click elsewhere

  constructor(stage, link) {
    this.link = link;
    const bar = make("div", "pv-controls pv-tour");
    stage.foot.prepend(bar);
    const buttons = group(bar);
    iconButton(buttons, "back", "Back in the tour (←)", () => this.move(-1));
    const advance = () => {
      const { tour } = link;
      tour.go((this.left + 1) % tour.length);
      const words = `${link.tour.says} ${stage.caption.textContent}`;
      return link.tour.index === tour.length - 1 ? null : readingTime(words);
    };
    this.autoplay = new Autoplay(buttons, advance, stage.signal, " the tour");
    iconButton(buttons, "next", "Forward in the tour (→)", () => this.move(1));
    this.words = make("span", "pv-words pv-says", bar);
    this.says = make("span", "", this.words);
    this.says.setAttribute("aria-live", "polite");
    stage.stepWith((by) => this.move(by));
    stage.keys[" "] = () => this.autoplay.toggle();
    this.stage = stage;
  }

  move(by) {
    this.autoplay.pause();
    const { tour } = this.link;
    tour.go(
      Math.max(0, Math.min(tour.length - 1, this.left + (tour.index < 0 && by < 0 ? 0 : by))),
    );
  }

  show() {
    const { index, length, says } = this.link.tour;
    if (index < 0) this.autoplay.pause();
    else this.left = index;
    const count = index < 0 ? "Tour: " : `Tour, ${index + 1} of ${length}: `;
    const words = index < 0 ? `step forward to ${this.left < 0 ? "begin" : "go on"}.` : says;
    this.says.replaceChildren(make("b", "", null, count), words);
    this.stage.reserve(count + words, this.words);
  }
}
