// A widget that has a kernel, as anywidget shows it.

import { ifKernelLives, keeper, KernelLink, listen, restoreHearing } from "./kernel.js";
import { MotionPlayer } from "./motion.js";
import { Player } from "./player.js";
import { Question } from "./question.js";
import { VIEWS } from "./views.js";

const REPORT_MS = 120;

// The kernel hears of a step only once the user rests on it, so it never holds the player up.
function mountPlayer(parent, model, signal) {
  const keep = keeper(model, signal);
  let player, report, isReporting;
  // Someone who sets the step alone has made the address out of date.
  function address() {
    const [step, address] = [model.get("step"), model.get("_address")];
    return parseInt(address) === step ? address : step;
  }
  function mount() {
    if (!model.get("_show")) return; // it comes when the cell ends
    player?.destroy();
    player = new Player(parent, JSON.parse(model.get("_show")), address());
    player.model = model; // through it, the player can open a step in the explorer
    player.onStep = (address) => {
      clearTimeout(report);
      report = setTimeout(() => {
        isReporting = true;
        model.set("_address", address);
        model.set("step", parseInt(address));
        isReporting = false;
        ifKernelLives(() => model.save_changes());
        keep();
      }, REPORT_MS);
    };
  }
  function follow() {
    if (isReporting) return;
    player?.seek(address());
    keep();
  }
  listen(model, "change:_show", mount, signal);
  listen(model, "change:_address", follow, signal);
  listen(model, "change:step", follow, signal);
  signal.addEventListener("abort", () => {
    clearTimeout(report);
    player?.destroy();
  });
  mount();
}

function mountMotion(parent, model, signal) {
  const keep = keeper(model, signal),
    wanted = () => ({ ...model.get("_view"), step: model.get("step") });
  const player = new MotionPlayer(parent, JSON.parse(model.get("_motions")), wanted());
  let report, isReporting;
  player.onChange = () => {
    clearTimeout(report);
    report = setTimeout(() => {
      const { step, ...view } = player.state;
      isReporting = true;
      model.set("_view", view);
      model.set("step", step);
      isReporting = false;
      ifKernelLives(() => model.save_changes());
      keep();
    }, REPORT_MS);
  };
  function follow() {
    const { chosen, step, turns } = wanted();
    if (isReporting) return;
    if (chosen === player.chosen) player.seek(step);
    else player.choose(chosen, step, turns); // in another view of the same widget
  }
  listen(model, "change:step", follow, signal);
  signal.addEventListener("abort", () => {
    clearTimeout(report);
    player.stage.destroy();
  });
}

// It stays until `signal` aborts.
export function mountLive(kind, parent, model, signal) {
  restoreHearing(model);
  if (kind === "player") return mountPlayer(parent, model, signal);
  if (kind === "motion") return mountMotion(parent, model, signal);
  const view = kind === "question"
    ? new Question(parent, JSON.parse(model.get("_asked")))
    : VIEWS[kind](parent, new KernelLink(model, signal));
  signal.addEventListener("abort", () => view.destroy());
}
