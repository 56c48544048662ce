// Keeps the labels of a picture readable, however small the picture is.
//
// The library placed them so that none overlaps another. In a small picture they must grow, and
// then one that has no room steps aside, or waits for the reader to zoom in.

import { clamp } from "./geometry.js";

export const NAME_SIZE = 10.5; // of the name inside a vertex, in the picture's own units
const MOST_GROWTH = 2.5; // by zooming in, beyond the least size
const FONT = '"DejaVu Sans", Verdana, sans-serif';
const MIDDLE = 0.36; // of a letter, above its baseline, as a share of the font's size
// These come in crowds, and give way in this order. All other labels name what a caption names.
const CROWDS = ["finger-label", "entry", "weight", "dart-length", "dual-name", "minor-name"];
const ASIDE = [[0, 0], [0, -1], [0, 1], [1, 0], [-1, 0], [1, -1], [-1, -1], [1, 1], [-1, 1]];
const ruler = document.createElement("canvas").getContext("2d");

// One text of a picture. It remembers the size and the place that the library gave it.
export class Label {
  constructor(mark) {
    const text = (this.text = mark.firstElementChild);
    const { fontSize, fontStyle, fontWeight, textAnchor } = text.style;
    this.role = mark.dataset.role;
    this.size = parseFloat(fontSize);
    this.hasSubscript = text.childElementCount > 0;
    ruler.font = `${fontStyle} ${fontWeight} 100px ${FONT}`;
    this.ems = (ruler.measureText(text.textContent).width / 100) * (this.hasSubscript ? 0.92 : 1);
    this.anchor = { middle: 0.5, end: 1 }[textAnchor] ?? 0;
    const [x, y] = ["x", "y"].map((axis) => Number(text.getAttribute(axis)));
    this.home = [x + (0.5 - this.anchor) * this.ems * this.size, y - MIDDLE * this.size];
    this.about = mark.dataset.about?.split(" ").map(Number); // the point that it names
    text.removeAttribute("transform");
    [this.centre, this.grownSize, this.hidden] = [this.home, this.size, false];
  }

  // A label that grows moves away from what it names, so that it does not cover it.
  grow(least) {
    const most = this.role === "name" ? Infinity : MOST_GROWTH * least; // a name fills its disc
    this.grownSize = clamp(this.size, least * (this.hasSubscript ? 1.15 : 1), most);
    const push = this.about ? 1 + 0.75 * (this.grownSize / this.size - 1) : 1;
    const from = this.about ?? this.home;
    this.centre = this.home.map((x, axis) => from[axis] + push * (x - from[axis]));
  }

  // Half its width and half its height.
  get reach() {
    const space = this.about ? 0.1 : 0; // the others stand in rows, as in a matrix
    return [(0.5 * this.ems + space) * this.grownSize, 0.45 * this.grownSize];
  }

  get hasGrown() {
    return this.grownSize > this.size;
  }

  covers(point, margin) {
    const near = (axis) => Math.abs(point[axis] - this.centre[axis]) < this.reach[axis] + margin;
    return !this.hidden && near(0) && near(1);
  }

  draw(shift = [0, 0]) {
    const size = this.grownSize;
    const x = this.centre[0] + shift[0] + (this.anchor - 0.5) * this.ems * size;
    const y = this.centre[1] + shift[1] + MIDDLE * size;
    const look = `${x} ${y} ${size} ${this.hidden}`;
    if (look === this.drawn) return;
    this.drawn = look;
    this.text.setAttribute("x", x);
    this.text.setAttribute("y", y);
    this.text.style.fontSize = `${size}px`;
    this.text.style.display = this.hidden ? "none" : "";
  }
}

// Makes every label at least `least` high, inside `box`. Returns whether any had to be left out.
export function letter(labels, least, box, withNames) {
  for (const label of labels) {
    label.grow(least);
    label.hidden = label.role === "name" && !withNames;
  }
  if (labels.some((label) => label.hasGrown)) makeRoom(labels, box);
  for (const label of labels) label.draw();
  return labels.some((label) => label.hidden);
}

function makeRoom(labels, [left, top, width, height]) {
  const taken = []; // each is a centre and a reach
  const isFree = ([x, y], [dx, dy]) => {
    return !taken.some((t) => Math.abs(t[0] - x) < t[2] + dx && Math.abs(t[1] - y) < t[3] + dy);
  };
  const inside = ([x, y], [dx, dy]) => [
    clamp(x, left + dx, left + width - dx),
    clamp(y, top + dy, top + height - dy),
  ];
  // Takes the first free place, and tells whether there was one.
  function place(label, steps) {
    const { centre: [x, y], reach, grownSize } = label;
    const places = steps.map(([dx, dy]) => inside([x + dx * grownSize, y + dy * grownSize], reach));
    const free = places.find((centre) => isFree(centre, reach));
    label.centre = free ?? places[0];
    if (free) taken.push([...free, ...reach]);
    return Boolean(free);
  }

  const withRole = (role) => labels.filter((label) => label.role === role);
  for (const { centre, grownSize, hidden } of withRole("name")) {
    if (!hidden) taken.push([...centre, 0.55 * grownSize, 0.55 * grownSize]);
  }
  for (const label of labels) {
    if (label.role !== "name" && !CROWDS.includes(label.role)) place(label, ASIDE);
  }
  const nudges = ASIDE.map((step) => step.map((x) => 0.4 * x));
  for (const role of CROWDS.toReversed()) {
    const crowd = withRole(role), before = taken.length;
    for (const label of crowd) {
      label.hidden = !place(label, label.role === "weight" || label.about ? nudges : [[0, 0]]);
    }
    // A scattered few would only puzzle.
    if (taken.length - before < 0.75 * crowd.length) {
      for (const label of crowd) label.hidden = true;
      taken.length = before;
    }
  }
}
