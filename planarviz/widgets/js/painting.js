// A shot's faces and marks on a canvas, in the looks that the library gave them.

import { mixed } from "./keys.js";
import { signedArea } from "./shot.js";
import { lengthOf } from "./sight.js";

const [SHADE, SHINE] = [0.42, 0.2]; // as in draw/motion/_painting.py
const LEVELS = 128; // of light
const SLANT = [0.6, -0.8]; // of the light that falls into a hole, as in draw/_holes.py

// The colours of the theme that `element` has now.
export class Palette {
  #colours = new Map();
  #shades = new Map();

  constructor(element) {
    this.style = getComputedStyle(element);
  }

  colour(name) {
    if (!this.#colours.get(name)) {
      this.#colours.set(name, this.style.getPropertyValue(`--pv-${name}`).trim());
    }
    return this.#colours.get(name);
  }

  #levels(name) {
    return [1, 3, 5].map((start) => parseInt(this.colour(name).slice(start, start + 2), 16));
  }

  ofFace({ look, light }) {
    if (!this.#shades.has(look)) {
      const [paper, ink, own] = ["paper", "ink", look.colour].map((name) => this.#levels(name));
      const tint = mixed(paper, own, look.opacity);
      const shades = Array.from({ length: LEVELS + 1 }, (_, level) => {
        const lit = level / LEVELS,
          inked = paper[0] > ink[0] ? SHADE * (1 - lit) : SHINE * lit ** 2;
        return `rgb(${mixed(tint, ink, inked).map(Math.round)})`;
      });
      this.#shades.set(look, shades);
    }
    return this.#shades.get(look)[Math.round(light * LEVELS)];
  }
}

// `pixel` is the length of one of the canvas's pixels, and lines are `thickness` times their width.
export function paint(context, { faces, marks }, palette, pixel, thickness) {
  Object.assign(context, { lineJoin: "round", lineCap: "butt", lineWidth: pixel });
  context.setLineDash([]);
  let colour, opacity; // to set these is slow, even if they stay the same
  for (const face of faces) {
    const shade = palette.ofFace(face);
    if (shade !== colour) context.fillStyle = colour = shade;
    if (face.opacity !== opacity) context.globalAlpha = opacity = face.opacity;
    paintFace(context, face, pixel);
  }
  for (const { shape, look, parts, opacity } of marks) {
    context.fillStyle = context.strokeStyle = palette.colour(look.colour);
    context.globalAlpha = opacity * (shape === "heads" ? 1 : look.opacity);
    PAINTERS[shape](context, parts, look.width * thickness, look.dashes);
  }
}

// An opaque face is made a little larger, which closes the hairline between it and the next.
function paintFace(context, { cloud, corners, opacity }, pixel) {
  context.beginPath();
  const count = corners.length, margin = opacity < 1 ? 0 : 0.7 * pixel;
  for (let i = 0; i < count; i++) {
    const at = 3 * corners[i], x = cloud[at], y = cloud[at + 1];
    const last = 3 * corners[(i + count - 1) % count], next = 3 * corners[(i + 1) % count];
    const ax = x - cloud[last], ay = y - cloud[last + 1];
    const bx = x - cloud[next], by = y - cloud[next + 1];
    const a = lengthOf(ax, ay) || 1, b = lengthOf(bx, by) || 1;
    const push = margin / Math.max(Math.abs(ax * by - ay * bx) / (a * b), 0.6);
    context.lineTo(x + push * (ax / a + bx / b), y + push * (ay / a + by / b));
  }
  context.fill();
}

function trace(context, lines) {
  context.beginPath();
  for (const line of lines) {
    context.moveTo(line[0][0], line[0][1]);
    for (let i = 1; i < line.length; i++) context.lineTo(line[i][0], line[i][1]);
  }
}

function fill(context, rings) {
  trace(context, rings);
  context.fill();
}

const PAINTERS = {
  areas: fill,
  heads: fill,
  lines(context, lines, width, dashes) {
    trace(context, lines);
    context.lineWidth = width;
    context.lineCap = dashes[0] > 2 ? "butt" : "round";
    context.setLineDash(dashes.map((length) => length * width));
    context.stroke();
  },
  dots(context, points, width) {
    context.beginPath();
    for (const [x, y] of points) {
      context.moveTo(x + width / 2, y);
      context.arc(x, y, width / 2, 0, 2 * Math.PI);
    }
    context.fill();
  },
  // The part of a hole's floor that the light does not reach.
  shadows(context, rings) {
    for (const ring of rings) {
      const depth = Math.min(9, 0.28 * Math.sqrt(signedArea(ring)));
      context.save();
      trace(context, [ring]);
      context.clip();
      trace(context, [ring, ring.map(([x, y]) => [x + depth * SLANT[0], y + depth * SLANT[1]])]);
      context.fill("evenodd");
      context.restore();
    }
  },
};
