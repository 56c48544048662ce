// One of a stage's pictures, showing a panel of a motion. A panel in space turns under the pointer.

import { button, make, makeSvg } from "./dom.js";
import { clamp } from "./geometry.js";
import { unpacked } from "./keys.js";
import { paint, Palette } from "./painting.js";
import { shotOf } from "./shot.js";

const DRAG_DEGREES = 0.5; // for each point of the page
const KEY_DEGREES = 10;
const MOST_PIXELS = 2200; // across a canvas. More would slow it, and could not be seen
const NOWHERE = [-1e6, -1e6];
export const TURNING_HINT = "Drag the surface to turn it (or Shift+arrows).";

export class Viewport {
  time = 0;
  // How far the reader has spun and tilted it, in degrees.
  turn = [0, 0];
  onTurn = () => {};
  #loads = 0;

  constructor(stage, picture) {
    [this.stage, this.picture] = [stage, picture];
    this.canvas = make("canvas", "pv-canvas");
    picture.holder.prepend(this.canvas);
    picture.holder.viewport = this; // for those who test it
    stage.camera.pictures.push(this);
    this.palette = new Palette(stage.root);
    const resizing = new ResizeObserver(() => this.draw());
    const theming = new MutationObserver(() => {
      const isDark = stage.root.matches(".pv-dark");
      if (isDark === this.isDark) return;
      [this.isDark, this.palette] = [isDark, new Palette(stage.root)];
      this.redraw();
    });
    resizing.observe(picture.holder);
    theming.observe(stage.root, { attributeFilter: ["class"] });
    this.close = () => {
      for (const observer of [resizing, theming]) observer.disconnect();
      cancelAnimationFrame(this.request);
      this.#loads++;
    };
    stage.signal.addEventListener("abort", this.close);
  }

  // Takes what `packed_viewport` made. Each target is a text and a point in space.
  async load(packed, targets = []) {
    const { picture } = this, number = ++this.#loads, { title, size, isInSpace } = packed;
    this.isInSpace = isInSpace;
    if (!picture.box) {
      const box = [0, 0, ...size];
      picture.load({ title, svg: "<svg></svg>", box, polylines: [], targets: [], areas: {} });
      picture.holder.classList.toggle("pv-turning", isInSpace);
      if (isInSpace) picture.pointer.setDragging((_, point) => this.grab(point));
    }
    const scene = await unpacked(packed);
    if (number !== this.#loads) return;
    [this.scene, this.targets, this.texts] = [scene, targets, new Map()];
    picture.setTitle(title);
    picture.svg.replaceChildren();
    this.draw();
    picture.pointer.refresh();
  }

  // In a picture that is zoomed in, a drag moves the picture, as it does in all others.
  grab(start) {
    const { pointer, camera } = this.picture, before = this.turn;
    if (camera.zoom > 1) return;
    return {
      move: ([x, y]) => {
        const [spin, tilt] = [x - start[0], y - start[1]].map((way) => DRAG_DEGREES * way);
        this.turnTo(before[0] + spin, before[1] + tilt);
      },
      end: (_, index, moved) => !moved && pointer.canPick(index) && pointer.onPick(index),
      cancel: () => this.turnTo(...before),
    };
  }

  turnTo(spin, tilt) {
    if (!this.scene?.isInSpace) return;
    const [own] = this.scene.tilt.at(this.time);
    this.turn = [spin % 360, clamp(tilt, -90 - own, 90 - own)];
    this.redraw();
    this.onTurn();
  }

  // The camera calls these two.
  aim() {
    this.redraw();
  }

  rescale() {
    this.redraw();
  }

  redraw() {
    cancelAnimationFrame(this.request);
    this.request = requestAnimationFrame(() => this.draw());
  }

  draw() {
    cancelAnimationFrame(this.request);
    const { scene, picture, canvas } = this;
    if (!scene || !this.palette.colour("paper")) return; // it is not in the page yet
    const [width, height] = scene.size;
    const scale = Math.min(picture.scale * devicePixelRatio, MOST_PIXELS / width);
    const [across, down] = scene.size.map((length) => Math.max(1, Math.round(length * scale)));
    if (canvas.width !== across || canvas.height !== down) {
      [canvas.width, canvas.height] = [across, down];
    }
    const { zoom, x, y } = picture.camera, context = canvas.getContext("2d");
    const [left, top] = [(x - 0.5 / zoom) * width, (y - 0.5 / zoom) * height], grown = scale * zoom;
    context.resetTransform();
    context.clearRect(0, 0, across, down);
    context.setTransform(grown, 0, 0, -grown, -grown * left, grown * (height - top));
    this.shot = shotOf(scene, this.time, this.turn);
    const thickness = Number(picture.svg.style.getPropertyValue("--pv-thin"));
    paint(context, this.shot, this.palette, 1 / grown, thickness);
    this.letter(this.shot.labels);
    picture.targets = this.targets.map(([text, point]) => {
      const place = this.shot.placeOf(point);
      return { text, kind: "vertex", line: place ? [place[0], height - place[1]] : NOWHERE };
    });
    picture.holder.dataset.drawn = [this.time, ...this.turn];
  }

  // Labels are text in the picture's SVG. In a small picture they grow, and so do their offsets.
  letter(labels) {
    const [width, height] = this.scene.size, least = this.picture.leastText;
    const shown = labels.filter(({ text, opacity }) => text && opacity > 0);
    for (const [track, element] of this.texts) {
      element.style.display = shown.some((label) => label.track === track) ? "" : "none";
    }
    for (const { track, text, place, offset, opacity } of shown) {
      const { look, side } = track, element = this.textFor(track, text);
      const size = clamp(look.width, least, 2.5 * least), growth = size / look.width;
      const half = 0.5 * element.ems * size,
        towards = (a, b) => side.includes(a) - side.includes(b);
      const x = place[0] + growth * offset[0] + half * towards("e", "w");
      const y = height - place[1] - growth * offset[1] + 0.55 * size * towards("s", "n");
      element.setAttribute("x", clamp(x, half, width - half));
      element.setAttribute("y", clamp(y, 0.6 * size, height - 0.6 * size) + 0.36 * size);
      Object.assign(element.style, { fontSize: `${size}px`, opacity });
    }
  }

  textFor(track, text) {
    const { look, role, shape } = track;
    if (!this.texts.has(track)) {
      const element = makeSvg("text", "pv-label", this.picture.svg);
      element.dataset.role = role;
      element.style.fill = `var(--pv-${look.colour})`;
      element.style.fontWeight = look.bold ? "bold" : "";
      element.style.fontStyle = shape === "maths" ? "italic" : "";
      this.texts.set(track, element);
    }
    const element = this.texts.get(track);
    if (element.words !== text) {
      setWords(element, text, shape === "maths");
      element.style.fontSize = "100px";
      [element.words, element.ems] = [text, element.getComputedTextLength() / 100];
    }
    return element;
  }
}

// In maths, an underscore lowers the letter after it.
function setWords(element, text, isMaths) {
  element.replaceChildren();
  (isMaths ? text.split(/_(.)/u) : [text]).forEach((part, i) => {
    const span = makeSvg("tspan", "", element);
    if (i) span.setAttribute("dy", i % 2 ? "0.22em" : "-0.22em");
    (i % 2 ? makeSvg("tspan", "", span) : span).textContent = part;
  });
}

// Gives a stage the keys that turn its viewports, and a button that turns them back. Returns a
// function to call when any of them has been turned or replaced.
export function addTurning(stage, viewports) {
  const turn = (way) => {
    for (const viewport of viewports()) viewport.turnTo(...way(viewport.turn));
  };
  const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
  for (const [key, [spins, tilts]] of Object.entries(arrows)) {
    const otherwise = stage.keys[key];
    stage.keys[key] = (event) => {
      if (otherwise && !event.shiftKey) return otherwise(event);
      turn(([spin, tilt]) => [spin + KEY_DEGREES * spins, tilt + KEY_DEGREES * tilts]);
    };
  }
  stage.keys.r = () => {
    turn(() => [0, 0]);
    stage.camera.reset();
  };
  const reset = button(null, "Reset view", "Reset view (R)", stage.keys.r);
  stage.corner.prepend(reset);
  return () => {
    reset.hidden = !viewports().some(({ isInSpace }) => isInSpace);
    reset.classList.toggle("pv-idle", !viewports().some(({ turn }) => turn.some(Boolean)));
  };
}
