// A board: pictures to click on. The answer to each click is a new state.

import { button, dropdown, group, make, setOptions, slider } from "./dom.js";
import { clamp } from "./geometry.js";
import { Stage, USUAL_CAPTION } from "./stage.js";
import { addTurning, TURNING_HINT, Viewport } from "./viewport.js";

const MOVE_MS = 700;

// On a phone, only one picture is in view. If a change is in another alone, turn to that.
// Otherwise mark its tab.
function pointOutChanges(stage, before, now) {
  const looks = ({ svg, polylines, viewport }) =>
    viewport ? JSON.stringify(viewport) : svg + polylines;
  const changed = now.stages.map((each, i) => looks(each) !== looks(before.stages[i]));
  if (!changed[stage.front] && changed.includes(true)) stage.bringToFront(changed.indexOf(true));
  stage.pictures.forEach(({ tab }, i) => {
    if (changed[i] && i !== stage.front) tab.classList.add("pv-changed");
  });
}

export function mountBoard(parent, link) {
  const first = link.state;
  const stage = new Stage(parent, "board", first.hint);
  const pictures = first.stages.map(() => stage.addPicture());
  const viewports = pictures.map((picture, i) => {
    return first.stages[i].viewport && new Viewport(stage, picture);
  });
  const turning = viewports.filter(Boolean);
  make("p", "pv-hint", stage.tools, turning.length ? `${first.hint} ${TURNING_HINT}` : first.hint);
  stage.reserve(USUAL_CAPTION);

  const { pointer } = pictures[0], pickable = new Set(first.pickable);
  for (const { pointer } of pictures.filter((_, i) => i === 0 || viewports[i])) {
    pointer.canPick = (index) => pickable.has(index);
    pointer.onPick = (pick) => link.send({ pick });
  }
  if (first.picksOnHover) {
    pointer.onPoint = (pick) => link.offers({ pick }) && link.send({ pick }, true);
  }

  const sliding = make("label", "pv-slider", stage.controls);
  const sliderName = make("span", "", sliding);
  const range = slider(sliding, "Slider", (slide) => link.send({ slide }, true));
  range.removeAttribute("aria-label"); // the words beside it name it
  sliding.hidden = !first.slider;
  if (first.slider) {
    stage.stepWith((by) => {
      range.value = clamp(Number(range.value) + by, 0, Number(range.max));
      link.send({ slide: Number(range.value) }, true);
    });
  }

  // The same picks, for those who use the keyboard.
  const picking = group(stage.controls);
  const menu = dropdown(picking, first.hint);
  button(picking, "Pick", "Pick the item in the list", () => {
    if (menu.value) link.send({ pick: Number(menu.value) });
  });
  picking.hidden = !first.choices.length;
  const actions = first.actions.map((action) => {
    return button(stage.controls, action, action, () => link.send({ action }));
  });

  const showTurning = turning.length ? addTurning(stage, () => turning) : () => {};
  for (const viewport of turning) viewport.onTurn = showTurning;

  let before = first;
  stage.follow(link, (state) => {
    pictures.forEach((picture, i) => {
      if (viewports[i]) return viewports[i].load(state.stages[i].viewport, state.stages[i].targets);
      const duration = picture.box ? MOVE_MS : 0;
      picture.load(state.stages[i]);
      picture.show(state.settled[i]);
      picture.showAll(duration);
    });
    showTurning();
    pointOutChanges(stage, before, state);
    before = state;
    stage.caption.textContent = state.caption;
    setOptions(menu, [["", "Choose…"], ...state.choices], (pick) => link.offers({ pick }));
    first.actions.forEach((action, i) => {
      const isIdle = state.idle?.includes(action) || !link.offers({ action });
      // A disabled button would drop the focus, and the keyboard's place with it.
      if (isIdle && document.activeElement === actions[i]) {
        stage.root.focus({ preventScroll: true });
      }
      actions[i].disabled = isIdle;
    });
    if (!state.slider) return;
    sliderName.textContent = state.slider.label;
    range.max = state.slider.last;
    if (!link.isBehind) range.value = state.slider.value;
  });
  return stage;
}
