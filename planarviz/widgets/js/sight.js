// What the faces of a surface hide, as in draw/motion/_sight.py.

import { mixed } from "./keys.js";

const STRIDE = 5;
const GRAZING = 0.25;
const CELL = 12; // triangles are filed in a grid of squares this wide

export class Sight {
  cells = [];

  constructor([width], slack) {
    [this.columns, this.slack] = [Math.ceil(width / CELL), slack];
  }

  // The corners are three numbers of points in `cloud`.
  addTriangle(cloud, a, b, c) {
    const x = cloud[3 * a], y = cloud[3 * a + 1], z = cloud[3 * a + 2];
    const ux = cloud[3 * b] - x, uy = cloud[3 * b + 1] - y, uz = cloud[3 * b + 2] - z;
    const vx = cloud[3 * c] - x, vy = cloud[3 * c + 1] - y, vz = cloud[3 * c + 2] - z;
    const area = ux * vy - uy * vx;
    if (Math.abs(area) <= 1e-9) return;
    const facing = Math.abs(area) / lengthOf(uy * vz - uz * vy, uz * vx - ux * vz, area);
    const slack = this.slack / Math.max(facing, GRAZING);
    const nearest = z - slack + Math.max(0, uz, vz);
    const triangle = { x, y, z: z - slack, nearest, ux, uy, uz, vx, vy, vz, area };
    const left = cellOf(x + Math.min(0, ux, vx)), right = cellOf(x + Math.max(0, ux, vx));
    const top = cellOf(y + Math.max(0, uy, vy));
    for (let row = cellOf(y + Math.min(0, uy, vy)); row <= top; row++) {
      for (let column = left; column <= right; column++) {
        (this.cells[row * this.columns + column] ??= []).push(triangle);
      }
    }
  }

  sees(point) {
    return this.#sees(point[0], point[1], point[2]);
  }

  // This runs many thousand times for each picture, so it makes no arrays.
  #sees(x, y, z) {
    const near = this.cells[cellOf(y) * this.columns + cellOf(x)];
    for (let i = 0; near && i < near.length; i++) {
      const t = near[i];
      if (t.nearest <= z) continue;
      const dx = x - t.x, dy = y - t.y;
      const u = (dx * t.vy - dy * t.vx) / t.area, v = (t.ux * dy - t.uy * dx) / t.area;
      const isWithin = u >= -1e-9 && v >= -1e-9 && u + v <= 1 + 1e-9;
      if (isWithin && t.z + u * t.uz + v * t.vz > z) return false;
    }
    return true;
  }

  // Returns the stretches of some lines that are seen, and those that are hidden.
  split(lines) {
    if (!this.cells.length) return [lines, []];
    const [seen, hidden] = [[], []];
    for (const line of lines) {
      let stretch, wasSeen;
      for (let i = 1; i < line.length; i++) {
        const from = line[i - 1], to = line[i];
        const dx = to[0] - from[0], dy = to[1] - from[1], dz = to[2] - from[2];
        const count = Math.floor(lengthOf(dx, dy) / STRIDE) + 1;
        for (let stride = 0; stride < count; stride++) {
          const t = (stride + 0.5) / count;
          const isSeen = this.#sees(from[0] + t * dx, from[1] + t * dy, from[2] + t * dz);
          if (isSeen === wasSeen) continue;
          const border = mixed(from, to, stride / count);
          stretch?.push(border);
          (isSeen ? seen : hidden).push(stretch = [border]);
          wasSeen = isSeen;
        }
        stretch.push(to);
      }
    }
    return [seen, hidden];
  }
}

// Math.hypot is many times slower.
export function lengthOf(x, y, z = 0) {
  return Math.sqrt(x * x + y * y + z * z);
}

function cellOf(coordinate) {
  return Math.floor(coordinate / CELL);
}
