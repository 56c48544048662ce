// A widget that has no kernel: in an exported page, on the site, or in a saved notebook.

import { SavedLink } from "./kernel.js";
import { MotionPlayer } from "./motion.js";
import { Player } from "./player.js";
import { Question } from "./question.js";
import { RecordedLink } from "./recorded.js";
import { isAddress } from "./route.js";
import { VIEWS } from "./views.js";

// The page's address holds the step: #step=12, and #step2=12 for its second player.
function keepStepInAddress(player, slot, signal) {
  const number = [...document.querySelectorAll('[data-widget="player"]')].indexOf(slot);
  const key = number > 0 ? `step${number + 1}` : "step";
  const parts = () => new URLSearchParams(location.hash.slice(1));
  function follow() {
    const text = parts().get(key);
    if (slot.dataset.widget === "player") isAddress(text) && player.seek(text);
    else if (/^\d+(\.\d+)?$/.test(text)) player.seek(Number(text));
  }
  let pending;
  player.onStep = (step) => {
    clearTimeout(pending); // browsers limit how often a page may change its address
    pending = setTimeout(() => {
      const next = parts();
      next.set(key, step);
      history.replaceState(null, "", `#${next}`);
    }, 80);
  };
  globalThis.addEventListener("hashchange", follow, { signal });
  follow();
}

function mountPlayer(parent, slot, show, signal) {
  const player = new Player(parent, show, slot.dataset.start);
  if (slot.dataset.standsFor) player.onStep = (step) => (slot.dataset.start = step);
  else if (!slot.dataset.opens) keepStepInAddress(player, slot, signal);
  return player.stage;
}

function mountMotion(parent, slot, { motions, view }, signal) {
  const player = new MotionPlayer(parent, motions, { ...view, step: Number(slot.dataset.start) });
  if (slot.dataset.standsFor) player.onChange = () => (slot.dataset.start = player.time);
  else if (slot.closest("[data-alone]")) {
    keepStepInAddress(player, slot, signal);
    player.onChange = () => player.onStep(Number(player.time.toFixed(3)));
  }
  return player.stage;
}

// These need no link.
const PLAYERS = {
  player: mountPlayer,
  motion: mountMotion,
  question: (parent, _, asked) => new Question(parent, asked),
};

// `slot` is what `planarviz.widgets.embedded` made, and `data` is what it holds.
export function mountAlone(parent, slot, data, signal) {
  const kind = slot.dataset.widget;
  const link = () => data.recording ? new RecordedLink(data.recording) : new SavedLink(data.state);
  const stage = PLAYERS[kind]?.(parent, slot, data, signal) ?? VIEWS[kind](parent, link());
  if (slot.closest("[data-alone]")) stage.root.focus({ preventScroll: true });
  signal.addEventListener("abort", () => stage.destroy());
}
