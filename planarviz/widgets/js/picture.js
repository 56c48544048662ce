// One SVG that the library drew. It shows, hides and animates the marks, at any size.

import { make, makeSvg } from "./dom.js";
import { clamp, distance, enlarged, glide, growth, outlineOf } from "./geometry.js";
import { Label, letter, NAME_SIZE } from "./lettering.js";

export const DISC = 19; // the width of a vertex with its name inside
const LEAST_TEXT = 12.1; // pixels, before any magnification
const MANY_PARTS = 800; // characters in a mark's list of them, which is about 200 parts

export class Picture {
  // Pixels for each unit of the drawing when it is not zoomed, and the stage's magnification.
  scale = 1;
  magnification = 1;
  shown = new Set();
  isMoving = false;
  finish = () => {};

  constructor(parent, camera) {
    this.element = make("figure", "pv-figure", parent);
    this.heading = make("figcaption", "", this.element);
    this.title = make("span", "pv-title", this.heading);
    this.holder = make("div", "pv-picture", this.element);
    this.drawing = make("div", "pv-drawing", this.holder);
    this.crowded = make("span", "pv-crowded", this.holder, "Zoom in for more labels");
    this.crowded.hidden = true;
    this.key = make("div", "pv-key", this.element);
    this.camera = camera;
    camera.pictures.push(this);
  }

  // Takes what `planarviz.draw.stage` made. No mark is on show until `show` is called.
  load({ title, svg, box, polylines, targets, areas }) {
    this.finish();
    this.drawing.innerHTML = svg; // made by planarviz, with users' text escaped
    this.svg = this.drawing.firstElementChild;
    this.svg.setAttribute("role", "img");
    this.setTitle(title);
    [this.box, this.polylines] = [box, polylines];
    this.targets = targets.map(([text, number], index) => {
      const line = polylines[number], area = areas[index]?.map((ring) => polylines[ring]);
      return { text, line, area, kind: line.length === 2 ? "vertex" : "arc" };
    });
    this.marks = new Map([...this.svg.children].map((mark) => [Number(mark.dataset.mark), mark]));
    [this.shown, this.labels] = [new Set(), new Map()];
    this.moveKeyOut();
    this.aim();
    this.rescale();
  }

  setTitle(title) {
    if (title === this.title.textContent && this.svg.hasAttribute("aria-label")) return;
    this.title.textContent = title;
    this.svg.setAttribute("aria-label", title);
  }

  // A legend and a credit become ordinary text beneath the drawing, where they can wrap.
  moveKeyOut() {
    this.key.replaceChildren();
    for (const [number, mark] of this.marks) {
      if (!["legend", "credit"].includes(mark.dataset.role)) continue;
      const entry = make("span", "", this.key);
      const samples = this.svg.querySelectorAll(`[data-sample-of="${number}"]`);
      if (samples.length) {
        const swatch = makeSvg("svg", "", entry);
        const [x, y] = samples[0].dataset.centre.split(" ").map(Number);
        swatch.setAttribute("viewBox", `${x - 7} ${y - 7} 14 14`);
        for (const sample of samples) {
          sample.firstElementChild.setAttribute("d", outlineOf(this.linesOf(sample.dataset.parts)));
          swatch.append(sample.firstElementChild);
          this.marks.delete(Number(sample.dataset.mark));
          sample.remove();
        }
      }
      entry.append(mark.textContent);
      this.marks.delete(number);
      mark.remove();
    }
  }

  resize(scale, magnification) {
    const isSame = scale === this.scale && magnification === this.magnification;
    [this.scale, this.magnification] = [scale, magnification];
    this.element.style.setProperty("--pv-width", `${this.box[2] * scale}px`);
    this.holder.style.height = `${this.box[3] * scale}px`;
    // A stage is fitted again after each change, which must not cut that change's motion short.
    if (!(isSame && this.isMoving)) this.rescale();
  }

  aim() {
    const { zoom, x, y } = this.camera, [left, top, width, height] = this.box;
    const corner = [left + (x - 0.5 / zoom) * width, top + (y - 0.5 / zoom) * height];
    this.svg.setAttribute("viewBox", [...corner, width / zoom, height / zoom].join(" "));
  }

  // The length of a pixel of the screen, in the units of the drawing.
  get pixel() {
    return 1 / (this.scale * this.camera.zoom);
  }

  // Text, discs, lines and arrowheads shrink less than the drawing does, or not at all.
  rescale() {
    const { zoom } = this.camera, smallness = this.magnification * this.pixel;
    this.leastText = LEAST_TEXT * smallness;
    this.headGrowth = clamp(smallness ** 0.5, 1, 1.5);
    this.svg.style.setProperty("--pv-least", `${this.leastText}px`);
    this.svg.style.setProperty("--pv-thin", zoom ** -0.6 * Math.max(1, zoom * smallness) ** 0.5);
    this.svg.style.setProperty("--pv-pixel", `${smallness}px`);
    this.holder.classList.toggle("pv-zoomed", zoom > 1);
    this.outlined = new Set();
    this.finish();
    this.redraw();
  }

  // Shows exactly these marks. Those that are new take `duration` milliseconds to arrive.
  show(numbers, duration = 0) {
    this.finish();
    const wanted = new Set(numbers.map((number) => this.marks.get(number)).filter(Boolean));
    const arriving = [...wanted].filter((mark) => !this.shown.has(mark));
    for (const mark of this.shown) if (!wanted.has(mark)) mark.classList.remove("pv-on");
    for (const mark of arriving) mark.classList.add("pv-on");
    this.shown = wanted;
    this.redraw();
    if (duration && !matchMedia("(prefers-reduced-motion: reduce)").matches) {
      this.animate(arriving, duration);
    }
  }

  showAll(duration = 0) {
    this.show([...this.marks.keys()], duration);
  }

  // A run has thousands of marks, so each gets its outline only when it comes on show.
  redraw() {
    this.shownLabels = [];
    for (const mark of this.shown) {
      if (!mark.dataset.parts) {
        if (!this.labels.has(mark)) this.labels.set(mark, new Label(mark));
        this.shownLabels.push(this.labels.get(mark));
      } else if (!this.outlined.has(mark)) {
        this.outlined.add(mark);
        // In a layer of its own, the graph is not painted again whenever something on it changes.
        // "transform" would make a layer too, but one that blurs when it is zoomed.
        if (mark.dataset.parts.length > MANY_PARTS) mark.style.willChange = "opacity";
        mark.firstElementChild.setAttribute("d", outlineOf(this.shapeOf(mark)));
      }
    }
    const hasRoomForNames = this.sizeDiscs();
    this.crowded.hidden = !letter(this.shownLabels, this.leastText, this.box, hasRoomForNames);
  }

  // A disc grows less than the name in it. If discs would then hide the arcs between them, they
  // become plain dots, and this returns false.
  sizeDiscs() {
    const growth = Math.max(1, this.leastText / NAME_SIZE) ** 0.72;
    const names = this.shownLabels.filter(({ role }) => role === "name").map(({ home }) => home);
    const isClose = (a, b) => a !== b && distance(a, b) < 1.45 * DISC * growth;
    const fits = growth < 1.3 || !names.some((a) => names.some((b) => isClose(a, b)));
    this.discGrowth = fits ? growth : 0.6;
    this.svg.style.setProperty("--pv-discs", this.discGrowth);
    return fits;
  }

  shapeOf(mark) {
    const lines = this.linesOf(mark.dataset.parts);
    if (mark.dataset.shape !== "heads" || this.headGrowth === 1) return lines;
    return lines.map((head) => enlarged(head, this.headGrowth));
  }

  linesOf(numbers) {
    return numbers.split(" ").map((number) => this.polylines[number]);
  }

  animate(marks, duration) {
    const moves = marks
      .filter(({ dataset }) => "grows" in dataset || "before" in dataset)
      .map((mark) => {
        const path = mark.firstElementChild, outline = path.getAttribute("d");
        const { parts, before } = mark.dataset, lines = this.linesOf(parts);
        return { path, outline, at: before ? glide(lines, this.linesOf(before)) : growth(lines) };
      });
    if (!moves.length) return;
    // Arrowheads and labels wait for the lines that they belong to.
    const waiting = marks.filter(({ dataset }) => ["heads", "maths"].includes(dataset.shape));
    for (const mark of waiting) mark.classList.add("pv-waiting");
    const start = performance.now();
    let request;
    this.isMoving = true;
    this.finish = () => {
      this.isMoving = false;
      cancelAnimationFrame(request);
      for (const { path, outline } of moves) path.setAttribute("d", outline);
      for (const mark of waiting) mark.classList.remove("pv-waiting");
      this.finish = () => {};
    };
    const tick = () => {
      const time = (performance.now() - start) / duration;
      if (time >= 1) return this.finish();
      for (const { path, at } of moves) path.setAttribute("d", at(time * time * (3 - 2 * time)));
      request = requestAnimationFrame(tick);
    };
    tick();
  }
}
