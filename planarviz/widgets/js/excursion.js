// A trip from the player into the explorer, which takes the player's place until Back is pressed.

import { button, make } from "./dom.js";
import { mountExplorer } from "./explorer.js";
import { KernelLink } from "./kernel.js";

const NO_KERNEL = "The explorer runs the algorithm again after each change, so it needs a " +
  "kernel, and this copy has none. Run the cell in a notebook, and press Explore there.";

export class Excursion {
  link = null;

  // `stage` is the player's.
  constructor(stage) {
    this.stage = stage;
  }

  connect(model) {
    this.link = new KernelLink(model, this.stage.signal);
    this.stayHome();
  }

  stayHome() {
    this.link.onState = () => {};
    this.link.onRefusal = (text) => this.stage.say(text, this.link.live);
  }

  begin(step) {
    const { link, stage } = this;
    if (!link) return stage.say(NO_KERNEL);
    stage.say("Opening this step in the explorer…");
    link.onState = ({ refused, remark }) => {
      this.stayHome();
      if (!link.live) stage.say(link.note);
      else if (refused) stage.say(remark, true);
      else this.arrive();
    };
    link.send({ explore: step });
  }

  async arrive() {
    const home = this.stage, holder = make("div", "pv-excursion");
    const wasFull = await leaveFullScreen(home);
    home.say("");
    home.root.after(holder);
    home.root.hidden = true;
    const away = mountExplorer(holder, this.link);
    home.signal.addEventListener("abort", () => away.destroy());
    away.corner.prepend(button(null, "Back", "Back to the run", () => this.goBack(away, holder)));
    takeOver(away, wasFull);
  }

  async goBack(away, holder) {
    const wasFull = await leaveFullScreen(away);
    away.destroy();
    holder.remove();
    this.stayHome();
    this.stage.root.hidden = false;
    takeOver(this.stage, wasFull);
  }
}

// Returns whether the stage had the screen.
async function leaveFullScreen({ fullScreen }) {
  const { isOn } = fullScreen;
  if (isOn) await fullScreen.leave();
  return isOn;
}

function takeOver(stage, inFullScreen) {
  stage.fit(true);
  stage.refocus();
  if (inFullScreen) stage.fullScreen.toggle();
}
