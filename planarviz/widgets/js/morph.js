// After an edit, the walks glide from their old routes to their new ones, and what is new fades in.

import { between, cornersOf, distance, outlineOf, spread } from "./geometry.js";

const MORPH_MS = 350;
const NEAR = 6; // a walk that has only changed its lane has not moved

// Returns the line at a time from 0 to 1, or null if nothing has moved. The ends that the two lines
// share stay still.
function morphOf(from, to) {
  const [old, now] = [cornersOf(from), cornersOf(to)];
  const shared = (pick) => {
    const most = Math.min(old.length, now.length) - 1;
    let count = 0;
    while (count < most && distance(pick(old, count), pick(now, count)) < NEAR) count++;
    return Math.max(0, count - 1);
  };
  if (String(from) === String(to)) return null;
  const head = shared((line, n) => line[n]);
  const room = Math.min(old.length, now.length) - head - 2;
  const tail = Math.max(0, Math.min(room, shared((line, n) => line.at(-1 - n))));
  const middle = (line) => spread(line.slice(head, line.length - tail).flat(), 240);
  const [start, end] = [middle(old), middle(now)];
  const [before, after] = [now.slice(0, head).flat(), now.slice(now.length - tail).flat()];
  return (time) => [...before, ...between(start, end, time), ...after];
}

export function looksOf(picture) {
  return new Set([...(picture.marks?.values() ?? [])].map((mark) => lookOf(picture, mark)));
}

function lookOf(picture, mark) {
  const { role, parts } = mark.dataset;
  return `${role} ${parts ? picture.linesOf(parts) : mark.textContent}`;
}

// `walks` and `looks` are those of the picture before this one.
export function arrive(picture, walks, looks) {
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  const moves = [], fades = [];
  for (const mark of picture.marks.values()) {
    const { role, shape, parts } = mark.dataset, path = mark.firstElementChild;
    if (looks.has(lookOf(picture, mark))) continue;
    const at = shape === "lines" && walks[role] && morphOf(walks[role], picture.linesOf(parts)[0]);
    if (at) moves.push({ path, at, outline: path.getAttribute("d") });
    else if (shape === "areas" || shape === "heads" || !parts) fades.push(mark);
  }
  const wait = moves.length ? 0.6 : 0;
  const timing = { delay: wait * MORPH_MS, duration: (1 - wait) * MORPH_MS, fill: "backwards" };
  const fading = fades.map((mark) => mark.animate({ opacity: [wait ? 0 : 0.4, 1] }, timing));

  const start = performance.now();
  let request;
  picture.finish = () => {
    cancelAnimationFrame(request);
    for (const { path, outline } of moves) path.setAttribute("d", outline);
    for (const each of fading) each.finish();
    picture.finish = () => {};
  };
  (function tick() {
    const time = (performance.now() - start) / MORPH_MS;
    if (time >= 1) return picture.finish();
    const eased = 1 - (1 - time) ** 3; // it sets off at once
    for (const { path, at } of moves) path.setAttribute("d", outlineOf([at(eased)]));
    request = requestAnimationFrame(tick);
  })();
}
