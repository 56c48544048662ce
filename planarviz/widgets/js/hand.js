// The explorer's drags. Each follows the pointer in the browser, and tells the kernel when it ends.

import { makeSvg } from "./dom.js";
import { carryVertex, Trail } from "./dragging.js";
import { distance, nearness, outlineOf } from "./geometry.js";
import { targetAt } from "./targets.js";

export const ROLE_NAMES = { p_i: "pᵢ", p_k: "pₖ", s: "s", t: "t" };
const PULLS = { candidate: ["pull", "Pull Cᵢ"], cycle: ["pull green", "Pull the green cycle"] };

export class Hand {
  walks = {}; // the line of each walk of the scene, by its role

  // `send` is told an action, the rest of its message, and whether a later one may replace it.
  constructor(picture, link, send) {
    Object.assign(this, { picture, link, send });
  }

  get graph() {
    return this.link.state.graph;
  }

  get firstFace() {
    return this.picture.targets.length - this.graph.faces.length;
  }

  // The usual length of an edge.
  get spacing() {
    const arcs = this.picture.targets.filter(({ kind }) => kind === "arc");
    const lengths = arcs.map(({ line }) => distance(line, line.slice(-2))).sort((a, b) => a - b);
    return lengths[lengths.length >> 1];
  }

  at(point, kind, reach) {
    return targetAt(this.picture, point, (target) => target.kind === kind, reach);
  }

  // What the bare hand would take hold of: `{ index }` of a target, or a target of its own making.
  // Either has `begin(point)`, which returns the drag.
  find(point, reach) {
    const { targets } = this.picture, { roles, holes } = this.graph;
    const gap = (vertex) => distance(targets[vertex].line, point);
    const role = Object.keys(roles).sort((a, b) => gap(roles[a]) - gap(roles[b]))[0];
    if (gap(roles[role]) < reach) {
      const text = `Drag ${ROLE_NAMES[role]}, which is at ${targets[roles[role]].text}`;
      return { ...targets[roles[role]], text, begin: () => this.moveRole(role, roles[role]) };
    }
    const walks = Object.entries(this.walks).filter(([role]) => role in PULLS);
    const gaps = walks.map(([, line]) => nearness(line, point).gap), least = Math.min(...gaps);
    if (least < 0.8 * reach) {
      const [role, line] = walks[gaps.indexOf(least)];
      return { text: PULLS[role][1], line, begin: (from) => this.pull(role, from) };
    }
    const vertex = this.at(point, "vertex", reach), face = this.at(point, "face", reach);
    if (vertex >= 0 && gap(vertex) < 0.6 * reach) {
      const text = `Drag the vertex ${targets[vertex].text}`;
      return { ...targets[vertex], text, begin: () => this.moveVertex(vertex) };
    }
    if (face < 0) return null;
    const { firstFace } = this, isAt = (hole) => holes[hole].includes(face - firstFace);
    const hole = face - firstFace in holes ? face - firstFace : Object.keys(holes).find(isAt);
    if (hole === undefined) {
      return {
        ...targets[face],
        text: `Punch ${targets[face].text}`,
        begin: () => this.punch(face),
      };
    }
    const area = holes[hole].map((each) => targets[firstFace + each].line);
    const begin = (from) => this.moveHole(firstFace + Number(hole), area, from);
    return { text: "Drag the hole, or click to fill it", line: area[0], area, begin };
  }

  // A click. While the picture is zoomed, a drag that starts here moves the picture.
  punch(face) {
    return { end: (_point, _index, moved) => moved || this.send("hole", { picked: [face] }) };
  }

  // The finger is drawn as a tube along the stroke, with whatever the stroke goes round.
  pull(role, from) {
    const stroke = [from], width = 0.8 * this.spacing;
    const finger = makeSvg("g", `pv-finger pv-finger-${role}`, this.picture.svg);
    const paths = [width + 5, width].map((size) => {
      const path = makeSvg("path", "", finger);
      path.style.strokeWidth = size;
      return path;
    });
    return {
      move(point) {
        // Going back along the stroke takes the finger in again.
        while (
          stroke.length > 1 &&
          distance(stroke.at(-2), point) < distance(stroke.at(-2), stroke.at(-1))
        ) {
          stroke.pop();
        }
        if (distance(stroke.at(-1), point) > 0.2 * width) stroke.push(point);
        for (const path of paths) path.setAttribute("d", outlineOf([[...stroke.flat(), ...point]]));
      },
      end: (point, _index, moved) => {
        if (moved) this.send(PULLS[role][0], { points: [...stroke, point] });
        if (!moved || !this.link.live) finger.remove(); // or else it waits for the new picture
      },
      cancel: () => finger.remove(),
    };
  }

  moveHole(face, area, from) {
    const ghost = makeSvg("path", "pv-ghost", this.picture.svg);
    const shift = (point) => point.map((x, axis) => x - from[axis]);
    const corners = area[0],
      mean = (axis) => {
        const along = corners.filter((_, i) => i % 2 === axis);
        return along.reduce((sum, x) => sum + x) / along.length;
      };
    return {
      move(point) {
        ghost.setAttribute("d", outlineOf(area));
        ghost.setAttribute("transform", `translate(${shift(point)})`);
      },
      end: (point, _index, moved) => {
        ghost.remove();
        const to = this.at(shift(point).map((by, axis) => mean(axis) + by), "face", 0);
        if (!moved) this.send("hole", { picked: [face] });
        else if (to >= 0) this.send("move hole", { picked: [face, to] });
      },
      cancel: () => ghost.remove(),
    };
  }

  moveVertex(vertex) {
    if (vertex < 0) return null;
    const { picture } = this;
    return {
      move: carryVertex(picture, picture.targets[vertex].line),
      end: (point, _index, moved) => {
        if (moved) this.send("vertex", { picked: [vertex], points: [point] });
        if (!this.link.live) picture.rescale();
      },
      cancel: () => picture.rescale(),
    };
  }

  // pᵢ and pₖ slide along P as they are dragged. s and t wait until they are let go.
  moveRole(role, first = -1) {
    const trail = new Trail(this.picture, ROLE_NAMES[role]), slides = role.startsWith("p_");
    const { targets } = this.picture, among = slides ? this.graph.path : null;
    let last = first;
    const go = (point, fleeting) => {
      const gap = (vertex) => distance(targets[vertex].line, point);
      const vertex = among?.reduce((a, b) => (gap(b) < gap(a) ? b : a)) ??
        this.at(point, "vertex", this.spacing);
      if (vertex >= 0 && vertex !== last) this.send(role, { picked: [last = vertex] }, fleeting);
    };
    return this.holding(trail, {
      move(point) {
        trail.draw([], point);
        if (slides) go(point, true);
      },
      end: (point) => go(point, false),
    });
  }

  // Through vertices for a corridor, or over faces for a piece.
  paint(action, kind, first, from) {
    const { targets } = this.picture, trail = new Trail(this.picture), stroke = [];
    const add = (index) => index < 0 || index === stroke.at(-1) || stroke.push(index);
    let last = from;
    add(first);
    return this.holding(trail, {
      move: (point, index) => {
        // A quick hand may jump over a face.
        const steps = kind === "face"
          ? Math.ceil(distance(last, point) / (4 * this.picture.pixel))
          : 0;
        for (let n = 1; n < steps; n++) {
          add(this.at(last.map((x, axis) => x + (n / steps) * (point[axis] - x)), kind, 0));
        }
        add(index);
        last = point;
        const lines = stroke.map((each) => targets[each].line);
        if (kind === "face") trail.shade(lines);
        trail.draw(kind === "face" ? [] : lines, point);
      },
      end: () => stroke.length && this.send(action, { picked: stroke }),
    });
  }

  // The trail is kept on show while the drag lasts, even if the picture is replaced.
  holding(trail, { move, end }) {
    const cancel = () => {
      trail.remove();
      this.trail = null;
    };
    this.trail = trail;
    const finish = (point) => {
      cancel();
      end(point);
    };
    return { move, end: finish, cancel };
  }
}
