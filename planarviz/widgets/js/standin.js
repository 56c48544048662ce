// A notebook saves a widget's output, but not the widget. So beside that output there is another,
// the stand-in, which holds all that the widget showed. It appears only while no live view does.

const OUTPUT = ".jp-OutputArea-child, .output_area";
const WAIT_MS = 1500; // for a live view, in hosts that do not say when they have none
const LOOK_MS = 50;

// For each widget's token, its live views and its stand-ins.
const casts = new Map();

function castOf(token) {
  if (!casts.has(token)) casts.set(token, { views: 0, standIns: new Set() });
  return casts.get(token);
}

export function announceLiveView(token, signal) {
  const cast = castOf(token);
  cast.views++;
  for (const update of cast.standIns) update();
  signal.addEventListener("abort", () => {
    cast.views--;
    setTimeout(() => cast.standIns.forEach((update) => update()), WAIT_MS);
  });
}

// Calls `mount` with a signal whenever the stand-in is needed, and aborts that when it is not.
export function standIn(slot, mount, signal) {
  const cast = castOf(slot.dataset.standsFor), began = performance.now();
  const output = slot.closest(OUTPUT);
  // A stand-in that shows a run's first step, while the rest is drawn, comes before the widget.
  const isFirst = "first" in slot.dataset;
  const widgetOutput = () => isFirst ? output?.nextElementSibling : output?.previousElementSibling;
  let acting = null, timer;

  function update() {
    clearTimeout(timer);
    const isMissed = /model not found/.test(widgetOutput()?.textContent) ||
      performance.now() - began > WAIT_MS;
    const isNeeded = !signal.aborted && !cast.views && (isFirst || isMissed);
    if (isNeeded && !acting) mount((acting = new AbortController()).signal);
    if (!isNeeded) acting = acting?.abort();
    // What the widget's own output shows then is an error, or a still picture.
    const style = widgetOutput()?.style;
    if (style) style.display = isNeeded ? "none" : "";
    const isUndecided = !signal.aborted && !cast.views && !(isNeeded && style);
    if (isUndecided && performance.now() - began < 40 * WAIT_MS) {
      timer = setTimeout(update, LOOK_MS);
    }
  }
  cast.standIns.add(update);
  signal.addEventListener("abort", () => {
    cast.standIns.delete(update);
    update();
  });
  update();
}
