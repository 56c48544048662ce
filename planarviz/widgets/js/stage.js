// A stage shows one SVG: it reveals and animates marks, zooms, and says what is under the pointer.

// A polyline is x and y by turns.
const outlineOf = (lines) => lines.map((line) => `M${line.join(" ")}`).join("");

// Both return the outline at a time from 0 to 1.
function growth(lines) {
  const span = (line, i) => Math.hypot(line[i] - line[i - 2], line[i + 1] - line[i - 1]);
  let total = 0;
  for (const line of lines) for (let i = 2; i < line.length; i += 2) total += span(line, i);
  return (time) => {
    let left = time * total;
    const drawn = [];
    for (const line of lines) {
      for (let i = 2; i < line.length; i += 2) {
        const length = span(line, i);
        if (length > left) {
          const tip = [0, 1].map((k) => line[i + k - 2] + ((line[i + k] - line[i + k - 2]) * left) / length);
          return outlineOf([...drawn, [...line.slice(0, i), ...tip]]);
        }
        left -= length;
      }
      drawn.push(line);
    }
    return outlineOf(drawn);
  };
}

function slide(lines, before) {
  const between = (time) => (line, i) => line.map((x, k) => time * x + (1 - time) * (before[i][k] ?? x));
  return (time) => outlineOf(lines.map(between(time)));
}

function distanceToLine(line, x, y) {
  let least = Math.hypot(line[0] - x, line[1] - y);
  for (let i = 2; i < line.length; i += 2) {
    const dx = line[i] - line[i - 2], dy = line[i + 1] - line[i - 1];
    const px = x - line[i - 2], py = y - line[i - 1];
    const share = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
    least = Math.min(least, Math.hypot(px - share * dx, py - share * dy));
  }
  return least;
}

function encloses(line, x, y) {
  let odd = false;
  for (let i = 2; i < line.length; i += 2) {
    const [x0, y0, x1, y1] = line.slice(i - 2, i + 2);
    if (y0 > y !== y1 > y && x < x0 + ((x1 - x0) * (y - y0)) / (y1 - y0)) odd = !odd;
  }
  return odd;
}

// The part of the picture in view. Stages that share a camera zoom and pan together.
class Camera {
  stages = [];
  zoom = 1;
  x = 0.5;
  y = 0.5;

  // Keeps the point (x, y), given as shares of the whole picture, where it is on screen.
  zoomBy(factor, x = this.x, y = this.y) {
    const zoom = Math.max(1, Math.min(16, this.zoom * factor));
    const kept = this.zoom / zoom;
    this.zoom = zoom;
    this.moveTo(x + (this.x - x) * kept, y + (this.y - y) * kept);
  }

  moveTo(x, y) {
    const half = 0.5 / this.zoom;
    [this.x, this.y] = [x, y].map((share) => Math.max(half, Math.min(1 - half, share)));
    for (const stage of this.stages) stage.applyCamera();
  }

  addButtons(parent) {
    const group = make("span", "pv-group", parent);
    setIcon(button(group, "", "Zoom out", () => this.zoomBy(1 / 1.4)), "out");
    const hint = "Zoom in (or Ctrl and the wheel); then drag to move";
    setIcon(button(group, "", hint, () => this.zoomBy(1.4)), "in");
  }
}

class Stage {
  // If set, these are told the index of a target that is clicked, and of one newly pointed at.
  onPick = null;
  onPoint = null;
  // If set, only targets with this third item count. While `drags` is set, dragging does not move the view.
  kind = null;
  drags = false;

  constructor(parent, camera) {
    this.element = make("figure", "pv-stage", parent);
    this.title = make("figcaption", "", this.element);
    this.holder = make("div", "pv-picture", this.element);
    this.tip = make("div", "pv-tip", this.element);
    this.tip.hidden = true;
    this.camera = camera;
    this.finish = () => {};
    camera.stages.push(this);
    this.listen();
  }

  load({ title, svg, polylines, targets }) {
    this.finish();
    this.title.textContent = title;
    this.holder.innerHTML = svg; // made by planarviz, with users' text escaped
    this.svg = this.holder.firstElementChild;
    this.svg.setAttribute("role", "img");
    this.svg.setAttribute("aria-label", title);
    this.polylines = polylines;
    this.targets = targets.map(([text, number]) => [text, polylines[number]]);
    this.marks = new Map([...this.svg.children].map((group) => [Number(group.dataset.mark), group]));
    this.shown = new Set();
    this.width = this.svg.viewBox.baseVal.width;
    this.height = this.svg.viewBox.baseVal.height;
    this.svg.style.aspectRatio = `${this.width} / ${this.height}`;
    this.halo = document.createElementNS(this.svg.namespaceURI, "path");
    this.halo.setAttribute("class", "pv-halo");
    this.svg.append(this.halo);
    this.applyCamera();
  }

  applyCamera() {
    const { zoom, x, y } = this.camera;
    const box = [(x - 0.5 / zoom) * this.width, (y - 0.5 / zoom) * this.height];
    this.svg.setAttribute("viewBox", [...box, this.width / zoom, this.height / zoom].join(" "));
    this.svg.style.setProperty("--pv-thin", zoom ** -0.6);
    this.holder.classList.toggle("pv-zoomed", zoom > 1);
  }

  // Shows exactly these marks. Those that are new take `duration` milliseconds to arrive.
  show(indices, duration = 0) {
    this.finish();
    const wanted = new Set(indices.map((i) => this.marks.get(i)).filter(Boolean));
    const arriving = [...wanted].filter((group) => !this.shown.has(group));
    for (const group of this.shown) if (!wanted.has(group)) group.classList.remove("pv-on");
    for (const group of arriving) {
      const path = group.firstElementChild;
      if (group.dataset.parts && !path.hasAttribute("d")) {
        path.setAttribute("d", outlineOf(this.linesOf(group.dataset.parts)));
      }
      group.classList.add("pv-on");
    }
    this.shown = wanted;
    if (duration && !matchMedia("(prefers-reduced-motion: reduce)").matches) {
      this.animate(arriving, duration);
    }
  }

  linesOf(numbers) {
    return numbers.split(" ").map((number) => this.polylines[number]);
  }

  animate(groups, duration) {
    const moves = groups
      .filter(({ dataset }) => "grows" in dataset || "before" in dataset)
      .map((group) => {
        const path = group.firstElementChild, outline = path.getAttribute("d");
        const { parts, before } = group.dataset, lines = this.linesOf(parts);
        return { path, outline, at: before ? slide(lines, this.linesOf(before)) : growth(lines) };
      });
    if (!moves.length) return;
    // Arrowheads and labels wait for the lines that they belong to.
    const waiting = groups.filter(({ dataset }) => ["heads", "maths"].includes(dataset.shape));
    for (const group of waiting) group.classList.add("pv-waiting");
    const start = performance.now();
    let request;
    this.finish = () => {
      cancelAnimationFrame(request);
      for (const { path, outline } of moves) path.setAttribute("d", outline);
      for (const group of waiting) group.classList.remove("pv-waiting");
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

  pointOf(event) {
    return new DOMPoint(event.clientX, event.clientY).matrixTransform(this.svg.getScreenCTM().inverse());
  }

  // A vertex wins over the edges that end at it.
  targetAt(event) {
    const { x, y } = this.pointOf(event);
    const pixel = 1 / this.svg.getScreenCTM().a;
    let found = -1, least = (this.onPoint ? 14 : 9) * pixel;
    if (this.kind === "face") return this.targets.findIndex(([, line, kind]) => kind === "face" && encloses(line, x, y));
    this.targets.forEach(([, line, kind], index) => {
      if (this.kind && kind !== this.kind) return;
      const distance = distanceToLine(line, x, y) - (line.length === 2 ? 7 * pixel : 0);
      const counted = line.length === 2 ? distance : Math.max(distance, 0.5 * pixel);
      if (counted < least) [found, least] = [index, counted];
    });
    return found;
  }

  hover(event) {
    const index = event ? this.targetAt(event) : -1;
    const [text, line] = this.targets[index] ?? [];
    if (line && index !== this.pointed) this.onPoint?.(index);
    this.pointed = index;
    this.tip.hidden = !line;
    this.halo.setAttribute("d", line ? outlineOf([[...line, ...line.slice(-2)]]) : "");
    this.halo.classList.toggle("pv-point", line?.length === 2);
    this.holder.classList.toggle("pv-pointing", Boolean(line));
    if (!line) return;
    this.tip.textContent = text;
    const box = this.element.getBoundingClientRect();
    const left = Math.min(event.clientX - box.left + 12, box.width - this.tip.offsetWidth);
    const below = event.clientY - box.top + 18;
    const fits = below + this.tip.offsetHeight < box.height;
    this.tip.style.left = `${Math.max(0, left)}px`;
    this.tip.style.top = `${fits ? below : below - 30 - this.tip.offsetHeight}px`;
  }

  listen() {
    const { holder, camera } = this;
    let grabbed = null, dragged = 0;
    holder.addEventListener("pointerdown", (event) => {
      [grabbed, dragged] = [camera.zoom > 1 && !this.drags ? this.pointOf(event) : null, 0];
      if (grabbed) holder.setPointerCapture(event.pointerId);
    });
    holder.addEventListener("pointermove", (event) => {
      if (!grabbed || !event.buttons) return this.hover(event);
      const { x, y } = this.pointOf(event);
      dragged += Math.hypot(event.movementX, event.movementY);
      camera.moveTo(camera.x + (grabbed.x - x) / this.width, camera.y + (grabbed.y - y) / this.height);
    });
    holder.addEventListener("pointerleave", () => this.hover(null));
    holder.addEventListener("click", (event) => {
      const index = this.targetAt(event);
      if (dragged < 4 && index >= 0) this.onPick?.(index);
    });
    const zoom = (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const { x, y } = this.pointOf(event);
      camera.zoomBy(event.deltaY < 0 ? 1.25 : 0.8, x / this.width, y / this.height);
    };
    holder.addEventListener("wheel", zoom, { passive: false });
  }
}
