// What follows the pointer during a drag, before the kernel has drawn the result.

import { makeSvg } from "./dom.js";
import { centreOf, cornersOf, distance, nearness, outlineOf } from "./geometry.js";

// A line from some fixed points to the pointer, and a ring at the pointer, with a name beside it.
export class Trail {
  constructor(picture, name = "") {
    this.picture = picture;
    this.element = makeSvg("g", "pv-trail");
    this.area = makeSvg("path", "pv-ghost", this.element);
    this.line = makeSvg("path", "", this.element);
    this.handle = makeSvg("path", "pv-handle", this.element);
    this.name = makeSvg("text", "", this.element);
    this.name.textContent = name;
  }

  draw(fixed, point) {
    this.line.setAttribute("d", outlineOf([[...fixed.flat(), ...point]]));
    this.handle.setAttribute("d", outlineOf([[...point, ...point]]));
    this.name.setAttribute("x", point[0]);
    this.name.setAttribute("y", point[1] - 1.4 * this.picture.leastText);
    this.keep();
  }

  shade(rings) {
    this.area.setAttribute("d", outlineOf([...new Set(rings)]));
  }

  // The kernel may replace the picture in the middle of a drag.
  keep() {
    if (this.element.parentNode !== this.picture.svg) this.picture.svg.append(this.element);
  }

  remove() {
    this.element.remove();
  }
}

// Returns a function that shows the vertex at `from` at another point. Its straight arcs stretch and
// turn, and their arrowheads and weights go with them. `picture.rescale()` puts all back.
export function carryVertex(picture, from) {
  const isAtVertex = (point) => distance(point, from) < 5;
  const arcs = picture.targets.filter(({ kind }) => kind === "arc").flatMap(({ line }) => {
    const ends = [line.slice(0, 2), line.slice(-2)];
    return ends.filter(isAtVertex).length === 1
      ? [{ line, fixed: ends.find((end) => !isAtVertex(end)) }]
      : [];
  });
  const arcAt = (point) => arcs.find(({ line }) => nearness(line, point).gap < 3.5);

  return (to) => {
    const shift = [to[0] - from[0], to[1] - from[1]];
    const moved = ([x, y], [dx, dy], share = 1) => [x + share * dx, y + share * dy];
    const shareOf = (point, { fixed }) => distance(fixed, point) / distance(fixed, from);
    const bearing = ([x, y], { fixed }) => Math.atan2(y - fixed[1], x - fixed[0]);
    function turned(head) {
      const centre = centreOf(head), arc = arcAt(centre);
      if (!arc) return head;
      const angle = bearing(to, arc) - bearing(from, arc);
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const there = moved(centre, shift, shareOf(centre, arc));
      return cornersOf(head).flatMap((corner) => {
        const [x, y] = moved(corner, centre, -1);
        return moved(there, [cos * x - sin * y, sin * x + cos * y]);
      });
    }
    const stretched = (line) => cornersOf(line).flatMap((c) => isAtVertex(c) ? moved(c, shift) : c);

    for (const mark of picture.shown) {
      if (!mark.dataset.parts) continue;
      const lines = picture.shapeOf(mark).map(mark.dataset.shape === "heads" ? turned : stretched);
      mark.firstElementChild.setAttribute("d", outlineOf(lines));
    }
    for (const label of picture.shownLabels) {
      const about = label.about ?? label.home, arc = arcAt(about);
      const share = isAtVertex(about) ? 1 : arc ? shareOf(about, arc) : 0;
      label.draw(moved([0, 0], shift, share));
    }
  };
}
