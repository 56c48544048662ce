// A notebook saves a widget's output, but not the widget. So after that output comes another, the
// stand-in, which holds all that the widget showed. It appears only while no live view does.
//
// A long run also has an opening, before the widget's output. It shows the first step while the
// kernel draws the others.

const OUTPUT = ".jp-OutputArea-child, .output_area";
const WAIT_MS = 1500; // for a live view, in hosts that do not say when they have none
const LOOK_MS = 50;

// For each widget's token: its number of live views, and a function to update each of the others.
const casts = new Map();

function castOf(token) {
  if (!casts.has(token)) casts.set(token, { views: 0, standIns: new Set(), openings: new Set() });
  return casts.get(token);
}

function setShown(element, isShown) {
  if (element) element.style.display = isShown ? "" : "none";
}

export function announceLiveView(token, signal) {
  const cast = castOf(token);
  cast.views++;
  for (const update of [...cast.standIns, ...cast.openings]) update();
  signal.addEventListener("abort", () => {
    cast.views--;
    setTimeout(() => cast.standIns.forEach((update) => update()), WAIT_MS); // if none comes back
  });
}

// Calls `mount` with a signal whenever the stand-in is needed, and aborts that when it is not.
export function standIn(slot, mount, signal) {
  const cast = castOf(slot.dataset.standsFor), began = performance.now();
  const output = slot.closest(OUTPUT);
  let acting, timer;

  function update() {
    clearTimeout(timer);
    const widgetOutput = output?.previousElementSibling;
    const isMissed = /model not found/.test(widgetOutput?.textContent) ||
      performance.now() - began > WAIT_MS;
    const isWanted = !signal.aborted && !cast.views, isNeeded = isWanted && isMissed;
    if (isWanted && !isMissed) timer = setTimeout(update, LOOK_MS);
    if (isNeeded && !acting) {
      mount((acting = new AbortController()).signal);
      for (const end of cast.openings) end();
    }
    if (!isNeeded) acting = acting?.abort();
    setShown(output, isNeeded || signal.aborted);
    setShown(widgetOutput, !isNeeded); // it shows an error, or a still picture
  }
  cast.standIns.add(update);
  signal.addEventListener("abort", () => {
    cast.standIns.delete(update);
    update();
  });
  update();
}

// Calls `mount` at once, unless the whole run is already here.
export function open(slot, mount, signal) {
  const cast = castOf(slot.dataset.opens), acting = new AbortController();
  const output = slot.closest(OUTPUT);
  function end() {
    cast.openings.delete(end);
    acting.abort();
    setShown(output, signal.aborted);
  }
  cast.openings.add(end);
  signal.addEventListener("abort", end);
  const isOutdated = document.querySelector(`[data-stands-for="${slot.dataset.opens}"]`);
  if (cast.views || isOutdated) end();
  else mount(acting.signal);
}
