// A widget that has a kernel, as anywidget shows it.

import { ifKernelLives, keeper, KernelLink, listen } from "./kernel.js";
import { Player } from "./player.js";
import { VIEWS } from "./views.js";

const REPORT_MS = 120;

// The kernel hears of a step only once the user rests on it, so it never holds the player up.
function mountPlayer(parent, model, signal) {
  const keep = keeper(model, signal);
  let player, report;
  function mount() {
    if (!model.get("_show")) return; // it comes when the cell ends
    player?.destroy();
    player = new Player(parent, JSON.parse(model.get("_show")), model.get("step"));
    player.onStep = (step) => {
      clearTimeout(report);
      report = setTimeout(() => {
        model.set("step", step);
        ifKernelLives(() => model.save_changes());
      }, REPORT_MS);
    };
  }
  function follow() {
    player?.seek(model.get("step"));
    keep();
  }
  listen(model, "change:_show", mount, signal);
  listen(model, "change:step", follow, signal);
  signal.addEventListener("abort", () => {
    clearTimeout(report);
    player?.destroy();
  });
  mount();
}

// It stays until `signal` aborts.
export function mountLive(kind, parent, model, signal) {
  if (kind === "player") return mountPlayer(parent, model, signal);
  const stage = VIEWS[kind](parent, new KernelLink(model, signal));
  signal.addEventListener("abort", () => stage.destroy());
}
